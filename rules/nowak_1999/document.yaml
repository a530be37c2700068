documents:
  nowak:
    kind: literature
    name:
      en: Nowak, 1999
      uk: Новак, 1999
      ru: Новак, 1999
    note:
      en: Its figures were seen quoted, not in the report.
      uk: Значення взято з цитувань, а не з самого звіту.
      ru: Значения взяты из цитирований, а не из самого отчёта.
