documents:
  gost5781:
    kind: norm
    name:
      en: GOST 5781-82
      uk: ГОСТ 5781-82
      ru: ГОСТ 5781-82
    title:
      en: Hot-rolled steel for reinforcing concrete structures
      uk: Сталь гарячекатана для армування залізобетонних конструкцій
      ru: Сталь горячекатаная для армирования железобетонных конструкций
