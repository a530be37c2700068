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
      - {when: f_yd > 450 MPa, formula: 0.015, source: &steel {clause: "8.1.30", status: unverified}}
      - {formula: 0.025, source: *steel}
  eps_b2:
    title:
      en: Ultimate strain of the concrete
      uk: Гранична деформація стиску бетону
      ru: Предельная деформация сжатия бетона
    symbol: ε_b2
    unit: ‰
    part: bending
    formula: 0.0035
    source: {clause: "8.1.6", status: secondary}
    valid:
      - require: greatest(f_cd) <= 36.3 MPa
        otherwise:
          en: The figure holds for concrete up to B60.
          uk: Значення чинне для бетону до класу B60.
          ru: Значение действует для бетона до класса B60.

examples:
  - title: "Worked from the clause as recalled: the strains of the two-line diagrams"
    source: {clause: "6.1.21, 8.1.30", status: unverified}
    member: {section: {b: 300 mm, h: 600 mm}, concrete: B25, tension: {bars: 4Ø20, steel: A400, a: 50 mm}}
    expect: {"eps_plateau[old]": 1.5 ‰, "eps_crushing[old]": 3.5 ‰, "eps_sound[tension]": 25 ‰}
  - title: "Worked from the clause as recalled: steel with no yield plateau"
    source: {clause: "8.1.30", status: unverified}
    member: {section: {b: 300 mm, h: 600 mm}, concrete: B25, tension: {bars: 4Ø20, steel: A600, a: 50 mm}}
    expect: {"eps_sound[tension]": 15 ‰}
