part: supports

steps:
  spread_area:
    title:
      en: Area over which the pressure spreads
      uk: Розрахункова площа зминання
      ru: Расчётная площадь смятия
    symbol: A_max
    unit: mm2
    formula: min(bearing_width + 2 * bearing_length, b) * (bearing_length + 2 * min(bearing_setback, bearing_width))
    source: &local {clause: 8.1.43–8.1.45, status: standard}
  bearing_gain:
    title:
      en: Factor for local compression
      uk: Коефіцієнт місцевого стиску
      ru: Коэффициент местного сжатия
    symbol: φ_b
    source: {<<: *local, formula: "8.82"}
    cases:
      - {when: bearing_setback > 0 mm, formula: "min(max(0.8 * sqrt(spread_area / bearing_area), 1), 2.5)"}
      - {formula: 1, omit: true}
  pressure_factor:
    title:
      en: Factor for uneven pressure under a beam's end
      uk: Коефіцієнт нерівномірного тиску під кінцем балки
      ru: Коэффициент неравномерного давления под концом балки
    symbol: ψ
    formula: 0.75
    source: *local
  mesh_area:
    title:
      en: Area inside the outer bars of a mesh
      uk: Площа в межах крайніх стрижнів сітки
      ru: Площадь в пределах крайних стержней сетки
    symbol: A_ef
    unit: mm2
    formula: mesh_length * mesh_width
    source: mechanics
  mesh_ratio:
    title:
      en: Ratio of the meshes' steel
      uk: Коефіцієнт непрямого армування
      ru: Коэффициент косвенного армирования
    symbol: μ_s,xy
    formula: (mesh_along * mesh_length + mesh_across * mesh_width) / (mesh_area * mesh_step)
    source: {<<: *local, formula: "8.86"}
  mesh_along:
    title:
      en: Area of a mesh's bars along the beam
      uk: Площа стрижнів сітки вздовж балки
      ru: Площадь стержней сетки вдоль балки
    symbol: A_sx
    unit: mm2
    input: bearing_mesh.area_along
  mesh_across:
    title:
      en: Area of a mesh's bars across the beam
      uk: Площа стрижнів сітки впоперек балки
      ru: Площадь стержней сетки поперёк балки
    symbol: A_sy
    unit: mm2
    input: bearing_mesh.area_across
  mesh_length:
    title:
      en: Length of a mesh
      uk: Довжина сітки
      ru: Длина сетки
    symbol: l_x
    unit: mm
    input: bearing_mesh.length
  mesh_width:
    title:
      en: Width of a mesh
      uk: Ширина сітки
      ru: Ширина сетки
    symbol: l_y
    unit: mm
    input: bearing_mesh.width
  mesh_step:
    title:
      en: Spacing of the meshes
      uk: Крок сіток
      ru: Шаг сеток
    symbol: s_xy
    unit: mm
    measured: {worse: higher, tolerance: 5 %, source: product}
    input: bearing_mesh.spacing
  mesh_strength:
    title:
      en: Design strength of the meshes' steel
      uk: Розрахунковий опір арматури сіток
      ru: Расчётное сопротивление арматуры сеток
    symbol: R_s,xy
    unit: MPa
    measured: {worse: lower, tolerance: 5 %, source: product}
    input: bearing_mesh.strength
  bearing_strength:
    title:
      en: Strength in local compression
      uk: Розрахунковий опір зминанню
      ru: Расчётное сопротивление смятию
    symbol: R_b,loc
    unit: MPa
    cases:
      - when: given("bearing_mesh") and mesh_area >= bearing_area
        formula: >-
          bearing_gain * f_cd[old]
          + min(2 * sqrt(min(mesh_area, spread_area) / bearing_area) * mesh_strength * mesh_ratio, bearing_gain * f_cd[old])
        source: {<<: *local, formula: 8.84–8.85, status: unverified}
      - {formula: "bearing_gain * f_cd[old]", source: {<<: *local, formula: "8.81", status: unverified}}
  N_bearing:
    title:
      en: Resistance of the bearing
      uk: Несуча здатність на зминання
      ru: Несущая способность на смятие
    symbol: N_loc
    unit: kN
    formula: pressure_factor * bearing_strength * bearing_area
    source: {<<: *local, formula: "8.80", status: unverified}

citations:
  bearing: *local

examples:
  - title: "Worked from the clause: a beam's end, 0.75·0.9·14.5·300·250"
    source: {<<: *local, status: derived}
    member: {section: {b: 300 mm, h: 600 mm}, concrete: B25, tension: {bars: 4Ø20, steel: A400, a: 50 mm}, bearing: 250 mm}
    expect: {N_bearing: 734.1 kN}
  - title: The guide to SP 52-101, p. 128, in ARBAT test 8. The area of the meshes is inferred
    source: {<<: *local, status: secondary}
    member:
      section: {b: 800 mm, h: 800 mm}
      concrete: {class: B10, factor: 1}
      tension: {bars: 4Ø20, steel: A400, a: 50 mm}
      bearing: 200 mm
      bearing_width: 300 mm
      bearing_setback: 200 mm
      bearing_mesh: {along: 8Ø4, across: 7Ø4, length: 600 mm, width: 700 mm, spacing: 100 mm, strength: 415 MPa}
    given: {pressure_factor: 1}
    expect: {N_bearing: 1147.2 kN}
