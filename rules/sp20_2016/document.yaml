documents:
  sp20:
    kind: norm
    name:
      en: SP 20.13330.2016
      uk: СП 20.13330.2016
      ru: СП 20.13330.2016
    title:
      en: Loads and actions
      uk: Навантаження і впливи
      ru: Нагрузки и воздействия
