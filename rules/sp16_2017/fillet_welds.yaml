# Manual welding: βf = 0.7 and βz = 1, with γc = 1.
part: transfer

tables:
  electrodes:
    title:
      en: Design strength of weld metal
      uk: Розрахунковий опір металу шва
      ru: Расчётное сопротивление металла шва
    source: {status: standard}
    by: {electrode: exact}
    columns: {strength: MPa}
    rows: [[E42, 180], [E46, 200], [E50, 215]]

steps:
  weld_metal_strength:
    title:
      en: Design strength of the weld metal
      uk: Розрахунковий опір металу шва
      ru: Расчётное сопротивление металла шва
    symbol: R_wf
    unit: MPa
    table: electrodes.strength
  weld_length_counted:
    title:
      en: Length of a run that counts
      uk: Розрахункова довжина шва
      ru: Расчётная длина шва
    symbol: l_w
    unit: mm
    cases:
      - {when: weld_length - 10 mm > 85 * 0.7 * weld_leg_counted, formula: 85 * 0.7 * weld_leg_counted, source: {status: unverified}}
      - {formula: weld_length - 10 mm, source: &clause {clause: "14.1.16", status: standard}}
  least_weld_length:
    title:
      en: Least length of a run that counts
      uk: Найменша розрахункова довжина шва
      ru: Наименьшая расчётная длина шва
    symbol: l_w,min
    unit: mm
    formula: max(4 * weld_leg_counted, 40 mm)
    source: {status: standard}
  N_weld_metal:
    title:
      en: Resistance of a run by the weld metal
      uk: Несуча здатність шва за металом шва
      ru: Несущая способность шва по металлу шва
    symbol: N_wf
    unit: kN
    formula: 0.7 * weld_leg_counted * weld_length_counted * weld_metal_strength
    source: {clause: "14.1.16", formula: "176", status: standard}
  N_fusion_line:
    title:
      en: Resistance of a run by the fusion line
      uk: Несуча здатність шва за межею сплавлення
      ru: Несущая способность шва по границе сплавления
    symbol: N_wz
    unit: kN
    formula: weld_leg_counted * weld_length_counted * 0.45 * welded_steel_strength
    source: {clause: "14.1.16", formula: "177", status: standard}

examples:
  - title: "Worked from the clause: a run of 179.5 with a leg of 5 develops a Ø20 bar at 340 MPa"
    source: *clause
    member: &beam
      section: {b: 300 mm, h: 600 mm}
      concrete: B25
      tension: {bars: 4Ø20, steel: A400, a: 50 mm}
      strengthening: &bars {method: added_bars, bars: 2Ø20, steel: A400, below: 10 mm, load_level: 0, welds: {length: 179.5 mm, leg: 5 mm, spacing: 500 mm}}
    expect: {N_weld_metal: 106.8 kN, N_connector: 106.8 kN, least_weld_length: 40 mm}
  - title: "Worked from the clause: the fusion line needs only 138.3"
    source: *clause
    member: {<<: *beam, strengthening: {<<: *bars, welds: {length: 138.3 mm, leg: 5 mm, spacing: 500 mm}}}
    expect: {N_fusion_line: 106.8 kN}
  - title: "Worked from the clause: two runs of 95 do as much as one of 180"
    source: *clause
    member: {<<: *beam, strengthening: {<<: *bars, welds: {length: 95 mm, leg: 5 mm, spacing: 500 mm, runs: 2}}}
    expect: {N_connector: 107.1 kN}
  - title: "Worked from the clause as recalled: a long run counts up to 85·βf·kf"
    source: {status: unverified}
    member: {<<: *beam, strengthening: {<<: *bars, welds: {length: 400 mm, leg: 4 mm, spacing: 800 mm, electrode: E50}}}
    expect: {weld_length_counted: 238 mm, N_weld_metal: 143.3 kN}
