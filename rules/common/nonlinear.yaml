# Plane sections, stress–strain laws and equilibrium, in two stages. Strain and stress are positive in compression.
# Nothing here may depend on `gamma`, which can come from this analysis.
part: nonlinear
functions:
  concrete_stress:
    of: [strain]
    formula: >-
      if(is_curvilinear, f_thesis * (k_curve * (strain / eps_c1) - (strain / eps_c1) ** 2) / (1 + (k_curve - 2) * (strain / eps_c1)),
      f_thesis * min(strain / eps_plateau, 1))
  bar_stress: {of: [strain], formula: "max(min(E_s * strain, f_yd), -f_yd)"}
  strip_stress: {of: [strain], formula: E_f * strain}
  strain_at_failure:
    of: [depth, is_new]
    formula: kappa_u * (x_u - depth) - if(is_new and fitted_under_load, kappa_fit * (x_fit - depth), 0)

solvers:
  staged:
    title: Search for the section's equilibrium, stage by stage | Постадійний пошук рівноваги перерізу | Постадийный поиск равновесия сечения
    use: staged_section
    vary: trial_strain
    source: &method {document: dstu_156, clause: "4.1.1, 4.2.6", status: standard}
    with:
      load_level: if(fitted_under_load, load_level, 0)
      # Each concrete is a slab from `top` to `joint`, over a web down to `bottom`. A jacket's two sides are one web.
      concrete_acts: pour_acts
      concrete_is_new: is_jacket_pour
      top: pour_top
      joint: if(is_jacket_pour or not has_flange, 0 mm, h_f)
      bottom: if(is_jacket_pour, h + jacket_bottom, h)
      slab_width: if(is_jacket_pour, jacket_width, if(has_flange, b_f, b))
      # As in the force model, a jacket's sides are not counted beside a flange.
      web_width: if(is_jacket_pour, if(has_flange and not jacket_alone, 0 mm, 2 * jacket_sides), b)
      concrete_stress: concrete_stress(trial_strain)
      concrete_strength: f_thesis
      concrete_kink: if(is_curvilinear, eps_c1, eps_plateau)
      concrete_limit: if(is_curvilinear, eps_cu1, eps_crushing)
      bar_acts: bar_acts
      bar_is_new: is_added
      bar_area: area
      bar_depth: bar_depth
      bar_stress: bar_stress(trial_strain)
      bar_strength: f_yd
      bar_yield: f_yd / E_s
      bar_limit: eps_su
      strip_acts: has_strip
      strip_area: A_add
      strip_depth: d_add
      strip_stress: strip_stress(trial_strain)
      strip_strength: f_f
      strip_limit: min(eps_fd, f_f / E_f)
  unloaded_fitting:
    title: The same analysis with no load at fitting | Той самий розрахунок без навантаження під час підсилення | Тот же расчёт без нагрузки при усилении
    use: suppose
    suppose: {load_level: 0}
    with: {function: M_staged}
    source: *method
    hidden: true

steps:
  trial_strain: {symbol: ε, hidden: true, formula: 0}
  jacket_alone: {unit: condition, hidden: true, formula: has_jacket and is_ruined}
  fitted_under_load: {unit: condition, hidden: true, formula: is_strengthened and not jacket_alone and load_level > 0}
  is_jacket_pour: {over: concretes, unit: condition, hidden: true, formula: pour == "jacket"}
  pour_acts: {over: concretes, unit: condition, hidden: true, formula: is_jacket_pour or not jacket_alone}
  bar_acts: {over: bars, unit: condition, hidden: true, formula: is_added or ((in_tension or is_braced) and not jacket_alone)}
  pour_top:
    title: Depth of the concrete's top | Положення верхньої грані бетону | Положение верхней грани бетона
    over: concretes
    symbol: y_top
    unit: mm
    source: mechanics
    cases: [{when: is_jacket_pour and has_top_layer, formula: -h_t}, {formula: 0, omit: true}]

  concrete_law:
    title: Stress–strain law of the concrete | Діаграма деформування бетону | Диаграмма деформирования бетона
    unit: text
    cases: [{input: concrete_law}, {formula: '"bilinear"', default: true, source: product}]
    words:
      bilinear: bilinear | дволінійна | двухлинейная
      curvilinear: curvilinear | криволінійна | криволинейная
  is_curvilinear: {unit: condition, hidden: true, formula: concrete_law == "curvilinear"}
  eps_c3:
    title: Strain at which the concrete reaches its strength | Деформація, за якої бетон досягає міцності | Деформация, при которой бетон достигает прочности
    over: concretes
    symbol: ε_c3
    unit: ‰
    table: dbn_strains.eps_c3
  eps_c1:
    title: Strain at the peak of the concrete's curve | Деформація у вершині діаграми бетону | Деформация в вершине диаграммы бетона
    over: concretes
    symbol: ε_c1
    unit: ‰
    table: dbn_strains.eps_c1
  eps_cu1:
    title: Ultimate strain on the concrete's curve | Гранична деформація на діаграмі бетону | Предельная деформация на диаграмме бетона
    over: concretes
    symbol: ε_cu1
    unit: ‰
    table: dbn_strains.eps_cu1
  E_curve:
    title: Design modulus of the concrete's class | Розрахунковий модуль пружності для класу бетону | Расчётный модуль упругости для класса бетона
    over: concretes
    symbol: E_cd
    unit: GPa
    table: dbn_concrete.E_cd
  k_curve:
    title: Shape factor of the concrete's curve | Коефіцієнт форми діаграми бетону | Коэффициент формы диаграммы бетона
    over: concretes
    symbol: k
    formula: 1.05 * E_curve * eps_c1 / f_thesis
    source: &curve {document: dbn_98, formula: "3.4", status: secondary}

  M_bare_nonlinear:
    title: Capacity before strengthening | Несуча здатність до підсилення | Несущая способность до усиления
    symbol: M_0,nl
    unit: kN*m
    result: staged.bare_moment
    source: *method
  M_fit:
    title: Moment at fitting | Момент під час підсилення | Момент при усилении
    unit: kN*m
    formula: load_level * M_bare_nonlinear
    source: mechanics
  kappa_fit:
    title: Curvature at fitting | Кривизна під час підсилення | Кривизна при усилении
    symbol: κ_fit
    unit: 1/m
    result: staged.fitting_curvature
    source: *method
  x_fit:
    title: Depth of the neutral axis at fitting | Глибина нейтральної осі під час підсилення | Глубина нейтральной оси при усилении
    unit: mm
    result: staged.fitting_axis
    source: *method
  kappa_u:
    title: Curvature at failure | Кривизна під час руйнування | Кривизна при разрушении
    symbol: κ_u
    unit: 1/m
    result: staged.curvature
    source: *method
  x_u:
    title: Depth of the neutral axis at failure | Глибина нейтральної осі під час руйнування | Глубина нейтральной оси при разрушении
    unit: mm
    result: staged.axis
    source: *method

  final_concrete_strain:
    title: Strain at the concrete's top at failure | Деформація верхньої грані бетону під час руйнування | Деформация верхней грани бетона при разрушении
    over: concretes
    symbol: ε_c,u
    unit: ‰
    formula: strain_at_failure(pour_top, is_jacket_pour)
    source: mechanics
  final_concrete_stress:
    title: Stress there | Напруження на цій грані | Напряжение на этой грани
    over: concretes
    symbol: σ_c,u
    unit: MPa
    cases:
      - {when: final_concrete_strain < 0, formula: 0 MPa, source: *method}
      - {when: is_curvilinear, formula: concrete_stress(final_concrete_strain), source: *curve}
      - {formula: concrete_stress(final_concrete_strain), source: mechanics}
  final_bar_strain:
    title: Strain at failure, compression positive | Деформація під час руйнування, стиск додатний | Деформация при разрушении, сжатие положительно
    over: bars
    symbol: {tension: "ε_s,u", compression: "ε'_s,u", added: "ε_add,u"}
    unit: ‰
    formula: strain_at_failure(bar_depth, is_added)
    source: mechanics
  final_bar_stress:
    title: Stress at failure | Напруження під час руйнування | Напряжение при разрушении
    over: bars
    symbol: {tension: "σ_s,u", compression: "σ'_s,u", added: "σ_add,u"}
    unit: MPa
    formula: bar_stress(final_bar_strain)
    source: mechanics
  final_strip_strain:
    title: Strain of the strip at failure | Деформація стрічки під час руйнування | Деформация ленты при разрушении
    symbol: ε_f,u
    unit: ‰
    formula: strain_at_failure(d_add, true)
    source: mechanics
  final_strip_stress:
    title: Stress in the strip at failure | Напруження в стрічці під час руйнування | Напряжение в ленте при разрушении
    symbol: σ_f,u
    unit: MPa
    formula: strip_stress(final_strip_strain)
    source: mechanics

  failure_mode:
    title: Mode of failure | Характер руйнування | Характер разрушения
    unit: text
    result: staged.failure
    source: *method
    words:
      crushing: the concrete crushes | роздроблення стиснутого бетону | раздробление сжатого бетона
      rupture: the bars reach their limit strain | арматура досягає граничної деформації | арматура достигает предельной деформации
      debonding: the strip peels | відшарування стрічки | отслоение ленты
      peak: the moment peaks as the concrete softens | максимум моменту на спадній гілці діаграми бетону | максимум момента на нисходящей ветви диаграммы бетона
  M_yield:
    title: Moment at which the existing bars yield | Момент початку текучості наявної арматури | Момент начала текучести существующей арматуры
    symbol: M_y
    unit: kN*m
    result: staged.yield_moment
    source: *method
  M_nonlinear:
    title: Moment of resistance by the nonlinear analysis | Граничний момент за нелінійним розрахунком | Предельный момент по нелинейному расчёту
    symbol: M_nl
    unit: kN*m
    cases:
      - when: fitted_under_load and given(M_fitted_unloaded)
        formula: min(M_staged, M_fitted_unloaded)
        source: product
        note: >-
          A part fitted later reaches its limit at a greater curvature, which can raise the moment slightly. Such a gain is not counted.
          | Підсилення, встановлене пізніше, досягає граничного стану за більшої кривизни, що може трохи збільшити момент. Такий приріст не враховують.
          | Усиление, установленное позже, достигает предельного состояния при большей кривизне, что может немного увеличить момент. Такой прирост не учитывают.
      - {result: staged.moment, source: *method}
  M_staged:
    title: Moment at failure | Момент під час руйнування | Момент при разрушении
    symbol: M_u,nl
    unit: kN*m
    result: staged.moment
    source: *method
  M_fitted_unloaded:
    title: Moment at failure, had there been no load at fitting | Момент під час руйнування в разі підсилення без навантаження | Момент при разрушении в случае усиления без нагрузки
    symbol: "M'_u,nl"
    unit: kN*m
    result: unloaded_fitting.value
    source: *method
  gamma_staged:
    title: Share of its strength that the added part has reached when the existing bars yield, or a strip at failure | Частка міцності підсилення, досягнута на початку текучості наявної арматури, а для стрічки під час руйнування | Доля прочности усиления, достигнутая к началу текучести существующей арматуры, а для ленты при разрушении
    symbol: γ_nl
    result: staged.participation
    source: mechanics
  gamma_c_staged:
    title: The same share for the jacket's compressed concrete, on average | Та сама частка для стиснутого бетону обойми, у середньому | Та же доля для сжатого бетона обоймы, в среднем
    symbol: γ_c,nl
    result: staged.concrete_participation
    source: mechanics
  old_bars_yield: {unit: condition, hidden: true, formula: given(M_yield)}

findings:
  nonlinear:
    title: Nonlinear analysis | Нелінійний розрахунок | Нелинейный расчёт
    source: *method
    follows: [bending]
    shows:
      - {step: M_fit, when: fitted_under_load}
      - {step: final_concrete_stress, over: concretes, when: pour_acts}
      - {step: final_bar_stress, over: bars, when: bar_acts}
      - {step: final_strip_stress, when: has_strip}
    values:
      failure_mode.nonlinear: failure_mode
      M_yield.nonlinear: {step: M_yield, when: old_bars_yield}
      M_ult.nonlinear: M_nonlinear
      participation.nonlinear: {step: gamma_staged, when: is_strengthened}
      concrete_participation.nonlinear: {step: gamma_c_staged, when: has_jacket}
    warnings:
      - when: is_strengthened and wants_computed and gamma_staged > gamma_tested
        text: >-
          The computed participation, {gamma_staged}, is above that of the nearest test, {gamma_tested}. The analysis assumes that the new parts do not slip.
          | Обчислений коефіцієнт використання, {gamma_staged}, вищий, ніж у найближчому випробуванні, {gamma_tested}. Розрахунок передбачає, що підсилення не прослизає.
          | Вычисленный коэффициент использования, {gamma_staged}, выше, чем в ближайшем испытании, {gamma_tested}. Расчёт предполагает, что усиление не проскальзывает.
      - when: fitted_under_load and old_bars_yield and M_yield <= M_fit
        text: >-
          The existing bars had already yielded at fitting. Prop or unload the beam first.
          | Наявна арматура досягла текучості ще до підсилення. Спершу підіпріть або розвантажте балку.
          | Существующая арматура достигла текучести ещё до усиления. Сначала подоприте или разгрузите балку.
      - when: not nonlinear_counts and not block_may_flatter and has_moment and M_nonlinear < gamma_n * M_Ed and gamma_n * M_Ed <= M_ult
        text: >-
          The nonlinear analysis gives {M_nonlinear}, less than the design moment. Under these rules it is a cross-check, and does not decide.
          | Нелінійний розрахунок дає {M_nonlinear}, менше за розрахунковий момент. За цими правилами він контрольний і не є вирішальним.
          | Нелинейный расчёт даёт {M_nonlinear}, меньше расчётного момента. По этим правилам он контрольный и не является решающим.

examples:
  - title: The laboratory beam, by an independent fibre calculation
    source: mechanics
    under: [dbn]
    member: &plain
      section: {b: 100 mm, h: 200 mm}
      concrete: C45/55
      tension: {bars: 2Ø14, steel: A400C, a: 27 mm}
      compression: {bars: 2Ø5, steel: Bp-I, a: 12.5 mm}
    expect: {M_yield: "17.0 [kN*m]", M_nonlinear: "17.5 [kN*m]", failure_mode: crushing}
  - title: The same with 2Ø10 added at half its capacity
    source: mechanics
    under: [dbn]
    member: {<<: *plain, strengthening: {method: added_bars, bars: 2Ø10, steel: A400C, below: 5 mm, load_level: 0.5}}
    expect: {M_yield: "23.3 [kN*m]", M_nonlinear: "26.7 [kN*m]"}
