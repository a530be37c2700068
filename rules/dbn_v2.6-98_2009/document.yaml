documents:
  dbn_98:
    kind: norm
    name:
      en: DBN V.2.6-98:2009
      uk: ДБН В.2.6-98:2009
      ru: ДБН В.2.6-98:2009
    title:
      en: Concrete and reinforced-concrete structures. Basic provisions (with Amendment 1)
      uk: Бетонні та залізобетонні конструкції. Основні положення (зі Зміною № 1)
      ru: Бетонные и железобетонные конструкции. Основные положения (с Изменением № 1)
