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
