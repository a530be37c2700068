documents:
  sp63:
    kind: norm
    name:
      en: SP 63.13330.2018
      uk: СП 63.13330.2018
      ru: СП 63.13330.2018
    title:
      en: Concrete and reinforced-concrete structures. Basic provisions (revision of 2021)
      uk: Бетонні та залізобетонні конструкції. Основні положення (редакція 2021 р.)
      ru: Бетонные и железобетонные конструкции. Основные положения (редакция 2021 г.)
  sp63_worked:
    kind: literature
    name:
      en: Guide to SP 63.13330, worked examples
      uk: Посібник до СП 63.13330, приклади
      ru: Пособие к СП 63.13330, примеры
