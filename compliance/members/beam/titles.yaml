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
bearing:
  en: "Bearing length"
  uk: "Довжина обпирання"
  ru: "Длина опирания"
bearing.help:
  en: "How far the beam lies on its support. Give the shorter end's."
  uk: "На скільки балка заходить на опору. Задайте менше з двох значень."
  ru: "Насколько балка заходит на опору. Задайте меньшее из двух значений."
anchorage:
  en: "Anchorage length"
  uk: "Довжина анкерування"
  ru: "Длина анкеровки"
anchorage.help:
  en: "How far the tension bars run past the support's inner face. Give the shorter end's."
  uk: "На скільки розтягнуті стрижні заходять за внутрішню грань опори. Задайте менше з двох значень."
  ru: "Насколько растянутые стержни заходят за внутреннюю грань опоры. Задайте меньшее из двух значений."
bearing_width:
  en: "Pad width"
  uk: "Ширина підкладки"
  ru: "Ширина подкладки"
bearing_width.help:
  en: "Only where the beam rests on less than its width."
  uk: "Лише коли балка спирається не на всю ширину."
  ru: "Только если балка опирается не на всю ширину."
bearing_setback:
  en: "Overhang past the bearing"
  uk: "Звис за опору"
  ru: "Свес за опору"
bearing_setback.help:
  en: "From the beam's end to the bearing's outer edge."
  uk: "Від торця балки до зовнішнього краю площадки обпирання."
  ru: "От торца балки до наружного края площадки опирания."
bearing_mesh:
  en: "Meshes over the bearing"
  uk: "Сітки над опорою"
  ru: "Сетки над опорой"
bearing_mesh.along:
  en: "Bars along the beam"
  uk: "Стрижні вздовж балки"
  ru: "Стержни вдоль балки"
bearing_mesh.across:
  en: "Bars across the beam"
  uk: "Стрижні впоперек балки"
  ru: "Стержни поперёк балки"
bearing_mesh.length:
  en: "Length"
  uk: "Довжина"
  ru: "Длина"
bearing_mesh.width:
  en: "Width"
  uk: "Ширина"
  ru: "Ширина"
bearing_mesh.spacing:
  en: "Spacing"
  uk: "Крок"
  ru: "Шаг"
bearing_mesh.strength:
  en: "Design strength"
  uk: "Розрахунковий опір"
  ru: "Расчётное сопротивление"
ends:
  en: "Bar ends"
  uk: "Кінці стрижнів"
  ru: "Концы стержней"
ends=straight:
  en: "Straight"
  uk: "Прямі"
  ru: "Прямые"
ends=hooked:
  en: "Hooks"
  uk: "Гаки"
  ru: "Крюки"
ends=cross_bars:
  en: "Welded cross bars"
  uk: "Приварені поперечні стрижні"
  ru: "Приваренные поперечные стержни"
ends=anchored:
  en: "Anchors or plates"
  uk: "Анкери або пластини"
  ru: "Анкеры или пластины"
cut_off:
  en: "Cut-off"
  uk: "Обрив"
  ru: "Обрыв"
cut_off.help:
  en: "From each support, or a cantilever's fixed end, to where these bars end."
  uk: "Від кожної опори або від защемлення консолі до кінця цих стрижнів."
  ru: "От каждой опоры или от заделки консоли до конца этих стержней."
bent_up:
  en: "Bent up at"
  uk: "Відгин"
  ru: "Отгиб"
bent_up.help:
  en: "From each support to the lower bend of these bars."
  uk: "Від кожної опори до нижнього перегину цих стрижнів."
  ru: "От каждой опоры до нижнего перегиба этих стержней."
angle:
  en: "Angle"
  uk: "Кут"
  ru: "Угол"
angle.help:
  en: "Of the bend, in degrees to the beam's axis. 45 unless given."
  uk: "Кут відгину до осі балки в градусах. Якщо не задано, 45."
  ru: "Угол отгиба к оси балки в градусах. Если не задан, 45."
stirrups.angle:
  en: "Angle"
  uk: "Кут"
  ru: "Угол"
stirrups.angle.help:
  en: "In degrees to the beam's axis, with the top leaning to the support. 90 unless given."
  uk: "У градусах до осі балки, верх нахилено до опори. Якщо не задано, 90."
  ru: "В градусах к оси балки, верх наклонён к опоре. Если не задан, 90."
zones:
  en: "Zone"
  uk: "Ділянка"
  ru: "Участок"
zones.help:
  en: "Where the spacing changes, going from each support to midspan."
  uk: "Де змінюється крок, від кожної опори до середини прольоту."
  ru: "Где меняется шаг, от каждой опоры к середине пролёта."
zones.start:
  en: "Start"
  uk: "Початок"
  ru: "Начало"
zones.spacing:
  en: "Spacing"
  uk: "Крок"
  ru: "Шаг"
