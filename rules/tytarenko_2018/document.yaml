documents:
  thesis:
    kind: literature
    name:
      en: Tytarenko, 2018
      uk: Титаренко, 2018
      ru: Титаренко, 2018
    title:
      en: R. Tytarenko. Reliability of reinforced-concrete beams strengthened under load. Thesis, Lviv Polytechnic
      uk: Титаренко Р. Ю. Надійність залізобетонних балок, підсилених при дії навантаження. Дисертація, НУ «Львівська політехніка»
      ru: Титаренко Р. Ю. Надёжность железобетонных балок, усиленных под нагрузкой. Диссертация, НУ «Львовская политехника»
  khmil:
    kind: literature
    name:
      en: Khmil et al., 2018
      uk: Хміль та ін., 2018
      ru: Хмиль и др., 2018
    title: Khmil, Tytarenko, Blikharskyi, Vegera. doi:10.15587/1729-4061.2018.142750
