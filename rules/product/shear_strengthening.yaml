# What a jacket's stirrups and every method of `shear_strengthening` share. They only add to the old web's resistance.
# A code provides widest_new_step, and where they differ old_stirrups_join, new_stirrups_count and legs_are_limited.
part: shear

include: [../sp349_2017/shear.yaml]

functions:
  # A code's formulas read the web through these, and print as before where nothing is added.
  widened: {of: [width], formula: "if(jacket_takes_shear, b_web, width)"}
  with_added: {of: [q], formula: "if(new_stirrups_count, q_web, q)"}
  # Old stirrups that count are inner legs to the new ones.
  legs_are_close: {of: [gap], formula: gap <= widest_leg_spacing or (stirrups_count_alone and not legs_are_far_apart)}
  legs_fit: {of: [gap], formula: not legs_are_limited or legs_are_close(gap)}
  gap_between: {of: [width, legs], formula: "width / max(legs - 1, 1)"}

solvers:
  shear_without_new_stirrups:
    title:
      en: The same member without its new stirrups
      uk: Той самий елемент без нових хомутів
      ru: Тот же элемент без новых хомутов
    use: suppose
    suppose: {new_stirrups_count: "false"}
    with: {function: "gamma_n * max(V_section / V_Rd, V_Ed / V_strut)"}
    source: mechanics
    hidden: true

steps:
  shear_method:
    title:
      en: Method of shear strengthening
      uk: Спосіб підсилення на поперечну силу
      ru: Способ усиления на поперечную силу
    unit: text
    input: shear_strengthening.method
  has_shear_strengthening: {unit: condition, hidden: true, formula: given(shear_method)}
  is_reviewed: {unit: condition, hidden: true, formula: is_strengthened or has_shear_strengthening}
  shear_load_level:
    title:
      en: Load at fitting the shear strengthening, over the bare beam's capacity
      uk: Навантаження під час підсилення на поперечну силу, у частках несучої здатності балки
      ru: Нагрузка при усилении на поперечную силу, в долях несущей способности балки
    symbol: η_0,w
    measured: {worse: higher, tolerance: 5 %, source: product}
    input: shear_strengthening.load_level
  on_shear_anchorage: {unit: text, hidden: true, input: checklist.shear_anchorage.answer}
  on_shear_layout: {unit: text, hidden: true, input: checklist.shear_layout.answer}
  shear_part_is_refused: {unit: condition, hidden: true, formula: refused(on_shear_anchorage) or refused(on_shear_layout)}
  shear_anchorage_holds:
    unit: condition
    hidden: true
    cases: [{when: waived(on_shear_anchorage), needs: [checklist.shear_anchorage.answer]}, {formula: on_shear_anchorage == "yes"}]
  # For `design`: the weight in a metre of beam, and whether the part meets the conditions for being counted.
  shear_part_weight: {unit: kN/m, hidden: true, required_of: shear_method, formula: 0, omit: true}
  shear_part_counts: {unit: condition, hidden: true, required_of: shear_method, formula: "false"}
  widest_new_step:
    title:
      en: Greatest spacing of new stirrups
      uk: Найбільший крок нових хомутів
      ru: Наибольший шаг новых хомутов
    symbol: s_max,new
    unit: mm
    formula: d / 2
    source: product
  legs_are_limited: {unit: condition, hidden: true, formula: "false"}
  stirrups_count_alone: {unit: condition, hidden: true, formula: "false"}
  old_stirrups_join: {unit: condition, hidden: true, formula: stirrups_count_alone}
  has_jacket_stirrups: {unit: condition, hidden: true, formula: has_sides and has_added_stirrups}
  jacket_leg_spacing:
    title:
      en: Spacing of the jacket's legs across the section
      uk: Відстань між гілками хомутів обойми впоперек перерізу
      ru: Расстояние между ветвями хомутов обоймы поперёк сечения
    symbol: s_t,j
    unit: mm
    formula: >-
      gap_between(b_built + jacket_sides, if(all(given(bar_count) where is_added_stirrup), sum(bar_count where is_added_stirrup), 2))
    source: mechanics
  jacket_stirrups_fit:
    unit: condition
    hidden: true
    formula: >-
      has_jacket_stirrups and not strengthening_is_void and not joint_ties_are_loose
      and added_stirrup_step <= widest_new_step and legs_fit(jacket_leg_spacing)
  new_stirrups_fit: {unit: condition, hidden: true, formula: jacket_stirrups_fit or external_stirrups_fit}
  new_stirrups_count: {unit: condition, hidden: true, formula: new_stirrups_fit}
  jacket_takes_shear: {unit: condition, hidden: true, formula: jacket_stirrups_fit and new_stirrups_count and given("strengthening.concrete") and given(b_web)}
  web_is_strengthened: {unit: condition, hidden: true, formula: new_stirrups_count or wrap_counts}
  new_legs_are_far_apart:
    unit: condition
    hidden: true
    formula: >-
      new_stirrups_count and not (jacket_stirrups_fit and legs_are_close(jacket_leg_spacing))
      and not (external_stirrups_fit and legs_are_close(external_leg_spacing))
  shear_use_without_new_stirrups: {hidden: true, result: shear_without_new_stirrups.value}
  new_stirrup_step:
    title:
      en: Spacing of the new stirrups
      uk: Крок нових хомутів
      ru: Шаг новых хомутов
    symbol: s_w,new
    unit: mm
    source: mechanics
    cases:
      - {when: jacket_stirrups_fit and external_stirrups_fit, formula: "min(added_stirrup_step, external_step)"}
      - {when: jacket_stirrups_fit, formula: added_stirrup_step}
      - formula: external_step

provisions:
  checks:
    shear:
      doubts:
        - when: jacket_takes_shear and any(is_corroded and corrosion > tested_loss where is_added_stirrup)
          text:
            en: The jacket's stirrups have lost more than {tested_loss} of their area. So corroded, they may break before they yield.
            uk: Хомути обойми втратили понад {tested_loss} площі. За такої корозії вони можуть розірватися раніше, ніж досягнуть текучості.
            ru: Хомуты обоймы потеряли более {tested_loss} площади. При такой коррозии они могут разорваться раньше, чем достигнут текучести.
        - when: has_shear and new_legs_are_far_apart and shear_use_without_new_stirrups > 1
          text:
            en: The pass depends on the new stirrups, whose legs are more than {widest_leg_spacing} apart across the section. Add inner legs.
            uk: Позитивний результат залежить від нових хомутів, відстань між гілками яких по ширині перерізу перевищує {widest_leg_spacing}. Додайте внутрішні гілки.
            ru: Положительный результат зависит от новых хомутов, расстояние между ветвями которых по ширине сечения превышает {widest_leg_spacing}. Добавьте внутренние ветви.
      warnings:
        - when: has_jacket_stirrups and not (jacket_stirrups_fit and new_stirrups_count)
          text:
            en: "The jacket is not counted in shear: it does not work with the beam, or its stirrups are not anchored, too light or too far apart."
            uk: "Обойму не враховано в розрахунку на поперечну силу: вона не працює разом із балкою, або її хомути не заанкерені, заслабкі чи стоять зарідко."
            ru: "Обойма не учтена в расчёте на поперечную силу: она не работает вместе с балкой, либо её хомуты не заанкерены, слишком слабы или редки."
        - when: has_shear_strengthening and not shear_part_counts and not wrap_is_out_of_range
          text:
            en: The shear strengthening is not counted, since it misses a condition of its method. See the checklist.
            uk: Підсилення на поперечну силу не враховано, бо не виконано умову його методу. Див. контрольний перелік.
            ru: Усиление на поперечную силу не учтено, так как не выполнено условие его метода. См. контрольный перечень.

checklist:
  shear_layout:
    title:
      en: The shear strengthening is laid out so that it can be counted
      uk: Підсилення на поперечну силу розміщено так, що його можна врахувати
      ru: Усиление на поперечную силу размещено так, что его можно учесть
    source: product
    follows: [shear]
    structural: true
    applies: has_shear_strengthening
    conditions: [{require: on_shear_layout == "yes", when: refused(on_shear_layout)}]
  shear_anchorage:
    title:
      en: The stirrups or wraps are anchored and tight, and cover the whole length that needs them
      uk: Хомути чи обгортки заанкерені, щільно прилягають і стоять по всій довжині, де вони потрібні
      ru: Хомуты или обёртки заанкерены, плотно прилегают и стоят по всей длине, где они нужны
    source: product
    follows: [shear]
    structural: true
    applies: has_shear_strengthening
    require: shear_anchorage_holds
