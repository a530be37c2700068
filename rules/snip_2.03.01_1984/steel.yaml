tables:
  # Where printings or sources disagree (A-IV in compression, Bp-I), the lower figure stands.
  snip_steel: &steel
    title:
      en: Reinforcement by SNiP
      uk: Арматура за СНиП
      ru: Арматура по СНиП
    source: {status: unverified}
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
      - [A-V, any, 680, 400, "-", 785, 190]
      - [A-VI, any, 815, 400, "-", 980, 190]
      # Drawn with only its elongation controlled, which a survey cannot rule out.
      - [A-IIIв, any, 450, 200, "-", 540, 180]
      - [Bp-I, 3, 375, 375, 270, 410, 170]
      - [Bp-I, 4, 365, 365, 265, 405, 170]
      - [Bp-I, any, 360, 360, 260, 395, 170]
  # The same, for a class of this code under another.
  foreign_snip_steel: {<<: *steel, by: {usual_class: exact, table_diameter: up_to}}
  rib_patterns:
    title:
      en: Steel known only by its ribs
      uk: Арматура, визначена лише за профілем
      ru: Арматура, определённая только по профилю
    source: {clause: "6.21", status: unverified}
    by: {rib_pattern: exact}
    columns:
      R_s: MPa
      R_s_of_class: {unit: MPa, source: {document: sp63, table: "6.14", status: standard}}
    rows:
      - [plain, 155, 210]
      - [screw, 245, "-"]
      - [screw, "-", 270, {document: sp52, status: unverified}]
      - [herringbone, 295, 340]

provisions:
  steps:
    f_yw_class:
      formula: min(0.8 * f_y_along, 300 MPa)
      source: {clause: "6.21", status: unverified}
      note:
        en: No table gives this steel's strength in stirrups.
        uk: Таблиці не дають міцності цієї арматури як поперечної.
        ru: Таблицы не дают сопротивления этой арматуры как поперечной.

examples:
  - title: "Read from the table: A-III of Ø20, and of Ø8 on top and as stirrups"
    source: {table: "19*, 22*", status: unverified}
    under: [snip]
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: B25
      tension: {bars: 4Ø20, steel: A-III, a: 50 mm}
      compression: {bars: 2Ø8, steel: A-III, a: 40 mm}
      stirrups: {bars: 2Ø8, steel: A-III, spacing: 100 mm}
    expect: {"f_yd[tension]": 365 MPa, "f_yk[tension]": 390 MPa, "f_yd[compression]": 355 MPa, "f_yd[stirrups]": 285 MPa}
  - title: "Read from the table: A-III by its own code, under another"
    source: {table: "22*", status: secondary}
    under: [dbn]
    member: {section: {b: 300 mm, h: 600 mm}, concrete: B25, tension: {bars: 4Ø20, steel: A-III, a: 50 mm}}
    expect: {"f_y_foreign[tension]": 365 MPa}
  - title: "Worked from the clause: bars known only by their ribs, and stirrups at 0.8 of plain bars"
    source: {clause: "6.21", status: derived}
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: B25
      tension: {bars: 4Ø20, steel: {pattern: screw}, a: 50 mm}
      stirrups: {bars: 2Ø8, steel: {pattern: plain}, spacing: 150 mm}
    expect: {"f_y_pattern_snip[tension]": 245 MPa, "f_yd[stirrups]": 124 MPa}
