# The reliability that one survey of one crack gives: possibility theory for readings, evidence theory for intervals.
part: cracks

families:
  cracks:
    of: crack_histories
    title:
      en: crack
      uk: тріщина
      ru: трещина
  surveys:
    of: surveys
    in: cracks
    title:
      en: survey
      uk: обстеження
      ru: обследование
  readings:
    of: lengths
    in: surveys
    title:
      en: reading
      uk: вимірювання
      ru: измерение
  intervals:
    of: intervals
    in: surveys
    title:
      en: interval
      uk: інтервал
      ru: интервал

functions:
  possibility_of: {of: [length], formula: exp(-((length - survey_centre) / survey_spread) ** 2)}
  # A length that meets a limit exactly must not miss it by a float's last digit.
  length_within: {of: [length, limit], formula: length <= limit + 0.000001 mm}

steps:
  crack_tip_zone:
    title:
      en: Zone ahead of the visible tip
      uk: Зона попереду видимої вершини тріщини
      ru: Зона впереди видимой вершины трещины
    symbol: l_tip
    unit: mm
    cases: [{input: crack_criterion.tip_zone}, {formula: 75 mm, default: true, source: utkin_17}]
  crack_resolution:
    title:
      en: Resolution of a reading
      uk: Ціна поділки під час вимірювання
      ru: Цена деления при измерении
    symbol: δ_l
    unit: mm
    cases: [{input: crack_criterion.resolution}, {formula: 1 mm, default: true, source: product}]
  crack_alpha:
    title:
      en: Cut level
      uk: Рівень зрізу
      ru: Уровень среза
    symbol: α
    cases: [{input: crack_criterion.alpha}, {formula: 0.05, default: true, source: utkin_17}]
  crack_caution:
    title:
      en: Caution parameter of the imprecise Dirichlet model
      uk: Параметр обережності узагальненої моделі Діріхле
      ru: Параметр осторожности обобщённой модели Дирихле
    symbol: s
    cases: [{input: crack_criterion.s}, {formula: 2, default: true, source: utkin_18}]
  crack_id: {over: cracks, unit: text, hidden: true, input: id}
  survey_is_latest: {over: surveys, unit: condition, hidden: true, input: is_latest}
  survey_has_readings: {over: surveys, unit: condition, hidden: true, formula: given("lengths")}
  crack_reading:
    title:
      en: Visible length
      uk: Видима довжина
      ru: Видимая длина
    over: readings
    symbol: l
    unit: mm
    input: item
  interval_low:
    title:
      en: Visible length, at least
      uk: Видима довжина, не менше
      ru: Видимая длина, не менее
    over: intervals
    symbol: l_inf
    unit: mm
    input: lower
  interval_high:
    title:
      en: Visible length, at most
      uk: Видима довжина, не більше
      ru: Видимая длина, не более
    over: intervals
    symbol: l_sup
    unit: mm
    input: upper
  survey_size:
    title:
      en: Number of observations
      uk: Кількість спостережень
      ru: Число наблюдений
    over: surveys
    symbol: N
    formula: count(given(crack_reading)) + count(given(interval_low))
    source: probability
  survey_longest:
    title:
      en: Greatest length, with the tip zone
      uk: Найбільша довжина із зоною біля вершини
      ru: Наибольшая длина с зоной у вершины
    over: surveys
    symbol: X_max
    unit: mm
    source: utkin_17
    cases:
      - {when: survey_has_readings, formula: greatest(crack_reading) + crack_tip_zone}
      - formula: greatest(interval_high) + crack_tip_zone
  survey_shortest:
    title:
      en: Least length, with the tip zone
      uk: Найменша довжина із зоною біля вершини
      ru: Наименьшая длина с зоной у вершины
    over: surveys
    symbol: X_min
    unit: mm
    source: utkin_17
    cases:
      - {when: survey_has_readings, formula: least(crack_reading) + crack_tip_zone}
      - formula: least(interval_low) + crack_tip_zone
  survey_is_widened:
    over: surveys
    unit: condition
    hidden: true
    formula: survey_has_readings and not length_within(survey_shortest + crack_resolution, survey_longest)
  survey_centre:
    title:
      en: Most possible length
      uk: Найбільш можлива довжина
      ru: Наиболее возможная длина
    over: surveys
    symbol: a_X
    unit: mm
    formula: (survey_longest + survey_shortest) / 2
    source: &possibility {document: utkin_18, formula: "2"}
  survey_spread:
    title:
      en: Spread of the possibility function
      uk: Параметр розкиду функції можливостей
      ru: Параметр разброса функции возможностей
    over: surveys
    symbol: b_X
    unit: mm
    source: *possibility
    cases:
      - when: survey_is_widened
        formula: crack_resolution / sqrt(-log(crack_alpha))
        source: product
        note:
          en: The readings do not differ, which would give a false certainty, so they are widened by ±{crack_resolution}.
          uk: Вимірювання не різняться, що дало б хибну впевненість, тому їх розширено на ±{crack_resolution}.
          ru: Измерения не различаются, что дало бы ложную уверенность, поэтому они расширены на ±{crack_resolution}.
      - formula: (survey_longest - survey_shortest) / (2 * sqrt(-log(crack_alpha)))
  survey_possibility:
    title:
      en: Possibility that the length equals the limit
      uk: Можливість того, що довжина дорівнює граничній
      ru: Возможность того, что длина равна предельной
    over: surveys
    symbol: π
    formula: possibility_of(crack_limit)
    source: *possibility
  # A count is made in a hidden step of the same symbol, so that it prints as a figure however many intervals there are.
  survey_count_within: {over: surveys, symbol: N_Bel, hidden: true, formula: "count(length_within(interval_high + crack_tip_zone, crack_limit))"}
  survey_count_reaching: {over: surveys, symbol: N_Pl, hidden: true, formula: "count(length_within(interval_low + crack_tip_zone, crack_limit_high))"}
  survey_within:
    title:
      en: Intervals wholly within the limit
      uk: Інтервали, що цілком не перевищують граничної довжини
      ru: Интервалы, целиком не превышающие предельной длины
    over: surveys
    symbol: N_Bel
    formula: survey_count_within
    source: utkin_18
    note:
      en: The upper end plus {crack_tip_zone} is at most {crack_limit}.
      uk: Верхній кінець плюс {crack_tip_zone} не перевищує {crack_limit}.
      ru: Верхний конец плюс {crack_tip_zone} не превышает {crack_limit}.
  survey_reaching:
    title:
      en: Intervals at least partly within the limit
      uk: Інтервали, що хоча б частково не перевищують граничної довжини
      ru: Интервалы, хотя бы частично не превышающие предельной длины
    over: surveys
    symbol: N_Pl
    formula: survey_count_reaching
    source: utkin_18
    note:
      en: The lower end plus {crack_tip_zone} is at most {crack_limit_high}.
      uk: Нижній кінець плюс {crack_tip_zone} не перевищує {crack_limit_high}.
      ru: Нижний конец плюс {crack_tip_zone} не превышает {crack_limit_high}.
  survey_belief:
    title:
      en: Belief
      uk: Довіра
      ru: Доверие
    over: surveys
    symbol: Bel
    formula: survey_within / survey_size
    source: utkin_18
  survey_plausibility:
    title:
      en: Plausibility
      uk: Правдоподібність
      ru: Правдоподобие
    over: surveys
    symbol: Pl
    formula: survey_reaching / survey_size
    source: utkin_18
  survey_weight:
    title:
      en: Weight of the observations
      uk: Вага спостережень
      ru: Вес наблюдений
    over: surveys
    symbol: χ
    formula: survey_size / (survey_size + crack_caution)
    source: &dirichlet {document: utkin_18, formula: "6"}
  survey_lower:
    title:
      en: Reliability, lower bound
      uk: Надійність, нижня межа
      ru: Надёжность, нижняя граница
    over: surveys
    symbol: P_inf
    source: utkin_17
    cases:
      - {when: not survey_has_readings, formula: survey_weight * survey_belief, source: *dirichlet}
      - {when: survey_centre <= crack_limit, formula: 1 - survey_possibility}
      - formula: 0
  survey_upper:
    title:
      en: Reliability, upper bound
      uk: Надійність, верхня межа
      ru: Надёжность, верхняя граница
    over: surveys
    symbol: P_sup
    source: utkin_17
    cases:
      - {when: not survey_has_readings, formula: survey_weight * survey_plausibility + (1 - survey_weight), source: *dirichlet}
      - {when: survey_centre <= crack_limit_high, formula: 1}
      - {when: crack_limit_is_range, formula: possibility_of(crack_limit_high)}
      - formula: survey_possibility

examples:
  - title: "Published: three readings that lie nearer the limit, example 2"
    source: {document: utkin_17}
    member:
      section: {b: 400 mm, h: 1060 mm}
      concrete: B25
      tension: {bars: 4Ø28, steel: A400, a: 60 mm}
      cracks: [{id: 1, lengths: [150 mm, 180 mm, 230 mm]}]
    expect: {cracks_lower: 0.8991}
    tolerance: 0.05 %
  - title: "Published: a possibility of 0.196 at a cut level of 0.4"
    source: {document: utkin_18, table: "1"}
    member:
      section: {b: 400 mm, h: 1060 mm}
      concrete: B25
      tension: {bars: 4Ø28, steel: A400, a: 60 mm}
      crack_criterion: {limit: 24 mm, tip_zone: 0 mm, alpha: 0.4}
      cracks: [{id: 1, lengths: [17 mm, 20 mm, 23 mm]}]
    expect: {cracks_lower: 1 - 0.196}
    tolerance: 0.1 %
  - title: "Published: five intervals within the limit, example 3"
    source: {document: utkin_18}
    member:
      section: {b: 400 mm, h: 1060 mm}
      concrete: B25
      tension: {bars: 4Ø28, steel: A400, a: 60 mm}
      crack_criterion: {limit: 158 mm, tip_zone: 0 mm, s: 1}
      cracks: [{id: 1, intervals: [[150 mm, 154 mm], [151 mm, 155 mm], [150 mm, 156 mm], [152 mm, 157 mm], [149 mm, 153 mm]]}]
    expect: {cracks_lower: 0.833, cracks_upper: 1}
    tolerance: 0.1 %
