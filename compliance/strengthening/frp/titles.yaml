strengthening.method=frp:
  en: "Composite strip"
  uk: "Композитна стрічка"
  ru: "Композитная лента"
strengthening.width:
  en: "Strip or plate width"
  uk: "Ширина стрічки чи листа"
  ru: "Ширина ленты или листа"
strengthening.thickness:
  en: "Layer thickness"
  uk: "Товщина шару"
  ru: "Толщина слоя"
strengthening.layers:
  en: "Layers"
  uk: "Кількість шарів"
  ru: "Число слоёв"
strengthening.strength:
  en: "Strip strength"
  uk: "Міцність стрічки"
  ru: "Прочность ленты"
strengthening.bond_strain:
  en: "Debonding strain"
  uk: "Деформація відшарування"
  ru: "Деформация отслоения"
