# What several observations and surveys say beside the verdict: expectations, growth and its trend. Nothing here decides.
part: cracks

functions:
  expectation_bound: {of: [end, total, size], formula: (crack_caution * end + total) / (size + crack_caution)}

steps:
  crack_length_ceiling:
    title:
      en: Greatest visible length that the section allows
      uk: Найбільша видима довжина, можлива в перерізі
      ru: Наибольшая видимая длина, возможная в сечении
    symbol: U
    unit: mm
    formula: h_built + h_t + jacket_bottom
    source: mechanics
  crack_expected_low:
    title:
      en: Expected length, lower bound
      uk: Математичне сподівання довжини, нижня межа
      ru: Математическое ожидание длины, нижняя граница
    over: cracks
    symbol: EX_inf
    unit: mm
    formula: expectation_bound(0 mm, last(sum(interval_low) where survey_is_latest), last(survey_size)) + crack_tip_zone
    source: utkin_18
  crack_expected_high:
    title:
      en: Expected length, upper bound
      uk: Математичне сподівання довжини, верхня межа
      ru: Математическое ожидание длины, верхняя граница
    over: cracks
    symbol: EX_sup
    unit: mm
    formula: expectation_bound(crack_length_ceiling, last(sum(interval_high) where survey_is_latest), last(survey_size)) + crack_tip_zone
    source: utkin_18
  crack_surveys:
    title:
      en: Number of surveys
      uk: Кількість обстежень
      ru: Число обследований
    over: cracks
    symbol: n
    formula: count(given(survey_is_latest))
    source: probability
  crack_is_resurveyed: {over: cracks, unit: condition, hidden: true, formula: count(given(survey_is_latest)) > 1}
  crack_mean_lower:
    title:
      en: Expected reliability over the surveys, lower bound
      uk: Математичне сподівання надійності за обстеженнями, нижня межа
      ru: Математическое ожидание надёжности по обследованиям, нижняя граница
    over: cracks
    symbol: EP_inf
    formula: expectation_bound(0, sum(survey_lower), crack_surveys)
    note:
      en: It does not decide, and few surveys hold it low.
      uk: На висновок не впливає; за малої кількості обстежень межа низька.
      ru: На вывод не влияет; при малом числе обследований граница низкая.
    source: utkin_18
  crack_mean_upper:
    title:
      en: Expected reliability over the surveys, upper bound
      uk: Математичне сподівання надійності за обстеженнями, верхня межа
      ru: Математическое ожидание надёжности по обследованиям, верхняя граница
    over: cracks
    symbol: EP_sup
    formula: expectation_bound(1, sum(survey_upper), crack_surveys)
    source: utkin_18
  # Arithmetic on dates is done in hidden steps of the same symbol: a date has no figure to substitute.
  survey_date: {over: surveys, unit: date, hidden: true, input: date}
  crack_first_date: {over: cracks, unit: date, hidden: true, formula: first(survey_date)}
  survey_days: {over: surveys, symbol: t, unit: day, hidden: true, formula: survey_date - crack_first_date}
  survey_age:
    title:
      en: Time of the survey
      uk: Час обстеження
      ru: Время обследования
    over: surveys
    symbol: t
    unit: day
    formula: survey_days
    source: product
    note:
      en: Counted from the first survey.
      uk: Відлік від першого обстеження.
      ru: Отсчёт от первого обследования.
  crack_growth:
    title:
      en: Growth since the first survey
      uk: Приріст довжини від першого обстеження
      ru: Прирост длины с первого обследования
    over: cracks
    symbol: ΔX
    unit: mm
    formula: last(survey_longest) - first(survey_longest)
    source: product
  crack_mean_age:
    title:
      en: Mean time of the surveys
      uk: Середній час обстежень
      ru: Среднее время обследований
    over: cracks
    symbol: t_m
    unit: day
    formula: sum(survey_age) / crack_surveys
    source: probability
  crack_mean_length:
    title:
      en: Mean of the greatest lengths
      uk: Середнє з найбільших довжин
      ru: Среднее из наибольших длин
    over: cracks
    symbol: X_m
    unit: mm
    formula: sum(survey_longest) / crack_surveys
    source: probability
  crack_has_trend: {over: cracks, unit: condition, hidden: true, formula: count(given(survey_is_latest)) >= 3}
  crack_rate:
    title:
      en: Rate of growth
      uk: Швидкість зростання тріщини
      ru: Скорость роста трещины
    over: cracks
    symbol: v
    unit: mm/year
    source: probability
    cases:
      - when: crack_has_trend
        formula: sum((survey_age - crack_mean_age) * (survey_longest - crack_mean_length)) / sum((survey_age - crack_mean_age) ** 2)
        note:
          en: A straight line by least squares.
          uk: Пряма за методом найменших квадратів.
          ru: Прямая по методу наименьших квадратов.
      - formula: crack_growth / last(survey_age)
  crack_limit_age:
    title:
      en: Time at which the trend reaches the limit
      uk: Час, коли тренд досягає граничної довжини
      ru: Время, когда тренд достигает предельной длины
    over: cracks
    symbol: t_k
    unit: day
    formula: crack_mean_age + (crack_limit - crack_mean_length) / crack_rate
    source: product
  crack_trend_rises: {over: cracks, unit: condition, hidden: true, formula: "crack_has_trend and crack_rate > 0.001 [mm/year]"}
  crack_trend_is_past: {over: cracks, unit: condition, hidden: true, formula: crack_trend_rises and crack_limit_age <= last(survey_age)}
  crack_has_limit_date:
    over: cracks
    unit: condition
    hidden: true
    formula: crack_trend_rises and not crack_trend_is_past and crack_limit_age <= last(survey_age) + 100 year
  crack_limit_day: {over: cracks, symbol: T_k, unit: date, hidden: true, formula: crack_first_date + crack_limit_age}
  crack_limit_date:
    title:
      en: Date at which the trend reaches the limit
      uk: Дата, коли тренд досягає граничної довжини
      ru: Дата, когда тренд достигает предельной длины
    over: cracks
    symbol: T_k
    unit: date
    formula: crack_limit_day
    source: product
    note:
      en: "An extrapolation, not a forecast of safe service: a crack can grow faster, and the check may fail before this date."
      uk: "Це екстраполяція, а не прогноз безпечної експлуатації: тріщина може зростати швидше, а перевірка може не виконатися раніше за цю дату."
      ru: "Это экстраполяция, а не прогноз безопасной эксплуатации: трещина может расти быстрее, а проверка может не выполниться раньше этой даты."
  crack_grows:
    over: cracks
    unit: condition
    hidden: true
    formula: crack_is_resurveyed and length_within(least(survey_longest) + crack_resolution, last(survey_longest))
  crack_shrank:
    over: cracks
    unit: condition
    hidden: true
    formula: crack_is_resurveyed and not length_within(greatest(survey_longest), last(survey_longest) + crack_resolution)
