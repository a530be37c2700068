span:
  en: "span {number}"
  uk: "проліт {number}"
  ru: "пролёт {number}"
support:
  en: "support {number}"
  uk: "опора {number}"
  ru: "опора {number}"
number:
  en: "{number}"
  uk: "{number}"
  ru: "{number}"
left_of:
  en: "{place}, left"
  uk: "{place}, зліва"
  ru: "{place}, слева"
right_of:
  en: "{place}, right"
  uk: "{place}, справа"
  ru: "{place}, справа"
top_of_span:
  en: "span {number}, top"
  uk: "проліт {number}, верх"
  ru: "пролёт {number}, верх"
near:
  en: "span {span}, near support {support}"
  uk: "проліт {span}, біля опори {support}"
  ru: "пролёт {span}, у опоры {support}"
left_overhang:
  en: "left overhang"
  uk: "ліва консоль"
  ru: "левая консоль"
right_overhang:
  en: "right overhang"
  uk: "права консоль"
  ru: "правая консоль"
pattern:
  en: "loaded: {spans}"
  uk: "завантажено: {spans}"
  ru: "загружено: {spans}"
no_pattern:
  en: "no variable load"
  uk: "без змінного навантаження"
  ru: "без временной нагрузки"
quarter:
  en: "A support’s own top steel is taken to reach a quarter of the span. Beyond that, the span’s top steel is checked."
  uk: "Прийнято, що верхня арматура опори сягає чверті прольоту. Далі перевірено верхню арматуру прольоту."
  ru: "Принято, что верхняя арматура опоры доходит до четверти пролёта. Далее проверена верхняя арматура пролёта."
needs_spans:
  en: "this key belongs to a beam with spans. For one span, write spans: [6 m] in place of span"
  uk: "цей ключ стосується балки зі spans. Для одного прольоту напишіть spans: [6 m] замість span"
  ru: "этот ключ относится к балке со spans. Для одного пролёта напишите spans: [6 m] вместо span"
too_many:
  en: "a beam may have at most {most} spans"
  uk: "балка може мати не більше ніж {most} прольотів"
  ru: "балка может иметь не более {most} пролётов"
fixed_overhang:
  en: "this end is fixed, so it has no overhang. Check a cantilever behind it as a member of its own"
  uk: "цей кінець защемлений, тому консолі не має. Консоль за ним перевірте як окремий елемент"
  ru: "этот конец защемлён, поэтому консоли не имеет. Консоль за ним проверьте как отдельный элемент"
measured_length:
  en: "a continuous beam’s lengths take no measurements. Give the measured length as the value"
  uk: "довжини нерозрізної балки задають без вимірювань. Укажіть виміряну довжину як значення"
  ru: "длины неразрезной балки задают без измерений. Укажите измеренную длину как значение"
needs_faces:
  en: "a continuous beam is stretched at both faces. Name its layers bottom and top"
  uk: "у нерозрізної балки розтягнуті обидві грані. Назвіть її шари bottom (нижня) і top (верхня)"
  ru: "у неразрезной балки растянуты обе грани. Назовите её слои bottom (нижняя) и top (верхняя)"
stated_force:
  en: "with spans, the moments and shears are found from line and point loads. Give known forces under sections, without spans"
  uk: "разом зі spans моменти й поперечні сили обчислюються з розподілених і зосереджених навантажень. Відомі зусилля задайте в sections, без spans"
  ru: "вместе со spans моменты и поперечные силы вычисляются по распределённым и сосредоточенным нагрузкам. Известные усилия задайте в sections, без spans"
point_outside:
  en: "{at} from the left end lies beyond the beam, which is {length} m long"
  uk: "{at} від лівого кінця — за межами балки завдовжки {length} м"
  ru: "{at} от левого конца — за пределами балки длиной {length} м"
unknown_place:
  en: "{id} is no further place of this beam. A pinned end is checked with its span. The places left are: {places}"
  uk: "{id} не є ще не заданим місцем цієї балки. Шарнірний кінець перевіряється разом із прольотом. Залишилися: {places}"
  ru: "{id} не является ещё не заданным местом этой балки. Шарнирный конец проверяется вместе с пролётом. Остались: {places}"
of_whole_beam:
  en: "with spans, this key is given for the whole beam"
  uk: "разом зі spans цей ключ задають для всієї балки"
  ru: "вместе со spans этот ключ задают для всей балки"
even_stiffness:
  en: "a continuous beam is analysed with one stiffness, so its size cannot vary. Give the forces from an analysis under sections, without spans"
  uk: "нерозрізну балку розраховано зі сталою жорсткістю, тому її розміри не можуть змінюватися. Задайте зусилля зі статичного розрахунку в sections, без spans"
  ru: "неразрезная балка рассчитывается с постоянной жёсткостью, поэтому её размеры не могут меняться. Задайте усилия из статического расчёта в sections, без spans"
heading:
  en: "Statics of the continuous beam"
  uk: "Статичний розрахунок нерозрізної балки"
  ru: "Статический расчёт неразрезной балки"
assumptions:
  en: "The beam is elastic, of even stiffness, on rigid point supports. The permanent load lies on all of it, and the variable load on those whole spans where it does most harm. Bars run the whole length for which they are given."
  uk: "Балка пружна, сталої жорсткості, на жорстких точкових опорах. Постійне навантаження діє по всій довжині, змінне — у тих цілих прольотах, де воно найневигідніше. Стрижні проходять по всій довжині, для якої їх задано."
  ru: "Балка упругая, постоянной жёсткости, на жёстких точечных опорах. Постоянная нагрузка действует по всей длине, временная — в тех целых пролётах, где она наиболее невыгодна. Стержни проходят по всей длине, для которой они заданы."
equation:
  en: "At each inner support and fixed end, with the spans l₁ on its left and l₂ on its right: M₀·l₁ + 2·M₁·(l₁ + l₂) + M₂·l₂ = −Σ q·l³/4 − Σ P·a·b·(l + a)/l. The sums cover both spans; a runs from the span’s other end, and b = l − a. Beyond a fixed end the span is zero. The table solves these equations for unit loads. The factors ω and η in each section’s calculation are its entries, summed over the loaded spans."
  uk: "Для кожної проміжної опори та защемлення, з прольотами l₁ зліва й l₂ справа: M₀·l₁ + 2·M₁·(l₁ + l₂) + M₂·l₂ = −Σ q·l³/4 − Σ P·a·b·(l + a)/l. Суми охоплюють обидва прольоти; a відлічують від іншого кінця прольоту, b = l − a. За защемленням проліт нульовий. Таблиця містить розв’язки цих рівнянь для одиничних навантажень. Коефіцієнти ω і η у розрахунку кожного перерізу — це її значення, підсумовані за завантаженими прольотами."
  ru: "Для каждой промежуточной опоры и заделки, с пролётами l₁ слева и l₂ справа: M₀·l₁ + 2·M₁·(l₁ + l₂) + M₂·l₂ = −Σ q·l³/4 − Σ P·a·b·(l + a)/l. Суммы охватывают оба пролёта; a отсчитывают от другого конца пролёта, b = l − a. За заделкой пролёт нулевой. Таблица содержит решения этих уравнений для единичных нагрузок. Коэффициенты ω и η в расчёте каждого сечения — это её значения, просуммированные по загруженным пролётам."
unit_moments:
  en: "Support moments of unit loads, kN·m"
  uk: "Опорні моменти від одиничних навантажень, кН·м"
  ru: "Опорные моменты от единичных нагрузок, кН·м"
load:
  en: "Load"
  uk: "Навантаження"
  ru: "Нагрузка"
unit_line:
  en: "1 kN/m: {part}"
  uk: "1 кН/м: {part}"
  ru: "1 кН/м: {part}"
unit_everywhere:
  en: "1 kN/m on the whole beam"
  uk: "1 кН/м по всій балці"
  ru: "1 кН/м по всей балке"
unit_point:
  en: "1 kN at {at} m"
  uk: "1 кН на відстані {at} м"
  ru: "1 кН на расстоянии {at} м"
envelopes:
  en: "Envelopes of the design moment and shear, before γn. Dashed: what the sections can take, divided by γn"
  uk: "Обвідні епюри розрахункових моментів і поперечних сил без γn. Штрихові лінії — несуча здатність перерізів, поділена на γn"
  ru: "Огибающие эпюры расчётных моментов и поперечных сил без γn. Штриховые линии — несущая способность сечений, делённая на γn"
as_asked:
  en: "Drawn with the whole redistribution asked for; the table of sections has what each support was allowed"
  uk: "Показано з повним заданим перерозподілом; допущений для кожної опори — у таблиці перерізів"
  ru: "Показано с полным заданным перераспределением; допущенное для каждой опоры — в таблице сечений"
