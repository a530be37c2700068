bottom:
  en: "Bottom steel"
  uk: "Арматура нижньої грані"
  ru: "Арматура нижней грани"
bottom.help:
  en: "With the top steel, in place of the tension and compression steel. The sign of the moment then says which is stretched."
  uk: "Разом із верхньою — замість розтягнутої та стиснутої. Яка з них розтягнута, визначає знак моменту."
  ru: "Вместе с верхней — вместо растянутой и сжатой. Какая из них растянута, определяет знак момента."
top:
  en: "Top steel"
  uk: "Арматура верхньої грані"
  ru: "Арматура верхней грани"
sections:
  en: "Checked sections"
  uk: "Розрахункові перерізи"
  ru: "Расчётные сечения"
sections.help:
  en: "Each has a name and only what differs there. The member takes the worst."
  uk: "Кожен має назву й лише те, що в ньому відрізняється. Елемент оцінюють за найгіршим."
  ru: "Каждое имеет название и только то, что в нём отличается. Элемент оценивается по худшему."
sections.id:
  en: "Name"
  uk: "Назва"
  ru: "Название"
combinations:
  en: "Combinations"
  uk: "Сполучення"
  ru: "Сочетания"
combinations.help:
  en: "Each has a name and the forces that act together."
  uk: "Кожне має назву й зусилля, що діють одночасно."
  ru: "Каждое имеет название и усилия, действующие одновременно."
combinations.id:
  en: "Name"
  uk: "Назва"
  ru: "Название"
spans:
  en: "Spans"
  uk: "Прольоти"
  ru: "Пролёты"
spans.help:
  en: "For a continuous beam, from the left, in place of the span. The layers are then given by face."
  uk: "Для нерозрізної балки, зліва направо, замість прольоту. Арматуру тоді задають за гранями."
  ru: "Для неразрезной балки, слева направо, вместо пролёта. Арматуру тогда задают по граням."
overhangs:
  en: "Overhangs"
  uk: "Консолі"
  ru: "Консоли"
overhangs.left:
  en: "Left"
  uk: "Ліва"
  ru: "Левая"
overhangs.right:
  en: "Right"
  uk: "Права"
  ru: "Правая"
fixed_ends:
  en: "Fixed ends"
  uk: "Защемлені кінці"
  ru: "Защемлённые концы"
fixed_ends=left:
  en: "left"
  uk: "лівий"
  ru: "левый"
fixed_ends=right:
  en: "right"
  uk: "правий"
  ru: "правый"
fixed_ends=both:
  en: "both"
  uk: "обидва"
  ru: "оба"
redistribution:
  en: "Redistribution"
  uk: "Перерозподіл моментів"
  ru: "Перераспределение моментов"
redistribution.help:
  en: "The share taken off the support moments, up to 30 %."
  uk: "Частка, на яку зменшують опорні моменти, до 30 %."
  ru: "Доля, на которую уменьшают опорные моменты, до 30 %."
held_down:
  en: "Supports are held down"
  uk: "Опори закріплено від відриву"
  ru: "Опоры закреплены от отрыва"
