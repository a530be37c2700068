# A beam's checks know one moment and one shear. A force table has four more forces, and only some of the sections.
# No norm in force says what may be neglected, so every limit here is this program's choice. Within the limits, a pass
# must still survive an estimate of what the forces take from the resistance.
part: loads

steps:
  has_table: {unit: condition, hidden: true, formula: given("tabled")}
  N_compressing:
    title:
      en: Axial compression
      uk: Поздовжня стискальна сила
      ru: Продольная сжимающая сила
    symbol: N_c
    unit: kN
    input: tabled.compression
  N_stretching:
    title:
      en: Axial tension
      uk: Поздовжня розтягувальна сила
      ru: Продольная растягивающая сила
    symbol: N_t
    unit: kN
    input: tabled.tension
  T_twisting:
    title:
      en: Torsional moment
      uk: Крутний момент
      ru: Крутящий момент
    symbol: T_Ed
    unit: kN*m
    input: tabled.torsion
  M_lateral:
    title:
      en: Lateral moment
      uk: Момент із площини згину
      ru: Момент из плоскости изгиба
    symbol: M_z
    unit: kN*m
    input: tabled.lateral_moment
  V_lateral:
    title:
      en: Lateral shear
      uk: Поперечна сила з площини згину
      ru: Поперечная сила из плоскости изгиба
    symbol: V_y
    unit: kN
    input: tabled.lateral_shear
  N_compressing_limit:
    title:
      en: Compression that may be neglected
      uk: Стиск, яким можна знехтувати
      ru: Сжатие, которым можно пренебречь
    symbol: N_c,lim
    unit: kN
    formula: 0.1 * f_cd[old] * b * h
    source: product
  N_stretching_limit:
    title:
      en: Tension that may be neglected
      uk: Розтяг, яким можна знехтувати
      ru: Растяжение, которым можно пренебречь
    symbol: N_t,lim
    unit: kN
    formula: 0.25 * f_ctd[old] * b * h
    source: product
  # A quarter of the torque that cracks a tube whose wall is as thick as the area over the perimeter.
  T_twisting_limit:
    title:
      en: Torsion that may be neglected
      uk: Кручення, яким можна знехтувати
      ru: Кручение, которым можно пренебречь
    symbol: T_lim
    unit: kN*m
    formula: 0.25 * f_ctd[old] * (b * h) ** 2 / (2 * (b + h))
    source: product
  # Half of the moment that cracks the plain section sideways.
  M_lateral_limit:
    title:
      en: Lateral moment that may be neglected
      uk: Момент із площини, яким можна знехтувати
      ru: Момент из плоскости, которым можно пренебречь
    symbol: M_z,lim
    unit: kN*m
    formula: 0.5 * f_ctd[old] * h * b ** 2 / 6
    source: product
  V_lateral_limit:
    title:
      en: Lateral shear that may be neglected
      uk: Сила з площини, якою можна знехтувати
      ru: Сила из плоскости, которой можно пренебречь
    symbol: V_y,lim
    unit: kN
    formula: 0.1 * f_ctd[old] * b * h
    source: product
  has_compression: &test {unit: condition, hidden: true, formula: has_table and N_compressing > 0 kN}
  has_stretching: {<<: *test, formula: has_table and N_stretching > 0 kN}
  has_torsion: {<<: *test, formula: "has_table and T_twisting > 0 [kN*m]"}
  has_lateral_moment: {<<: *test, formula: "has_table and M_lateral > 0 [kN*m]"}
  has_lateral_shear: {<<: *test, formula: has_table and V_lateral > 0 kN}
  compression_matters: {<<: *test, formula: has_compression and gamma_n * N_compressing > N_compressing_limit}
  stretching_matters: {<<: *test, formula: has_stretching and gamma_n * N_stretching > N_stretching_limit}
  torsion_matters: {<<: *test, formula: has_torsion and gamma_n * T_twisting > T_twisting_limit}
  lateral_moment_matters: {<<: *test, formula: has_lateral_moment and gamma_n * M_lateral > M_lateral_limit}
  lateral_shear_matters: {<<: *test, formula: has_lateral_shear and gamma_n * V_lateral > V_lateral_limit}
  other_forces_matter:
    <<: *test
    formula: compression_matters or stretching_matters or torsion_matters or lateral_moment_matters or lateral_shear_matters
  # Compression helps while the bars still yield. Past that, its moment about them is added.
  compression_may_crush: {<<: *test, formula: "has_compression and x[force] + gamma_n * N_compressing / (f_cd[old] * b) > xi_R * d"}
  N_crushing:
    title:
      en: Compression that burdens the compressed zone
      uk: Стиск, що довантажує стиснуту зону
      ru: Сжатие, догружающее сжатую зону
    symbol: N_c
    unit: kN
    source: product
    cases: [{when: compression_may_crush, formula: N_compressing}, {formula: 0, omit: true}]
  # Torsion stretches each face's bars with half of T·u/(2·A), as a truss at 45° does.
  M_with_others:
    title:
      en: Design moment with an allowance for the other forces
      uk: Розрахунковий момент із запасом на інші зусилля
      ru: Расчётный момент с запасом на прочие усилия
    symbol: M_Ed,all
    unit: kN*m
    formula: M_Ed + (N_stretching + N_crushing) * h / 2 + M_lateral * h / b + T_twisting * (b + h) / (2 * b)
    source: product
  V_with_others:
    title:
      en: Design shear with an allowance for the other forces
      uk: Поперечна сила із запасом на інші зусилля
      ru: Поперечная сила с запасом на прочие усилия
    symbol: V_Ed,all
    unit: kN
    formula: (V_Ed + 1.5 * T_twisting / b) * (1 + N_stretching / (f_ctd[old] * b * h))
    source: product
  others_lower_bending: {<<: *test, formula: has_table and not other_forces_matter and M_with_others > M_Ed}
  others_lower_shear: {<<: *test, formula: (has_stretching or has_torsion) and not other_forces_matter}
  stretching_opens_cracks:
    <<: *test
    formula: >-
      has_stretching and has_service_loads and given(w_long) and w_long > 0 mm
      and max(w_long / w_limit, if(width_has_short_term, w_short / w_short_limit, 0)) * (M_Ed + N_stretching * h / 2) > M_Ed
  # In the search for the greatest load these grow in step with the moment, as the shear does.
  table_can_grow: {<<: *test, formula: has_table and load_can_grow}
  trial_N_compressing: {unit: kN, hidden: true, cases: [{when: table_can_grow, formula: trial_growth * N_compressing}]}
  trial_N_stretching: {unit: kN, hidden: true, cases: [{when: table_can_grow, formula: trial_growth * N_stretching}]}
  trial_T_twisting: {unit: kN*m, hidden: true, cases: [{when: table_can_grow, formula: trial_growth * T_twisting}]}
  trial_M_lateral: {unit: kN*m, hidden: true, cases: [{when: table_can_grow, formula: trial_growth * M_lateral}]}
  trial_V_lateral: {unit: kN, hidden: true, cases: [{when: table_can_grow, formula: trial_growth * V_lateral}]}

  V_of_table: {unit: kN, hidden: true, input: tabled.member_shear}
  M_hogging_of_table: {unit: kN*m, hidden: true, input: tabled.hogging_moment}
  V_at_peak: {unit: kN, hidden: true, input: tabled.shear_at_peak}
  V_at_bare_ends: {unit: kN, hidden: true, input: tabled.shear_at_bare_ends}
  peak_is_missing: {<<: *test, formula: given(V_at_bare_ends) and V_at_bare_ends > V_of_table / 3}
  # A uniform load leaves at most a third of the end shear at the best of three stations. More means a point load there.
  peak_is_between: {<<: *test, formula: given(V_at_peak) and V_at_peak > 0 kN and V_at_peak <= 0.34 * V_of_table}
  # The vertex of the parabola of a uniform load, on which the moment falls with the square of the shear.
  M_between_stations:
    unit: kN*m
    hidden: true
    formula: M_Ed + (M_Ed + M_hogging_of_table) * V_at_peak ** 2 / (V_of_table ** 2 - V_at_peak ** 2)
  # The bottom stays in tension up to the point of contraflexure, where a table seldom has a station.
  has_contraflexure: {<<: *test, formula: "given(V_at_peak) and M_hogging_of_table > 0 [kN*m]"}
  V_at_contraflexure: {unit: kN, hidden: true, formula: V_of_table * sqrt(M_Ed / (M_Ed + M_hogging_of_table))}

provisions:
  steps:
    # A face whose rows have no shear leaves none unchecked.
    load_covers:
      cases:
        - {when: has_table and V_Ed == 0 kN and beta_leaves_room, formula: '"bending_shear_reliability"', source: product}
        - {when: has_table and V_Ed == 0 kN, formula: '"bending_shear"', source: product}
  checks:
    bending:
      values:
        N_Ed.compression: {step: N_compressing, when: has_compression}
        N_Ed.tension: {step: N_stretching, when: has_stretching}
        T_Ed: {step: T_twisting, when: has_torsion}
        M_Ed.lateral: {step: M_lateral, when: has_lateral_moment}
        V_Ed.lateral: {step: V_lateral, when: has_lateral_shear}
      shows:
        - {step: N_compressing_limit, when: has_compression}
        - {step: N_stretching_limit, when: has_stretching}
        - {step: T_twisting_limit, when: has_torsion}
        - {step: M_lateral_limit, when: has_lateral_moment}
        - {step: V_lateral_limit, when: has_lateral_shear}
        - {step: M_with_others, when: others_lower_bending}
      doubts:
        - &other_forces
          when: other_forces_matter
          text:
            en: The force table has an axial force, torsion or lateral force too large to neglect, and a beam's checks do not cover it.
            uk: У таблиці зусиль є поздовжня сила, кручення чи зусилля з площини, якими не можна знехтувати, а перевірки балки їх не охоплюють.
            ru: В таблице усилий есть продольная сила, кручение или усилие из плоскости, которыми нельзя пренебречь, а проверки балки их не охватывают.
        - when: others_lower_bending and gamma_n * M_with_others > M_ult
          text:
            en: With an allowance for the table's other forces the moment is {M_with_others} before γn, and the check is not met. A calculation under all the forces must decide.
            uk: Із запасом на інші зусилля з таблиці момент становить {M_with_others} без γn, і перевірка не виконується. Потрібен розрахунок на всі зусилля.
            ru: С запасом на прочие усилия из таблицы момент составляет {M_with_others} без γn, и проверка не выполняется. Нужен расчёт на все усилия.
        - &bare_ends
          when: peak_is_missing
          text:
            en: The table has only the ends of an element whose shear changes sign, so the moment between them is unknown. Export more stations.
            uk: У таблиці є лише кінці елемента, в якому поперечна сила змінює знак, тому момент між ними невідомий. Експортуйте більше перерізів.
            ru: В таблице есть только концы элемента, в котором поперечная сила меняет знак, поэтому момент между ними неизвестен. Экспортируйте больше сечений.
        - when: peak_is_between and gamma_n * M_between_stations > M_ult
          text:
            en: The greatest moment lies between the table's stations. It may reach {M_between_stations} before γn, and then the check is not met. Export more stations.
            uk: Найбільший момент лежить між перерізами таблиці. Він може сягати {M_between_stations} без γn, і тоді перевірка не виконується. Експортуйте більше перерізів.
            ru: Наибольший момент лежит между сечениями таблицы. Он может достигать {M_between_stations} без γn, и тогда проверка не выполняется. Экспортируйте больше сечений.
      warnings:
        - when: compression_matters
          text:
            en: The axial compression, {N_compressing}, times γn is more than may be neglected, {N_compressing_limit}.
            uk: "Поздовжній стиск, {N_compressing}, помножений на γn, більший за той, яким можна знехтувати: {N_compressing_limit}."
            ru: "Продольное сжатие, {N_compressing}, умноженное на γn, больше того, которым можно пренебречь: {N_compressing_limit}."
        - when: stretching_matters
          text:
            en: The axial tension, {N_stretching}, times γn is more than may be neglected, {N_stretching_limit}.
            uk: "Поздовжній розтяг, {N_stretching}, помножений на γn, більший за той, яким можна знехтувати: {N_stretching_limit}."
            ru: "Продольное растяжение, {N_stretching}, умноженное на γn, больше того, которым можно пренебречь: {N_stretching_limit}."
        - when: torsion_matters
          text:
            en: The torsion, {T_twisting}, times γn is more than may be neglected, {T_twisting_limit}.
            uk: "Крутний момент, {T_twisting}, помножений на γn, більший за той, яким можна знехтувати: {T_twisting_limit}."
            ru: "Крутящий момент, {T_twisting}, умноженный на γn, больше того, которым можно пренебречь: {T_twisting_limit}."
        - when: lateral_moment_matters
          text:
            en: The lateral moment, {M_lateral}, times γn is more than may be neglected, {M_lateral_limit}.
            uk: "Момент із площини, {M_lateral}, помножений на γn, більший за той, яким можна знехтувати: {M_lateral_limit}."
            ru: "Момент из плоскости, {M_lateral}, умноженный на γn, больше того, которым можно пренебречь: {M_lateral_limit}."
        - when: lateral_shear_matters
          text:
            en: The lateral shear, {V_lateral}, times γn is more than may be neglected, {V_lateral_limit}.
            uk: "Поперечна сила з площини, {V_lateral}, помножена на γn, більша за ту, якою можна знехтувати: {V_lateral_limit}."
            ru: "Поперечная сила из плоскости, {V_lateral}, умноженная на γn, больше той, которой можно пренебречь: {V_lateral_limit}."
    shear:
      shows: [{step: V_with_others, when: others_lower_shear}]
      doubts:
        - *other_forces
        - when: others_lower_shear and gamma_n * V_with_others > min(V_Rd, V_strut)
          text:
            en: With an allowance for the table's tension and torsion the shear is {V_with_others} before γn, and the check is not met. A calculation under all the forces must decide.
            uk: Із запасом на розтяг і кручення з таблиці поперечна сила становить {V_with_others} без γn, і перевірка не виконується. Потрібен розрахунок на всі зусилля.
            ru: С запасом на растяжение и кручение из таблицы поперечная сила составляет {V_with_others} без γn, и проверка не выполняется. Нужен расчёт на все усилия.
        - when: has_contraflexure and gamma_n * V_at_contraflexure > V_Rd
          text:
            en: Between the table's stations the shear may reach {V_at_contraflexure} before γn with the bottom in tension, and then the check is not met. Export more stations.
            uk: Між перерізами таблиці поперечна сила за розтягнутого низу може сягати {V_at_contraflexure} без γn, і тоді перевірка не виконується. Експортуйте більше перерізів.
            ru: Между сечениями таблицы поперечная сила при растянутом низе может достигать {V_at_contraflexure} без γn, и тогда проверка не выполняется. Экспортируйте больше сечений.
    crack_width:
      doubts:
        - &in_service {<<: *other_forces, when: has_service_loads and other_forces_matter}
        - &bare_in_service {<<: *bare_ends, when: has_service_loads and peak_is_missing}
        - when: stretching_opens_cracks
          text:
            en: The axial tension, {N_stretching}, adds to the bars' stress, and with it the width may exceed its limit.
            uk: Поздовжній розтяг, {N_stretching}, збільшує напруження в арматурі, і з ним ширина може перевищити граничну.
            ru: Продольное растяжение, {N_stretching}, увеличивает напряжение в арматуре, и с ним ширина может превысить предельную.
    deflection:
      doubts: [*in_service, *bare_in_service]

examples:
  - title: What a 300 × 600 section may neglect, worked from the formulas
    source: product
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: {strength: 15 MPa, tensile_strength: 1 MPa}
      tension: {bars: 4Ø22, steel: A400, a: 50 mm}
    expect:
      N_compressing_limit: 270 kN
      N_stretching_limit: 45 kN
      T_twisting_limit: "4.5 [kN*m]"
      M_lateral_limit: "4.5 [kN*m]"
      V_lateral_limit: 18 kN
