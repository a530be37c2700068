# The figures that this code takes for the materials, its own classes and others'.
part: shear

steps:
  gamma_concrete:
    title:
      en: Partial factor of the concrete
      uk: Коефіцієнт надійності для бетону
      ru: Коэффициент надёжности по бетону
    symbol: γ_c,V
    formula: 1.3
    source: {status: secondary}

provisions:
  tables:
    counterparts:
      rows:
        - [A-I|A240, A240C]
        - [A-III|A400, A400C]
        - [A500|B500B, A500C]
        - [A-V, A800]
        - [A-VI, A1000]
    offered_materials:
      rows:
        - [25, A500C, C25/30]
        - [30, A500C, C30/35]
        - [35, A500C, C32/40]
        - [45, A500C, C40/50]
        - [any, A500C, C50/60]
    dbn_steel: &b500
      rows:
        - [B500, any, 500, 1.20, 300, 190, 0.012]
        # The strength is the 0.1 % proof stress.
        - [A600C, any, 575, 1.20, "-", 190, "-", &proof {document: dstu_156, status: unverified}]
        - [A800, any, 765, 1.20, "-", 190, "-", *proof]
        - [A1000, any, 955, 1.20, "-", 190, "-", *proof]
    foreign_dbn_steel: *b500
  steps:
    a800_strength: {formula: 765 MPa / 1.2}
    w_code_limit:
      when: has_sensitive_steel
      formula: 0.2 mm
      source: product
      note:
        en: High-strength bars are sensitive to corrosion.
        uk: Високоміцна арматура чутлива до корозії.
        ru: Высокопрочная арматура чувствительна к коррозии.
    factored: {formula: given("factor")}
    is_foreign_concrete: {formula: not is_c_class}
    greatest_cube: {formula: 60 MPa, source: {table: "3.1", status: secondary}}
    greatest_strength: {formula: 33 MPa, source: {table: "3.1", status: secondary}}
    f_ct_actual: {formula: f_ctm_en * beyond_en_classes, source: product}
    f_c_table: {table: dbn_concrete.f_cd}
    E_c_table: {table: dbn_concrete.E_cm}
    f_ck: {table: dbn_concrete.f_ck}
    f_cd: {when: not factored, table: dbn_concrete.f_cd}
    f_ct_table: {when: given(f_ctk), formula: f_ctk / 1.5, source: {status: unverified}}
    f_ct_service: {table: dbn_concrete.f_ctm}
    f_ct_service_table: {table: dbn_concrete.f_ctm}
    greatest_concrete_factor: {formula: 1, source: {table: "3.1", status: secondary}}

examples:
  - title: "Read from the table: the strengths of C25/30, and its tensile strength over 1.5"
    source: {table: "3.1", status: derived}
    member: {section: {b: 300 mm, h: 600 mm}, concrete: C25/30, tension: {bars: 4Ø20, steel: A400C, a: 50 mm}}
    expect:
      "f_cd[old]": 17 MPa
      "f_ck[old]": 22 MPa
      "f_ct_service[old]": 2.6 MPa
      "E_c[old]": 32.5 GPa
      "f_ctd[old]": 1.2 MPa
      greatest_concrete_factor: 1
