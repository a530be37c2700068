chosen:
  en: "The chosen option"
  uk: "Обраний варіант"
  ru: "Выбранный вариант"
elevation:
  en: "{id}: elevation"
  uk: "{id}: вигляд збоку"
  ru: "{id}: вид сбоку"
section:
  en: "{id}: section"
  uk: "{id}: переріз"
  ru: "{id}: сечение"
schedule:
  en: "Schedule of materials, for one member"
  uk: "Специфікація матеріалів на один елемент"
  ru: "Спецификация материалов на один элемент"
schedule_a_metre:
  en: "Schedule of materials, for one metre: the case gives no span"
  uk: "Специфікація матеріалів на один метр: проліт не задано"
  ru: "Спецификация материалов на один метр: пролёт не задан"
about_schedule:
  en: "Amounts are net, between the supports' centres. They leave out waste, laps, anchors, nuts, adhesive and formwork."
  uk: "Кількості наведено нетто, між осями опор, без відходів, напусків, анкерів, гайок, клею й опалубки."
  ru: "Количества даны нетто, между осями опор, без отходов, нахлёстов, анкеров, гаек, клея и опалубки."
item:
  en: "Item"
  uk: "Поз."
  ru: "Поз."
material:
  en: "Material"
  uk: "Найменування"
  ru: "Наименование"
pieces:
  en: "Pieces"
  uk: "Кількість, шт."
  ru: "Количество, шт."
length:
  en: "Length, mm"
  uk: "Довжина, мм"
  ru: "Длина, мм"
amount:
  en: "In all"
  uk: "Разом"
  ru: "Всего"
kg:
  en: "kg"
  uk: "кг"
  ru: "кг"
m:
  en: "m"
  uk: "м"
  ru: "м"
m2:
  en: "m²"
  uk: "м²"
  ru: "м²"
m3:
  en: "m³"
  uk: "м³"
  ru: "м³"
steel:
  en: "Longitudinal steel"
  uk: "Поздовжня сталь"
  ru: "Продольная сталь"
strip:
  en: "Composite strip, all layers"
  uk: "Композитна стрічка, усі шари"
  ru: "Композитная лента, все слои"
concrete:
  en: "New concrete"
  uk: "Новий бетон"
  ru: "Новый бетон"
ties:
  en: "Stirrups in the new concrete"
  uk: "Хомути в новому бетоні"
  ru: "Хомуты в новом бетоне"
connectors:
  en: "Connectors, as thick as the gap to the old bars"
  uk: "Коротиші, завтовшки як зазор до наявних стрижнів"
  ru: "Коротыши, толщиной по зазору до существующих стержней"
welds:
  en: "Fillet welds"
  uk: "Кутові зварні шви"
  ru: "Угловые сварные швы"
clamps:
  en: "External stirrups"
  uk: "Зовнішні хомути"
  ru: "Наружные хомуты"
wrap:
  en: "Composite sheet, all layers"
  uk: "Композитне полотно, усі шари"
  ru: "Композитный холст, все слои"
order:
  en: "Order of works"
  uk: "Порядок виконання робіт"
  ru: "Порядок производства работ"
survey:
  en: "Confirm on site the sizes, bars, concrete and loads that the calculation takes. Remove the cause of any damage."
  uk: "Підтвердити на місці розміри, армування, бетон і навантаження, прийняті в розрахунку. Усунути причину пошкоджень."
  ru: "Подтвердить на месте размеры, армирование, бетон и нагрузки, принятые в расчёте. Устранить причину повреждений."
clear:
  en: "Take off the variable load, and keep it off. The moment during the works must not exceed {moment} (load level {level}). The permanent load is within that, so no jacking is needed."
  uk: "Зняти змінне навантаження на весь час робіт. Момент під час робіт не повинен перевищувати {moment} (рівень навантаження {level}). Постійне навантаження в цих межах, тож піддомкрачування не потрібне."
  ru: "Снять временную нагрузку на всё время работ. Момент во время работ не должен превышать {moment} (уровень нагрузки {level}). Постоянная нагрузка в этих пределах, поэтому поддомкрачивание не требуется."
jack:
  en: "Take off the variable load. Remove at least {share} % of the permanent load, or carry it on jacked props along the span, so that the moment is at most {moment} (load level {level}). Check what the props stand on, and that they do not bend the beam upwards."
  uk: "Зняти змінне навантаження. Зняти щонайменше {share} % постійного навантаження або передати його на стояки з домкратами вздовж прольоту, щоб момент не перевищував {moment} (рівень навантаження {level}). Перевірити основу стояків і те, що вони не вигинають балку вгору."
  ru: "Снять временную нагрузку. Снять не менее {share} % постоянной нагрузки или передать её на стойки с домкратами вдоль пролёта, чтобы момент не превышал {moment} (уровень нагрузки {level}). Проверить основание стоек и то, что они не выгибают балку вверх."
unload_to:
  en: "Unload or jack the beam until its moment is at most {moment} (load level {level}). The case gives no permanent load, so find on site how much must come off."
  uk: "Розвантажити або піддомкратити балку до моменту не більше {moment} (рівень навантаження {level}). Постійне навантаження не задано, тож обсяг розвантаження визначити на місці."
  ru: "Разгрузить или поддомкратить балку до момента не более {moment} (уровень нагрузки {level}). Постоянная нагрузка не задана, поэтому объём разгрузки определить на месте."
prop_whole:
  en: "Carry the whole load on props: the bare beam has no capacity to count on."
  uk: "Передати все навантаження на стояки: на несучу здатність непідсиленої балки розраховувати не можна."
  ru: "Передать всю нагрузку на стойки: на несущую способность неусиленной балки рассчитывать нельзя."
repair:
  en: "Cut out loose concrete, clean the bared bars, and repair the cracks and the cover."
  uk: "Видалити слабкий бетон, очистити оголену арматуру, відремонтувати тріщини й захисний шар."
  ru: "Удалить слабый бетон, очистить оголённую арматуру, отремонтировать трещины и защитный слой."
open_bars:
  en: "Open the old bars at the connectors only, and clean them to bright metal."
  uk: "Розкрити наявні стрижні лише в місцях коротишів і зачистити до металевого блиску."
  ru: "Вскрыть существующие стержни только в местах коротышей и зачистить до металлического блеска."
weld_bars:
  en: "Weld the connectors and the new bars one joint at a time, without undercutting the old bars. Inspect the welds, and close the openings."
  uk: "Приварити коротиші й нові стрижні по одному з’єднанню, без підрізів наявної арматури. Оглянути шви й закласти розкриття."
  ru: "Приварить коротыши и новые стержни по одному соединению, без подрезов существующей арматуры. Осмотреть швы и заделать вскрытия."
grind:
  en: "Grind the face to sound concrete, level, dry and clean it, and make a pull-off test."
  uk: "Зашліфувати поверхню до міцного бетону, вирівняти, висушити, знепилити й випробувати на відрив."
  ru: "Зашлифовать поверхность до прочного бетона, выровнять, высушить, обеспылить и испытать на отрыв."
bond_strip:
  en: "Bond the strips, roll out the air, fit any end anchors, and let the adhesive cure as its maker requires."
  uk: "Наклеїти стрічки, прокатати їх, установити кінцеві анкери, якщо вони передбачені, і витримати клей за вказівками виробника."
  ru: "Наклеить ленты, прикатать их, установить концевые анкеры, если они предусмотрены, и выдержать клей по указаниям изготовителя."
bond_plate:
  en: "Blast the plate clean, bond it, and hold it pressed until the adhesive has cured. Fit any end anchors."
  uk: "Очистити лист до металу, приклеїти й тримати притиснутим до затвердіння клею. Установити кінцеві анкери, якщо вони передбачені."
  ru: "Очистить лист до металла, приклеить и держать прижатым до отверждения клея. Установить концевые анкеры, если они предусмотрены."
roughen:
  en: "Roughen the old concrete to at least 3 mm, wash it and keep it damp."
  uk: "Зробити насічку старого бетону завглибшки щонайменше 3 мм, промити й тримати вологим."
  ru: "Выполнить насечку старого бетона глубиной не менее 3 мм, промыть и держать влажным."
cage:
  en: "Fix the new bars and stirrups. Close the stirrups round the beam, or in an open jacket weld them to the old steel."
  uk: "Установити нові стрижні й хомути. Замкнути хомути навколо балки, а у відкритій обоймі приварити їх до наявної арматури."
  ru: "Установить новые стержни и хомуты. Замкнуть хомуты вокруг балки, а в открытой обойме приварить их к существующей арматуре."
dowels:
  en: "Anchor any stirrups across the joint in both concretes, so that they can yield."
  uk: "Заанкерувати поперечні стрижні шва, якщо вони передбачені, в обох бетонах на повне зусилля."
  ru: "Заанкерить поперечные стержни шва, если они предусмотрены, в обоих бетонах на полное усилие."
cast:
  en: "Cast the concrete, with any formwork on props of its own, and cure it until tests show its design strength."
  uk: "Укласти бетон (опалубка — на власних стояках) і доглядати за ним, доки випробування не підтвердять проєктну міцність."
  ru: "Уложить бетон (опалубка — на собственных стойках) и ухаживать за ним, пока испытания не подтвердят проектную прочность."
fit_tie:
  en: "Bed the anchors and deviators on mortar, and fit the tie."
  uk: "Установити анкери й розпірки на розчині та змонтувати затяжку."
  ru: "Установить анкеры и распорки на растворе и смонтировать затяжку."
stress_tie:
  en: "Stress both branches together to the stated stress, measure it, and lock the nuts."
  uk: "Натягнути обидві гілки одночасно до заданого напруження, виміряти його й законтрити гайки."
  ru: "Натянуть обе ветви одновременно до заданного напряжения, измерить его и законтрить гайки."
fit_clamps:
  en: "Drill past the old bars, bed the external stirrups on mortar, tighten them evenly and lock the nuts."
  uk: "Просвердлити отвори повз наявну арматуру, установити зовнішні хомути на розчині, рівномірно затягнути й законтрити гайки."
  ru: "Просверлить отверстия мимо существующей арматуры, установить наружные хомуты на растворе, равномерно затянуть и законтрить гайки."
bond_wrap:
  en: "Round the corners, grind the web and make a pull-off test. Bond the wraps with upright fibres, and let them cure."
  uk: "Заокруглити кути, зашліфувати ребро й випробувати на відрив. Наклеїти полотно волокнами вертикально й витримати до затвердіння."
  ru: "Скруглить углы, зашлифовать ребро и испытать на отрыв. Наклеить холст волокнами вертикально и выдержать до отверждения."
protect:
  en: "Record the hidden work. Protect the new parts against corrosion and fire."
  uk: "Скласти акти на приховані роботи. Захистити нові елементи від корозії та вогню."
  ru: "Составить акты на скрытые работы. Защитить новые элементы от коррозии и огня."
reload:
  en: "Release any props gradually and restore the load in stages, watching the deflection and the cracks."
  uk: "Поступово зняти стояки, якщо вони були, і поетапно повернути навантаження, стежачи за прогином і тріщинами."
  ru: "Постепенно снять стойки, если они были, и поэтапно вернуть нагрузку, следя за прогибом и трещинами."
past_the_support:
  en: "The added part must be anchored past the support. That length is not drawn or scheduled."
  uk: "Елемент підсилення слід заанкерувати за опорою. Цю довжину не показано й не враховано у специфікації."
  ru: "Элемент усиления следует заанкерить за опорой. Эта длина не показана и не учтена в спецификации."
