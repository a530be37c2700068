part: strength

steps:
  bond_left:
    title:
      en: Share of their bond that corroded bars keep
      uk: Частка зчеплення, яку зберігає кородована арматура
      ru: Доля сцепления, сохраняемая корродированной арматурой
    symbol: k_b
    source: {clause: 6.1.7, status: unverified}
    cases:
      - {when: has_jacket or (bars_are_confined and not cover_is_split), formula: 1, omit: true}
      - formula: split_cover_bond
  split_cover_bond:
    title:
      en: Share of their bond that bars keep under a split cover
      uk: Частка зчеплення, що зберігається за розколотого захисного шару
      ru: Доля сцепления, сохраняющаяся при расколотом защитном слое
    symbol: k_b,0
    source: {clause: 6.1.7, status: unverified}
    cases: [{when: bars_are_confined, formula: 0.6}, {formula: 0.25}]

examples:
  - title: "Read from the table: the least bond left at ribbed bars without links"
    source: {clause: "6.1.7", status: unverified}
    member: {section: {b: 300 mm, h: 600 mm}, concrete: B25, tension: {bars: 4Ø20, steel: A400, a: 50 mm}, stirrups: none}
    expect: {bond_left: 0.25}
  - title: "Read from the table: the same with links, where the cover has split"
    source: {clause: "6.1.7", status: unverified}
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: B25
      tension: {bars: 4Ø20, steel: A400, a: 50 mm}
      stirrups: {bars: 2Ø8, steel: A240, spacing: 150 mm}
      defects: [{kind: cracks_along_bars}]
    expect: {bond_left: 0.6}
