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
  is_top_bar: {over: bars, unit: condition, hidden: true, formula: (is_hogging and in_tension) or (not is_hogging and role == "compression")}
  # The layers at one face are tied into one cage, and are displaced together.
  cage: {over: bars, unit: text, hidden: true, formula: role}

realistic:
  # The middle of the JCSS's ranges, with no credit for a beam's bottom bars lying lower than drawn.
  cover_to_centre:
    mean: {cases: [{when: is_top_bar or is_slab, formula: cover_to_centre + 5 mm}, {formula: cover_to_centre}]}
    sd: {cases: [{when: is_top_bar, formula: 12.5 mm}, {formula: 7.5 mm}]}
    same: cage
    source: {clause: "3.10", status: derived}

examples:
  - title: "Worked from the clause: three tests (V 0.1) update a prior V of 0.135 with 10 degrees of freedom"
    source: {clause: "3.1", status: derived}
    member: {section: {b: 300 mm, h: 600 mm}, concrete: {tests: [27 MPa, 30 MPa, 33 MPa]}, tension: {bars: 4Ø20, steel: A400, a: 50 mm}}
    expect: {"V_tested[old]": 0.1499}
  - title: "Read from the table: the middle of the ranges for bottom and top bars"
    source: {clause: "3.10", status: derived}
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: B25
      tension: {bars: 4Ø20, steel: A400, a: 50 mm}
      compression: {bars: 2Ø12, steel: A400, a: 40 mm}
    expect:
      "cover_to_centre.realistic_sd[tension]": 7.5 mm
      "cover_to_centre.realistic_sd[compression]": 12.5 mm
      "cover_to_centre.realistic_mean[compression]": 45 mm
  - title: "Worked from the clause: the scatter of the sizes of a T-beam, at most 10 mm"
    source: {status: derived}
    member:
      section: {b: 300 mm, h: 600 mm, flange_width: 1200 mm, flange_depth: 100 mm}
      concrete: B25
      tension: {bars: 4Ø20, steel: A400, a: 50 mm}
    expect:
      b_built.mean: 300 mm
      b_built.sd: 5.8 mm
      h_built.mean: 600 mm
      h_built.sd: 7.6 mm
      flange_width.mean: 1200 mm
      flange_width.sd: 10 mm
      flange_depth.mean: 100 mm
      flange_depth.sd: 4.6 mm
  - title: "Worked from the clause: the scatter of the sizes of a jacket"
    source: {status: derived}
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: B25
      tension: {bars: 4Ø20, steel: A400, a: 50 mm}
      strengthening: {method: jacket, sides: 60 mm, top: 80 mm, bottom: 80 mm, concrete: B30, bars: 2Ø16, steel: A400, below: 30 mm, load_level: 0.5}
    expect: {jacket_sides.mean: 60 mm, jacket_sides.sd: 4.36 mm, h_t.mean: 80 mm, h_t.sd: 4.48 mm}
