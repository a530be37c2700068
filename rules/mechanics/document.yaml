documents:
  mechanics:
    kind: mechanics
    name:
      en: Geometry and statics
      uk: Геометрія і статика
      ru: Геометрия и статика
  probability:
    kind: mechanics
    name:
      en: Probability theory
      uk: Теорія ймовірностей
      ru: Теория вероятностей
