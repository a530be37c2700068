# The service moments that the case gives or implies, and the share that a strengthened member's old section carries.
part: service

steps:
  sustained_share:
    title:
      en: Sustained share of the variable load
      uk: Тривала частка змінного навантаження
      ru: Длительная доля временной нагрузки
    symbol: ψ_2
    measured: &heavier {worse: higher, tolerance: 5 %, source: product}
    cases:
      - input: loads.sustained_share
      - formula: 1
        default: true
        source: product
        note: &all_sustained
          en: All the load is taken as sustained.
          uk: Усе навантаження прийнято тривалим.
          ru: Вся нагрузка принята длительной.
  M_service:
    title:
      en: Moment of the whole service load
      uk: Момент від повного експлуатаційного навантаження
      ru: Момент от полной нормативной нагрузки
    symbol: M_ser
    unit: kN*m
    measured: *heavier
    source: mechanics
    cases:
      - input: loads.service_moment
      - {when: only_sustained_moment, formula: stated_M_sustained}
      - {when: has_characteristic_loads and given("loads.sustained_moment"), formula: "max(M_service_of_loads, stated_M_sustained)"}
      - {when: has_characteristic_loads, formula: M_service_of_loads}
      - {when: given("loads.moment"), needs: [loads.service_moment]}
      - needs: [loads.permanent, loads.variable]
  M_sustained:
    title:
      en: Moment of the permanent and sustained loads
      uk: Момент від постійних і тривалих навантажень
      ru: Момент от постоянных и длительных нагрузок
    symbol: M_l
    unit: kN*m
    source: mechanics
    cases:
      - {when: given("loads.sustained_moment"), formula: stated_M_sustained}
      - when: given("loads.service_moment") and given("loads.sustained_share") and has_variable_load and M_service_of_loads > 0 [kN*m]
        formula: min(M_sustained_of_loads * max(M_service / M_service_of_loads, 1), M_service)
      - {when: given("loads.service_moment"), formula: M_service, default: true, source: product, note: *all_sustained}
      - {when: has_characteristic_loads, formula: M_sustained_of_loads}
      - formula: M_service
  moments_contradict_loads:
    unit: condition
    hidden: true
    formula: has_characteristic_loads and (given("loads.service_moment") or given("loads.sustained_moment")) and M_sustained < 0.99 * M_g
  has_short_term_load: {unit: condition, hidden: true, formula: M_service > 1.000001 * M_sustained}
  least_shape:
    title:
      en: Least factor for the layout of the load
      uk: Найменший коефіцієнт схеми навантаження
      ru: Наименьший коэффициент схемы нагружения
    symbol: k_m,min
    formula: if(is_cantilever, 1 / 4, 1 / 48)
    source: product
  k_shape:
    title:
      en: Factor for the layout of the load
      uk: Коефіцієнт схеми навантаження
      ru: Коэффициент схемы нагружения
    over: states
    symbol: k_m
    source: mechanics
    cases:
      - when: not has_load_layout
        formula: k_uniform
        default: true
        note:
          en: Only moments are given, so the load is taken as uniform.
          uk: Задано лише моменти, тому навантаження прийнято рівномірним.
          ru: Заданы только моменты, поэтому нагрузка принята равномерной.
      - {when: not shape_is_loaded, formula: k_uniform}
      # What the neighbouring spans lift is counted only down to these shapes.
      - when: is_continuous and has_characteristic_loads and state == "full"
        formula: max(sag_in_row(1) / (M_service_of_loads * span ** 2), least_shape)
        note: &even
          en: The whole beam is taken to be as stiff as this section.
          uk: Жорсткість усієї балки прийнято такою, як у цьому перерізі.
          ru: Жёсткость всей балки принята такой же, как в этом сечении.
      - when: is_continuous and has_characteristic_loads
        formula: max(sag_in_row(sustained_share) / (M_sustained_of_loads * span ** 2), least_shape)
        note: *even
      - {when: not has_characteristic_loads, formula: "elastic_sag(q_d, P_d) / (M_Ed * span ** 2)"}
      - {when: state == "full", formula: "elastic_sag(g_k + q_k, G_k + Q_k) / (M_service_of_loads * span ** 2)"}
      - formula: elastic_sag(g_k + q_k * sustained_share, G_k + sustained_Q(Q_k)) / (M_sustained_of_loads * span ** 2)
  # A strengthened member is worked as the old section under the moment that would strain it as much.
  strengthening_relief:
    title:
      en: Stiffness before strengthening, over that after
      uk: Відношення жорсткостей до підсилення й після нього
      ru: Отношение жёсткостей до усиления и после него
    over: states
    symbol: k_r
    formula: I_split[unaided] / I_split
    source: product
  added_strain_ratio:
    title:
      en: Strain of the added bars, over that of the old bars alone under the same moment
      uk: Відношення деформації додаткової арматури до деформації наявної без підсилення за того самого моменту
      ru: Отношение деформации дополнительной арматуры к деформации существующей без усиления при том же моменте
    over: states
    symbol: k_add
    formula: strengthening_relief * (d_add - x_split) / (d_service - x_split[unaided])
    source: product
  M_unaided:
    title:
      en: Moment that the old section carries alone
      uk: Момент, який наявний переріз сприймає самостійно
      ru: Момент, воспринимаемый существующим сечением самостоятельно
    over: states
    symbol: M_old
    unit: kN*m
    formula: max(M_fit, min(M_load, M_crack))
    source: product
  M_state:
    title:
      en: Moment that strains the old section as much
      uk: Еквівалентний момент для наявного перерізу
      ru: Эквивалентный момент для существующего сечения
    over: states
    symbol: M_eq
    unit: kN*m
    source: product
    cases:
      - {when: strengthening_is_void, formula: "max(M_load, M_fit)"}
      - provisions
      - when: has_strip
        formula: staged_moment(M_load)
        note: &staged
          en: The old bars keep their stress from fitting. The added steel or strip shares only the later load, and new concrete is not counted.
          uk: Наявна арматура зберігає напруження, що діяли під час підсилення. Додаткова арматура чи стрічка сприймає лише подальше навантаження; новий бетон не враховано.
          ru: Существующая арматура сохраняет напряжения, действовавшие при усилении. Дополнительная арматура или лента воспринимает только последующую нагрузку; новый бетон не учтён.
      # Added bars lie deeper, and may come to strain more than the old ones.
      - {when: is_strengthened, formula: "max(staged_moment(M_load), added_strain_ratio[aided] * (M_load - M_fit))", note: *staged}
      - formula: M_load

examples:
  - title: The sustained moment peaks under the permanent load, and the whole moment under the variable one
    source: mechanics
    member: &beam
      section: {b: 300 mm, h: 600 mm}
      concrete: B25
      tension: {bars: 4Ø22, steel: A400, a: 50 mm}
      span: 6 m
      loads: {sustained_share: 0, points: [{at: 1 m, permanent: 60 kN}, {at: 4 m, variable: 90 kN}]}
    expect: {M_sustained: "50 [kN*m]", M_service: "140 [kN*m]"}
  - title: Two equal loads at the thirds of the span, 1/8 − a²/6l²
    source: {document: dstu_156, table: "5.5", status: standard}
    member: {<<: *beam, loads: {points: [{at: 2 m, permanent: 60 kN}, {at: 4 m, permanent: 60 kN}]}}
    expect: {"k_shape[long]": 1 / 8 - 1 / 54}
  - title: A load at the middle of a cantilever, a/6l·(3 − a/l)
    source: {document: dstu_156, table: "5.5", status: standard}
    member: {<<: *beam, support: cantilever, span: 2 m, loads: {points: [{at: 1 m, permanent: 60 kN}]}}
    expect: {"k_shape[long]": 2.5 / 12}
