strengthening.method=jacket:
  en: "Concrete jacket"
  uk: "Залізобетонна обойма"
  ru: "Железобетонная обойма"
strengthening.sides:
  en: "Jacket thickness at each side"
  uk: "Товщина обойми з кожного боку"
  ru: "Толщина обоймы с каждой стороны"
strengthening.top:
  en: "New concrete on top"
  uk: "Новий бетон зверху"
  ru: "Новый бетон сверху"
strengthening.bottom:
  en: "Jacket thickness at the bottom"
  uk: "Товщина обойми знизу"
  ru: "Толщина обоймы снизу"
