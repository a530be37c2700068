# The standards define the categories in words, so the grounds below are this program's reading of them.
# Only mandatory checks can restrict use. Each rule set names the categories in its own standard's file.
part: condition

functions:
  settled: {of: [verdict], formula: verdict == "pass" or verdict == "not_applicable"}
  unmet: {of: [verdict], formula: verdict == "fail" or verdict == "inconclusive"}

tables:
  grounds_of_categories:
    title:
      en: Category by its ground
      uk: Категорія за підставою
      ru: Категория по основанию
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
    title:
      en: Worst verdict of the checks of one force
      uk: Найгірший результат перевірок одного рівня обов’язковості
      ru: Наихудший результат проверок одного уровня обязательности
    use: worst_verdict
    with: {force: '"mandatory"'}
    # The proposal does not rest on the engineer's own category.
    # The check `strengthening` answers for the last three, which the engineer may settle where they are not checked.
    without: [stated_condition, strip_end, joint_shear, welds]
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
  strength_fails: &test
    unit: condition
    hidden: true
    formula: >-
      bending.verdict == "fail" or shear.verdict == "fail" or shear_along.verdict == "fail"
      or (has_bearing and bearing.verdict == "fail") or (has_anchorage and inclined_moment.verdict == "fail")
      or (cut_offs.verdict == "fail" and not cut_offs_break_detailing)
  strength_holds: {<<: *test, formula: bending.verdict == "pass" and shear.verdict == "pass"}
  strength_is_in_doubt: {<<: *test, formula: "false"}
  strength_is_exhausted:
    <<: *test
    formula: >-
      strength_fails and ((given(bending.utilisation) and bending.utilisation > emergency_utilisation)
      or (given(shear.utilisation) and shear.utilisation > emergency_utilisation)
      or (given(shear_along.utilisation) and shear_along.utilisation > emergency_utilisation)
      or (has_bearing and given(bearing.utilisation) and bearing.utilisation > emergency_utilisation)
      or (has_anchorage and given(inclined_moment.utilisation) and inclined_moment.utilisation > emergency_utilisation)
      or (cut_offs.verdict == "fail" and has_load_layout and any(cut_use > emergency_utilisation)))
  overload_shows:
    <<: *test
    formula: >-
      ((shear.verdict == "fail" or shear_along.verdict == "fail" or inclined_moment.verdict == "fail") and any(defect_kind == "inclined_cracks"))
      or (bending.verdict == "fail" and (any(defect_kind == "branching_cracks") or slab_sags))
  # The stirrups are taken to have the same cover all round.
  loss_reaches_steel:
    <<: *test
    formula: >-
      (lost_bottom > 0 mm and outer_cover <= 0 mm) or (lost_top > 0 mm and any(bar_cover <= 0 mm where role == "compression"))
      or (not is_slab and max(lost_sides / 2, if(has_stirrups, lost_top, 0)) > max(outer_cover + lost_bottom, 0 mm))
  has_serious_defect: {<<: *test, formula: any(not defect_is_history and defect_category == 3)}
  service_fails: {<<: *test, formula: crack_width.verdict == "fail" or deflection.verdict == "fail"}
  detailing_fails:
    <<: *test
    formula: >-
      minimum_steel.verdict == "fail" or maximum_steel.verdict == "fail"
      or stirrup_spacing.verdict == "fail" or minimum_stirrups.verdict == "fail" or zone_spacing.verdict == "fail"
  other_checks_hold: {<<: *test, formula: mandatory_verdict == "pass" and not given_support_is_unchecked and own_checks_hold}
  # Every mandatory check counts by itself. A rule set may override this to withhold a category on a further ground.
  own_checks_hold: {<<: *test, formula: "true"}
  advice_is_unmet: {<<: *test, formula: unmet(recommended_verdict) or unmet(literature_verdict) or (is_reviewed and review_verdict == "fail")}
  has_blemish:
    <<: *test
    formula: >-
      any(not defect_is_history) or has_cracks or (given(w_measured) and w_measured > 0 mm)
      or any(is_corroded and corrosion > 0) or (is_damaged and concrete_loss > 0)
      or jacket_is_slight
  condition_ground:
    title:
      en: Ground for the proposal
      uk: Підстава для пропозиції
      ru: Основание для предложения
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
      emergency_defect:
        en: A listed defect is a sign of an emergency.
        uk: Виявлено дефект, що є ознакою аварійного стану.
        ru: Выявлен дефект, являющийся признаком аварийного состояния.
      ruined:
        en: Half or more of the concrete or of the tension steel is lost.
        uk: Втрачено половину або більше бетону чи розтягнутої арматури.
        ru: Потеряна половина или более бетона либо растянутой арматуры.
      exhausted:
        en: The capacity is so far below the design force that it is taken as exhausted.
        uk: Несуча здатність настільки менша за розрахункове зусилля, що її прийнято вичерпаною.
        ru: Несущая способность настолько меньше расчётного усилия, что принята исчерпанной.
      distressed:
        en: A strength check fails, and the member shows the signs of that overload.
        uk: Умова міцності не виконується, і елемент має ознаки відповідного перевантаження.
        ru: Условие прочности не выполняется, и элемент имеет признаки соответствующей перегрузки.
      gross_crack:
        en: The measured crack width marks an emergency.
        uk: Виміряна ширина тріщин є ознакою аварійного стану.
        ru: Измеренная ширина трещин является признаком аварийного состояния.
      gross_sag:
        en: The measured deflection marks an emergency.
        uk: Виміряний прогин є ознакою аварійного стану.
        ru: Измеренный прогиб является признаком аварийного состояния.
      too_weak:
        en: A strength check fails. If sudden failure cannot be ruled out, the category is 4.
        uk: Умова міцності не виконується. Якщо не можна виключити раптове руйнування, категорія — 4.
        ru: Условие прочности не выполняется. Если нельзя исключить внезапное разрушение, категория — 4.
      serious_defect:
        en: Inclined or branching cracks point to overload.
        uk: Похилі або розгалужені тріщини вказують на перевантаження.
        ru: Наклонные или разветвлённые трещины указывают на перегрузку.
      corroded:
        en: Corrosion has taken a large share of the tension steel. Judge whether this is an emergency, above all in an apartment building.
        uk: Корозія знищила значну частку розтягнутої арматури. Слід оцінити, чи не є стан аварійним, особливо в багатоквартирному будинку.
        ru: Коррозия уничтожила значительную долю растянутой арматуры. Следует оценить, не является ли состояние аварийным, особенно в многоквартирном здании.
      exposed:
        en: The bars are exposed, or corrosion has split the cover and reduced the capacity.
        uk: Арматуру оголено, або корозія пошкодила захисний шар і знизила несучу здатність.
        ru: Арматура оголена, или коррозия повредила защитный слой и снизила несущую способность.
      requirement_broken:
        en: A mandatory check fails.
        uk: Обов’язкова перевірка не виконується.
        ru: Обязательная проверка не выполняется.
      conditional:
        en: A structural item of the strengthening's review is still open.
        uk: Не закрито один із пунктів перевірки підсилення, від яких залежить міцність.
        ru: Не закрыт один из пунктов проверки усиления, от которых зависит прочность.
      departs:
        en: Every mandatory check passes, but on a stated figure that is laxer than the norm's. Supports with no data were not checked.
        uk: Усі обов’язкові перевірки виконуються, але із заданим значенням, м’якшим за нормативне. Опори, для яких немає даних, не перевірено.
        ru: Все обязательные проверки выполняются, но с заданным значением, более мягким, чем нормативное. Опоры, по которым нет данных, не проверены.
      unserviceable:
        en: Crack width or deflection exceeds its limit.
        uk: Ширина тріщин або прогин перевищує граничне значення.
        ru: Ширина трещин или прогиб превышает предельное значение.
      poorly_detailed:
        en: A mandatory detailing rule is not met.
        uk: Не виконано обов’язкову конструктивну вимогу.
        ru: Не выполнено обязательное конструктивное требование.
      unconfirmed:
        en: "Calculation does not confirm the strength in bending or in shear: a check is inconclusive. Settling it may give another category."
        uk: "Міцність нормального або похилого перерізу не підтверджено розрахунком: результат перевірки невизначений. Після його уточнення категорія може змінитися."
        ru: "Прочность нормального или наклонного сечения не подтверждена расчётом: результат проверки не определён. После его уточнения категория может измениться."
      unchecked:
        en: "The strength in bending or in shear is not established: its check was not made, or is inconclusive."
        uk: "Міцність нормального або похилого перерізу не встановлено: перевірку не виконано або її результат невизначений."
        ru: "Прочность нормального или наклонного сечения не установлена: проверка не выполнена или её результат не определён."
      incomplete:
        en: Strength is confirmed and no mandatory check fails, but another one was not made, or is inconclusive.
        uk: Міцність підтверджено, порушень обов’язкових вимог не виявлено, проте одну з інших обов’язкових перевірок не виконано або її результат невизначений.
        ru: Прочность подтверждена, нарушений обязательных требований не выявлено, но одна из других обязательных проверок не выполнена или её результат не определён.
      below_advice:
        en: Every mandatory check passes, but a recommended target, a design rule or a criterion from the literature is not shown to be met. Supports with no data were not checked.
        uk: Усі обов’язкові перевірки виконуються, але не підтверджено рекомендований показник, правило проєктування або критерій із літератури. Опори, для яких немає даних, не перевірено.
        ru: Все обязательные проверки выполняются, но не подтверждён рекомендуемый показатель, правило проектирования или критерий из литературы. Опоры, по которым нет данных, не проверены.
      blemished:
        en: Every mandatory check passes, but the member has cracks, defects or damage. Supports with no data were not checked.
        uk: Усі обов’язкові перевірки виконуються, але елемент має тріщини, дефекти чи пошкодження. Опори, для яких немає даних, не перевірено.
        ru: Все обязательные проверки выполняются, но элемент имеет трещины, дефекты или повреждения. Опоры, по которым нет данных, не проверены.
      sound:
        en: Every mandatory check passes, and no defect or damage is recorded. Supports with no data were not checked.
        uk: Усі обов’язкові перевірки виконуються; дефектів і пошкоджень не зазначено. Опори, для яких немає даних, не перевірено.
        ru: Все обязательные проверки выполняются; дефекты и повреждения не указаны. Опоры, по которым нет данных, не проверены.
  proposed_category:
    title:
      en: Proposed category
      uk: Запропонована категорія
      ru: Предлагаемая категория
    symbol: K_prop
    cases:
      - when: condition_ground == "unchecked" or condition_ground == "incomplete" or condition_ground == "conditional"
        inconclusive:
          en: No category is proposed until every mandatory check has a verdict.
          uk: Категорію не запропоновано, доки не завершено всі обов’язкові перевірки.
          ru: Категория не предлагается, пока не завершены все обязательные проверки.
      - table: grounds_of_categories.category
  stated_category:
    title:
      en: Category set by the engineer
      uk: Категорія, встановлена інженером
      ru: Категория, установленная инженером
    symbol: K_eng
    input: condition.category
  condition_category:
    title:
      en: Category of technical condition
      uk: Категорія технічного стану
      ru: Категория технического состояния
    symbol: K
    formula: if(given(stated_category), stated_category, proposed_category)
    source: product

checks:
  stated_condition:
    title:
      en: Condition as judged by the engineer
      uk: Технічний стан за оцінкою інженера
      ru: Техническое состояние по оценке инженера
    force: mandatory
    applies: given(stated_category) and stated_category >= 3
    source: product
    conditions:
      - title:
          en: The engineer has not found an emergency
          uk: Інженер не встановив аварійного стану
          ru: Инженер не установил аварийного состояния
        require: stated_category != 4
    doubts:
      - when: "true"
        text:
          en: The engineer has set category 3, which restricts use, so the member cannot pass on the calculations alone.
          uk: Інженер установив категорію 3, що обмежує експлуатацію, тому самих розрахунків недостатньо для позитивного висновку.
          ru: Инженер установил категорию 3, ограничивающую эксплуатацию, поэтому одних расчётов недостаточно для положительного вывода.

findings:
  # A case that names its checks gets no category, and must still not hide the engineer's restriction.
  stated_restriction:
    title:
      en: Restriction set by the engineer
      uk: Обмеження, встановлене інженером
      ru: Ограничение, установленное инженером
    source: product
    applies: given(stated_category) and stated_category >= 3 and stated_condition.verdict == "not_checked"
    follows: [bending, shear, reliability, crack_width, deflection, crack_length, minimum_steel, maximum_steel, stirrup_spacing, minimum_stirrups, defects]
    warnings:
      - when: "true"
        text:
          en: The engineer has set category {stated_category}, which restricts or forbids use. The verdict covers only the checks named, and does not lift that.
          uk: Інженер установив категорію {stated_category}, що обмежує або забороняє експлуатацію. Висновок стосується лише названих перевірок і цього не скасовує.
          ru: Инженер установил категорию {stated_category}, ограничивающую или запрещающую эксплуатацию. Вывод относится только к названным проверкам и этого не отменяет.
  condition:
    title:
      en: Technical condition
      uk: Технічний стан
      ru: Техническое состояние
    source: product
    values:
      condition_category: condition_category
      condition_category.proposed: proposed_category
      condition_ground: condition_ground
    shows: [condition_name, condition_consequence]
    warnings:
      # On these grounds every check may still pass.
      - when: not given(stated_category) and (condition_ground == "corroded" or condition_ground == "exposed")
        text:
          en: Category {proposed_category} is proposed, whatever the checks show. {condition_ground}
          uk: Незалежно від результатів перевірок запропоновано категорію {proposed_category}. {condition_ground}
          ru: Независимо от результатов проверок предлагается категория {proposed_category}. {condition_ground}
      - when: given(stated_category) and given(proposed_category) and stated_category < proposed_category
        text:
          en: The engineer's category, {stated_category}, is better than the proposed {proposed_category}. {condition_ground}
          uk: Установлена інженером категорія {stated_category} краща за запропоновану {proposed_category}. {condition_ground}
          ru: Установленная инженером категория {stated_category} лучше предлагаемой {proposed_category}. {condition_ground}
      - when: given(stated_category) and stated_category <= 2 and not given(proposed_category)
        text:
          en: The calculations do not yet support the engineer's category, {stated_category}. {condition_ground}
          uk: Розрахунки ще не підтверджують установленої інженером категорії {stated_category}. {condition_ground}
          ru: Расчёты пока не подтверждают установленную инженером категорию {stated_category}. {condition_ground}
      - when: given(condition_category) and condition_category <= 2 and (recommended_verdict == "fail" or literature_verdict == "fail")
        text:
          en: "The category rests on the mandatory checks. A recommended target, a design rule or a method from the literature is not met: weigh that before confirming it."
          uk: "Категорію визначено за обов’язковими перевірками. Рекомендований показник, правило проєктування або критерій із літератури не виконано: врахуйте це, перш ніж її підтвердити."
          ru: "Категория определена по обязательным проверкам. Рекомендуемый показатель, правило проектирования или критерий из литературы не выполнены: учтите это, прежде чем её подтвердить."
