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
  steps:
    is_foreign_concrete: {formula: is_c_class}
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
