part: supports

functions:
  close_enough: {of: [s], formula: s <= working_stirrup_step}

steps:
  bond_stress:
    title:
      en: Design bond stress
      uk: Розрахункове напруження зчеплення
      ru: Расчётное сопротивление сцепления
    over: bars
    symbol: R_bond
    unit: MPa
    source: {formula: "10.2", status: secondary}
    cases:
      - {when: not is_ribbed, formula: "1.5 * size_bond_factor * f_ctd[old]"}
      - {when: is_wire, formula: "2 * size_bond_factor * f_ctd[old]"}
      - formula: 2.5 * size_bond_factor * f_ctd[old]
  size_bond_factor:
    title:
      en: Factor on the bond of thick bars
      uk: Коефіцієнт зчеплення для стрижнів великого діаметра
      ru: Коэффициент сцепления для стержней большого диаметра
    over: bars
    symbol: η_2
    source: {formula: "10.2", status: secondary}
    cases: [{when: diameter > 32 mm, formula: 0.9}, {formula: 1, omit: true}]
  anchorage_basis:
    title:
      en: Anchorage that develops the bars' whole strength
      uk: Довжина анкерування для повного опору стрижнів
      ru: Длина анкеровки для полного сопротивления стержней
    over: bars
    symbol: l_0,an
    unit: mm
    formula: f_yd * diameter / (4 * bond_stress)
    source: {formula: "10.1", status: standard}
  anchorage_in_span: {over: bars, symbol: "l_0,an", unit: mm, hidden: true, formula: anchorage_basis}
  anchorage_needed:
    title:
      en: Anchorage that is needed
      uk: Потрібна довжина анкерування
      ru: Требуемая длина анкеровки
    over: bars
    symbol: l_an
    unit: mm
    cases:
      - when: not is_hogging and gamma_n * V_support <= Q_b_min
        formula: 5 * diameter
        source: {clause: "10.3.27", status: standard}
        note:
          en: The concrete takes the shear alone.
          uk: Поперечну силу сприймає сам бетон.
          ru: Поперечную силу воспринимает один бетон.
      - formula: max(stressed_share * anchorage_basis / bond_gain, 0.3 * anchorage_basis, 15 * diameter, 200 mm)
        source: {formula: "10.3", status: standard}
  support_arm:
    title:
      en: Lever arm of the bars at the support
      uk: Плече внутрішньої пари на опорі
      ru: Плечо внутренней пары на опоре
    symbol: z_s
    unit: mm
    formula: 0.9 * d_support
    source: {clause: "8.1.35", formula: "8.64", status: standard}
  shortest_moment_section: {unit: mm, hidden: true, formula: d}
  longest_moment_section: {unit: mm, hidden: true, formula: 2 * d}
  crack_reach: {over: webs, unit: mm, hidden: true, formula: "min(projection, 2 * d)"}
  stirrup_efficiency: {hidden: true, formula: 0.75}
  least_continuing_share:
    title:
      en: Least share of the tension steel at a support
      uk: Найменша частка розтягнутої арматури на опорі
      ru: Наименьшая доля растянутой арматуры на опоре
    part: along
    symbol: k_sup,min
    unit: "%"
    source: &reach {clause: "10.3.10", status: standard}
    cases: [{when: is_slab, formula: 1 / 3}, {formula: 0.5}]
  too_few_continue:
    unit: condition
    hidden: true
    formula: not is_slab and all(given(bar_count) where continues) and sum(bar_count where continues) < 2

provisions:
  steps:
    # Clause 8.1.33 has no term for them.
    bent_bars_have_a_rule: {formula: "false"}
    cut_offs_break_detailing: {when: not is_hogging and (continuing_share < least_continuing_share or too_few_continue), formula: "true"}
  checks:
    cut_offs:
      conditions:
        - {require: continuing_share >= least_continuing_share, when: not is_hogging, source: *reach}
        - title:
            en: Number of bars that reach the support
            uk: Кількість стрижнів, доведених до опори
            ru: Число стержней, доведённых до опоры
          require: sum(bar_count where continues) >= 2
          when: not is_hogging and too_few_continue
          source: *reach
    shear:
      doubts:
        - when: has_bend_ahead and gamma_n * V_Ed <= V_strut and gamma_n * V_section <= V_Rd + bent_force
          overturns: [fail]
          text:
            en: The check is not met without the bent-up bars, for which clause 8.1.33 has no term. A separate calculation must decide.
            uk: Без відгинів перевірка не виконується, а п. 8.1.33 їх не враховує. Потрібен окремий розрахунок.
            ru: Без отгибов проверка не выполняется, а п. 8.1.33 их не учитывает. Нужен отдельный расчёт.

citations:
  anchorage_length: {clause: "10.3.27", status: standard}
  plain_bar_ends: {clause: "10.3.22", status: standard}
  inclined_moment: {clause: "8.1.35", formula: 8.63–8.65, status: standard}
  cut_off: {formula: "10.4", status: standard}

examples:
  - title: "Worked from the clause: Ø20 A400 in B25, where the shear needs stirrups"
    source: {clause: "8.1.35, 10.3.27", status: derived}
    member: &beam
      section: {b: 300 mm, h: 600 mm}
      concrete: B25
      tension: {bars: 4Ø20, steel: A400, a: 50 mm}
      stirrups: {bars: 2Ø8, steel: A240, spacing: 150 mm}
      anchorage: 300 mm
      bearing: 300 mm
      gamma_n: 1
      loads: {shear: 150 kN}
    # c = 1100 mm, M = 150·1.25, M_sw = 0.5·113.9·1.1², N_s = 1256.6·340·300/719.6
    expect:
      "bond_stress[tension]": 2.3625 MPa
      "anchorage_basis[tension]": 719.6 mm
      "anchorage_needed[tension]": 403.4 mm
      support_arm: 495 mm
      M_support_resisted: "157.1 [kN*m]"
      least_continuing_share: 50 %
  - title: "Worked from the clause: five diameters where the concrete takes the shear, and the bond of plain Ø36"
    source: {clause: "10.3.27", status: derived}
    member: {<<: *beam, tension: {bars: 2Ø36, steel: A240, a: 50 mm}, loads: {shear: 70 kN}}
    expect: {"anchorage_needed[tension]": 180 mm, "bond_stress[tension]": 1.276 MPa}
  - title: Krakovsky's guide to SP 63, V.Г.1.1, as quoted by OpenCS, which takes the perimeter of one bar
    source: {clause: "8.1.35", status: secondary}
    member:
      section: {b: 200 mm, h: 400 mm}
      concrete: B25
      tension: {bars: 1Ø28, steel: A500, a: 40 mm}
      stirrups: {area: 100 mm2, steel: {strength: 85.85 MPa}, spacing: 100 mm}
      anchorage: 740 mm
      span: 6 m
      loads: {design: 29 kN/m}
    given: {"bond_stress[tension]": 2.6 MPa, support_face: 400 mm, support_reach: 360 mm}
    expect: {M_support: "57.7 [kN*m]", M_support_resisted: "60.4 [kN*m]"}
