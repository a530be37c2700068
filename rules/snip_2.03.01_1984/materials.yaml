# The figures that this code takes for the materials, its own classes and others'.
provisions:
  tables:
    counterparts:
      rows:
        - [A240C|A240, A-I]
        - [A300C|A300, A-II]
        - [A400C|A400, A-III]
        - [A600, A-IV]
        - [A800, A-V]
        - [A1000, A-VI]
        - [B500B, A500]
    present_names:
      rows:
        - [A600C, A600]
    offered_materials:
      rows:
        - [25, A-III, B30]
        - [35, A-III, B40]
        - [45, A-III, B50]
        - [any, A-III, B60]
  steps:
    w_code_limit:
      source: {table: 2*, status: unverified}
      cases:
        - when: has_sensitive_steel and not given(exposure)
          formula: 0.1 mm
          default: true
          note:
            en: No exposure is given, so the limit for high-strength bars outdoors is taken.
            uk: Умови експлуатації не задано, тому прийнято межу для високоміцної арматури просто неба.
            ru: Условия эксплуатации не заданы, поэтому принят предел для высокопрочной арматуры на открытом воздухе.
        - {when: has_sensitive_steel and (exposure == "dry" or exposure == "humid"), formula: 0.2 mm}
        - {when: has_sensitive_steel, formula: 0.1 mm}
    is_foreign_concrete: {formula: is_c_class or is_en_class}
    greatest_cube: {formula: 60 MPa, source: {table: "13", status: unverified}}
    greatest_strength: {formula: 1.1 * 33 MPa, source: {table: "13, 15", status: unverified}}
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
