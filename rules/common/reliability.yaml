# Each closed-form model is a limit state. Linearisation is shown; the β that simulation has corrected decides.
part: reliability
solvers:
  capacity_tangent:
    title: Linearisation of the capacity at the mean values | Лінеаризація несучої здатності за середніх значень | Линеаризация несущей способности при средних значениях
    over: models
    use: linearise
    with: {function: M_model}
    source: &thesis {document: thesis, clause: "2.4"}
  margin_tangent:
    title: Linearisation of the limit state at the mean values | Лінеаризація граничного стану за середніх значень | Линеаризация предельного состояния при средних значениях
    over: models
    use: linearise
    with: {function: margin}
    source: *thesis
  demand_tangent:
    title: Linearisation of the load effect | Лінеаризація навантажувального ефекту | Линеаризация нагрузочного эффекта
    over: models
    use: linearise
    with: {function: demand}
    source: *thesis
    hidden: true
  simulation:
    title: FORM, corrected by importance sampling | FORM з уточненням методом вибірки за значущістю | FORM с уточнением методом выборки по значимости
    over: models
    use: reliability
    with: {limit_state: margin, target: beta_target}
    source: probability

steps:
  reliability_basis:
    title: What the capacity is set against | З чим порівнюють несучу здатність | С чем сравнивают несущую способность
    unit: text
    source: product
    cases:
      - {when: has_characteristic_loads, formula: '"loads"'}
      - {when: has_moment, formula: '"moment"'}
      - formula: '"capacity"'
    words:
      loads: random permanent and variable loads | випадкові постійне та змінне навантаження | случайные постоянная и временная нагрузки
      moment: the design moment, without γn | розрахунковий момент без γn | расчётный момент без γn
      capacity: its own design value | її власне розрахункове значення | её собственное расчётное значение

  M_mean:
    title: Mean capacity | Середня несуча здатність | Средняя несущая способность
    over: models
    symbol: m_M
    unit: kN*m
    result: capacity_tangent.mean
    source: *thesis
  M_sd:
    title: Standard deviation of the capacity | Стандартне відхилення несучої здатності | Стандартное отклонение несущей способности
    over: models
    symbol: s_M
    unit: kN*m
    result: capacity_tangent.sd
    source: *thesis
  M_design_capacity:
    title: Design capacity, taken as certain | Розрахункова несуча здатність як детермінована величина | Расчётная несущая способность как детерминированная величина
    over: models
    symbol: "M_{item},d"
    unit: kN*m
    fixed: true
    formula: M_model
    source: *thesis
  beta_capacity:
    title: Linearised index against the design capacity | Лінеаризований індекс щодо розрахункової несучої здатності | Линеаризованный индекс относительно расчётной несущей способности
    over: models
    symbol: β_cap
    formula: (M_mean - M_design_capacity) / M_sd
    source: *thesis
  safety_factor:
    title: Rzhanitsyn's safety factor | Коефіцієнт запасу за Ржаніциним | Коэффициент запаса по Ржаницыну
    over: models
    symbol: ξ
    formula: 1 / (1 - beta_capacity * M_sd / M_mean)
    source: {document: thesis, formula: "4.2"}

  theta_R:
    title: Error of the resistance model | Похибка моделі опору | Погрешность модели сопротивления
    symbol: θ_R
    cases:
      - input: reliability.resistance_error
      - {when: has_characteristic_loads, formula: 1, source: santos}
      - {formula: 1, omit: true}
    random: &model_error {cov: 0.05, distribution: lognormal, source: santos}
  theta_gelatti:
    title: Error of the resistance model | Похибка моделі опору | Погрешность модели сопротивления
    over: models
    symbol: θ_R
    table: model_errors.mean
    random: {cov: V_gelatti, distribution: lognormal, source: gelatti}
  V_gelatti:
    title: Variation of the model's error | Коефіцієнт варіації похибки моделі | Коэффициент вариации погрешности модели
    over: models
    part: statistics
    symbol: V_θ
    table: model_errors.V
  theta_S:
    title: Error of the load model | Похибка моделі навантаження | Погрешность модели нагрузки
    symbol: θ_S
    cases:
      - input: reliability.load_error
      - {when: has_characteristic_loads, formula: 1, source: santos}
      - {formula: 1, omit: true}
    random: *model_error
  k_nonlinear:
    title: Scale down to the nonlinear capacity | Зниження до нелінійної несучої здатності | Снижение до нелинейной несущей способности
    symbol: k_nl
    fixed: true
    cases:
      - {when: has_moment and nonlinear_counts and M_nonlinear < M_closed_form, formula: M_nonlinear / M_closed_form, source: product}
      - {formula: 1, omit: true}
  resistance:
    title: Resistance | Опір | Сопротивление
    over: models
    symbol: R
    unit: kN*m
    source: gelatti
    cases: [{when: is_gelatti, formula: theta_gelatti * M_model}, {formula: theta_R * k_nonlinear * M_model}]
  demand:
    title: Load effect | Навантажувальний ефект | Нагрузочный эффект
    over: models
    symbol: S
    unit: kN*m
    source: *thesis
    cases:
      - {when: reliability_basis == "loads", formula: theta_S * (M_g + M_q), source: gelatti}
      - {when: reliability_basis == "moment", formula: theta_S * M_Ed}
      - formula: M_design_capacity
  margin:
    title: Limit state, here with no scatter; the beam fails below zero | Функція граничного стану, тут за детермінованих значень величин; відмова настає за від’ємного значення | Функция предельного состояния, здесь при детерминированных значениях величин; отказ наступает при отрицательном значении
    over: models
    symbol: g
    unit: kN*m
    formula: resistance - demand
    source: *thesis
  margin_mean:
    title: Mean of the limit state | Середнє значення резерву | Среднее значение резерва
    over: models
    symbol: m_g
    unit: kN*m
    result: margin_tangent.mean
    source: *thesis
  margin_sd:
    title: Standard deviation of the limit state | Стандартне відхилення резерву | Стандартное отклонение резерва
    over: models
    symbol: s_g
    unit: kN*m
    result: margin_tangent.sd
    source: *thesis
  demand_mean:
    title: Mean load effect | Середній навантажувальний ефект | Средний нагрузочный эффект
    over: models
    symbol: m_S
    unit: kN*m
    result: demand_tangent.mean
    source: *thesis
  has_stated_error: {unit: condition, hidden: true, formula: given("reliability.resistance_error")}
  beta_linear:
    title: Reliability index by linearisation | Індекс надійності за лінеаризацією | Индекс надёжности по линеаризации
    over: models
    symbol: β_lin
    source: *thesis
    cases:
      - {when: has_moment or is_gelatti or has_stated_error, formula: margin_mean / margin_sd}
      - formula: beta_capacity
  load_safety_factor:
    title: Safety factor against the load | Коефіцієнт запасу щодо навантаження | Коэффициент запаса относительно нагрузки
    over: models
    symbol: ξ_S
    formula: (margin_mean + demand_mean) / demand_mean
    source: {document: thesis, formula: "4.1"}
  beta_form:
    title: Reliability index by FORM | Індекс надійності за FORM | Индекс надёжности по FORM
    over: models
    symbol: β_FORM
    result: simulation.form
    source: probability
  beta_model:
    title: Reliability index, corrected by simulation | Індекс надійності, уточнений моделюванням | Индекс надёжности, уточнённый моделированием
    over: models
    symbol: "β_{item}"
    result: simulation.beta
    source: probability
  beta_low: {over: models, hidden: true, result: simulation.low}
  beta_high: {over: models, hidden: true, result: simulation.high}
  beta:
    title: Reliability index, the least of the models that count | Індекс надійності, найменший серед урахованих моделей | Индекс надёжности, наименьший среди учитываемых моделей
    symbol: β
    formula: least(beta_model where counts)
    source: product
  least_beta_low: {hidden: true, formula: least(beta_low where counts)}
  least_beta_high: {hidden: true, formula: least(beta_high where counts)}
  P_f:
    title: Probability of failure | Імовірність відмови | Вероятность отказа
    formula: Phi(-beta)
    source: probability
  is_simulated: {over: models, unit: condition, hidden: true, formula: counts or (applies and is_gelatti)}
  follows_dbn_target:
    unit: condition
    hidden: true
    formula: not (given("target_beta") or given(target_basis) or given(beta_50_years))

checks:
  reliability:
    title: Reliability in bending | Надійність за згинальним моментом | Надёжность по изгибающему моменту
    part: reliability
    force: recommended
    source: probability
    conditions:
      - &target {require: beta >= beta_target, when: follows_dbn_target, source: {document: dbn_14, annex: В, status: standard}}
      - {<<: *target, when: not follows_dbn_target, source: probability}
    shows: [reliability_basis]
    values:
      M_mean.{item}: {step: M_mean, over: models, when: applies}
      M_sd.{item}: {step: M_sd, over: models, when: applies}
      beta_capacity.{item}: {step: beta_capacity, over: models, when: applies}
      safety_factor.{item}: {step: safety_factor, over: models, when: applies}
      beta_linear.{item}: {step: beta_linear, over: models, when: is_simulated}
      load_safety_factor.{item}: {step: load_safety_factor, over: models, when: counts and has_characteristic_loads}
      beta_form.{item}: {step: beta_form, over: models, when: is_simulated}
      beta.{item}: {step: beta_model, over: models, when: is_simulated}
      beta: beta
      beta_interval.lower: least_beta_low
      beta_interval.upper: least_beta_high
      pf: P_f
      beta_target: beta_target
    doubts:
      - when: least_beta_low < beta_target and beta_target <= least_beta_high
        overturns: [pass, fail]
        text: >-
          Simulation cannot tell β from its target: the 95 % interval, {least_beta_low} to {least_beta_high}, holds {beta_target}.
          | Моделювання не відрізняє β від цільового значення: 95-відсотковий інтервал від {least_beta_low} до {least_beta_high} містить {beta_target}.
          | Моделирование не отличает β от целевого значения: 95-процентный интервал от {least_beta_low} до {least_beta_high} содержит {beta_target}.
      - when: not has_moment
        text: >-
          No load is given. β against the design capacity says nothing of the real load, so the member cannot pass on it.
          | Навантаження не задано. β щодо розрахункової несучої здатності нічого не говорить про фактичне навантаження, тому не може підтвердити надійність елемента.
          | Нагрузка не задана. β относительно расчётной несущей способности ничего не говорит о фактической нагрузке, поэтому не может подтвердить надёжность элемента.
      - when: has_moment and bending.verdict == "inconclusive"
        text: >-
          The check of bending is inconclusive, and β rests on the same capacity.
          | Результат перевірки міцності нормального перерізу невизначений, а β спирається на ту саму несучу здатність.
          | Результат проверки прочности нормального сечения не определён, а β опирается на ту же несущую способность.
    warnings:
      - when: applies[gomes_appleton] and beta_model[gomes_appleton] < beta_target
        text: >-
          With its model error, Gomes and Appleton's model gives β = {beta_model[gomes_appleton]}, below the target. It does not decide.
          | З урахуванням похибки модель Гомеса й Епплтона дає β = {beta_model[gomes_appleton]}, нижче за цільове значення. Вона не є вирішальною.
          | С учётом погрешности модель Гомеса и Эпплтона даёт β = {beta_model[gomes_appleton]}, ниже целевого значения. Она не является решающей.
      - when: applies[santos] and beta_model[santos] < beta_target
        text: >-
          With its model error, Santos's model gives β = {beta_model[santos]}, below the target. It does not decide.
          | З урахуванням похибки модель Сантоса дає β = {beta_model[santos]}, нижче за цільове значення. Вона не є вирішальною.
          | С учётом погрешности модель Сантоса даёт β = {beta_model[santos]}, ниже целевого значения. Она не является решающей.
