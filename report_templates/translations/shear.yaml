diagrams:
  en: "Design loads, and diagrams of moment and shear, before γn"
  uk: "Розрахункові навантаження та епюри моментів і поперечних сил без γn"
  ru: "Расчётные нагрузки и эпюры моментов и поперечных сил без γn"
force:
  en: "Shear force"
  uk: "Поперечна сила"
  ru: "Поперечная сила"
projection:
  en: "Projection"
  uk: "Проекція"
  ru: "Проекция"
worst:
  en: "worst section"
  uk: "найнебезпечніший переріз"
  ru: "наиболее опасное сечение"
taken:
  en: "taken"
  uk: "прийнято"
  ru: "принято"
inclined_sections:
  en: "Shear and resistance of the inclined sections that start at a support"
  uk: "Поперечна сила та несуча здатність похилих перерізів, що починаються біля опори"
  ru: "Поперечная сила и несущая способность наклонных сечений, начинающихся у опоры"
strut_angles:
  en: "Resistance of the stirrups and of the struts, by the struts' angle"
  uk: "Несуча здатність поперечної арматури та стиснутих смуг залежно від кута їх нахилу"
  ru: "Несущая способность поперечной арматуры и сжатых полос в зависимости от угла их наклона"
no_greatest_load:
  en: "No load can be named that meets every check. The member's warnings say why."
  uk: "Не можна вказати навантаження, що задовольняє всі перевірки. Причину наведено в попередженнях до елемента."
  ru: "Нельзя указать нагрузку, удовлетворяющую всем проверкам. Причина приведена в предупреждениях к элементу."
load_by_strength:
  en: "No greatest load meets every check. Strength alone would allow {loads} ({basis})."
  uk: "Навантаження, за якого виконано всі перевірки, не знайдено. Лише за міцністю допустимо {loads} ({basis})."
  ru: "Нагрузка, при которой выполнены все проверки, не найдена. Только по прочности допустимо {loads} ({basis})."
rounded_down:
  en: "The figures are rounded down. They cover only the checks that were made, and nothing that carries this member."
  uk: "Значення округлено вниз. Вони враховують лише проведені перевірки й не стосуються конструкцій, на які спирається елемент."
  ru: "Значения округлены вниз. Они учитывают только проведённые проверки и не относятся к конструкциям, на которые опирается элемент."
without_beta:
  en: "The target β is outside this report's scope."
  uk: "Цільовий β не входить до обсягу цього звіту."
  ru: "Целевой β не входит в объём этого отчёта."
without_shear:
  en: "Shear is not covered: its check needs the loads' layout, or the shear force with its moment."
  uk: "Поперечну силу не враховано: для цього потрібна схема навантаження або поперечна сила разом із моментом."
  ru: "Поперечная сила не учтена: для этого нужна схема нагрузки или поперечная сила вместе с моментом."
shear_in_step:
  en: "The stated shear is taken to change in proportion to the moment."
  uk: "Прийнято, що задана поперечна сила змінюється пропорційно моменту."
  ru: "Принято, что заданная поперечная сила меняется пропорционально моменту."
line_load:
  en: "line load {load}"
  uk: "рівномірне навантаження {load}"
  ru: "равномерная нагрузка {load}"
point_load:
  en: "point load no. {number}, {load}"
  uk: "зосереджена сила № {number} — {load}"
  ru: "сосредоточенная сила № {number} — {load}"
variable_loads:
  en: "The greatest characteristic variable load, on top of the permanent load: {loads}."
  uk: "Найбільше допустиме характеристичне змінне навантаження понад постійне: {loads}."
  ru: "Наибольшая допустимая нормативная временная нагрузка сверх постоянной: {loads}."
design_loads:
  en: "The greatest design load, self-weight included: {loads}."
  uk: "Найбільше допустиме розрахункове навантаження разом із власною вагою: {loads}."
  ru: "Наибольшая допустимая расчётная нагрузка вместе с собственным весом: {loads}."
variable_moment:
  en: "The greatest moment of the characteristic variable load, on top of the permanent load, is {moment}."
  uk: "Найбільший допустимий момент від характеристичного змінного навантаження понад постійне становить {moment}."
  ru: "Наибольший допустимый момент от нормативной временной нагрузки сверх постоянной составляет {moment}."
design_moment:
  en: "The greatest design moment, self-weight included, is {moment}."
  uk: "Найбільший допустимий розрахунковий момент з урахуванням власної ваги становить {moment}."
  ru: "Наибольший допустимый расчётный момент с учётом собственного веса составляет {moment}."
limited_by:
  en: "The limit is set by {limit}."
  uk: "Визначальною умовою є {limit}."
  ru: "Определяющее условие — {limit}."
by_strength:
  en: "Strength alone would allow {load}."
  uk: "Лише за міцністю допустимо {load}."
  ru: "Только по прочности допустимо {load}."
moment_alone:
  en: "In bending alone, the section may take a design moment of {moment}."
  uk: "Лише за згином переріз може сприйняти розрахунковий момент {moment}."
  ru: "Только по изгибу сечение может воспринять расчётный момент {moment}."
