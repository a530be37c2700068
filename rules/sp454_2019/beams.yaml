part: condition

steps:
  crack_is_gross:
    title:
      en: The measured crack width marks an emergency
      uk: Виміряна ширина тріщин є ознакою аварійного стану
      ru: Измеренная ширина трещин является признаком аварийного состояния
    unit: condition
    formula: given(w_measured) and w_measured > 2 mm
    source: &beams {table: "5.14", status: standard}
  sag_is_gross:
    title:
      en: The measured deflection marks an emergency
      uk: Виміряний прогин є ознакою аварійного стану
      ru: Измеренный прогиб является признаком аварийного состояния
    unit: condition
    formula: given(f_measured) and given(span) and f_measured > span_for_limit / 50
    source: *beams
  corrosion_is_serious:
    title:
      en: Corrosion of the tension steel is serious
      uk: Корозія розтягнутої арматури значна
      ru: Коррозия растянутой арматуры значительна
    unit: condition
    formula: not is_strengthened and any(is_corroded and corrosion > 15 % where in_tension)
    source: *beams

examples:
  - title: "Read from the table: just beyond 2 mm, 1/50 of the span and 15 %"
    source: {table: "5.14", status: standard}
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: B25
      tension: {bars: 4Ø20, steel: A400, a: 50 mm, corrosion: 16 %}
      span: 6 m
      measured: {crack_width: 2.1 mm, deflection: 121 mm}
    expect: {crack_is_gross: true, sag_is_gross: true, corrosion_is_serious: true}
  - title: "Read from the table: just within 2 mm, 1/50 of the span and 15 %"
    source: {table: "5.14", status: standard}
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: B25
      tension: {bars: 4Ø20, steel: A400, a: 50 mm, corrosion: 14 %}
      span: 6 m
      measured: {crack_width: 1.9 mm, deflection: 119 mm}
    expect: {crack_is_gross: false, sag_is_gross: false, corrosion_is_serious: false}
