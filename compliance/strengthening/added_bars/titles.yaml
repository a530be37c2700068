strengthening.method=added_bars:
  en: "Added bars"
  uk: "Додаткова арматура"
  ru: "Дополнительная арматура"
