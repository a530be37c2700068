documents:
  repair_catalogue:
    kind: norm
    name:
      en: TsNIIPromzdaniy catalogue of strengthening, 2008
      uk: Каталог ЦНДІПромбудівель із підсилення, 2008
      ru: Каталог ЦНИИПромзданий по усилению, 2008
    note:
      en: Advisory.
      uk: Рекомендаційний документ.
      ru: Рекомендательный документ.
