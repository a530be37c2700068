documents:
  snip_guide:
    kind: norm
    name:
      en: Guide to SNiP 2.03.01-84
      uk: Посібник до СНиП 2.03.01-84
      ru: Пособие к СНиП 2.03.01-84
    title:
      en: Design of concrete and reinforced-concrete structures without prestress
      uk: Проектування бетонних і залізобетонних конструкцій без попереднього напруження арматури
      ru: Проектирование бетонных и железобетонных конструкций без предварительного напряжения арматуры
  snip_worked:
    kind: literature
    name:
      en: 1989 guide to SNiP 2.03.01-84, worked examples
      uk: Посібник 1989 р. до СНиП 2.03.01-84, приклади
      ru: Пособие 1989 г. к СНиП 2.03.01-84, примеры
