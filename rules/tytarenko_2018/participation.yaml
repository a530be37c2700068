# The share of its strength that a part reaches when it is fitted under load. The tables are never extrapolated.
part: strengthening
tables:
  bar_participation:
    title: Participation of added bars | Коефіцієнт використання додаткової арматури | Коэффициент использования дополнительной арматуры
    source: &tests {document: thesis, clause: "3.2"}
    by: {tested_level: between}
    columns: {light: 1, medium: 1, heavy: 1}
    rows:
      - [0, 1, 1, 1]
      - [0.3, 0.90, 0.87, 0.85]
      - [0.5, 0.83, 0.79, 0.75]
      - [0.75, 0.75, 0.68, 0.625]
  strip_participation:
    title: Participation of a strip | Коефіцієнт використання стрічки | Коэффициент использования ленты
    source: *tests
    by: {tested_level: between}
    columns: {gamma: 1}
    rows: [[0, 1], [0.25, 0.78], [0.5, 0.65], [0.75, 0.49]]
  # The test at load level 0.3 gave 1.16 for the steel, which is capped at 1.
  jacket_participation:
    title: Participation of a jacket | Коефіцієнти використання обойми | Коэффициенты использования обоймы
    source: *tests
    by: {tested_level: between}
    columns: {steel: 1, concrete: 1}
    rows: [[0, 1, 1], [0.3, 1, 0.44], [0.5, 0.835, 0.35], [0.7, 0.495, 0.23], [0.9, 0.17, 0.075]]

# These carry scatter in the load level to the participation, through the tables and the staged analysis.
solvers:
  gamma_line: &line
    title: Participation at each load level | Коефіцієнт використання за кожного рівня навантаження | Коэффициент использования при каждом уровне нагрузки
    use: tabulate
    vary: load_level
    with: {function: gamma, from: 0, to: 0.95}
    source: *tests
    hidden: true
  gamma_c_line: {<<: *line, with: {function: gamma_c, from: 0, to: 0.95}}

functions:
  # From the computed figure, which the nearest test caps, towards the share of that test which can be trusted.
  bridged:
    of: [staged, tested]
    formula: min(staged, tested) + nearness * max(trusted_share * tested - min(staged, tested), 0)

steps:
  highest_tested_level: {symbol: η_test, hidden: true, cases: [{when: has_jacket, formula: 0.9, omit: true}, {formula: 0.75, omit: true}]}
  tested_level:
    title: Nearest load level that was tested | Найближчий випробуваний рівень навантаження | Ближайший испытанный уровень нагрузки
    symbol: η_test
    source: *tests
    cases: [{when: beyond_tested_level, formula: highest_tested_level}, {formula: load_level}]
  beyond_tested_level: {unit: condition, hidden: true, formula: load_level > highest_tested_level}
  force_ratio:
    title: Added steel's force over the existing steel's | Відношення зусиль додаткової та наявної арматури | Отношение усилий дополнительной и существующей арматуры
    symbol: r
    fixed: true
    formula: N_add / N_s
    source: *tests
  gamma_light:
    title: Participation at r ≤ 0.51 | Коефіцієнт використання за r ≤ 0,51 | Коэффициент использования при r ≤ 0,51
    symbol: γ_1
    table: bar_participation.light
  gamma_medium:
    title: Participation at r = 0.73 | Коефіцієнт використання за r = 0,73 | Коэффициент использования при r = 0,73
    symbol: γ_2
    table: bar_participation.medium
  gamma_heavy:
    title: Participation at r = 1 | Коефіцієнт використання за r = 1 | Коэффициент использования при r = 1
    symbol: γ_3
    table: bar_participation.heavy
  gamma_tested:
    title: Participation by the tests | Коефіцієнт використання за випробуваннями | Коэффициент использования по испытаниям
    symbol: γ_test
    source: *tests
    cases:
      - {when: has_strip, table: strip_participation.gamma}
      - {when: has_jacket, table: jacket_participation.steel}
      - {when: force_ratio <= 0.51, formula: gamma_light}
      - {when: force_ratio <= 0.73, formula: gamma_light + (gamma_medium - gamma_light) * ((force_ratio - 0.51) / (0.73 - 0.51))}
      - {when: force_ratio < 1, formula: gamma_medium + (gamma_heavy - gamma_medium) * ((force_ratio - 0.73) / (1 - 0.73))}
      - formula: gamma_heavy
  gamma_c_tested:
    title: Participation of the jacket's concrete by the tests | Коефіцієнт використання бетону обойми за випробуваннями | Коэффициент использования бетона обоймы по испытаниям
    symbol: γ_c,test
    table: jacket_participation.concrete
  participation_word: {unit: text, hidden: true, input: strengthening.participation}
  wants_computed: {unit: condition, hidden: true, formula: given(participation_word)}
  # Equal bars give a ratio of 1 only to within rounding.
  beyond_tests:
    unit: condition
    hidden: true
    formula: beyond_tested_level or (method == "added_bars" and force_ratio > 1.000001)
  nearness:
    title: Weight of the last test, which fades beyond it | Вага останнього випробування, що спадає за його межами | Вес последнего испытания, убывающий за его пределами
    symbol: w_test
    source: product
    cases:
      - {when: not beyond_tested_level, formula: 1, omit: true}
      - {when: has_jacket, formula: "max(1 - (load_level - highest_tested_level) / 0.05, 0)"}
      - formula: max(1 - (load_level - highest_tested_level) / 0.15, 0)
  trusted_share:
    title: Share of the tested figure that heavier bars keep | Частка випробуваного значення, яку зберігає потужніша арматура | Доля испытанного значения, которую сохраняет более мощная арматура
    symbol: k_r
    cases:
      - when: method == "added_bars" and force_ratio > 1
        formula: 1 / force_ratio + (1 - 1 / force_ratio) * max(1 - load_level / 0.15, 0)
        source: product
        note: >-
          They carry at least the force of the heaviest bars tested, and all of their own when fitted with no load.
          | Вона сприймає щонайменше зусилля найпотужнішої випробуваної арматури, а встановлена без навантаження працює повністю.
          | Она воспринимает не менее усилия самой мощной испытанной арматуры, а установленная без нагрузки работает полностью.
      - {formula: 1, omit: true}
  gamma_by_level: {hidden: true, result: gamma_line.value}
  gamma_at_level: {hidden: true, fixed: true, formula: gamma_by_level}
  gamma_c_by_level: {hidden: true, result: gamma_c_line.value}
  gamma_c_at_level: {hidden: true, fixed: true, formula: gamma_c_by_level}
  gamma:
    title: Participation of the added part | Коефіцієнт використання підсилення | Коэффициент использования усиления
    symbol: γ
    source: *tests
    cases:
      - input: strengthening.participation
      - {when: wants_computed, formula: gamma_staged, source: mechanics}
      - when: load_level == 0
        formula: 1
        note: &unloaded Fitted with no load on the beam. | Підсилення виконано без навантаження. | Усиление выполнено без нагрузки.
      - when: beyond_tests
        formula: bridged(gamma_staged, gamma_tested)
        source: product
        default: true
        note: &computed >-
          The member lies outside the tests, so the figure passes gradually to the staged analysis's, and never exceeds that of the nearest test.
          | Елемент поза межами випробувань, тому значення поступово переходить до результату постадійного розрахунку й не перевищує отриманого в найближчому випробуванні.
          | Элемент вне пределов испытаний, поэтому значение постепенно переходит к результату постадийного расчёта и не превышает полученного в ближайшем испытании.
      - formula: gamma_tested
        default: true
        note: &laboratory >-
          From tests of laboratory beams of 100×200 and 120×220 mm.
          | За випробуваннями лабораторних балок 100×200 і 120×220 мм.
          | По испытаниям лабораторных балок 100×200 и 120×220 мм.
    random:
      source: *tests
      measurable: false
      enters: max(gamma + (gamma_by_level - gamma_at_level), 0)
      sd:
        cases:
          - when: (given("strengthening.participation") and not wants_computed) or load_level == 0
            formula: 0
            omit: true
          - {when: has_strip, formula: 0.04}
          - {when: has_jacket, formula: 0.01}
          - formula: 0.005
  gamma_c:
    title: Participation of the jacket's concrete | Коефіцієнт використання бетону обойми | Коэффициент использования бетона обоймы
    symbol: γ_c,j
    source: *tests
    cases:
      - input: strengthening.concrete_participation
      - when: wants_computed
        formula: min(gamma_c_staged, gamma_c_tested)
        source: product
        note: >-
          The analysis neglects the new concrete's shrinkage and slip, and gives more than the tests did, so the nearest test caps it.
          | Розрахунок не враховує усадки та прослизання нового бетону й дає більше, ніж випробування, тому значення обмежено найближчим випробуванням.
          | Расчёт не учитывает усадку и проскальзывание нового бетона и даёт больше, чем испытания, поэтому значение ограничено ближайшим испытанием.
      - {when: load_level == 0, formula: 1, note: *unloaded}
      - {when: beyond_tests, formula: "bridged(gamma_c_staged, gamma_c_tested)", source: product, default: true, note: *computed}
      - {formula: gamma_c_tested, default: true, note: *laboratory}
    random:
      source: *tests
      measurable: false
      enters: max(gamma_c + (gamma_c_by_level - gamma_c_at_level), 0)
      sd:
        cases:
          - {when: given("strengthening.concrete_participation") or load_level == 0, formula: 0, omit: true}
          - formula: 0.005

examples:
  - title: Half way between the tests at 0.3 and 0.5, with bars as strong as the old ones
    source: *tests
    member:
      section: {b: 100 mm, h: 200 mm}
      concrete: C45/55
      tension: {bars: 2Ø14, steel: A400C, a: 27 mm}
      strengthening: {method: added_bars, bars: 2Ø14, steel: A400C, below: 7 mm, load_level: 0.4}
    expect: {gamma: 0.80}
