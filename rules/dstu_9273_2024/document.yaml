documents:
  dstu_9273:
    kind: norm
    name:
      en: DSTU 9273:2024
      uk: ДСТУ 9273:2024
      ru: ДСТУ 9273:2024
    title:
      en: Guide to surveying buildings and structures to assess their technical condition
      uk: Настанова щодо обстеження будівель і споруд для визначення та оцінювання їхнього технічного стану
      ru: Руководство по обследованию зданий и сооружений для определения и оценки их технического состояния
