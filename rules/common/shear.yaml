# What the codes' shear and detailing rules share. Each code's own formulas and checks are in its folder.
# Each defines V_section, V_Rd, V_concrete_part, V_stirrups, V_strut, stirrups_count and factor_by_shear.
part: shear
include: [shear_forces.yaml]
solvers:
  shear_without_stirrups: &supposing
    title: The same member under another assumption | Той самий елемент за іншого припущення | Тот же элемент при другом допущении
    use: suppose
    suppose: {stirrups_count: "false"}
    with: {function: gamma_n * V_section / V_Rd}
    source: mechanics
    hidden: true
  shear_at_widest_gap: {<<: *supposing, suppose: {stirrup_step: widest_gap}}
  shear_with_old_steel: {<<: *supposing, suppose: {steel_year: supposed_year}}
  shear_in_weaker_class:
    <<: *supposing
    suppose: {"stated_strength_sets_class[old]": "true", "stated_concrete_strength[old]": "unfactored_strength[old]"}

steps:
  f_ck:
    title: Characteristic compressive strength of the concrete | Характеристична призмова міцність бетону | Нормативное сопротивление бетона сжатию
    over: concretes
    part: materials
    symbol: f_ck
    unit: MPa
    cases:
      - {when: code == "dbn", table: dbn_concrete.f_ck}
      - {when: code == "gost", table: sp63_concrete.R_b_ser}
      - table: snip_concrete.R_b_ser
  f_ctk:
    title: Characteristic tensile strength of the concrete | Характеристична міцність бетону на розтяг | Нормативное сопротивление бетона растяжению
    over: concretes
    part: materials
    symbol: f_ctk,0.05
    unit: MPa
    table: dbn_concrete.f_ctk
  f_ct_table:
    title: Design tensile strength of the class | Розрахункова міцність класу бетону на розтяг | Расчётное сопротивление класса бетона растяжению
    over: concretes
    part: materials
    symbol: f_ctd,tab
    unit: MPa
    cases:
      - {when: code == "dbn" and given(f_ctk), formula: f_ctk / 1.5, source: {document: dbn_98, status: unverified}}
      - {when: code == "gost", table: sp63_concrete.R_bt}
      - table: snip_concrete.R_bt
  f_ctd:
    title: Design tensile strength of the concrete | Розрахункова міцність бетону на розтяг | Расчётное сопротивление бетона растяжению
    over: concretes
    part: materials
    unit: MPa
    measured: {worse: lower, tolerance: 5 %, source: product, formula: "fractile_of(f_ctd.observed, if(given(f_ctd.spread), f_ctd.spread, V_concrete))"}
    cases:
      - input: tensile_strength
      - {when: not factored and code == "gost", table: sp63_concrete.R_bt}
      - {when: not factored and code == "snip", table: snip_concrete.R_bt}
      - {formula: gamma_b * f_ct_table, source: mechanics}
  is_weak_in_tension:
    over: concretes
    unit: condition
    hidden: true
    formula: given("tensile_strength") and f_ctd < 0.999 * gamma_b * f_ct_table
  f_ct_service_table:
    title: &service Tensile strength of the concrete in service | Міцність бетону на розтяг для другої групи граничних станів | Сопротивление бетона растяжению для второй группы предельных состояний
    over: concretes
    part: materials
    symbol: f_ctm,tab
    unit: MPa
    cases:
      - &dbn {when: code == "dbn", table: dbn_concrete.f_ctm}
      - &gost {when: code == "gost", table: sp63_concrete.R_bt_ser}
      - &snip {table: snip_concrete.R_bt_ser}
  f_ct_service:
    title: *service
    over: concretes
    part: materials
    symbol: f_ctm
    unit: MPa
    cases:
      - when: is_weak_in_tension
        formula: f_ct_service_table * f_ctd / (gamma_b * f_ct_table)
        source: product
        note: >-
          The stated tensile strength is below the class's, so this one is lowered in proportion.
          | Задана міцність на розтяг нижча, ніж у класу, тому це значення зменшено пропорційно.
          | Заданное сопротивление растяжению ниже, чем у класса, поэтому это значение снижено пропорционально.
      - *dbn
      - *gost
      - *snip

  stirrup_step:
    title: Spacing of the stirrups | Крок поперечної арматури | Шаг поперечной арматуры
    part: section
    symbol: s_w
    unit: mm
    measured: {worse: higher, tolerance: 5 %, source: product}
    cases: [{when: has_stirrups, input: stirrups.spacing}, {needs: [stirrups]}]
  stirrup_ratio:
    title: Ratio of shear reinforcement | Коефіцієнт поперечного армування | Коэффициент поперечного армирования
    symbol: ρ_w
    unit: "%"
    source: mechanics
    cases: [{when: has_stirrups, formula: sum(area where is_stirrup) / (b_built * stirrup_step)}, {when: stirrups_are_known, formula: 0}, {needs: [stirrups]}]
  q_sw:
    title: Force in the stirrups for a unit of length | Зусилля в поперечній арматурі на одиницю довжини | Усилие в поперечной арматуре на единицу длины
    unit: kN/m
    formula: sum(f_yd * area where is_stirrup) / stirrup_step
    source: mechanics
  leg_count:
    title: Number of legs | Кількість віток | Число ветвей
    symbol: n_w
    source: mechanics
    cases:
      - {when: legs_are_known, formula: sum(bar_count where is_stirrup)}
      - formula: 2
        default: true
        source: product
        note: Only an area is given, so two legs are taken. | Задано лише площу, тому прийнято дві вітки. | Задана только площадь, поэтому приняты две ветви.
  legs_are_known: {unit: condition, hidden: true, formula: all(given(bar_count) where is_stirrup)}
  # The outer legs are taken to touch the outer bars, whose side cover is taken as their bottom cover.
  leg_spacing:
    title: Spacing of the legs across the section | Відстань між вітками хомутів по ширині перерізу | Расстояние между ветвями хомутов по ширине сечения
    symbol: s_t
    unit: mm
    fixed: true
    source: mechanics
    formula: >-
      max(b_built - 2 * a_outer + if(has_tension_diameters, least(diameter where in_tension), 25 mm), 0 mm) / max(leg_count - 1, 1)
  legs_are_far_apart: {unit: condition, hidden: true, formula: has_stirrups and leg_spacing > widest_leg_spacing}
  # Even the outer bars' centres are too far apart, so a few millimetres of side cover cannot mend it.
  legs_fail_for_certain:
    unit: condition
    hidden: true
    formula: has_stirrups and legs_are_known and (b_built - 2 * a_outer) / max(leg_count - 1, 1) > widest_leg_spacing
  greatest_measured_gap: {unit: mm, hidden: true, input: stirrups.spacing.greatest}
  # The 25 mm is for ordinary workmanship.
  has_wide_gap: {unit: condition, hidden: true, formula: given("stirrups.spacing.greatest") and greatest_measured_gap > stirrup_step + 25 mm}
  widest_gap:
    title: Greatest spacing of the stirrups | Найбільший крок поперечної арматури | Наибольший шаг поперечной арматуры
    part: section
    symbol: s_w,m
    unit: mm
    source: mechanics
    cases: [{when: has_wide_gap, input: stirrups.spacing.greatest}, {formula: stirrup_step}]
  shear_use_at_widest_gap: {hidden: true, result: shear_at_widest_gap.value}
  has_least_shear: {unit: condition, hidden: true, formula: has_shear or shear_is_implied}
  implied_shear_exceeds: {unit: condition, hidden: true, formula: shear_is_implied and given(V_Rd) and gamma_n * V_section > V_Rd}
  shear_is_judged: {unit: condition, hidden: true, formula: has_shear or implied_shear_exceeds}
  shear_is_shown: {unit: condition, hidden: true, formula: shear_is_judged or (has_stirrups and code == "dbn")}
  shear_use_without_stirrups: {hidden: true, result: shear_without_stirrups.value}
  pass_needs_stirrups: {unit: condition, hidden: true, formula: has_stirrups and shear_use_without_stirrups > 1}
  shear_use_with_old_steel: {hidden: true, result: shear_with_old_steel.value}
  shear_use_in_weaker_class: {hidden: true, result: shear_in_weaker_class.value}
  unfactored_strength: {over: concretes, unit: MPa, hidden: true, cases: [{when: given("strength"), formula: f_cd / gamma_b}]}
  shear_in_doubt: {unit: condition, hidden: true, formula: is_ruined or bars_laid_bare or is_deep or web_is_broken}
  web_is_broken:
    unit: condition
    hidden: true
    formula: >-
      any(defect_kind == "broken_stirrups" or defect_kind == "inclined_cracks_offset"
      or (defect_is_emergency and defect_place == "support"))
  # Nothing but a tensile strength tells how far a weak concrete's shear resistance has fallen.
  tension_is_assumed:
    unit: condition
    hidden: true
    formula: >-
      given("concrete.strength") and not given("concrete.tensile_strength") and not stated_strength_sets_class[old]
      and f_cd[old] < 0.95 * gamma_b[old] * f_c_table[old]

checks:
  shear:
    title: Shear strength | Міцність похилих перерізів | Прочность наклонных сечений
    force: mandatory
    source: mechanics
    note: >-
      The stirrups are taken as vertical and evenly spaced along the member, and the loads as acting on its top. The bars' anchorage and the moment on inclined sections are not checked.
      | Прийнято, що хомути вертикальні й мають сталий крок по довжині, а навантаження прикладено зверху. Анкерування арматури та міцність похилих перерізів за моментом не перевірено.
      | Принято, что хомуты вертикальны и имеют постоянный шаг по длине, а нагрузка приложена сверху. Анкеровка арматуры и прочность наклонных сечений по моменту не проверены.
    conditions:
      - &section
        title: Strength of the inclined section | Міцність похилого перерізу за поперечною силою | Прочность наклонного сечения по поперечной силе
        require: gamma_n * V_section <= V_Rd
        when: code == "dbn"
        source: {document: dstu_156, clause: "4.6.2, 4.6.3", status: secondary}
      - {<<: *section, when: code == "snip", source: {document: snip, clause: "3.31*, 3.32", status: unverified}}
      - {<<: *section, when: code == "gost", source: {document: sp63, clause: "8.1.33", status: standard}}
      - &strut
        title: Strength of the strut between inclined cracks | Міцність стиснутої смуги між похилими тріщинами | Прочность полосы между наклонными трещинами
        require: gamma_n * V_Ed <= V_strut
        when: code == "dbn"
        source: {document: dstu_156, clause: "4.6.2.7, 4.6.3.3", status: secondary}
      - {<<: *strut, when: code == "snip", source: {document: snip, clause: "3.30", formula: "72", status: secondary}}
      - {<<: *strut, when: code == "gost", source: {document: sp63, clause: "8.1.32", formula: "8.55", status: standard}}
      # The least possible shear can fail a member, and cannot pass it.
      - {require: shear_missing, when: not has_shear}
    values:
      V_Ed: {step: V_Ed, when: shear_is_judged}
      V_Ed.section: {step: V_section, when: shear_is_judged}
      V_Rd: {step: V_Rd, when: shear_is_shown}
      V_Rd.concrete: {step: V_concrete_part, when: shear_is_shown}
      V_Rd.stirrups: {step: V_stirrups, when: shear_is_shown and stirrups_count}
      V_Rd.strut: {step: V_strut, when: shear_is_shown}
    doubts:
      - when: not stirrups_are_known and not is_slab and gamma_n * V_Ed <= V_greatest
        overturns: [fail]
        needs: [stirrups]
        text: >-
          The concrete alone does not carry the shear, and the stirrups are unknown. Give them, or state that there are none.
          | Сам бетон не сприймає поперечної сили, а поперечна арматура невідома. Задайте її або зазначте, що її немає.
          | Один бетон не воспринимает поперечную силу, а поперечная арматура неизвестна. Задайте её или укажите, что её нет.
      - when: has_jacket and has_sides and not strengthening_is_void
        overturns: [fail]
        text: >-
          The old section alone does not carry the shear. The jacket's concrete and stirrups are not counted, so a separate calculation must decide.
          | Сам наявний переріз не сприймає поперечної сили. Бетон і хомути обойми не враховано, тому потрібен окремий розрахунок.
          | Одно существующее сечение не воспринимает поперечную силу. Бетон и хомуты обоймы не учтены, поэтому требуется отдельный расчёт.
      - when: legs_are_far_apart and not legs_are_known and pass_needs_stirrups
        needs: [stirrups.bars]
        text: &far_legs >-
          The pass depends on the stirrups, whose legs may be {leg_spacing} apart across the section, against a limit of {widest_leg_spacing}.
          | Позитивний результат залежить від хомутів, відстань між вітками яких по ширині перерізу може сягати {leg_spacing} за граничної {widest_leg_spacing}.
          | Положительный результат зависит от хомутов, расстояние между ветвями которых по ширине сечения может достигать {leg_spacing} при предельном {widest_leg_spacing}.
      - {when: legs_are_far_apart and legs_are_known and pass_needs_stirrups, text: *far_legs}
      - when: stirrups_are_wasted and pass_needs_stirrups
        text: >-
          The pass depends on stirrups that have lost more than {tested_loss} of their area. So corroded, they may break before they yield.
          | Позитивний результат залежить від хомутів, що втратили понад {tested_loss} площі. За такої корозії вони можуть розірватися до досягнення текучості.
          | Положительный результат зависит от хомутов, потерявших более {tested_loss} площади. При такой коррозии они могут разорваться до достижения текучести.
      - when: corrosion_weakens and not has_jacket and gamma_n * V_section > corroded_share * V_Rd
        text: >-
          At a loss of {greatest_corrosion}, the tension bars' bond is not intact, and the shear formulas need them to be anchored.
          | За втрати {greatest_corrosion} зчеплення розтягнутої арматури порушено, а формули для поперечної сили потребують її анкерування.
          | При потере {greatest_corrosion} сцепление растянутой арматуры нарушено, а формулы для поперечной силы требуют её анкеровки.
      - when: weight_is_omitted and (gamma_n * (V_section + V_weight) > V_Rd or gamma_n * (V_Ed + V_weight) > V_strut)
        text: >-
          The load cannot include the member's own weight, {member_weight}, and with that weight the check is not met.
          | Навантаження не враховує власної ваги елемента, {member_weight}, а з нею перевірка не виконується.
          | Нагрузка не учитывает собственный вес элемента, {member_weight}, а с ним проверка не выполняется.
      - when: service_exceeds_design and has_moment and gamma_n * gamma_weight * M_stated_service * V_section > M_Ed * V_Rd
        text: >-
          The stated service moment is above the design one. If the shear is understated as much, the check is not met.
          | Заданий експлуатаційний момент більший за розрахунковий. Якщо поперечну силу занижено так само, перевірка не виконується.
          | Заданный нормативный момент больше расчётного. Если поперечная сила занижена так же, проверка не выполняется.
      - when: has_stirrups and has_wide_gap and shear_use_at_widest_gap > 1
        text: >-
          One measured gap between stirrups is {widest_gap}. If it lies near a support, the check is not met.
          | Один із виміряних кроків хомутів становить {widest_gap}. Якщо він поблизу опори, перевірка не виконується.
          | Один из измеренных шагов хомутов составляет {widest_gap}. Если он вблизи опоры, проверка не выполняется.
      - when: tension_is_assumed and shear_use_in_weaker_class > 1
        needs: [concrete.tensile_strength]
        text: >-
          The stated compressive strength is below the class's. If the tensile strength has fallen with it, the check is not met.
          | Задана міцність на стиск нижча, ніж у класу. Якщо міцність на розтяг знизилася так само, перевірка не виконується.
          | Заданное сопротивление сжатию ниже, чем у класса. Если сопротивление растяжению снизилось так же, проверка не выполняется.
      - when: any(steel_may_be_old where is_stirrup) and shear_use_with_old_steel > 1
        needs: [stirrups.steel.year]
        text: >-
          Concrete was given by an old grade. If the stirrups were made before 1986, the check is not met.
          | Бетон задано маркою за старими нормами. Якщо хомути виготовлено до 1986 р., перевірка не виконується.
          | Бетон задан маркой по старым нормам. Если хомуты изготовлены до 1986 г., проверка не выполняется.
      - when: load_is_too_near
        text: >-
          A point load lies nearer to a support than h0, and the pass depends on more stirrups than there is room for between them.
          | Зосереджена сила розташована ближче до опори, ніж h0, а позитивний результат потребує більше хомутів, ніж уміщується між ними.
          | Сосредоточенная сила расположена ближе к опоре, чем h0, а положительный результат требует больше хомутов, чем умещается между ними.
      - when: is_ruined
        text: >-
          At least {damage_limit} of the concrete or of the tension steel is lost, so the old section, on which alone shear is checked, may not be counted.
          | Втрачено щонайменше {damage_limit} бетону чи розтягнутої арматури, тому не можна враховувати наявний переріз, за яким перевірено поперечну силу.
          | Потеряно не менее {damage_limit} бетона либо растянутой арматуры, поэтому нельзя учитывать существующее сечение, по которому проверена поперечная сила.
      - when: bars_laid_bare
        text: >-
          The lost cover has laid the tension bars bare. The shear formulas need the bars and stirrups to be anchored.
          | Втрата захисного шару оголила розтягнуту арматуру. Формули для поперечної сили потребують анкерування стрижнів і хомутів.
          | Потеря защитного слоя оголила растянутую арматуру. Формулы для поперечной силы требуют анкеровки стержней и хомутов.
      - when: is_deep
        text: >-
          The member is too deep for its span for the shear formulas of beams.
          | Елемент надто високий для свого прольоту, щоб застосувати балкові формули для поперечної сили.
          | Элемент слишком высок для своего пролёта, чтобы применять балочные формулы для поперечной силы.
      - when: web_is_broken
        text: >-
          The survey found broken stirrups, inclined cracks with offset faces, or grave damage at a support. The formulas are for a sound web and anchored bars.
          | Обстеженням виявлено розірвані хомути, похилі тріщини зі зміщенням країв або значні пошкодження біля опори. Формули стосуються неушкодженого ребра із заанкереною арматурою.
          | Обследованием выявлены разорванные хомуты, наклонные трещины со смещением краёв или серьёзные повреждения у опоры. Формулы относятся к неповреждённому ребру с заанкеренной арматурой.
    warnings:
      - when: has_shear and not stirrups_are_known and not is_slab and shear.verdict == "pass"
        text: >-
          No stirrups are given, so shear is checked as for a member that has none.
          | Поперечну арматуру не задано, тому міцність похилих перерізів перевірено як для елемента без неї.
          | Поперечная арматура не задана, поэтому прочность наклонных сечений проверена как для элемента без неё.
      - when: shear_is_judged and has_stirrups and not stirrups_count
        text: >-
          The stirrups are too light, or too far apart along or across the member, for the code to count them in shear.
          | Поперечна арматура надто слабка або має завеликий крок по довжині чи ширині, тому за нормами її не враховано в розрахунку на поперечну силу.
          | Поперечная арматура слишком слаба или имеет слишком большой шаг по длине или ширине, поэтому по нормам она не учтена в расчёте на поперечную силу.
      - when: is_slab and not has_stirrups and h_built > max(b_built, 300 mm)
        text: >-
          The member is given as a slab, which needs no stirrups, yet it is deeper than it is wide. If it is a beam or a rib, say so.
          | Елемент задано як плиту, якій не потрібні хомути, але його висота більша за ширину. Якщо це балка чи ребро, зазначте це.
          | Элемент задан как плита, которой не нужны хомуты, но его высота больше ширины. Если это балка или ребро, укажите это.
      - when: has_shear and is_strengthened
        text: >-
          Shear is checked on the old section and its bars alone: the strengthening is not counted.
          | Поперечну силу перевірено лише за наявним перерізом і його арматурою: підсилення не враховано.
          | Поперечная сила проверена только по существующему сечению и его арматуре: усиление не учтено.
      - when: has_load_layout and given("loads.shear") and V_stated < 0.99 * V_layout
        text: >-
          The stated shear, {V_stated}, is less than the loads give, so theirs is checked: {V_layout}.
          | Задана поперечна сила, {V_stated}, менша, ніж дають навантаження, тому перевірено силу від навантажень: {V_layout}.
          | Заданная поперечная сила, {V_stated}, меньше, чем дают нагрузки, поэтому проверена сила от нагрузок: {V_layout}.
      - when: shear_is_implied and ((has_shear and V_stated < 0.99 * V_implied) or (not has_shear and implied_shear_exceeds))
        text: >-
          On this span the moment implies a shear of at least {V_implied}, so that is checked.
          | За цього прольоту моменту відповідає поперечна сила щонайменше {V_implied}, тому перевірено її.
          | При этом пролёте моменту соответствует поперечная сила не менее {V_implied}, поэтому проверена она.
