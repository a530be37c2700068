# The review of a strengthening. An item is computed where it can be, and otherwise waits for the engineer's answer.
# The answer `no` fails any item. `yes` and `not_applicable` count only where nothing was computed.
# The check `strengthening` answers for the structural items. Those that join the new part to the old cannot be waived.
part: checklist

functions:
  refused: {of: [answer], formula: given(answer) and answer == "no"}
  waived: {of: [answer], formula: given(answer) and answer == "not_applicable"}

steps:
  on_survey: {unit: text, hidden: true, input: checklist.survey.answer}
  on_cause: {unit: text, hidden: true, input: checklist.cause_removed.answer}
  on_damage: {unit: text, hidden: true, input: checklist.damage.answer}
  on_works_load: {unit: text, hidden: true, input: checklist.works_load.answer}
  on_unloading: {unit: text, hidden: true, input: checklist.unloading.answer}
  on_bare_beam: {unit: text, hidden: true, input: checklist.bare_beam.answer}
  on_strip_loss: {unit: text, hidden: true, input: checklist.strip_loss.answer}
  on_ductility: {unit: text, hidden: true, input: checklist.ductility.answer}
  on_shear: {unit: text, hidden: true, input: checklist.new_shear.answer}
  on_weight: {unit: text, hidden: true, input: checklist.own_weight.answer}
  on_interface: {unit: text, hidden: true, input: checklist.interface.answer}
  on_anchorage: {unit: text, hidden: true, input: checklist.anchorage.answer}
  on_bonding: {unit: text, hidden: true, input: checklist.bonding.answer}
  interface_holds:
    unit: condition
    hidden: true
    cases:
      - {when: refused(on_interface) or joint_shear.verdict == "fail", formula: "false"}
      - when: joint_shear.verdict == "inconclusive"
        inconclusive: &unsettled
          en: Its calculation is inconclusive.
          uk: Розрахунок не дав певного результату.
          ru: Расчёт не дал определённого результата.
      - {when: joint_shear.verdict == "pass", formula: "true"}
      - {when: waived(on_interface), needs: [checklist.interface.answer]}
      - formula: on_interface == "yes"
  anchorage_holds:
    unit: condition
    hidden: true
    cases:
      - {when: refused(on_anchorage) or anchorage_fails, formula: "false"}
      - {when: strip_end.verdict == "inconclusive" or welds.verdict == "inconclusive", inconclusive: *unsettled}
      - {when: strip_end.verdict == "pass" or welds.verdict == "pass", formula: "true"}
      - {when: waived(on_anchorage), needs: [checklist.anchorage.answer]}
      - formula: on_anchorage == "yes"
  bonding_holds:
    unit: condition
    hidden: true
    cases: [{when: waived(on_bonding), needs: [checklist.bonding.answer]}, {formula: on_bonding == "yes"}]
  welded_holds:
    unit: condition
    hidden: true
    cases: [{when: waived(on_welded), needs: [checklist.stirrups_welded.answer]}, {formula: on_welded == "yes"}]
  on_corrosion: {unit: text, hidden: true, input: checklist.corrosion_protection.answer}
  on_fire: {unit: text, hidden: true, input: checklist.fire_protection.answer}
  on_supports: {unit: text, hidden: true, input: checklist.supports.answer}
  on_sequence: {unit: text, hidden: true, input: checklist.sequence.answer}
  greatest_loss:
    title:
      en: Greater of the losses of steel and of concrete
      uk: Більша з утрат арматури й бетону
      ru: Большая из потерь арматуры и бетона
    symbol: δ
    unit: "%"
    source: mechanics
    cases:
      - {when: is_damaged, formula: "max(steel_loss, concrete_loss)"}
      - formula: 0
        note:
          en: The case records no loss.
          uk: У вихідних даних утрат не зазначено.
          ru: В исходных данных потери не указаны.
  strengthening_is_void:
    unit: condition
    hidden: true
    fixed: true
    formula: >-
      is_strengthened and (refused(on_anchorage) or (has_joint and refused(on_interface))
      or (is_bonded and (too_weak_to_bond or refused(on_bonding)))
      or (jacket_limits_bind and jacket_is_slight) or breaks_method_rule or transfer_fails)
  bare_deformation_counts:
    unit: condition
    hidden: true
    formula: deformation_counts and not has_flange and all(given(bar_count) where in_tension)
  # What the bending check would find for the same beam with no strengthening.
  M_bare:
    title:
      en: Capacity without the strengthening
      uk: Несуча здатність без підсилення
      ru: Несущая способность без усиления
    symbol: M_ult,0
    unit: kN*m
    source: product
    cases:
      - {when: bare_deformation_counts and nonlinear_is_the_method, formula: "min(M_model[bare], M_model[bare_deformation], M_bare_nonlinear)"}
      - {when: bare_deformation_counts, formula: "min(M_model[bare], M_model[bare_deformation])"}
      - {when: nonlinear_is_the_method, formula: "min(M_model[bare], M_bare_nonlinear)"}
      - formula: M_model[bare]
  M_stated_fit:
    title:
      en: Moment that the load level stands for
      uk: Момент, що відповідає рівню навантаження
      ru: Момент, соответствующий уровню нагрузки
    symbol: M_η
    unit: kN*m
    formula: load_level * M_bare
    source: mechanics
  needs_no_unloading:
    unit: condition
    hidden: true
    formula: has_characteristic_loads and not is_ruined and given(M_stated_fit) and M_g_at_fitting <= M_stated_fit
  works_are_computed: {unit: condition, hidden: true, formula: not is_ruined and given(M_works)}
  loss_is_computed: {unit: condition, hidden: true, formula: not is_ruined and given(M_sustained)}
  is_main_steel: {over: bars, unit: condition, hidden: true, formula: (in_tension and not jacket_alone) or (is_added and jacket_alone)}
  yield_multiple:
    title:
      en: Strain of the tension bars at failure, over their yield strain
      uk: Деформація розтягнутої арматури під час руйнування у частках деформації текучості
      ru: Деформация растянутой арматуры при разрушении в долях деформации текучести
    symbol: μ_ε
    formula: greatest(-(final_bar_strain * E_s / f_yd) where is_main_steel)
    source: mechanics
  shear_is_computed: {unit: condition, hidden: true, formula: shear.verdict == "pass" or shear.verdict == "fail"}
  shear_use:
    title:
      en: Utilisation in shear
      uk: Коефіцієнт використання за поперечною силою
      ru: Коэффициент использования по поперечной силе
    symbol: u_V
    formula: shear.utilisation
    source: mechanics
  shear_has_figure: {unit: condition, hidden: true, formula: shear_is_computed and given(shear_use)}

checks:
  strengthening:
    title:
      en: The strengthening works
      uk: Працездатність підсилення
      ru: Работоспособность усиления
    force: mandatory
    source: product
    applies: is_reviewed
    gathers: structural
    warnings:
      - when: jacket_is_slight and not jacket_limits_bind
        text:
          en: "The jacket is slighter than usual practice: a top layer of at least {least_topping}, and main bars of at least {least_jacket_bar}."
          uk: "Обойма слабша, ніж прийнято на практиці: верхній шар не тонший за {least_topping}, робоча арматура діаметром не менше {least_jacket_bar}."
          ru: "Обойма слабее, чем принято на практике: верхний слой не тоньше {least_topping}, рабочая арматура диаметром не менее {least_jacket_bar}."

checklist:
  survey:
    title:
      en: The design rests on a survey, with measured sizes, strengths and loads
      uk: Проєкт спирається на обстеження з фактичними розмірами, міцністю й навантаженнями
      ru: Проект опирается на обследование с фактическими размерами, прочностью и нагрузками
    <<: &practice {source: {document: dstu_repair, status: unverified}, follows: [bending]}
    applies: is_reviewed and not waived(on_survey)
    require: on_survey == "yes"
  cause_removed:
    title:
      en: The cause of the damage is removed
      uk: Причину пошкодження усунуто
      ru: Причина повреждения устранена
    <<: *practice
    applies: is_reviewed and not waived(on_cause)
    require: on_cause == "yes"
  damage:
    title:
      en: Less than half of the old member is lost, or the strengthening carries the whole load
      uk: Втрачено менше половини наявного елемента, або підсилення сприймає все навантаження
      ru: Потеряно менее половины существующего элемента, или усиление воспринимает всю нагрузку
    source: {document: sp349, clause: "7.1.3", status: standard}
    follows: [bending]
    structural: true
    applies: is_strengthened
    conditions:
      - {require: greatest_loss < damage_limit, when: not jacket_alone}
      - {require: gamma_n * M_Ed <= M_ult, when: jacket_alone}
      - {require: on_damage == "yes", when: refused(on_damage)}
  works_load:
    title:
      en: The load during the works is within the usual limit
      uk: Навантаження під час робіт не перевищує звичайної межі
      ru: Нагрузка во время работ не превышает обычного предела
    source: {document: sp349, clause: "7.1.6", status: standard}
    follows: [bending]
    applies: is_strengthened
    conditions:
      - {require: load_level <= works_load_limit}
      - {require: on_works_load == "yes", when: refused(on_works_load)}
  unloading:
    title:
      en: The stated load level covers the permanent load, or props or unloading ensure it
      uk: Заданий рівень навантаження враховує постійне навантаження або забезпечений підпиранням чи розвантаженням
      ru: Заданный уровень нагрузки учитывает постоянную нагрузку либо обеспечен подпоркой или разгрузкой
    <<: *practice
    structural: true
    applies: is_strengthened and (needs_no_unloading or not waived(on_unloading))
    conditions:
      - {require: M_g_at_fitting <= M_stated_fit, when: needs_no_unloading}
      - {require: on_unloading == "yes", when: not needs_no_unloading or refused(on_unloading)}
    shows: [M_stated_fit]
    warnings:
      - when: has_characteristic_loads and not is_ruined and given(M_stated_fit) and M_g_at_fitting > M_stated_fit
        text:
          en: The load level stands for a moment of {M_stated_fit}, less than the permanent load's {M_g_at_fitting}. The capacity holds only if the beam is jacked or unloaded for the works.
          uk: Рівню навантаження відповідає момент {M_stated_fit}, менший за момент від постійного навантаження, {M_g_at_fitting}. Несучу здатність забезпечено лише за умови піддомкрачування або розвантаження балки на час робіт.
          ru: Уровню нагрузки соответствует момент {M_stated_fit}, меньший момента от постоянной нагрузки, {M_g_at_fitting}. Несущая способность обеспечена только при поддомкрачивании или разгрузке балки на время работ.
  bare_beam:
    title:
      en: The bare beam carries the load during the works
      uk: Непідсилена балка витримує навантаження під час робіт
      ru: Неусиленная балка выдерживает нагрузку во время работ
    source: &two_stages {document: sp349, clause: "7.1.2", status: standard}
    follows: [bending]
    structural: true
    applies: is_strengthened and (works_are_computed or not waived(on_bare_beam))
    conditions:
      - {require: M_works <= M_bare, when: works_are_computed and not old_bars_are_welded}
      - {require: M_works <= M_bare_welded, when: works_are_computed and old_bars_are_welded}
      - {require: on_bare_beam == "yes", when: not works_are_computed or refused(on_bare_beam)}
  strip_loss:
    title:
      en: Should fire or damage take the bonded part, the beam carries the long-term load
      uk: У разі втрати приклеєного підсилення через пожежу чи пошкодження балка витримує тривале навантаження
      ru: При потере приклеенного усиления из-за пожара или повреждения балка выдерживает длительную нагрузку
    source: &composites {document: sp164, status: unverified}
    follows: [bending]
    structural: true
    applies: is_bonded and (loss_is_computed or not waived(on_strip_loss))
    conditions:
      - {require: M_sustained <= M_bare, when: loss_is_computed}
      - {require: on_strip_loss == "yes", when: not loss_is_computed or refused(on_strip_loss)}
  ductility:
    title:
      en: The bars yield before the section fails
      uk: Арматура досягає текучості до руйнування перерізу
      ru: Арматура достигает текучести до разрушения сечения
    source: product
    follows: [bending]
    applies: is_strengthened
    conditions:
      - {require: yield_multiple >= 1, when: follows_plane_sections}
      - title:
          en: The section is not over-reinforced
          uk: Переріз не переармований
          ru: Сечение не переармировано
        require: not is_brittle
        over: models
        when: counts and follows_code and (is_brittle or not follows_plane_sections)
      - {require: on_ductility == "yes", when: refused(on_ductility)}
  new_shear:
    title:
      en: The beam carries the shear of the new load
      uk: Балка витримує поперечну силу від нового навантаження
      ru: Балка выдерживает поперечную силу от новой нагрузки
    source: *two_stages
    follows: [bending]
    structural: true
    applies: is_reviewed and (shear_is_computed or not waived(on_shear))
    conditions:
      - {require: shear_use <= 1, when: shear_has_figure}
      - {require: shear.verdict == "pass", when: shear_is_computed and not shear_has_figure}
      - {require: on_shear == "yes", when: not shear_is_computed or refused(on_shear)}
  own_weight:
    title:
      en: The loads include the new concrete's weight
      uk: У навантаженнях ураховано вагу нового бетону
      ru: В нагрузках учтён вес нового бетона
    source: *two_stages
    follows: [bending]
    structural: true
    applies: has_new_concrete and not adds_present_weight and not waived(on_weight)
    require: on_weight == "yes"
    shows: [jacket_weight]
  interface:
    title:
      en: The new concrete's interface is roughened, tied and checked for shear
      uk: Контакт нового бетону з балкою підготовлено, заанкеровано й перевірено на зсув
      ru: Контакт нового бетона с балкой подготовлен, заанкерен и проверен на сдвиг
    <<: *practice
    follows: [bending, shear]
    structural: true
    applies: has_joint
    require: interface_holds
  anchorage:
    title:
      en: Welds or anchorage pass the added part's force into the beam
      uk: Зварні шви або анкерування передають зусилля підсилення на балку
      ru: Сварные швы или анкеровка передают усилие элемента усиления на балку
    <<: *practice
    structural: true
    # A part that adds no tension is held by its joint alone.
    applies: is_strengthened and (adds_tension or refused(on_anchorage))
    require: anchorage_holds
    shows: [{step: N_add, when: adds_tension and not has_strip}]
  bonding:
    title:
      en: The concrete is fit for bonding, by its class and by a pull-off test
      uk: Бетон придатний для наклеювання за класом і випробуванням на відрив
      ru: Бетон пригоден для наклейки по классу и испытанию на отрыв
    source: *composites
    follows: [bending, shear]
    structural: true
    applies: is_bonded or has_wrap
    conditions:
      - title:
          en: The concrete's class allows bonding
          uk: Клас бетону допускає наклеювання
          ru: Класс бетона допускает наклейку
        require: cube_class[old] >= bonding_cube
        when: given(cube_class[old])
      - {require: bonding_holds, when: not too_weak_to_bond}
  jacket_sizes:
    title:
      en: The jacket is no slighter than its least sizes
      uk: Розміри обойми не менші за мінімальні
      ru: Размеры обоймы не меньше минимальных
    source: {document: sp349, clause: "Г.4.15, Г.4.18", status: standard}
    follows: [bending]
    structural: true
    applies: jacket_limits_bind
    conditions:
      - {require: h_t >= least_topping, when: has_top_layer, source: {document: sp349, clause: Г.4.10, status: standard}}
      - {require: diameter >= least_jacket_bar, over: bars, when: is_added}
  stirrups_welded:
    title:
      en: The open jacket's stirrups are welded to the old steel, or it carries the whole load
      uk: Хомути незамкненої обойми приварено до наявної арматури, або вона сприймає все навантаження
      ru: Хомуты рубашки приварены к существующей арматуре, или она воспринимает всю нагрузку
    source: {document: sp349, clause: Г.4.17, status: standard}
    follows: [bending, shear]
    structural: true
    applies: (jacket_limits_bind and not jacket_is_closed) or (jacket_takes_shear and not jacket_is_closed)
    conditions:
      - {require: welded_holds, when: not jacket_is_unwelded}
      - {require: gamma_n * M_Ed <= M_ult, when: jacket_is_unwelded}
  corrosion_protection:
    title:
      en: Protection against corrosion and weather is specified
      uk: Передбачено захист від корозії та атмосферних впливів
      ru: Предусмотрена защита от коррозии и атмосферных воздействий
    <<: *practice
    applies: is_reviewed and not waived(on_corrosion)
    require: on_corrosion == "yes"
  fire_protection:
    title:
      en: Fire protection is specified
      uk: Передбачено вогнезахист
      ru: Предусмотрена огнезащита
    <<: *practice
    applies: is_reviewed and not waived(on_fire)
    require: on_fire == "yes"
  supports:
    title:
      en: Supports, columns and foundations are rechecked
      uk: Опори, колони й фундаменти перевірено повторно
      ru: Опоры, колонны и фундаменты проверены повторно
    <<: *practice
    applies: is_reviewed and not waived(on_supports)
    require: on_supports == "yes"
  sequence:
    title:
      en: The order of the works, records of hidden work and later monitoring are specified
      uk: Визначено послідовність робіт, акти на приховані роботи й подальший нагляд
      ru: Определены последовательность работ, акты на скрытые работы и последующий контроль
    <<: *practice
    applies: is_reviewed and not waived(on_sequence)
    require: on_sequence == "yes"
