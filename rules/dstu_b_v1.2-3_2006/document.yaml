documents:
  dstu_deflections:
    kind: norm
    name:
      en: DSTU B V.1.2-3:2006
      uk: ДСТУ Б В.1.2-3:2006
      ru: ДСТУ Б В.1.2-3:2006
    title:
      en: Deflections and displacements. Design requirements
      uk: Прогини і переміщення. Вимоги проектування
      ru: Прогибы и перемещения. Требования проектирования
