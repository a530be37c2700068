documents:
  iso13822:
    kind: norm
    name: ISO 13822:2010
    title:
      en: Assessment of existing structures
      uk: Оцінювання наявних конструкцій
      ru: Оценка существующих конструкций
