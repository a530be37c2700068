# Test over prediction, by method and state. No published pair was fitted to the DBN's, the SNiP's or SP 63's formulas.
part: reliability
documents:
  nowak:
    kind: literature
    name: Nowak, 1999 | Новак, 1999 | Новак, 1999
    note: Its figures were seen quoted, not in the report. | Значення взято з цитувань, а не з самого звіту. | Значения взяты из цитирований, а не из самого отчёта.

tables:
  method_errors:
    title: Model errors by the method of strengthening | Похибки моделі за способом підсилення | Погрешности модели по способу усиления
    source: product
    by: {error_method: exact}
    columns: {mean: 1, V: 1}
    rows:
      - [none, 1.02, 0.06, {document: nowak}]
      - [added_bars, 1, 0.10]
      - [frp, 1, 0.16]
      # Of the paper's two models, Santos's is the one that takes each force at its own depth.
      - [jacket, 0.98, 0.162, {document: gelatti}]

steps:
  has_stated_error: {unit: condition, hidden: true, formula: given("reliability.resistance_error")}
  error_method: {unit: text, hidden: true, cases: [{when: is_strengthened, formula: method}, {formula: '"none"'}]}
  # The papers' own measure has no model error.
  theta_R:
    title: Error of the resistance model | Похибка моделі опору | Погрешность модели сопротивления
    symbol: θ_R
    cases: [{input: reliability.resistance_error}, {formula: 1, source: mechanics}]
    random:
      cov: {cases: [{when: has_stated_error, formula: 0.05, source: santos}, {formula: 0, omit: true}]}
      distribution: lognormal
      same: resistance_source
      measurable: false
  method_bias:
    title: Mean of test over prediction | Середнє відношення дослідного значення до розрахункового | Среднее отношение опытного значения к расчётному
    part: statistics
    symbol: k_θ
    table: method_errors.mean
  V_method:
    title: &V_error Variation of the model's error | Коефіцієнт варіації похибки моделі | Коэффициент вариации погрешности модели
    part: statistics
    symbol: V_θ
    table: method_errors.V
  # A strengthened beam and the beam inside it err together.
  resistance_source: {unit: text, hidden: true, formula: '"resistance"'}
  theta_bare:
    title: Error of the model without the strengthening | Похибка моделі без підсилення | Погрешность модели без усиления
    symbol: θ_0
    formula: 1
    source: mechanics
  theta_concrete:
    title: Further model error, on the concrete's strength | Додаткова похибка моделі, до міцності бетону | Дополнительная погрешность модели, к прочности бетона
    part: statistics
    symbol: θ_c
    formula: 1
    source: mechanics
  theta_corroded:
    title: Further model error at a corrosion loss of 25 % | Додаткова похибка моделі за корозійної втрати 25 % | Дополнительная погрешность модели при коррозионной потере 25 %
    symbol: θ_δ
    formula: 1
    source: mechanics
  lost_steel_share:
    title: Share of all the tension steel that is lost | Втрачена частка всієї розтягнутої арматури | Потерянная доля всей растянутой арматуры
    over: models
    symbol: δ_t
    unit: "%"
    fixed: true
    formula: sum(area_built * corrosion where in_tension) / sum(area_built where in_tension or (is_added and with_added))
    source: mechanics
  k_corrosion:
    title: Factor for uneven corrosion | Коефіцієнт нерівномірності корозії | Коэффициент неравномерности коррозии
    over: models
    symbol: k_δ
    cases:
      - when: any(is_corroded where in_tension) and not jacket_alone
        formula: min(theta_corroded, 1) ** (lost_steel_share / 25 %)
        source: product
        note: >-
          Pits and lost bond only weaken a beam, and the more so the greater the loss.
          | Виразки та втрата зчеплення лише послаблюють балку, і тим більше, чим більша втрата.
          | Язвы и потеря сцепления только ослабляют балку, и тем сильнее, чем больше потеря.
      - {formula: 1, omit: true}
  theta_gelatti:
    title: Error of the resistance model | Похибка моделі опору | Погрешность модели сопротивления
    over: models
    symbol: θ_R
    table: model_errors.mean
    random: {cov: V_gelatti, distribution: lognormal, measurable: false, source: gelatti}
  V_gelatti:
    title: *V_error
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
    random: {cov: 0.05, distribution: lognormal, measurable: false, source: santos}

realistic:
  theta_R:
    mean: {cases: [{when: has_stated_error, formula: theta_R}, {formula: method_bias * theta_R}]}
    cov: V_method
    source: probability
  theta_bare:
    mean: 1.02
    cov: 0.06
    distribution: lognormal
    same: resistance_source
    source: nowak
  # It acts on the concrete's strength, so it weighs as much as the concrete does in this section.
  theta_concrete:
    cov:
      formula: sqrt(0.14 ** 2 - 0.06 ** 2)
      note: >-
        The error's variation is 0.14 where the concrete governs, and 0.06 where the steel does.
        | Коефіцієнт варіації похибки становить 0,14, коли вирішує бетон, і 0,06, коли вирішує арматура.
        | Коэффициент вариации погрешности равен 0,14, когда решает бетон, и 0,06, когда решает арматура.
    distribution: lognormal
    source: {document: fib80, status: unverified}
  theta_corroded: {cov: 0.16, distribution: lognormal, source: product}
