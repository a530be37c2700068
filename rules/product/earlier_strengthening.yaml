# A strengthening added to one already built. The models see the new one on the original beam, which is a lower bound.
# Earlier added bars then add their own force to it. No other earlier method is counted, so a failure may be the bound's alone.
part: strength

solvers:
  earlier_participation_alone: &alone
    title:
      en: The same section with the earlier strengthening alone
      uk: Той самий переріз лише з раніше виконаним підсиленням
      ru: То же сечение только с ранее выполненным усилением
    over: works
    use: with_works_alone
    with: {step: '"gamma"', like: 1}
    source: mechanics
    hidden: true
  earlier_force_alone: {<<: *alone, with: {step: '"T_relied_add"', like: 1 kN}}
  earlier_depth_alone: {<<: *alone, with: {step: '"d_add"', like: 1 mm}}
  earlier_capacity_alone: {<<: *alone, with: {step: '"M_ult"', like: "1 [kN*m]"}}
  earlier_void_alone: {<<: *alone, with: {step: '"void_mark"', like: 1}}
  earlier_shear_alone: {<<: *alone, with: {step: '"weak_shear_mark"', like: 1}}

steps:
  void_mark: {hidden: true, formula: "if(strengthening_is_void, 1, 0)"}
  weak_shear_mark: {hidden: true, formula: 'if(shear.verdict == "fail", 1, 0)'}
  works_void_mark: {over: works, hidden: true, result: earlier_void_alone.value}
  works_shear_mark: {over: works, hidden: true, result: earlier_shear_alone.value}
  works_participation:
    title:
      en: Participation, from its own load at fitting
      uk: Коефіцієнт використання за власним рівнем навантаження
      ru: Коэффициент использования по собственному уровню нагружения
    over: works
    symbol: γ
    result: earlier_participation_alone.value
    source: mechanics
  works_force:
    title:
      en: Force in the bars, with their participation
      uk: Зусилля в стрижнях з урахуванням коефіцієнта використання
      ru: Усилие в стержнях с учётом коэффициента использования
    over: works
    symbol: N
    unit: kN
    result: earlier_force_alone.value
    source: mechanics
  works_depth:
    title:
      en: Depth of the bars
      uk: Робоча висота стрижнів
      ru: Рабочая высота стержней
    over: works
    symbol: d
    unit: mm
    result: earlier_depth_alone.value
    source: mechanics
  works_capacity:
    title:
      en: Capacity with that strengthening alone
      uk: Несуча здатність лише з цим підсиленням
      ru: Несущая способность только с этим усилением
    over: works
    symbol: M_ult
    unit: kN*m
    result: earlier_capacity_alone.value
    source: mechanics
  earlier_method: {unit: text, hidden: true, input: earlier_strengthening.method}
  earlier_top: {unit: mm, hidden: true, input: earlier_strengthening.top}
  earlier_plate_fixing: {unit: text, hidden: true, input: earlier_strengthening.fixing}
  on_earlier_anchorage: {unit: text, hidden: true, input: checklist.earlier_anchorage.answer}
  on_earlier_unloading: {unit: text, hidden: true, input: checklist.earlier_unloading.answer}
  on_earlier_fixing: {unit: text, hidden: true, input: checklist.earlier_fixing.answer}
  on_earlier_weight: {unit: text, hidden: true, input: checklist.earlier_weight.answer}
  has_earlier: &test {unit: condition, hidden: true, formula: given("earlier_strengthening")}
  earlier_has_concrete: {<<: *test, formula: given("earlier_strengthening.concrete")}
  earlier_is_welded:
    <<: *test
    formula: >-
      given("earlier_strengthening.welds") or given("earlier_strengthening.angle")
      or (given(earlier_plate_fixing) and earlier_plate_fixing == "welded")
  earlier_is_weighed: {<<: *test, formula: any(works_are_weighed and works_role == "earlier")}
  earlier_works:
    <<: *test
    fixed: true
    formula: has_earlier and not refused(on_earlier_unloading) and given(works_void_mark[earlier]) and works_void_mark[earlier] == 0
  earlier_counts:
    <<: *test
    fixed: true
    formula: earlier_works and earlier_method == "added_bars" and not (is_ruined or jacket_alone) and not strengthening_is_void
  earlier_is_left_out: {<<: *test, formula: earlier_works and not earlier_counts}
  # With these the section fails by the crushing of a stress block, which more yielding steel only deepens.
  earlier_joins_block: {<<: *test, formula: earlier_counts and (method == "added_bars" or method == "jacket" or method == "topping")}
  earlier_may_help: {<<: *test, formula: earlier_works and (not earlier_joins_block or earlier_is_cut)}
  earlier_is_cut: {<<: *test, fixed: true, formula: "earlier_joins_block and T_earlier < 0.999 * works_force[earlier]"}
  concretes_overlap:
    <<: *test
    formula: >-
      earlier_has_concrete and has_new_concrete
      and ((earlier_method == "jacket" and has_jacket) or (has_top_layer and earlier_top > 0 mm))
  block_depth: {over: models, symbol: x, unit: mm, hidden: true, formula: "if(top_bars_lie_deep, x_without_top, x)"}
  x_later:
    title:
      en: Depth of the compressed zone without the earlier bars
      uk: Висота стиснутої зони без раніше доданих стрижнів
      ru: Высота сжатой зоны без ранее добавленных стержней
    symbol: x_1
    unit: mm
    formula: max(greatest(block_depth where counts), 0 mm)
    source: mechanics
  T_earlier:
    title:
      en: Force in the earlier bars that the web can balance while the steel yields
      uk: Зусилля в раніше доданих стрижнях, яке ребро врівноважує за текучості арматури
      ru: Усилие в ранее добавленных стержнях, которое ребро уравновешивает при текучести арматуры
    symbol: T_e
    unit: kN
    formula: min(works_force[earlier], f_cd[old] * b * max(xi_R * d - x_later, 0 mm))
    source: product
  M_later:
    title:
      en: Capacity with the new strengthening alone
      uk: Несуча здатність лише з новим підсиленням
      ru: Несущая способность только с новым усилением
    symbol: M_ult,1
    unit: kN*m
    formula: if(nonlinear_counts, min(M_closed_form, M_nonlinear), M_closed_form)
    source: product
  M_earlier_kept:
    title:
      en: Capacity with the earlier strengthening alone, after the new one's welding
      uk: Несуча здатність лише з попереднім підсиленням після приварювання нового
      ru: Несущая способность только с прежним усилением после приварки нового
    symbol: M_ult,ew
    unit: kN*m
    source: product
    cases: [{when: earlier_is_welded, formula: "works_capacity[earlier]"}, {formula: "(1 - weld_loss) * works_capacity[earlier]"}]
  M_earlier_bars:
    title:
      en: Moment of the earlier bars' force
      uk: Момент від зусилля в попередніх стрижнях
      ru: Момент от усилия в прежних стержнях
    symbol: M_e
    unit: kN*m
    formula: T_earlier * (works_depth[earlier] - x_later - T_earlier / (2 * f_cd[old] * b))
    source: mechanics
  # β takes it at this design value, with the model's error.
  M_earlier_gain:
    title:
      en: Moment that the earlier bars add
      uk: Момент, який додають раніше встановлені стрижні
      ru: Момент, который добавляют ранее установленные стержни
    symbol: ΔM_e
    unit: kN*m
    fixed: true
    cases:
      - {when: earlier_joins_block, formula: "max(M_earlier_bars, M_earlier_kept - M_later)", source: mechanics}
      - formula: max(M_earlier_kept - M_later, 0 [kN*m])
        source: product
        note:
          en: No model covers the pair, so the stronger of the two is taken alone.
          uk: Сумісної моделі немає, тому враховано лише сильніше з двох підсилень.
          ru: Совместной модели нет, поэтому учтено только более сильное из двух усилений.
  M_earlier_alone: {unit: kN*m, hidden: true, formula: "works_capacity[earlier]"}
  # The two together carry less than the sum of what the beam carries with each.
  pair_may_carry_load: {<<: *test, formula: earlier_may_help and given(M_earlier_alone) and given(M_ult) and gamma_n * M_Ed <= M_ult + M_earlier_alone}
  earlier_anchorage_holds:
    unit: condition
    hidden: true
    cases: [{when: waived(on_earlier_anchorage), needs: [checklist.earlier_anchorage.answer]}, {formula: on_earlier_anchorage == "yes"}]
  earlier_unloading_holds:
    unit: condition
    hidden: true
    cases: [{when: waived(on_earlier_unloading), needs: [checklist.earlier_unloading.answer]}, {formula: on_earlier_unloading == "yes"}]
  earlier_fixing_holds:
    unit: condition
    hidden: true
    cases: [{when: waived(on_earlier_fixing), needs: [checklist.earlier_fixing.answer]}, {formula: on_earlier_fixing == "yes"}]

provisions:
  steps:
    old_bars_are_welded: {when: earlier_is_welded, formula: "true"}
    M_by_models: {when: earlier_counts, formula: M_later + M_earlier_gain}
    M_ult: {when: earlier_counts and not corrosion_flatters, formula: M_later + M_earlier_gain, source: product}
    resistance:
      when: earlier_counts and not is_gelatti and with_added
      formula: max(theta_R * k_corrosion * (k_nonlinear * M_model + M_earlier_gain), if(bare_beam_remains, R_bare, 0 [kN*m]))
      source: product
  checks:
    bending:
      values:
        participation.{item}: {step: works_participation, over: works, when: works_role == "earlier" and earlier_counts}
        M_ult.earlier: {step: M_earlier_alone, when: earlier_works}
      doubts:
        - when: pair_may_carry_load
          overturns: [fail]
          text:
            en: No model covers the two strengthenings together, so the capacity is only a lower bound. With the earlier one alone it is {M_earlier_alone}.
            uk: Сумісної моделі двох підсилень немає, тому несуча здатність є лише нижньою оцінкою. Лише з раніше виконаним підсиленням вона становить {M_earlier_alone}.
            ru: Совместной модели двух усилений нет, поэтому несущая способность — лишь нижняя оценка. Только с ранее выполненным усилением она составляет {M_earlier_alone}.
        - when: concretes_overlap
          text:
            en: The new concrete lies on earlier added concrete, and no model covers three pours. Give the two as one, with the weaker class and the higher load level, and check the inner joint apart.
            uk: Новий бетон лежить на раніше доданому, а моделі для трьох шарів немає. Задайте обидва як один, із нижчим класом і вищим рівнем навантаження, а внутрішній шов перевірте окремо.
            ru: Новый бетон лежит на ранее добавленном, а модели для трёх слоёв нет. Задайте оба как один, с меньшим классом и большим уровнем нагружения, а внутренний шов проверьте отдельно.
      warnings:
        - when: earlier_is_left_out
          text:
            en: The earlier strengthening is not counted in the resistance.
            uk: Раніше виконане підсилення в несучій здатності не враховано.
            ru: Ранее выполненное усиление в несущей способности не учтено.
        - when: has_earlier and not earlier_works
          text:
            en: The earlier strengthening is not shown to work, and carries nothing.
            uk: Роботу раніше виконаного підсилення не підтверджено, тому його не враховано.
            ru: Работа ранее выполненного усиления не подтверждена, поэтому оно не учтено.
        - when: earlier_is_cut
          text:
            en: With both strengthenings the section may be over-reinforced, so only {T_earlier} of the earlier bars' force is counted.
            uk: З обома підсиленнями переріз може бути переармованим, тому із зусилля раніше доданих стрижнів враховано лише {T_earlier}.
            ru: С обоими усилениями сечение может быть переармировано, поэтому из усилия ранее добавленных стержней учтено только {T_earlier}.
        - when: has_earlier and has_moment and not earlier_is_weighed
          text:
            en: The loads are taken to include the earlier strengthening's weight, {earlier_weight}. If they do not, set its add_weight.
            uk: Прийнято, що навантаження містять вагу раніше виконаного підсилення, {earlier_weight}. Якщо ні, увімкніть додавання його ваги (add_weight).
            ru: Принято, что нагрузки содержат вес ранее выполненного усиления, {earlier_weight}. Если нет, включите добавление его веса (add_weight).
    reliability:
      doubts:
        - when: pair_may_carry_load
          overturns: [fail]
          text: &bound
            en: This check leaves out the earlier strengthening, or a part of what it gives, so its failure is not established.
            uk: Ця перевірка не враховує раніше виконаного підсилення або частини його внеску, тому невиконання умови не доведено.
            ru: Эта проверка не учитывает ранее выполненное усиление или часть его вклада, поэтому невыполнение условия не доказано.
    shear:
      doubts: [{when: "earlier_works and earlier_has_concrete and (has_new_concrete or works_shear_mark[earlier] == 0)", overturns: [fail], text: *bound}]
    strip_end:
      doubts: [&beyond_end {when: earlier_works and added_part_is_short and M_at_end <= M_earlier_kept, overturns: [fail], text: *bound}]
    welds:
      doubts: [*beyond_end]
    crack_width:
      doubts: [{when: earlier_works and not (given(w_measured) and given(w_limit) and w_measured > w_limit), overturns: [fail], text: *bound}]
    deflection:
      doubts: [{when: earlier_works and not (given(f_measured) and given(f_limit) and f_measured > f_limit), overturns: [fail], text: *bound}]
  checklist:
    bare_beam:
      doubts: [{when: earlier_works and not refused(on_bare_beam) and M_works <= M_earlier_alone, overturns: [fail], text: *bound}]
    strip_loss:
      doubts: [{when: earlier_works and not refused(on_strip_loss) and M_sustained <= M_earlier_alone, overturns: [fail], text: *bound}]

# The answer `no` to either of the first two leaves the earlier part out, and the member is judged without it.
checklist:
  earlier_anchorage:
    title:
      en: The earlier bars and their welds or anchors are sound, and carry the new load
      uk: Раніше додані стрижні та їхні шви або анкери справні й витримують нове навантаження
      ru: Ранее добавленные стержни и их швы или анкеры исправны и выдерживают новую нагрузку
    <<: &item {source: product, part: checklist, follows: [bending], structural: true}
    applies: earlier_counts
    require: earlier_anchorage_holds
  earlier_unloading:
    title:
      en: The earlier bars were fitted under no more than their stated load level
      uk: Раніше додані стрижні встановлено за навантаження, не вищого за заданий для них рівень
      ru: Ранее добавленные стержни установлены при нагрузке не выше заданного для них уровня
    <<: *item
    applies: earlier_counts
    require: earlier_unloading_holds
  earlier_fixing:
    title:
      en: The new part is fixed to the original beam, or the earlier part's joints are checked for the force of both
      uk: Нову частину прикріплено до початкової балки, або з’єднання попереднього підсилення перевірено на зусилля обох
      ru: Новая часть прикреплена к исходной балке, либо соединения прежнего усиления проверены на усилие обоих
    <<: *item
    applies: has_earlier
    require: earlier_fixing_holds
  earlier_weight:
    title:
      en: The loads include the weight of the earlier added concrete
      uk: Навантаження містять вагу раніше доданого бетону
      ru: Нагрузки включают вес ранее добавленного бетона
    <<: *item
    applies: earlier_has_concrete and not earlier_is_weighed and not waived(on_earlier_weight)
    require: on_earlier_weight == "yes"
