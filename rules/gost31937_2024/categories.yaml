part: condition

tables:
  condition_names:
    title:
      en: Categories of technical condition
      uk: Категорії технічного стану
      ru: Категории технического состояния
    source: {status: standard}
    by: {condition_category: up_to}
    columns: {name: text}
    rows:
      - [1, normal, {clause: "3.15"}]
      - [2, serviceable, {clause: "3.21"}]
      - [3, limited, {clause: "3.18"}]
      - [4, emergency, {clause: "3.1"}]

steps:
  condition_name:
    title:
      en: Technical condition
      uk: Технічний стан
      ru: Техническое состояние
    unit: text
    table: condition_names.name
    words:
      normal:
        en: meeting the norms
        uk: нормативний
        ru: нормативное
      serviceable:
        en: serviceable
        uk: працездатний
        ru: работоспособное
      limited:
        en: of limited serviceability
        uk: обмежено працездатний
        ru: ограниченно-работоспособное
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
    source: {clause: "4.5", status: standard}
    words:
      normal: &free
        en: Use is not restricted.
        uk: Експлуатація без обмежень.
        ru: Эксплуатация без ограничений.
      serviceable: *free
      limited:
        en: Monitor the member, and repair or strengthen it.
        uk: Потрібні моніторинг і ремонт або підсилення.
        ru: Требуются мониторинг и восстановление или усиление.
      emergency:
        en: Use is forbidden. Emergency measures and monitoring are needed.
        uk: Експлуатацію заборонено. Потрібні протиаварійні заходи й моніторинг.
        ru: Эксплуатация не допускается. Требуются противоаварийные мероприятия и мониторинг.

provisions:
  steps:
    # Clause 3.18 restricts a member whose calculation does not confirm it. Absent data confirm and refute nothing.
    strength_is_in_doubt: {formula: bending.verdict == "inconclusive" or shear.verdict == "inconclusive"}

examples:
  - title: "Read from the clause: the name of category 2"
    source: {clause: "3.21", status: standard}
    given: {condition_category: 2}
    expect: {condition_consequence: serviceable}
  - title: "Read from the clause: the name of category 3"
    source: {clause: "3.18", status: standard}
    given: {condition_category: 3}
    expect: {condition_consequence: limited}
