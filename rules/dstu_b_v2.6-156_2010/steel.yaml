tables:
  dbn_steel: &steel
    title:
      en: Reinforcement by DBN
      uk: Арматура за ДБН
      ru: Арматура по ДБН
    source: {status: secondary}
    vocabulary: steel
    by: {listed_class: exact, table_diameter: up_to}
    columns:
      f_yk: MPa
      gamma_s: 1
      f_ywd: {unit: MPa, source: {status: unverified}}
      E_s: GPa
      eps_ud: 1
    rows:
      - [A240C, any, 240, 1.05, 170, 210, 0.025]
      - [A300C, any, 300, 1.10, "-", 210, "-", {document: thesis, clause: "3.2"}]
      - [A400C, any, 400, 1.10, 285, 210, 0.025]
      - [A500C, 22, 500, 1.15, 300, 210, 0.020]
      - [A500C, any, 500, 1.20, 300, 210, 0.020]
    former_code_column: 2
  # The same, for a class of this code under another.
  foreign_dbn_steel: {<<: *steel, by: {usual_class: exact, table_diameter: up_to}}
