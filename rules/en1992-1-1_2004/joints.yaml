# Ties cross the joint at right angles. No force presses on it, and the load causes no fatigue.
part: transfer

tables:
  # As corrected in 2008. The first printing had a c of 0.25, 0.35 and 0.45 in the first three rows.
  joint_surfaces:
    title:
      en: Cohesion and friction of a joint
      uk: Коефіцієнти зчеплення й тертя контактного шва
      ru: Коэффициенты сцепления и трения контактного шва
    source: &clause {clause: "6.2.5", status: secondary}
    by: {surface_taken: exact}
    columns: {cohesion: 1, friction: 1}
    rows:
      - [very_smooth, 0.025, 0.5]
      - [smooth, 0.20, 0.6]
      - [rough, 0.40, 0.7]
      - [indented, 0.50, 0.9]

steps:
  joint_cohesion:
    title:
      en: Factor of cohesion
      uk: Коефіцієнт зчеплення
      ru: Коэффициент сцепления
    symbol: c_j
    table: joint_surfaces.cohesion
  joint_friction:
    title:
      en: Factor of friction
      uk: Коефіцієнт тертя
      ru: Коэффициент трения
    symbol: μ_j
    table: joint_surfaces.friction
  joint_stress:
    title:
      en: Shear stress in the joint
      uk: Дотичне напруження в контактному шві
      ru: Касательное напряжение в контактном шве
    symbol: v_Edi
    unit: MPa
    formula: joint_share * V_transfer / (z_transfer * joint_width)
    source: {clause: "6.2.5", formula: "6.24", status: secondary}
  joint_adhesion:
    title:
      en: Resistance by cohesion, in the weaker concrete
      uk: Опір завдяки зчепленню, за слабшим бетоном
      ru: Сопротивление за счёт сцепления, по более слабому бетону
    symbol: v_c
    unit: MPa
    formula: joint_cohesion * least(f_ctd)
    source: &resistance {clause: "6.2.5", formula: "6.25", status: secondary}
  joint_clamping:
    title:
      en: Resistance by the ties
      uk: Опір завдяки поперечній арматурі
      ru: Сопротивление за счёт поперечной арматуры
    symbol: v_s
    unit: MPa
    formula: joint_friction * q_added_stirrups / joint_width
    source: *resistance
  joint_crushing:
    title:
      en: Greatest resistance of any joint
      uk: Найбільший можливий опір контактного шва
      ru: Наибольшее возможное сопротивление контактного шва
    symbol: v_max
    unit: MPa
    formula: 0.5 * least(0.6 * (1 - f_ck / 250 MPa) * f_cd)
    source: {clause: "6.2.5", formula: "6.25", status: unverified}
  joint_resistance:
    title:
      en: Shear resistance of the joint
      uk: Опір контактного шва зсуву
      ru: Сопротивление контактного шва сдвигу
    symbol: v_Rdi
    unit: MPa
    source: *resistance
    cases:
      - {when: joint_ties_may_count, formula: "min(joint_adhesion + joint_clamping, joint_crushing)"}
      - formula: min(joint_adhesion, joint_crushing)

examples:
  - title: "Worked from the clause: a rough joint 200 wide with 2Ø8 at 200 does not carry 100 kN"
    source: *resistance
    class: CC2
    member: &jacket
      section: {b: 200 mm, h: 440 mm}
      concrete: {class: B25, strength: 13.33 MPa, tensile_strength: 1 MPa}
      tension: {bars: 3Ø16, steel: A400, a: 50 mm}
      loads: {moment: 50 kN*m, shear: 100 kN}
      strengthening: &added
        {method: jacket, sides: 60 mm, top: 60 mm, bottom: 80 mm, concrete: B40, bars: 2Ø16, steel: A400, below: 30 mm, load_level: 0,
         surface: rough, stirrups: {bars: 2Ø8, steel: {strength: 435 MPa}, spacing: 200 mm}}
    given: {gamma_n: 1, joint_width: 200 mm, "f_ck[old]": 20 MPa}
    expect: {joint_stress: 1.235 MPa, joint_resistance: 1.165 MPa, joint_crushing: 3.68 MPa, joint_shear.verdict: fail}
  - title: "Published: the test of the same formula in fib's structuralcodes"
    source: {clause: "6.2.5", formula: "6.24", status: secondary}
    member: *jacket
    given: {joint_share: 0.7, V_transfer: 50 kN, z_transfer: 200 mm, joint_width: 50 mm}
    expect: {joint_stress: 3.5 MPa}
  - title: "Read from the clause: a smooth joint with no ties"
    source: *clause
    member: {<<: *jacket, strengthening: {<<: *added, surface: smooth, stirrups: none}}
    expect: {joint_friction: 0.6, joint_resistance: 0.2 MPa}
