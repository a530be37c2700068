part: materials

tables:
  snip_concrete:
    title:
      en: Heavy concrete by SNiP, cured naturally
      uk: Важкий бетон природного тверднення за СНиП
      ru: Тяжёлый бетон естественного твердения по СНиП
    source: {status: unverified}
    by: {cube_class: between}
    columns:
      R_b: {unit: MPa, source: {table: "13"}}
      R_bt: {unit: MPa, source: {table: "13"}}
      R_b_ser: {unit: MPa, source: {table: "12"}}
      R_bt_ser: {unit: MPa, source: {table: "12"}}
      E_b: {unit: GPa, source: {table: "18"}}
    rows:
      - [3.5, 2.1, 0.26, 2.7, 0.39, 9.5]
      - [5, 2.8, 0.37, 3.5, 0.55, 13.0]
      - [7.5, 4.5, 0.48, 5.5, 0.70, 16.0]
      - [10, 6.0, 0.57, 7.5, 0.85, 18.0]
      - [12.5, 7.5 secondary, 0.66 secondary, 9.5, 1.00, 21.0 secondary]
      - [15, 8.5 secondary, 0.75 secondary, 11.0, 1.15, 23.0 secondary]
      - [20, 11.5 secondary, 0.90 secondary, 15.0, 1.40, 27.0 secondary]
      - [25, 14.5 secondary, 1.05 secondary, 18.5, 1.60, 30.0 secondary]
      - [30, 17.0 secondary, 1.20 secondary, 22.0, 1.80, 32.5 secondary]
      - [35, 19.5 secondary, 1.30 secondary, 25.5, 1.95, 34.5 secondary]
      - [40, 22.0 secondary, 1.40 secondary, 29.0, 2.10, 36.0 secondary]
      - [45, 25.0 secondary, 1.45 secondary, 32.0, 2.20, 37.5 secondary]
      - [50, 27.5, 1.55, 36.0, 2.30, 39.0]
      - [55, 30.0, 1.60, 39.5, 2.40, 39.5]
      - [60, 33.0, 1.65, 43.0, 2.50, 40.0]
  # The least of the trade's equivalence, the guide's usage, and 80 % of the grade's cube strength.
  grades:
    title:
      en: Old grades of concrete
      uk: Марки бетону за старими нормами
      ru: Марки бетона по старым нормам
    source: {clause: "6.14", status: unverified}
    vocabulary: concrete
    by: {concrete_class: exact}
    columns: {cube: MPa}
    rows:
      - [M50, 3.5]
      - [M75, 5]
      - [M90, 7.1]
      - [M100, 7.5 secondary]
      - [M110, 8.6]
      - [M140, 11.0]
      - [M150, 11.8]
      - [M170, 13.3]
      - [M200, 15, {document: damage_guide, status: standard}]
      - [M250, 19.6]
      - [M300, 20, {document: damage_guide, status: standard}]
      - [M350, 25 secondary]
      - [M400, 30, {document: damage_guide, status: standard}]
      - [M450, 35]
      - [M500, 39.2]
      - [M550, 40]
      - [M600, 45]
      - [M700, 50]
      - [M800, 60]

steps:
  grade_cube: {over: concretes, unit: MPa, hidden: true, table: grades.cube}

examples:
  - title: Worked for a class. M140, from 0.8·140 kgf/cm²
    source: {clause: "6.14", status: unverified}
    member: {section: {b: 300 mm, h: 600 mm}, concrete: M140, tension: {bars: 4Ø22, steel: A400, a: 50 mm}}
    expect: {"cube_class[old]": 10.98 MPa}
  - title: An old grade takes the lowest of the classes that the sources give
    source: {document: damage_guide, status: standard}
    under: [snip, gost]
    member: {section: {b: 200 mm, h: 400 mm}, concrete: M300, tension: {bars: 2Ø16, steel: A-III, a: 40 mm}}
    expect: {"cube_class[old]": 20 MPa, "f_cd[old]": 0.9 * 11.5 MPa}
