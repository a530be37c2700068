documents:
  gost31937:
    kind: norm
    name:
      en: GOST 31937-2024
      uk: ГОСТ 31937-2024
      ru: ГОСТ 31937-2024
    title:
      en: Buildings and structures. Rules for surveying and monitoring technical condition
      uk: Будівлі та споруди. Правила обстеження й моніторингу технічного стану
      ru: Здания и сооружения. Правила обследования и мониторинга технического состояния
