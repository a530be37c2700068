# One humidity serves every figure that the codes tabulate by it. A stated creep coefficient stands for it, or else the exposure.
part: service

functions:
  long_term_strain: {of: [humidity], formula: 'if(humidity == "dry", 0.0034, if(humidity == "moist", 0.0024, 0.0028))'}

tables:
  creep_of_concrete:
    title:
      en: Creep coefficient by the air's humidity
      uk: Коефіцієнт повзучості залежно від вологості повітря
      ru: Коэффициент ползучести в зависимости от влажности воздуха
    source: {table: "6.12", status: standard}
    by: {old_cube_class: between}
    columns: {moist: 1, usual: 1, dry: 1}
    rows:
      - [10, 2.8, 3.9, 5.6]
      - [15, 2.4, 3.4, 4.8]
      - [20, 2.0, 2.8, 4.0]
      - [25, 1.8, 2.5, 3.6]
      - [30, 1.6, 2.3, 3.2]
      - [35, 1.5, 2.1, 3.0]
      - [40, 1.4, 1.9, 2.8]
      - [45, 1.3, 1.8, 2.6]
      - [50, 1.2, 1.6, 2.4]
      - [55, 1.1, 1.5, 2.2]
      - [60, 1.0, 1.4, 2.0]
      - [100, 1.0, 1.4, 2.0]

steps:
  old_cube_class:
    title:
      en: Cube strength
      uk: Кубикова міцність
      ru: Кубиковая прочность
    symbol: B
    unit: MPa
    formula: cube_class[old]
    source: mechanics
  creep_in_moist_air: {hidden: true, table: creep_of_concrete.moist}
  creep_in_usual_air: {hidden: true, table: creep_of_concrete.usual}
  room_is_dry: {unit: condition, hidden: true, formula: given(exposure_class) and exposure_class == "X0"}
  least_creep: {hidden: true, cases: [{when: room_is_dry, table: creep_of_concrete.dry}, {table: creep_of_concrete.moist}]}
  creep:
    title:
      en: Creep coefficient
      uk: Коефіцієнт повзучості
      ru: Коэффициент ползучести
    symbol: φ
    cases:
      - input: concrete.creep
      - when: room_is_dry
        table: creep_of_concrete.dry
        note:
          en: For a dry room, with a relative humidity below 40 %.
          uk: Для сухого приміщення з відносною вологістю нижче 40 %.
          ru: Для сухого помещения с относительной влажностью ниже 40 %.
      - table: creep_of_concrete.usual
        default: true
        note:
          en: For a relative humidity of 40–75 %.
          uk: За відносної вологості повітря 40–75 %.
          ru: При относительной влажности воздуха 40–75 %.
  air_is_dry: {unit: condition, hidden: true, formula: not given(creep_in_usual_air) or creep > creep_in_usual_air}
  air_is_moist: {unit: condition, hidden: true, formula: creep <= creep_in_moist_air}
  air:
    title:
      en: Relative humidity of the air
      uk: Відносна вологість повітря
      ru: Относительная влажность воздуха
    unit: text
    source: product
    cases:
      - {when: not given("concrete.creep") and room_is_dry, formula: '"dry"'}
      - {when: not given("concrete.creep"), formula: '"usual"', default: true}
      - when: air_is_dry
        formula: '"dry"'
        note: &matched
          en: The band that matches the stated creep coefficient, {creep}.
          uk: Діапазон вологості, що відповідає заданому коефіцієнту повзучості {creep}.
          ru: Диапазон влажности, соответствующий заданному коэффициенту ползучести {creep}.
      - {when: air_is_moist, formula: '"moist"', note: *matched}
      - {formula: '"usual"', note: *matched}
    words:
      dry:
        en: below 40 %
        uk: нижче 40 %
        ru: ниже 40 %
      usual: 40–75 %
      moist:
        en: above 75 %
        uk: понад 75 %
        ru: выше 75 %
  eps_reduced:
    title:
      en: Strain that sets the reduced modulus
      uk: Деформація для зведеного модуля бетону
      ru: Деформация для приведённого модуля бетона
    over: states
    symbol: ε_b1,red
    unit: ‰
    cases:
      - {when: state != "long", formula: 0.0015, source: {clause: "8.2.16", status: standard}}
      - when: old_cube_class > 60 MPa
        formula: long_term_strain(air) * (270 MPa - old_cube_class) / 210 MPa
        source: {table: "6.10", status: standard}
      - formula: long_term_strain(air)
        source: {table: "6.10", status: standard}
  E_reduced:
    title:
      en: Reduced modulus of the compressed concrete
      uk: Зведений модуль деформації стиснутого бетону
      ru: Приведённый модуль деформации сжатого бетона
    over: states
    symbol: E_b,red
    unit: GPa
    formula: f_ck[old] / eps_reduced
    source: {clause: "8.2.16, 8.2.27", status: standard}

examples:
  - title: "Read from the table: B25 at 40–75 % humidity"
    source: {table: "6.10, 6.12", status: unverified}
    member: {section: {b: 300 mm, h: 600 mm}, concrete: B25, tension: {bars: 4Ø20, steel: A400, a: 50 mm}}
    expect: {creep: 2.5, "E_reduced[long]": 6.607 GPa, "E_reduced[brief]": 12.33 GPa}
  - title: "Read from the table: B25 below 40 % humidity"
    source: {table: "6.10, 6.12", status: derived}
    member: {section: {b: 300 mm, h: 600 mm}, concrete: B25, tension: {bars: 4Ø20, steel: A400, a: 50 mm}, exposure: X0}
    expect: {creep: 3.6, "eps_reduced[long]": 3.4 ‰}
