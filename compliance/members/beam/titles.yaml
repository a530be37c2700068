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
