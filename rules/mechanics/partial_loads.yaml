# A load over part of the span is an item of `points`: its resultant, spread evenly from `spread_from` to `spread_to`.
part: loads

functions:
  # Of a unit resultant: its moment at `z`, and the share of it that lies left of `z`.
  spread_arm_at:
    of: [z]
    formula: >-
      if(is_cantilever, (max(spread_to - z, 0 mm) ** 2 - max(spread_from - z, 0 mm) ** 2) / (2 * spread_length),
      z * (span - point_at) / span - (max(z - spread_from, 0 mm) ** 2 - max(z - spread_to, 0 mm) ** 2) / (2 * spread_length))
  spread_share_before: {of: [z], formula: "min(max((z - spread_from) / spread_length, 0), 1)"}
  # E·I times the deflection at midspan or at the tip, under a unit line load from the left end up to `x`.
  half_span_sag: {of: [x], formula: x ** 2 * (3 * span ** 2 - 2 * x ** 2) / 96}
  sag_up_to:
    of: [x]
    formula: >-
      if(is_cantilever, x ** 3 * (4 * span - x) / 24,
      half_span_sag(min(x, span / 2)) + span ** 4 * 5 / 768 - half_span_sag(min(span - x, span / 2)))

steps:
  is_spread: {over: points, unit: condition, hidden: true, formula: given("to")}
  spread_from:
    title:
      en: Start of the load
      uk: Початок навантаження
      ru: Начало нагрузки
    over: points
    symbol: a_1
    unit: m
    input: from
  spread_to:
    title:
      en: End of the load
      uk: Кінець навантаження
      ru: Конец нагрузки
    over: points
    symbol: a_2
    unit: m
    input: to
  spread_length:
    title:
      en: Loaded length
      uk: Довжина ділянки навантаження
      ru: Длина участка нагрузки
    over: points
    symbol: c
    unit: m
    formula: spread_to - spread_from
    source: mechanics
  spread_sag:
    title:
      en: Deflection under a unit resultant, times the stiffness
      uk: Прогин від одиничної рівнодійної, помножений на жорсткість
      ru: Прогиб от единичной равнодействующей, умноженный на жёсткость
    over: points
    part: service
    symbol: δ
    unit: m3
    formula: (sag_up_to(spread_to) - sag_up_to(spread_from)) / spread_length
    source: mechanics

provisions:
  steps:
    point_at: {when: is_spread, formula: (spread_from + spread_to) / 2, source: mechanics}

examples:
  - title: The left half of a span is loaded, 9ql²/128 at 3l/8
    source: mechanics
    member: &beam
      section: {b: 300 mm, h: 600 mm}
      concrete: B25
      tension: {bars: 4Ø22, steel: A400, a: 50 mm}
      span: 6 m
      loads: {partial: [{from: 0 m, to: 3 m, design: 32 kN/m}]}
    expect: {z_max: 2.25 m, M_Ed: "81 [kN*m]", V_Ed: 72 kN}
  - title: A cantilever loaded from end to end deflects as under a line load
    source: mechanics
    member: {<<: *beam, support: cantilever, span: 2 m, loads: {partial: [{from: 0 m, to: 2 m, permanent: 10 kN/m}]}}
    expect: {M_g: "20 [kN*m]", "k_shape[long]": 1 / 4}
