# Test over prediction, by method and state. No published pair was fitted to the DBN's, the SNiP's or SP 63's formulas.
part: reliability

steps:
  has_stated_error: {unit: condition, hidden: true, formula: given("reliability.resistance_error")}
  # The papers' own measure has no model error.
  theta_R:
    title:
      en: Error of the resistance model
      uk: Похибка моделі опору
      ru: Погрешность модели сопротивления
    symbol: θ_R
    cases: [{input: reliability.resistance_error}, {formula: 1, source: mechanics}]
    random:
      cov: {cases: [{when: has_stated_error, formula: 0.05, source: santos}, {formula: 0, omit: true}]}
      distribution: lognormal
      same: resistance_source
      measurable: false
  # A strengthened beam and the beam inside it err together.
  resistance_source: {unit: text, hidden: true, formula: '"resistance"'}
  theta_corroded:
    title:
      en: Further model error at a corrosion loss of 25 %
      uk: Додаткова похибка моделі за корозійної втрати 25 %
      ru: Дополнительная погрешность модели при коррозионной потере 25 %
    symbol: θ_δ
    formula: 1
    source: mechanics
  lost_steel_share:
    title:
      en: Share of all the tension steel that is lost
      uk: Втрачена частка всієї розтягнутої арматури
      ru: Потерянная доля всей растянутой арматуры
    over: models
    symbol: δ_t
    unit: "%"
    fixed: true
    formula: sum(area_built * corrosion where in_tension) / sum(area_built where in_tension or (is_added and with_added))
    source: mechanics
  k_corrosion:
    title:
      en: Factor for uneven corrosion
      uk: Коефіцієнт нерівномірності корозії
      ru: Коэффициент неравномерности коррозии
    over: models
    symbol: k_δ
    cases:
      - when: any(is_corroded where in_tension) and not jacket_alone
        formula: min(theta_corroded, 1) ** (lost_steel_share / 25 %)
        source: product
        note:
          en: Pits and lost bond only weaken a beam, and the more so the greater the loss.
          uk: Виразки та втрата зчеплення лише послаблюють балку, і тим більше, чим більша втрата.
          ru: Язвы и потеря сцепления только ослабляют балку, и тем сильнее, чем больше потеря.
      - {formula: 1, omit: true}
  theta_S:
    title:
      en: Error of the load model
      uk: Похибка моделі навантаження
      ru: Погрешность модели нагрузки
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
  theta_corroded: {cov: 0.16, distribution: lognormal, source: product}
