# A repaired crack or defect is history. Stated losses of steel and concrete are read elsewhere, and no repair restores them.
part: condition

steps:
  defect_marked_repaired: {over: defects, unit: condition, hidden: true, input: repaired}
  defect_is_repaired: {over: defects, unit: condition, hidden: true, formula: given("repaired") and defect_marked_repaired}
  # These show that the member had begun to fail, and a mark cannot show that the repair gave its strength back.
  defect_was_grave: {over: defects, unit: condition, hidden: true, formula: defect_category == 4 or defect_found == "branching_cracks"}
  defect_may_have_been_grave:
    over: defects
    unit: condition
    hidden: true
    formula: defect_was_grave or ((defect_found == "spalling" or defect_found == "cracks_along_bars") and not given("at_support"))
  defect_is_history:
    over: defects
    unit: condition
    hidden: true
    formula: defect_is_repaired and (given(stated_category) or not defect_may_have_been_grave)
  repair_is_unconfirmed: {over: defects, unit: condition, hidden: true, formula: defect_is_repaired and defect_was_grave and not defect_is_history}
  crack_has_reopened: {over: cracks, unit: condition, hidden: true, input: was_repaired}
  crack_before_repair: {over: cracks, unit: mm, hidden: true, input: longest_before_repair}

provisions:
  checks:
    defects:
      doubts:
        - when: any(repair_is_unconfirmed)
          needs: [condition]
          text:
            en: A repaired defect showed that the member had begun to fail. Judge whether its repair has restored the section as the case gives it, and state the condition category.
            uk: Відремонтований дефект свідчив про початок руйнування елемента. Оцініть, чи відновив ремонт заданий переріз, і вкажіть категорію технічного стану.
            ru: Отремонтированный дефект свидетельствовал о начале разрушения элемента. Оцените, восстановил ли ремонт заданное сечение, и укажите категорию технического состояния.
      warnings:
        - over: defects
          when: defect_is_history and defect_was_grave
          text:
            en: Defect {defect_number} showed that the member had begun to fail. That its repair has restored the section is the engineer's judgement, and is not computed.
            uk: Дефект {defect_number} свідчив про початок руйнування елемента. Відновлення перерізу ремонтом прийнято за оцінкою інженера, без розрахунку.
            ru: Дефект {defect_number} свидетельствовал о начале разрушения элемента. Восстановление сечения ремонтом принято по оценке инженера, без расчёта.
        - when: any(defect_is_repaired) and is_damaged and max(steel_loss, concrete_loss) > 0
          text:
            en: The stated losses of steel and concrete still count. Marking a defect as repaired does not restore them.
            uk: Задані втрати арматури й бетону враховано. Позначка про ремонт дефекту їх не відновлює.
            ru: Заданные потери арматуры и бетона учтены. Отметка о ремонте дефекта их не восстанавливает.
    crack_length:
      doubts:
        - over: cracks
          when: given(crack_before_repair) and not length_within(crack_before_repair + crack_tip_zone, crack_limit)
          text:
            en: Crack {crack_id} has reopened, and may again run as deep as before its repair, {crack_before_repair}. With the tip zone that is beyond the limit.
            uk: Тріщина {crack_id} розкрилася знову й може сягати тієї самої довжини, що до ремонту, {crack_before_repair}. Разом із зоною біля вершини це перевищує граничну довжину.
            ru: Трещина {crack_id} раскрылась снова и может достигать той же длины, что до ремонта, {crack_before_repair}. Вместе с зоной у вершины это превышает предельную длину.
      warnings:
        - over: cracks
          when: crack_has_reopened
          text:
            en: Crack {crack_id} has reopened since its repair, so its cause is still at work. It is judged by the surveys made since.
            uk: Тріщина {crack_id} розкрилася після ремонту, отже, її причину не усунено. Її оцінено за обстеженнями після ремонту.
            ru: Трещина {crack_id} раскрылась после ремонта, значит, её причина не устранена. Она оценена по обследованиям после ремонта.
