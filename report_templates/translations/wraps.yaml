external_stirrups:
  en: "External stirrups {bars}, spacing {spacing}"
  uk: "Зовнішні хомути {bars}, крок {spacing}"
  ru: "Внешние хомуты {bars}, шаг {spacing}"
jacket_stirrups:
  en: "New stirrups {bars}, spacing {spacing}"
  uk: "Нові хомути {bars}, крок {spacing}"
  ru: "Новые хомуты {bars}, шаг {spacing}"
sheet:
  en: "Wrap {layers} × {thickness}"
  uk: "Обгортка {layers} × {thickness}"
  ru: "Обёртка {layers} × {thickness}"
strips:
  en: "{sheet}, strips of {width}, spacing {spacing}"
  uk: "{sheet}, смуги {width}, крок {spacing}"
  ru: "{sheet}, полосы {width}, шаг {spacing}"
method_stirrups:
  en: "External stirrups"
  uk: "Зовнішні хомути"
  ru: "Внешние хомуты"
method_wrap:
  en: "Composite wrap"
  uk: "Композитна обгортка"
  ru: "Композитная обёртка"
overlap:
  en: "the strips are wider than their spacing, {spacing}. The spacing runs from centre to centre"
  uk: "смуги ширші за їхній крок, {spacing}. Крок задають між осями"
  ru: "полосы шире их шага, {spacing}. Шаг задают между осями"
too_high:
  en: "the wrap is higher than the web that it is bonded to, {height} mm"
  uk: "обгортка вища за ребро, на яке її наклеєно, {height} мм"
  ru: "обёртка выше ребра, на которое она наклеена, {height} мм"
closed_height:
  en: "a closed wrap has the whole depth, so it takes no height"
  uk: "замкнена обгортка охоплює всю висоту, тому висоту не задають"
  ru: "замкнутая обёртка охватывает всю высоту, поэтому высоту не задают"
slab:
  en: "a slab cannot be wrapped. If this is a beam or a rib, say so"
  uk: "плиту не можна обгорнути. Якщо це балка чи ребро, зазначте це"
  ru: "плиту нельзя обернуть. Если это балка или ребро, укажите это"
no_legs:
  en: "external stirrups need legs. Leave out shear_strengthening if there are none"
  uk: "зовнішнім хомутам потрібні гілки. Якщо їх немає, не задавайте shear_strengthening"
  ru: "внешним хомутам нужны ветви. Если их нет, не задавайте shear_strengthening"
