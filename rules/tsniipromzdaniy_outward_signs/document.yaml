documents:
  outward_signs:
    kind: norm
    name:
      en: Recommendations on reliability by outward signs
      uk: Рекомендації з оцінювання надійності за зовнішніми ознаками
      ru: Рекомендации по оценке надёжности по внешним признакам
    note:
      en: Advisory.
      uk: Рекомендаційний документ.
      ru: Рекомендательный документ.
