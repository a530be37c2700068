# A stated figure that is laxer than the norm's is used, and listed beside the verdict. The small margins allow for rounding.
steps:
  gamma_n_norm: {hidden: true, cases: [{table: gost_classes_of_consequence.gamma_n}, {table: dbn_classes_of_consequence.gamma_n}]}
  beta_norm_50: {hidden: true, cases: [{table: gost_classes_of_consequence.beta_50_years}, {table: dbn_classes_of_consequence.beta}]}
  beta_norm: {hidden: true, cases: [{when: given("reliability.period"), formula: "over_period(beta_norm_50, period / 50 year)"}, {formula: beta_norm_50}]}
  least_variable_factor: {hidden: true, formula: 1.2, source: {document: sp20, clause: "8.2.7", status: standard}}
  least_sustained_share: {hidden: true, formula: 0.35, source: {document: sp20, clause: "8.2.3", status: standard}}
  # SP 63 and the SNiP lift the long-term factor only for a combination with short-term loads.
  load_is_all_sustained:
    unit: condition
    hidden: true
    formula: has_characteristic_loads and M_g * gamma_g > 0.9 * M_Ed
  greatest_concrete_factor:
    hidden: true
    cases:
      - {when: code == "dbn", formula: 1, source: {document: dbn_98, table: "3.1", status: secondary}}
      - {when: code == "snip", formula: "if(load_is_all_sustained, 1.0, 1.1)", source: {document: snip, table: "15", status: unverified}}
      - {formula: "if(load_is_all_sustained, 0.9, 1.0)", source: {document: sp63, clause: "6.1.12", status: secondary}}
  f_y_of_role:
    over: bars
    unit: MPa
    hidden: true
    cases:
      - {when: given(steel_class), formula: "if(is_stirrup, f_yw_class, f_y_along)"}
      - {when: is_stirrup, formula: 300 MPa, source: {document: sp63, clause: "6.2.9", status: standard}}
      - {formula: 500 MPa, source: {document: sp63, table: "6.14", status: derived}}
  eps_fd_norm: {unit: ‰, hidden: true, formula: "peeling_strain(f_cd[old])", units: [MPa, mm]}

departures:
  gamma_n:
    title: Factor of responsibility | Коефіцієнт надійності за відповідальністю | Коэффициент надёжности по ответственности
    key: gamma_n
    stated: gamma_n
    norm: gamma_n_norm
    when: given("gamma_n") and gamma_n < gamma_n_norm
    source: product
  target_beta:
    title: Target reliability index | Цільовий індекс надійності | Целевой индекс надёжности
    key: target_beta
    stated: beta_target
    norm: beta_norm
    when: given("target_beta") and beta_target < beta_norm - 0.02
    source: product
  target_basis:
    title: Target reliability index | Цільовий індекс надійності | Целевой индекс надёжности
    key: reliability.target
    stated: beta_target
    norm: beta_norm
    when: given("reliability.target") and not given("target_beta") and beta_target < beta_norm - 0.02
    source: product
  permanent_factor:
    title: Factor on the permanent load | Коефіцієнт надійності за постійним навантаженням | Коэффициент надёжности по постоянной нагрузке
    key: loads.permanent_factor
    stated: gamma_g
    norm: gamma_weight
    when: given("loads.permanent_factor") and has_characteristic_loads and gamma_g < gamma_weight
    source: product
  variable_factor:
    title: Factor on the variable load | Коефіцієнт надійності за змінним навантаженням | Коэффициент надёжности по временной нагрузке
    key: loads.variable_factor
    stated: gamma_q
    norm: least_variable_factor
    when: given("loads.variable_factor") and has_variable_load and gamma_q < least_variable_factor
    source: product
  sustained_share:
    title: Sustained share of the variable load | Тривала частка змінного навантаження | Длительная доля временной нагрузки
    key: loads.sustained_share
    stated: sustained_share
    norm: least_sustained_share
    when: given("loads.sustained_share") and has_variable_load and sustained_share < least_sustained_share
    source: product
  sustained_moment:
    title: Moment of the permanent and sustained loads | Момент від постійних і тривалих навантажень | Момент от постоянных и длительных нагрузок
    key: loads.sustained_moment
    stated: M_sustained
    norm: M_sustained_least
    when: given("loads.sustained_moment") and has_characteristic_loads and M_sustained < 0.99 * M_sustained_least
    source: {document: sp20, clause: "8.2.3", status: standard}
  service_moment:
    title: Moment of the whole service load | Момент від повного експлуатаційного навантаження | Момент от полной нормативной нагрузки
    key: loads.service_moment
    stated: M_service
    norm: M_service_of_loads
    when: given("loads.service_moment") and has_characteristic_loads and M_service < 0.99 * M_service_of_loads
    source: mechanics
  concrete_factor:
    title: Factor for the concrete's working conditions | Коефіцієнт умов роботи бетону | Коэффициент условий работы бетона
    key: factor
    over: concretes
    stated: gamma_b
    norm: greatest_concrete_factor
    when: given("factor") and gamma_b > greatest_concrete_factor
    source: product
  concrete_strength:
    title: Design strength of the concrete | Розрахункова міцність бетону на стиск | Расчётное сопротивление бетона сжатию
    key: strength
    over: concretes
    stated: f_cd
    norm: f_c_table
    when: given("strength") and given("class") and f_cd > 1.01 * f_c_table
    source: product
  tensile_strength:
    title: Design tensile strength of the concrete | Розрахункова міцність бетону на розтяг | Расчётное сопротивление бетона растяжению
    key: tensile_strength
    over: concretes
    stated: f_ctd
    norm: f_ct_table
    when: given("tensile_strength") and f_ctd > 1.05 * f_ct_table
    source: product
  concrete_modulus:
    title: Modulus of the concrete | Модуль пружності бетону | Модуль упругости бетона
    key: modulus
    over: concretes
    stated: E_c
    norm: E_c_table
    when: given("modulus") and E_c > 1.05 * E_c_table
    source: product
  creep:
    title: Creep coefficient | Коефіцієнт повзучості | Коэффициент ползучести
    key: concrete.creep
    stated: creep
    norm: least_creep
    when: given("concrete.creep") and creep < 0.99 * least_creep
    source: product
  steel_strength:
    title: Design strength of the steel | Розрахункова міцність арматури | Расчётное сопротивление арматуры
    key: steel.strength
    over: bars
    stated: f_yd
    norm: f_y_of_role
    when: given("steel.strength") and (given(steel_class) or is_stirrup or role == "compression") and f_yd > 1.01 * f_y_of_role
    source: product
  steel_modulus:
    title: Modulus of the steel | Модуль пружності арматури | Модуль упругости арматуры
    key: steel.modulus
    over: bars
    stated: E_s
    norm: E_s_class
    when: given("steel.modulus") and E_s > 1.05 * E_s_class
    source: product
  crack_width_limit:
    title: Greatest crack width allowed | Гранична ширина розкриття тріщин | Предельная ширина раскрытия трещин
    key: limits.crack_width
    stated: w_limit
    norm: w_code_limit
    when: given("limits.crack_width") and w_limit > w_code_limit
    source: product
  deflection_limit:
    title: Greatest deflection allowed | Граничний прогин | Предельный прогиб
    key: limits.deflection
    stated: f_limit
    norm: f_code_limit
    when: given("limits.deflection") and given(span) and f_limit > 1.001 * f_code_limit
    source: product
  bond_strain:
    title: Strain at which the strip peels | Деформація, за якої стрічка відшаровується | Деформация, при которой лента отслаивается
    key: strengthening.bond_strain
    stated: eps_fd
    norm: eps_fd_norm
    when: given("strengthening.bond_strain") and eps_fd > 1.01 * eps_fd_norm
    source: {document: sp164, formula: "5.2", status: unverified}
  participation:
    title: Participation of the added part | Коефіцієнт використання підсилення | Коэффициент использования усиления
    key: strengthening.participation
    stated: gamma
    norm: gamma_tested
    when: given("strengthening.participation") and gamma > 1.02 * gamma_tested
    source: {document: thesis, clause: "3.2"}
  concrete_participation:
    title: Participation of the jacket's concrete | Коефіцієнт використання бетону обойми | Коэффициент использования бетона обоймы
    key: strengthening.concrete_participation
    stated: gamma_c
    norm: gamma_c_tested
    when: given("strengthening.concrete_participation") and gamma_c > 1.02 * gamma_c_tested
    source: {document: thesis, clause: "3.2"}
