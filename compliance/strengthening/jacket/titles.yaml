strengthening.method=jacket:
  en: "Concrete jacket"
  uk: "Залізобетонна обойма"
  ru: "Железобетонная обойма"
strengthening.sides:
  en: "Jacket thickness at each side"
  uk: "Товщина обойми з кожного боку"
  ru: "Толщина обоймы с каждой стороны"
strengthening.top:
  en: "Jacket thickness at the top"
  uk: "Товщина обойми зверху"
  ru: "Толщина обоймы сверху"
strengthening.bottom:
  en: "Jacket thickness at the bottom"
  uk: "Товщина обойми знизу"
  ru: "Толщина обоймы снизу"
