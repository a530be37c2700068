# SNiP 2.01.07 set the same limits, so the rule sets snip and gost share them.
part: service

tables:
  # l/120, l/150, l/200, l/250 and l/300, at the spans for rooms up to 6 m high, which are the stricter.
  deflections_by_span:
    title:
      en: Greatest deflection of floors and roofs in view
      uk: Граничні прогини покриттів і перекриттів, відкритих для огляду
      ru: Предельные прогибы покрытий и перекрытий, открытых для обзора
    source: &limits {table: Д.1, status: standard}
    by: {span_for_limit: between}
    columns: {limit: mm}
    rows: [[1, 8.333], [3, 20], [6, 30], [12, 48], [24, 80]]

steps:
  f_code_limit:
    title:
      en: Greatest deflection allowed
      uk: Граничний прогин
      ru: Предельный прогиб
    symbol: f_ult
    unit: mm
    source: *limits
    cases:
      - table: deflections_by_span.limit
      - {when: span_for_limit < 1 m, formula: span_for_limit / 120}
      - formula: span_for_limit / 300

examples:
  - title: A cantilever of 1.5 m takes the limit of a 3 m span
    source: *limits
    member: &beam {section: {b: 200 mm, h: 400 mm}, concrete: B20, tension: {bars: 2Ø16, steel: A400, a: 40 mm}, span: 1.5 m, support: cantilever}
    expect: {f_code_limit: 3000 mm / 150}
  - title: A span of 30 m
    source: *limits
    member: {<<: *beam, span: 30 m, support: simple}
    expect: {f_code_limit: 100 mm}
  - title: "Read from the table: l/200 at 6 m"
    source: {table: "Д.1", status: standard}
    member: {section: {b: 300 mm, h: 600 mm}, concrete: B25, tension: {bars: 4Ø20, steel: A400, a: 50 mm}, span: 6 m}
    expect: {f_code_limit: 30 mm}
  - title: "Read from the table: l/120 below 1 m"
    source: {table: "Д.1", status: standard}
    member: {section: {b: 120 mm, h: 140 mm}, concrete: B25, tension: {bars: 2Ø10, steel: A400, a: 25 mm}, span: 0.9 m}
    expect: {f_code_limit: 7.5 mm}
