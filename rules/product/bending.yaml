# Every model that applies is computed. Of those that count, the least capacity decides, and so does the least β.
part: strength

solvers:
  without_innermost:
    title:
      en: The same section without its innermost layer
      uk: Той самий переріз без внутрішнього ряду
      ru: То же сечение без внутреннего ряда
    use: suppose
    suppose: {in_tension: in_tension and cover_to_centre < a_innermost}
    with: {function: least(M_model where counts)}
    source: mechanics
    hidden: true
  without_deepest_compressed:
    title:
      en: The same section without its deepest layer of compression bars
      uk: Той самий переріз без найглибшого ряду стиснутої арматури
      ru: То же сечение без самого глубокого ряда сжатой арматуры
    use: suppose
    suppose: {is_braced: is_braced and cover_to_centre < a_deepest_compressed}
    with: {function: least(M_model where counts)}
    source: mechanics
    hidden: true
  bending_in_rows:
    title:
      en: The same section with its outer bars in rows
      uk: Той самий переріз із крайніми стрижнями в кілька рядів
      ru: То же сечение с крайними стержнями в несколько рядов
    use: suppose
    suppose: {cover_to_centre: a_supposed}
    with: {function: M_ult}
    source: mechanics
    hidden: true
  bending_with_old_steel:
    title:
      en: The same section with steel made before 1986
      uk: Той самий переріз з арматурою, виготовленою до 1986 р.
      ru: То же сечение с арматурой, изготовленной до 1986 г.
    use: suppose
    suppose: {steel_year: supposed_year}
    with: {function: M_ult}
    source: mechanics
    hidden: true
  bending_uncorroded:
    title:
      en: The same section with no corrosion
      uk: Той самий переріз без корозії
      ru: То же сечение без коррозии
    use: suppose
    suppose: {corrosion: 0, strengthening_is_void: "false"}
    with: {function: M_by_models}
    source: mechanics
    hidden: true
  bending_on_short_span:
    title:
      en: The same section on the shortest span of a beam
      uk: Той самий переріз за найменшого прольоту балки
      ru: То же сечение при наименьшем пролёте балки
    use: suppose
    suppose: {span: 2 * h_built}
    with: {function: M_ult}
    source: mechanics
    hidden: true

steps:
  applies:
    over: models
    unit: condition
    hidden: true
    cases:
      - {when: model == "force", formula: thesis_covers_method}
      - when: model == "deformation"
        formula: thesis_covers_method and not has_flange and not has_jacket and all(given(bar_count) where in_tension or is_added)
      - {when: follows_code, formula: model == code_model}
      - {when: is_gelatti, formula: has_jacket and not has_flange}
      - {when: model == "bare", formula: strengthening_is_void}
      - formula: "false"
  counts:
    over: models
    unit: condition
    hidden: true
    cases:
      - {when: strengthening_is_void, formula: model == "bare"}
      - formula: applies and not is_gelatti and (model != "deformation" or deformation_counts)
  deformation_was_asked: {unit: condition, hidden: true, input: deformation_model}
  deformation_counts: {unit: condition, hidden: true, formula: given(deformation_was_asked) and deformation_was_asked}
  nonlinear_counts: {unit: condition, hidden: true, formula: not strengthening_is_void and follows_plane_sections and (nonlinear_is_the_method or is_strengthened)}
  M_model:
    title:
      en: Moment of resistance
      uk: Граничний згинальний момент
      ru: Предельный изгибающий момент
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
    title:
      en: Least capacity by the closed-form models
      uk: Найменша несуча здатність за аналітичними моделями
      ru: Наименьшая несущая способность по аналитическим моделям
    symbol: M_min
    unit: kN*m
    source: product
    cases:
      - {when: deepest_layer_lowers_capacity, formula: M_without_deepest}
      - {when: innermost_may_lower_capacity and M_without_innermost > 1.0001 * least(M_model where counts), formula: M_without_innermost}
      - formula: least(M_model where counts)
  # A stronger or a higher layer lowers ξ_R or the lever arm of an over-reinforced section, and may always be left out.
  innermost_may_lower_capacity: {unit: condition, hidden: true, formula: "not is_strengthened and may_leave_inner[force]"}
  a_innermost: {unit: mm, hidden: true, formula: greatest(cover_to_centre where in_tension)}
  M_without_innermost:
    title:
      en: Capacity without the innermost layer
      uk: Несуча здатність без внутрішнього ряду
      ru: Несущая способность без внутреннего ряда
    symbol: M_out
    unit: kN*m
    result: without_innermost.value
    source: mechanics
  # The block takes the compression bars at their common centroid, so a layer below the compressed zone can cost lever arm.
  a_deepest_compressed: {unit: mm, hidden: true, formula: greatest(cover_to_centre where is_braced)}
  deepest_layer_lowers_capacity:
    unit: condition
    hidden: true
    formula: >-
      count(in_compression) > 1 and has_compression_bars and any(is_braced and cover_to_centre < a_deepest_compressed)
      and M_without_deepest > 1.0001 * least(M_model where counts)
      and not (innermost_may_lower_capacity and M_without_innermost > M_without_deepest)
  M_without_deepest:
    title:
      en: Capacity without the deepest layer of compression bars
      uk: Несуча здатність без найглибшого ряду стиснутої арматури
      ru: Несущая способность без самого глубокого ряда сжатой арматуры
    symbol: M_out,c
    unit: kN*m
    result: without_deepest_compressed.value
    source: mechanics
  M_by_models: {unit: kN*m, hidden: true, formula: "if(nonlinear_counts, min(M_closed_form, M_nonlinear), M_closed_form)"}
  M_uncorroded:
    title:
      en: Capacity with no corrosion
      uk: Несуча здатність без корозії
      ru: Несущая способность без коррозии
    symbol: M_ult,δ=0
    unit: kN*m
    result: bending_uncorroded.value
    source: mechanics
  # In a heavily reinforced section, less of the old bars moves the tensile force down to the added part, and lowers the moment at fitting.
  corrosion_flatters:
    unit: condition
    hidden: true
    formula: >-
      is_strengthened and any(is_corroded where in_tension) and given(M_uncorroded) and M_uncorroded < M_by_models
  M_ult:
    title:
      en: Bending capacity, the least of the models that count
      uk: Несуча здатність, найменша серед урахованих моделей
      ru: Несущая способность, наименьшая среди учитываемых моделей
    unit: kN*m
    source: product
    cases:
      - {when: strengthening_is_void and old_bars_are_welded, formula: M_bare_welded}
      - when: strengthening_is_void
        formula: M_bare
        note:
          en: The strengthening does not work, and carries nothing.
          uk: Підсилення не працює, тому його не враховано.
          ru: Усиление не работает, поэтому оно не учтено.
      - when: corrosion_flatters
        formula: M_uncorroded
        note:
          en: The concrete governs, and the models would give more with corroded bars than with whole ones. That gain is not counted.
          uk: Визначальним є бетон, і з кородованою арматурою моделі дали б більше, ніж із неушкодженою. Цей приріст не враховано.
          ru: Определяющим является бетон, и с корродированной арматурой модели дали бы больше, чем с неповреждённой. Этот прирост не учтён.
      - {when: nonlinear_counts, formula: "min(M_closed_form, M_nonlinear)"}
      - formula: M_closed_form
  # With no capacity known, a model that is known can still show a failure.
  capacity_unknown: {unit: condition, hidden: true, formula: has_moment and not given(M_ult)}
  bars_laid_bare:
    unit: condition
    hidden: true
    formula: >-
      not has_jacket and ((given("section.lost_bottom") and lost_bottom >= unbonding_depth)
      or (given("section.lost_sides") and not is_slab and lost_sides / 2 >= unbonding_depth))
  # A third of a bar's perimeter is bare at a quarter of its diameter from its centre.
  unbonding_depth: {unit: mm, hidden: true, formula: "least(cover_to_centre - if(given(diameter), diameter / 4, 0) where in_tension)"}
  is_deep: {unit: condition, hidden: true, formula: "given(span) and if(is_cantilever, 2 * span, span) < 2 * h_built and not is_plain_stub"}
  # The line load on a short overhang goes almost straight to the support. A point load makes it a corbel.
  is_plain_stub: {unit: condition, hidden: true, formula: is_continuous and is_cantilever and not any(point_is_on_span)}
  inner_layer_may_not_yield:
    unit: condition
    hidden: true
    formula: >-
      not nonlinear_counts and not one_tension_set and least(bar_depth where in_tension) < 0.8 * d
      and x[force] > xi_R * least(bar_depth where in_tension)
  # The force model counts every bar at yield. Where that is far from true, the cross-check shows it.
  block_overestimates:
    unit: condition
    hidden: true
    formula: not nonlinear_counts and given(M_nonlinear) and M_nonlinear < 0.9 * M_closed_form
  mean_is_below_design:
    unit: condition
    hidden: true
    formula: >-
      any(given("strength.observed") and f_cd.observed < f_cd.stated)
      or any(given("steel.strength.observed") and f_yd.observed < f_yd.stated)
      or (given("strengthening.strength.observed") and f_f.observed < f_f.stated)
  # A grade of concrete dates a member before 1986, when steel of the same class was weaker.
  steel_may_be_old:
    over: bars
    unit: condition
    hidden: true
    formula: given(grade_cube[old]) and not (is_added or is_added_stirrup) and given(steel_class) and not given(steel_year) and not given("steel.strength")
  supposed_year: {over: bars, hidden: true, cases: [{when: steel_may_be_old, formula: 1985}]}
  M_with_old_steel: {unit: kN*m, hidden: true, result: bending_with_old_steel.value}
  M_on_short_span: {unit: kN*m, hidden: true, result: bending_on_short_span.value}
  # With a cover of 20 mm, and clear gaps of a diameter or 25 mm.
  row_pitch: {unit: mm, hidden: true, formula: "least(diameter + max(diameter, 25 mm) where is_outer_bar)"}
  row_count: {hidden: true, formula: "outer_bar_count * row_pitch / max(b_built - 40 mm + row_pitch - least(diameter where is_outer_bar), row_pitch)"}
  a_in_rows: {unit: mm, hidden: true, formula: 20 mm + least(diameter where is_outer_bar) / 2 + (row_count - 1) * row_pitch / 2}
  bars_are_crowded: {unit: condition, hidden: true, formula: has_tension_diameters and row_count > 1.2 and a_outer < a_in_rows}
  a_supposed: {over: bars, unit: mm, hidden: true, cases: [{when: is_outer_bar, formula: "max(a_in_rows, cover_to_centre)"}]}
  M_in_rows: {unit: kN*m, hidden: true, result: bending_in_rows.value}
  # Whether the code makes the nonlinear analysis its method for a member that is not strengthened.
  nonlinear_is_the_method: {unit: condition, hidden: true, formula: "false"}

checks:
  bending:
    title:
      en: Bending strength
      uk: Міцність нормального перерізу
      ru: Прочность нормального сечения
    force: mandatory
    essential: true
    source: mechanics
    conditions:
      - {require: gamma_n * M_Ed <= M_ult, source: {cite: bending_strength}}
      - {require: gamma_n * M_Ed <= M_model, over: models, when: capacity_unknown and counts}
      - {require: gamma_n * M_stated_service <= M_ult, when: service_exceeds_design}
    values:
      M_ult.{item}: {step: M_model, over: models, when: applies}
      M_ult: M_ult
      M_ult.untied: {step: M_untied, when: ties_are_in_doubt}
      M_ult.corroded: {step: M_corroded, when: corrosion_weakens}
      M_Ed: M_Ed
      gamma_n: {step: gamma_n, when: has_moment}
      participation: {step: gamma, when: adds_tension}
      concrete_participation: {step: gamma_c, when: has_new_concrete}
    shows: [{step: M_with_weight, when: weight_is_omitted}]
    doubts:
      - when: is_ruined and not has_jacket
        text:
          en: At least {damage_limit} of the concrete or of the tension steel is lost, so the old member may not be counted. Only a part that carries the whole load alone, such as a jacket, can pass.
          uk: Втрачено щонайменше {damage_limit} бетону чи розтягнутої арматури, тому наявний елемент не можна враховувати. Перевірку може пройти лише підсилення, що самостійно сприймає все навантаження, наприклад обойма.
          ru: Потеряно не менее {damage_limit} бетона либо растянутой арматуры, поэтому существующий элемент учитывать нельзя. Проверку может пройти только усиление, самостоятельно воспринимающее всю нагрузку, например обойма.
      - when: bars_laid_bare
        text:
          en: The lost cover has laid the tension bars bare. The models assume bonded bars.
          uk: Втрата захисного шару оголила розтягнуту арматуру. Моделі передбачають зчеплення арматури з бетоном.
          ru: Потеря защитного слоя оголила растянутую арматуру. Модели предполагают сцепление арматуры с бетоном.
      - when: is_deep
        text:
          en: "The member is too deep for its span to act as a beam: plane sections do not hold."
          uk: "Елемент надто високий для свого прольоту, щоб працювати як балка: гіпотеза плоских перерізів не діє."
          ru: "Элемент слишком высок для своего пролёта, чтобы работать как балка: гипотеза плоских сечений не действует."
      - when: inner_layer_may_not_yield
        text:
          en: An inner layer of bars lies too near the compressed zone to yield, and the force model counts it in full. Leave it out, or use rules that count the nonlinear analysis.
          uk: Внутрішній ряд арматури надто близький до стиснутої зони, щоб досягти текучості, а силова модель враховує його повністю. Вилучіть його або застосуйте норми, за якими враховують нелінійний розрахунок.
          ru: Внутренний ряд арматуры слишком близок к сжатой зоне, чтобы достичь текучести, а силовая модель учитывает его полностью. Исключите его или примените нормы, по которым учитывается нелинейный расчёт.
      - when: block_overestimates and has_moment and gamma_n * M_Ed > M_nonlinear
        text:
          en: "The nonlinear analysis gives {M_nonlinear}: less than the design moment, and over 10 % below the force model, whose bars may not reach their strength."
          uk: "Нелінійний розрахунок дає {M_nonlinear}: менше за розрахунковий момент і більш ніж на 10 % нижче за силову модель, арматура в якій може не досягти своєї міцності."
          ru: "Нелинейный расчёт даёт {M_nonlinear}: меньше расчётного момента и более чем на 10 % ниже силовой модели, арматура в которой может не достичь своего сопротивления."
      - when: pass_needs_ties and not stirrups_are_known
        needs: [stirrups]
        text: &untied
          en: The pass depends on the compression bars, and the case does not show that ties keep them from buckling. Without them the capacity is {M_untied}.
          uk: Позитивний результат залежить від стиснутої арматури, а з вихідних даних не видно, що хомути втримують її від випинання. Без неї несуча здатність становить {M_untied}.
          ru: Положительный результат зависит от сжатой арматуры, а из исходных данных не видно, что хомуты удерживают её от выпучивания. Без неё несущая способность составляет {M_untied}.
      - {when: pass_needs_ties and stirrups_are_known and not stirrups_are_wasted, needs: [compression.bars], text: *untied}
      - {when: pass_needs_ties and stirrups_are_wasted, text: *untied}
      - when: corrosion_weakens and gamma_n * M_Ed > M_corroded
        text:
          en: At a loss of {greatest_corrosion}, the bars' ductility and bond are not intact. Only {M_corroded} of the capacity can be relied on without tests of the bars and of their anchorage.
          uk: За втрати {greatest_corrosion} пластичність і зчеплення арматури порушено. Без випробувань стрижнів та їх анкерування можна покладатися лише на {M_corroded} несучої здатності.
          ru: При потере {greatest_corrosion} пластичность и сцепление арматуры нарушены. Без испытаний стержней и их анкеровки можно полагаться лишь на {M_corroded} несущей способности.
      - when: weight_is_omitted and not weight_is_unlisted and M_with_weight > M_ult
        text:
          en: The load is less than the member's own weight, {member_weight}, so it cannot include it. With that weight the design moment is {M_with_weight}, above the capacity.
          uk: Навантаження менше за власну вагу елемента, {member_weight}, отже, не враховує її. З цією вагою розрахунковий момент становить {M_with_weight} і перевищує несучу здатність.
          ru: Нагрузка меньше собственного веса элемента, {member_weight}, значит, не учитывает его. С этим весом расчётный момент составляет {M_with_weight} и превышает несущую способность.
      - when: service_exceeds_design and gamma_n * gamma_weight * M_stated_service > M_ult
        text:
          en: The stated service moment, {M_stated_service}, is above the design one. With any load factor it exceeds the capacity. Correct one of them.
          uk: Заданий експлуатаційний момент, {M_stated_service}, більший за розрахунковий. З будь-яким коефіцієнтом надійності за навантаженням він перевищує несучу здатність. Виправте один із них.
          ru: Заданный нормативный момент, {M_stated_service}, больше расчётного. С любым коэффициентом надёжности по нагрузке он превышает несущую способность. Исправьте один из них.
      - when: bars_are_crowded and gamma_n * M_Ed > M_in_rows
        text:
          en: The outer bars do not fit in one row. Laid in rows, their centroid is about {a_in_rows} from the face, and the capacity only {M_in_rows}. Give each row as a layer.
          uk: Крайні стрижні не вміщуються в один ряд. У кількох рядах їхній центр ваги лежить приблизно за {a_in_rows} від грані, а несуча здатність становить лише {M_in_rows}. Задайте кожен ряд окремим шаром.
          ru: Крайние стержни не помещаются в один ряд. В нескольких рядах их центр тяжести лежит примерно в {a_in_rows} от грани, а несущая способность составляет лишь {M_in_rows}. Задайте каждый ряд отдельным слоем.
      - when: has_characteristic_loads and not given(span) and not given("loads.permanent")
        needs: [loads.permanent]
        text:
          en: No permanent load is given, yet the member carries at least its own weight.
          uk: Постійне навантаження не задано, хоча елемент несе принаймні власну вагу.
          ru: Постоянная нагрузка не задана, хотя элемент несёт по меньшей мере собственный вес.
      - when: mean_is_below_design
        text:
          en: A measured mean strength is below the stated design strength, so the material is not what the case says. Give its tests, or the class that they show.
          uk: Виміряна середня міцність нижча за задану розрахункову, отже, матеріал не відповідає вихідним даним. Задайте результати випробувань або клас за ними.
          ru: Измеренная средняя прочность ниже заданного расчётного сопротивления, значит, материал не соответствует исходным данным. Задайте результаты испытаний или класс по ним.
      - when: has_flange and not given(span) and gamma_n * M_Ed > M_on_short_span
        needs: [span]
        text:
          en: The pass depends on the flange's effective width, which the span limits.
          uk: Позитивний результат залежить від розрахункової ширини полиці, яку обмежує проліт.
          ru: Положительный результат зависит от расчётной ширины полки, которую ограничивает пролёт.
      - when: any(steel_may_be_old) and gamma_n * M_Ed > M_with_old_steel
        needs: [tension.steel.year]
        text:
          en: Concrete was given by an old grade. If the steel was made before 1986, the capacity is only {M_with_old_steel}.
          uk: Бетон задано маркою за старими нормами. Якщо арматуру виготовлено до 1986 р., несуча здатність становить лише {M_with_old_steel}.
          ru: Бетон задан маркой по старым нормам. Если арматура изготовлена до 1986 г., несущая способность составляет лишь {M_with_old_steel}.
      - when: any(defect_kind == "broken_bars" or defect_kind == "crushed_concrete" or defect_kind == "buckled_bars")
        text:
          en: The survey found broken or buckled bars, or crushed concrete. The models are for a section that has not begun to fail.
          uk: Обстеженням виявлено розірвані чи випнуті стрижні або роздроблений бетон. Моделі стосуються перерізу, руйнування якого не почалося.
          ru: Обследованием выявлены разорванные или выпученные стержни либо раздробленный бетон. Модели относятся к сечению, разрушение которого не началось.
    warnings:
      - when: any(in_compression and not is_braced)
        text:
          en: Compression bars with no ties close enough to keep them from buckling are not counted.
          uk: Стиснуту арматуру, яку хомути з достатньо малим кроком не втримують від випинання, не враховано.
          ru: Сжатая арматура, которую хомуты с достаточно малым шагом не удерживают от выпучивания, не учтена.
      - when: weight_is_omitted and not weight_is_unlisted
        text:
          en: The load is less than the member's own weight, {member_weight}. A check passes only if it would with that weight added.
          uk: Навантаження менше за власну вагу елемента, {member_weight}. Перевірку зараховано, лише якщо вона виконується й із доданою власною вагою.
          ru: Нагрузка меньше собственного веса элемента, {member_weight}. Проверка засчитана, только если она выполняется и с добавленным собственным весом.
      - over: concretes
        when: given("tests") and nominal_cube == lowest_test
        text:
          en: The lowest test result, {lowest_test}, sets the concrete's class. If it is a faulty test or belongs to another member, set it aside, and say so in the report.
          uk: Клас бетону визначає найменший результат випробувань, {lowest_test}. Якщо він помилковий або стосується іншого елемента, вилучіть його й зазначте це у звіті.
          ru: Класс бетона определяет наименьший результат испытаний, {lowest_test}. Если он ошибочен или относится к другому элементу, исключите его и укажите это в отчёте.
      - when: any(is_brittle where counts and model != "deformation")
        text:
          en: "The section is over-reinforced: it would fail in a brittle way, without warning."
          uk: "Переріз переармований: руйнування буде крихким, без попередження."
          ru: "Сечение переармировано: разрушение будет хрупким, без предупреждения."
      - when: has_strip and given("strengthening.bond_strain")
        text:
          en: The strip's peeling strain is the case's own, {eps_fd}, and not the computed one.
          uk: Деформацію відшарування стрічки взято з вихідних даних, {eps_fd}, а не обчислено.
          ru: Деформация отслоения ленты взята из исходных данных, {eps_fd}, а не вычислена.
      - when: is_ruined and has_jacket
        text:
          en: At least {damage_limit} of the old member is lost, so the jacket is taken to carry the whole load.
          uk: Втрачено щонайменше {damage_limit} наявного елемента, тому все навантаження передано на обойму.
          ru: Потеряно не менее {damage_limit} существующего элемента, поэтому вся нагрузка передана на обойму.
      - when: jacket_is_unwelded
        text:
          en: The open jacket is not welded to the old steel, so it is taken to carry the whole load.
          uk: Незамкнену обойму не приварено до наявної арматури, тому прийнято, що вона сприймає все навантаження.
          ru: Рубашка не приварена к существующей арматуре, поэтому принято, что она воспринимает всю нагрузку.
      - when: has_flange and not given(span)
        text:
          en: No span is given, so the flange's effective width is limited by its depth alone.
          uk: Проліт не задано, тому розрахункову ширину полиці обмежено лише її товщиною.
          ru: Пролёт не задан, поэтому расчётная ширина полки ограничена только её толщиной.
      - when: given("section.flange_width") and is_cantilever
        text:
          en: A cantilever's flange is in tension, and is not counted.
          uk: Полиця консолі розтягнута, тому її не враховано.
          ru: Полка консоли растянута, поэтому она не учтена.
      - when: given("section.flange_width") and is_hogging and not is_cantilever
        text:
          en: The flange is in tension, and is not counted.
          uk: Полиця розтягнута, тому її не враховано.
          ru: Полка растянута, поэтому не учтена.
      - when: given(grade_cube[old]) and any(given(steel_class) and not given(steel_year) where in_tension)
        text:
          en: "Concrete was given by an old grade. Steel made before 1986 is weaker than its class today: give its year if it is that old."
          uk: "Бетон задано маркою за старими нормами. Арматура, виготовлена до 1986 р., слабша за сучасну того самого класу: якщо вона така давня, задайте рік."
          ru: "Бетон задан маркой по старым нормам. Арматура, изготовленная до 1986 г., слабее современной того же класса: если она такая давняя, задайте год."
