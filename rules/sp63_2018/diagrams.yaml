# The two-line diagrams. The SNiP has none, and takes these.
part: nonlinear

steps:
  eps_plateau:
    title:
      en: Strain at which the concrete reaches its strength
      uk: Деформація, за якої бетон досягає міцності
      ru: Деформация, при которой бетон достигает прочности
    over: concretes
    symbol: ε_b1,red
    unit: ‰
    cases:
      - {when: as_in_thesis, formula: eps_c3, source: mechanics}
      - {formula: 0.0015, source: {clause: "6.1.21", status: unverified}}
  eps_crushing:
    title:
      en: Ultimate strain of the concrete
      uk: Гранична деформація стиску бетону
      ru: Предельная деформация сжатия бетона
    over: concretes
    symbol: ε_b2
    unit: ‰
    source: mechanics
    cases: [{when: as_in_thesis, formula: eps_cu3}, {formula: eps_b2}]
  eps_sound:
    title:
      en: Ultimate strain of the steel
      uk: Гранична деформація арматури
      ru: Предельная деформация арматуры
    over: bars
    symbol: ε_s2
    unit: ‰
    cases:
      - {when: "is_wire or as_in_thesis[old]", formula: eps_ud, source: mechanics}
      - {when: lacks_plateau or is_drawn, formula: 0.015, source: {clause: "8.1.30", status: standard}}
      - {when: f_yd > 450 MPa, formula: 0.015, source: &steel {clause: "8.1.30", status: unverified}}
      - {formula: 0.025, source: *steel}
  has_high_class: {unit: condition, hidden: true, formula: any(given(cube_class) and cube_class > 60.01 MPa)}
  eps_b2_ordinary: {unit: ‰, hidden: true, formula: 0.0035, omit: true}
  eps_b2:
    title:
      en: Ultimate strain of the concrete
      uk: Гранична деформація стиску бетону
      ru: Предельная деформация сжатия бетона
    symbol: ε_b2
    unit: ‰
    part: bending
    cases:
      - when: has_high_class
        formula: 0.0033 - 0.0005 * (max(greatest(cube_class), 70 MPa) - 70 MPa) / 30 MPa
        source: {clause: "6.1.20", status: standard}
      - {formula: eps_b2_ordinary, source: {clause: "8.1.6", status: secondary}}
    valid:
      - require: all(f_cd <= 36.3 MPa or (cube_class > 60 MPa and f_cd <= 1.1 * f_c_table))
        otherwise:
          en: The figure depends on the class, and the stated strength is far above the class's. Give the strength alone, or its class.
          uk: Значення залежить від класу, а задана міцність набагато вища, ніж у класу. Задайте лише міцність або її клас.
          ru: Значение зависит от класса, а заданное сопротивление намного выше, чем у класса. Задайте только сопротивление или его класс.

examples:
  - title: "Worked from the clause as recalled: the strains of the two-line diagrams"
    source: {clause: "6.1.21, 8.1.30", status: unverified}
    member: {section: {b: 300 mm, h: 600 mm}, concrete: B25, tension: {bars: 4Ø20, steel: A400, a: 50 mm}}
    expect: {"eps_plateau[old]": 1.5 ‰, "eps_crushing[old]": 3.5 ‰, "eps_sound[tension]": 25 ‰}
  - title: "Worked from the clause as recalled: steel with no yield plateau"
    source: {clause: "8.1.30", status: unverified}
    member: {section: {b: 300 mm, h: 600 mm}, concrete: B25, tension: {bars: 4Ø20, steel: A600, a: 50 mm}}
    expect: {"eps_sound[tension]": 15 ‰}
