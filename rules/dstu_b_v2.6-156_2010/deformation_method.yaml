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
    title:
      en: Search for the section's equilibrium, stage by stage
      uk: Постадійний пошук рівноваги перерізу
      ru: Постадийный поиск равновесия сечения
    use: staged_section
    vary: trial_strain
    source: &method {clause: "4.1.1, 4.2.6", status: standard}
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
    title:
      en: The same analysis with no load at fitting
      uk: Той самий розрахунок без навантаження під час підсилення
      ru: Тот же расчёт без нагрузки при усилении
    use: suppose
    suppose: {load_level: 0}
    with: {function: M_staged}
    source: *method
    hidden: true

steps:
  trial_strain: {symbol: ε, hidden: true, formula: 0}
  jacket_alone: {unit: condition, hidden: true, formula: has_jacket and (is_ruined or jacket_is_unwelded)}
  fitted_under_load: {unit: condition, hidden: true, formula: is_strengthened and follows_plane_sections and not jacket_alone and load_level > 0}
  is_jacket_pour: {over: concretes, unit: condition, hidden: true, formula: pour == "jacket"}
  pour_acts: {over: concretes, unit: condition, hidden: true, formula: is_jacket_pour or not jacket_alone}
  bar_acts: {over: bars, unit: condition, hidden: true, formula: (is_added and follows_plane_sections) or ((in_tension or is_braced) and not jacket_alone)}
  pour_top:
    title:
      en: Depth of the concrete's top
      uk: Положення верхньої грані бетону
      ru: Положение верхней грани бетона
    over: concretes
    symbol: y_top
    unit: mm
    source: mechanics
    cases: [{when: is_jacket_pour and has_top_layer, formula: -h_t}, {formula: 0, omit: true}]
  concrete_law:
    title:
      en: Stress–strain law of the concrete
      uk: Діаграма деформування бетону
      ru: Диаграмма деформирования бетона
    unit: text
    cases: [{input: concrete_law}, {formula: '"bilinear"', default: true, source: product}]
    words:
      bilinear:
        en: bilinear
        uk: дволінійна
        ru: двухлинейная
      curvilinear:
        en: curvilinear
        uk: криволінійна
        ru: криволинейная
  is_curvilinear: {unit: condition, hidden: true, formula: concrete_law == "curvilinear"}
  M_bare_nonlinear:
    title:
      en: Capacity before strengthening
      uk: Несуча здатність до підсилення
      ru: Несущая способность до усиления
    symbol: M_0,nl
    unit: kN*m
    result: staged.bare_moment
    source: *method
  M_fit:
    title:
      en: Moment at fitting
      uk: Момент під час підсилення
      ru: Момент при усилении
    unit: kN*m
    formula: load_level * M_bare_nonlinear
    source: mechanics
  kappa_fit:
    title:
      en: Curvature at fitting
      uk: Кривизна під час підсилення
      ru: Кривизна при усилении
    symbol: κ_fit
    unit: 1/m
    result: staged.fitting_curvature
    source: *method
  x_fit:
    title:
      en: Depth of the neutral axis at fitting
      uk: Глибина нейтральної осі під час підсилення
      ru: Глубина нейтральной оси при усилении
    unit: mm
    result: staged.fitting_axis
    source: *method
  kappa_u:
    title:
      en: Curvature at failure
      uk: Кривизна під час руйнування
      ru: Кривизна при разрушении
    symbol: κ_u
    unit: 1/m
    result: staged.curvature
    source: *method
  x_u:
    title:
      en: Depth of the neutral axis at failure
      uk: Глибина нейтральної осі під час руйнування
      ru: Глубина нейтральной оси при разрушении
    unit: mm
    result: staged.axis
    source: *method
  final_concrete_strain:
    title:
      en: Strain at the concrete's top at failure
      uk: Деформація верхньої грані бетону під час руйнування
      ru: Деформация верхней грани бетона при разрушении
    over: concretes
    symbol: ε_c,u
    unit: ‰
    formula: strain_at_failure(pour_top, is_jacket_pour)
    source: mechanics
  final_concrete_stress:
    title:
      en: Stress there
      uk: Напруження на цій грані
      ru: Напряжение на этой грани
    over: concretes
    symbol: σ_c,u
    unit: MPa
    cases:
      - {when: final_concrete_strain < 0, formula: 0 MPa, source: *method}
      - {when: is_curvilinear, formula: concrete_stress(final_concrete_strain), source: {document: dbn_98, formula: "3.4", status: secondary}}
      - {formula: concrete_stress(final_concrete_strain), source: mechanics}
  final_bar_strain:
    title:
      en: Strain at failure, compression positive
      uk: Деформація під час руйнування, стиск додатний
      ru: Деформация при разрушении, сжатие положительно
    over: bars
    symbol: {tension: "ε_s,u", compression: "ε'_s,u", added: "ε_add,u"}
    unit: ‰
    formula: strain_at_failure(bar_depth, is_added)
    source: mechanics
  final_bar_stress:
    title:
      en: Stress at failure
      uk: Напруження під час руйнування
      ru: Напряжение при разрушении
    over: bars
    symbol: {tension: "σ_s,u", compression: "σ'_s,u", added: "σ_add,u"}
    unit: MPa
    formula: bar_stress(final_bar_strain)
    source: mechanics
  final_strip_strain:
    title:
      en: Strain of the strip at failure
      uk: Деформація стрічки під час руйнування
      ru: Деформация ленты при разрушении
    symbol: ε_f,u
    unit: ‰
    formula: strain_at_failure(d_add, true)
    source: mechanics
  final_strip_stress:
    title:
      en: Stress in the strip at failure
      uk: Напруження в стрічці під час руйнування
      ru: Напряжение в ленте при разрушении
    symbol: σ_f,u
    unit: MPa
    formula: strip_stress(final_strip_strain)
    source: mechanics
  failure_mode:
    title:
      en: Mode of failure
      uk: Характер руйнування
      ru: Характер разрушения
    unit: text
    result: staged.failure
    source: *method
    words:
      crushing:
        en: the concrete crushes
        uk: роздроблення стиснутого бетону
        ru: раздробление сжатого бетона
      rupture:
        en: the bars reach their limit strain
        uk: арматура досягає граничної деформації
        ru: арматура достигает предельной деформации
      debonding:
        en: the strip peels
        uk: відшарування стрічки
        ru: отслоение ленты
      peak:
        en: the moment peaks as the concrete softens
        uk: максимум моменту на спадній гілці діаграми бетону
        ru: максимум момента на нисходящей ветви диаграммы бетона
  M_yield:
    title:
      en: Moment at which the existing bars yield
      uk: Момент початку текучості наявної арматури
      ru: Момент начала текучести существующей арматуры
    symbol: M_y
    unit: kN*m
    result: staged.yield_moment
    source: *method
  M_nonlinear:
    title:
      en: Moment of resistance by the nonlinear analysis
      uk: Граничний момент за нелінійним розрахунком
      ru: Предельный момент по нелинейному расчёту
    symbol: M_nl
    unit: kN*m
    cases:
      - when: fitted_under_load and given(M_fitted_unloaded)
        formula: min(M_staged, M_fitted_unloaded)
        source: product
        note:
          en: A part fitted later reaches its limit at a greater curvature, which can raise the moment slightly. Such a gain is not counted.
          uk: Підсилення, встановлене пізніше, досягає граничного стану за більшої кривизни, що може трохи збільшити момент. Такий приріст не враховують.
          ru: Усиление, установленное позже, достигает предельного состояния при большей кривизне, что может немного увеличить момент. Такой прирост не учитывают.
      - {result: staged.moment, source: *method}
  M_staged:
    title:
      en: Moment at failure
      uk: Момент під час руйнування
      ru: Момент при разрушении
    symbol: M_u,nl
    unit: kN*m
    result: staged.moment
    source: *method
  M_fitted_unloaded:
    title:
      en: Moment at failure, had there been no load at fitting
      uk: Момент під час руйнування в разі підсилення без навантаження
      ru: Момент при разрушении в случае усиления без нагрузки
    symbol: "M'_u,nl"
    unit: kN*m
    result: unloaded_fitting.value
    source: *method
  gamma_staged:
    title:
      en: Share of its strength that the added part has reached when the existing bars yield, or a strip at failure
      uk: Частка міцності підсилення, досягнута на початку текучості наявної арматури, а для стрічки під час руйнування
      ru: Доля прочности усиления, достигнутая к началу текучести существующей арматуры, а для ленты при разрушении
    symbol: γ_nl
    result: staged.participation
    source: mechanics
  gamma_c_staged:
    title:
      en: The same share for the new compressed concrete, on average
      uk: Та сама частка для стиснутого нового бетону, у середньому
      ru: Та же доля для сжатого нового бетона, в среднем
    symbol: γ_c,nl
    result: staged.concrete_participation
    source: mechanics
  old_bars_yield: {unit: condition, hidden: true, formula: given(M_yield)}

findings:
  nonlinear:
    title:
      en: Nonlinear analysis
      uk: Нелінійний розрахунок
      ru: Нелинейный расчёт
    source: *method
    follows: [bending]
    applies: follows_plane_sections
    shows:
      - {step: M_fit, when: fitted_under_load}
      - {step: final_concrete_stress, over: concretes, when: pour_acts}
      - {step: final_bar_stress, over: bars, when: bar_acts}
      - {step: final_strip_stress, when: has_strip}
    values:
      failure_mode.nonlinear: failure_mode
      M_yield.nonlinear: {step: M_yield, when: old_bars_yield}
      M_ult.nonlinear: M_nonlinear
      participation.nonlinear: {step: gamma_staged, when: adds_tension}
      concrete_participation.nonlinear: {step: gamma_c_staged, when: has_new_concrete}
    warnings:
      - when: is_strengthened and thesis_covers_method and wants_computed and gamma_staged > gamma_tested
        text:
          en: The computed participation, {gamma_staged}, is above that of the nearest test, {gamma_tested}. The analysis assumes that the new parts do not slip.
          uk: Обчислений коефіцієнт використання, {gamma_staged}, вищий, ніж у найближчому випробуванні, {gamma_tested}. Розрахунок передбачає, що підсилення не прослизає.
          ru: Вычисленный коэффициент использования, {gamma_staged}, выше, чем в ближайшем испытании, {gamma_tested}. Расчёт предполагает, что усиление не проскальзывает.
      - when: fitted_under_load and old_bars_yield and M_yield <= M_fit
        text:
          en: The existing bars had already yielded at fitting. Prop or unload the beam first.
          uk: Наявна арматура досягла текучості ще до підсилення. Спершу підіпріть або розвантажте балку.
          ru: Существующая арматура достигла текучести ещё до усиления. Сначала подоприте или разгрузите балку.
      - when: not nonlinear_counts and not block_overestimates and has_moment and M_nonlinear < gamma_n * M_Ed and gamma_n * M_Ed <= M_ult
        text:
          en: The nonlinear analysis gives {M_nonlinear}, less than the design moment. Under these rules it is a cross-check, and does not decide.
          uk: Нелінійний розрахунок дає {M_nonlinear}, менше за розрахунковий момент. За цими правилами він контрольний і не є вирішальним.
          ru: Нелинейный расчёт даёт {M_nonlinear}, меньше расчётного момента. По этим правилам он контрольный и не является решающим.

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
  - title: "Worked by fibres: bilinear concrete crushes at 3.1 ‰"
    source: {clause: "4.1.1, 4.2.6", status: derived}
    under: [dbn]
    member: {section: {b: 300 mm, h: 600 mm}, concrete: C20/25, tension: {bars: 4Ø20, steel: A400C, a: 50 mm}}
    expect: {x_u: 116.9 mm, kappa_u: "0.02651 [1/m]", M_nonlinear: "227.2 [kN*m]", "final_concrete_stress[old]": 14.5 MPa}
  - title: "Worked by fibres: 2Ø16 added at half of the capacity"
    source: {clause: "4.1.1, 4.2.6", status: derived}
    under: [dbn]
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: C20/25
      tension: {bars: 4Ø20, steel: A400C, a: 50 mm}
      strengthening: {method: added_bars, bars: 2Ø16, steel: A400C, below: 10 mm, load_level: 0.5}
    expect: {M_bare_nonlinear: "227.2 [kN*m]", kappa_fit: "0.002299 [1/m]", x_fit: 170.4 mm, x_u: 154.3 mm, M_nonlinear: "298.5 [kN*m]"}
  - title: "Worked by fibres: the peak moment with the curve (3.4)"
    source: {clause: "4.1.1, 4.2.6", status: derived}
    under: [dbn]
    member: {section: {b: 300 mm, h: 600 mm}, concrete: C20/25, tension: {bars: 4Ø20, steel: A400C, a: 50 mm}, concrete_law: curvilinear}
    expect: {M_nonlinear: "226 [kN*m]"}
  - title: "Worked from the clause: the curve (3.4) of C20/25 at 1 ‰"
    source: {document: dbn_98, formula: "3.4", status: derived}
    under: [dbn]
    member: {section: {b: 300 mm, h: 600 mm}, concrete: C20/25, tension: {bars: 4Ø20, steel: A400C, a: 50 mm}, concrete_law: curvilinear}
    given: {"final_concrete_strain[old]": 1 ‰}
    expect: {"final_concrete_stress[old]": 12.95 MPa}
