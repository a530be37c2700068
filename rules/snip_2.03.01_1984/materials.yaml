tables:
  snip_concrete:
    title: Heavy concrete by SNiP, cured naturally | Важкий бетон природного тверднення за СНиП | Тяжёлый бетон естественного твердения по СНиП
    source: {document: snip, status: unverified}
    by: {cube_class: between}
    columns:
      R_b: {unit: MPa, source: {table: "13"}}
      R_bt: {unit: MPa, source: {table: "13"}}
      R_b_ser: {unit: MPa, source: {table: "12"}}
      R_bt_ser: {unit: MPa, source: {table: "12"}}
      E_b: {unit: GPa, source: {table: "18"}}
    rows:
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

  # Where printings or sources disagree (A-IV in compression, Bp-I), the lower figure stands.
  snip_steel: &steel
    title: Reinforcement by SNiP | Арматура за СНиП | Арматура по СНиП
    source: {document: snip, status: unverified}
    vocabulary: steel
    by: {listed_class: exact, table_diameter: up_to}
    columns:
      R_s: {unit: MPa, source: {table: "22*, 23"}}
      R_sc: {unit: MPa, source: {table: "22*, 23"}}
      R_sw: {unit: MPa, source: {table: "22*, 23"}}
      R_s_ser: {unit: MPa, source: {table: "19*, 20"}}
      E_s: {unit: GPa, source: {table: "29*"}}
    rows:
      - [A-I, any, 225 secondary, 225 secondary, 175 secondary, 235, 210 secondary]
      - [A-II, any, 280 secondary, 280 secondary, 225 secondary, 295, 210 secondary]
      - [A-III, 8, 355, 355, 285, 390, 200 secondary]
      - [A-III, any, 365 secondary, 365 secondary, 290 secondary, 390, 200 secondary]
      - [A-IV, any, 510 secondary, 350, 290, 590, 190 secondary]
      - [Bp-I, 3, 375, 375, 270, 410, 170]
      - [Bp-I, 4, 365, 365, 265, 405, 170]
      - [Bp-I, any, 360, 360, 260, 395, 170]
  # The same, for a class of this code under another.
  foreign_snip_steel: {<<: *steel, by: {usual_class: exact, table_diameter: up_to}}

  # The least of the trade's equivalence, the guide's usage, and 80 % of the grade's cube strength.
  grades:
    title: Old grades of concrete | Марки бетону за старими нормами | Марки бетона по старым нормам
    source: {document: snip, clause: "6.14", status: unverified}
    vocabulary: concrete
    by: {concrete_class: exact}
    columns: {cube: MPa}
    rows:
      - [M100, 7.5 secondary]
      - [M150, 11.8]
      - [M200, 15, {document: damage_guide, status: standard}]
      - [M250, 19.6]
      - [M300, 20, {document: damage_guide, status: standard}]
      - [M350, 25 secondary]
      - [M400, 30, {document: damage_guide, status: standard}]
      - [M500, 39.2]

  rib_patterns:
    title: Steel known only by its ribs | Арматура, визначена лише за профілем | Арматура, определённая только по профилю
    source: {document: snip, clause: "6.21", status: unverified}
    by: {rib_pattern: exact}
    columns:
      R_s: MPa
      R_s_of_class: {unit: MPa, source: {document: sp63, table: "6.14", status: standard}}
    rows:
      - [plain, 155, 210]
      - [screw, 245, "-"]
      - [screw, "-", 270, {document: sp52, status: unverified}]
      - [herringbone, 295, 340]
