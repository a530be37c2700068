part: bending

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
