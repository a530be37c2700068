part: condition

# The requirement is the DSTU's. Its table of defects in concrete was not seen, so the signs are the program's.
citations:
  emergency_condition: {clause: "5", status: secondary}

provisions:
  findings:
    condition:
      values: {counts_for_building: counts_for_building}

tables:
  condition_names:
    title:
      en: Categories of technical condition
      uk: Категорії технічного стану
      ru: Категории технического состояния
    source: &categories {clause: "5", status: secondary}
    by: {condition_category: up_to}
    columns: {name: text}
    rows: [[1, normal], [2, satisfactory], [3, unfit], [4, emergency]]

steps:
  counts_for_building:
    title:
      en: The building takes the condition category of its worst member of category А1, А or Б
      uk: Категорію технічного стану будівлі визначає найгірший елемент категорії відповідальності А1, А або Б
      ru: Категорию технического состояния здания определяет худший элемент категории ответственности А1, А или Б
    unit: condition
    hidden: true
    formula: category != "C"
    source: {clause: "5.3", status: secondary}
  condition_name:
    title:
      en: Technical condition
      uk: Технічний стан
      ru: Техническое состояние
    unit: text
    table: condition_names.name
    words:
      normal:
        en: normal
        uk: нормальний
        ru: нормальное
      satisfactory:
        en: satisfactory
        uk: задовільний
        ru: удовлетворительное
      unfit:
        en: unfit for normal use
        uk: непридатний до нормальної експлуатації
        ru: непригодное к нормальной эксплуатации
      emergency:
        en: emergency
        uk: аварійний
        ru: аварийное
  condition_consequence:
    title:
      en: What it means for use
      uk: Наслідки для експлуатації
      ru: Последствия для эксплуатации
    unit: text
    formula: condition_name
    source: *categories
    words:
      normal:
        en: Use is not restricted.
        uk: Експлуатація без обмежень.
        ru: Эксплуатация без ограничений.
      satisfactory:
        en: Use is not restricted, but defects may shorten the member's life.
        uk: Експлуатація без обмежень, проте дефекти можуть знизити довговічність.
        ru: Эксплуатация без ограничений, но дефекты могут снизить долговечность.
      unfit:
        en: Use is restricted until repair or strengthening.
        uk: Обмежений режим експлуатації до ремонту чи підсилення.
        ru: Ограниченный режим эксплуатации до ремонта или усиления.
      emergency:
        en: Stop using the member, and keep people out.
        uk: Припинити експлуатацію й унеможливити доступ людей.
        ru: Прекратить эксплуатацию и исключить доступ людей.

examples:
  - title: "Read from the clause: the name of category 2"
    source: {clause: "5", status: secondary}
    given: {condition_category: 2}
    expect: {condition_consequence: satisfactory}
  - title: "Read from the clause: the name of category 3"
    source: {clause: "5", status: secondary}
    given: {condition_category: 3}
    expect: {condition_consequence: unfit}
