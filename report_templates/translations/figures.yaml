share:
  en: "Share of the variance, %"
  uk: "Частка в дисперсії, %"
  ru: "Доля в дисперсии, %"
utilisation:
  en: "Utilisation"
  uk: "Коефіцієнт використання"
  ru: "Коэффициент использования"
limit:
  en: "limit"
  uk: "межа"
  ru: "предел"
beta:
  en: "Reliability index"
  uk: "Індекс надійності"
  ru: "Индекс надёжности"
target:
  en: "target"
  uk: "цільове значення"
  ru: "целевое значение"
interval:
  en: "interval"
  uk: "інтервал"
  ru: "интервал"
undetermined:
  en: "not determined"
  uk: "не визначено"
  ru: "не определено"
in_mm:
  en: "Dimensions in mm"
  uk: "Розміри в мм"
  ru: "Размеры в мм"
in_mm_stretched:
  en: "Dimensions in mm; not to scale"
  uk: "Розміри в мм; без дотримання масштабу"
  ru: "Размеры в мм; без соблюдения масштаба"
concrete:
  en: "Concrete"
  uk: "Бетон"
  ru: "Бетон"
jacket:
  en: "Jacket"
  uk: "Обойма"
  ru: "Обойма"
strip:
  en: "Composite strip {width} × {thickness}"
  uk: "Композитна стрічка {width} × {thickness}"
  ru: "Композитная лента {width} × {thickness}"
layered:
  en: "{strip}, layers: {count}"
  uk: "{strip}, {count:шар|шари|шарів}"
  ru: "{strip}, {count:слой|слоя|слоёв}"
stirrups:
  en: "Stirrups {bars}, spacing {spacing}"
  uk: "Хомути {bars}, крок {spacing}"
  ru: "Хомуты {bars}, шаг {spacing}"
area:
  en: "{area} mm²"
  uk: "{area} мм²"
  ru: "{area} мм²"
added:
  en: "Added"
  uk: "Додаткові"
  ru: "Дополнительные"
corroded:
  en: "(corrosion {share} %)"
  uk: "(корозія {share} %)"
  ru: "(коррозия {share} %)"
strains:
  en: "Strain"
  uk: "Деформації"
  ru: "Деформации"
stresses:
  en: "Stress"
  uk: "Напруження"
  ru: "Напряжения"
signs:
  en: "Compression is positive. Stresses in concrete and in reinforcement are drawn to different scales."
  uk: "Стиск додатний. Напруження в бетоні й арматурі показано в різних масштабах."
  ru: "Сжатие положительно. Напряжения в бетоне и арматуре показаны в разных масштабах."
new_parts:
  en: "Hatching and open circles show the strengthening."
  uk: "Штриховка та світлі кружки позначають підсилення."
  ru: "Штриховка и светлые кружки обозначают усиление."
measured:
  en: "(measured Ø{diameter})"
  uk: "(фактично Ø{diameter})"
  ru: "(фактически Ø{diameter})"
lost_top:
  en: "Concrete lost at the top: {size}"
  uk: "Втрата бетону зверху: {size}"
  ru: "Потеря бетона сверху: {size}"
lost_sides:
  en: "Concrete lost at both sides together: {size}"
  uk: "Втрата бетону з обох боків разом: {size}"
  ru: "Потеря бетона с обеих сторон суммарно: {size}"
lost_bottom:
  en: "Concrete lost at the bottom: {size}"
  uk: "Втрата бетону знизу: {size}"
  ru: "Потеря бетона снизу: {size}"
