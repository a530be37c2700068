# The shift of the moment diagram, which gives the force to anchor, is in the Eurocode's folder.
part: supports

steps:
  bond_stress:
    title:
      en: Design bond stress
      uk: Розрахункове напруження зчеплення
      ru: Расчётное сопротивление сцепления
    over: bars
    symbol: f_bd
    unit: MPa
    source: &bond {clause: 7.2.2.2, formula: "7.2", status: secondary}
    cases:
      - when: not is_ribbed
        inconclusive:
          en: The code gives a bond stress for ribbed bars only. Plain bars need a separate calculation.
          uk: Норма встановлює напруження зчеплення лише для стрижнів періодичного профілю. Гладкі стрижні потребують окремого розрахунку.
          ru: Норма устанавливает напряжение сцепления только для стержней периодического профиля. Гладкие стержни требуют отдельного расчёта.
      - formula: 2.25 * position_bond_factor * size_bond_factor * f_ctd[old]
  position_bond_factor:
    title:
      en: Factor on the bond of bars near the top of a pour
      uk: Коефіцієнт зчеплення для верхніх стрижнів
      ru: Коэффициент сцепления для верхних стержней
    symbol: η_1
    source: *bond
    cases: [{when: is_hogging and h_built > 250 mm, formula: 0.7}, {formula: 1, omit: true}]
  size_bond_factor:
    title:
      en: Factor on the bond of thick bars
      uk: Коефіцієнт зчеплення для стрижнів великого діаметра
      ru: Коэффициент сцепления для стержней большого диаметра
    over: bars
    symbol: η_2
    source: *bond
    cases: [{when: diameter > 32 mm, formula: (132 mm - diameter) / 100 mm}, {formula: 1, omit: true}]
  basic_anchorage:
    title:
      en: Basic anchorage at the design strength
      uk: Базова довжина анкерування за розрахункового опору
      ru: Базовая длина анкеровки при расчётном сопротивлении
    over: bars
    symbol: l_b,rqd
    unit: mm
    formula: diameter * f_yd / (4 * bond_stress)
    source: {clause: 7.2.3.2, formula: "7.3", status: secondary}
  bars_across: {hidden: true, formula: "if(all(given(bar_count) where in_tension), outer_bar_count, 2)"}
  bars_lie_side_by_side: {unit: condition, hidden: true, formula: bars_across > 1}
  side_cover:
    title:
      en: Least of the cover and half the gap between bars
      uk: Менше із захисного шару й половини просвіту між стрижнями
      ru: Меньшее из защитного слоя и половины просвета между стержнями
    over: bars
    symbol: c_d
    unit: mm
    source: product
    default: true
    note:
      en: The side cover is taken as equal to the bottom cover.
      uk: Бічний захисний шар прийнято рівним нижньому.
      ru: Боковой защитный слой принят равным нижнему.
    formula: >-
      min(min(a_outer, b_built / 2) - diameter / 2 - max(lost_bottom, lost_sides / 2),
      (if(bars_lie_side_by_side, (b_built - 2 * a_outer) / (bars_across - 1), b_built) - diameter) / 2)
  end_factor:
    title:
      en: Factor for the cover and the bars' ends
      uk: Коефіцієнт захисного шару й форми кінців стрижнів
      ru: Коэффициент защитного слоя и формы концов стержней
    over: bars
    symbol: α_an
    source: {table: "7.2", status: secondary}
    cases:
      - {when: bar_ends == "hooked" and side_cover > 3 * diameter, formula: "0.7 * max(1 - 0.15 * (side_cover - 3 * diameter) / diameter, 0.7)"}
      - {when: bar_ends == "hooked", formula: 1}
      - formula: min(max(1 - 0.15 * (side_cover - diameter) / diameter, 0.7), 1)
  anchorage_basis:
    title:
      en: Anchorage that develops the bars' whole strength
      uk: Довжина анкерування для повного опору стрижнів
      ru: Длина анкеровки для полного сопротивления стержней
    over: bars
    symbol: l_bd
    unit: mm
    formula: end_factor * basic_anchorage
    source: &length {clause: 7.2.4.1, status: secondary}
  anchorage_in_span: {over: bars, symbol: l_bd, unit: mm, hidden: true, formula: anchorage_basis}
  anchorage_needed:
    title:
      en: Anchorage that is needed
      uk: Потрібна довжина анкерування
      ru: Требуемая длина анкеровки
    over: bars
    symbol: l_bd,σ
    unit: mm
    formula: max(stressed_share * anchorage_basis / bond_gain, 0.3 * stressed_share * basic_anchorage, 10 * diameter, 100 mm)
    source: *length
  support_arm: {symbol: z, unit: mm, hidden: true, formula: 0.9 * d_support}
  M_support_stirrups: {unit: kN*m, hidden: true, formula: 0, omit: true}

provisions:
  checks:
    zone_spacing:
      conditions:
        - title:
            en: Minimum shear reinforcement
            uk: Мінімальне поперечне армування
            ru: Минимальное поперечное армирование
          require: stirrup_ratio * stirrup_step / sparsest_step >= least_stirrup_ratio
          source: {clause: 8.2.6.5, status: secondary}
      doubts:
        - when: any(not given(steel_class) where is_stirrup) and sparsest_step <= widest_stirrup_step
          overturns: [fail]
          needs: [stirrups.steel.class]
          text:
            en: The minimum depends on the stirrups' characteristic strength.
            uk: Мінімум залежить від характеристичного опору хомутів.
            ru: Минимум зависит от характеристического сопротивления хомутов.

citations:
  anchorage_length: *length
  plain_bar_ends: {document: product}

examples:
  - title: "Worked from the clause: Ø20 A400C in C25/30 with c_d = 23.3 mm, for a force of 150·550/495 kN"
    source: {clause: "7.2", status: derived}
    member: &beam
      section: {b: 300 mm, h: 600 mm}
      concrete: C25/30
      tension: {bars: 4Ø20, steel: A400C, a: 50 mm}
      stirrups: {bars: 2Ø10, steel: A240C, spacing: 150 mm}
      anchorage: 300 mm
      bearing: 300 mm
      gamma_n: 1
      loads: {shear: 150 kN}
    given: {support_reach: 550 mm}
    expect:
      "bond_stress[tension]": 2.7 MPa
      "basic_anchorage[tension]": 673.4 mm
      "anchorage_basis[tension]": 656.6 mm
      "anchorage_needed[tension]": 239.5 mm
  - title: "Worked from the clause: hooked top bars Ø36 in a cantilever"
    source: {clause: "7.2", status: derived}
    member: {<<: *beam, support: cantilever, tension: {bars: 2Ø36, steel: A400C, a: 50 mm, ends: hooked}}
    expect: {"bond_stress[tension]": 1.814 MPa, "end_factor[tension]": 1}
  - title: The Concrete Centre's table of anchorage lengths, Ø16 in C25/30 with 25 mm of cover, as quoted by XC
    source: {clause: "7.2", status: secondary}
    member: {<<: *beam, tension: {bars: 2Ø16, steel: {strength: 434.8 MPa}, a: 33 mm}}
    expect: {"anchorage_basis[tension]": 600 mm}
    tolerance: 2 %
