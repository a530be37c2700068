# The method `tie`. An unbonded tie does not follow plane sections, so the staged analysis does not decide.
# The beam is an eccentrically compressed section under the tie's force at failure, at its weakest place along the span.
part: strengthening

families:
  deviators:
    of: strengthening.deviators
    title:
      en: deviator
      uk: упор
      ru: упор

functions:
  rise_at: {of: [z], formula: "tie_rise * (1 - min(z / left_leg, (span - z) / right_leg, 1))"}
  mean_rise: {of: [rise], formula: rise * (left_leg + right_leg) / (2 * span)}

tables:
  # Trussed, with deviators at the thirds of the span, and bolted anchors.
  offered_ties:
    title:
      en: Ties on offer
      uk: Пропоновані шпренгелі
      ru: Предлагаемые шпренгели
    source: product
    by: {method: exact}
    columns: {below: mm, stress: MPa, slip: mm}
    rows: [[tie, 100, 300, 2], [tie, 200, 300, 2]]

solvers:
  weakest_along_tie:
    title:
      en: Search for the weakest section along the tie
      uk: Пошук найслабшого перерізу вздовж шпренгеля
      ru: Поиск самого слабого сечения вдоль шпренгеля
    use: minimise
    vary: z_tie
    with: {function: "M_block[statics] / moment_share", from: span / 50, to: span - span / 50}
    source: mechanics
    hidden: true
  bending_with_bolted_anchors:
    title:
      en: The same member with bolted anchors
      uk: Той самий елемент із болтовими анкерами
      ru: Тот же элемент с болтовыми анкерами
    use: suppose
    suppose: {tie_slip: bolted_slip}
    with: {function: M_ult}
    source: mechanics
    hidden: true

steps:
  has_tie: {unit: condition, hidden: true, formula: "false"}
  deviator_at:
    title:
      en: From the left support to the deviator
      uk: Відстань від лівої опори до упора
      ru: Расстояние от левой опоры до упора
    over: deviators
    symbol: a_v
    unit: m
    fixed: true
    input: item
  is_trussed: {unit: condition, hidden: true, formula: any(given(deviator_at))}
  left_leg:
    title:
      en: Span of the tie's left leg
      uk: Проєкція лівої гілки шпренгеля
      ru: Проекция левой ветви шпренгеля
    symbol: l_1
    unit: m
    fixed: true
    formula: least(deviator_at)
    source: mechanics
  right_leg:
    title:
      en: Span of the tie's right leg
      uk: Проєкція правої гілки шпренгеля
      ru: Проекция правой ветви шпренгеля
    symbol: l_2
    unit: m
    fixed: true
    formula: span - greatest(deviator_at)
    source: mechanics
  tie_depth:
    title:
      en: Greatest depth of the tie
      uk: Найбільша робоча висота затяжки
      ru: Наибольшая рабочая высота затяжки
    symbol: d_t
    unit: mm
    formula: d_add
    source: mechanics
    valid:
      - require: not (is_hogging or is_restrained or is_continuous)
        otherwise:
          en: A tie is computed only on a simply supported span.
          uk: Затяжку розраховують лише для шарнірно обпертого прольоту.
          ru: Затяжка рассчитывается только для шарнирно опёртого пролёта.
  anchor_depth:
    title:
      en: Depth of the anchors
      uk: Відстань від верху до анкерів
      ru: Расстояние от верха до анкеров
    symbol: d_a
    unit: mm
    source: mechanics
    cases:
      - {when: not is_trussed, formula: tie_depth}
      - input: strengthening.anchor_depth
      - formula: 0 mm
        source: product
        default: true
        note:
          en: The anchors are taken at the top of the beam, over the supports.
          uk: Анкери прийнято на рівні верху балки, над опорами.
          ru: Анкеры приняты на уровне верха балки, над опорами.
  tie_rise:
    title:
      en: Rise of the tie, from the deviators to the anchors
      uk: Підйом шпренгеля від упорів до анкерів
      ru: Подъём шпренгеля от упоров к анкерам
    symbol: f_t
    unit: mm
    formula: h_built + below - anchor_depth
    source: mechanics
  tie_turn:
    title:
      en: Angle through which the tie turns, by the slopes of its legs
      uk: Кут повороту шпренгеля за ухилами його гілок
      ru: Угол поворота шпренгеля по уклонам его ветвей
    symbol: θ_t
    fixed: true
    formula: tie_rise / left_leg + tie_rise / right_leg
    source: mechanics
  tie_cosine:
    title:
      en: Share of the tie's force that acts along the beam
      uk: Частка зусилля шпренгеля вздовж балки
      ru: Доля усилия шпренгеля вдоль балки
    symbol: k_α
    fixed: true
    cases:
      - {when: is_trussed, formula: "1 / sqrt(1 + (tie_rise / min(left_leg, right_leg)) ** 2)", source: mechanics}
      - {formula: 1, omit: true}
  free_length:
    title:
      en: Longest stretch over which the tie is not held
      uk: Найбільша вільна довжина затяжки
      ru: Наибольшая свободная длина затяжки
    symbol: l_0
    unit: m
    source: mechanics
    cases: [{when: is_trussed, formula: "max(left_leg, right_leg, span - left_leg - right_leg)"}, {formula: span}]
  tie_sag:
    title:
      en: Depth that the tie loses as the beam sags
      uk: Втрата робочої висоти затяжки через прогин балки
      ru: Потеря рабочей высоты затяжки из-за прогиба балки
    symbol: Δ_t
    unit: mm
    fixed: true
    formula: greatest(f_yd / E_s where in_tension or is_added) / (d / 2) * free_length ** 2 / 8
    source: product
    note:
      en: The curvature is that of steel at yield, with the neutral axis at half of the depth.
      uk: Кривина відповідає текучості сталі за нейтральної осі на половині висоти.
      ru: Кривизна соответствует текучести стали при нейтральной оси на половине высоты.
  z_tie:
    title:
      en: Weakest section along the tie, from the left support
      uk: Найслабший переріз уздовж шпренгеля, від лівої опори
      ru: Самое слабое сечение вдоль шпренгеля, от левой опоры
    symbol: z_t
    unit: m
    fixed: true
    result: weakest_along_tie.at
    source: mechanics
  moment_share:
    title:
      en: Moment there, over the greatest in the span
      uk: Відношення моменту в ньому до найбільшого в прольоті
      ru: Отношение момента в нём к наибольшему в пролёте
    symbol: k_M
    fixed: true
    source: mechanics
    cases:
      - {when: has_points, formula: "moment_at(q_d, P_d, z_tie) / moment_at(q_d, P_d, z_max)"}
      - formula: 4 * z_tie * (span - z_tie) / span ** 2
  rise_there:
    title:
      en: Rise of the tie at that section
      uk: Підйом шпренгеля в цьому перерізі
      ru: Подъём шпренгеля в этом сечении
    symbol: f_z
    unit: mm
    cases:
      - {when: is_trussed, formula: rise_at(z_tie), source: mechanics}
      - {formula: 0, omit: true}
  tie_stress:
    title:
      en: Prestress of the tie
      uk: Попереднє напруження затяжки
      ru: Предварительное напряжение затяжки
    symbol: σ_sp
    unit: MPa
    measured: {worse: lower, tolerance: 5 %, source: product}
    input: strengthening.stress
    random: {cov: 0.1, source: product}
  tie_strength:
    title:
      en: Design strength of the tie
      uk: Розрахунковий опір затяжки
      ru: Расчётное сопротивление затяжки
    symbol: f_t,d
    unit: MPa
    formula: least(f_yd where is_added)
    source: mechanics
  M_with_bolts:
    title:
      en: Capacity with bolted anchors
      uk: Несуча здатність із болтовими анкерами
      ru: Несущая способность с болтовыми анкерами
    symbol: M_b
    unit: kN*m
    hidden: true
    result: bending_with_bolted_anchors.value
  tie_mean_depth:
    title:
      en: Depth of the tie in service, its mean, or that under the greatest moment if less
      uk: "Робоча висота затяжки в експлуатації: менша із середньої та в перерізі з найбільшим моментом"
      ru: "Рабочая высота затяжки в эксплуатации: меньшая из средней и в сечении с наибольшим моментом"
    part: service
    symbol: d_t,m
    unit: mm
    source: product
    cases:
      - {when: is_trussed and has_points, formula: "tie_depth - max(mean_rise(tie_rise), rise_at(z_max))"}
      - {when: is_trussed, formula: tie_depth - mean_rise(tie_rise)}
      - formula: tie_depth
  M_relief:
    title:
      en: Moment that the prestress takes off the beam
      uk: Розвантажувальний момент від попереднього напруження
      ru: Разгружающий момент от предварительного напряжения
    part: service
    symbol: M_p
    unit: kN*m
    formula: tie_cosine * effective_prestress * A_add * (tie_mean_depth - h / 2)
    source: product
  M_tie_hogging:
    title:
      en: Hogging moment of the tie, about the lower bars
      uk: Від'ємний момент від затяжки відносно нижньої арматури
      ru: Отрицательный момент от затяжки относительно нижней арматуры
    part: checklist
    symbol: M_t
    unit: kN*m
    source: mechanics
    cases:
      - when: is_trussed
        formula: >-
          max(max(tie_stress * A_add, N_add) * (anchor_depth - d),
          tie_stress * A_add * (tie_depth - d) - M_stated_fit * least(4 * deviator_at * (span - deviator_at)) / span ** 2, 0 [kN*m])
      - formula: max(tie_stress * A_add, N_add) * (tie_depth - d)
  M_top_bars:
    title:
      en: Moment that the top bars can take
      uk: Момент, який сприймає верхня арматура
      ru: Момент, воспринимаемый верхней арматурой
    part: checklist
    symbol: "M'_s"
    unit: kN*m
    formula: sum(f_yd * area * (d - bar_depth) where in_compression)
    source: mechanics
  on_tie_hogging: {unit: text, hidden: true, input: checklist.tie_hogging.answer}
  top_holds_tie: {unit: condition, hidden: true, formula: given(M_tie_hogging) and M_tie_hogging <= M_top_bars}

checklist:
  tie_hogging:
    title:
      en: The tie does not break the beam upwards, at its anchors or deviators
      uk: Затяжка не руйнує балку вигином угору біля анкерів чи упорів
      ru: Затяжка не разрушает балку выгибом вверх у анкеров или упоров
    source: product
    follows: [bending]
    structural: true
    applies: has_tie and (top_holds_tie or not waived(on_tie_hogging))
    conditions:
      - {require: top_holds_tie, when: top_holds_tie}
      - {require: on_tie_hogging == "yes", when: not top_holds_tie or refused(on_tie_hogging)}
    shows: [M_tie_hogging, M_top_bars]

provisions:
  steps:
    method:
      words:
        tie:
          en: external tie
          uk: затяжка або шпренгель
          ru: затяжка или шпренгель
    has_tie: {formula: "true"}
    follows_plane_sections: {formula: "false"}
    M_nonlinear:
      inconclusive:
        en: An unbonded tie does not follow plane sections.
        uk: Для затяжки без зчеплення гіпотеза плоских перерізів не діє.
        ru: Для затяжки без сцепления гипотеза плоских сечений не действует.
    N_add: {formula: tie_failure_stress * A_add, source: mechanics}
    gamma: {formula: 1, omit: true}
    T_add:
      cases:
        - when: tie_cosine * N_add > greatest_compression
          inconclusive:
            en: The tie's force alone is more than the compressed zone can take while the bars are in tension. Check the member as a column.
            uk: Саме зусилля затяжки перевищує те, що сприймає стиснута зона за розтягнутої арматури. Перевірте елемент як стиснутий.
            ru: Одно усилие затяжки больше того, что воспринимает сжатая зона при растянутой арматуре. Проверьте элемент как сжатый.
        - formula: k_new * gamma * tie_cosine * N_add
          source: mechanics
          note:
            en: The tie is unbonded and does not follow plane sections, so it is an outside force, and the nonlinear analysis does not decide.
            uk: Затяжка не має зчеплення, і гіпотеза плоских перерізів для неї не діє. Її прийнято зовнішньою силою; нелінійний розрахунок не є визначальним.
            ru: Затяжка не имеет сцепления, и гипотеза плоских сечений для неё не действует. Она принята внешней силой; нелинейный расчёт не является определяющим.
    added_force_depth: {formula: tie_depth - rise_there - tie_sag, source: mechanics}
    M_model:
      when: with_added and is_trussed
      formula: M_block / moment_share
      source: mechanics
      note:
        en: The greatest moment in the span when the weakest section fails.
        uk: Найбільший момент у прольоті під час руйнування найслабшого перерізу.
        ru: Наибольший момент в пролёте при разрушении самого слабого сечения.
    V_method:
      formula: 0.15
      source: product
      note:
        en: No figure for external ties was found. This is the JCSS's for bending with an axial force, without its favourable mean.
        uk: Даних для затяжок не знайдено. Прийнято значення JCSS для згину з поздовжньою силою, без його сприятливого середнього.
        ru: Данных для затяжек не найдено. Принято значение JCSS для изгиба с продольной силой, без его благоприятного среднего.
    best_measured:
      words:
        tie_stress:
          en: the prestress of the tie
          uk: попереднє напруження затяжки
          ru: предварительное напряжение затяжки
    M_state:
      formula: max(M_load - M_relief, M_unaided)
      source: product
      note:
        en: The tie relieves the beam by its prestress alone, and undoes none of the sag and cracking from before the works.
        uk: Затяжка розвантажує балку лише попереднім напруженням і не усуває прогину й тріщин, що були до підсилення.
        ru: Затяжка разгружает балку только предварительным напряжением и не устраняет прогиба и трещин, бывших до усиления.
    steel_provided: {formula: A_s, source: mechanics}
    added_length:
      when: is_trussed
      formula: sqrt(left_leg ** 2 + tie_rise ** 2) + sqrt(right_leg ** 2 + tie_rise ** 2) + span - left_leg - right_leg
    is_buildable: {formula: not is_slab and not is_hogging}
  tables:
    offered_bars:
      source: product
      rows: [[tie, 16, 2, 2], [tie, 18, 2, 2], [tie, 20, 2, 2], [tie, 22, 2, 2], [tie, 25, 2, 2], [tie, 28, 2, 2], [tie, 32, 2, 2], [tie, 36, 2, 2], [tie, 40, 2, 2]]
  checks:
    bending:
      values:
        tie_stress.effective: effective_prestress
        tie_stress.at_failure: tie_failure_stress
      doubts:
        - when: is_trussed and has_moment and not has_load_layout and not strengthening_is_void and gamma_n * M_Ed > M_bare
          needs: [loads.permanent]
          text:
            en: A trussed tie rises towards the supports, so the pass depends on the moments along the span. Give the loads themselves.
            uk: Шпренгель піднімається до опор, тому результат залежить від моментів уздовж прольоту. Задайте самі навантаження.
            ru: Шпренгель поднимается к опорам, поэтому результат зависит от моментов вдоль пролёта. Задайте сами нагрузки.
        - when: has_moment and not given("strengthening.slip") and given(M_ult) and gamma_n * M_Ed > M_ult and gamma_n * M_Ed <= M_with_bolts
          overturns: [fail]
          needs: [strengthening.slip]
          text:
            en: The anchors are taken to slip by {tie_slip}. With bolted steel anchors the capacity is {M_with_bolts}, which is enough.
            uk: Податливість анкерів прийнято {tie_slip}. Із болтовими сталевими анкерами несуча здатність становить {M_with_bolts}, і цього досить.
            ru: Податливость анкеров принята {tie_slip}. С болтовыми стальными анкерами несущая способность равна {M_with_bolts}, и этого достаточно.

examples:
  - title: "Published: example 8 of the 1996 guide, two L65×6 at 0.8·230 MPa. It prints x = 210 mm, which its own figures do not give"
    source: {document: damage_guide, status: derived}
    member:
      section: {b: 300 mm, h: 700 mm}
      concrete: {strength: 11.5 MPa}
      tension: {area: 1140 mm2, steel: {strength: 365 MPa}, a: 40 mm}
      span: 6 m
      strengthening: {method: tie, area: 1510 mm2, steel: {strength: 230 MPa}, below: 20 mm, stress: 100 MPa, load_level: 0.5}
    given: {tie_failure_stress: 184 MPa}
    expect: {"x[statics]": 201 mm, "M_block[bare]": "137.2 / 0.55 * 1 [kN*m]"}
