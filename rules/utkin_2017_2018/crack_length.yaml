# The latest survey of each crack decides, and a member's cracks are a series system.
part: cracks

steps:
  has_cracks: {unit: condition, hidden: true, formula: given("crack_histories")}
  crack_has_readings: {over: cracks, unit: condition, hidden: true, formula: last(survey_has_readings)}
  # Asking for both bounds at once also keeps each crack's steps together in the trail.
  crack_is_bounded: {over: cracks, unit: condition, hidden: true, formula: last(survey_lower <= survey_upper)}
  crack_lower:
    title:
      en: Lower bound by the latest survey
      uk: Нижня межа за останнім обстеженням
      ru: Нижняя граница по последнему обследованию
    over: cracks
    symbol: P_inf
    cases: [{when: crack_is_bounded, formula: last(survey_lower)}]
    source: product
  crack_upper:
    title:
      en: Upper bound by the latest survey
      uk: Верхня межа за останнім обстеженням
      ru: Верхняя граница по последнему обследованию
    over: cracks
    symbol: P_sup
    formula: last(survey_upper)
    source: product
  cracks_lower:
    title:
      en: Reliability of all the cracks together, lower bound
      uk: Надійність за всіма тріщинами, нижня межа
      ru: Надёжность по всем трещинам, нижняя граница
    symbol: P_inf
    source: utkin_18
    cases:
      - {when: not has_cracks, needs: cracks}
      - {when: any(crack_has_readings), formula: least(crack_lower where crack_has_readings) * product(crack_lower where not crack_has_readings)}
      - formula: product(crack_lower)
  cracks_upper:
    title:
      en: Reliability of all the cracks together, upper bound
      uk: Надійність за всіма тріщинами, верхня межа
      ru: Надёжность по всем трещинам, верхняя граница
    symbol: P_sup
    source: utkin_18
    cases:
      - {when: not has_cracks, needs: cracks}
      - {when: any(crack_has_readings), formula: least(crack_upper where crack_has_readings) * product(crack_upper where not crack_has_readings)}
      - formula: product(crack_upper)
  cracks_required:
    title:
      en: Required reliability
      uk: Необхідна надійність
      ru: Требуемая надёжность
    symbol: P_req
    cases: [{input: crack_criterion.required}, {formula: 0.99, default: true, source: product}]
  # Thin data.
  crack_is_thin: {over: cracks, unit: condition, hidden: true, formula: last(survey_size) < 3}
  crack_is_clear:
    over: cracks
    unit: condition
    hidden: true
    formula: not crack_has_readings and last(survey_within == survey_size)
  cracks_lack_intervals:
    unit: condition
    hidden: true
    formula: >-
      cracks_lower < cracks_required and any(crack_is_clear)
      and all(crack_is_clear or (crack_has_readings and crack_lower > cracks_required))
  cracks_could_pass: {unit: condition, hidden: true, formula: cracks_lower >= cracks_required or cracks_lack_intervals}
  cracks_are_unsettled:
    unit: condition
    hidden: true
    formula: has_cracks and (cracks_lack_intervals or (cracks_could_pass and any(crack_is_thin)))
  cracks_left_to_intervals:
    title:
      en: Reliability that the intervals must give
      uk: Надійність, яку мають забезпечити інтервали
      ru: Надёжность, которую должны обеспечить интервалы
    symbol: P_int
    source: probability
    cases:
      - {when: any(crack_has_readings), formula: cracks_required / least(crack_lower where crack_has_readings)}
      - formula: cracks_required
  cracks_weight_needed:
    title:
      en: Weight that each crack's observations must reach
      uk: Вага, якої мають досягти спостереження кожної тріщини
      ru: Вес, которого должны достичь наблюдения каждой трещины
    symbol: χ_req
    source: probability
    cases:
      - {when: count(crack_is_clear) == 1, formula: cracks_left_to_intervals}
      - formula: cracks_left_to_intervals ** (1 / count(crack_is_clear))
  cracks_size_needed:
    title:
      en: Number of intervals that gives this weight
      uk: Кількість інтервалів, що дає потрібну вагу
      ru: Число интервалов, дающее нужный вес
    symbol: N_χ
    formula: crack_caution * cracks_weight_needed / (1 - cracks_weight_needed)
    source: {document: utkin_18, formula: "6"}
  # 2·0.9/(1 − 0.9) is a hair over 18 in floats, and 18 will do.
  cracks_size_is_whole:
    unit: condition
    hidden: true
    formula: floor(cracks_size_needed) / (floor(cracks_size_needed) + crack_caution) >= cracks_weight_needed
  cracks_observations_needed:
    title:
      en: Observations of each crack that would settle the verdict
      uk: Кількість спостережень кожної тріщини, потрібна для висновку
      ru: Число наблюдений каждой трещины, нужное для вывода
    symbol: N_req
    source: product
    cases:
      - {when: not cracks_lack_intervals, formula: 3}
      - {when: cracks_size_is_whole, formula: "max(floor(cracks_size_needed), 3)"}
      - formula: max(ceil(cracks_size_needed), 3)
  # A crack that only lacks observations is not the one that fails a member. Of equal bounds, the longest crack governs.
  crack_may_govern: {over: cracks, unit: condition, hidden: true, formula: cracks_could_pass or not crack_is_clear}
  cracks_least_lower: {hidden: true, formula: least(crack_lower where crack_may_govern)}
  crack_is_weakest: {over: cracks, unit: condition, hidden: true, formula: crack_may_govern and crack_lower == cracks_least_lower}
  crack_longest: {over: cracks, unit: mm, hidden: true, formula: last(survey_longest)}
  cracks_longest_weak: {unit: mm, hidden: true, formula: greatest(crack_longest where crack_is_weakest)}
  crack_governing:
    title:
      en: Governing crack
      uk: Визначальна тріщина
      ru: Определяющая трещина
    unit: text
    formula: first(crack_id where crack_is_weakest and crack_longest == cracks_longest_weak)
    source: product
  crack_recommendation:
    title:
      en: Recommendation by crack length
      uk: Рекомендація за довжиною тріщин
      ru: Рекомендация по длине трещин
    unit: text
    source: product
    cases:
      - {when: not has_cracks, needs: cracks}
      - {when: crack_length.verdict == "fail", formula: '"strengthen"'}
      - {when: crack_length.verdict != "pass", formula: '"measure_again"'}
      - {when: any(crack_grows or crack_has_reopened), formula: '"monitor"'}
      - formula: '"keep"'
    words:
      keep:
        en: Crack length does not prevent keeping the member in service.
        uk: Довжина тріщин не перешкоджає подальшій експлуатації елемента.
        ru: Длина трещин не препятствует дальнейшей эксплуатации элемента.
      monitor:
        en: "Crack length does not prevent keeping the member in service, but a crack is growing: keep measuring it."
        uk: "Довжина тріщин не перешкоджає подальшій експлуатації елемента, але тріщина зростає: продовжуйте спостереження."
        ru: "Длина трещин не препятствует дальнейшей эксплуатации элемента, но трещина растёт: продолжайте наблюдения."
      measure_again:
        en: "Measure again: the data do not settle the verdict on crack length."
        uk: "Повторіть вимірювання: даних недостатньо для висновку за довжиною тріщин."
        ru: "Повторите измерения: данных недостаточно для вывода по длине трещин."
      strengthen:
        en: The member misses the criterion of crack length, which is from the literature and not from a code. Keep measuring the cracks, find their cause, and weigh strengthening.
        uk: Елемент не відповідає критерію довжини тріщин, узятому з літератури, а не з норм. Продовжуйте спостереження за тріщинами, з’ясуйте їхню причину й оцініть потребу в підсиленні.
        ru: Элемент не отвечает критерию длины трещин, взятому из литературы, а не из норм. Продолжайте наблюдения за трещинами, выясните их причину и оцените необходимость усиления.

checks:
  crack_length:
    title:
      en: Reliability by crack length
      uk: Надійність за довжиною тріщин
      ru: Надёжность по длине трещин
    force: literature
    source: utkin_18
    note:
      en: No code regulates a crack's length. The method is for cracks normal to the axis.
      uk: Норми не обмежують довжину тріщин. Метод призначено для тріщин, нормальних до осі елемента.
      ru: Нормы не ограничивают длину трещин. Метод предназначен для трещин, нормальных к оси элемента.
    applies: has_cracks or not given("cracks")
    require: cracks_lower >= cracks_required
    values:
      crack_limit.0.3h0: {step: crack_limit_h0, when: has_cracks}
      crack_limit.0.5h: {step: crack_limit_half, when: has_cracks}
      crack_limit.h-x: {step: crack_limit_zone, when: has_cracks}
      crack_limit.elastic: {step: crack_limit_elastic, when: has_cracks}
      crack_limit.h-x.lower: {step: crack_limit_zone_low, when: has_uncertain_moduli}
      crack_limit.h-x.upper: {step: crack_limit_zone_high, when: has_uncertain_moduli}
      crack_limit: {step: crack_limit, when: has_cracks}
      cracks.{item}.id: {step: crack_id, over: cracks}
      cracks.{item}.reliability.lower: {step: crack_lower, over: cracks}
      cracks.{item}.reliability.upper: {step: crack_upper, over: cracks}
      crack_reliability.lower: cracks_lower
      crack_reliability.upper: cracks_upper
      crack_governing: {step: crack_governing, when: has_cracks}
      crack_observations_needed: {step: cracks_observations_needed, when: cracks_are_unsettled}
      cracks.{item}.expected_length.lower: {step: crack_expected_low, over: cracks, when: not crack_has_readings}
      cracks.{item}.expected_length.upper: {step: crack_expected_high, over: cracks, when: not crack_has_readings}
      cracks.{item}.expected_reliability.lower: {step: crack_mean_lower, over: cracks, when: crack_is_resurveyed}
      cracks.{item}.expected_reliability.upper: {step: crack_mean_upper, over: cracks, when: crack_is_resurveyed}
      cracks.{item}.growth: {step: crack_growth, over: cracks, when: crack_is_resurveyed}
      cracks.{item}.growth_rate: {step: crack_rate, over: cracks, when: crack_is_resurveyed}
      cracks.{item}.extrapolated_limit_date: {step: crack_limit_date, over: cracks, when: crack_has_limit_date}
      crack_recommendation: crack_recommendation
    doubts:
      - when: cracks_lack_intervals
        overturns: [fail]
        text:
          en: Every interval lies within the limit, and only their small number holds the bound down. The check would pass if each crack that is given by intervals had {cracks_observations_needed} such observations.
          uk: Жоден інтервал не перевищує граничної довжини, і межу знижує лише їхня мала кількість. Для виконання перевірки кількість таких спостережень кожної тріщини, заданої інтервалами, слід довести до {cracks_observations_needed}.
          ru: Ни один интервал не превышает предельной длины, и границу снижает только их малое число. Для выполнения проверки число таких наблюдений каждой трещины, заданной интервалами, нужно довести до {cracks_observations_needed}.
      - when: crack_is_thin and cracks_could_pass
        over: cracks
        overturns: [pass, fail]
        text:
          en: Crack {crack_id} has fewer than three observations, and cannot pass on so few. At least 3 are needed.
          uk: Тріщина {crack_id} має менше трьох спостережень, чого замало для позитивного висновку. Потрібно щонайменше 3.
          ru: У трещины {crack_id} меньше трёх наблюдений, чего мало для положительного вывода. Нужно не менее 3.
      - when: not length_within(crack_longest, crack_limit)
        over: cracks
        text:
          en: "The required reliability is reached, yet crack {crack_id} was measured beyond the limit: {crack_longest} with the tip zone, against {crack_limit}."
          uk: "Необхідну надійність досягнуто, але виміряна довжина тріщини {crack_id} перевищує граничну: {crack_longest} із зоною біля вершини проти {crack_limit}."
          ru: "Требуемая надёжность достигнута, но измеренная длина трещины {crack_id} превышает предельную: {crack_longest} с зоной у вершины против {crack_limit}."
    warnings:
      - when: survey_is_latest and survey_is_widened
        over: surveys
        text:
          en: Crack {crack_id} has one reading, or equal ones. They are widened by ±{crack_resolution}.
          uk: Тріщина {crack_id} має одне вимірювання або однакові. Їх розширено на ±{crack_resolution}.
          ru: У трещины {crack_id} одно измерение или одинаковые. Они расширены на ±{crack_resolution}.
      - when: has_cracks and crack_tip_zone >= crack_limit
        text:
          en: The tip zone alone, {crack_tip_zone}, reaches the limit of {crack_limit}, so any crack fails. Consider whether the method suits so shallow a member.
          uk: Сама лише зона біля вершини, {crack_tip_zone}, сягає граничної довжини {crack_limit}, тому перевірки не проходить жодна тріщина. Оцініть, чи придатний метод для такого невисокого перерізу.
          ru: Одна лишь зона у вершины, {crack_tip_zone}, достигает предельной длины {crack_limit}, поэтому проверку не проходит ни одна трещина. Оцените, пригоден ли метод для столь невысокого сечения.
      - when: any(crack_has_readings) and (crack_alpha < 0.01 or crack_alpha > 0.1)
        text:
          en: The cut level α = {crack_alpha} is outside the recommended range of 0.01 to 0.1. A smaller α flatters the result.
          uk: Рівень зрізу α = {crack_alpha} поза рекомендованим діапазоном від 0,01 до 0,1. Менший α завищує результат.
          ru: Уровень среза α = {crack_alpha} вне рекомендуемого диапазона от 0,01 до 0,1. Меньший α завышает результат.
      - when: not all(crack_has_readings) and crack_caution < 1
        text:
          en: With s = {crack_caution}, little or no allowance is made for the small number of intervals.
          uk: За s = {crack_caution} малу кількість інтервалів враховано слабко або не враховано зовсім.
          ru: При s = {crack_caution} малое число интервалов учтено слабо или не учтено вовсе.
      - when: has_cracks and crack_limit_kind == "h-x"
        text:
          en: "The limit h − x is the least cautious: its formula gives a shallower compressed zone than the elastic cracked section. It is {crack_limit_zone}, against {crack_limit_elastic} in that section."
          uk: "Гранична довжина тріщини h − x найменш обережна: її формула дає меншу стиснуту зону, ніж пружний переріз із тріщиною. Вона дорівнює {crack_limit_zone} проти {crack_limit_elastic} у такому перерізі."
          ru: "Предельная длина трещины h − x наименее осторожна: её формула даёт меньшую сжатую зону, чем упругое сечение с трещиной. Она равна {crack_limit_zone} против {crack_limit_elastic} в таком сечении."
      - when: has_cracks and crack_limit_kind == "stated" and crack_limit > max(crack_limit_zone, crack_limit_half)
        text:
          en: The stated limit of a crack's length, {crack_limit}, exceeds every limit of the method.
          uk: Задана гранична довжина тріщини, {crack_limit}, перевищує всі граничні довжини методу.
          ru: Заданная предельная длина трещины, {crack_limit}, превышает все предельные длины метода.
      - when: has_cracks and is_strengthened and crack_limit_kind != "stated"
        text:
          en: The limit of a crack's length uses the depths of the existing beam, h = {h} and h₀ = {d}, which is cautious. The added reinforcement counts only in x.
          uk: Граничну довжину тріщини визначено за висотами наявної балки, h = {h} і h₀ = {d}, що йде в запас. Додаткове армування враховано лише в x.
          ru: Предельная длина трещины определена по высотам существующей балки, h = {h} и h₀ = {d}, что идёт в запас. Дополнительное армирование учтено только в x.
      - when: has_cracks and given("section.lost_bottom")
        text:
          en: Cover is lost at the tension face. A crack's length must be measured from the original face.
          uk: Біля розтягнутої грані втрачено захисний шар. Довжину тріщини слід вимірювати від початкової грані.
          ru: У растянутой грани потерян защитный слой. Длину трещины следует измерять от первоначальной грани.
      - when: crack_shrank
        over: cracks
        text:
          en: "An earlier survey found crack {crack_id} longer than the latest, which decides. A crack does not shorten: check the readings."
          uk: "За попереднім обстеженням тріщина {crack_id} довша, ніж за останнім, вирішальним. Тріщина не коротшає: перевірте вимірювання."
          ru: "По прежнему обследованию трещина {crack_id} длиннее, чем по последнему, решающему. Трещина не укорачивается: проверьте измерения."
      - when: crack_has_limit_date
        over: cracks
        text:
          en: Crack {crack_id} grows by {crack_rate}. By extrapolation, it reaches the limit on {crack_limit_date}.
          uk: Тріщина {crack_id} зростає зі швидкістю {crack_rate}. За екстраполяцією вона досягне граничної довжини {crack_limit_date}.
          ru: Трещина {crack_id} растёт со скоростью {crack_rate}. По экстраполяции она достигнет предельной длины {crack_limit_date}.
      - when: crack_trend_is_past
        over: cracks
        text:
          en: Crack {crack_id} grows by {crack_rate}, and its trend has already reached the limit.
          uk: Тріщина {crack_id} зростає зі швидкістю {crack_rate}, і її тренд уже досяг граничної довжини.
          ru: Трещина {crack_id} растёт со скоростью {crack_rate}, и её тренд уже достиг предельной длины.

examples:
  - title: Three readings of one crack
    source: {document: utkin_17, note: Example 1}
    member:
      <<: &beam {section: {b: 400 mm, h: 1060 mm}, concrete: B25, tension: {bars: 4Ø28, steel: A400, a: 60 mm}}
      cracks: [{id: 1, lengths: [150 mm, 170 mm, 210 mm]}]
    expect: {crack_limit: 300 mm, cracks_lower: 0.9988, cracks_upper: 1}
    tolerance: 0.01 %
  - title: Five intervals, with the imprecise Dirichlet model
    source: {document: utkin_18, note: Example 2}
    member:
      <<: *beam
      crack_criterion: {limit: 156 mm, tip_zone: 0 mm}
      cracks: [{id: 1, intervals: [[150 mm, 154 mm], [151 mm, 155 mm], [150 mm, 156 mm], [152 mm, 157 mm], [149 mm, 153 mm]]}]
    expect: {cracks_lower: 0.571, cracks_upper: 1}
    tolerance: 0.1 %
