# The figures of product/take_down.yaml. Sections 5 and 6 were not seen: theirs are as recalled, and marked unverified.
part: take_down

tables:
  weight_factors:
    title:
      en: Load factors on weights
      uk: Коефіцієнти надійності за навантаженням від ваги
      ru: Коэффициенты надёжности по нагрузке для веса
    source: &weights {table: "5.1", status: unverified}
    by: {load_material: exact}
    columns: {factor: ""}
    rows: [[steel, 1.05], [concrete|masonry|timber, 1.1], [soil, 1.15], [factory_finish, 1.2], [site_finish, 1.3]]
  # `base_area` is that above which the load may be reduced, and `floor` the share that it then tends to.
  imposed_loads:
    title:
      en: Imposed loads on floors and roofs
      uk: Рівномірно розподілені навантаження на перекриття й покриття
      ru: Равномерно распределённые нагрузки на перекрытия и покрытия
    source: &imposed {table: "6.2", status: unverified}
    by: {occupancy: exact}
    columns:
      load: kPa
      sustained: kPa
      base_area: {unit: m2, source: {clause: "6.8", status: unverified}}
      floor: {unit: "", source: {clause: "6.8", status: unverified}}
    rows:
      - [dwelling, 1.5, 0.35, 9, 0.4]
      - [office, 2, 0.85, 9, 0.4]
      - [laboratory, 2, 1.2, "-", "-"]
      - [reading_room, 2, 0.85, 36, 0.5]
      - [dining_hall, 3, 1, 36, 0.5]
      - [assembly_hall, 4, 1.7, 36, 0.5]
      - [shop, 4, 1.7, 36, 0.5]
      - [archive, 5, 5, "-", "-"]
      - [stage, 5, 2.1, "-", "-"]
      - [seated_stand, 4, 1.7, "-", "-"]
      - [standing_stand, 5, 1.8, "-", "-"]
      - [attic, 0.7, 0, "-", "-"]
      - [crowded_roof, 4, 1.7, "-", "-"]
      - [terrace, 1.5, 0.6, "-", "-"]
      - [roof, 0.5, 0, "-", "-"]
      - [service_area, 1.5, 0, 36, 0.5]
      - [corridor, 3, 1, 9, 0.4]
      - [hall_corridor, 4, 1.7, 36, 0.5]
      - [stand_corridor, 5, 2.1, "-", "-"]
      - [platform, 4, 1.7, "-", "-"]
      - [small_livestock, 2, 0.85, "-", "-"]
      - [large_livestock, 5, 2.1, "-", "-"]
  snow_factors:
    title:
      en: Factor on the snow load by its return period
      uk: Коефіцієнт надійності за граничним значенням снігового навантаження
      ru: Коэффициент надёжности по предельному значению снеговой нагрузки
    source: &returns {table: "8.1", status: secondary}
    by: {snow_return_period: between}
    columns: {factor: ""}
    rows:
      [[1, 0.24], [5, 0.55], [10, 0.69], [20, 0.83], [40, 0.96], [50, 1], [60, 1.04], [80, 1.1], [100, 1.14],
       [150, 1.22], [200, 1.26], [300, 1.34], [500, 1.44]]

steps:
  light_imposed_load: {unit: kPa, hidden: true, symbol: p_lim, formula: 2 kPa, omit: true, source: &factors {clause: "6.7", status: unverified}}
  code_light_factor: {symbol: γ_f, hidden: true, omit: true, formula: 1.3, source: *factors}
  code_imposed_factor:
    title:
      en: Factor on the imposed load
      uk: Коефіцієнт надійності за корисним навантаженням
      ru: Коэффициент надёжности по полезной нагрузке
    symbol: γ_f,u
    source: *factors
    cases: [{when: occupancy_load < light_imposed_load, formula: 1.3}, {formula: 1.2}]
  quasi_permanent_load:
    title:
      en: Quasi-permanent value of the imposed load
      uk: Квазіпостійне значення корисного навантаження
      ru: Квазипостоянное значение полезной нагрузки
    symbol: p_p
    unit: kPa
    table: imposed_loads.sustained
  code_imposed_share:
    title:
      en: Sustained share of the imposed load
      uk: Тривала частка корисного навантаження
      ru: Длительная доля полезной нагрузки
    symbol: ψ_2,u
    formula: quasi_permanent_load / occupancy_load
    source: *imposed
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
    symbol: ψ_A
    source: &reduction {clause: "6.8", status: unverified}
    cases:
      - {when: given(base_area) and loaded_area > base_area, formula: area_floor + (1 - area_floor) / sqrt(loaded_area / base_area)}
      - formula: 1
  code_least_partitions: {unit: kPa, hidden: true, formula: 0.5 kPa, source: {clause: "6.6", status: unverified}}
  code_psi_long:
    title:
      en: Combination factor of the second long-term load
      uk: Коефіцієнт сполучення для другого тривалого навантаження
      ru: Коэффициент сочетания для второй длительной нагрузки
    symbol: ψ_l2
    formula: 0.95
    source: &combination {clause: "4.18", status: secondary}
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
  snow_return_period:
    title:
      en: Return period of the snow load
      uk: Середній період повторюваності снігового навантаження
      ru: Средний период повторяемости снеговой нагрузки
    symbol: T_s
    unit: year
    cases:
      - input: loads.snow.return_period
      - formula: 100 year
        default: true
        source: &lives {annex: В, status: secondary}
        note:
          en: The service life of a residential building is taken.
          uk: Прийнято термін експлуатації житлової будівлі.
          ru: Принят срок эксплуатации жилого здания.
  shortest_service_life: {unit: year, hidden: true, formula: 50 year, source: *lives}
  code_snow_factor:
    title:
      en: Factor on the snow load
      uk: Коефіцієнт надійності за сніговим навантаженням
      ru: Коэффициент надёжности по снеговой нагрузке
    symbol: γ_fm
    table: snow_factors.factor
  code_snow_share:
    title:
      en: Sustained share of the snow load
      uk: Тривала частка снігового навантаження
      ru: Длительная доля снеговой нагрузки
    symbol: ψ_2,s
    cases:
      - formula: 0.49
        source: {table: "8.3", status: secondary}
        note:
          en: The service value, exceeded 2 % of the time. The quasi-permanent value is less.
          uk: Експлуатаційне значення, що перевищується протягом 2 % часу. Квазіпостійне значення менше.
          ru: Эксплуатационное значение, превышаемое в течение 2 % времени. Квазипостоянное значение меньше.
  code_least_snow_share: {hidden: true, formula: "max(0.4 - 0.16 kPa / ground_snow, 0)", source: {clause: "8.4", status: unverified}}
  code_snow_50:
    title:
      en: Snow load that returns once in 50 years, over the characteristic one
      uk: Відношення снігового навантаження з періодом повторюваності 50 років до характеристичного
      ru: Отношение снеговой нагрузки с периодом повторяемости 50 лет к нормативной
    part: statistics
    symbol: k_50
    formula: 1
    source: *returns

provisions:
  steps:
    snow_scale: {formula: (1.44 - 1) / log(500 / 50), source: {table: "8.1", status: derived}}

departures:
  snow_return_period:
    title:
      en: Return period of the snow load
      uk: Середній період повторюваності снігового навантаження
      ru: Средний период повторяемости снеговой нагрузки
    key: loads.snow.return_period
    stated: snow_return_period
    norm: shortest_service_life
    when: given("loads.snow.return_period") and snow_return_period < shortest_service_life
    source: *lives

examples:
  - title: "Worked from the clauses as recalled: an office of 18 m² on slabs and a screed, with partitions"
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
      code_imposed_share: 0.425
      code_area_factor: 0.8243
      code_least_partitions: 0.5 kPa
      taken_variable_design: "7.885 [kN/m]"
  - title: "Worked from the clauses as recalled: three short-term loads are ranked, and a light one has the greater factor"
    source: *combination
    member: {<<: *beam, loads: {width: 1 m, occupancy: attic, area_reduction: yes, variable: 1 kPa, snow: 2 kPa}}
    expect: {code_imposed_factor: 1.3, code_area_factor: 1, taken_variable_design: "(1.14 * 2 + 0.9 * 1.3 + 0.7 * 0.91) * 1 [kN/m]"}
  - title: "Worked from the clauses as recalled: two long-term loads"
    source: *combination
    member: {<<: *beam, loads: {width: 1 m, occupancy: archive, partitions: 1 kPa}}
    expect: {taken_variable_design: "7.235 [kN/m]", taken_variable_sustained: "6 [kN/m]"}
  - title: "Worked from the clauses as recalled: snow displaces the load on a roof"
    source: *imposed
    member: {<<: *beam, loads: {width: 1 m, occupancy: roof, snow: {load: 1.6 kPa, return_period: 60 year}}}
    expect:
      taken_variable_design: "1.664 [kN/m]"
      code_snow_share: 0.49
      code_least_snow_share: 0.3
      snow_load.mean: 1.776 kPa
      snow_load.sd: 0.3921 kPa
