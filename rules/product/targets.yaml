part: reliability

steps:
  target_basis:
    title:
      en: Source of the target
      uk: Джерело цільового значення
      ru: Источник целевого значения
    unit: text
    input: reliability.target
    words:
      en1990: EN 1990
      jcss: JCSS
      iso2394: ISO 2394
      iso13822: ISO 13822
      fib80_assessment:
        en: fib Bulletin 80, assessment
        uk: fib Bulletin 80, оцінювання
        ru: fib Bulletin 80, оценка
      fib80_upgrade:
        en: fib Bulletin 80, upgrading
        uk: fib Bulletin 80, підсилення
        ru: fib Bulletin 80, усиление
  safety_cost:
    title:
      en: Relative cost of safety measures
      uk: Відносна вартість заходів безпеки
      ru: Относительная стоимость мер безопасности
    unit: text
    cases: [{input: reliability.cost}, {formula: '"normal"', default: true, source: product}]
    words:
      large:
        en: large
        uk: висока
        ru: высокая
      normal:
        en: normal
        uk: звичайна
        ru: обычная
      small:
        en: small
        uk: низька
        ru: низкая
  period:
    title:
      en: Reference period of β and of its target
      uk: Розрахунковий період для β та його цільового значення
      ru: Расчётный период для β и его целевого значения
    symbol: T_ref
    unit: year
    cases: [{input: reliability.period}, {formula: 50 year, default: true, source: product}]
  period_is_short: {unit: condition, hidden: true, formula: given("reliability.period") and period < 50 year}
  annual_basis:
    unit: condition
    hidden: true
    formula: given(target_basis) and (target_basis == "jcss" or target_basis == "iso2394")
  fib_basis:
    unit: condition
    hidden: true
    formula: given(target_basis) and (target_basis == "fib80_assessment" or target_basis == "fib80_upgrade")
  beta_annual:
    title:
      en: Target index for one year
      uk: Цільовий індекс на один рік
      ru: Целевой индекс на один год
    symbol: β_t,1
    table: annual_targets.beta
  beta_50_years:
    title:
      en: Target index for 50 years
      uk: Цільовий індекс на 50 років
      ru: Целевой индекс на 50 лет
    symbol: β_t,50
    cases:
      - {when: given(target_basis), table: target_indices.beta}
      - table: gost_classes_of_consequence.beta_50_years
  beta_service_life:
    title:
      en: Target index over the service life
      uk: Цільовий індекс на строк служби
      ru: Целевой индекс на срок службы
    symbol: β_t,ef
    table: dbn_classes_of_consequence.beta
  beta_economic:
    title:
      en: Target index by economy, over the remaining life
      uk: Економічно обґрунтований індекс на залишковий строк служби
      ru: Экономически обоснованный индекс на остаточный срок службы
    symbol: β_t,e
    table: target_indices.beta
  annual_risk:
    title:
      en: Annual failure probability allowed by the risk to life
      uk: Річна ймовірність відмови, допустима за ризиком для життя
      ru: Годовая вероятность отказа, допустимая по риску для жизни
    symbol: P_f,1
    table: individual_risk.probability
  beta_target:
    title:
      en: Target reliability index
      uk: Цільовий індекс надійності
      ru: Целевой индекс надёжности
    symbol: β_t
    source: probability
    cases:
      - input: target_beta
      - {when: annual_basis, formula: "over_period(beta_annual, period / 1 year)"}
      - when: fib_basis
        formula: max(beta_economic, Phi_inv((1 - annual_risk) ** (period / 1 year)))
        note:
          en: The greater of the economic target and that for the safety of life.
          uk: Більше з двох значень, економічного та за безпекою для життя.
          ru: Большее из двух значений, экономического и по безопасности для жизни.
      - {when: given(beta_50_years) and given("reliability.period"), formula: "over_period(beta_50_years, period / 50 year)"}
      - when: given(beta_50_years)
        formula: beta_50_years
        note:
          en: The reference period is 50 years.
          uk: Розрахунковий період становить 50 років.
          ru: Расчётный период составляет 50 лет.
      - when: period_is_short
        formula: over_period(beta_service_life, period / 50 year)
        note:
          en: A short period lowers the variable load, so the target is converted to it from a service life of 50 years.
          uk: Короткий період зменшує змінне навантаження, тому цільове значення перераховано на нього зі строку служби 50 років.
          ru: Короткий период снижает временную нагрузку, поэтому целевое значение пересчитано на него со срока службы 50 лет.
      - table: dbn_classes_of_consequence.beta
        note:
          en: It refers to the service life, taken as {period}.
          uk: Стосується строку служби, який прийнято {period}.
          ru: Относится к сроку службы, который принят {period}.
