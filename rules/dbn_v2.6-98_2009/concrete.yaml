part: materials

tables:
  dbn_classes:
    title:
      en: Concrete classes C
      uk: Класи бетону C
      ru: Классы бетона C
    source: {table: "3.1", status: secondary}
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
    title:
      en: Strength and stiffness of concrete
      uk: Міцність і жорсткість бетону
      ru: Прочность и жёсткость бетона
    source: {table: "3.1", status: secondary}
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
    title:
      en: Limiting strains of concrete
      uk: Граничні деформації бетону
      ru: Предельные деформации бетона
    source: {table: "3.1", status: secondary}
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

steps:
  c_class_cube: {over: concretes, unit: MPa, hidden: true, table: dbn_classes.cube}
  is_c_class: {over: concretes, unit: condition, hidden: true, formula: given(c_class_cube)}
  f_ctk:
    title:
      en: Characteristic tensile strength of the concrete
      uk: Характеристична міцність бетону на розтяг
      ru: Нормативное сопротивление бетона растяжению
    over: concretes
    symbol: f_ctk,0.05
    unit: MPa
    table: dbn_concrete.f_ctk
  # The weaker a concrete, the more it can strain, so the table's first row is safe below it.
  strain_class:
    title:
      en: Cube strength
      uk: Кубикова міцність
      ru: Кубиковая прочность
    over: concretes
    symbol: B
    unit: MPa
    hidden: true
    formula: max(cube_class, 10 MPa)
  eps_cu3:
    title:
      en: Ultimate strain of the concrete
      uk: Гранична деформація стиску бетону
      ru: Предельная деформация сжатия бетона
    over: concretes
    symbol: ε_cu3
    unit: ‰
    table: dbn_strains.eps_cu3
  eps_c3:
    title:
      en: Strain at which the concrete reaches its strength
      uk: Деформація, за якої бетон досягає міцності
      ru: Деформация, при которой бетон достигает прочности
    part: nonlinear
    over: concretes
    symbol: ε_c3
    unit: ‰
    table: dbn_strains.eps_c3
  eps_c1:
    title:
      en: Strain at the peak of the concrete's curve
      uk: Деформація у вершині діаграми бетону
      ru: Деформация в вершине диаграммы бетона
    part: nonlinear
    over: concretes
    symbol: ε_c1
    unit: ‰
    table: dbn_strains.eps_c1
  eps_cu1:
    title:
      en: Ultimate strain on the concrete's curve
      uk: Гранична деформація на діаграмі бетону
      ru: Предельная деформация на диаграмме бетона
    part: nonlinear
    over: concretes
    symbol: ε_cu1
    unit: ‰
    table: dbn_strains.eps_cu1
  E_curve:
    title:
      en: Design modulus of the concrete's class
      uk: Розрахунковий модуль пружності для класу бетону
      ru: Расчётный модуль упругости для класса бетона
    part: nonlinear
    over: concretes
    symbol: E_cd
    unit: GPa
    table: dbn_concrete.E_cd
  k_curve:
    title:
      en: Shape factor of the concrete's curve
      uk: Коефіцієнт форми діаграми бетону
      ru: Коэффициент формы диаграммы бетона
    part: nonlinear
    over: concretes
    symbol: k
    formula: 1.05 * E_curve * eps_c1 / f_thesis
    source: {formula: "3.4", status: secondary}

examples:
  - title: "Read from the table: the strains of C25/30, and k of formula (3.4) worked from them"
    source: {table: "3.1", formula: "3.4", status: derived}
    under: [dbn]
    member: {section: {b: 300 mm, h: 600 mm}, concrete: C25/30, tension: {bars: 4Ø20, steel: A400C, a: 50 mm}}
    expect: {"f_ctk[old]": 1.8 MPa, "eps_c1[old]": 1.69 ‰, "eps_cu1[old]": 3.28 ‰, "eps_c3[old]": 0.68 ‰, "eps_cu3[old]": 3 ‰, "k_curve[old]": 2.61}
