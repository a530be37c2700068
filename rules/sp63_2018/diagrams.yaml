# The two-line diagrams. The SNiP has none, and takes these.
part: nonlinear
steps:
  eps_plateau:
    title: Strain at which the concrete reaches its strength | Деформація, за якої бетон досягає міцності | Деформация, при которой бетон достигает прочности
    over: concretes
    symbol: ε_b1,red
    unit: ‰
    cases:
      - {when: as_in_thesis, formula: eps_c3, source: mechanics}
      - {formula: 0.0015, source: {document: sp63, clause: "6.1.21", status: unverified}}
  eps_crushing:
    title: Ultimate strain of the concrete | Гранична деформація стиску бетону | Предельная деформация сжатия бетона
    over: concretes
    symbol: ε_b2
    unit: ‰
    source: mechanics
    cases: [{when: as_in_thesis, formula: eps_cu3}, {formula: eps_b2}]
  eps_sound:
    title: Ultimate strain of the steel | Гранична деформація арматури | Предельная деформация арматуры
    over: bars
    symbol: ε_s2
    unit: ‰
    cases:
      - {when: "is_wire or as_in_thesis[old]", formula: eps_ud, source: mechanics}
      - {when: f_yd > 450 MPa, formula: 0.015, source: &steel {document: sp63, clause: "8.1.30", status: unverified}}
      - {formula: 0.025, source: *steel}
  eps_b2:
    title: Ultimate strain of the concrete | Гранична деформація стиску бетону | Предельная деформация сжатия бетона
    symbol: ε_b2
    unit: ‰
    part: bending
    formula: 0.0035
    source: {document: sp63, clause: "8.1.6", status: secondary}
    valid:
      - require: greatest(f_cd) <= 36.3 MPa
        otherwise: The figure holds for concrete up to B60. | Значення чинне для бетону до класу B60. | Значение действует для бетона до класса B60.
