# The take-down of a floor or roof to line loads. It knows no statics, and ends in the steps named `taken_*`.
# The kind of member defines `body_weight`, `V_body_weight`, `strengthening_weight` and `loaded_area`.
# The loading code defines the tables `weight_factors` and `imposed_loads`, and the steps named `code_*`.
part: take_down

families:
  floor_loads:
    of: floor_loads
    roles:
      body:
        title:
          en: own weight
          uk: власна вага
          ru: собственный вес
        tag: "0"
      strengthening:
        title:
          en: weight of the strengthening
          uk: вага підсилення
          ru: вес усиления
        tag: add
      layer:
        title:
          en: layer
          uk: шар
          ru: слой
        tag: g
      permanent:
        title:
          en: stated permanent load
          uk: задане постійне навантаження
          ru: заданная постоянная нагрузка
        tag: G
      partitions:
        title:
          en: partitions
          uk: перегородки
          ru: перегородки
        tag: w
      occupancy:
        title:
          en: imposed load
          uk: корисне навантаження
          ru: полезная нагрузка
        tag: u
      variable:
        title:
          en: stated variable load
          uk: задане змінне навантаження
          ru: заданная временная нагрузка
        tag: Q
      snow:
        title:
          en: snow
          uk: сніг
          ru: снег
        tag: s

steps:
  has_take_down: {unit: condition, hidden: true, formula: given("loads.taken_down")}
  load_role: {over: floor_loads, unit: text, hidden: true, input: role}
  load_varies:
    over: floor_loads
    unit: condition
    hidden: true
    formula: load_role == "partitions" or load_role == "occupancy" or load_role == "variable" or load_role == "snow"
  has_taken_permanent: {unit: condition, hidden: true, formula: any(not load_varies)}
  has_taken_variable: {unit: condition, hidden: true, formula: any(load_varies)}
  tributary_width:
    title:
      en: Tributary width
      uk: Ширина вантажної смуги
      ru: Ширина грузовой полосы
    symbol: B
    unit: m
    measured: {worse: higher, tolerance: 2 %, source: product}
    input: loads.width

  # Weights rise and fall together, so that a layer typed as two gives the same β.
  weight_of_body:
    title:
      en: Own weight, without any strengthening
      uk: Власна вага без підсилення
      ru: Собственный вес без усиления
    symbol: g_b
    unit: kN/m
    formula: body_weight
    source: mechanics
    random: {cov: V_body_weight, same: permanent_source, source: probability}
  weight_of_strengthening:
    title:
      en: Weight of the strengthening
      uk: Вага підсилення
      ru: Вес усиления
    symbol: g_add
    unit: kN/m
    formula: strengthening_weight
    source: mechanics
    random: &weight {cov: V_permanent, same: permanent_source, source: santos}
  layer_thickness:
    title:
      en: Thickness
      uk: Товщина
      ru: Толщина
    over: floor_loads
    symbol: t
    unit: mm
    measured: &heavier {worse: higher, tolerance: 5 %, source: product}
    input: thickness
  layer_density:
    title:
      en: Unit weight
      uk: Питома вага
      ru: Удельный вес
    over: floor_loads
    symbol: ρ
    unit: kN/m3
    measured: *heavier
    input: density
  thickness_spread: {symbol: V_t, over: floor_loads, hidden: true, cases: [{input: thickness.spread}, &none {formula: 0, omit: true}]}
  density_spread: {symbol: V_ρ, over: floor_loads, hidden: true, cases: [{input: density.spread}, *none]}
  layer_area_load:
    title:
      en: Weight on a unit of area
      uk: Вага на одиницю площі
      ru: Вес на единицу площади
    over: floor_loads
    symbol: p
    unit: kPa
    measured: *heavier
    cases: [{input: area_load}, {formula: layer_thickness * layer_density, source: mechanics}]
    random:
      <<: *weight
      cov:
        cases:
          - when: given("thickness.spread") or given("density.spread")
            formula: max(V_permanent, sqrt(thickness_spread ** 2 + density_spread ** 2))
          - formula: V_permanent
  layer_line_load:
    title:
      en: Weight on a unit of length
      uk: Погонна вага
      ru: Погонный вес
    over: floor_loads
    symbol: w
    unit: kN/m
    measured: *heavier
    input: line_load
    random: *weight
  permanent_area_load:
    title: &permanent
      en: Stated permanent load
      uk: Задане постійне навантаження
      ru: Заданная постоянная нагрузка
    symbol: p_G
    unit: kPa
    measured: *heavier
    input: loads.permanent_area
    random: *weight
  permanent_line_load: {title: *permanent, symbol: w_G, unit: kN/m, measured: *heavier, input: loads.permanent_line, random: *weight}
  variable_area_load:
    title: &variable
      en: Stated variable load
      uk: Задане змінне навантаження
      ru: Заданная временная нагрузка
    symbol: p_Q
    unit: kPa
    measured: *heavier
    input: loads.variable_area
    random: &imposed
      {mean: variable_bias * variable_area_load, cov: V_variable, distribution: gumbel, same: variable_source, measurable: false, source: santos}
  variable_line_load:
    title: *variable
    symbol: w_Q
    unit: kN/m
    measured: *heavier
    input: loads.variable_line
    random: {<<: *imposed, mean: variable_bias * variable_line_load}

  occupancy: {unit: text, hidden: true, input: loads.occupancy}
  occupancy_load:
    title:
      en: Imposed load for this use
      uk: Корисне навантаження за призначенням
      ru: Полезная нагрузка по назначению
    symbol: p_tab
    unit: kPa
    table: imposed_loads.load
  reduces_by_area: {unit: condition, hidden: true, formula: given("loads.reduces_by_area")}
  imposed_load:
    title:
      en: Imposed load
      uk: Корисне навантаження
      ru: Полезная нагрузка
    symbol: p_u
    unit: kPa
    source: mechanics
    cases: [{when: reduces_by_area, formula: code_area_factor * occupancy_load}, {formula: occupancy_load}]
    random: {<<: *imposed, mean: variable_bias * imposed_load}

  snow_region: {unit: text, hidden: true, input: loads.snow.region}
  ground_snow:
    title:
      en: Weight of the snow cover on the ground
      uk: Характеристичне значення снігового навантаження
      ru: Нормативный вес снегового покрова
    symbol: S_0
    unit: kPa
    cases: [{input: loads.snow.load}, provisions, {needs: [loads.snow.load]}]
  snow_shape:
    title:
      en: Factor from the ground to the roof
      uk: Коефіцієнт переходу від ґрунту до покрівлі
      ru: Коэффициент перехода от земли к покрытию
    symbol: μ
    cases:
      - input: loads.snow.shape
      - formula: 1
        default: true
        source: product
        note:
          en: The roof is taken as flat, with no drifts.
          uk: Покрівлю прийнято плоскою, без снігових мішків.
          ru: Покрытие принято плоским, без снеговых мешков.
  snow_scale:
    title:
      en: Growth of the snow load with the logarithm of the return period
      uk: Приріст снігового навантаження на одиницю логарифма періоду повторюваності
      ru: Прирост снеговой нагрузки на единицу логарифма периода повторяемости
    part: statistics
    symbol: a_s
    cases: [provisions, {formula: 0.19, source: product}]
  snow_load:
    title:
      en: Snow load
      uk: Снігове навантаження
      ru: Снеговая нагрузка
    symbol: p_s
    unit: kPa
    formula: snow_shape * ground_snow
    source: mechanics
    # The mode of the greatest load in 50 years is the load that returns once in them. 0.5772 is Euler's constant.
    random:
      mean: code_snow_50 * snow_load * (1 + snow_scale * if(given("reliability.period"), 0.5772 + log(period / 50 year), 0.5772))
      sd: code_snow_50 * snow_load * snow_scale * pi / sqrt(6)
      distribution: gumbel
      measurable: false
      source: probability

  load_is_on_area:
    over: floor_loads
    unit: condition
    hidden: true
    cases:
      - {when: load_role == "permanent", formula: given(permanent_area_load)}
      - {when: load_role == "variable", formula: given(variable_area_load)}
      - formula: load_role != "body" and load_role != "strengthening" and not given("line_load")
  area_load:
    title:
      en: Characteristic load on the area
      uk: Характеристичне навантаження на площу
      ru: Нормативная нагрузка на площадь
    over: floor_loads
    symbol: p_k
    unit: kPa
    source: mechanics
    cases:
      - {when: load_role == "permanent", formula: permanent_area_load}
      - {when: load_role == "variable", formula: variable_area_load}
      - {when: load_role == "occupancy", formula: imposed_load}
      - {when: load_role == "snow", formula: snow_load}
      - formula: layer_area_load
  line_load:
    title:
      en: Characteristic line load
      uk: Характеристичне погонне навантаження
      ru: Нормативная погонная нагрузка
    over: floor_loads
    symbol: w_k
    unit: kN/m
    source: mechanics
    cases:
      - {when: load_is_on_area, formula: area_load * tributary_width}
      - {when: load_role == "body", formula: weight_of_body}
      - {when: load_role == "strengthening", formula: weight_of_strengthening}
      - {when: load_role == "permanent", formula: permanent_line_load}
      - {when: load_role == "variable", formula: variable_line_load}
      - formula: layer_line_load

  # Stated loads keep the factors that they have without a take-down, so that kPa and kN/m give one result.
  stated_gamma_g:
    title:
      en: Factor on the stated permanent load
      uk: Коефіцієнт надійності за заданим постійним навантаженням
      ru: Коэффициент надёжности по заданной постоянной нагрузке
    symbol: γ_G
    cases: [{input: loads.permanent_factor}, {formula: default_gamma_g, default: true, source: product}]
  stated_gamma_q:
    title:
      en: Factor on the stated variable load
      uk: Коефіцієнт надійності за заданим змінним навантаженням
      ru: Коэффициент надёжности по заданной временной нагрузке
    symbol: γ_Q
    cases: [{input: loads.variable_factor}, {formula: default_gamma_q, default: true, source: product}]
  stated_share:
    title:
      en: Sustained share of the stated variable load
      uk: Тривала частка заданого змінного навантаження
      ru: Длительная доля заданной временной нагрузки
    symbol: ψ_2,Q
    measured: *heavier
    cases: [{input: loads.sustained_share}, {formula: 1, default: true, source: product}]
  # A strengthening takes concrete's factor, which is no less than steel's. An unnamed material takes the greatest.
  load_material:
    over: floor_loads
    unit: text
    hidden: true
    cases:
      - input: material
      - {when: load_role == "body" or load_role == "strengthening", formula: '"concrete"'}
      - formula: '"site_finish"'
  states_imposed_factor: {unit: condition, hidden: true, formula: given("loads.variable_factor")}
  states_imposed_share: {unit: condition, hidden: true, formula: given("loads.sustained_share")}
  load_factor:
    title:
      en: Load factor
      uk: Коефіцієнт надійності за навантаженням
      ru: Коэффициент надёжности по нагрузке
    over: floor_loads
    symbol: γ_f
    source: mechanics
    cases:
      - input: factor
      - {when: load_role == "permanent", formula: stated_gamma_g}
      - {when: load_role == "variable" or (load_role == "occupancy" and states_imposed_factor), formula: stated_gamma_q}
      - {when: load_role == "occupancy", formula: code_imposed_factor}
      - {when: load_role == "snow", formula: code_snow_factor}
      - when: (load_role == "layer" or load_role == "partitions") and not given("material")
        table: weight_factors.factor
        default: true
        note:
          en: No material is named, so the greatest factor on a weight is taken.
          uk: Матеріал не вказано, тому прийнято найбільший коефіцієнт для ваги.
          ru: Материал не указан, поэтому принят наибольший коэффициент для веса.
      - table: weight_factors.factor
  load_share:
    title:
      en: Sustained share
      uk: Тривала частка
      ru: Длительная доля
    over: floor_loads
    symbol: ψ_2
    source: mechanics
    cases:
      - input: sustained_share
      - {when: load_role == "variable" or (load_role == "occupancy" and states_imposed_share), formula: stated_share}
      - {when: load_role == "occupancy", formula: code_imposed_share}
      - {when: load_role == "snow", formula: code_snow_share}
      - {formula: 1, omit: true}
  factored_load:
    title:
      en: Design line load, acting alone
      uk: Розрахункове погонне навантаження без урахування сполучення
      ru: Расчётная погонная нагрузка без учёта сочетания
    over: floor_loads
    symbol: w_d
    unit: kN/m
    formula: load_factor * line_load
    source: mechanics

  # Loads are ranked by design value, and only design values are reduced: then no load can lower a sum by growing.
  load_is_long:
    over: floor_loads
    unit: condition
    hidden: true
    formula: load_role == "partitions" or (load_role == "occupancy" and occupancy == "archive")
  roof_or_snow: {unit: condition, hidden: true, formula: given(occupancy) and occupancy == "roof" and given("loads.snow")}
  load_is_displaced:
    over: floor_loads
    unit: condition
    hidden: true
    formula: roof_or_snow and load_role == lesser_on_roof
  lesser_on_roof:
    unit: text
    hidden: true
    cases: [{when: "factored_load[occupancy] <= factored_load[snow]", formula: '"occupancy"'}, {formula: '"snow"'}]
  load_is_short: {over: floor_loads, unit: condition, hidden: true, formula: load_varies and not load_is_long and not load_is_displaced}
  greatest_long: {unit: kN/m, hidden: true, formula: greatest(factored_load where load_is_long)}
  leading_long: {unit: text, hidden: true, formula: first(load_role where load_is_long and factored_load >= greatest_long)}
  greatest_short: {unit: kN/m, hidden: true, formula: greatest(factored_load where load_is_short)}
  leading_short: {unit: text, hidden: true, formula: first(load_role where load_is_short and factored_load >= greatest_short)}
  load_follows: {over: floor_loads, unit: condition, hidden: true, formula: load_is_short and load_role != leading_short}
  next_short: {unit: kN/m, hidden: true, formula: greatest(factored_load where load_follows)}
  second_short: {unit: text, hidden: true, formula: first(load_role where load_follows and factored_load >= next_short)}
  load_is_second_long: {over: floor_loads, unit: condition, hidden: true, formula: load_is_long and load_role != leading_long}
  combination_factor:
    title:
      en: Combination factor
      uk: Коефіцієнт сполучення
      ru: Коэффициент сочетания
    over: floor_loads
    symbol: ψ
    source: mechanics
    cases:
      - {when: load_is_displaced, formula: code_psi_displaced}
      - {when: load_is_second_long, formula: code_psi_long}
      - {when: load_follows and load_role == second_short, formula: code_psi_second}
      - {when: load_follows, formula: code_psi_third}
      - {formula: 1, omit: true}
  combined_load:
    title:
      en: Design line load in the combination
      uk: Розрахункове погонне навантаження у сполученні
      ru: Расчётная погонная нагрузка в сочетании
    over: floor_loads
    symbol: w_c
    unit: kN/m
    formula: combination_factor * factored_load
    source: mechanics
  sustained_load:
    title:
      en: Sustained line load
      uk: Тривале погонне навантаження
      ru: Длительная погонная нагрузка
    over: floor_loads
    symbol: w_l
    unit: kN/m
    formula: load_share * line_load
    source: mechanics

  taken_permanent:
    title:
      en: Permanent loads, characteristic
      uk: Постійні навантаження, характеристичне значення
      ru: Постоянные нагрузки, нормативное значение
    symbol: g_k
    unit: kN/m
    formula: sum(line_load where not load_varies)
    source: mechanics
  taken_permanent_design:
    title:
      en: Permanent loads, design
      uk: Постійні навантаження, розрахункове значення
      ru: Постоянные нагрузки, расчётное значение
    symbol: g_d
    unit: kN/m
    formula: sum(combined_load where not load_varies)
    source: mechanics
  taken_variable:
    title:
      en: Variable loads, characteristic
      uk: Змінні навантаження, характеристичне значення
      ru: Временные нагрузки, нормативное значение
    symbol: q_k
    unit: kN/m
    formula: sum(line_load where load_varies)
    source: mechanics
  taken_variable_design:
    title:
      en: Variable loads, design
      uk: Змінні навантаження, розрахункове значення
      ru: Временные нагрузки, расчётное значение
    symbol: v_d
    unit: kN/m
    formula: sum(combined_load where load_varies)
    source: mechanics
  taken_variable_sustained:
    title:
      en: Variable loads, sustained part
      uk: Змінні навантаження, тривала частина
      ru: Временные нагрузки, длительная часть
    symbol: v_l
    unit: kN/m
    formula: sum(sustained_load where load_varies)
    source: mechanics

  least_load_factor:
    over: floor_loads
    hidden: true
    cases:
      - {when: load_role == "snow", formula: code_snow_factor}
      - {when: given("material"), table: weight_factors.factor}
      - formula: gamma_weight

departures:
  load_factor:
    title: &factor
      en: Load factor
      uk: Коефіцієнт надійності за навантаженням
      ru: Коэффициент надёжности по нагрузке
    key: factor
    over: floor_loads
    stated: load_factor
    norm: least_load_factor
    when: given("factor") and load_factor < least_load_factor - 0.005
    source: product
  imposed_factor:
    title: *factor
    key: loads.variable_factor
    stated: stated_gamma_q
    norm: code_imposed_factor
    when: given(occupancy) and states_imposed_factor and stated_gamma_q < code_imposed_factor
    source: product
  imposed_share:
    title: &share
      en: Sustained share
      uk: Тривала частка
      ru: Длительная доля
    key: loads.sustained_share
    stated: stated_share
    norm: code_imposed_share
    when: given(occupancy) and states_imposed_share and stated_share < code_imposed_share - 0.005
    source: product
  snow_share:
    title: *share
    key: sustained_share
    over: floor_loads
    stated: load_share
    norm: code_least_snow_share
    when: given("sustained_share") and load_share < code_least_snow_share - 0.005
    source: product
  partitions:
    title:
      en: Load of the partitions
      uk: Навантаження від перегородок
      ru: Нагрузка от перегородок
    key: load
    over: floor_loads
    stated: layer_area_load
    norm: code_least_partitions
    when: load_role == "partitions" and layer_area_load < 0.98 * code_least_partitions
    source: product

findings:
  take_down:
    title:
      en: Take-down of the loads
      uk: Збір навантажень
      ru: Сбор нагрузок
    source: mechanics
    follows: [bending, shear, reliability, crack_width, deflection]
    applies: has_take_down
    values:
      permanent_load: {step: taken_permanent, when: has_taken_permanent}
      permanent_load.design: {step: taken_permanent_design, when: has_taken_permanent}
      variable_load: {step: taken_variable, when: has_taken_variable}
      variable_load.design: {step: taken_variable_design, when: has_taken_variable}
      variable_load.sustained: {step: taken_variable_sustained, when: has_taken_variable}
