documents:
  gost18105:
    kind: norm
    name:
      en: GOST 18105-2010
      uk: ГОСТ 18105-2010
      ru: ГОСТ 18105-2010
    title:
      en: Concretes. Rules for control and assessment of strength
      uk: Бетони. Правила контролю й оцінювання міцності
      ru: Бетоны. Правила контроля и оценки прочности
