documents:
  dbn_loads:
    kind: norm
    name:
      en: DBN V.1.2-2:2006
      uk: ДБН В.1.2-2:2006
      ru: ДБН В.1.2-2:2006
    title:
      en: Loads and actions. Design norms (with Amendments 1 and 2)
      uk: Навантаження і впливи. Норми проектування (зі Змінами № 1 і № 2)
      ru: Нагрузки и воздействия. Нормы проектирования (с Изменениями № 1 и № 2)
