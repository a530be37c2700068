# The figures that this code takes for the materials, its own classes and others'.
provisions:
  tables:
    counterparts:
      rows:
        - [A240C, A240]
        - [A300C, A300]
        - [A400C, A400]
        - [A500C, A500]
        - [A-IV, A600]
        - [A-V, A800]
        - [A-VI, A1000]
        - [B500B, A500]
    offered_materials:
      rows:
        - [25, A500, B30]
        - [35, A500, B40]
        - [45, A500, B50]
        - [any, A500, B60]
    # A survey under GOST 31937 (3.20) uses the norms in force, and these are lower than the SNiP's.
    present_names:
      rows:
        - [A-I|Ст3, A240]
        - [A-II|Ст5, A300]
        - [A-III, A400]
        - [A600C, A600]
  steps:
    w_code_limit: {when: has_sensitive_steel, formula: 0.2 mm, source: {clause: "8.2.6", status: standard}}
    is_foreign_concrete: {formula: is_c_class or is_en_class}
    greatest_cube: {formula: 100 MPa, source: {table: "6.8", status: standard}}
    greatest_strength: {formula: 47.5 MPa, source: {table: "6.8", status: standard}}
    gamma_b:
      formula: 0.9
      default: true
      source: {clause: "6.1.12", status: secondary}
      note:
        en: The load is taken as sustained.
        uk: Навантаження прийнято тривалим.
        ru: Нагрузка принята длительной.
    f_c_table: {table: sp63_concrete.R_b}
    E_c_table: {table: sp63_concrete.E_b}
    f_ck: {table: sp63_concrete.R_b_ser}
    f_ct_table: {table: sp63_concrete.R_bt}
    f_ct_service: {table: sp63_concrete.R_bt_ser}
    f_ct_service_table: {table: sp63_concrete.R_bt_ser}
    greatest_concrete_factor: {formula: "if(load_is_all_sustained, 0.9, 1.0)", source: {clause: "6.1.12", status: secondary}}

examples:
  - title: "Read from the table: B30 under sustained load"
    source: {table: "6.7, 6.8, 6.11", clause: "6.1.12", status: derived}
    member: {section: {b: 300 mm, h: 600 mm}, concrete: B30, tension: {bars: 4Ø20, steel: A400, a: 50 mm}}
    expect: {"f_cd[old]": 15.3 MPa, "f_ctd[old]": 1.035 MPa, "f_ck[old]": 22 MPa, "f_ct_service[old]": 1.75 MPa, "E_c[old]": 32.5 GPa}
