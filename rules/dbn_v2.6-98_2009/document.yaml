documents:
  dbn_98:
    kind: norm
    name:
      en: DBN V.2.6-98:2009
      uk: ДБН В.2.6-98:2009
      ru: ДБН В.2.6-98:2009
    title:
      en: Concrete and reinforced-concrete structures. Basic provisions
      uk: Бетонні та залізобетонні конструкції. Основні положення
      ru: Бетонные и железобетонные конструкции. Основные положения
