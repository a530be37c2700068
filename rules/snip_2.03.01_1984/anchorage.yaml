part: supports

functions:
  close_enough: {of: [s], formula: "gamma_n * V_Ed * s <= V_step_limit * stirrup_step"}

steps:
  anchorage_basis:
    title:
      en: Anchorage that develops the bars' whole strength
      uk: Довжина анкерування для повного опору стрижнів
      ru: Длина анкеровки для полного сопротивления стержней
    over: bars
    symbol: l_an
    unit: mm
    source: &lengths {clause: "5.14", table: "37", status: unverified}
    cases:
      - {when: is_hogging, formula: anchorage_in_span}
      - when: is_ribbed
        formula: max((0.5 * f_yd / f_cd[old] + 8) * diameter, 12 * diameter, 200 mm)
        note: &pressed
          en: The reaction compresses the concrete round the bars.
          uk: Опорна реакція обтискає бетон навколо стрижнів.
          ru: Опорная реакция обжимает бетон вокруг стержней.
      - {formula: "max((0.8 * f_yd / f_cd[old] + 8) * diameter, 15 * diameter, 200 mm)", note: *pressed}
  anchorage_in_span:
    title:
      en: Anchorage of the bars in stretched concrete
      uk: Довжина анкерування в розтягнутому бетоні
      ru: Длина анкеровки в растянутом бетоне
    over: bars
    symbol: l_an,t
    unit: mm
    source: *lengths
    cases:
      - {when: is_ribbed, formula: "max((0.7 * f_yd / f_cd[old] + 11) * diameter, 20 * diameter, 250 mm)"}
      - formula: max((1.2 * f_yd / f_cd[old] + 11) * diameter, 20 * diameter, 250 mm)
  anchorage_needed:
    title:
      en: Anchorage that is needed
      uk: Потрібна довжина анкерування
      ru: Требуемая длина анкеровки
    over: bars
    symbol: l_an,min
    unit: mm
    source: &free {clause: "5.15", status: unverified}
    cases:
      - {when: is_hogging, formula: "max(stressed_share * anchorage_basis / bond_gain, 20 * diameter, 250 mm)", source: *lengths}
      - when: not shear_is_borrowed and V_support >= 0 kN and web_usage[plain] <= 1
        formula: 5 * diameter
        note:
          en: The concrete takes the shear alone.
          uk: Поперечну силу сприймає сам бетон.
          ru: Поперечную силу воспринимает один бетон.
      - formula: 10 * diameter
  support_arm:
    title:
      en: Lever arm of the bars at the support
      uk: Плече внутрішньої пари на опорі
      ru: Плечо внутренней пары на опоре
    symbol: z_s
    unit: mm
    formula: 0.9 * d_support
    source: product
  shortest_moment_section: {unit: mm, hidden: true, formula: 0 mm}
  longest_moment_section: {unit: mm, hidden: true, formula: 2 * d}
  crack_reach: {over: webs, unit: mm, hidden: true, formula: "min(projection, d)"}
  stirrup_efficiency: {hidden: true, formula: 1}
  V_bent:
    title:
      en: Shear that the bent-up bars take
      uk: Поперечна сила, яку сприймають відгини
      ru: Поперечная сила, воспринимаемая отгибами
    part: shear
    over: webs
    symbol: Q_s,inc
    unit: kN
    source: {clause: 3.31*, status: unverified}
    cases:
      - {when: loaded_along_span, formula: "if(projection > bend_gap, bent_force, 0 kN)"}
      - formula: bent_force
  too_few_continue:
    unit: condition
    hidden: true
    formula: not is_hogging and b_built > 150 mm and all(given(bar_count) where continues) and sum(bar_count where continues) < 2
  # A quarter of the span, and no less than the distance to the nearest point load.
  support_zone:
    unit: mm
    hidden: true
    formula: max(span / 4, if(any(is_in_span), greatest_first_load, 0 mm))
  greatest_first_load:
    unit: mm
    hidden: true
    formula: min(max(least(point_at where is_in_span), if(ends_differ, least(span - point_at where is_in_span), 0 mm)), if(is_cantilever, span, span / 2))
  is_mid_span: {unit: condition, hidden: true, formula: at_station and shear_from >= support_zone}

provisions:
  steps:
    cut_offs_break_detailing: {when: too_few_continue, formula: "true"}
    web_resistance:
      cases:
        - {when: bent_bars_count and is_reinforced, formula: Q_b + Q_sw + V_bent + Q_wrap, source: mechanics}
        - {when: bent_bars_count, formula: Q_b + V_bent + Q_wrap, source: mechanics}
  checks:
    cut_offs:
      conditions:
        - title:
            en: Number of bars that reach the support
            uk: Кількість стрижнів, доведених до опори
            ru: Число стержней, доведённых до опоры
          require: sum(bar_count where continues) >= 2
          when: too_few_continue
          source: {clause: "5.20", status: unverified}

citations:
  anchorage_length: *free
  plain_bar_ends: {clause: "5.13", status: unverified}
  inclined_moment: {clause: "3.35", status: unverified}
  cut_off: *lengths

examples:
  - title: "Worked from the clause as recalled: Ø20 A-III in B25, (0.5·365/13.05 + 8)·20 and (0.7·365/13.05 + 11)·20"
    source: {clause: "5.14, 5.15", status: unverified}
    member: &beam
      section: {b: 300 mm, h: 600 mm}
      concrete: B25
      tension: {bars: 4Ø20, steel: A-III, a: 50 mm}
      stirrups: {bars: 2Ø8, steel: A-I, spacing: 150 mm}
      anchorage: 300 mm
      bearing: 300 mm
      gamma_n: 1
      loads: {shear: 150 kN}
    expect: {"anchorage_basis[tension]": 439.7 mm, "anchorage_in_span[tension]": 611.6 mm, "anchorage_needed[tension]": 200 mm}
  - title: "Worked from the clause as recalled: plain bars, where the concrete takes the shear"
    source: {clause: "5.14, 5.15", status: unverified}
    member: {<<: *beam, tension: {bars: 4Ø20, steel: A-I, a: 50 mm}, loads: {shear: 70 kN}}
    expect: {"anchorage_basis[tension]": 435.9 mm, "anchorage_in_span[tension]": 633.8 mm, "anchorage_needed[tension]": 100 mm}
  - title: "Worked from the clause as recalled: 2Ø20 bent up at 45°, 628.3·290·0.7071"
    source: {clause: 3.31*, status: unverified}
    member:
      <<: *beam
      span: 6 m
      tension: [{bars: 2Ø20, steel: A-III, a: 50 mm}, {bars: 2Ø20, steel: A-III, a: 50 mm, bent_up: 700 mm}]
    expect: {"V_bent[plain]": 128.8 kN}
