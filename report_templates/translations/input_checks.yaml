latin_b:
  en: "Latin B was read as category Б, the second. For the third category write Cyrillic В or Latin C"
  uk: "латинську B прочитано як категорію Б (другу). Для третьої категорії напишіть кириличну В або латинську C"
  ru: "латинская B прочитана как категория Б (вторая). Для третьей категории напишите кириллическую В или латинскую C"
narrow_flange:
  en: "the flange is narrower than the web, b = {b}"
  uk: "полиця вужча за ребро, b = {b}"
  ru: "полка уже ребра, b = {b}"
deep_flange:
  en: "the flange is not thinner than the section is deep, h = {h}"
  uk: "товщина полиці не менша за висоту перерізу h = {h}"
  ru: "толщина полки не меньше высоты сечения h = {h}"
total_corrosion:
  en: "corrosion is the share of the area lost, and must be below 100 %"
  uk: "корозію задають часткою втраченої площі, і вона має бути меншою за 100 %"
  ru: "коррозию задают долей потерянной площади, и она должна быть меньше 100 %"
bars_outside:
  en: "with a = {a} the bars lie outside the section, h = {h}; a runs from the face to the bars' centroid"
  uk: "за a = {a} стрижні виходять за межі перерізу, h = {h}; a — відстань від грані до центра ваги стрижнів"
  ru: "при a = {a} стержни выходят за пределы сечения, h = {h}; a — расстояние от грани до центра тяжести стержней"
tension_above:
  en: "with a = {a} the tension steel lies in the upper half of the section, h = {h}; a is measured from the tension face"
  uk: "за a = {a} розтягнута арматура лежить у верхній половині перерізу, h = {h}; a відлічують від розтягнутої грані"
  ru: "при a = {a} растянутая арматура лежит в верхней половине сечения, h = {h}; a отсчитывают от растянутой грани"
compression_below:
  en: "with a = {a} the compression steel is not above the tension steel; its a is measured from the compressed face"
  uk: "за a = {a} стиснута арматура лежить не вище за розтягнуту; її a відлічують від стиснутої грані"
  ru: "при a = {a} сжатая арматура лежит не выше растянутой; её a отсчитывают от сжатой грани"
crowded_bars:
  en: "{bars} do not fit in one row across {b} with a diameter between bars; check that a is the centroid of all their rows"
  uk: "{bars} не вміщуються в один ряд на ширині {b} із просвітом в один діаметр; перевірте, що a задано до центра ваги всіх рядів"
  ru: "{bars} не помещаются в один ряд на ширине {b} с просветом в один диаметр; проверьте, что a задано до центра тяжести всех рядов"
huge_area:
  en: "{area} of steel is half of the section or more; check the unit"
  uk: "площа арматури {area} становить половину перерізу або більше; перевірте одиницю вимірювання"
  ru: "площадь арматуры {area} составляет половину сечения или больше; проверьте единицу измерения"
far_from_value:
  en: "the mean or a measurement differs from the value, {value}, by more than 20 %"
  uk: "середнє або одне з вимірювань відрізняється від значення {value} більш ніж на 20 %"
  ru: "среднее или одно из измерений отличается от значения {value} более чем на 20 %"
mixed_loads:
  en: "{first} and {second} contradict each other: give a design moment, or a design line load, or permanent and variable loads"
  uk: "{first} і {second} суперечать одне одному: задайте розрахунковий момент, або розрахункове погонне навантаження, або постійне й змінне навантаження"
  ru: "{first} и {second} противоречат друг другу: задайте расчётный момент, либо расчётную погонную нагрузку, либо постоянную и временную нагрузки"
idle_factor:
  en: "this factor is not used, since no {key} load is given"
  uk: "цей коефіцієнт не використано, бо навантаження {key} не задано"
  ru: "этот коэффициент не использован, так как нагрузка {key} не задана"
no_permanent:
  en: "no permanent load is given, and self-weight is not added"
  uk: "постійне навантаження не задано, а власна вага не додається"
  ru: "постоянная нагрузка не задана, а собственный вес не добавляется"
needs_span:
  en: "a line load needs the member's span"
  uk: "для погонного навантаження потрібен проліт елемента (span)"
  ru: "для погонной нагрузки нужен пролёт элемента (span)"
method_needs:
  en: "the method {method} needs {key}"
  uk: "для способу підсилення {method} потрібен ключ {key}"
  ru: "для способа усиления {method} нужен ключ {key}"
method_refuses:
  en: "{key} does not belong to the method {method}"
  uk: "ключ {key} не стосується способу підсилення {method}"
  ru: "ключ {key} не относится к способу усиления {method}"
load_level:
  en: "the load level, {text}, must be below 1: it is the moment at fitting over the capacity of the bare beam"
  uk: "рівень навантаження {text} має бути меншим за 1: це відношення моменту під час підсилення до несучої здатності непідсиленої балки"
  ru: "уровень нагружения {text} должен быть меньше 1: это отношение момента при усилении к несущей способности неусиленной балки"
participation:
  en: "a participation of {text} credits the new material with more than its design strength"
  uk: "коефіцієнт включення в роботу {text} враховує новий матеріал понад його розрахунковий опір"
  ru: "коэффициент включения в работу {text} учитывает новый материал сверх его расчётного сопротивления"
outside_jacket:
  en: "the added bars lie outside the jacket, whose bottom is {bottom} thick"
  uk: "додаткові стрижні виходять за межі обойми, товщина якої знизу {bottom}"
  ru: "дополнительные стержни выходят за пределы обоймы, толщина которой снизу {bottom}"
no_length_left:
  en: "this distance from the supports leaves the added part no length on a span of {span}"
  uk: "за такої відстані від опор на прольоті {span} для елемента підсилення не лишається довжини"
  ru: "при таком расстоянии от опор на пролёте {span} для элемента усиления не остаётся длины"
welds_overlap:
  en: "a weld is longer than the spacing of the connectors, {spacing}"
  uk: "шов довший за крок з’єднань, {spacing}"
  ru: "шов длиннее шага соединений, {spacing}"
wide_strip:
  en: "the strip is wider than the soffit, b = {b}"
  uk: "стрічка ширша за нижню грань балки, b = {b}"
  ru: "лента шире нижней грани балки, b = {b}"
reversed:
  en: "the interval is reversed: {lower} is more than {upper}"
  uk: "межі інтервалу переставлено: {lower} більше за {upper}"
  ru: "границы интервала переставлены: {lower} больше {upper}"
long_crack:
  en: "a crack length of {text} is more than the beam's depth, {depth} mm"
  uk: "довжина тріщини {text} перевищує висоту балки {depth} мм"
  ru: "длина трещины {text} превышает высоту балки {depth} мм"
repeated_crack:
  en: "crack {id} is listed again; surveys of one crack each need a date of their own"
  uk: "тріщину {id} вказано повторно; кожне обстеження однієї тріщини повинно мати власну дату"
  ru: "трещина {id} указана повторно; каждое обследование одной трещины должно иметь свою дату"
open_unit_range:
  en: "{text} must lie strictly between 0 and 1"
  uk: "значення {text} має лежати строго між 0 і 1"
  ru: "значение {text} должно лежать строго между 0 и 1"
extra_name:
  en: "a name holds letters, digits and underscores, and does not start with a digit"
  uk: "ім’я складається з літер, цифр і підкреслень та не починається з цифри"
  ru: "имя состоит из букв, цифр и подчёркиваний и не начинается с цифры"
repeated_id:
  en: "the id “{id}” is used more than once; give each member, and each section of one member, its own"
  uk: "марка «{id}» повторюється; дайте кожному елементу й кожному перерізу одного елемента власну марку"
  ru: "марка «{id}» повторяется; дайте каждому элементу и каждому сечению одного элемента свою марку"
sustained_above:
  en: "the sustained moment is more than the whole service moment, {service}"
  uk: "момент від тривалих навантажень більший за повний експлуатаційний момент {service}"
  ru: "момент от длительных нагрузок больше полного нормативного момента {service}"
points_with_moment:
  en: "point loads go with line loads, not with moments"
  uk: "зосереджені сили задають разом із погонними навантаженнями, а не з моментами"
  ru: "сосредоточенные силы задают вместе с погонными нагрузками, а не с моментами"
points_need_span:
  en: "a point load needs the member's span"
  uk: "для зосередженої сили потрібен проліт елемента"
  ru: "для сосредоточенной силы нужен пролёт элемента"
mixed_points:
  en: "design and characteristic loads are mixed: give every load as design, or every load as permanent and variable"
  uk: "змішано розрахункові й характеристичні навантаження: задайте всі як design або всі як permanent і variable"
  ru: "смешаны расчётные и нормативные нагрузки: задайте все как design или все как permanent и variable"
point_outside:
  en: "a load at {at} lies outside the span, {span}"
  uk: "сила на відстані {at} лежить поза прольотом {span}"
  ru: "сила на расстоянии {at} лежит вне пролёта {span}"
few_tests:
  en: "at least {least} test results are needed"
  uk: "потрібно щонайменше {least} результати випробувань"
  ru: "нужно не менее {least} результатов испытаний"
nothing_left:
  en: "this loss leaves no working concrete in a size of {size}"
  uk: "за такої втрати від розміру {size} не лишається робочого бетону"
  ru: "при такой потере от размера {size} не остаётся рабочего бетона"
one_bar_size:
  en: "a measured diameter needs bars of one size; give each size as a layer of its own, or use corrosion"
  uk: "виміряний діаметр задають для стрижнів одного діаметра; опишіть кожен діаметр окремим шаром або задайте corrosion"
  ru: "измеренный диаметр задают для стержней одного диаметра; опишите каждый диаметр отдельным слоем или задайте corrosion"
grown_bar:
  en: "the measured diameter, {text}, is more than the nominal {nominal} mm"
  uk: "виміряний діаметр {text} більший за номінальний {nominal} мм"
  ru: "измеренный диаметр {text} больше номинального {nominal} мм"
correlated_pair:
  en: "expected two different names, and each pair only once"
  uk: "очікуються дві різні назви, і кожна пара лише один раз"
  ru: "ожидаются два разных имени, и каждая пара только один раз"
full_correlation:
  en: "a correlation coefficient must lie strictly between −1 and 1"
  uk: "коефіцієнт кореляції має лежати строго між −1 і 1"
  ru: "коэффициент корреляции должен лежать строго между −1 и 1"
scatter_unused:
  en: "only the value is used here, and its scatter is not"
  uk: "тут використано лише значення, без його розкиду"
  ru: "здесь использовано только значение, без его разброса"
mean_below_design:
  en: "the mean strength is below the design strength, {value}, on which the code checks rest"
  uk: "середня міцність нижча за розрахункову, {value}, за якою виконують нормативні перевірки"
  ru: "средняя прочность ниже расчётной, {value}, по которой выполняются нормативные проверки"
mean_above_design:
  en: "the mean strength, on which β rests, is over twice the design strength, {value}"
  uk: "середня міцність, за якою визначають β, більш ніж удвічі вища за розрахункову, {value}"
  ru: "средняя прочность, по которой определяется β, более чем вдвое выше расчётной, {value}"
low_factor:
  en: "a factor below {least} makes the load less than the norms allow"
  uk: "коефіцієнт, менший за {least}, зменшує навантаження сильніше, ніж дозволяють норми"
  ru: "коэффициент меньше {least} снижает нагрузку сильнее, чем допускают нормы"
service_above_design:
  en: "the service moment is more than the design moment, by which strength is checked"
  uk: "експлуатаційний момент більший за розрахунковий, за яким перевіряють міцність"
  ru: "нормативный момент больше расчётного, по которому проверяется прочность"
far_below:
  en: "{text} is over half the depth of the beam. It runs from the old soffit, and the models assume that the added steel acts with the section"
  uk: "{text} перевищує половину висоти балки. Цей розмір відлічують від наявної нижньої грані, а моделі передбачають спільну роботу доданої арматури з перерізом"
  ru: "{text} больше половины высоты балки. Этот размер отсчитывается от существующей нижней грани, а модели предполагают совместную работу добавленной арматуры с сечением"
beside_no_stirrups:
  en: "the member has no stirrups, so “{key}” is not used"
  uk: "елемент не має хомутів, тому «{key}» не використано"
  ru: "у элемента нет хомутов, поэтому «{key}» не использовано"
