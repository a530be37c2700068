documents:
  en1990:
    kind: norm
    name: EN 1990:2002
    title:
      en: Basis of structural design
      uk: Основи проектування конструкцій
      ru: Основы проектирования конструкций
