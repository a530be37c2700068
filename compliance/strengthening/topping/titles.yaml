strengthening.method=topping:
  en: Concrete topping
  uk: Набетонка
  ru: Набетонка
