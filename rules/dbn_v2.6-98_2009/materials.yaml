tables:
  dbn_classes:
    title: Concrete classes C | Класи бетону C | Классы бетона C
    source: {document: dbn_98, table: "3.1", status: secondary}
    vocabulary: concrete
    by: {concrete_class: exact}
    columns: {cube: MPa}
    rows:
      - [C8/10, 10]
      - [C12/15, 15]
      - [C16/20, 20]
      - [C20/25, 25]
      - [C25/30, 30]
      - [C30/35, 35]
      - [C32/40, 40]
      - [C35/45, 45]
      - [C40/50, 50]
      - [C45/55, 55]
      - [C50/60, 60]

  dbn_concrete:
    title: Strength and stiffness of concrete | Міцність і жорсткість бетону | Прочность и жёсткость бетона
    source: {document: dbn_98, table: "3.1", status: secondary}
    by: {cube_class: between}
    columns: {f_ck: MPa, f_cd: MPa, f_ctm: MPa, f_ctk: MPa, E_cm: GPa, E_cd: GPa}
    rows:
      - [10, 7.5, 6.0, 1.2, 0.8, 18, 12.6]
      - [15, 11, 8.5, 1.6, 1.1, 23, 16.3]
      - [20, 15, 11.5, 1.9, 1.3, 27, 20]
      - [25, 18.5, 14.5, 2.2, 1.5, 30, 23]
      - [30, 22, 17, 2.6, 1.8, 32.5, 25]
      - [35, 25.5, 19.5, 2.8, 2.0, 34.5, 27]
      - [40, 29, 22, 3.0, 2.1, 36, 28.5]
      - [45, 32, 25, 3.2, 2.2, 37.5, 30.5]
      - [50, 36, 27.5, 3.5, 2.5, 39, 32]
      - [55, 39.5, 30, 3.8, 2.7, 39.5, 33]
      - [60, 43, 33, 4.1, 3.0, 40, 34]

  dbn_strains:
    title: Limiting strains of concrete | Граничні деформації бетону | Предельные деформации бетона
    source: {document: dbn_98, table: "3.1", status: secondary}
    by: {strain_class: between}
    columns:
      eps_c1: ‰
      eps_cu1: ‰
      eps_c3: {unit: ‰, source: {status: unverified}}
      eps_cu3: {unit: ‰, source: {status: unverified}}
    rows:
      - [10, 1.56, 3.75, 0.48, 3.38]
      - [15, 1.58, 3.70, 0.52, 3.33]
      - [20, 1.62, 3.59, 0.58, 3.23]
      - [25, 1.65, 3.44, 0.63, 3.10]
      - [30, 1.69, 3.28, 0.68, 3.00 secondary]
      - [35, 1.72, 3.10, 0.72, 2.80 secondary]
      - [40, 1.76, 2.93, 0.77, 2.64]
      - [45, 1.80, 2.72, 0.83, 2.45]
      - [50, 1.84, 2.57, 0.86, 2.31 secondary]
      - [55, 1.87, 2.43, 0.91, 2.19 secondary]
      - [60, 1.91, 2.29, 0.97, 2.06]

  dbn_steel: &steel
    title: Reinforcement by DBN | Арматура за ДБН | Арматура по ДБН
    source: {document: dstu_156, status: secondary}
    vocabulary: steel
    by: {listed_class: exact, code: exact, table_diameter: up_to}
    columns:
      f_yk: MPa
      gamma_s: 1
      f_ywd: {unit: MPa, source: {status: unverified}}
      E_s: GPa
      eps_ud: 1
    rows:
      - [A240C, any, any, 240, 1.05, 170, 210, 0.025]
      - [A300C, any, any, 300, 1.10, "-", 210, "-", {document: thesis, clause: "3.2"}]
      - [A400C, any, any, 400, 1.10, 285, 210, 0.025]
      - [A500C, any, 22, 500, 1.15, 300, 210, 0.020]
      - [A500C, any, any, 500, 1.20, 300, 210, 0.020]
      - [B500, dbn, any, 500, 1.20, 300, 190, 0.012]
      - [Bp-I, dbn|gost, any, 395, 1.10, "-", 170, "-", {document: thesis, clause: "3.2"}]
  # The same, for a class of this code under another.
  foreign_dbn_steel: {<<: *steel, by: {usual_class: exact, code: exact, table_diameter: up_to}}
