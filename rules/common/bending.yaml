# Every model that applies is computed. Of those that count, the least capacity decides, and so does the least β.
part: strength
steps:
  applies:
    over: models
    unit: condition
    hidden: true
    cases:
      - {when: model == "force", formula: "true"}
      - when: model == "deformation"
        formula: not has_flange and not has_jacket and all(given(bar_count) where in_tension or is_added)
      - {when: model == "statics", formula: is_strengthened and not has_strip}
      - {when: model == "debonding", formula: has_strip}
      - {when: is_gelatti, formula: has_jacket and not has_flange}
      - formula: "false"
  counts:
    over: models
    unit: condition
    hidden: true
    formula: applies and not is_gelatti and (model != "deformation" or code == "dbn")
  nonlinear_counts: {unit: condition, hidden: true, formula: code == "dbn" or is_strengthened}
  M_model:
    title: Moment of resistance | Граничний згинальний момент | Предельный изгибающий момент
    over: models
    part: bending
    symbol: "M_{item}"
    unit: kN*m
    source: mechanics
    cases:
      - {when: model == "deformation" or model == "bare_deformation", formula: M_strain}
      - {when: is_gelatti, formula: M_gelatti}
      - formula: M_block
  M_closed_form:
    title: Least capacity by the closed-form models | Найменша несуча здатність за аналітичними моделями | Наименьшая несущая способность по аналитическим моделям
    symbol: M_min
    unit: kN*m
    formula: least(M_model where counts)
    source: product
  M_ult:
    title: Bending capacity, the least of the models that count | Несуча здатність, найменша серед урахованих моделей | Несущая способность, наименьшая среди учитываемых моделей
    unit: kN*m
    source: product
    cases: [{when: nonlinear_counts, formula: "min(M_closed_form, M_nonlinear)"}, {formula: M_closed_form}]
  # With no capacity known, a model that is known can still show a failure.
  capacity_unknown: {unit: condition, hidden: true, formula: has_moment and not given(M_ult)}
  bars_laid_bare:
    unit: condition
    hidden: true
    formula: >-
      not has_jacket and ((given("section.lost_bottom") and lost_bottom >= least(cover_to_centre where in_tension))
      or (given("section.lost_sides") and not is_slab and lost_sides / 2 >= least(cover_to_centre where in_tension)))
  is_deep: {unit: condition, hidden: true, formula: "given(span) and if(is_cantilever, 2 * span, span) < 2 * h_built"}
  inner_layer_may_not_yield:
    unit: condition
    hidden: true
    formula: >-
      not nonlinear_counts and not one_tension_set and least(bar_depth where in_tension) < 0.8 * d
      and x[force] > xi_R * least(bar_depth where in_tension)
  # The force model counts every bar at yield. Where that is far from true, the cross-check shows it.
  block_may_flatter:
    unit: condition
    hidden: true
    formula: not nonlinear_counts and given(M_nonlinear) and M_nonlinear < 0.9 * M_closed_form

checks:
  bending:
    title: Bending strength | Міцність нормального перерізу | Прочность нормального сечения
    force: mandatory
    essential: true
    source: mechanics
    conditions:
      - &capacity {require: gamma_n * M_Ed <= M_ult, when: code == "dbn", source: {document: dstu_156, clause: 4.1.1, status: standard}}
      - {<<: *capacity, when: code == "snip", source: {document: snip, clause: "3.15", status: unverified}}
      - {<<: *capacity, when: code == "gost", source: {document: sp63, clause: "8.1.9", status: standard}}
      - {require: gamma_n * M_Ed <= M_model, over: models, when: capacity_unknown and counts}
    values:
      M_ult.{item}: {step: M_model, over: models, when: applies}
      M_ult: M_ult
      M_Ed: M_Ed
      gamma_n: {step: gamma_n, when: has_moment}
      participation: {step: gamma, when: is_strengthened}
      concrete_participation: {step: gamma_c, when: has_jacket}
    doubts:
      - &ruined
        when: is_ruined and not has_jacket
        text: >-
          At least {damage_limit} of the concrete or of the tension steel is lost, so the old member may not be counted. Only a part that carries the whole load alone, such as a jacket, can pass.
          | Втрачено щонайменше {damage_limit} бетону чи розтягнутої арматури, тому наявний елемент не можна враховувати. Перевірку може пройти лише підсилення, що самостійно сприймає все навантаження, наприклад обойма.
          | Потеряно не менее {damage_limit} бетона либо растянутой арматуры, поэтому существующий элемент учитывать нельзя. Проверку может пройти только усиление, самостоятельно воспринимающее всю нагрузку, например обойма.
      - &unbonded
        when: bars_laid_bare
        text: >-
          The lost cover reaches the centre of the tension bars. The models assume bonded bars.
          | Втрата захисного шару сягає центра розтягнутої арматури. Моделі передбачають зчеплення арматури з бетоном.
          | Потеря защитного слоя достигает центра растянутой арматуры. Модели предполагают сцепление арматуры с бетоном.
      - &deep
        when: is_deep
        text: >-
          The member is too deep for its span to act as a beam: plane sections do not hold.
          | Елемент надто високий для свого прольоту, щоб працювати як балка: гіпотеза плоских перерізів не діє.
          | Элемент слишком высок для своего пролёта, чтобы работать как балка: гипотеза плоских сечений не действует.
      - &layers
        when: inner_layer_may_not_yield
        text: >-
          An inner layer of bars lies too near the compressed zone to yield, and the force model counts it in full. Leave it out, or use the rule set dbn.
          | Внутрішній ряд арматури надто близький до стиснутої зони, щоб досягти текучості, а силова модель враховує його повністю. Вилучіть його або застосуйте набір правил dbn.
          | Внутренний ряд арматуры слишком близок к сжатой зоне, чтобы достичь текучести, а силовая модель учитывает его полностью. Исключите его или примените набор правил dbn.
      - &flattered
        when: block_may_flatter and has_moment and gamma_n * M_Ed > M_nonlinear
        text: >-
          The nonlinear analysis gives {M_nonlinear}: less than the design moment, and over 10 % below the force model, whose bars may not reach their strength.
          | Нелінійний розрахунок дає {M_nonlinear}: менше за розрахунковий момент і більш ніж на 10 % нижче за силову модель, арматура в якій може не досягти своєї міцності.
          | Нелинейный расчёт даёт {M_nonlinear}: меньше расчётного момента и более чем на 10 % ниже силовой модели, арматура в которой может не достичь своего сопротивления.
    warnings:
      - when: given("concrete.strength") and given("concrete.class") and f_cd[old] > 1.15 * f_c_table[old]
        text: >-
          The stated strength of the concrete, {f_cd[old]}, is well above the design strength of its class, {f_c_table[old]}. It is taken as the final design value.
          | Задана міцність бетону, {f_cd[old]}, значно вища за розрахункову для його класу, {f_c_table[old]}. Її прийнято як остаточне розрахункове значення.
          | Заданное сопротивление бетона, {f_cd[old]}, значительно выше расчётного для его класса, {f_c_table[old]}. Оно принято как окончательное расчётное значение.
      - when: any(given("steel.strength") and given(steel_class) and f_yd > 1.15 * f_y_of_class)
        text: >-
          A stated strength of steel is well above the design strength of its class. It is taken as the final design value.
          | Задана міцність арматури значно вища за розрахункову для її класу. Її прийнято як остаточне розрахункове значення.
          | Заданное сопротивление арматуры значительно выше расчётного для её класса. Оно принято как окончательное расчётное значение.
      - when: any(is_brittle where counts and model != "deformation")
        text: >-
          The section is over-reinforced: it would fail in a brittle way, without warning.
          | Переріз переармований: руйнування буде крихким, без попередження.
          | Сечение переармировано: разрушение будет хрупким, без предупреждения.
      - when: has_strip and given("strengthening.bond_strain")
        text: >-
          The strip's peeling strain is the case's own, {eps_fd}, and not the computed one.
          | Деформацію відшарування стрічки взято з вихідних даних, {eps_fd}, а не обчислено.
          | Деформация отслоения ленты взята из исходных данных, {eps_fd}, а не вычислена.
      - when: is_ruined and has_jacket
        text: >-
          At least {damage_limit} of the old member is lost, so the jacket is taken to carry the whole load.
          | Втрачено щонайменше {damage_limit} наявного елемента, тому все навантаження передано на обойму.
          | Потеряно не менее {damage_limit} существующего элемента, поэтому вся нагрузка передана на обойму.
      - when: has_flange and not given(span)
        text: >-
          No span is given, so the flange's effective width is limited by its depth alone.
          | Проліт не задано, тому розрахункову ширину полиці обмежено лише її товщиною.
          | Пролёт не задан, поэтому расчётная ширина полки ограничена только её толщиной.
      - when: given("section.flange_width") and is_cantilever
        text: >-
          A cantilever's flange is in tension, and is not counted.
          | Полиця консолі розтягнута, тому її не враховано.
          | Полка консоли растянута, поэтому она не учтена.
      - when: given(grade_cube[old]) and any(given(steel_class) and not given(steel_year) where in_tension)
        text: >-
          Concrete was given by an old grade. Steel made before 1986 is weaker than its class today: give its year if it is that old.
          | Бетон задано маркою за старими нормами. Арматура, виготовлена до 1986 р., слабша за сучасну того самого класу: якщо вона така давня, задайте рік.
          | Бетон задан маркой по старым нормам. Арматура, изготовленная до 1986 г., слабее современной того же класса: если она такая давняя, задайте год.
