# Carbonation, and the even corrosion that follows it.
part: forecast

tables:
  # Chlorides have rates too, but carbonation does not tell when they start to act, and they make pits.
  corrosion_rates:
    title:
      en: Corrosion in a year, in carbonated concrete
      uk: Річна корозія в карбонізованому бетоні
      ru: Годовая коррозия в карбонизированном бетоне
    source: &chapter {clause: "2.21", status: standard}
    by: {exposure_class: exact}
    columns: {rate: mm, cov: 1}
    rows:
      # The chapter gives very dry air no corrosion, but any dry room is read as this class.
      - [X0, 0.001, 0.65, {document: product}]
      - [XC1, 0.001, 0.65]
      - [XC2, 0.004, 0.65]
      - [XC3, 0.002, 0.65]
      - [XC4, 0.005, 0.9]

steps:
  class_rate:
    title:
      en: Mean corrosion in a year for this exposure
      uk: Середня річна корозія для цих умов
      ru: Средняя годовая коррозия для этих условий
    symbol: v_m
    unit: mm
    table: corrosion_rates.rate
  class_rate_cov: {symbol: V_v, hidden: true, table: corrosion_rates.cov}
  carbonation_period:
    title:
      en: Age at which carbonation reaches the bars, in years
      uk: Вік, у якому карбонізація досягає стрижнів, років
      ru: Возраст, в котором карбонизация достигает стержней, лет
    symbol: t_i
    formula: age_at_survey * (forecast_cover / carbonation_depth) ** 2
    source: {clause: "2.21", formula: "2.21.20", status: derived}
    note:
      en: The depth grows as the square root of the age. Rain would slow it, and is left out.
      uk: Глибина зростає як квадратний корінь із віку. Сповільнення від дощу не враховано.
      ru: Глубина растёт как квадратный корень из возраста. Замедление от дождя не учтено.
  fast_rate:
    title:
      en: Fast rate, in a year, exceeded once in twenty
      uk: Висока швидкість корозії, за рік, із забезпеченістю 0,95
      ru: Высокая скорость коррозии, за год, с обеспеченностью 0,95
    symbol: v_95
    unit: mm
    formula: corrosion_rate * exp(1.645 * sqrt(log(1 + rate_cov ** 2))) / sqrt(1 + rate_cov ** 2)
    source: {clause: "2.21", formula: "2.21.43", status: derived}

examples:
  - title: "Worked from the clause: 20 mm in 40 years reaches 30 mm in 90, and then XC4 takes 5 µm a year"
    source: *chapter
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: B25
      tension: {bars: 4Ø20, steel: A400, a: 40 mm}
      exposure: XC4
      forecast: {year: 2025, built: 1985, carbonation: 20 mm}
    expect: {carbonation_period: 90, class_rate: 0.005 mm, fast_rate: 0.01320 mm}
