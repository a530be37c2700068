shear_strengthening.method=frp_wrap:
  en: "Composite wrap"
  uk: "Композитна обгортка"
  ru: "Композитная обёртка"
shear_strengthening.shape:
  en: "Wrap shape"
  uk: "Форма обгортки"
  ru: "Форма обёртки"
shear_strengthening.shape=full:
  en: "Closed"
  uk: "Замкнена"
  ru: "Замкнутая"
shear_strengthening.shape=U:
  en: "U-shaped"
  uk: "U-подібна"
  ru: "U-образная"
shear_strengthening.shape=sides:
  en: "Sides only"
  uk: "Лише бокові грані"
  ru: "Только боковые грани"
shear_strengthening.width:
  en: "Strip width"
  uk: "Ширина смуги"
  ru: "Ширина полосы"
shear_strengthening.width.help:
  en: "Leave out the width and the spacing for an unbroken sheet."
  uk: "Для суцільного полотна ширину і крок не задають."
  ru: "Для сплошного холста ширину и шаг не задают."
shear_strengthening.thickness:
  en: "Layer thickness"
  uk: "Товщина шару"
  ru: "Толщина слоя"
shear_strengthening.layers:
  en: "Layers"
  uk: "Кількість шарів"
  ru: "Число слоёв"
shear_strengthening.strength:
  en: "Design strength of the wrap"
  uk: "Розрахункова міцність обгортки"
  ru: "Расчётная прочность обёртки"
shear_strengthening.height:
  en: "Wrap height"
  uk: "Висота обгортки"
  ru: "Высота обёртки"
