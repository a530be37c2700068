# β as the bars corrode. It is worked out at a few depths of attack, and each year reads it off the line between them.
# It is a finding: no check and no category reads it.
part: forecast

families:
  forecast_stages:
    of: forecast.stages
    title:
      en: stage
      uk: стадія
      ru: стадия
  forecast_years:
    of: forecast.years_ahead
    title:
      en: year
      uk: рік
      ru: год

functions:
  # The line starts from the member's own β, which simulation has corrected.
  beta_at_attack: {of: [p], formula: "beta - sum(stage_drop * max(1 - abs(p - stage_attack) / stage_step, 0))"}
  attack_by: {of: [year_then, v], formula: "v * max(year_then - attack_start, 0)"}
  year_of_attack: {of: [p, v], formula: "max(attack_start + p / v, forecast_year)"}

solvers:
  # It decides nothing, so it has no target to sample towards.
  corroded_simulation:
    title:
      en: Reliability of the corroded section
      uk: Надійність кородованого перерізу
      ru: Надёжность корродированного сечения
    over: models
    use: reliability
    with: {limit_state: margin, target: 0}
    source: probability
    hidden: true
  corroded_further: &further
    title:
      en: The same section, corroded further
      uk: Той самий переріз із більшою корозією
      ru: То же сечение с большей коррозией
    use: suppose
    suppose:
      corrosion: if(bar_ages, 1 - (max(diameter_left - 2 * supposed_attack, 0 mm) / diameter) ** 2, corrosion)
      is_corroded: is_corroded or bar_ages
    with: {function: least(corroded_index where counts)}
    source: product
    hidden: true
  at_each_stage: {<<: *further, over: forecast_stages, suppose: {supposed_attack: stage_attack}, with: {function: index_under_attack}}
  attack_search:
    title:
      en: Search for the attack at which β reaches its target
      uk: Пошук глибини корозії, за якої β досягає цільового значення
      ru: Поиск глубины коррозии, при которой β достигает целевого значения
    use: root
    vary: attack_at_target
    with: {function: beta_at_attack(attack_at_target) - beta_target, from: 0 mm, to: greatest_attack}
    source: mechanics
    hidden: true

steps:
  forecast_year:
    title:
      en: Year of this survey
      uk: Рік цього обстеження
      ru: Год этого обследования
    symbol: Y_0
    input: forecast.year
  year_built:
    title:
      en: Year built
      uk: Рік спорудження
      ru: Год постройки
    symbol: Y_b
    input: forecast.built
  earlier_survey_year:
    title:
      en: Year of the earlier survey
      uk: Рік попереднього обстеження
      ru: Год предыдущего обследования
    symbol: Y_1
    input: forecast.earlier_year
  earlier_corrosion:
    title:
      en: Loss at the earlier survey
      uk: Втрата перерізу за попереднього обстеження
      ru: Потеря сечения при предыдущем обследовании
    symbol: δ_1
    unit: "%"
    input: forecast.earlier_corrosion
  carbonation_depth:
    title:
      en: Depth of carbonation
      uk: Глибина карбонізації
      ru: Глубина карбонизации
    symbol: x_c
    unit: mm
    measured: {worse: higher, tolerance: 0 %, source: product}
    input: forecast.carbonation
  surveyed_cover:
    title:
      en: Measured cover of the tension bars
      uk: Виміряний захисний шар розтягнутої арматури
      ru: Измеренный защитный слой растянутой арматуры
    symbol: c_m
    unit: mm
    measured: {worse: lower, tolerance: 0 %, source: product}
    input: forecast.cover
  age_at_survey:
    title:
      en: Age at the survey, in years
      uk: Вік на час обстеження, років
      ru: Возраст на момент обследования, лет
    symbol: t_0
    formula: forecast_year - year_built
    source: mechanics
  # The face that lost concrete has laid open is counted as if it had always been there.
  forecast_cover:
    title:
      en: Cover of the tension bars
      uk: Захисний шар розтягнутої арматури
      ru: Защитный слой растянутой арматуры
    symbol: c
    unit: mm
    source: mechanics
    cases:
      - {when: given(surveyed_cover), formula: "max(min(surveyed_cover, least(bar_cover where in_tension)), 0 mm)"}
      - formula: max(least(bar_cover where in_tension), 0 mm)
  bar_ages: {over: bars, unit: condition, hidden: true, formula: (in_tension or is_added) and given(diameter)}
  diameter_left:
    title:
      en: Diameter that is left
      uk: Залишковий діаметр
      ru: Остаточный диаметр
    over: bars
    symbol: Ø_0
    unit: mm
    formula: diameter * sqrt(1 - corrosion)
    source: mechanics
  loss_is_surveyed: &test {unit: condition, hidden: true, formula: any(is_corroded where in_tension)}
  corrosion_has_begun: {<<: *test, formula: loss_is_surveyed and greatest_corrosion > 0}
  surveys_disagree: {<<: *test, formula: given(earlier_corrosion) and not (loss_is_surveyed and greatest_corrosion >= earlier_corrosion)}
  # Two surveys that show no growth say nothing of when it will start.
  rate_is_measured: {<<: *test, formula: given(earlier_corrosion) and greatest_corrosion > earlier_corrosion}
  worst_diameter: {symbol: Ø, unit: mm, hidden: true, formula: greatest(diameter where in_tension and corrosion >= greatest_corrosion)}
  worst_loss:
    title:
      en: Loss of the most corroded tension bars
      uk: Втрата перерізу найбільш кородованих розтягнутих стрижнів
      ru: Потеря сечения наиболее корродированных растянутых стержней
    symbol: δ_0
    unit: "%"
    formula: greatest_corrosion
    source: mechanics
  corrosion_rate:
    title:
      en: Rate of corrosion, as the radius lost in a year
      uk: Швидкість корозії як зменшення радіуса за рік
      ru: Скорость коррозии как уменьшение радиуса за год
    symbol: v
    unit: mm
    source: product
    cases:
      - when: rate_is_measured
        formula: worst_diameter * (sqrt(1 - earlier_corrosion) - sqrt(1 - worst_loss)) / (2 * (forecast_year - earlier_survey_year))
        source: mechanics
      - when: corrosion_has_begun and not given(earlier_corrosion)
        formula: max(class_rate, worst_diameter * (1 - sqrt(1 - worst_loss)) / (2 * age_at_survey))
        note:
          en: No slower than the loss so far implies.
          uk: Не менша, ніж випливає з наявної втрати перерізу.
          ru: Не меньше, чем следует из имеющейся потери сечения.
      - formula: class_rate
  # Rates are lengths above, or their working would be printed in days.
  yearly_rate: {unit: mm/year, hidden: true, formula: corrosion_rate / 1 year}
  yearly_rate_fast: {unit: mm/year, hidden: true, formula: fast_rate / 1 year}
  rate_cov:
    title:
      en: Variation of the rate
      uk: Коефіцієнт варіації швидкості
      ru: Коэффициент вариации скорости
    symbol: V_v
    cases:
      - {when: given(class_rate_cov), formula: class_rate_cov, source: mechanics}
      - {formula: 0.9, default: true, source: product}
  front_has_moved: {<<: *test, formula: given(carbonation_depth) and carbonation_depth > 0 mm}
  attack_start:
    title:
      en: Year from which further loss is counted
      uk: Рік, від якого враховано подальшу корозію
      ru: Год, с которого учтена дальнейшая коррозия
    symbol: Y_s
    source: product
    cases:
      - {when: corrosion_has_begun or forecast_cover <= 0 mm, formula: forecast_year}
      - {when: loss_is_surveyed, formula: "max(floor(year_built + carbonation_period), forecast_year)"}
      - formula: floor(year_built + carbonation_period)
  greatest_attack:
    title:
      en: Loss of radius at which the forecast ends, where tests of corroded bars do
      uk: Зменшення радіуса, на якому закінчуються дані випробувань і прогноз
      ru: Уменьшение радиуса, на котором заканчиваются данные испытаний и прогноз
    symbol: p_max
    unit: mm
    formula: least(diameter_left - diameter * sqrt(1 - tested_loss) where bar_ages) / 2
    source: product

  forecast_obstacle:
    unit: text
    hidden: true
    cases:
      - {when: not (against_load and given(beta)), formula: '"no_beta"'}
      - {when: bending.verdict == "inconclusive", formula: '"in_doubt"'}
      - {when: not has_tension_diameters, formula: '"no_diameters"'}
      - {when: surveys_disagree, formula: '"surveys"'}
      - {when: greatest_attack <= 0 mm, formula: '"beyond_tests"'}
      - {when: rate_is_measured, formula: '"none"'}
      - {when: not given(carbonation_depth), formula: '"no_growth"'}
      - {when: not given(class_rate), formula: '"exposure"'}
      - {when: not (front_has_moved or corrosion_has_begun or forecast_cover <= 0 mm), formula: '"no_front"'}
      - formula: '"none"'
    words:
      no_beta:
        en: It needs β against a load.
        uk: Потрібен індекс β за заданого навантаження.
        ru: Нужен индекс β при заданной нагрузке.
      in_doubt:
        en: The check of bending is inconclusive, and β rests on the same capacity.
        uk: Перевірка на згин не дала однозначного результату, а β спирається на ту саму несучу здатність.
        ru: Проверка на изгиб не дала однозначного результата, а β опирается на ту же несущую способность.
      no_diameters:
        en: It needs the diameters of the tension bars.
        uk: Потрібні діаметри розтягнутих стрижнів.
        ru: Нужны диаметры растянутых стержней.
      surveys:
        en: The tension bars' present corrosion must be given, and be no less than the earlier one.
        uk: Слід задати теперішню корозію розтягнутих стрижнів, не меншу за попередню.
        ru: Нужно задать нынешнюю коррозию растянутых стержней, не меньшую прежней.
      beyond_tests:
        en: The loss already lies beyond the tests of corroded bars.
        uk: Втрата перерізу вже виходить за межі випробувань кородованих стрижнів.
        ru: Потеря сечения уже выходит за пределы испытаний корродированных стержней.
      no_growth:
        en: The two surveys show no growth, and so no rate. Give the depth of carbonation.
        uk: Два обстеження не показують приросту, тому швидкість невідома. Задайте глибину карбонізації.
        ru: Два обследования не показывают прироста, поэтому скорость неизвестна. Задайте глубину карбонизации.
      exposure:
        en: Carbonation needs an exposure from X0 to XC4. Under chlorides, frost or chemical attack, give two surveys.
        uk: Для карбонізації потрібен клас умов від X0 до XC4. За дії хлоридів, морозу чи хімічної агресії задайте два обстеження.
        ru: Для карбонизации нужен класс условий от X0 до XC4. При действии хлоридов, мороза или химической агрессии задайте два обследования.
      no_front:
        en: A depth of carbonation of 0 gives no rate. Give the least depth that the test could show.
        uk: Нульова глибина карбонізації не дає швидкості. Задайте найменшу глибину, яку могло виявити випробування.
        ru: Нулевая глубина карбонизации не даёт скорости. Задайте наименьшую глубину, которую могло выявить испытание.
  forecast_is_made: {<<: *test, formula: given("forecast") and forecast_obstacle == "none" and given(beta_at_end)}

  corroded_form: {over: models, hidden: true, result: corroded_simulation.form}
  corroded_sampled: {over: models, hidden: true, result: corroded_simulation.beta}
  # FORM has no sampling noise, so the line is smooth.
  corroded_index: {over: models, hidden: true, formula: "if(given(corroded_form), corroded_form, corroded_sampled)"}
  stage_number: {over: forecast_stages, hidden: true, input: number}
  stage_step: {unit: mm, hidden: true, formula: greatest_attack / (greatest(stage_number) - 1)}
  stage_attack: {over: forecast_stages, unit: mm, hidden: true, formula: (stage_number - 1) * stage_step}
  supposed_attack: {unit: mm, hidden: true, formula: 0 mm}
  index_under_attack: {hidden: true, result: corroded_further.value}
  stage_index: {over: forecast_stages, hidden: true, result: at_each_stage.value}
  first_stage_index: {hidden: true, formula: first(stage_index)}
  stage_drop: {over: forecast_stages, hidden: true, formula: "max(first_stage_index - stage_index, 0)"}
  beta_at_end:
    title:
      en: Reliability index at that loss
      uk: Індекс надійності за такої корозії
      ru: Индекс надёжности при такой коррозии
    symbol: β_end
    formula: beta - last_drop
    source: product
  last_drop: {symbol: Δβ, hidden: true, formula: greatest(stage_drop)}
  attack_at_target:
    title:
      en: Loss of radius at which β falls to its target
      uk: Зменшення радіуса, за якого β знижується до цільового значення
      ru: Уменьшение радиуса, при котором β снижается до целевого значения
    symbol: p_t
    unit: mm
    result: attack_search.at
    source: product
  target_is_missed: {<<: *test, formula: beta <= beta_target}
  target_is_reached: {<<: *test, formula: beta_at_end < beta_target}

  years_after: {over: forecast_years, hidden: true, input: number}
  last_year: {hidden: true, formula: forecast_year + greatest(years_after)}
  attack_expected: {over: forecast_years, unit: mm, hidden: true, formula: "attack_by(forecast_year + years_after, corrosion_rate)"}
  attack_fast: {over: forecast_years, unit: mm, hidden: true, formula: "attack_by(forecast_year + years_after, fast_rate)"}
  beta_at_survey: {hidden: true, formula: "beta_at_attack(min(attack_by(forecast_year, corrosion_rate), greatest_attack))"}
  beta_expected: {over: forecast_years, hidden: true, cases: [{when: attack_expected <= greatest_attack, formula: beta_at_attack(attack_expected)}]}
  beta_fast: {over: forecast_years, hidden: true, cases: [{when: attack_fast <= greatest_attack, formula: beta_at_attack(attack_fast)}]}

  target_year:
    title:
      en: Year in which β is expected to fall to its target
      uk: Очікуваний рік зниження β до цільового значення
      ru: Ожидаемый год снижения β до целевого значения
    symbol: Y_t
    source: product
    cases:
      - &already
        when: target_is_missed
        formula: forecast_year
        note:
          en: It is there already.
          uk: Цільового значення не досягнуто вже тепер.
          ru: Целевое значение не достигнуто уже сейчас.
      - {when: target_is_reached, formula: "floor(year_of_attack(attack_at_target, corrosion_rate))"}
  target_year_fast:
    title:
      en: The same at the fast rate
      uk: Те саме за високої швидкості
      ru: То же при высокой скорости
    symbol: Y_t,95
    source: product
    cases: [*already, {when: target_is_reached, formula: "floor(year_of_attack(attack_at_target, fast_rate))"}]
  end_year_fast:
    title:
      en: Year in which the forecast ends at the fast rate, with β still above its target
      uk: Рік закінчення прогнозу за високої швидкості, коли β ще вищий за цільовий
      ru: Год окончания прогноза при высокой скорости, когда β ещё выше целевого
    symbol: Y_end,95
    formula: floor(year_of_attack(greatest_attack, fast_rate))
    source: product
  longest_survey_interval:
    title:
      en: Longest time between surveys, in years
      uk: Найбільший інтервал між обстеженнями, років
      ru: Наибольший интервал между обследованиями, лет
    symbol: ΔY
    source: product
    cases: [{when: attack_start <= forecast_year, formula: 5}, {formula: 10}]
  next_survey_year:
    title:
      en: Next survey, no later than
      uk: Наступне обстеження, не пізніше
      ru: Следующее обследование, не позднее
    symbol: Y_next
    source: product
    cases:
      - when: target_is_missed or target_is_reached
        formula: forecast_year + min(max(floor((target_year_fast - forecast_year) / 2), 1), longest_survey_interval)
        note: &half_way
          en: Half way to the fast rate's year, so that there is time to act. The norms' own intervals still apply.
          uk: На половині строку за високої швидкості, щоб лишився час на заходи. Нормативні строки обстежень зберігають чинність.
          ru: На половине срока при высокой скорости, чтобы осталось время на меры. Нормативные сроки обследований остаются в силе.
      - formula: forecast_year + min(max(floor((end_year_fast - forecast_year) / 2), 1), longest_survey_interval)
        note: *half_way

findings:
  forecast:
    title:
      en: Forecast of corrosion
      uk: Прогноз корозії
      ru: Прогноз коррозии
    source: product
    follows: [reliability]
    applies: given("forecast")
    values:
      corrosion_rate: {step: yearly_rate, when: forecast_is_made}
      corrosion_rate.fast: {step: yearly_rate_fast, when: forecast_is_made}
      corrosion_start_year: {step: attack_start, when: forecast_is_made}
      target_year: {step: target_year, when: forecast_is_made and given(target_year) and target_year <= last_year}
      target_year.fast: {step: target_year_fast, when: forecast_is_made and given(target_year_fast) and target_year_fast <= last_year}
      next_survey_year: {step: next_survey_year, when: forecast_is_made}
      forecast_beta.{item}: {step: beta_expected, over: forecast_years, when: forecast_is_made and attack_expected <= greatest_attack}
      forecast_beta.fast.{item}: {step: beta_fast, over: forecast_years, when: forecast_is_made and attack_fast <= greatest_attack}
    shows: [{step: beta_at_end, when: forecast_is_made}]
    warnings:
      - when: forecast_obstacle != "none"
        text:
          en: No forecast of corrosion is made. {forecast_obstacle}
          uk: Прогноз корозії не виконано. {forecast_obstacle}
          ru: Прогноз коррозии не выполнен. {forecast_obstacle}
      - when: forecast_obstacle == "none" and not forecast_is_made
        text:
          en: "No forecast of corrosion is made: the models give no β for the section once it has corroded further."
          uk: "Прогноз корозії не виконано: моделі не дають β для перерізу з більшою корозією."
          ru: "Прогноз коррозии не выполнен: модели не дают β для сечения с большей коррозией."
      - when: forecast_is_made and not target_is_missed and given(target_year_fast) and target_year_fast <= last_year
        text:
          en: By extrapolation, corrosion may bring β down to its target as early as {target_year_fast}. Survey again by {next_survey_year}.
          uk: За екстраполяцією, корозія може знизити β до цільового значення вже в {target_year_fast} році. Повторіть обстеження не пізніше {next_survey_year} року.
          ru: По экстраполяции коррозия может снизить β до целевого значения уже в {target_year_fast} году. Повторите обследование не позднее {next_survey_year} года.
      - when: forecast_is_made and attack_start < forecast_year
        text:
          en: Carbonation reached the bars in about {attack_start}, and no loss is given. The forecast counts a loss since then, and the checks do not. Measure the bars.
          uk: Карбонізація досягла стрижнів близько {attack_start} року, а втрату перерізу не задано. Прогноз враховує корозію відтоді, перевірки — ні. Виміряйте стрижні.
          ru: Карбонизация достигла стержней около {attack_start} года, а потеря сечения не задана. Прогноз учитывает коррозию с того времени, проверки — нет. Измерьте стержни.
      - when: forecast_is_made and given(exposure_class) and not given(class_rate)
        text:
          en: In this exposure bars may corrode in pits, far faster than the forecast's even loss.
          uk: У цих умовах можлива виразкова корозія, значно швидша за рівномірну, прийняту в прогнозі.
          ru: В этих условиях возможна язвенная коррозия, значительно более быстрая, чем принятая в прогнозе равномерная.
