part: strengthening

tables:
  # The test at load level 0.3 gave 1.16 for the steel, which is capped at 1.
  jacket_participation:
    title:
      en: Participation of a jacket
      uk: Коефіцієнти використання обойми
      ru: Коэффициенты использования обоймы
    source: &tests {clause: "3.2"}
    by: {tested_level: between}
    columns: {steel: 1, concrete: 1}
    rows: [[0, 1, 1], [0.3, 1, 0.44], [0.5, 0.835, 0.35], [0.7, 0.495, 0.23], [0.9, 0.17, 0.075]]

solvers:
  gamma_c_line:
    title:
      en: Participation at each load level
      uk: Коефіцієнт використання за кожного рівня навантаження
      ru: Коэффициент использования при каждом уровне нагрузки
    use: tabulate
    vary: load_level
    with: {function: gamma_c, from: 0, to: 0.95}
    source: *tests
    hidden: true

steps:
  gamma_c_tested:
    title:
      en: Participation of the jacket's concrete by the tests
      uk: Коефіцієнт використання бетону обойми за випробуваннями
      ru: Коэффициент использования бетона обоймы по испытаниям
    symbol: γ_c,test
    table: jacket_participation.concrete
  gamma_c_by_level: {hidden: true, result: gamma_c_line.value}
  gamma_c_at_level: {hidden: true, fixed: true, formula: gamma_c_by_level}
  gamma_c:
    title:
      en: Participation of the new concrete
      uk: Коефіцієнт використання нового бетону
      ru: Коэффициент использования нового бетона
    symbol: γ_c,j
    source: *tests
    cases:
      - input: strengthening.concrete_participation
      - provisions
      - when: wants_computed
        formula: min(gamma_c_staged, gamma_c_tested)
        source: product
        note:
          en: The analysis neglects the new concrete's shrinkage and slip, and gives more than the tests did, so the nearest test caps it.
          uk: Розрахунок не враховує усадки та прослизання нового бетону й дає більше, ніж випробування, тому значення обмежено найближчим випробуванням.
          ru: Расчёт не учитывает усадку и проскальзывание нового бетона и даёт больше, чем испытания, поэтому значение ограничено ближайшим испытанием.
      - when: load_level == 0
        formula: 1
        note:
          en: Fitted with no load on the beam.
          uk: Підсилення виконано без навантаження.
          ru: Усиление выполнено без нагрузки.
      - when: beyond_tests
        formula: "bridged(gamma_c_staged, gamma_c_tested)"
        source: product
        default: true
        note:
          en: The member lies outside the tests, so the figure passes gradually to the staged analysis's, and never exceeds that of the nearest test.
          uk: Елемент поза межами випробувань, тому значення поступово переходить до результату постадійного розрахунку й не перевищує отриманого в найближчому випробуванні.
          ru: Элемент вне пределов испытаний, поэтому значение постепенно переходит к результату постадийного расчёта и не превышает полученного в ближайшем испытании.
      - formula: gamma_c_tested
        default: true
        note:
          en: From tests of laboratory beams of 100×200 and 120×220 mm.
          uk: За випробуваннями лабораторних балок 100×200 і 120×220 мм.
          ru: По испытаниям лабораторных балок 100×200 и 120×220 мм.
    random:
      source: *tests
      measurable: false
      enters: max(gamma_c + (gamma_c_by_level - gamma_c_at_level), 0)
      sd:
        cases:
          - {when: given("strengthening.concrete_participation") or not thesis_covers_method or load_level == 0, formula: 0, omit: true}
          - formula: 0.005

provisions:
  steps:
    gamma_tested: {table: jacket_participation.steel}
    highest_tested_level: {formula: 0.9, omit: true}
    gamma_scatter: {formula: 0.01, omit: true}
    nearness: {formula: "max(1 - (load_level - highest_tested_level) / 0.05, 0)", source: product}

examples:
  - title: "Published: a jacket cast at 0.7 of the capacity"
    source: {clause: "3.2"}
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: B25
      tension: {bars: 4Ø20, steel: A400, a: 50 mm}
      strengthening: {method: jacket, sides: 60 mm, top: 60 mm, bottom: 80 mm, concrete: B30, bars: 2Ø16, steel: A400, below: 30 mm, load_level: 0.7}
    expect: {gamma: 0.495, gamma_c: 0.23}
