documents:
  order_144:
    kind: norm
    name:
      en: Order No. 144 of 6 August 2022
      uk: Наказ Мінрегіону від 06.08.2022 № 144
      ru: Приказ Минрегиона Украины от 06.08.2022 № 144
    title:
      en: Methodology of surveying and of recording the results
      uk: Методика проведення обстеження та оформлення його результатів
      ru: Методика проведения обследования и оформления его результатов
