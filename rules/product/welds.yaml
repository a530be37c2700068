# Connectors that weld an added part to the old bars. A method provides `weld_lines` and `greatest_weld_leg`,
# and `is_welded` if it has no other way to take its force.
part: transfer

include: [../sp16_2017/fillet_welds.yaml, ../sp349_2017/welds.yaml, ../tsniipromzdaniy_catalogue_2008/burns.yaml]

steps:
  welds_are_stated: {unit: condition, hidden: true, formula: given("strengthening.welds")}
  is_welded: {unit: condition, hidden: true, formula: welds_are_stated}
  old_bars_are_welded: {unit: condition, hidden: true, formula: welds_are_stated}
  weld_lines:
    title:
      en: Connectors in one cross-section
      uk: Кількість з’єднань в одному перерізі
      ru: Число соединений в одном сечении
    symbol: n_c
    needs: [strengthening]
  greatest_weld_leg:
    title:
      en: Greatest leg that counts
      uk: Найбільший розрахунковий катет
      ru: Наибольший расчётный катет
    symbol: k_f,max
    unit: mm
    needs: [strengthening]
  weld_length:
    title:
      en: Length of a run
      uk: Довжина шва
      ru: Длина шва
    symbol: l_run
    unit: mm
    measured: &smaller {worse: lower, tolerance: 2 %, source: product}
    input: strengthening.welds.length
  weld_leg:
    title:
      en: Leg of the weld
      uk: Катет шва
      ru: Катет шва
    symbol: k_f,0
    unit: mm
    measured: *smaller
    input: strengthening.welds.leg
  weld_spacing:
    title:
      en: Spacing of the connectors
      uk: Крок з’єднань
      ru: Шаг соединений
    symbol: s_c
    unit: mm
    measured: {worse: higher, tolerance: 5 %, source: product}
    input: strengthening.welds.spacing
  weld_runs:
    title:
      en: Runs that join a connector to each bar
      uk: Кількість швів між з’єднанням і кожним стрижнем
      ru: Число швов между соединением и каждым стержнем
    symbol: n_run
    cases: [{input: strengthening.welds.runs}, {formula: 1, default: true, source: product}]
  electrode:
    title:
      en: Type of electrode
      uk: Тип електрода
      ru: Тип электрода
    unit: text
    cases: [{input: strengthening.welds.electrode}, {formula: '"E42"', default: true, source: product}]
    words:
      E42:
        en: E42
        uk: Е42
        ru: Э42
      E46:
        en: E46
        uk: Е46
        ru: Э46
      E50:
        en: E50
        uk: Е50
        ru: Э50
  welded_steel_strength:
    title:
      en: Tensile strength of the connectors, taken as mild steel
      uk: Тимчасовий опір з’єднань, прийнятий як для м’якої сталі
      ru: Временное сопротивление соединений, принятое как для мягкой стали
    symbol: R_un
    unit: MPa
    formula: 370 MPa
    source: product
  weld_leg_counted:
    title:
      en: Leg that counts
      uk: Розрахунковий катет
      ru: Расчётный катет
    symbol: k_f
    unit: mm
    formula: min(weld_leg, greatest_weld_leg)
    source: product
  N_connector:
    title:
      en: Resistance of a connector
      uk: Несуча здатність з’єднання
      ru: Несущая способность соединения
    symbol: N_w
    unit: kN
    formula: weld_runs * min(N_weld_metal, N_fusion_line)
    source: mechanics
  N_on_connector:
    title:
      en: Force on a connector
      uk: Зусилля на з’єднання
      ru: Усилие на соединение
    symbol: N_c
    unit: kN
    formula: added_share * V_transfer * weld_spacing / (z_transfer * weld_lines)
    source: mechanics
  weld_end_gap: {symbol: a_end, unit: mm, hidden: true, cases: [{when: end_is_stated, formula: end_distance}, {formula: 0, omit: true}]}
  welded_length:
    title:
      en: From the end of the added part to the greatest moment
      uk: Відстань від кінця елемента підсилення до найбільшого моменту
      ru: Расстояние от конца элемента усиления до наибольшего момента
    symbol: l_c
    unit: mm
    source: mechanics
    cases:
      - {when: ends_follow_layout and has_points, formula: "max(min(z_max, span - z_max) - weld_end_gap, 0 mm)"}
      - formula: span / 2 - weld_end_gap
  N_welded:
    title:
      en: Force that the connectors on that length anchor
      uk: Зусилля, яке анкерують з’єднання на цій довжині
      ru: Усилие, анкеруемое соединениями на этой длине
    symbol: N_w,tot
    unit: kN
    formula: weld_lines * (floor(welded_length / weld_spacing) + 1) * N_connector
    source: mechanics
  M_bare_welded:
    title:
      en: Capacity without the strengthening, after welding
      uk: Несуча здатність без підсилення після зварювання
      ru: Несущая способность без усиления после сварки
    part: checklist
    symbol: M_ult,w
    unit: kN*m
    formula: (1 - weld_loss) * M_bare
    source: product
  welds_are_loaded: {unit: condition, hidden: true, formula: welds_are_stated and transfer_shear_is_known}
  welds_lack:
    unit: condition
    hidden: true
    cases:
      - {when: welds_are_stated, needs: [loads.shear]}
      - {when: transfer_shear_is_known, needs: [strengthening.welds]}
      - needs: [strengthening.welds, loads.shear]

checks:
  welds:
    title:
      en: Welds of the added part
      uk: Зварні з’єднання елемента підсилення
      ru: Сварные соединения элемента усиления
    force: mandatory
    source: product
    applies: is_welded
    conditions:
      - title:
          en: A connector carries the shear of its spacing
          uk: З’єднання сприймає зсув на довжині кроку
          ru: Соединение воспринимает сдвиг на длине шага
        require: N_on_connector <= N_connector
        when: welds_are_stated and transfer_shear_is_bounded
        source: {document: sp16, clause: "14.1.16", status: standard}
      - title:
          en: The connectors develop the added part's full force
          uk: З’єднання передають повне зусилля елемента підсилення
          ru: Соединения передают полное усилие элемента усиления
        require: N_add <= N_welded
        when: welds_are_loaded and given(span) and not is_hogging
        source: mechanics
      - title:
          en: The bare beam carries the moment beyond the end
          uk: За кінцем підсилення момент сприймає непідсилена балка
          ru: За концом усиления момент воспринимает неусиленная балка
        require: M_at_end <= M_bare_welded
        when: (welds_are_loaded and end_is_stated and not is_hogging) or added_part_is_short
        source: mechanics
      # These two are shown only where they are broken, so that the utilisation is that of a force.
      - title:
          en: A run is long enough to count
          uk: Довжина шва не менша за найменшу розрахункову
          ru: Длина шва не меньше наименьшей расчётной
        require: weld_length_counted >= least_weld_length
        when: welds_are_stated and weld_length_counted < least_weld_length
        source: {document: sp16, status: standard}
      - title:
          en: The connectors are close enough
          uk: Крок з’єднань не перевищує найбільшого
          ru: Шаг соединений не превышает наибольшего
        require: weld_spacing <= widest_weld_spacing
        when: welds_are_stated and weld_spacing > widest_weld_spacing
        source: {document: sp349, clause: "Г.1.6, Г.1.7", status: standard}
      - {require: welds_lack, when: not welds_are_loaded and not added_part_is_short}
    values:
      N_Ed.weld: {step: N_on_connector, when: welds_are_loaded}
      N_Rd.weld: {step: N_connector, when: welds_are_stated}
      weld_loss: {step: weld_loss, when: old_bars_are_welded}
    shows: [{step: least_weld_length, when: welds_are_stated}, {step: widest_weld_spacing, when: welds_are_stated}]
    doubts:
      - when: old_bars_are_welded and (corrosion_weakens or is_ruined)
        text:
          en: The existing bars are too corroded or damaged to be welded to without tests.
          uk: Наявна арматура надто кородована або пошкоджена, щоб приварювати до неї без випробувань.
          ru: Существующая арматура слишком корродирована или повреждена, чтобы приваривать к ней без испытаний.
      - when: old_bars_are_welded and any(lacks_plateau or is_drawn or is_wire where in_tension or is_added)
        text:
          en: High-strength and cold-worked steel loses strength when it is welded, by more than is allowed for here.
          uk: Високоміцна й холоднодеформована сталь під час зварювання втрачає міцність більше, ніж тут ураховано.
          ru: Высокопрочная и холоднодеформированная сталь при сварке теряет прочность больше, чем здесь учтено.
      - when: is_hogging
        text:
          en: Under a hogging moment the added part must be anchored past the support, which is not computed.
          uk: За від’ємного моменту елемент підсилення треба заанкерувати за опорою, а цього не обчислюють.
          ru: При отрицательном моменте элемент усиления нужно заанкеровать за опорой, а это не вычисляется.
      - when: weight_overturns(N_on_connector, N_connector)
        text:
          en: The load cannot include the member's own weight, {member_weight}, and with that weight the check is not met.
          uk: Навантаження не може містити власної ваги елемента, {member_weight}, а з нею умова не виконується.
          ru: Нагрузка не может включать собственный вес элемента, {member_weight}, а с ним условие не выполняется.
    warnings:
      - when: not old_bars_are_welded
        text:
          en: No welds are given, so the existing bars count in full. Welding to them takes a part of their area.
          uk: Зварні шви не задано, тому наявну арматуру враховано повністю. Приварювання до неї зменшує її площу.
          ru: Сварные швы не заданы, поэтому существующая арматура учтена полностью. Приварка к ней уменьшает её площадь.
