documents:
  santos:
    kind: literature
    name: Santos, Stucchi, Beck, 2014
    title: doi:10.1590/s1983-41952014000500002
    note:
      en: Its figures were seen quoted, not in the paper.
      uk: Значення взято з цитувань, а не з самої статті.
      ru: Значения взяты из цитирований, а не из самой статьи.
