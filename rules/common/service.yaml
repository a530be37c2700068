# Each code's folder gives M_crack, sigma_bars, w_open, w_long_cracked, curvature, shear_allowance and the limits.
part: service
include: [service_loads.yaml, service_section.yaml, ../sp63_2018/creep.yaml]
documents:
  sp20:
    kind: norm
    name: SP 20.13330.2016 | СП 20.13330.2016 | СП 20.13330.2016
    title: Loads and actions | Навантаження і впливи | Нагрузки и воздействия

steps:
  exposure:
    title: Exposure | Умови експлуатації | Условия эксплуатации
    unit: text
    cases: [{table: exposure_kinds.kind}, {input: exposure}]
    words:
      dry: dry, indoors | сухе приміщення | сухое помещение
      humid: humid | вологе середовище | влажная среда
      outdoor: outdoors | просто неба | на открытом воздухе
      aggressive: aggressive | агресивне середовище | агрессивная среда
  w_measured:
    title: &w_measured Measured crack width | Виміряна ширина розкриття тріщин | Измеренная ширина раскрытия трещин
    symbol: w_m
    unit: mm
    measured: {worse: higher, tolerance: 0 %, source: product, formula: "if(given(w_greatest), w_greatest, w_measured.observed)"}
    input: measured.crack_width
  f_measured:
    title: &f_measured Measured deflection | Виміряний прогин | Измеренный прогиб
    symbol: f_m
    unit: mm
    measured: {worse: higher, tolerance: 0 %, source: product}
    input: measured.deflection
  w_greatest:
    title: Greatest reading of the crack width | Найбільший вимір ширини тріщини | Наибольшее измерение ширины трещины
    symbol: w_m,max
    unit: mm
    input: measured.crack_width.greatest
  w_limit:
    title: Greatest long-term crack width allowed | Гранична ширина тривалого розкриття тріщин | Предельная ширина продолжительного раскрытия трещин
    symbol: w_max
    unit: mm
    cases: [{input: limits.crack_width}, {formula: w_code_limit, source: mechanics}]
  w_short_limit:
    title: Greatest short-term crack width allowed | Гранична ширина нетривалого розкриття тріщин | Предельная ширина непродолжительного раскрытия трещин
    symbol: w_max,sh
    unit: mm
    cases:
      - when: given("limits.crack_width")
        formula: w_limit + 0.1 mm
        default: true
        source: product
        note: Each pair of the code's limits differs by as much. | Така сама різниця в кожній парі нормативних значень. | Такова разница в каждой паре нормативных значений.
      - {when: code == "snip", formula: 0.4 mm, source: {document: snip, table: 2*, status: secondary}}
      - {formula: 0.4 mm, source: {document: sp63, clause: "8.2.6", status: standard}}
  span_for_limit:
    title: Span to which a deflection is related | Проліт, до якого відносять прогин | Пролёт, к которому относят прогиб
    symbol: l_u
    unit: m
    formula: if(is_cantilever, 2 * span, span)
    source: {document: sp20, table: Д.1, status: standard}
  f_limit:
    title: Greatest deflection allowed | Граничний прогин | Предельный прогиб
    symbol: f_ult
    unit: mm
    cases: [{input: limits.deflection}, {formula: f_code_limit, source: mechanics}]

  cracks_were_seen:
    unit: condition
    hidden: true
    formula: >-
      given("cracks") or (given(w_measured) and w_measured > 0 mm)
      or any(defect_kind == "normal_cracks" or defect_kind == "branching_cracks")
  cracks_under_load:
    title: Cracks form under the load | Під навантаженням утворюються тріщини | Под нагрузкой образуются трещины
    unit: condition
    source: mechanics
    cases:
      - when: is_strengthened and is_ruined
        inconclusive: >-
          Cracks and deflection are computed on the old section, which is too damaged to be counted.
          | Тріщини й прогин обчислюють за наявним перерізом, який надто пошкоджений, щоб його враховувати.
          | Трещины и прогиб вычисляются по существующему сечению, которое слишком повреждено, чтобы его учитывать.
      - formula: if(is_strengthened, max(M_service, M_fit), M_service) > M_crack
  is_cracked:
    title: The section is taken as cracked | Переріз розглядають як такий, що має тріщини | Сечение рассматривается с трещинами
    unit: condition
    source: product
    cases:
      - {when: not has_service_loads, formula: "M_service > 0 [kN*m]"}
      - {when: cracks_under_load, formula: "true"}
      - when: cracks_were_seen
        formula: "true"
        note: >-
          The load is below the cracking moment, but the survey found cracks, so the section is taken as cracked.
          | Момент менший за момент утворення тріщин, проте обстеженням виявлено тріщини, тому переріз розраховано з тріщинами.
          | Момент меньше момента образования трещин, но обследованием выявлены трещины, поэтому сечение рассчитано с трещинами.
      - formula: "false"

  w_long:
    title: &w_long Long-term crack width | Ширина тривалого розкриття тріщин | Ширина продолжительного раскрытия трещин
    symbol: w_k
    unit: mm
    source: mechanics
    cases: [{when: is_cracked, formula: w_long_cracked}, {formula: 0 mm}]
  w_short:
    title: &w_short Short-term crack width | Ширина нетривалого розкриття тріщин | Ширина непродолжительного раскрытия трещин
    symbol: w_sh
    unit: mm
    cases:
      - &added {when: code == "snip", formula: "w_long + w_open[full] - w_open[brief]", source: {document: snip, clause: "4.14", status: unverified}}
      - {<<: *added, when: code != "snip", source: {document: sp63, formula: "8.120", status: standard}}
  # The DSTU does not say which modulus gives the stress. Creep shortens the lever arm, and a pass must survive that.
  sigma_with_creep:
    title: Stress in the bars at a crack, with creep | Напруження в арматурі в перерізі з тріщиною з урахуванням повзучості | Напряжение в арматуре в сечении с трещиной с учётом ползучести
    symbol: σ_s,φ
    unit: MPa
    formula: E_tension / E_long * M_state[long] * (d_service - x_split[unaided]) / I_split[unaided]
    source: mechanics
  w_with_creep:
    title: Crack width if creep is counted in the bars' stress | Ширина тріщин з урахуванням повзучості в напруженнях арматури | Ширина трещин с учётом ползучести в напряжениях арматуры
    symbol: w_k,φ
    unit: mm
    formula: w_long * sigma_with_creep / sigma_bars[long]
    source: product
  sigma_whole_load:
    title: Stress in the bars under the whole load | Напруження в арматурі від повного навантаження | Напряжение в арматуре от полной нагрузки
    symbol: σ_s
    unit: MPa
    formula: if(has_short_term_load, sigma_bars[full], if(code == "dbn", sigma_bars[long], sigma_bars[brief]))
    source: mechanics
  f_state:
    title: Deflection | Прогин | Прогиб
    over: states
    symbol: f
    unit: mm
    cases:
      - &shaped {when: code == "dbn", formula: k_shape * curvature * span ** 2 * shear_allowance, source: {document: dstu_156, formula: "5.19", status: standard}}
      - {<<: *shaped, when: code != "dbn", source: mechanics}
  f_total:
    title: &f_total Deflection under the whole load | Прогин від повного навантаження | Прогиб от полной нагрузки
    symbol: f_Σ
    unit: mm
    formula: f_state[long] + f_state[full] - f_state[brief]
    source: mechanics
  f_long:
    title: &f_long Deflection under the sustained load | Прогин від постійних і тривалих навантажень | Прогиб от постоянных и длительных нагрузок
    symbol: f_l
    unit: mm
    source: mechanics
    cases: [{when: given(span) or not has_service_loads, formula: "f_state[long]"}, {needs: [span]}]
  f_by_creep_factor:
    title: Deflection as the short-term one times the creep coefficient | Прогин як короткочасний, помножений на коефіцієнт повзучості | Прогиб как кратковременный, умноженный на коэффициент ползучести
    symbol: f_φ
    unit: mm
    formula: creep * f_state[brief]
    source: {document: dstu_156, clause: 5.4.3.2, status: standard}
  shrinkage_strain:
    title: Free shrinkage of the concrete | Деформація вільної усадки бетону | Деформация свободной усадки бетона
    symbol: ε_cs
    unit: ‰
    formula: 0.0004
    default: true
    source: product
  f_with_shrinkage:
    title: Deflection with shrinkage | Прогин з урахуванням усадки | Прогиб с учётом усадки
    symbol: f_cs
    unit: mm
    source: {document: en1992, formula: "7.21", status: unverified}
    formula: >-
      f_long + if(is_cantilever, 1 / 2, 1 / 8) * span ** 2 * shrinkage_strain / E_long
      * max(sum(E_s * area * (bar_depth - if(is_cracked, x_split[unaided], y_unsplit[long])) where is_lengthwise), 0)
      / if(is_cracked, I_split[unaided], I_unsplit[long])
  has_creep_option: {unit: condition, hidden: true, formula: code == "dbn" and has_service_loads and given(f_long)}
  sag_feels_shrinkage: {unit: condition, hidden: true, formula: has_creep_option and not given(f_measured) and not given("limits.deflection")}

  # A measurement is judged alone only where the case gives no service loads, and no strengthening says that they will grow.
  width_is_computed: {unit: condition, hidden: true, formula: not given(w_measured) or has_service_loads or is_strengthened}
  width_has_short_term:
    unit: condition
    hidden: true
    formula: code != "dbn" and has_service_loads and given(w_long) and is_cracked and has_short_term_load
  has_crack_figures: {unit: condition, hidden: true, formula: has_service_loads and given(is_cracked) and is_cracked}
  width_feels_creep: {unit: condition, hidden: true, formula: code == "dbn" and given(w_long) and w_long > 0 mm}
  sag_is_computed: {unit: condition, hidden: true, formula: not given(f_measured) or has_service_loads or is_strengthened}
  sag_has_short_term: {unit: condition, hidden: true, formula: has_service_loads and given(f_long) and has_short_term_load}
  measured_width_exceeds: {unit: condition, hidden: true, formula: given(w_measured) and w_measured > w_limit}
  measured_sag_exceeds: {unit: condition, hidden: true, formula: given(f_measured) and given(f_limit) and f_measured > f_limit}
  strengthened_width_exceeds:
    unit: condition
    hidden: true
    formula: is_strengthened and not strengthening_is_void and given(w_long) and not measured_width_exceeds and (w_long > w_limit or (width_has_short_term and w_short > w_short_limit))
  strengthened_sag_exceeds:
    unit: condition
    hidden: true
    formula: >-
      is_strengthened and not strengthening_is_void and given(f_long) and not measured_sag_exceeds
      and if(sag_has_short_term and given("limits.deflection"), f_total, f_long) > f_limit
  overstressed_by_sp63:
    unit: condition
    hidden: true
    formula: code == "gost" and not is_strengthened and given(w_long) and is_cracked and sigma_bars[full] > least(f_yk where in_tension)

checks:
  crack_width:
    title: Crack width | Ширина розкриття тріщин | Ширина раскрытия трещин
    force: mandatory
    source: mechanics
    conditions:
      - &width {title: *w_long, require: w_long <= w_limit, when: code == "dbn" and width_is_computed, source: &dbn {document: dstu_156, clause: "5.3.4", status: standard}}
      - {<<: *width, when: code == "snip" and width_is_computed, source: &snip {document: snip, clause: "4.14", status: secondary}}
      - {<<: *width, when: code == "gost" and width_is_computed, source: &gost {document: sp63, clause: "8.2.6", status: standard}}
      - &short {title: *w_short, require: w_short <= w_short_limit, when: code == "snip" and width_has_short_term, source: *snip}
      - {<<: *short, when: code == "gost" and width_has_short_term, source: *gost}
      - title: Stress in the bars at a crack | Напруження в арматурі в перерізі з тріщиною | Напряжение в арматуре в сечении с трещиной
        require: sigma_bars[full] <= least(f_yk where in_tension)
        when: overstressed_by_sp63
        source: {document: sp63, clause: "8.2.16", status: standard}
      - &seen {title: *w_measured, require: w_measured <= w_limit, when: code == "dbn" and given(w_measured), source: {document: dstu_156, table: "5.1", status: secondary}}
      - {<<: *seen, when: code == "snip" and given(w_measured), source: {document: snip, table: 2*, status: secondary}}
      - {<<: *seen, when: code == "gost" and given(w_measured), source: *gost}
      - {require: service_moment_missing, when: only_sustained_moment and not given(w_measured)}
    values:
      M_service: {step: M_service, when: has_service_loads and not only_sustained_moment}
      M_sustained: {step: M_sustained, when: has_service_loads}
      M_crack: {step: M_crack, when: has_service_loads}
      x_cracked: {step: x_elastic, when: has_crack_figures and code == "dbn"}
      I_cracked: {step: I_cracked, when: has_crack_figures and code == "dbn"}
      steel_stress: {step: sigma_whole_load, when: has_crack_figures}
      crack_width: {step: w_long, when: has_service_loads}
      crack_width.with_creep: {step: w_with_creep, when: width_feels_creep}
      crack_width.short_term: {step: w_short, when: width_has_short_term}
      crack_width.measured: w_measured
      crack_width_limit: {step: w_limit, when: has_service_loads or given(w_measured)}
      crack_width_limit.short_term: {step: w_short_limit, when: width_has_short_term}
    doubts:
      - when: strengthened_width_exceeds
        overturns: [fail]
        text: &cautious >-
          The limit is exceeded by a cautious estimate, which counts only part of the strengthening's effect. A finer analysis or a load test must decide.
          | Граничне значення перевищено за обережною оцінкою, що лише частково враховує підсилення. Потрібен уточнений розрахунок або випробування навантаженням.
          | Предельное значение превышено по осторожной оценке, лишь частично учитывающей усиление. Требуется уточнённый расчёт или испытание нагружением.
      - &yielding
        when: has_service_loads and bars_yield_in_service
        text: >-
          The tension bars yield under the service load, so the elastic formulas understate the result.
          | Розтягнута арматура досягає текучості під експлуатаційним навантаженням, тому пружні формули занижують результат.
          | Растянутая арматура достигает текучести при нормативной нагрузке, поэтому упругие формулы занижают результат.
      - &contradiction
        when: moments_contradict_loads
        text: >-
          The stated service or sustained moment is less than the moment of the permanent load alone, {M_g}. Correct one of them.
          | Заданий експлуатаційний або тривалий момент менший за момент від самого лише постійного навантаження, {M_g}. Виправте одне з цих значень.
          | Заданный нормативный или длительный момент меньше момента от одной только постоянной нагрузки, {M_g}. Исправьте одно из этих значений.
      - when: service_omits_weight and given(w_long) and width_use_with_weight > 1
        text: &weight >-
          The load cannot include the member's own weight, {member_weight}, and with that weight the check is not met.
          | Навантаження не враховує власної ваги елемента, {member_weight}, а з нею перевірка не виконується.
          | Нагрузка не учитывает собственный вес элемента, {member_weight}, а с ним проверка не выполняется.
      - when: width_feels_creep and given(w_with_creep) and w_with_creep > w_limit
        text: >-
          The width is within its limit with the concrete's initial modulus, but not once creep raises the bars' stress.
          | Ширина тріщин допустима за початкового модуля пружності бетону, але перевищує граничну, якщо врахувати зростання напружень в арматурі від повзучості.
          | Ширина трещин допустима при начальном модуле упругости бетона, но превышает предельную, если учесть рост напряжений в арматуре от ползучести.
      - &unsound
        when: has_service_loads and (is_ruined or bars_laid_bare or is_deep)
        text: >-
          The formulas assume a slender beam with bonded bars. This member is too damaged or too deep for them.
          | Формули передбачають звичайну балку зі зчепленою арматурою. Цей елемент для них надто пошкоджений або надто високий.
          | Формулы предполагают обычную балку со сцепленной арматурой. Этот элемент для них слишком повреждён или слишком высок.
      - when: >-
          code != "dbn" and given(exposure) and exposure == "aggressive" and not given("limits.crack_width")
          and (cracks_were_seen or (has_service_loads and is_cracked))
        text: >-
          In an aggressive environment the code on corrosion protection sets a stricter limit, by the degree of attack. State that limit on crack width.
          | В агресивному середовищі норми із захисту від корозії встановлюють суворіше обмеження залежно від ступеня агресивності. Задайте цю граничну ширину тріщин.
          | В агрессивной среде нормы по защите от коррозии устанавливают более строгое ограничение по степени агрессивности. Задайте эту предельную ширину трещин.
    warnings:
      - when: not width_is_computed
        text: >-
          Crack width is judged by the measurement alone, at the load present during the survey.
          | Ширину розкриття тріщин оцінено лише за вимірюванням, за навантаження на час обстеження.
          | Ширина раскрытия трещин оценена только по измерению, при нагрузке на время обследования.
      - when: given(w_measured) and given(w_long) and w_measured > max(1.5 * if(width_has_short_term, w_short, w_long), 0.1 mm)
        text: >-
          The measured crack width, {w_measured}, is far above the computed one. Find the cause: a past overload, less steel than assumed, lost bond or shrinkage.
          | Виміряна ширина тріщин {w_measured} значно більша за обчислену. З’ясуйте причину: перевантаження в минулому, менше армування, порушене зчеплення або усадка.
          | Измеренная ширина трещин {w_measured} значительно больше вычисленной. Выясните причину: перегрузка в прошлом, меньшее армирование, нарушенное сцепление или усадка.
      - when: has_jacket and given(w_long)
        text: >-
          Crack width is computed with the old section's bars and cover. Cracks in the jacket's own concrete are not computed.
          | Ширину тріщин обчислено за арматурою й захисним шаром наявного перерізу. Тріщини в бетоні самої обойми не розраховано.
          | Ширина трещин вычислена по арматуре и защитному слою существующего сечения. Трещины в бетоне самой обоймы не рассчитаны.

  deflection:
    title: Deflection | Прогин | Прогиб
    force: mandatory
    source: mechanics
    conditions:
      - &sag {title: *f_long, require: f_long <= f_limit, when: code == "dbn" and sag_is_computed, source: &dbn_sag {document: dstu_156, clause: 5.4.1.3, status: standard}}
      - {<<: *sag, when: code == "snip" and sag_is_computed, source: &snip_sag {document: snip, clause: "1.20", status: unverified}}
      - {<<: *sag, when: code == "gost" and sag_is_computed, source: &gost_sag {document: sp63, clause: "8.2.21", status: standard}}
      # The codes' own limits guard appearance. A stated one may guard partitions or plant, which feel the whole load.
      - {title: *f_total, require: f_total <= f_limit, when: sag_has_short_term and given("limits.deflection"), source: product}
      - &surveyed {title: *f_measured, require: f_measured <= f_limit, when: code == "dbn" and given(f_measured), source: *dbn_sag}
      - {<<: *surveyed, when: code == "snip" and given(f_measured), source: *snip_sag}
      - {<<: *surveyed, when: code == "gost" and given(f_measured), source: *gost_sag}
      - {require: service_moment_missing, when: only_sustained_moment and not given(f_measured)}
    values:
      deflection: {step: f_long, when: has_service_loads}
      deflection.total: {step: f_total, when: sag_has_short_term}
      deflection.with_shrinkage: {step: f_with_shrinkage, when: sag_feels_shrinkage}
      deflection.by_creep_factor: {step: f_by_creep_factor, when: has_creep_option}
      deflection.measured: f_measured
      deflection_limit: {step: f_limit, when: has_service_loads or given(f_measured)}
    doubts:
      - {when: strengthened_sag_exceeds, overturns: [fail], text: *cautious}
      - *yielding
      - *contradiction
      - *unsound
      - {when: service_omits_weight and given(f_long) and sag_use_with_weight > 1, text: *weight}
      - when: sag_feels_shrinkage and f_with_shrinkage > f_limit
        needs: [measured.deflection]
        text: >-
          With shrinkage, which is only estimated, the deflection is {f_with_shrinkage}, above its limit. A measurement can settle it.
          | З урахуванням усадки, яку оцінено лише наближено, прогин становить {f_with_shrinkage} і перевищує граничний. Вирішити може вимірювання.
          | С учётом усадки, оценённой лишь приближённо, прогиб составляет {f_with_shrinkage} и превышает предельный. Решить может измерение.
      - when: given(f_long) and not has_load_layout and f_long * if(is_cantilever, 4 / 3, 6 / 5) > f_limit
        needs: [loads.permanent]
        text: >-
          Deflection passes if the load is uniform, as assumed. Point loads with the same moment might not: give the loads themselves.
          | Прогин допустимий за прийнятого рівномірного навантаження. За зосереджених сил із тим самим моментом він може бути надмірним: задайте самі навантаження.
          | Прогиб допустим при принятой равномерной нагрузке. При сосредоточенных силах с тем же моментом он может быть чрезмерным: задайте сами нагрузки.
    warnings:
      - when: not sag_is_computed
        text: >-
          Deflection is judged by the measurement alone, at the load present during the survey.
          | Прогин оцінено лише за вимірюванням, за навантаження на час обстеження.
          | Прогиб оценён только по измерению, при нагрузке на время обследования.
      - when: given(f_measured) and given(f_long) and f_measured > max(1.5 * if(sag_has_short_term, f_total, f_long), f_limit / 2)
        text: >-
          The measured deflection, {f_measured}, is far above the computed one. Find the cause: a past overload, less steel than assumed, or sagged formwork.
          | Виміряний прогин {f_measured} значно більший за обчислений. З’ясуйте причину: перевантаження в минулому, менше армування або просідання опалубки.
          | Измеренный прогиб {f_measured} значительно больше вычисленного. Выясните причину: перегрузка в прошлом, меньшее армирование или просадка опалубки.
      - when: is_cantilever and given(f_long)
        text: >-
          The cantilever's deflection is computed for a rigidly fixed end. Rotation of the support adds to it.
          | Прогин консолі обчислено за жорсткого защемлення. Поворот опори його збільшує.
          | Прогиб консоли вычислен при жёсткой заделке. Поворот опоры его увеличивает.
      - when: has_creep_option and f_by_creep_factor > f_limit and f_long <= f_limit
        text: >-
          The DSTU (5.4.3.2) also allows the short-term curvature to be multiplied by the creep coefficient. That cruder option gives {f_by_creep_factor}, above the limit.
          | ДСТУ (5.4.3.2) дозволяє також множити короткочасну кривизну на коефіцієнт повзучості. Цей наближений спосіб дає {f_by_creep_factor}, більше за граничний прогин.
          | ДСТУ (5.4.3.2) допускает также умножать кратковременную кривизну на коэффициент ползучести. Этот приближённый способ даёт {f_by_creep_factor}, больше предельного прогиба.
