documents:
  sp349:
    kind: norm
    name:
      en: SP 349.1325800.2017
      uk: СП 349.1325800.2017
      ru: СП 349.1325800.2017
    title:
      en: Concrete and reinforced-concrete structures. Rules for repair and strengthening
      uk: Конструкції бетонні та залізобетонні. Правила ремонту й підсилення
      ru: Конструкции бетонные и железобетонные. Правила ремонта и усиления
