# No such table was seen for DSTU 9273, so this one serves every rule set.
part: condition

families:
  defects:
    of: defects
    title:
      en: defect
      uk: дефект
      ru: дефект

tables:
  # The standard's category 3 for the lesser defects depends on a loss of capacity, which the strength checks decide.
  defect_signs:
    title:
      en: What a defect shows of the condition
      uk: Вплив дефектів на категорію технічного стану
      ru: Влияние дефектов на категорию технического состояния
    source: {table: В.1, status: standard}
    by: {defect_found: exact, defect_place: exact}
    columns: {category: 1}
    rows:
      - [inclined_cracks_offset, any, 4, {clause: "1.8"}]
      - [crushed_concrete|buckled_bars, any, 4, {clause: "1.11"}]
      - [broken_stirrups, any, 4, {clause: "1.13"}]
      - [broken_bars, any, 4, {document: product}]
      - [cracks_along_bars, support, 4, {clause: "1.4"}]
      - [spalling, support, 4, {clause: "1.5"}]
      - [branching_cracks, any, 3, {clause: "1.7", status: derived}]
      - [inclined_cracks, any, 3, {document: product}]
      - [hairline_cracks_along_bars, any, 2, {clause: "1.1", status: derived}]
      - [cracks_along_bars, any, 2, {clause: "1.4", status: derived}]
      - [spalling, any, 2, {clause: "1.5", status: derived}]
      - [normal_cracks, any, 2, {clause: "1.6", status: derived}]
      - [corrosion, any, 2, {clause: "1.10", status: derived}]
      - [other, any, 2, {document: product}]

steps:
  defect_found: {over: defects, unit: text, hidden: true, input: kind}
  # What the other rules see. A defect that is history has no kind that they look for.
  defect_kind: {over: defects, unit: text, hidden: true, cases: [{when: defect_is_history, formula: '"repaired"'}, {input: kind}]}
  defect_number: {over: defects, hidden: true, input: number}
  defect_at_support: {over: defects, unit: condition, hidden: true, input: at_support}
  defect_place:
    over: defects
    unit: text
    hidden: true
    cases: [{when: given("at_support") and defect_at_support, formula: '"support"'}, {formula: '"span"'}]
    words:
      support:
        en: at a support
        uk: біля опори
        ru: у опоры
      span:
        en: in the span
        uk: у прольоті
        ru: в пролёте
  defect_category:
    title:
      en: Category that the defect shows
      uk: Категорія, на яку вказує дефект
      ru: Категория, на которую указывает дефект
    over: defects
    symbol: K
    table: defect_signs.category
  defect_is_emergency: {over: defects, unit: condition, hidden: true, formula: not defect_is_repaired and defect_category == 4}
  has_emergency_defect: {unit: condition, hidden: true, formula: any(defect_is_emergency)}
  spalling_is_unmeasured: {unit: condition, hidden: true, formula: any(defect_kind == "spalling") and not has_lost_concrete}
  # Roughly what each resistance keeps if the cover is gone from the compressed face, or from one side.
  spalling_may_decide:
    unit: condition
    hidden: true
    formula: >-
      (given(bending.utilisation) and bending.utilisation > 1 - a_outer / d)
      or (given(shear.utilisation) and shear.utilisation > 1 - a_outer / min(b, d))
  slab_sags:
    title:
      en: The slab's measured deflection exceeds 1/150 of its span
      uk: Виміряний прогин плити перевищує 1/150 прольоту
      ru: Измеренный прогиб плиты превышает 1/150 пролёта
    unit: condition
    formula: is_slab and given(f_measured) and given(span) and f_measured > span_for_limit / 150
    source: {table: В.1, clause: "1.9", status: standard}
  steel_is_unprotected:
    title:
      en: The bars are exposed, or corrosion has reduced the capacity
      uk: Арматуру оголено, або корозія знизила несучу здатність
      ru: Арматура оголена, или коррозия снизила несущую способность
    unit: condition
    source: {table: В.1, clause: "1.4, 1.5", status: derived}
    formula: >-
      not has_jacket and (bars_laid_bare or (has_lost_concrete and loss_reaches_steel)
      or any(is_corroded and corrosion > 15 % where not in_tension) or (cover_is_split and any(is_corroded and corrosion > 5 %)))

checks:
  defects:
    title:
      en: Defects
      uk: Дефекти й пошкодження
      ru: Дефекты и повреждения
    force: mandatory
    applies: given("defects") or crack_is_gross or sag_is_gross
    source: &signs {cite: emergency_condition, table: В.1, status: standard}
    conditions:
      - title:
          en: No defect is a sign of an emergency
          uk: Відсутність дефектів з ознаками аварійного стану
          ru: Отсутствие дефектов с признаками аварийного состояния
        require: not has_emergency_defect
      - title:
          en: No measured crack width or deflection marks an emergency
          uk: Виміряні ширина тріщин і прогин не є ознаками аварійного стану
          ru: Измеренные ширина трещин и прогиб не являются признаками аварийного состояния
        require: not (crack_is_gross or sag_is_gross)
        when: crack_is_gross or sag_is_gross
        source: {document: sp454, table: "5.14", status: standard}
    doubts:
      - over: defects
        when: defect_kind == "branching_cracks" and not defect_is_repaired
        text:
          en: "Defect {defect_number}: cracks with branching tips show overload from weak concrete or lost bond, which these calculations do not model."
          uk: "Дефект {defect_number}: тріщини з розгалуженими кінцями свідчать про перевантаження через знижену міцність бетону чи порушене зчеплення, чого ці розрахунки не враховують."
          ru: "Дефект {defect_number}: трещины с разветвлёнными концами указывают на перегрузку из-за снижения прочности бетона или нарушения сцепления, чего эти расчёты не учитывают."
      - over: defects
        when: defect_kind == "inclined_cracks" and not given(stated_category)
        text:
          en: "Defect {defect_number}: inclined cracks are an emergency if they cross the bars or their faces are offset. Judge them, and state the condition category."
          uk: "Дефект {defect_number}: похилі тріщини є ознакою аварійного стану, якщо перетинають арматуру або мають зміщені береги. Оцініть їх і задайте категорію технічного стану."
          ru: "Дефект {defect_number}: наклонные трещины являются признаком аварийного состояния, если пересекают арматуру или имеют смещённые берега. Оцените их и задайте категорию технического состояния."
      - over: defects
        when: defect_kind == "other" and not given(stated_category)
        text:
          en: Defect {defect_number} is of a kind that the program cannot weigh. Judge it, and state the condition category.
          uk: Дефект {defect_number} такого виду, який програма не може оцінити. Оцініть його й задайте категорію технічного стану.
          ru: Дефект {defect_number} такого вида, который программа не может оценить. Оцените его и задайте категорию технического состояния.
      - when: any(defect_found == "corrosion") and not any(is_corroded where in_tension)
        text:
          en: Corrosion is listed, but the calculations use the bars' whole area. Give the bars' corrosion, even if it is 0 %.
          uk: У відомості дефектів є корозія, але в розрахунках узято повну площу арматури. Задайте корозійні втрати арматури, навіть якщо це 0 %.
          ru: В ведомости дефектов есть коррозия, но в расчётах принята полная площадь арматуры. Задайте коррозионные потери арматуры, даже если это 0 %.
      - over: defects
        when: (defect_kind == "spalling" or defect_kind == "cracks_along_bars") and not given("at_support")
        needs: [at_support]
        text:
          en: "Defect {defect_number} would be a sign of an emergency at a support: say where it lies."
          uk: "Дефект {defect_number} біля опори був би ознакою аварійного стану: уточніть його розташування."
          ru: "Дефект {defect_number} у опоры был бы признаком аварийного состояния: уточните его расположение."
      - when: spalling_is_unmeasured and spalling_may_decide
        needs: [section.lost_bottom]
        text:
          en: Spalling is listed with no lost concrete, and the member has too little reserve to lose its cover. Give the loss at each face, even if it is 0.
          uk: У відомості дефектів є відшарування бетону без зазначення втрат, а запасу міцності замало, щоб утратити захисний шар. Задайте втрати біля кожної грані, навіть якщо це 0.
          ru: В ведомости дефектов есть отслоение бетона без указания потерь, а запаса прочности мало, чтобы потерять защитный слой. Задайте потери у каждой грани, даже если это 0.
    warnings:
      - &emergency
        over: defects
        when: defect_is_emergency
        text:
          en: Defect {defect_number} is a sign of an emergency, whatever the calculations show. Keep people away, and unload or prop the member.
          uk: Дефект {defect_number} є ознакою аварійного стану незалежно від результатів розрахунку. Обмежте доступ людей, розвантажте або підіпріть елемент.
          ru: Дефект {defect_number} является признаком аварийного состояния независимо от результатов расчёта. Ограничьте доступ людей, разгрузите или подоприте элемент.
      - when: spalling_is_unmeasured
        text:
          en: Spalling is listed, but no lost concrete is given, so the calculations use the whole section.
          uk: У відомості дефектів є відшарування бетону, але втрат перерізу не задано, тому в розрахунках узято повний переріз.
          ru: В ведомости дефектов есть отслоение бетона, но потери сечения не заданы, поэтому в расчётах принято полное сечение.
      - when: any(defect_kind == "normal_cracks") and not given(w_measured)
        text:
          en: Normal cracks are listed, but their measured width is not given.
          uk: У відомості дефектів є нормальні тріщини, але їхню виміряну ширину не задано.
          ru: В ведомости дефектов есть нормальные трещины, но их измеренная ширина не задана.

findings:
  # A case that names its checks may leave `defects` out, and must still not hide an emergency.
  emergency_defects:
    title:
      en: Signs of an emergency
      uk: Ознаки аварійного стану
      ru: Признаки аварийного состояния
    source: *signs
    applies: given("defects") and defects.verdict == "not_checked"
    follows: [bending, shear, reliability, crack_width, deflection, crack_length, minimum_steel, maximum_steel, stirrup_spacing, minimum_stirrups]
    warnings: [*emergency]

examples:
  - title: "Read from the table: spalling at a support is a sign of emergency"
    source: {table: "В.1", clause: "1.5", status: standard}
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: B25
      tension: {bars: 4Ø20, steel: A400, a: 50 mm}
      defects: [{kind: spalling, at_support: true}]
    expect: {has_emergency_defect: true}
  - title: "Read from the table: spalling in the span is not"
    source: {table: "В.1", clause: "1.5", status: standard}
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: B25
      tension: {bars: 4Ø20, steel: A400, a: 50 mm}
      defects: [{kind: spalling, at_support: false}]
    expect: {has_emergency_defect: false}
  - title: "Read from the table: cracks along corroded bars leave the steel unprotected"
    source: {table: "В.1", clause: "1.4", status: standard}
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: B25
      tension: {bars: 4Ø20, steel: A400, a: 50 mm, corrosion: 10 %}
      defects: [{kind: cracks_along_bars}]
    expect: {steel_is_unprotected: true}
  - title: "Worked from the clause: a slab sags 21 mm against 3000/150"
    source: {table: "В.1", clause: "1.9", status: derived}
    member:
      section: {b: 1000 mm, h: 120 mm, kind: slab}
      concrete: B25
      tension: {bars: 5Ø10, steel: A400, a: 20 mm}
      span: 3 m
      measured: {deflection: 21 mm}
    expect: {slab_sags: true}
  - title: "Worked from the clause: a slab sags 19 mm against 3000/150"
    source: {table: "В.1", clause: "1.9", status: derived}
    member:
      section: {b: 1000 mm, h: 120 mm, kind: slab}
      concrete: B25
      tension: {bars: 5Ø10, steel: A400, a: 20 mm}
      span: 3 m
      measured: {deflection: 19 mm}
    expect: {slab_sags: false}
