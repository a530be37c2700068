# Test over prediction for a beam that is not strengthened. Each method of strengthening provides its own.
part: reliability

steps:
  theta_bare:
    title:
      en: Error of the model without the strengthening
      uk: Похибка моделі без підсилення
      ru: Погрешность модели без усиления
    symbol: θ_0
    formula: 1
    source: mechanics
  method_bias:
    title:
      en: Mean of test over prediction
      uk: Середнє відношення дослідного значення до розрахункового
      ru: Среднее отношение опытного значения к расчётному
    part: statistics
    symbol: k_θ
    required_of: method
    formula: 1.02
    source: nowak
  V_method:
    title:
      en: Variation of the model's error
      uk: Коефіцієнт варіації похибки моделі
      ru: Коэффициент вариации погрешности модели
    part: statistics
    symbol: V_θ
    required_of: method
    formula: 0.06
    source: nowak

realistic:
  theta_bare:
    mean: 1.02
    cov: 0.06
    distribution: lognormal
    same: resistance_source
    source: nowak
