# Each closed-form model is a limit state. Linearisation is shown; the β that simulation has corrected decides.
part: reliability

solvers:
  capacity_tangent:
    title:
      en: Linearisation of the capacity at the mean values
      uk: Лінеаризація несучої здатності за середніх значень
      ru: Линеаризация несущей способности при средних значениях
    over: models
    use: linearise
    with: {function: M_model}
    source: &thesis {document: thesis, clause: "2.4"}
  margin_tangent:
    title:
      en: Linearisation of the limit state at the mean values
      uk: Лінеаризація граничного стану за середніх значень
      ru: Линеаризация предельного состояния при средних значениях
    over: models
    use: linearise
    with: {function: margin, realistic: against_load}
    source: *thesis
  demand_tangent:
    title:
      en: Linearisation of the load effect
      uk: Лінеаризація навантажувального ефекту
      ru: Линеаризация нагрузочного эффекта
    over: models
    use: linearise
    with: {function: demand, realistic: against_load}
    source: *thesis
    hidden: true
  simulation:
    title:
      en: FORM, corrected by importance sampling
      uk: FORM з уточненням методом вибірки за значущістю
      ru: FORM с уточнением методом выборки по значимости
    over: models
    use: reliability
    with: {limit_state: margin, target: beta_target, realistic: against_load}
    source: probability
  # It decides nothing, so it has no target to sample towards.
  limit_simulation:
    title:
      en: The same under the load that the code just allows
      uk: Те саме за навантаження, гранично допустимого за нормами
      ru: То же при нагрузке, предельно допустимой по нормам
    use: reliability
    with: {limit_state: least(resistance - load_to_limit * demand where counts), target: 0}
    source: probability
    hidden: true

steps:
  stated_basis: {unit: text, hidden: true, input: reliability.basis}
  wants_capacity_basis: {unit: condition, hidden: true, formula: given(stated_basis) and stated_basis == "capacity"}
  against_load: {unit: condition, hidden: true, formula: has_moment and not wants_capacity_basis}
  beta_is_judged: {unit: condition, hidden: true, formula: has_moment or wants_capacity_basis}
  load_is_known: {unit: condition, hidden: true, needs: [loads]}
  reliability_basis:
    title:
      en: What the capacity is set against
      uk: З чим порівнюють несучу здатність
      ru: С чем сравнивают несущую способность
    unit: text
    source: product
    cases:
      - {when: against_load and has_characteristic_loads, formula: '"loads"'}
      - {when: against_load, formula: '"moment"'}
      - formula: '"capacity"'
    words:
      loads:
        en: random permanent and variable loads
        uk: випадкові постійне та змінне навантаження
        ru: случайные постоянная и временная нагрузки
      moment:
        en: the design moment, without γn
        uk: розрахунковий момент без γn
        ru: расчётный момент без γn
      capacity:
        en: its own design value
        uk: її власне розрахункове значення
        ru: её собственное расчётное значение
  M_mean:
    title:
      en: Mean capacity
      uk: Середня несуча здатність
      ru: Средняя несущая способность
    over: models
    symbol: m_M
    unit: kN*m
    result: capacity_tangent.mean
    source: *thesis
  M_sd:
    title:
      en: Standard deviation of the capacity
      uk: Стандартне відхилення несучої здатності
      ru: Стандартное отклонение несущей способности
    over: models
    symbol: s_M
    unit: kN*m
    result: capacity_tangent.sd
    source: *thesis
  M_design_capacity:
    title:
      en: Design capacity, taken as certain
      uk: Розрахункова несуча здатність як детермінована величина
      ru: Расчётная несущая способность как детерминированная величина
    over: models
    symbol: "M_{item},d"
    unit: kN*m
    fixed: true
    formula: M_model
    source: *thesis
  beta_capacity:
    title:
      en: Linearised index against the design capacity
      uk: Лінеаризований індекс щодо розрахункової несучої здатності
      ru: Линеаризованный индекс относительно расчётной несущей способности
    over: models
    symbol: β_cap
    formula: (M_mean - M_design_capacity) / M_sd
    source: *thesis
  safety_factor:
    title:
      en: Rzhanitsyn's safety factor
      uk: Коефіцієнт запасу за Ржаніциним
      ru: Коэффициент запаса по Ржаницыну
    over: models
    symbol: ξ
    formula: 1 / (1 - beta_capacity * M_sd / M_mean)
    source: {document: thesis, formula: "4.2"}
  k_nonlinear:
    title:
      en: Scale down to the nonlinear capacity
      uk: Зниження до нелінійної несучої здатності
      ru: Снижение до нелинейной несущей способности
    symbol: k_nl
    fixed: true
    cases:
      - {when: nonlinear_counts and M_nonlinear < M_closed_form, formula: M_nonlinear / M_closed_form, source: product}
      - {formula: 1, omit: true}
  resistance:
    title:
      en: Resistance
      uk: Опір
      ru: Сопротивление
    over: models
    symbol: R
    unit: kN*m
    source: gelatti
    cases:
      - {when: is_gelatti, formula: theta_gelatti * M_model}
      - {when: is_strengthened and not with_added and not has_stated_error, formula: R_bare}
      - when: bare_beam_remains
        formula: max(theta_R * k_corrosion * k_nonlinear * M_model, R_bare)
        source: product
        note:
          en: If the strengthening gives way, the beam itself remains.
          uk: Якщо підсилення відмовить, залишається сама балка.
          ru: Если усиление откажет, остаётся сама балка.
      - formula: theta_R * k_corrosion * k_nonlinear * M_model
  bare_beam_remains:
    unit: condition
    hidden: true
    formula: is_strengthened and not is_ruined and not jacket_alone and not has_stated_error and given(k_bare)
  k_bare:
    title:
      en: Scale down to the nonlinear capacity before strengthening
      uk: Зниження до нелінійної несучої здатності до підсилення
      ru: Снижение до нелинейной несущей способности до усиления
    symbol: k_nl,0
    fixed: true
    formula: min(M_bare_nonlinear / M_model[bare], 1)
    source: product
  R_bare:
    title:
      en: Resistance without the strengthening
      uk: Опір без підсилення
      ru: Сопротивление без усиления
    symbol: R_0
    unit: kN*m
    formula: theta_bare * k_corrosion[bare] * k_bare * (1 - weld_loss) * M_model[bare]
    source: gelatti
  demand:
    title:
      en: Load effect
      uk: Навантажувальний ефект
      ru: Нагрузочный эффект
    over: models
    symbol: S
    unit: kN*m
    source: *thesis
    cases:
      - {when: reliability_basis == "loads", formula: theta_S * (M_g + M_q), source: gelatti}
      - {when: reliability_basis == "moment", formula: theta_S * M_Ed}
      - formula: M_design_capacity
  margin:
    title:
      en: Limit state, here with no scatter; the beam fails below zero
      uk: Функція граничного стану, тут за детермінованих значень величин; відмова настає за від’ємного значення
      ru: Функция предельного состояния, здесь при детерминированных значениях величин; отказ наступает при отрицательном значении
    over: models
    symbol: g
    unit: kN*m
    source: *thesis
    cases:
      - {when: against_load or is_gelatti, formula: resistance - demand}
      - formula: theta_R * M_model - demand
  margin_mean:
    title:
      en: Mean of the limit state
      uk: Середнє значення резерву
      ru: Среднее значение резерва
    over: models
    symbol: m_g
    unit: kN*m
    result: margin_tangent.mean
    source: *thesis
  margin_sd:
    title:
      en: Standard deviation of the limit state
      uk: Стандартне відхилення резерву
      ru: Стандартное отклонение резерва
    over: models
    symbol: s_g
    unit: kN*m
    result: margin_tangent.sd
    source: *thesis
  demand_mean:
    title:
      en: Mean load effect
      uk: Середній навантажувальний ефект
      ru: Средний нагрузочный эффект
    over: models
    symbol: m_S
    unit: kN*m
    result: demand_tangent.mean
    source: *thesis
  beta_linear:
    title:
      en: Reliability index by linearisation
      uk: Індекс надійності за лінеаризацією
      ru: Индекс надёжности по линеаризации
    over: models
    symbol: β_lin
    source: *thesis
    cases:
      - {when: against_load or is_gelatti or has_stated_error, formula: margin_mean / margin_sd}
      - formula: beta_capacity
  load_safety_factor:
    title:
      en: Safety factor against the load
      uk: Коефіцієнт запасу щодо навантаження
      ru: Коэффициент запаса относительно нагрузки
    over: models
    symbol: ξ_S
    formula: (margin_mean + demand_mean) / demand_mean
    source: {document: thesis, formula: "4.1"}
  beta_form:
    title:
      en: Reliability index by FORM
      uk: Індекс надійності за FORM
      ru: Индекс надёжности по FORM
    over: models
    symbol: β_FORM
    result: simulation.form
    source: probability
  beta_model:
    title:
      en: Reliability index, corrected by simulation
      uk: Індекс надійності, уточнений моделюванням
      ru: Индекс надёжности, уточнённый моделированием
    over: models
    symbol: "β_{item}"
    result: simulation.beta
    source: probability
  beta_low: {over: models, hidden: true, result: simulation.low}
  beta_high: {over: models, hidden: true, result: simulation.high}
  beta:
    title:
      en: Reliability index, the least of the models that count
      uk: Індекс надійності, найменший серед урахованих моделей
      ru: Индекс надёжности, наименьший среди учитываемых моделей
    symbol: β
    formula: least(beta_model where counts)
    source: product
  least_beta_low: {hidden: true, formula: least(beta_low where counts)}
  least_beta_high: {hidden: true, formula: least(beta_high where counts)}
  P_f:
    title:
      en: Probability of failure
      uk: Імовірність відмови
      ru: Вероятность отказа
    formula: Phi(-beta)
    source: probability
  is_simulated: {over: models, unit: condition, hidden: true, formula: counts or (applies and (is_gelatti or nonlinear_counts))}
  misses_target: {unit: condition, hidden: true, formula: against_load and given(beta) and least_beta_high < beta_target}
  load_to_limit:
    title:
      en: Factor that brings the load to the code's limit in bending
      uk: Множник, що доводить навантаження до межі міцності за нормами
      ru: Множитель, доводящий нагрузку до предела прочности по нормам
    symbol: k_lim
    fixed: true
    formula: M_ult / (gamma_n * M_Ed)
    source: mechanics
  beta_at_code_limit:
    title:
      en: Index of this member if loaded exactly to the code's limit
      uk: Індекс цього елемента за навантаження точно на межі норм
      ru: Индекс этого элемента при нагрузке точно на пределе норм
    symbol: β_lim
    result: limit_simulation.beta
    source: probability
  weightiest_key: {over: models, unit: text, hidden: true, result: simulation.weightiest_key}
  weightiest_step: {over: models, unit: text, hidden: true, result: simulation.weightiest_step}
  best_measurement:
    title:
      en: Measurable input whose uncertainty weighs most
      uk: Вимірювана величина, невизначеність якої впливає найбільше
      ru: Измеримая величина, неопределённость которой влияет сильнее всего
    unit: text
    hidden: true
    formula: first(weightiest_key where counts and beta_model <= beta)
  best_measured:
    unit: text
    hidden: true
    formula: first(weightiest_step where counts and beta_model <= beta)
    words:
      f_yd:
        en: the strength of the bars
        uk: міцність арматури
        ru: прочность арматуры
      f_cd:
        en: the strength of the concrete
        uk: міцність бетону
        ru: прочность бетона
      cover_to_centre:
        en: the position of the bars
        uk: положення арматури
        ru: положение арматуры
      corrosion:
        en: the loss to corrosion
        uk: корозійну втрату
        ru: коррозионную потерю
      b_built: &size
        en: the size of the section
        uk: розміри перерізу
        ru: размеры сечения
      h_built: *size
      flange_width: *size
      flange_depth: *size
      jacket_sides:
        en: the thickness of the jacket
        uk: товщину обойми
        ru: толщину обоймы
      h_t:
        en: the thickness of the new top layer
        uk: товщину нового верхнього шару
        ru: толщину нового верхнего слоя
      f_f:
        en: the strength of the strip
        uk: міцність стрічки
        ru: прочность ленты
      E_f:
        en: the modulus of the strip
        uk: модуль пружності стрічки
        ru: модуль упругости ленты
      load_level:
        en: the load at fitting
        uk: навантаження під час підсилення
        ru: нагрузку при усилении
      span:
        en: the span
        uk: проліт
        ru: пролёт
      g_k: &permanent
        en: the permanent load
        uk: постійне навантаження
        ru: постоянную нагрузку
      G_k: *permanent
      stated_M_g: *permanent
      layer_area_load: *permanent
      layer_line_load: *permanent
      permanent_area_load: *permanent
      permanent_line_load: *permanent
      spread_permanent: *permanent
      spread_permanent_area: *permanent
      tributary_width:
        en: the tributary width
        uk: ширину вантажної смуги
        ru: ширину грузовой полосы
  follows_dbn_target:
    unit: condition
    hidden: true
    formula: not (given("target_beta") or given(target_basis) or given(beta_50_years))

checks:
  reliability:
    title:
      en: Reliability in bending
      uk: Надійність за згинальним моментом
      ru: Надёжность по изгибающему моменту
    part: reliability
    force: recommended
    source: probability
    conditions:
      - &target {require: beta >= beta_target, when: beta_is_judged and follows_dbn_target, source: {document: dbn_14_2009, annex: В, status: standard}}
      - {<<: *target, when: beta_is_judged and not follows_dbn_target, source: probability}
      - {require: load_is_known, when: not beta_is_judged}
    shows: [reliability_basis]
    values:
      M_mean.{item}: {step: M_mean, over: models, when: applies}
      M_sd.{item}: {step: M_sd, over: models, when: applies}
      beta_capacity.{item}: {step: beta_capacity, over: models, when: applies}
      safety_factor.{item}: {step: safety_factor, over: models, when: applies}
      beta_linear.{item}: {step: beta_linear, over: models, when: is_simulated}
      load_safety_factor.{item}: {step: load_safety_factor, over: models, when: is_simulated and not is_gelatti and reliability_basis == "loads"}
      beta_form.{item}: {step: beta_form, over: models, when: is_simulated}
      beta.{item}: {step: beta_model, over: models, when: is_simulated}
      beta: beta
      beta_interval.lower: least_beta_low
      beta_interval.upper: least_beta_high
      pf: P_f
      beta_target: beta_target
      beta_at_code_limit: {step: beta_at_code_limit, when: misses_target}
      best_measurement: {step: best_measurement, when: misses_target}
    doubts:
      - when: least_beta_low < beta_target and beta_target <= least_beta_high
        overturns: [pass, fail]
        text:
          en: "Simulation cannot tell β from its target: the 95 % interval, {least_beta_low} to {least_beta_high}, holds {beta_target}."
          uk: "Моделювання не відрізняє β від цільового значення: 95-відсотковий інтервал від {least_beta_low} до {least_beta_high} містить {beta_target}."
          ru: "Моделирование не отличает β от целевого значения: 95-процентный интервал от {least_beta_low} до {least_beta_high} содержит {beta_target}."
      - when: not has_moment
        text:
          en: No load is given. β against the design capacity says nothing of the real load, so the member cannot pass on it.
          uk: Навантаження не задано. β щодо розрахункової несучої здатності нічого не говорить про фактичне навантаження, тому не може підтвердити надійність елемента.
          ru: Нагрузка не задана. β относительно расчётной несущей способности ничего не говорит о фактической нагрузке, поэтому не может подтвердить надёжность элемента.
      - when: wants_capacity_basis and has_moment and M_Ed > M_ult
        text:
          en: The design moment is above the capacity, {M_ult}, so β against that capacity flatters the member.
          uk: Розрахунковий момент перевищує несучу здатність, {M_ult}, тому β щодо неї завищує надійність елемента.
          ru: Расчётный момент превышает несущую способность, {M_ult}, поэтому β относительно неё завышает надёжность элемента.
      - when: has_moment and bending.verdict == "inconclusive"
        text:
          en: The check of bending is inconclusive, and β rests on the same capacity.
          uk: Результат перевірки міцності нормального перерізу невизначений, а β спирається на ту саму несучу здатність.
          ru: Результат проверки прочности нормального сечения не определён, а β опирается на ту же несущую способность.
    warnings:
      - when: misses_target and given(beta_at_code_limit) and given(best_measurement)
        text:
          en: β = {beta} misses its target, {beta_target}. Loaded exactly to the code's limit in bending, this member would have β = {beta_at_code_limit}. It would help most to measure {best_measured}.
          uk: β = {beta} не досягає цільового значення {beta_target}. За навантаження точно на межі міцності за нормами цей елемент мав би β = {beta_at_code_limit}. Найкорисніше виміряти {best_measured}.
          ru: β = {beta} не достигает целевого значения {beta_target}. При нагрузке точно на пределе прочности по нормам этот элемент имел бы β = {beta_at_code_limit}. Полезнее всего измерить {best_measured}.
      - when: beta_is_judged and applies[gomes_appleton] and beta_model[gomes_appleton] < beta_target
        text:
          en: With its model error, Gomes and Appleton's model gives β = {beta_model[gomes_appleton]}, below the target. It does not decide.
          uk: З урахуванням похибки модель Гомеса й Епплтона дає β = {beta_model[gomes_appleton]}, нижче за цільове значення. Вона не є вирішальною.
          ru: С учётом погрешности модель Гомеса и Эпплтона даёт β = {beta_model[gomes_appleton]}, ниже целевого значения. Она не является решающей.
      - when: beta_is_judged and applies[santos] and beta_model[santos] < beta_target
        text:
          en: With its model error, Santos's model gives β = {beta_model[santos]}, below the target. It does not decide.
          uk: З урахуванням похибки модель Сантоса дає β = {beta_model[santos]}, нижче за цільове значення. Вона не є вирішальною.
          ru: С учётом погрешности модель Сантоса даёт β = {beta_model[santos]}, ниже целевого значения. Она не является решающей.
