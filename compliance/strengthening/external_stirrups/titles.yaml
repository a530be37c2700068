shear_strengthening.method=stirrups:
  en: "External stirrups"
  uk: "Зовнішні хомути"
  ru: "Внешние хомуты"
shear_strengthening.bars:
  en: "Legs"
  uk: "Гілки"
  ru: "Ветви"
