part: statistics

functions:
  # JCSS, for a size that was not measured.
  size_scatter: {of: [X], formula: "min(4 mm + 0.006 * X, 10 mm)"}

steps:
  V_tested:
    title:
      en: Variation of the strength, updated by the tests
      uk: Коефіцієнт варіації міцності, уточнений випробуваннями
      ru: Коэффициент вариации прочности, уточнённый испытаниями
    over: concretes
    symbol: V_c,test
    formula: sqrt((10 * V_concrete ** 2 + (test_count - 1) * (test_sd / test_mean) ** 2) / (10 + test_count - 1) * (1 + 1 / test_count))
    source: {clause: "3.1", status: derived}
  is_top_bar: {over: bars, unit: condition, hidden: true, formula: (is_cantilever and in_tension) or (not is_cantilever and role == "compression")}
  # The layers at one face are tied into one cage, and are displaced together.
  cage: {over: bars, unit: text, hidden: true, formula: role}

realistic:
  # The middle of the JCSS's ranges, with no credit for a beam's bottom bars lying lower than drawn.
  cover_to_centre:
    mean: {cases: [{when: is_top_bar or is_slab, formula: cover_to_centre + 5 mm}, {formula: cover_to_centre}]}
    sd: {cases: [{when: is_top_bar, formula: 12.5 mm}, {formula: 7.5 mm}]}
    same: cage
    source: {clause: "3.10", status: derived}
