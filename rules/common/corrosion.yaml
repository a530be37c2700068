# Beside area, corrosion takes ductility and bond. The codes give no figure for either, so a pass must survive those of the literature.
part: strength
documents:
  corroded_bars:
    kind: literature
    name: Du, Clark, Chan, 2005 | Ду, Кларк, Чан, 2005 | Ду, Кларк, Чан, 2005
    title: Residual capacity of corroded reinforcing bars; Effect of corrosion on ductility of reinforcing bars
    note: Its figures were not seen in the papers. | Значення не звірено зі статтями. | Значения не сверены со статьями.
  almusallam:
    kind: literature
    name: Almusallam, 2001
    title: Effect of degree of corrosion on the properties of reinforcing steel bars
  model_code:
    kind: norm
    name: fib Model Code 2010

steps:
  brittle_loss:
    title: Loss above which corroded bars break in a brittle way | Втрата, понад яку кородовані стрижні руйнуються крихко | Потеря, выше которой корродированные стержни разрушаются хрупко
    symbol: δ_br
    unit: "%"
    formula: 12 %
    source: almusallam
  tested_loss:
    title: Greatest loss that the tests of corroded bars cover | Найбільша втрата, охоплена випробуваннями кородованих стрижнів | Наибольшая потеря, охваченная испытаниями корродированных стержней
    symbol: δ_test
    unit: "%"
    formula: 25 %
    source: corroded_bars
  eps_su:
    title: Ultimate strain of the corroded bars | Гранична деформація кородованої арматури | Предельная деформация корродированной арматуры
    over: bars
    part: nonlinear
    symbol: ε_ud,δ
    unit: ‰
    source: corroded_bars
    cases: [{when: is_corroded, formula: "eps_sound * (1 - 3 * min(corrosion, tested_loss))"}, {formula: eps_sound}]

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
  bond_left:
    title: Share of their bond that corroded bars keep | Частка зчеплення, яку зберігає кородована арматура | Доля сцепления, сохраняемая корродированной арматурой
    symbol: k_b
    source: {document: model_code, clause: 6.1.7, status: unverified}
    cases:
      - {when: has_jacket or (bars_are_confined and not cover_is_split), formula: 1, omit: true}
      - {when: bars_are_confined, formula: 0.6}
      - formula: 0.25
  share_relied_on:
    over: bars
    title: Share of the corroded bars' force that can be relied on | Частка зусилля кородованої арматури, на яку можна покладатися | Доля усилия корродированной арматуры, на которую можно полагаться
    symbol: k_δ
    cases:
      - {when: not bars_are_weakened, formula: 1, omit: true}
      - when: corrosion > tested_loss
        formula: 0
        source: product
        note: The loss lies beyond the tests. | Втрата поза межами випробувань. | Потеря вне пределов испытаний.
      - {formula: (1 - 0.5 * corrosion) * bond_left, source: corroded_bars}
  corroded_share:
    title: The same share for all the tension bars | Та сама частка для всієї розтягнутої арматури | Та же доля для всей растянутой арматуры
    symbol: k_δ,s
    source: mechanics
    cases:
      - {when: one_tension_set, formula: first(share_relied_on where in_tension)}
      - formula: sum(share_relied_on * f_yd * area where in_tension) / N_s
  T_relied_add:
    title: Force in the added part | Зусилля в підсиленні | Усилие в усилении
    symbol: T_add
    unit: kN
    source: mechanics
    cases: [{when: is_strengthened, formula: least(T_add where counts)}, {formula: 0, omit: true}]
  M_corroded:
    title: Bending capacity that survives the loss of ductility and bond | Несуча здатність з урахуванням утрати пластичності та зчеплення | Несущая способность с учётом потери пластичности и сцепления
    symbol: M_ult,δ
    unit: kN*m
    source: product
    cases:
      - {when: is_strengthened, formula: M_ult * (corroded_share * N_s + T_relied_add) / (N_s + T_relied_add)}
      - formula: corroded_share * M_ult
