# A stated figure that is laxer than the norm's is used, and listed beside the verdict. The small margins allow for rounding.
steps:
  gamma_n_norm: {hidden: true, cases: [{table: gost_classes_of_consequence.gamma_n}, {table: dbn_classes_of_consequence.gamma_n}]}
  beta_norm_50: {hidden: true, cases: [{table: gost_classes_of_consequence.beta_50_years}, {table: dbn_classes_of_consequence.beta}]}
  beta_norm:
    hidden: true
    cases: [{when: given("reliability.period"), formula: "over_period(beta_norm_50, period / 50 year)"}, {formula: beta_norm_50}]
  # SP 63 and the SNiP lift the long-term factor only for a combination with short-term loads.
  load_is_all_sustained:
    unit: condition
    hidden: true
    formula: has_characteristic_loads and M_g * gamma_g > 0.9 * M_Ed
  # In a take-down the common figures are means over all the loads.
  typed_gamma_g: {hidden: true, formula: "if(has_take_down, stated_gamma_g, gamma_g)"}
  typed_gamma_q: {hidden: true, formula: "if(has_take_down, stated_gamma_q, gamma_q)"}
  typed_share: {hidden: true, formula: "if(has_take_down, stated_share, sustained_share)"}
  greatest_concrete_factor:
    hidden: true
    cases: [provisions]
  f_y_of_role:
    over: bars
    unit: MPa
    hidden: true
    cases: [{when: given(steel_class), formula: "if(is_stirrup, f_yw_class, f_y_along)"}, provisions]

departures:
  gamma_n:
    title:
      en: Factor of responsibility
      uk: Коефіцієнт надійності за відповідальністю
      ru: Коэффициент надёжности по ответственности
    key: gamma_n
    stated: gamma_n
    norm: gamma_n_norm
    when: given("gamma_n") and gamma_n < gamma_n_norm
    source: product
  target_beta:
    title:
      en: Target reliability index
      uk: Цільовий індекс надійності
      ru: Целевой индекс надёжности
    key: target_beta
    stated: beta_target
    norm: beta_norm
    when: given("target_beta") and beta_target < beta_norm - 0.02
    source: product
  target_basis:
    title:
      en: Target reliability index
      uk: Цільовий індекс надійності
      ru: Целевой индекс надёжности
    key: reliability.target
    stated: beta_target
    norm: beta_norm
    when: given("reliability.target") and not given("target_beta") and beta_target < beta_norm - 0.02
    source: product
  permanent_factor:
    title:
      en: Factor on the permanent load
      uk: Коефіцієнт надійності за постійним навантаженням
      ru: Коэффициент надёжности по постоянной нагрузке
    key: loads.permanent_factor
    stated: typed_gamma_g
    norm: gamma_weight
    when: given("loads.permanent_factor") and has_characteristic_loads and typed_gamma_g < gamma_weight
    source: product
  variable_factor:
    title:
      en: Factor on the variable load
      uk: Коефіцієнт надійності за змінним навантаженням
      ru: Коэффициент надёжности по временной нагрузке
    key: loads.variable_factor
    stated: typed_gamma_q
    norm: least_variable_factor
    when: given("loads.variable_factor") and has_stated_variable and typed_gamma_q < least_variable_factor
    source: product
  sustained_share:
    title:
      en: Sustained share of the variable load
      uk: Тривала частка змінного навантаження
      ru: Длительная доля временной нагрузки
    key: loads.sustained_share
    stated: typed_share
    norm: least_sustained_share
    when: given("loads.sustained_share") and has_stated_variable and typed_share < least_sustained_share
    source: product
  sustained_moment:
    title:
      en: Moment of the permanent and sustained loads
      uk: Момент від постійних і тривалих навантажень
      ru: Момент от постоянных и длительных нагрузок
    key: loads.sustained_moment
    stated: M_sustained
    norm: M_sustained_least
    when: given("loads.sustained_moment") and has_characteristic_loads and M_sustained < 0.99 * M_sustained_least
    source: {document: sp20, clause: "8.2.3", status: standard}
  service_moment:
    title:
      en: Moment of the whole service load
      uk: Момент від повного експлуатаційного навантаження
      ru: Момент от полной нормативной нагрузки
    key: loads.service_moment
    stated: M_service
    norm: M_service_of_loads
    when: given("loads.service_moment") and has_characteristic_loads and M_service < 0.99 * M_service_of_loads
    source: mechanics
  concrete_factor:
    title:
      en: Factor for the concrete's working conditions
      uk: Коефіцієнт умов роботи бетону
      ru: Коэффициент условий работы бетона
    key: factor
    over: concretes
    stated: gamma_b
    norm: greatest_concrete_factor
    when: given("factor") and gamma_b > greatest_concrete_factor
    source: product
  concrete_strength:
    title:
      en: Design strength of the concrete
      uk: Розрахункова міцність бетону на стиск
      ru: Расчётное сопротивление бетона сжатию
    key: strength
    over: concretes
    stated: f_cd
    norm: f_c_table
    when: given("strength") and given("class") and f_cd > 1.01 * f_c_table
    source: product
  tensile_strength:
    title:
      en: Design tensile strength of the concrete
      uk: Розрахункова міцність бетону на розтяг
      ru: Расчётное сопротивление бетона растяжению
    key: tensile_strength
    over: concretes
    stated: f_ctd
    norm: f_ct_table
    when: given("tensile_strength") and f_ctd > 1.05 * f_ct_table
    source: product
  concrete_modulus:
    title:
      en: Modulus of the concrete
      uk: Модуль пружності бетону
      ru: Модуль упругости бетона
    key: modulus
    over: concretes
    stated: E_c
    norm: E_c_table
    when: given("modulus") and E_c > 1.05 * E_c_table
    source: product
  creep:
    title:
      en: Creep coefficient
      uk: Коефіцієнт повзучості
      ru: Коэффициент ползучести
    key: concrete.creep
    stated: creep
    norm: least_creep
    when: given("concrete.creep") and creep < 0.99 * least_creep
    source: product
  steel_strength:
    title:
      en: Design strength of the steel
      uk: Розрахункова міцність арматури
      ru: Расчётное сопротивление арматуры
    key: steel.strength
    over: bars
    stated: f_yd
    norm: f_y_of_role
    when: given("steel.strength") and (given(steel_class) or is_stirrup or role == "compression") and f_yd > 1.01 * f_y_of_role
    source: product
  steel_modulus:
    title:
      en: Modulus of the steel
      uk: Модуль пружності арматури
      ru: Модуль упругости арматуры
    key: steel.modulus
    over: bars
    stated: E_s
    norm: E_s_class
    when: given("steel.modulus") and E_s > 1.05 * E_s_class
    source: product
  crack_width_limit:
    title:
      en: Greatest crack width allowed
      uk: Гранична ширина розкриття тріщин
      ru: Предельная ширина раскрытия трещин
    key: limits.crack_width
    stated: w_limit
    norm: w_code_limit
    when: given("limits.crack_width") and w_limit > w_code_limit
    source: product
  deflection_limit:
    title:
      en: Greatest deflection allowed
      uk: Граничний прогин
      ru: Предельный прогиб
    key: limits.deflection
    stated: f_limit
    norm: f_code_limit
    when: given("limits.deflection") and given(span) and f_limit > 1.001 * f_code_limit
    source: product
  bond_strain:
    title:
      en: Strain at which the strip peels
      uk: Деформація, за якої стрічка відшаровується
      ru: Деформация, при которой лента отслаивается
    key: strengthening.bond_strain
    stated: eps_fd
    norm: eps_fd_norm
    when: given("strengthening.bond_strain") and eps_fd > 1.01 * eps_fd_norm
    source: {document: sp164, formula: "5.2", status: unverified}
  participation:
    title:
      en: Participation of the added part
      uk: Коефіцієнт використання підсилення
      ru: Коэффициент использования усиления
    key: strengthening.participation
    stated: gamma
    norm: gamma_tested
    when: given("strengthening.participation") and gamma > 1.02 * gamma_tested
    source: {document: thesis, clause: "3.2"}
  concrete_participation:
    title:
      en: Participation of the jacket's concrete
      uk: Коефіцієнт використання бетону обойми
      ru: Коэффициент использования бетона обоймы
    key: strengthening.concrete_participation
    stated: gamma_c
    norm: gamma_c_tested
    when: given("strengthening.concrete_participation") and gamma_c > 1.02 * gamma_c_tested
    source: {document: thesis, clause: "3.2"}
