# The standards define the categories in words, so the grounds below are this program's reading of them.
# Only mandatory checks can restrict use. Each rule set names the categories in its own standard's file.
part: condition
include: [../gost31937_2024/defects.yaml]
documents:
  sp454:
    kind: norm
    name: SP 454.1325800.2019 | СП 454.1325800.2019 | СП 454.1325800.2019
    title: Rules for assessing emergency and limited condition | Правила оцінювання аварійного й обмежено працездатного стану | Правила оценки аварийного и ограниченно-работоспособного технического состояния
    note: Written for apartment buildings, and used here as a guide. | Розроблено для багатоквартирних будинків; тут використано як орієнтир. | Разработан для многоквартирных зданий; здесь использован как ориентир.
  outward_signs:
    kind: norm
    name: Recommendations on reliability by outward signs | Рекомендації з оцінювання надійності за зовнішніми ознаками | Рекомендации по оценке надёжности по внешним признакам
    note: Advisory. | Рекомендаційний документ. | Рекомендательный документ.

tables:
  grounds_of_categories:
    title: Category by its ground | Категорія за підставою | Категория по основанию
    source: product
    by: {condition_ground: exact}
    columns: {category: 1}
    rows:
      - [emergency_defect|ruined|exhausted|distressed|gross_crack|gross_sag, 4]
      - [too_weak|unconfirmed|serious_defect|corroded|exposed|unserviceable|poorly_detailed|requirement_broken, 3]
      - [below_advice|departs|blemished, 2]
      - [sound, 1]

solvers:
  mandatory_checks: &all_checks
    title: Worst verdict of the checks of one force | Найгірший результат перевірок одного рівня обов’язковості | Наихудший результат проверок одного уровня обязательности
    use: worst_verdict
    with: {force: '"mandatory"'}
    # The proposal does not rest on the engineer's own category.
    without: [stated_condition]
    source: product
    hidden: true
  recommended_checks: {<<: *all_checks, with: {force: '"recommended"'}}
  review_items: {<<: *all_checks, with: {force: '"checklist"'}}
  literature_checks: {<<: *all_checks, with: {force: '"literature"'}}

steps:
  mandatory_verdict: {unit: text, hidden: true, result: mandatory_checks.verdict}
  recommended_verdict: {unit: text, hidden: true, result: recommended_checks.verdict}
  literature_verdict: {unit: text, hidden: true, result: literature_checks.verdict}
  review_verdict: {unit: text, hidden: true, result: review_items.verdict}
  emergency_utilisation:
    title: Utilisation of strength that marks an emergency | Коефіцієнт використання міцності, що є ознакою аварійного стану | Коэффициент использования прочности, являющийся признаком аварийного состояния
    symbol: η_em
    formula: 1 / 0.65
    source: {document: outward_signs, table: "1", status: derived}
  strength_fails: &test {unit: condition, hidden: true, formula: bending.verdict == "fail" or shear.verdict == "fail"}
  strength_holds: {<<: *test, formula: bending.verdict == "pass" and shear.verdict == "pass"}
  # GOST 31937 (3.18) restricts a member whose calculation does not confirm it. Absent data confirm and refute nothing.
  strength_is_in_doubt: {<<: *test, formula: code != "dbn" and (bending.verdict == "inconclusive" or shear.verdict == "inconclusive")}
  strength_is_exhausted:
    <<: *test
    formula: >-
      strength_fails and ((given(bending.utilisation) and bending.utilisation > emergency_utilisation)
      or (given(shear.utilisation) and shear.utilisation > emergency_utilisation))
  overload_shows:
    <<: *test
    formula: >-
      (shear.verdict == "fail" and any(defect_kind == "inclined_cracks"))
      or (bending.verdict == "fail" and (any(defect_kind == "branching_cracks") or slab_sags))
  slab_sags:
    title: The slab's measured deflection exceeds 1/150 of its span | Виміряний прогин плити перевищує 1/150 прольоту | Измеренный прогиб плиты превышает 1/150 пролёта
    unit: condition
    formula: is_slab and given(f_measured) and given(span) and f_measured > span_for_limit / 150
    source: {document: gost31937, table: В.1, clause: "1.9", status: standard}
  crack_is_gross:
    title: The measured crack width marks an emergency | Виміряна ширина тріщин є ознакою аварійного стану | Измеренная ширина трещин является признаком аварийного состояния
    unit: condition
    formula: given(w_measured) and w_measured > 2 mm
    source: &beams {document: sp454, table: "5.14", status: standard}
  sag_is_gross:
    title: The measured deflection marks an emergency | Виміряний прогин є ознакою аварійного стану | Измеренный прогиб является признаком аварийного состояния
    unit: condition
    formula: given(f_measured) and given(span) and f_measured > span_for_limit / 50
    source: *beams
  corrosion_is_serious:
    title: Corrosion of the tension steel is serious | Корозія розтягнутої арматури значна | Коррозия растянутой арматуры значительна
    unit: condition
    formula: not is_strengthened and any(is_corroded and corrosion > 15 % where in_tension)
    source: *beams
  steel_is_unprotected:
    title: The bars are exposed, or corrosion has reduced the capacity | Арматуру оголено, або корозія знизила несучу здатність | Арматура оголена, или коррозия снизила несущую способность
    unit: condition
    source: {document: gost31937, table: В.1, clause: "1.4, 1.5", status: derived}
    formula: >-
      not has_jacket and (bars_laid_bare or (has_lost_concrete and loss_reaches_steel)
      or any(is_corroded and corrosion > 15 % where not in_tension) or (cover_is_split and any(is_corroded and corrosion > 5 %)))
  # The stirrups are taken to have the same cover all round.
  loss_reaches_steel:
    <<: *test
    formula: >-
      (lost_bottom > 0 mm and outer_cover <= 0 mm) or (lost_top > 0 mm and any(bar_cover <= 0 mm where role == "compression"))
      or (not is_slab and max(lost_sides / 2, if(has_stirrups, lost_top, 0)) > max(outer_cover + lost_bottom, 0 mm))
  has_serious_defect: {<<: *test, formula: any(defect_category == 3)}
  service_fails: {<<: *test, formula: crack_width.verdict == "fail" or deflection.verdict == "fail"}
  detailing_fails:
    <<: *test
    formula: >-
      minimum_steel.verdict == "fail" or maximum_steel.verdict == "fail"
      or stirrup_spacing.verdict == "fail" or minimum_stirrups.verdict == "fail"
  other_checks_hold: {<<: *test, formula: mandatory_verdict == "pass" and own_checks_hold}
  # Every mandatory check counts by itself. A rule set may override this to withhold a category on a further ground.
  own_checks_hold: {<<: *test, formula: "true"}
  advice_is_unmet: {<<: *test, formula: unmet(recommended_verdict) or unmet(literature_verdict) or (is_strengthened and review_verdict == "fail")}
  has_blemish:
    <<: *test
    formula: >-
      given("defects") or cracks_were_seen or any(is_corroded and corrosion > 0) or (is_damaged and concrete_loss > 0)
      or jacket_is_slight

  condition_ground:
    title: Ground for the proposal | Підстава для пропозиції | Основание для предложения
    unit: text
    source: product
    cases:
      - {when: has_emergency_defect, formula: '"emergency_defect"'}
      - {when: is_ruined and not has_jacket, formula: '"ruined"'}
      - {when: strength_is_exhausted, formula: '"exhausted"'}
      - {when: overload_shows, formula: '"distressed"'}
      - {when: crack_is_gross, formula: '"gross_crack"'}
      - {when: sag_is_gross, formula: '"gross_sag"'}
      - {when: strength_fails, formula: '"too_weak"'}
      - {when: has_serious_defect, formula: '"serious_defect"'}
      - {when: corrosion_is_serious, formula: '"corroded"'}
      - {when: steel_is_unprotected, formula: '"exposed"'}
      - {when: service_fails, formula: '"unserviceable"'}
      - {when: detailing_fails, formula: '"poorly_detailed"'}
      - {when: mandatory_verdict == "fail", formula: '"requirement_broken"'}
      - {when: strength_is_in_doubt, formula: '"unconfirmed"'}
      - {when: not strength_holds, formula: '"unchecked"'}
      - {when: strengthening.verdict == "not_checked", formula: '"conditional"'}
      - {when: not other_checks_hold, formula: '"incomplete"'}
      - {when: advice_is_unmet, formula: '"below_advice"'}
      - {when: departures.any, formula: '"departs"'}
      - {when: has_blemish, formula: '"blemished"'}
      - formula: '"sound"'
    words:
      emergency_defect: A listed defect is a sign of an emergency. | Виявлено дефект, що є ознакою аварійного стану. | Выявлен дефект, являющийся признаком аварийного состояния.
      ruined: Half or more of the concrete or of the tension steel is lost. | Втрачено половину або більше бетону чи розтягнутої арматури. | Потеряна половина или более бетона либо растянутой арматуры.
      exhausted: The capacity is so far below the design force that it is taken as exhausted. | Несуча здатність настільки менша за розрахункове зусилля, що її прийнято вичерпаною. | Несущая способность настолько меньше расчётного усилия, что принята исчерпанной.
      distressed: A strength check fails, and the member shows the signs of that overload. | Умова міцності не виконується, і елемент має ознаки відповідного перевантаження. | Условие прочности не выполняется, и элемент имеет признаки соответствующей перегрузки.
      gross_crack: The measured crack width marks an emergency. | Виміряна ширина тріщин є ознакою аварійного стану. | Измеренная ширина трещин является признаком аварийного состояния.
      gross_sag: The measured deflection marks an emergency. | Виміряний прогин є ознакою аварійного стану. | Измеренный прогиб является признаком аварийного состояния.
      too_weak: >-
        A strength check fails. If sudden failure cannot be ruled out, the category is 4.
        | Умова міцності не виконується. Якщо не можна виключити раптове руйнування, категорія — 4.
        | Условие прочности не выполняется. Если нельзя исключить внезапное разрушение, категория — 4.
      serious_defect: Inclined or branching cracks point to overload. | Похилі або розгалужені тріщини вказують на перевантаження. | Наклонные или разветвлённые трещины указывают на перегрузку.
      corroded: >-
        Corrosion has taken a large share of the tension steel. In an apartment building, SP 454 counts this as an emergency.
        | Корозія знищила значну частку розтягнутої арматури. Для багатоквартирних будинків СП 454 вважає такий стан аварійним.
        | Коррозия уничтожила значительную долю растянутой арматуры. Для многоквартирных зданий СП 454 считает такое состояние аварийным.
      exposed: The bars are exposed, or corrosion has split the cover and reduced the capacity. | Арматуру оголено, або корозія пошкодила захисний шар і знизила несучу здатність. | Арматура оголена, или коррозия повредила защитный слой и снизила несущую способность.
      requirement_broken: A mandatory check fails. | Обов’язкова перевірка не виконується. | Обязательная проверка не выполняется.
      conditional: A structural item of the strengthening's review is still open. | Не закрито один із пунктів перевірки підсилення, від яких залежить міцність. | Не закрыт один из пунктов проверки усиления, от которых зависит прочность.
      departs: Every mandatory check passes, but on a stated figure that is laxer than the norm's. | Усі обов’язкові перевірки виконуються, але із заданим значенням, м’якшим за нормативне. | Все обязательные проверки выполняются, но с заданным значением, более мягким, чем нормативное.
      unserviceable: Crack width or deflection exceeds its limit. | Ширина тріщин або прогин перевищує граничне значення. | Ширина трещин или прогиб превышает предельное значение.
      poorly_detailed: A mandatory detailing rule is not met. | Не виконано обов’язкову конструктивну вимогу. | Не выполнено обязательное конструктивное требование.
      unconfirmed: >-
        Calculation does not confirm the strength in bending or in shear: a check is inconclusive. Settling it may give another category.
        | Міцність нормального або похилого перерізу не підтверджено розрахунком: результат перевірки невизначений. Після його уточнення категорія може змінитися.
        | Прочность нормального или наклонного сечения не подтверждена расчётом: результат проверки не определён. После его уточнения категория может измениться.
      unchecked: >-
        The strength in bending or in shear is not established: its check was not made, or is inconclusive.
        | Міцність нормального або похилого перерізу не встановлено: перевірку не виконано або її результат невизначений.
        | Прочность нормального или наклонного сечения не установлена: проверка не выполнена или её результат не определён.
      incomplete: >-
        Strength is confirmed and no mandatory check fails, but another one was not made, or is inconclusive.
        | Міцність підтверджено, порушень обов’язкових вимог не виявлено, проте одну з інших обов’язкових перевірок не виконано або її результат невизначений.
        | Прочность подтверждена, нарушений обязательных требований не выявлено, но одна из других обязательных проверок не выполнена или её результат не определён.
      below_advice: >-
        Every mandatory check passes, but a recommended target, a design rule or a criterion from the literature is not shown to be met.
        | Усі обов’язкові перевірки виконуються, але не підтверджено рекомендований показник, правило проєктування або критерій із літератури.
        | Все обязательные проверки выполняются, но не подтверждён рекомендуемый показатель, правило проектирования или критерий из литературы.
      blemished: >-
        Every mandatory check passes, but the member has cracks, defects or damage.
        | Усі обов’язкові перевірки виконуються, але елемент має тріщини, дефекти чи пошкодження.
        | Все обязательные проверки выполняются, но элемент имеет трещины, дефекты или повреждения.
      sound: Every mandatory check passes, and no defect or damage is recorded. | Усі обов’язкові перевірки виконуються; дефектів і пошкоджень не зазначено. | Все обязательные проверки выполняются; дефекты и повреждения не указаны.

  proposed_category:
    title: Proposed category | Запропонована категорія | Предлагаемая категория
    symbol: K_prop
    cases:
      - when: condition_ground == "unchecked" or condition_ground == "incomplete" or condition_ground == "conditional"
        inconclusive: No category is proposed until every mandatory check has a verdict. | Категорію не запропоновано, доки не завершено всі обов’язкові перевірки. | Категория не предлагается, пока не завершены все обязательные проверки.
      - table: grounds_of_categories.category
  stated_category:
    title: Category set by the engineer | Категорія, встановлена інженером | Категория, установленная инженером
    symbol: K_eng
    input: condition.category
  condition_category:
    title: Category of technical condition | Категорія технічного стану | Категория технического состояния
    symbol: K
    formula: if(given(stated_category), stated_category, proposed_category)
    source: product

functions:
  settled: {of: [verdict], formula: verdict == "pass" or verdict == "not_applicable"}
  unmet: {of: [verdict], formula: verdict == "fail" or verdict == "inconclusive"}

checks:
  stated_condition:
    title: Condition as judged by the engineer | Технічний стан за оцінкою інженера | Техническое состояние по оценке инженера
    force: mandatory
    applies: given(stated_category) and stated_category >= 3
    source: product
    conditions:
      - title: The engineer has not found an emergency | Інженер не встановив аварійного стану | Инженер не установил аварийного состояния
        require: stated_category != 4
    doubts:
      - when: "true"
        text: >-
          The engineer has set category 3, which restricts use, so the member cannot pass on the calculations alone.
          | Інженер установив категорію 3, що обмежує експлуатацію, тому самих розрахунків недостатньо для позитивного висновку.
          | Инженер установил категорию 3, ограничивающую эксплуатацию, поэтому одних расчётов недостаточно для положительного вывода.

findings:
  # A case that names its checks gets no category, and must still not hide the engineer's restriction.
  stated_restriction:
    title: Restriction set by the engineer | Обмеження, встановлене інженером | Ограничение, установленное инженером
    source: product
    applies: given(stated_category) and stated_category >= 3 and stated_condition.verdict == "not_checked"
    follows: [bending, shear, reliability, crack_width, deflection, crack_length, minimum_steel, maximum_steel, stirrup_spacing, minimum_stirrups, defects]
    warnings:
      - when: "true"
        text: >-
          The engineer has set category {stated_category}, which restricts or forbids use. The verdict covers only the checks named, and does not lift that.
          | Інженер установив категорію {stated_category}, що обмежує або забороняє експлуатацію. Висновок стосується лише названих перевірок і цього не скасовує.
          | Инженер установил категорию {stated_category}, ограничивающую или запрещающую эксплуатацию. Вывод относится только к названным проверкам и этого не отменяет.
  condition:
    title: Technical condition | Технічний стан | Техническое состояние
    source: product
    values:
      condition_category: condition_category
      condition_category.proposed: proposed_category
      condition_ground: condition_ground
    shows: [condition_name, condition_consequence]
    warnings:
      # On these grounds every check may still pass.
      - when: not given(stated_category) and (condition_ground == "corroded" or condition_ground == "exposed")
        text: >-
          Category {proposed_category} is proposed, whatever the checks show. {condition_ground}
          | Незалежно від результатів перевірок запропоновано категорію {proposed_category}. {condition_ground}
          | Независимо от результатов проверок предлагается категория {proposed_category}. {condition_ground}
      - when: given(stated_category) and given(proposed_category) and stated_category < proposed_category
        text: >-
          The engineer's category, {stated_category}, is better than the proposed {proposed_category}. {condition_ground}
          | Установлена інженером категорія {stated_category} краща за запропоновану {proposed_category}. {condition_ground}
          | Установленная инженером категория {stated_category} лучше предлагаемой {proposed_category}. {condition_ground}
      - when: given(stated_category) and stated_category <= 2 and not given(proposed_category)
        text: >-
          The calculations do not yet support the engineer's category, {stated_category}. {condition_ground}
          | Розрахунки ще не підтверджують установленої інженером категорії {stated_category}. {condition_ground}
          | Расчёты пока не подтверждают установленную инженером категорию {stated_category}. {condition_ground}
      - when: given(condition_category) and condition_category <= 2 and (recommended_verdict == "fail" or literature_verdict == "fail")
        text: >-
          The category rests on the mandatory checks. A recommended target, a design rule or a method from the literature is not met: weigh that before confirming it.
          | Категорію визначено за обов’язковими перевірками. Рекомендований показник, правило проєктування або критерій із літератури не виконано: врахуйте це, перш ніж її підтвердити.
          | Категория определена по обязательным проверкам. Рекомендуемый показатель, правило проектирования или критерий из литературы не выполнены: учтите это, прежде чем её подтвердить.
