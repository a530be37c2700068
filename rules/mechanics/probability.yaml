part: materials

functions:
  # β over `ratio` times its own period, with the years taken as independent.
  over_period: {of: [beta, ratio], formula: Phi_inv(Phi(beta) ** ratio)}

steps:
  cube_test:
    title:
      en: Cube strength
      uk: Кубикова міцність
      ru: Кубиковая прочность
    over: cube_tests
    symbol: R
    unit: MPa
    input: item
  test_count:
    title:
      en: Number of tests
      uk: Кількість випробувань
      ru: Число испытаний
    over: concretes
    symbol: n
    formula: count(given(cube_test))
    source: probability
  test_mean:
    title:
      en: Mean cube strength
      uk: Середня кубикова міцність
      ru: Средняя кубиковая прочность
    over: concretes
    symbol: R_m
    unit: MPa
    formula: sum(cube_test) / test_count
    source: probability
  test_sd:
    title:
      en: Standard deviation of the tests
      uk: Стандартне відхилення результатів
      ru: Стандартное отклонение результатов
    over: concretes
    symbol: s_R
    unit: MPa
    formula: sqrt(sum((cube_test - test_mean) ** 2) / (test_count - 1))
    source: probability
  lowest_test:
    title:
      en: Lowest result
      uk: Найменший результат
      ru: Наименьший результат
    over: concretes
    symbol: R_min
    unit: MPa
    formula: least(cube_test)
    source: probability
