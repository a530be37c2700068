documents:
  sp454:
    kind: norm
    name:
      en: SP 454.1325800.2019
      uk: СП 454.1325800.2019
      ru: СП 454.1325800.2019
    title:
      en: Rules for assessing emergency and limited condition
      uk: Правила оцінювання аварійного й обмежено працездатного стану
      ru: Правила оценки аварийного и ограниченно-работоспособного технического состояния
    note:
      en: Written for apartment buildings, and used here as a guide.
      uk: Розроблено для багатоквартирних будинків; тут використано як орієнтир.
      ru: Разработан для многоквартирных зданий; здесь использован как ориентир.
