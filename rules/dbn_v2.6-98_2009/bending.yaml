part: bending

citations:
  stress_block: {clause: 3.1.6.2, status: secondary}
  # It follows from ξ_R, and so from the same strain.
  greatest_block_depth: {status: derived}

steps:
  xi_R:
    title:
      en: Limiting relative depth of the stress block
      uk: Гранична відносна висота стиснутої зони
      ru: Граничная относительная высота сжатой зоны
    symbol: ξ_R
    fixed: true
    formula: 0.8 * balanced_depth(least(eps_cu3))
    source: {status: derived}
  eps_plateau: {over: concretes, symbol: ε_c3, unit: ‰, hidden: true, formula: eps_c3}
  eps_crushing: {over: concretes, symbol: ε_cu3, unit: ‰, hidden: true, formula: eps_cu3}
  eps_sound: {over: bars, symbol: ε_ud, unit: ‰, hidden: true, formula: eps_ud}

examples:
  - title: "Worked from the clause: the limiting depth for C20/25 and A400C"
    source: {status: derived}
    member: {section: {b: 300 mm, h: 600 mm}, concrete: C20/25, tension: {bars: 4Ø20, steel: A400C, a: 50 mm}}
    expect: {xi_R: 0.5133}
