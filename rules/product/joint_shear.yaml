# The joint of old and new concrete. A method provides `has_joint` and `joint_width`, and where they differ `joint_share` and the ties' anchorage.
part: transfer

include: [../en1992-1-1_2004/joints.yaml]

steps:
  has_joint: {unit: condition, hidden: true, formula: "false"}
  joint_width:
    title:
      en: Width of the joint
      uk: Ширина контактного шва
      ru: Ширина контактного шва
    symbol: b_int
    unit: mm
    needs: [strengthening]
  joint_share:
    title:
      en: Share of the chord's force that crosses the joint
      uk: Частка зусилля в поясі, що передається через шов
      ru: Доля усилия в поясе, передаваемая через шов
    symbol: β_j
    formula: 1
    source: product
    note:
      en: The whole compressive force is taken to lie in the new concrete.
      uk: Прийнято, що все стискальне зусилля сприймає новий бетон.
      ru: Принято, что всё сжимающее усилие воспринимает новый бетон.
  joint_ties_are_anchored: {unit: condition, hidden: true, formula: "true"}
  joint_ties_are_loose: {unit: condition, hidden: true, formula: "false"}
  surface_is_stated: {unit: condition, hidden: true, formula: given("strengthening.surface")}
  surface_taken:
    title:
      en: Surface of the old concrete
      uk: Поверхня наявного бетону
      ru: Поверхность существующего бетона
    unit: text
    cases:
      - input: strengthening.surface
      - formula: '"indented"'
        source: product
        note:
          en: The case does not give the surface, so the most favourable is taken. It can show a failure, and never a pass.
          uk: Поверхню не задано, тому прийнято найсприятливішу. Вона може показати лише невиконання умови.
          ru: Поверхность не задана, поэтому принята самая благоприятная. Она может показать только невыполнение условия.
    words:
      very_smooth:
        en: very smooth
        uk: дуже гладка
        ru: очень гладкая
      smooth:
        en: smooth
        uk: гладка
        ru: гладкая
      rough:
        en: rough
        uk: шорстка
        ru: шероховатая
      indented:
        en: indented
        uk: зі шпонками
        ru: со шпонками
  added_stirrups_are_known: {unit: condition, hidden: true, formula: given("strengthening.stirrups")}
  is_added_stirrup: {over: bars, unit: condition, hidden: true, formula: role == "added_stirrups"}
  has_added_stirrups: {unit: condition, hidden: true, formula: added_stirrups_are_known and any(is_added_stirrup)}
  added_stirrup_step:
    title:
      en: Spacing of the added stirrups
      uk: Крок додаткових хомутів
      ru: Шаг дополнительных хомутов
    part: strengthening
    symbol: s_w,add
    unit: mm
    measured: {worse: higher, tolerance: 5 %, source: product}
    input: strengthening.stirrups.spacing
  q_added_stirrups:
    title:
      en: Force in the added stirrups for a unit of length
      uk: Зусилля в додаткових хомутах на одиницю довжини
      ru: Усилие в дополнительных хомутах на единицу длины
    symbol: q_sw,add
    unit: kN/m
    formula: sum(f_yd * area where is_added_stirrup) / added_stirrup_step
    source: mechanics
  joint_ties_may_count: {unit: condition, hidden: true, formula: has_added_stirrups and not joint_ties_are_loose}
  joint_ties_are_unknown: {unit: condition, hidden: true, formula: not added_stirrups_are_known and not joint_ties_are_loose}
  joint_is_described: {unit: condition, hidden: true, formula: surface_is_stated and transfer_shear_is_known}
  joint_has_resistance:
    unit: condition
    hidden: true
    formula: joint_is_described and (not joint_ties_are_unknown or joint_stress <= joint_resistance)
  joint_is_bounded: {unit: condition, hidden: true, formula: transfer_shear_is_bounded and given(joint_stress) and given(joint_resistance)}
  joint_lacks:
    unit: condition
    hidden: true
    cases:
      - {when: surface_is_stated, needs: [loads.shear]}
      - {when: transfer_shear_is_known and added_stirrups_are_known, needs: [strengthening.surface]}
      - {when: transfer_shear_is_known, needs: [strengthening.surface, strengthening.stirrups]}
      - {when: added_stirrups_are_known, needs: [strengthening.surface, loads.shear]}
      - needs: [strengthening.surface, strengthening.stirrups, loads.shear]

checks:
  joint_shear:
    title:
      en: Shear in the joint
      uk: Зсув у контактному шві
      ru: Сдвиг в контактном шве
    force: mandatory
    source: &clause {document: en1992, clause: "6.2.5", status: secondary}
    applies: has_joint
    conditions:
      - title:
          en: The joint carries the shear
          uk: Шов сприймає зсув
          ru: Шов воспринимает сдвиг
        require: joint_stress <= joint_resistance
        when: joint_has_resistance or (joint_is_bounded and not joint_ties_are_unknown and joint_stress > joint_resistance)
        source: *clause
      - title:
          en: Enough ties could make the joint carry the shear
          uk: За достатньої поперечної арматури шов може сприйняти зсув
          ru: При достаточной поперечной арматуре шов может воспринять сдвиг
        require: joint_stress <= joint_crushing
        when: joint_ties_are_unknown and not joint_has_resistance and (joint_is_described or (joint_is_bounded and joint_stress > joint_crushing))
        source: *clause
      - {require: joint_lacks, when: not joint_is_described}
    values:
      v_Ed.joint: {step: joint_stress, when: joint_is_described}
      v_Rd.joint: {step: joint_resistance, when: joint_has_resistance}
    doubts:
      - when: not joint_has_resistance
        needs: [strengthening.stirrups]
        text:
          en: Cohesion alone does not carry the shear in the joint, and the added stirrups are unknown. Give them, or state that there are none.
          uk: Саме лише зчеплення не сприймає зсуву в шві, а додаткові хомути невідомі. Задайте їх або зазначте, що їх немає.
          ru: Одно лишь сцепление не воспринимает сдвига в шве, а дополнительные хомуты неизвестны. Задайте их или укажите, что их нет.
      - when: joint_ties_may_count and not joint_ties_are_anchored and joint_stress > joint_adhesion
        needs: [checklist.stirrups_welded.answer]
        text:
          en: The pass depends on stirrups that do not enclose the beam. They clamp the joint only if they are welded to the old steel.
          uk: Результат залежить від хомутів, які не охоплюють балку. Вони обтискають шов, лише якщо приварені до наявної арматури.
          ru: Результат зависит от хомутов, которые не охватывают балку. Они обжимают шов, только если приварены к существующей арматуре.
      - when: joint_has_resistance and weight_overturns(joint_stress, joint_resistance)
        text:
          en: The load cannot include the member's own weight, {member_weight}, and with that weight the check is not met.
          uk: Навантаження не може містити власної ваги елемента, {member_weight}, а з нею умова не виконується.
          ru: Нагрузка не может включать собственный вес элемента, {member_weight}, а с ним условие не выполняется.
