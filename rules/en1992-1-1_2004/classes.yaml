# The Eurocode's classes that the DBN does not have.
part: materials

tables:
  en_classes:
    title:
      en: Concrete classes of the Eurocode
      uk: Класи бетону за Єврокодом
      ru: Классы бетона по Еврокоду
    source: &table {table: "3.1", status: secondary}
    vocabulary: concrete
    by: {concrete_class: exact}
    columns:
      cube: MPa
      cube_below: {unit: MPa, source: {document: product}}
    rows:
      - [C30/37, 37, 35]
      - [C55/67, 67, 60]
      - [C60/75, 75, 70]
      - [C70/85, 85, 80]
      - [C80/95, 95, 90]
      - [C90/105, 105, 100]
  en_concrete:
    title:
      en: Strength of concrete by the Eurocode
      uk: Міцність бетону за Єврокодом
      ru: Прочность бетона по Еврокоду
    source: *table
    by: {en_actual_cube: between}
    columns: {f_ck: MPa, f_ctm: MPa}
    rows:
      - [37, 30, 2.9]
      - [60, 50, 4.1]
      - [67, 55, 4.2]
      - [75, 60, 4.4]
      - [85, 70, 4.6]
      - [95, 80, 4.8]
      - [105, 90, 5.0]

steps:
  en_class_cube: {over: concretes, unit: MPa, hidden: true, table: en_classes.cube}
  is_en_class: {over: concretes, unit: condition, hidden: true, formula: given(en_class_cube)}
  en_actual_cube:
    title:
      en: Cube strength by which the Eurocode's table is read
      uk: Кубикова міцність, за якою взято значення Єврокоду
      ru: Кубиковая прочность, по которой взяты значения Еврокода
    over: concretes
    symbol: f_ck,cube
    unit: MPa
    formula: min(actual_cube, 105 MPa)
    source: mechanics
  beyond_en_classes:
    title:
      en: Factor for a strength above C90/105
      uk: Коефіцієнт для міцності понад C90/105
      ru: Коэффициент для прочности выше C90/105
    over: concretes
    symbol: k_B
    source: product
    cases: [{when: actual_cube > en_actual_cube, formula: actual_cube / en_actual_cube}, {formula: 1, omit: true}]
  f_ck_en:
    title:
      en: Characteristic strength by the Eurocode
      uk: Характеристична міцність за Єврокодом
      ru: Характеристическая прочность по Еврокоду
    over: concretes
    symbol: f_ck,EN
    unit: MPa
    table: en_concrete.f_ck
  f_ctm_en:
    title:
      en: Mean tensile strength by the Eurocode
      uk: Середня міцність на розтяг за Єврокодом
      ru: Средняя прочность на растяжение по Еврокоду
    over: concretes
    symbol: f_ctm,EN
    unit: MPa
    table: en_concrete.f_ctm

provisions:
  tables:
    foreign_dbn_steel:
      rows:
        - [B500B, any, 500, 1.15, "-", 200, "-", {document: en1992, annex: C, status: unverified}]

examples:
  - title: Worked for a class. C30/37 resists as C30/35, and keeps its own tensile strength for the minimum
    source: *table
    under: [dbn]
    member: {section: {b: 300 mm, h: 600 mm}, concrete: C30/37, tension: {bars: 4Ø22, steel: A400, a: 50 mm}}
    expect: {"f_cd[old]": 19.5 MPa, least_steel_ratio: 0.26 * 2.9 / 390}
  - title: Worked for a class. B500B, 500/1.15
    source: {annex: C, status: unverified}
    member: {section: {b: 300 mm, h: 600 mm}, concrete: B25, tension: {bars: 4Ø22, steel: B500B, a: 50 mm}}
    expect: {"f_yd[tension]": 434.8 MPa, "E_s[tension]": 200 GPa}
