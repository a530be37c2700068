# Every class, grade and set of tests comes down to a guaranteed cube strength, by which the tables are read.
# Where a code's own table has no such class, the SNiP's gives the figure.
part: materials

functions:
  # The 5 % fractile, which a scatter too wide for the normal law does not take to nothing.
  fractile_of: {of: [mean, V], formula: "mean * max(1 - 1.64 * V, 0.2)"}

steps:
  concrete_class:
    title:
      en: Class of concrete
      uk: Клас бетону
      ru: Класс бетона
    over: concretes
    unit: text
    input: class
  stated_concrete_strength:
    title:
      en: Stated design strength
      uk: Задана розрахункова міцність
      ru: Заданное расчётное сопротивление
    over: concretes
    symbol: f_cd
    unit: MPa
    hidden: true
    fixed: true
    input: strength
    measured:
      worse: lower
      tolerance: 5 %
      source: product
      formula: "fractile_of(stated_concrete_strength.observed, if(given(stated_concrete_strength.spread), stated_concrete_strength.spread, V_concrete))"
  nominal_cube:
    title:
      en: Guaranteed cube strength of the class
      uk: Гарантована кубикова міцність класу
      ru: Гарантированная кубиковая прочность класса
    over: concretes
    symbol: B
    unit: MPa
    cases:
      - when: given(grade_cube)
        table: grades.cube
        note:
          en: "Sources convert an old grade differently: the lowest class is taken."
          uk: "Джерела по-різному переводять марку в клас: прийнято найнижчий."
          ru: "Источники по-разному переводят марку в класс: принят наименьший."
      - table: dbn_classes.cube
      - table: b_classes.cube
      - table: en_classes.cube_below
        note:
          en: The nearest class that is no stronger.
          uk: Найближчий клас, що не є міцнішим.
          ru: Ближайший класс, который не прочнее.
  stated_strength_sets_class:
    over: concretes
    unit: condition
    hidden: true
    cases:
      - {when: not given("strength"), formula: "false"}
      - {when: not given(nominal_cube), formula: "true"}
      - {when: given(cube_by_strength), formula: cube_by_strength < 0.8 * nominal_cube}
      - formula: stated_concrete_strength < weakest_class_strength
  cube_class:
    title:
      en: Cube strength by which the tables are read
      uk: Кубикова міцність, за якою взято табличні значення
      ru: Кубиковая прочность, по которой взяты табличные значения
    over: concretes
    symbol: B
    unit: MPa
    cases:
      - when: is_above_tables
        formula: greatest_cube
        source: product
        note:
          en: The concrete is stronger than the code's highest class, which is taken as its lower bound.
          uk: Бетон міцніший за найвищий клас цих норм, який прийнято за нижню межу.
          ru: Бетон прочнее высшего класса этих норм, который принят за нижнюю границу.
      - when: stated_strength_sets_class
        table: class_by_strength.cube
        default: true
        note:
          en: The class that matches the stated strength gives the concrete's other properties.
          uk: Інші властивості бетону взято за класом, що відповідає заданій міцності.
          ru: Остальные свойства бетона взяты по классу, соответствующему заданному сопротивлению.
      - {when: stated_strength_sets_class, formula: cube_in_proportion, source: mechanics}
      - {when: not stated_strength_sets_class, formula: nominal_cube, source: mechanics}
  gamma_b:
    title:
      en: Factor for the concrete's working conditions
      uk: Коефіцієнт умов роботи бетону
      ru: Коэффициент условий работы бетона
    over: concretes
    symbol: γ_b
    cases: [{input: factor}, {when: not factored, formula: 1, omit: true}, provisions]
  f_c_table:
    title:
      en: Design compressive strength of the class
      uk: Розрахункова міцність класу бетону на стиск
      ru: Расчётное сопротивление класса бетона сжатию
    over: concretes
    symbol: "f_cd,tab"
    unit: MPa
    cases: [{table: snip_concrete.R_b}, {table: weak_concrete.R_b}]
  f_cd:
    title:
      en: Design compressive strength of the concrete
      uk: Розрахункова міцність бетону на стиск
      ru: Расчётное сопротивление бетона сжатию
    over: concretes
    unit: MPa
    measured: {worse: lower, tolerance: 5 %, source: product, formula: "fractile_of(f_cd.observed, if(given(f_cd.spread), f_cd.spread, V_concrete))"}
    cases:
      - {when: strength_is_capped, formula: greatest_strength, source: mechanics}
      - input: strength
      - provisions
      - {formula: gamma_b * f_c_table, source: mechanics}
    random:
      mean: mean_from_fractile(f_cd, V_concrete)
      cov: V_concrete
      positive: true
      source: {document: thesis, clause: "3.2"}
  E_c_table:
    title: &modulus
      en: Modulus of the concrete
      uk: Модуль пружності бетону
      ru: Модуль упругости бетона
    over: concretes
    symbol: E_cm
    unit: GPa
    cases: [{table: snip_concrete.E_b}, {table: weak_concrete.E_b}]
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
  factored: {over: concretes, unit: condition, hidden: true, formula: "true"}
  is_foreign_concrete: {over: concretes, unit: condition, hidden: true, cases: [provisions]}
  f_ck:
    title:
      en: Characteristic compressive strength of the concrete
      uk: Характеристична призмова міцність бетону
      ru: Нормативное сопротивление бетона сжатию
    over: concretes
    symbol: f_ck
    unit: MPa
    cases: [{table: snip_concrete.R_b_ser}, {table: weak_concrete.R_b_ser}]
  f_ct_table:
    title:
      en: Design tensile strength of the class
      uk: Розрахункова міцність класу бетону на розтяг
      ru: Расчётное сопротивление класса бетона растяжению
    over: concretes
    symbol: f_ctd,tab
    unit: MPa
    cases: [{table: snip_concrete.R_bt}, {table: weak_concrete.R_bt}]
  f_ctd:
    title:
      en: Design tensile strength of the concrete
      uk: Розрахункова міцність бетону на розтяг
      ru: Расчётное сопротивление бетона растяжению
    over: concretes
    unit: MPa
    measured:
      worse: lower
      tolerance: 5 %
      source: product
      formula: "fractile_of(f_ctd.observed, if(given(f_ctd.spread), f_ctd.spread, V_concrete))"
    cases:
      - input: tensile_strength
      - {formula: gamma_b * f_ct_table, source: mechanics}
  is_weak_in_tension:
    over: concretes
    unit: condition
    hidden: true
    formula: given("tensile_strength") and f_ctd < 0.999 * gamma_b * f_ct_table
  f_ct_service_table:
    title: &service
      en: Tensile strength of the concrete in service
      uk: Міцність бетону на розтяг для другої групи граничних станів
      ru: Сопротивление бетона растяжению для второй группы предельных состояний
    over: concretes
    symbol: f_ctm,tab
    unit: MPa
    cases: [{table: snip_concrete.R_bt_ser}, {table: weak_concrete.R_bt_ser}]
  f_ct_service:
    title: *service
    over: concretes
    symbol: f_ctm
    unit: MPa
    cases:
      - when: is_weak_in_tension
        formula: f_ct_service_table * f_ctd / (gamma_b * f_ct_table)
        source: product
        note:
          en: The stated tensile strength is below the class's, so this one is lowered in proportion.
          uk: Задана міцність на розтяг нижча, ніж у класу, тому це значення зменшено пропорційно.
          ru: Заданное сопротивление растяжению ниже, чем у класса, поэтому это значение снижено пропорционально.
      - provisions
      - {table: snip_concrete.R_bt_ser}
      - {table: weak_concrete.R_bt_ser}
