# The share of its strength that a part reaches when it is fitted under load. The tables are never extrapolated.
part: strengthening

functions:
  # From the computed figure, which the nearest test caps, towards the share of that test which can be trusted.
  bridged:
    of: [staged, tested]
    formula: min(staged, tested) + nearness * max(trusted_share * tested - min(staged, tested), 0)

# These carry scatter in the load level to the participation, through the tables and the staged analysis.
solvers:
  gamma_line:
    title:
      en: Participation at each load level
      uk: Коефіцієнт використання за кожного рівня навантаження
      ru: Коэффициент использования при каждом уровне нагрузки
    use: tabulate
    vary: load_level
    with: {function: gamma, from: 0, to: 0.95}
    source: &tests {clause: "3.2"}
    hidden: true

steps:
  highest_tested_level: {symbol: η_test, hidden: true, required_of: method, needs: [strengthening]}
  tested_level:
    title:
      en: Nearest load level that was tested
      uk: Найближчий випробуваний рівень навантаження
      ru: Ближайший испытанный уровень нагрузки
    symbol: η_test
    source: *tests
    cases: [{when: beyond_tested_level, formula: highest_tested_level}, {formula: load_level}]
  beyond_tested_level: {unit: condition, hidden: true, formula: load_level > highest_tested_level}
  gamma_tested:
    title:
      en: Participation by the tests
      uk: Коефіцієнт використання за випробуваннями
      ru: Коэффициент использования по испытаниям
    symbol: γ_test
    source: *tests
    required_of: method
    needs: [strengthening]
  participation_word: {unit: text, hidden: true, input: strengthening.participation}
  wants_computed: {unit: condition, hidden: true, formula: given(participation_word)}
  beyond_tests:
    unit: condition
    hidden: true
    formula: beyond_tested_level
  nearness:
    title:
      en: Weight of the last test, which fades beyond it
      uk: Вага останнього випробування, що спадає за його межами
      ru: Вес последнего испытания, убывающий за его пределами
    symbol: w_test
    source: product
    cases: [{when: not beyond_tested_level, formula: 1, omit: true}, provisions, {formula: "max(1 - (load_level - highest_tested_level) / 0.15, 0)"}]
  trusted_share:
    title:
      en: Share of the tested figure that heavier bars keep
      uk: Частка випробуваного значення, яку зберігає потужніша арматура
      ru: Доля испытанного значения, которую сохраняет более мощная арматура
    symbol: k_r
    formula: 1
    omit: true
  gamma_by_level: {hidden: true, result: gamma_line.value}
  gamma_at_level: {hidden: true, fixed: true, formula: gamma_by_level}
  gamma:
    title:
      en: Participation of the added part
      uk: Коефіцієнт використання підсилення
      ru: Коэффициент использования усиления
    symbol: γ
    source: *tests
    cases:
      - input: strengthening.participation
      - provisions
      - {when: wants_computed, formula: gamma_staged, source: mechanics}
      - when: load_level == 0
        formula: 1
        note:
          en: Fitted with no load on the beam.
          uk: Підсилення виконано без навантаження.
          ru: Усиление выполнено без нагрузки.
      - when: beyond_tests
        formula: bridged(gamma_staged, gamma_tested)
        source: product
        default: true
        note:
          en: The member lies outside the tests, so the figure passes gradually to the staged analysis's, and never exceeds that of the nearest test.
          uk: Елемент поза межами випробувань, тому значення поступово переходить до результату постадійного розрахунку й не перевищує отриманого в найближчому випробуванні.
          ru: Элемент вне пределов испытаний, поэтому значение постепенно переходит к результату постадийного расчёта и не превышает полученного в ближайшем испытании.
      - formula: gamma_tested
        default: true
        note:
          en: From tests of laboratory beams of 100×200 and 120×220 mm.
          uk: За випробуваннями лабораторних балок 100×200 і 120×220 мм.
          ru: По испытаниям лабораторных балок 100×200 и 120×220 мм.
    random:
      source: *tests
      measurable: false
      enters: max(gamma + (gamma_by_level - gamma_at_level), 0)
      sd:
        cases:
          - when: (given("strengthening.participation") and not wants_computed) or load_level == 0
            formula: 0
            omit: true
          - formula: gamma_scatter
  gamma_scatter: {hidden: true, required_of: method, needs: [strengthening]}
