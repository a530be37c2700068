provisions:
  steps:
    k_new: {when: follows_code and load_level > works_load_limit, formula: 0.9, source: {clause: "7.1.6", status: standard}}

examples:
  - title: "Read from the clause: bars added at 65 % of the capacity"
    source: {clause: "7.1.6", status: standard}
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: B25
      tension: {bars: 4Ø20, steel: A400, a: 50 mm}
      strengthening: {method: added_bars, bars: 2Ø16, steel: A400, below: 10 mm, load_level: 0.65}
    expect: {"k_new[statics]": 1}
  - title: "Read from the clause: bars added at 70 % of the capacity"
    source: {clause: "7.1.6", status: standard}
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: B25
      tension: {bars: 4Ø20, steel: A400, a: 50 mm}
      strengthening: {method: added_bars, bars: 2Ø16, steel: A400, below: 10 mm, load_level: 0.7}
    expect: {"k_new[statics]": 0.9}
