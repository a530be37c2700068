# The thesis's figures for the wire Bp-I, for the codes that list none.
provisions:
  tables:
    dbn_steel: &wire
      rows:
        - [Bp-I, any, 395, 1.10, "-", 170, "-", {document: thesis, clause: "3.2"}]
    foreign_dbn_steel: *wire

examples:
  - title: The thesis's wire, 395/1.1
    source: {clause: "3.2"}
    under: [dbn]
    member:
      section: {b: 100 mm, h: 200 mm}
      concrete: C45/55
      tension: {bars: 2Ø14, steel: A400C, a: 27 mm}
      compression: {bars: 2Ø5, steel: Bp-I, a: 12.5 mm}
    expect: {"f_yd[compression]": 359.1 MPa, "f_yd.mean[compression]": 438.1 MPa}
