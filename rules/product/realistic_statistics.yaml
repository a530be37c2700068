# Default statistics for β against a load. A step with no `realistic` entry keeps its own `random`.
part: statistics

functions:
  lognormal_mean: {of: [fractile, V], formula: fractile * sqrt(1 + V ** 2) * exp(1.645 * sqrt(log(1 + V ** 2)))}

steps:
  # The design strength carries the long-term factor and any other reduction, so they pass to the mean once.
  f_c_fractile:
    title:
      en: 5 % fractile of the strength, with the design value's reductions
      uk: 5-відсотковий квантиль міцності зі зниженнями, як у розрахункового значення
      ru: 5-процентный квантиль прочности со снижениями, как у расчётного значения
    over: concretes
    symbol: f_c,5
    unit: MPa
    cases:
      - {when: follows_class, formula: f_ck * (f_cd / f_c_table), source: mechanics}
      - formula: 1.25 * f_cd
        source: product
        note:
          en: The least ratio of characteristic to design strength from class B10 up.
          uk: Найменше відношення характеристичної міцності до розрахункової для класів від B10.
          ru: Наименьшее отношение нормативного сопротивления к расчётному для классов от B10.
  follows_class: {over: concretes, unit: condition, hidden: true, formula: not given("strength") and given(f_ck) and given(f_c_table)}
  follows_tests: {over: concretes, unit: condition, hidden: true, formula: given("tests") and follows_class}

realistic:
  f_cd:
    mean:
      cases:
        - {when: follows_tests, formula: f_c_fractile * (test_mean / cube_class)}
        - formula: lognormal_mean(f_c_fractile, V_concrete)
    cov: {cases: [{when: follows_tests, formula: V_tested}, {formula: V_concrete}]}
    distribution: lognormal
    enters: theta_concrete * f_cd
    source: probability
  f_yd: {distribution: lognormal}
  # A survey cannot measure the greatest load of the years to come.
  q_k: &future {measurable: false}
  Q_k: *future
  stated_M_q: *future
