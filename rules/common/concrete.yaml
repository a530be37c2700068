# Every class, grade and set of tests comes down to a guaranteed cube strength, by which the tables are read.
part: materials
functions:
  # The 5 % fractile, which a scatter too wide for the normal law does not take to nothing.
  fractile_of: {of: [mean, V], formula: "mean * max(1 - 1.64 * V, 0.2)"}

documents:
  gost18105:
    kind: norm
    name: GOST 18105-2010 | ГОСТ 18105-2010 | ГОСТ 18105-2010
    title: Concretes. Rules for control and assessment of strength | Бетони. Правила контролю й оцінювання міцності | Бетоны. Правила контроля и оценки прочности

tables:
  sample_factors:
    title: Factor for the 5 % fractile of a sample | Коефіцієнт для 5-відсоткового квантиля вибірки | Коэффициент для 5-процентного квантиля выборки
    source: {document: en1990, table: D1, status: secondary}
    by: {counted_tests: between}
    columns: {k_n: 1}
    rows: [[3, 3.37], [4, 2.63], [5, 2.33], [6, 2.18], [8, 2.00], [10, 1.92], [20, 1.76], [30, 1.73]]

steps:
  concrete_class:
    title: Class of concrete | Клас бетону | Класс бетона
    over: concretes
    unit: text
    input: class
  stated_concrete_strength: {title: Stated design strength | Задана розрахункова міцність | Заданное расчётное сопротивление, over: concretes, symbol: f_cd, unit: MPa, hidden: true, fixed: true, input: strength, measured: {worse: lower, tolerance: 5 %, source: product, formula: "fractile_of(stated_concrete_strength.observed, if(given(stated_concrete_strength.spread), stated_concrete_strength.spread, V_concrete))"}}
  c_class_cube: {over: concretes, unit: MPa, hidden: true, table: dbn_classes.cube}
  grade_cube: {over: concretes, unit: MPa, hidden: true, table: grades.cube}
  is_c_class: {over: concretes, unit: condition, hidden: true, formula: given(c_class_cube)}

  cube_test:
    title: Cube strength | Кубикова міцність | Кубиковая прочность
    over: cube_tests
    symbol: R
    unit: MPa
    input: item
  test_count:
    title: Number of tests | Кількість випробувань | Число испытаний
    over: concretes
    symbol: n
    formula: count(given(cube_test))
    source: probability
  counted_tests: {title: Number of tests | Кількість випробувань | Число испытаний, over: concretes, symbol: n, hidden: true, formula: "min(test_count, 30)"}
  test_mean:
    title: Mean cube strength | Середня кубикова міцність | Средняя кубиковая прочность
    over: concretes
    symbol: R_m
    unit: MPa
    formula: sum(cube_test) / test_count
    source: probability
  test_sd:
    title: Standard deviation of the tests | Стандартне відхилення результатів | Стандартное отклонение результатов
    over: concretes
    symbol: s_R
    unit: MPa
    formula: sqrt(sum((cube_test - test_mean) ** 2) / (test_count - 1))
    source: probability
  lowest_test:
    title: Lowest result | Найменший результат | Наименьший результат
    over: concretes
    symbol: R_min
    unit: MPa
    formula: least(cube_test)
    source: probability
  k_n:
    title: Factor for the number of tests | Коефіцієнт за кількістю випробувань | Коэффициент по числу испытаний
    over: concretes
    table: sample_factors.k_n

  nominal_cube:
    title: Guaranteed cube strength of the class | Гарантована кубикова міцність класу | Гарантированная кубиковая прочность класса
    over: concretes
    symbol: B
    unit: MPa
    cases:
      - when: given("tests")
        formula: min(0.8 * test_mean, lowest_test, test_mean - k_n * test_sd, 60 MPa)
        source: {document: gost18105, clause: "7.5", formula: "13", status: standard}
        note: >-
          80 % of the mean, and no more than the lowest result or the 5 % fractile of EN 1990.
          | 80 % середнього, але не більше за найменший результат і 5-відсотковий квантиль за EN 1990.
          | 80 % среднего, но не больше наименьшего результата и 5-процентного квантиля по EN 1990.
      - when: given(grade_cube)
        table: grades.cube
        note: >-
          Sources convert an old grade differently: the lowest class is taken.
          | Джерела по-різному переводять марку в клас: прийнято найнижчий.
          | Источники по-разному переводят марку в класс: принят наименьший.
      - table: dbn_classes.cube
      - table: b_classes.cube
  cube_by_strength: {over: concretes, unit: MPa, hidden: true, table: class_by_strength.cube}
  stated_strength_sets_class:
    over: concretes
    unit: condition
    hidden: true
    cases:
      - {when: not given("strength"), formula: "false"}
      - {when: not given(nominal_cube), formula: "true"}
      - {when: given(cube_by_strength), formula: cube_by_strength < 0.8 * nominal_cube}
      - formula: stated_concrete_strength < 4.5 MPa
  cube_class:
    title: Cube strength by which the tables are read | Кубикова міцність, за якою взято табличні значення | Кубиковая прочность, по которой взяты табличные значения
    over: concretes
    symbol: B
    unit: MPa
    cases:
      - when: stated_strength_sets_class
        table: class_by_strength.cube
        default: true
        note: >-
          The class that matches the stated strength gives the concrete's other properties.
          | Інші властивості бетону взято за класом, що відповідає заданій міцності.
          | Остальные свойства бетона взяты по классу, соответствующему заданному сопротивлению.
      - {when: not stated_strength_sets_class, formula: nominal_cube, source: mechanics}
  # The weaker a concrete, the more it can strain, so the table's first row is safe below it.
  strain_class:
    title: Cube strength | Кубикова міцність | Кубиковая прочность
    over: concretes
    symbol: B
    unit: MPa
    hidden: true
    formula: max(cube_class, 10 MPa)

  factored: {over: concretes, unit: condition, hidden: true, formula: given("factor") or code != "dbn"}
  gamma_b:
    title: Factor for the concrete's working conditions | Коефіцієнт умов роботи бетону | Коэффициент условий работы бетона
    over: concretes
    symbol: γ_b
    cases:
      - input: factor
      - {when: not factored, formula: 1, omit: true}
      - when: code == "snip"
        formula: 0.9
        default: true
        source: {document: snip, table: "15", status: secondary}
        note: &sustained The load is taken as sustained. | Навантаження прийнято тривалим. | Нагрузка принята длительной.
      - formula: 0.9
        default: true
        source: {document: sp63, clause: "6.1.12", status: secondary}
        note: *sustained
  f_c_table:
    title: Design compressive strength of the class | Розрахункова міцність класу бетону на стиск | Расчётное сопротивление класса бетона сжатию
    over: concretes
    symbol: "f_cd,tab"
    unit: MPa
    cases:
      - {when: code == "dbn", table: dbn_concrete.f_cd}
      - {when: code == "gost", table: sp63_concrete.R_b}
      - table: snip_concrete.R_b
  f_cd:
    title: Design compressive strength of the concrete | Розрахункова міцність бетону на стиск | Расчётное сопротивление бетона сжатию
    over: concretes
    unit: MPa
    measured: {worse: lower, tolerance: 5 %, source: product, formula: "fractile_of(f_cd.observed, if(given(f_cd.spread), f_cd.spread, V_concrete))"}
    cases:
      - input: strength
      - {when: not factored, table: dbn_concrete.f_cd}
      - {formula: gamma_b * f_c_table, source: mechanics}
    random:
      mean: mean_from_fractile(f_cd, V_concrete)
      cov: V_concrete
      positive: true
      source: {document: thesis, clause: "3.2"}
  E_c_table:
    title: &modulus Modulus of the concrete | Модуль пружності бетону | Модуль упругости бетона
    over: concretes
    symbol: E_cm
    unit: GPa
    cases:
      - {when: code == "dbn", table: dbn_concrete.E_cm}
      - {when: code == "gost", table: sp63_concrete.E_b}
      - table: snip_concrete.E_b
  E_c:
    title: *modulus
    over: concretes
    symbol: E_cm
    unit: GPa
    measured: {worse: lower, tolerance: 5 %, source: product}
    cases: [{input: modulus}, {formula: E_c_table, source: mechanics}]
    random:
      mean: mean_from_fractile(E_c, V_concrete_modulus)
      cov: V_concrete_modulus
      positive: true
      source: {document: thesis, clause: "3.2"}
  # The thesis works the SNiP's formulas on the DBN's classes, with no factor. The models that carry the code's rules take it.
  as_in_thesis:
    over: concretes
    unit: condition
    hidden: true
    formula: code == "snip" and is_strengthened and is_c_class and not given("factor") and not given("strength")
  f_thesis:
    title: Strength without the long-term factor, as the thesis takes it | Міцність без коефіцієнта тривалої дії, як у дисертації | Сопротивление без коэффициента длительного действия, как в диссертации
    over: concretes
    symbol: f_cd,0
    unit: MPa
    source: {document: thesis, clause: "3.2"}
    cases: [{when: as_in_thesis, formula: f_cd / gamma_b}, {formula: f_cd}]
  eps_cu3:
    title: Ultimate strain of the concrete | Гранична деформація стиску бетону | Предельная деформация сжатия бетона
    over: concretes
    symbol: ε_cu3
    unit: ‰
    table: dbn_strains.eps_cu3

examples:
  - title: An old grade takes the lowest of the classes that the sources give
    source: {document: damage_guide, status: standard}
    under: [snip, gost]
    member: {section: {b: 200 mm, h: 400 mm}, concrete: M300, tension: {bars: 2Ø16, steel: A-III, a: 40 mm}}
    expect: {"cube_class[old]": 20 MPa, "f_cd[old]": 0.9 * 11.5 MPa}
  - title: Scattered tests give less than 80 % of their mean (mean 30, s 5, k 3.37)
    source: {document: en1990, table: D1, status: secondary}
    member: {section: {b: 200 mm, h: 400 mm}, concrete: {tests: [25 MPa, 30 MPa, 35 MPa]}, tension: {bars: 2Ø16, steel: A-III, a: 40 mm}}
    expect: {"cube_class[old]": 13.15 MPa}
