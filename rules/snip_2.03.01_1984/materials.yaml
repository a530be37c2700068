# The figures that this code takes for the materials, its own classes and others'.
provisions:
  tables:
    counterparts:
      rows:
        - [A240C|A240, A-I]
        - [A300C|A300, A-II]
        - [A400C|A400, A-III]
        - [A600, A-IV]
    offered_materials:
      rows:
        - [25, A-III, B30]
        - [35, A-III, B40]
        - [45, A-III, B50]
        - [any, A-III, B60]
  steps:
    is_foreign_concrete: {formula: is_c_class}
    gamma_b:
      formula: 0.9
      default: true
      source: {table: "15", status: secondary}
      note:
        en: The load is taken as sustained.
        uk: Навантаження прийнято тривалим.
        ru: Нагрузка принята длительной.
    greatest_concrete_factor: {formula: "if(load_is_all_sustained, 1.0, 1.1)", source: {table: "15", status: unverified}}

examples:
  - title: "Read from the table: B30 with γb2 = 0.9"
    source: {table: "12, 13, 15, 18", status: derived}
    member: {section: {b: 300 mm, h: 600 mm}, concrete: B30, tension: {bars: 4Ø20, steel: A-III, a: 50 mm}}
    expect: {"f_cd[old]": 15.3 MPa, "f_ctd[old]": 1.08 MPa, "f_ck[old]": 22 MPa, "f_ct_service[old]": 1.8 MPa, "E_c[old]": 32.5 GPa}
