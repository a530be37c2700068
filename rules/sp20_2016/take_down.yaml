# The figures of product/take_down.yaml.
part: take_down

tables:
  weight_factors:
    title:
      en: Load factors on weights
      uk: Коефіцієнти надійності за навантаженням від ваги
      ru: Коэффициенты надёжности по нагрузке для веса
    source: &weights {table: "7.1", status: standard}
    by: {load_material: exact}
    columns: {factor: ""}
    rows: [[steel, 1.05], [concrete|masonry|timber, 1.1], [soil, 1.15], [factory_finish, 1.2], [site_finish, 1.3]]
  # `base_area` is that above which the load may be reduced, and `floor` the share that it then tends to.
  imposed_loads:
    title:
      en: Imposed loads on floors and roofs
      uk: Рівномірно розподілені навантаження на перекриття й покриття
      ru: Равномерно распределённые нагрузки на перекрытия и покрытия
    source: &imposed {table: "8.3", status: standard}
    by: {occupancy: exact}
    columns:
      load: kPa
      base_area: {unit: m2, source: {clause: "6.7", status: standard}}
      floor: {unit: "", source: {clause: "6.7", status: standard}}
    rows:
      - [dwelling, 1.5, 9, 0.4]
      - [office, 2, 9, 0.4]
      - [laboratory, 2, "-", "-"]
      - [reading_room, 2, 36, 0.5]
      - [dining_hall, 3, 36, 0.5]
      - [assembly_hall, 4, 36, 0.5]
      - [shop, 4, 36, 0.5]
      - [archive, 5, "-", "-", {table: "8.1", status: standard}]
      - [stage, 5, "-", "-"]
      - [seated_stand, 4, "-", "-"]
      - [standing_stand, 5, "-", "-"]
      - [attic, 0.7, "-", "-"]
      - [crowded_roof, 4, "-", "-"]
      - [terrace, 1.5, "-", "-"]
      - [roof, 0.7, "-", "-"]
      - [service_area, 1.5, 36, 0.5]
      - [corridor, 3, 9, 0.4]
      - [hall_corridor, 4, 36, 0.5]
      - [stand_corridor, 5, "-", "-"]
      - [platform, 4, "-", "-"]
      - [small_livestock, 2, "-", "-"]
      - [large_livestock, 5, "-", "-"]
  snow_regions:
    title:
      en: Weight of the snow cover by region
      uk: Вага снігового покриву за районами
      ru: Вес снегового покрова по районам
    source: {table: "10.1", status: standard}
    by: {snow_region: exact}
    columns: {load: kPa}
    rows: [[I, 0.5], [II, 1], [III, 1.5], [IV, 2], [V, 2.5], [VI, 3], [VII, 3.5], [VIII, 4]]

steps:
  light_imposed_load: {unit: kPa, hidden: true, symbol: p_lim, formula: 2 kPa, omit: true, source: &factors {clause: "8.2.7", status: standard}}
  code_light_factor: {symbol: γ_f, hidden: true, omit: true, formula: 1.3, source: *factors}
  code_imposed_factor:
    title:
      en: Factor on the imposed load
      uk: Коефіцієнт надійності за корисним навантаженням
      ru: Коэффициент надёжности по полезной нагрузке
    symbol: γ_f,u
    source: *factors
    cases: [{when: occupancy_load < light_imposed_load, formula: 1.3}, {formula: 1.2}]
  code_imposed_share:
    title:
      en: Sustained share of the imposed load
      uk: Тривала частка корисного навантаження
      ru: Длительная доля полезной нагрузки
    symbol: ψ_2,u
    cases:
      - {when: occupancy == "archive", formula: 1, source: {clause: "5.4", status: standard}}
      - {formula: 0.35, source: {clause: "8.2.3", status: standard}}
  base_area:
    title:
      en: Area above which the load is reduced
      uk: Площа, понад яку навантаження знижують
      ru: Площадь, свыше которой нагрузку снижают
    symbol: A_1
    unit: m2
    table: imposed_loads.base_area
  area_floor:
    title:
      en: Limit of the reduction
      uk: Межа коефіцієнта зниження
      ru: Предел коэффициента снижения
    symbol: k_A
    table: imposed_loads.floor
  code_area_factor:
    title:
      en: Reduction for the loaded area
      uk: Коефіцієнт зниження за вантажною площею
      ru: Коэффициент снижения по грузовой площади
    symbol: φ
    source: &reduction {clause: "6.7", status: standard}
    cases:
      - {when: given(base_area) and loaded_area > base_area, formula: area_floor + (1 - area_floor) / sqrt(loaded_area / base_area)}
      - formula: 1
  code_least_partitions: {unit: kPa, hidden: true, formula: 0.5 kPa, source: {clause: "8.2.2", status: standard}}
  code_psi_long:
    title:
      en: Combination factor of the second long-term load
      uk: Коефіцієнт сполучення для другого тривалого навантаження
      ru: Коэффициент сочетания для второй длительной нагрузки
    symbol: ψ_l2
    formula: 0.95
    source: &combination {clause: "6.2–6.4", status: secondary}
  code_psi_second:
    title:
      en: Combination factor of the second short-term load
      uk: Коефіцієнт сполучення для другого короткочасного навантаження
      ru: Коэффициент сочетания для второй кратковременной нагрузки
    symbol: ψ_t2
    formula: 0.9
    source: *combination
  code_psi_third:
    title:
      en: Combination factor of the third short-term load
      uk: Коефіцієнт сполучення для третього короткочасного навантаження
      ru: Коэффициент сочетания для третьей кратковременной нагрузки
    symbol: ψ_t3
    formula: 0.7
    source: *combination
  code_psi_displaced:
    title:
      en: Combination factor of the lesser of snow and the load on a roof
      uk: "Коефіцієнт сполучення для меншого з навантажень: снігового чи корисного на покриття"
      ru: "Коэффициент сочетания для меньшей из нагрузок: снеговой или полезной на покрытие"
    symbol: ψ_r
    formula: 0
    source: *imposed
  code_snow_factor:
    title:
      en: Factor on the snow load
      uk: Коефіцієнт надійності за сніговим навантаженням
      ru: Коэффициент надёжности по снеговой нагрузке
    symbol: γ_f,s
    formula: 1.4
    source: {clause: "10.12", status: standard}
  code_snow_share:
    title:
      en: Sustained share of the snow load
      uk: Тривала частка снігового навантаження
      ru: Длительная доля снеговой нагрузки
    symbol: ψ_2,s
    cases:
      - formula: 0.5
        default: true
        source: &sustained_snow {clause: "10.11", status: standard}
        note:
          en: January's mean temperature is taken as −5 °C or lower.
          uk: Середню температуру січня прийнято не вищою за −5 °C.
          ru: Средняя температура января принята не выше −5 °C.
  code_least_snow_share: {hidden: true, formula: 0, source: *sustained_snow}
  code_snow_50:
    title:
      en: Snow load that returns once in 50 years, over the characteristic one
      uk: Відношення снігового навантаження з періодом повторюваності 50 років до характеристичного
      ru: Отношение снеговой нагрузки с периодом повторяемости 50 лет к нормативной
    part: statistics
    symbol: k_50
    formula: 1.4
    source: {clause: "10.2", status: unverified}

provisions:
  steps:
    ground_snow: {table: snow_regions.load}
  findings:
    take_down:
      warnings:
        - when: given("loads.snow.return_period")
          text:
            en: "The snow's return period is not used: under these rules the factor does not depend on it."
            uk: "Період повторюваності снігу не використано: за цими нормами коефіцієнт від нього не залежить."
            ru: "Период повторяемости снега не использован: по этим нормам коэффициент от него не зависит."

examples:
  - title: "Worked from the clauses: an office of 18 m² on slabs and a screed, with partitions"
    source: *imposed
    member: &beam
      section: {b: 300 mm, h: 600 mm}
      concrete: B25
      tension: {bars: 4Ø22, steel: A400, a: 50 mm}
      span: 6 m
      loads:
        width: 3 m
        layers: [{load: 3 kPa, material: concrete}, {thickness: 50 mm, density: 18 kN/m3}]
        occupancy: office
        area_reduction: yes
        partitions: 0.5 kPa
    expect:
      taken_permanent_design: "13.41 [kN/m]"
      occupancy_load: 2 kPa
      code_imposed_factor: 1.2
      code_imposed_share: 0.35
      code_area_factor: 0.8243
      code_least_partitions: 0.5 kPa
      taken_variable_design: "7.885 [kN/m]"
  - title: "Worked from the clauses: three short-term loads are ranked, and a light one has the greater factor"
    source: *combination
    member: {<<: *beam, loads: {width: 1 m, occupancy: attic, area_reduction: yes, variable: 1 kPa, snow: 2 kPa}}
    expect: {code_imposed_factor: 1.3, code_area_factor: 1, taken_variable_design: "(1.4 * 2 + 0.9 * 1.3 + 0.7 * 0.91) * 1 [kN/m]"}
  - title: "Worked from the clauses: two long-term loads"
    source: *combination
    member: {<<: *beam, loads: {width: 1 m, occupancy: archive, partitions: 1 kPa}}
    expect: {taken_variable_design: "7.235 [kN/m]", taken_variable_sustained: "6 [kN/m]"}
  - title: "Worked from the clauses: snow displaces the load on a roof"
    source: *imposed
    member: {<<: *beam, loads: {width: 1 m, occupancy: roof, snow: {region: III}}}
    expect: {ground_snow: 1.5 kPa, taken_variable_design: "2.1 [kN/m]", code_snow_share: 0.5, snow_load.mean: 2.33 kPa, snow_load.sd: 0.5117 kPa}
