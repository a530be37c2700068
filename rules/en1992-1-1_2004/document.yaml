documents:
  en1992:
    kind: norm
    name: EN 1992-1-1:2004
    title:
      en: Design of concrete structures. General rules
      uk: Проектування залізобетонних конструкцій. Загальні правила
      ru: Проектирование железобетонных конструкций. Общие правила
