part: statistics

steps:
  theta_concrete:
    title:
      en: Further model error, on the concrete's strength
      uk: Додаткова похибка моделі, до міцності бетону
      ru: Дополнительная погрешность модели, к прочности бетона
    symbol: θ_c
    formula: 1
    source: mechanics

realistic:
  # It acts on the concrete's strength, so it weighs as much as the concrete does in this section.
  theta_concrete:
    cov:
      formula: sqrt(0.14 ** 2 - 0.06 ** 2)
      note:
        en: The error's variation is 0.14 where the concrete governs, and 0.06 where the steel does.
        uk: Коефіцієнт варіації похибки становить 0,14, коли вирішує бетон, і 0,06, коли вирішує арматура.
        ru: Коэффициент вариации погрешности равен 0,14, когда решает бетон, и 0,06, когда решает арматура.
    distribution: lognormal
    source: {status: unverified}

examples:
  - title: "Worked from the recalled figures: what 0.14 for concrete adds to 0.06 for steel"
    source: {status: unverified}
    member: {section: {b: 300 mm, h: 600 mm}, concrete: B25, tension: {bars: 4Ø20, steel: A400, a: 50 mm}}
    expect: {theta_concrete.realistic_mean: 1, theta_concrete.realistic_sd: 0.1265}
