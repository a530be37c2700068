part: materials

tables:
  b_classes:
    title:
      en: Concrete classes B
      uk: Класи бетону B
      ru: Классы бетона B
    source: {table: "6.8", status: standard}
    vocabulary: concrete
    by: {concrete_class: exact}
    columns: {cube: MPa}
    rows:
      - [B3.5, 3.5]
      - [B5, 5]
      - [B7.5, 7.5]
      - [B10, 10]
      - [B12.5, 12.5]
      - [B15, 15]
      - [B17.5, 17.5 derived]
      - [B20, 20]
      - [B22.5, 22.5 derived]
      - [B25, 25]
      - [B27.5, 27.5 derived]
      - [B30, 30]
      - [B35, 35]
      - [B40, 40]
      - [B45, 45]
      - [B50, 50]
      - [B55, 55]
      - [B60, 60]
      - [B70, 70]
      - [B80, 80]
      - [B90, 90]
      - [B100, 100]
  sp63_concrete: &concrete
    title:
      en: Heavy concrete of classes B
      uk: Важкий бетон класів В
      ru: Тяжёлый бетон классов В
    source: {status: standard}
    by: {cube_class: between}
    columns:
      R_b: {unit: MPa, source: {table: "6.8"}}
      R_bt: {unit: MPa, source: {table: "6.8"}}
      R_b_ser: {unit: MPa, source: {table: "6.7"}}
      R_bt_ser: {unit: MPa, source: {table: "6.7"}}
      E_b: {unit: GPa, source: {table: "6.11"}}
    rows:
      - [3.5, 2.1, 0.26, 2.7, 0.39, 9.5]
      - [5, 2.8, 0.37, 3.5, 0.55, 13.0]
      - [7.5, 4.5, 0.48, 5.5, 0.70, 16.0]
      - [10, 6.0, 0.56, 7.5, 0.85, 19.0]
      - [12.5, 7.5, 0.66, 9.5, 1.00, 21.5]
      - [15, 8.5, 0.75, 11.0, 1.10, 24.0]
      - [20, 11.5, 0.90, 15.0, 1.35, 27.5]
      - [25, 14.5, 1.05, 18.5, 1.55, 30.0]
      - [30, 17.0, 1.15, 22.0, 1.75, 32.5]
      - [35, 19.5, 1.30, 25.5, 1.95, 34.5]
      - [40, 22.0, 1.40, 29.0, 2.10, 36.0]
      - [45, 25.0, 1.50, 32.0, 2.25, 37.0]
      - [50, 27.5, 1.60, 36.0, 2.45, 38.0]
      - [55, 30.0, 1.70, 39.5, 2.60, 39.0]
      - [60, 33.0, 1.80, 43.0, 2.75, 39.5]
      - [70, 37.0, 1.90, 50.0, 3.00, 41.0]
      - [80, 41.0, 2.10, 57.0, 3.30, 42.0]
      - [90, 44.0, 2.15, 64.0, 3.60, 42.5]
      - [100, 47.5, 2.20, 71.0, 3.80, 43.0]
  # The same, for the minimums of a concrete that is counted as a lower class.
  sp63_actual_concrete: {<<: *concrete, by: {sp63_actual_cube: between}}
  # The column R_b above, read backwards.
  class_by_strength:
    title:
      en: Class of concrete by its design strength
      uk: Клас бетону за розрахунковою міцністю
      ru: Класс бетона по расчётному сопротивлению
    source: {table: "6.8", status: derived}
    by: {stated_concrete_strength: between}
    columns: {cube: MPa}
    rows:
      - [2.1, 3.5]
      - [2.8, 5]
      - [4.5, 7.5]
      - [6, 10]
      - [7.5, 12.5]
      - [8.5, 15]
      - [11.5, 20]
      - [14.5, 25]
      - [17, 30]
      - [19.5, 35]
      - [22, 40]
      - [25, 45]
      - [27.5, 50]
      - [30, 55]
      - [33, 60]
      - [37, 70]
      - [41, 80]
      - [44, 90]
      - [47.5, 100]

steps:
  cube_by_strength: {over: concretes, unit: MPa, hidden: true, table: class_by_strength.cube}
  sp63_actual_cube: {over: concretes, unit: MPa, hidden: true, formula: "min(actual_cube, 100 MPa)"}

examples:
  - title: "Read from the table: a stated Rb of 14.5 MPa is that of B25"
    source: {table: "6.8", status: standard}
    member: {section: {b: 300 mm, h: 600 mm}, concrete: {strength: 14.5 MPa}, tension: {bars: 4Ø20, steel: A400, a: 50 mm}}
    expect: {"cube_class[old]": 25 MPa}
