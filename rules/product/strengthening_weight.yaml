# The weight of a strengthening joins the loads here, whatever their form, when `add_weight` or `self_weight` asks for it.
# A take-down lists it as a row. The steps `typed_*` are the loads as the case gives them, before that weight.
part: loads

families:
  works:
    of: works
    roles:
      present:
        title:
          en: strengthening
          uk: підсилення
          ru: усиление
        tag: add
      earlier:
        title:
          en: earlier strengthening
          uk: раніше виконане підсилення
          ru: ранее выполненное усиление
        tag: e
      shear:
        title:
          en: strengthening in shear
          uk: підсилення на поперечну силу
          ru: усиление на поперечную силу
        tag: w
      elsewhere:
        title:
          en: strengthening of another section
          uk: підсилення іншого перерізу
          ru: усиление другого сечения
        tag: o

solvers:
  weight_alone:
    title:
      en: The same section with that strengthening alone
      uk: Той самий переріз лише з цим підсиленням
      ru: То же сечение только с этим усилением
    over: works
    use: with_works_alone
    with: {step: '"present_weight"', like: "1 [kN/m]"}
    source: mechanics
    hidden: true

steps:
  works_role: {over: works, unit: text, hidden: true, input: role}
  works_are_earlier: {over: works, unit: condition, hidden: true, input: is_earlier}
  works_are_weighed: {over: works, unit: condition, hidden: true, input: is_weighed}
  works_ask_for_weight: {over: works, unit: condition, hidden: true, input: strengthening.add_weight}
  adds_works_weight: {unit: condition, hidden: true, formula: any(works_are_weighed)}
  adds_present_weight: {unit: condition, hidden: true, formula: any(works_are_weighed and works_role == "present")}
  # Forces that are stated beside `self_weight` hold every weight, unless `add_weight` says otherwise.
  raises_stated_forces: {unit: condition, hidden: true, formula: any(given("strengthening.add_weight") and works_ask_for_weight)}
  present_weight:
    title:
      en: Weight of the added part
      uk: Вага доданої частини
      ru: Вес добавленной части
    symbol: g_p
    unit: kN/m
    source: mechanics
    cases: [{when: has_new_concrete, formula: jacket_weight}, {formula: added_weight}]
  works_weight:
    title:
      en: Weight
      uk: Вага
      ru: Вес
    over: works
    symbol: g_w
    unit: kN/m
    source: mechanics
    cases:
      - {when: works_role == "present", formula: present_weight}
      - {when: works_role == "shear", formula: shear_part_weight}
      - result: weight_alone.value
  earlier_weight:
    symbol: g_e
    unit: kN/m
    hidden: true
    cases: [{when: any(works_role == "earlier"), formula: "works_weight[earlier]"}, &none {formula: 0, omit: true}]
  # Where sections are strengthened differently, the heaviest of each age is taken along the whole beam.
  weighed_earlier: {over: works, unit: condition, hidden: true, formula: works_are_weighed and works_are_earlier}
  weighed_later: {over: works, unit: condition, hidden: true, formula: works_are_weighed and not works_are_earlier and works_role != "shear"}
  strengthening_weight:
    title:
      en: Weight of the strengthening that joins the loads
      uk: Вага підсилення, яку додано до навантажень
      ru: Вес усиления, добавленный к нагрузкам
    symbol: g_add
    unit: kN/m
    source: mechanics
    cases:
      - {when: count(works_are_weighed) == 1, formula: first(works_weight where works_are_weighed)}
      - formula: >-
          if(any(weighed_earlier), greatest(works_weight where weighed_earlier), 0)
          + if(any(weighed_later), greatest(works_weight where weighed_later), 0)
          + sum(works_weight where works_are_weighed and works_role == "shear")
  gamma_works:
    title:
      en: Factor on the strengthening's weight
      uk: Коефіцієнт надійності для ваги підсилення
      ru: Коэффициент надёжности для веса усиления
    symbol: γ_add
    formula: max(typed_gamma_g, gamma_weight)
    source: product
  # A cantilever of half this length has the same moment and shear.
  assumed_span:
    title:
      en: Span taken for that weight, longer than beams usually have
      uk: Проліт, прийнятий для цієї ваги, більший за звичайний
      ru: Пролёт, принятый для этого веса, больше обычного
    symbol: l_0
    unit: m
    fixed: true
    cases: [{formula: 20 * h_built, default: true, source: product}]
  weight_moment:
    title:
      en: Moment of the strengthening's weight
      uk: Момент від ваги підсилення
      ru: Момент от веса усиления
    symbol: M_g,add
    unit: kN*m
    source: mechanics
    cases:
      - {when: not given(span), formula: weight_of_strengthening * assumed_span ** 2 / 8}
      - {when: is_cantilever, formula: weight_of_strengthening * span ** 2 / 2}
      - formula: weight_of_strengthening * span ** 2 / 8
  weight_shear:
    title:
      en: Shear of the strengthening's weight
      uk: Поперечна сила від ваги підсилення
      ru: Поперечная сила от веса усиления
    symbol: V_g,add
    unit: kN
    source: mechanics
    cases:
      - {when: is_cantilever and given(span), formula: weight_of_strengthening * span}
      # As at the fixed end of a propped span, which also bounds the moment above.
      - {when: is_restrained, formula: "5 * weight_of_strengthening * if(given(span), span, assumed_span) / 8"}
      - formula: weight_of_strengthening * if(given(span), span, assumed_span) / 2
  # β takes a design load as certain, and so this part of it.
  weight_design_load:
    title:
      en: Design weight of the strengthening
      uk: Розрахункова вага підсилення
      ru: Расчётный вес усиления
    symbol: g_add,d
    unit: kN/m
    fixed: true
    formula: gamma_works * weight_of_strengthening
    source: mechanics
  weight_design_moment:
    title:
      en: Design moment of the strengthening's weight
      uk: Розрахунковий момент від ваги підсилення
      ru: Расчётный момент от веса усиления
    symbol: M_add,d
    unit: kN*m
    fixed: true
    formula: gamma_works * weight_moment
    source: mechanics
  M_g_at_fitting:
    title:
      en: Moment of the permanent load, before the new part's weight
      uk: Момент від постійного навантаження без ваги нової частини
      ru: Момент от постоянной нагрузки без веса новой части
    part: checklist
    symbol: M_g,fit
    unit: kN*m
    source: mechanics
    cases:
      - {when: not adds_present_weight or is_continuous or is_restrained, formula: M_g}
      - {when: has_load_layout, formula: M_g - line_moment(present_weight)}
      - formula: M_g - weight_moment * (present_weight / weight_of_strengthening)

  typed_g_k:
    title:
      en: Stated permanent load
      uk: Задане постійне навантаження
      ru: Заданная постоянная нагрузка
    symbol: w_G
    unit: kN/m
    measured: &heavier {worse: higher, tolerance: 5 %, source: product}
    cases: [{input: loads.permanent_line}, *none]
    random: {cov: V_permanent, same: permanent_source, source: santos}
  typed_q_d:
    title:
      en: Stated design load
      uk: Задане розрахункове навантаження
      ru: Заданная расчётная нагрузка
    symbol: q_d,0
    unit: kN/m
    measured: *heavier
    cases:
      - input: loads.design_line
      - {when: given("loads.design_area"), formula: design_area_load * tributary_width, source: mechanics}
      - *none
  typed_M_Ed:
    title:
      en: Stated design moment
      uk: Заданий розрахунковий момент
      ru: Заданный расчётный момент
    symbol: M_d,0
    unit: kN*m
    measured: *heavier
    input: loads.moment
  typed_V:
    title:
      en: Stated design shear, without the strengthening's weight
      uk: Задана розрахункова поперечна сила без ваги підсилення
      ru: Заданная расчётная поперечная сила без веса усиления
    symbol: V_d,0
    unit: kN
    measured: *heavier
    input: loads.shear
  typed_M_service:
    title:
      en: Stated service moment, without the strengthening's weight
      uk: Заданий експлуатаційний момент без ваги підсилення
      ru: Заданный нормативный момент без веса усиления
    part: service
    symbol: M_ser,0
    unit: kN*m
    measured: *heavier
    input: loads.service_moment
  typed_M_sustained:
    title:
      en: Stated sustained moment, without the strengthening's weight
      uk: Заданий тривалий момент без ваги підсилення
      ru: Заданный длительный момент без веса усиления
    part: service
    symbol: M_l,0
    unit: kN*m
    input: loads.sustained_moment
  weight_joins_line:
    unit: condition
    hidden: true
    formula: adds_works_weight and has_characteristic_loads and has_load_layout and not has_take_down

provisions:
  steps:
    g_k: {when: weight_joins_line, formula: typed_g_k + weight_of_strengthening, source: mechanics}
    q_d:
      when: adds_works_weight and has_load_layout and not has_characteristic_loads
      formula: typed_q_d + weight_design_load
      source: mechanics
    M_g:
      when: adds_works_weight and has_characteristic_loads and not has_load_layout
      formula: if(given("loads.permanent_moment"), stated_M_g + weight_moment, weight_moment)
      source: mechanics
    M_Ed: {when: adds_works_weight and given("loads.moment"), formula: typed_M_Ed + weight_design_moment, source: mechanics}
    V_stated: {when: raises_stated_forces and given("loads.shear"), formula: typed_V + gamma_works * weight_shear, source: mechanics}
    M_service: {when: raises_stated_forces and given("loads.service_moment"), formula: typed_M_service + weight_moment, source: mechanics}
    stated_M_sustained:
      when: raises_stated_forces and given("loads.sustained_moment")
      formula: typed_M_sustained + weight_moment
      source: mechanics
  checks:
    bending:
      values:
        strengthening_weight: {step: weight_of_strengthening, when: adds_works_weight and has_moment}
      warnings:
        - when: adds_works_weight and has_moment and not given(span)
          text:
            en: No span is given, so the strengthening's weight is added over an assumed one of {assumed_span}. Give the real span.
            uk: Прольоту не задано, тому вагу підсилення додано за умовного прольоту {assumed_span}. Задайте фактичний проліт.
            ru: Пролёт не задан, поэтому вес усиления добавлен при условном пролёте {assumed_span}. Задайте фактический пролёт.
