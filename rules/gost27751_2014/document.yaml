documents:
  gost27751:
    kind: norm
    name:
      en: GOST 27751-2014
      uk: ГОСТ 27751-2014
      ru: ГОСТ 27751-2014
    title:
      en: Reliability of structures and foundations. Basic provisions
      uk: Надійність будівельних конструкцій і основ. Основні положення
      ru: Надёжность строительных конструкций и оснований. Основные положения
