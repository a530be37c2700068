part: strengthening

tables:
  bar_participation:
    title:
      en: Participation of added bars
      uk: Коефіцієнт використання додаткової арматури
      ru: Коэффициент использования дополнительной арматуры
    source: &tests {clause: "3.2"}
    by: {tested_level: between}
    columns: {light: 1, medium: 1, heavy: 1}
    rows:
      - [0, 1, 1, 1]
      - [0.3, 0.90, 0.87, 0.85]
      - [0.5, 0.83, 0.79, 0.75]
      - [0.75, 0.75, 0.68, 0.625]

steps:
  force_ratio:
    title:
      en: Added steel's force over the existing steel's
      uk: Відношення зусиль додаткової та наявної арматури
      ru: Отношение усилий дополнительной и существующей арматуры
    symbol: r
    fixed: true
    formula: N_add / N_s
    source: *tests
  gamma_light:
    title:
      en: Participation at r ≤ 0.51
      uk: Коефіцієнт використання за r ≤ 0,51
      ru: Коэффициент использования при r ≤ 0,51
    symbol: γ_1
    table: bar_participation.light
  gamma_medium:
    title:
      en: Participation at r = 0.73
      uk: Коефіцієнт використання за r = 0,73
      ru: Коэффициент использования при r = 0,73
    symbol: γ_2
    table: bar_participation.medium
  gamma_heavy:
    title:
      en: Participation at r = 1
      uk: Коефіцієнт використання за r = 1
      ru: Коэффициент использования при r = 1
    symbol: γ_3
    table: bar_participation.heavy

provisions:
  steps:
    gamma_tested:
      source: *tests
      cases:
        - {when: force_ratio <= 0.51, formula: gamma_light}
        - {when: force_ratio <= 0.73, formula: gamma_light + (gamma_medium - gamma_light) * ((force_ratio - 0.51) / (0.73 - 0.51))}
        - {when: force_ratio < 1, formula: gamma_medium + (gamma_heavy - gamma_medium) * ((force_ratio - 0.73) / (1 - 0.73))}
        - formula: gamma_heavy
    highest_tested_level: {formula: 0.75, omit: true}
    gamma_scatter: {formula: 0.005, omit: true}
    # Equal bars give a ratio of 1 only to within rounding.
    beyond_tests: {formula: beyond_tested_level or force_ratio > 1.000001}
    trusted_share:
      when: force_ratio > 1
      formula: 1 / force_ratio + (1 - 1 / force_ratio) * max(1 - load_level / 0.15, 0)
      source: product
      note:
        en: They carry at least the force of the heaviest bars tested, and all of their own when fitted with no load.
        uk: Вона сприймає щонайменше зусилля найпотужнішої випробуваної арматури, а встановлена без навантаження працює повністю.
        ru: Она воспринимает не менее усилия самой мощной испытанной арматуры, а установленная без нагрузки работает полностью.

examples:
  - title: Half way between the tests at 0.3 and 0.5, with bars as strong as the old ones
    source: *tests
    member:
      section: {b: 100 mm, h: 200 mm}
      concrete: C45/55
      tension: {bars: 2Ø14, steel: A400C, a: 27 mm}
      strengthening: {method: added_bars, bars: 2Ø14, steel: A400C, below: 7 mm, load_level: 0.4}
    expect: {gamma: 0.80}
