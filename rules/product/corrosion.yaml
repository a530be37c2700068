# Beside area, corrosion takes ductility and bond. The codes give no figure for either, so a pass must survive those of the literature.
part: strength

steps:
  stirrups_are_wasted: {unit: condition, hidden: true, formula: any(is_corroded and corrosion > tested_loss where is_stirrup)}
  bars_are_confined: {unit: condition, hidden: true, formula: has_stirrups and not stirrups_are_wasted}
  cover_is_split:
    unit: condition
    hidden: true
    formula: any(defect_kind == "spalling" or defect_kind == "cracks_along_bars") or (given("section.lost_bottom") and lost_bottom > 0 mm)
  bars_are_weakened:
    over: bars
    unit: condition
    hidden: true
    formula: in_tension and is_corroded and (corrosion > brittle_loss or (bond_is_exposed and corrosion > 5 %))
  # Beams with no stirrups have lost their bond in tests at a loss of 5 to 10 %, whether or not a survey saw the cover split.
  bond_is_exposed:
    unit: condition
    hidden: true
    formula: (cover_is_split and not bars_are_confined) or (stirrups_are_known and not has_stirrups and not is_slab)
  corrosion_weakens: {unit: condition, hidden: true, formula: any(bars_are_weakened) and not is_ruined}
  greatest_corrosion: {unit: "%", hidden: true, formula: greatest(corrosion where in_tension)}
  corroded_share:
    title:
      en: The same share for all the tension bars
      uk: Та сама частка для всієї розтягнутої арматури
      ru: Та же доля для всей растянутой арматуры
    symbol: k_δ,s
    source: mechanics
    cases:
      - {when: one_tension_set, formula: first(share_relied_on where in_tension)}
      - formula: sum(share_relied_on * f_yd * area where in_tension) / N_s
  T_relied_add:
    title:
      en: Force in the added part
      uk: Зусилля в підсиленні
      ru: Усилие в усилении
    symbol: T_add
    unit: kN
    source: mechanics
    cases: [{when: is_strengthened, formula: least(T_add where counts)}, {formula: 0, omit: true}]
  M_corroded:
    title:
      en: Bending capacity that survives the loss of ductility and bond
      uk: Несуча здатність з урахуванням утрати пластичності та зчеплення
      ru: Несущая способность с учётом потери пластичности и сцепления
    symbol: M_ult,δ
    unit: kN*m
    source: product
    cases:
      - {when: is_strengthened, formula: M_ult * (corroded_share * N_s + T_relied_add) / (N_s + T_relied_add)}
      - formula: corroded_share * M_ult
