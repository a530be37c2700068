part: materials

tables:
  sample_factors:
    title:
      en: Factor for the 5 % fractile of a sample
      uk: Коефіцієнт для 5-відсоткового квантиля вибірки
      ru: Коэффициент для 5-процентного квантиля выборки
    source: {table: D1, status: secondary}
    by: {counted_tests: between}
    columns: {k_n: 1}
    rows: [[3, 3.37], [4, 2.63], [5, 2.33], [6, 2.18], [8, 2.00], [10, 1.92], [20, 1.76], [30, 1.73]]

steps:
  counted_tests:
    title:
      en: Number of tests
      uk: Кількість випробувань
      ru: Число испытаний
    over: concretes
    symbol: n
    hidden: true
    formula: "min(test_count, 30)"
  k_n:
    title:
      en: Factor for the number of tests
      uk: Коефіцієнт за кількістю випробувань
      ru: Коэффициент по числу испытаний
    over: concretes
    table: sample_factors.k_n

examples:
  - title: "Read from the table: five tests, V unknown"
    source: {table: "D1", status: unverified}
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: {tests: [28 MPa, 29 MPa, 30 MPa, 31 MPa, 32 MPa]}
      tension: {bars: 4Ø20, steel: A400, a: 50 mm}
    expect: {"k_n[old]": 2.33}
