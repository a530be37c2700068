about_manifest:
  en: "The version and the options of this report"
  uk: "Версія програми та параметри цього звіту"
  ru: "Версия программы и параметры этого отчёта"
about_case:
  en: "The case"
  uk: "Вихідні дані"
  ru: "Исходные данные"
about_rules:
  en: "The user's rules, and digests of the built-in ones"
  uk: "Правила користувача та геші вбудованих правил"
  ru: "Правила пользователя и хеши встроенных правил"
about_reading:
  en: "Remarks made on reading the case"
  uk: "Зауваження, зроблені під час читання даних"
  ru: "Замечания, сделанные при чтении данных"
about_results:
  en: "The results"
  uk: "Результати"
  ru: "Результаты"
about_photo:
  en: "A picture from the case"
  uk: "Зображення з вихідних даних"
  ru: "Изображение из исходных данных"
same:
  en: "Same: the input, the rules, the results and the pages agree."
  uk: "Збігається: вихідні дані, правила, результати та сторінки узгоджені."
  ru: "Совпадает: исходные данные, правила, результаты и страницы согласованы."
different:
  en: "DIFFERENT: the report does not agree with its recomputation."
  uk: "ВІДРІЗНЯЄТЬСЯ: звіт не збігається з перерахунком."
  ru: "ОТЛИЧАЕТСЯ: отчёт не совпадает с пересчётом."
incomplete:
  en: "Incomplete: no difference was found, but not everything could be compared."
  uk: "Неповна перевірка: розбіжностей не знайдено, але не все вдалося порівняти."
  ru: "Неполная проверка: расхождений не найдено, но не всё удалось сравнить."
caveat:
  en: "This check shows consistency only. It does not show who wrote the report, or that the input is true: anyone can write a consistent report from other input. Authorship needs a signature."
  uk: "Ця перевірка підтверджує лише узгодженість. Вона не доводить, хто склав звіт і чи правдиві вихідні дані: будь-хто може створити узгоджений звіт з інших даних. Авторство підтверджує лише підпис."
  ru: "Эта проверка подтверждает только согласованность. Она не доказывает, кто составил отчёт и верны ли исходные данные: любой может создать согласованный отчёт по другим данным. Авторство подтверждает только подпись."
verdict:
  en: "The recomputed verdict on the members: {verdict}."
  uk: "Перерахований висновок щодо елементів: {verdict}."
  ru: "Пересчитанный вывод по элементам: {verdict}."
more:
  en: "More findings, which --json lists: {count}."
  uk: "Інших зауважень (їх наводить --json): {count}."
  ru: "Других замечаний (их приводит --json): {count}."
not_pdf:
  en: "this is not a PDF. Only a PDF report carries its input"
  uk: "це не PDF. Вихідні дані містить лише звіт у форматі PDF"
  ru: "это не PDF. Исходные данные содержит только отчёт в формате PDF"
unreadable:
  en: "the PDF is damaged or encrypted ({reason})"
  uk: "PDF пошкоджено або зашифровано ({reason})"
  ru: "PDF повреждён или зашифрован ({reason})"
too_large:
  en: "the PDF, or what it unpacks to, is larger than any report (the limits are {megabytes} MB and {pages} pages)"
  uk: "PDF або його розпакований вміст більший за будь-який звіт (межі: {megabytes} МБ і {pages} сторінок)"
  ru: "PDF или его распакованное содержимое больше любого отчёта (пределы: {megabytes} МБ и {pages} страниц)"
not_a_report:
  en: "this is not a report written by compliance report, or its attachments were removed, as printing to PDF does"
  uk: "це не звіт команди compliance report, або з нього вилучено вкладення, як це буває під час друку в PDF"
  ru: "это не отчёт команды compliance report, либо из него удалены вложения, как бывает при печати в PDF"
newer:
  en: "the report's attachments are in format {number}: a newer release of compliance is needed to read them"
  uk: "вкладення звіту мають формат {number}: щоб прочитати їх, потрібна новіша версія compliance"
  ru: "вложения отчёта имеют формат {number}: чтобы прочитать их, нужна более новая версия compliance"
damaged:
  en: "missing, damaged or too large"
  uk: "відсутній, пошкоджений або завеликий"
  ru: "отсутствует, повреждён или слишком велик"
refused:
  en: "An attachment cannot be used: {problem}"
  uk: "Вкладення неможливо використати: {problem}"
  ru: "Вложение невозможно использовать: {problem}"
not_recomputed:
  en: "The report could not be recomputed, so its pages were not compared."
  uk: "Звіт не вдалося перерахувати, тому сторінки не порівнювалися."
  ru: "Отчёт не удалось пересчитать, поэтому страницы не сравнивались."
extra_file:
  en: "The attachment {name} is not part of the report."
  uk: "Вкладення {name} не належить до звіту."
  ru: "Вложение {name} не относится к отчёту."
input_changed:
  en: "The input {name} was changed, added or removed after the report was written."
  uk: "Вихідні дані {name} змінено, додано або вилучено після створення звіту."
  ru: "Исходные данные {name} изменены, добавлены или удалены после создания отчёта."
digest:
  en: "The pages print the digest {printed}, but that of the embedded input is {computed}."
  uk: "На сторінках надруковано геш {printed}, а геш вкладених даних — {computed}."
  ru: "На страницах напечатан хеш {printed}, а хеш вложенных данных — {computed}."
no_digest:
  en: "The pages print no digest to hold the input against."
  uk: "На сторінках немає гешу, з яким можна звірити вихідні дані."
  ru: "На страницах нет хеша, с которым можно сверить исходные данные."
version:
  en: "The report was written by release {theirs}, and this is {ours}, whose rules and wording may have been corrected since. The pages were not compared. Any result listed below is now computed otherwise."
  uk: "Звіт створено випуском {theirs}, а це випуск {ours}, у якому правила й формулювання могли бути виправлені. Сторінки не порівнювалися. Наведені нижче результати тепер обчислюються інакше."
  ru: "Отчёт создан выпуском {theirs}, а это выпуск {ours}, в котором правила и формулировки могли быть исправлены. Страницы не сравнивались. Приведённые ниже результаты теперь вычисляются иначе."
rule_changed:
  en: "The built-in rule file {name} is not the one that the report was written with."
  uk: "Вбудований файл правил {name} не той, за яким створено звіт."
  ru: "Встроенный файл правил {name} не тот, по которому создан отчёт."
own_rules:
  en: "The report uses its author's own rules, which were applied as they are: {names}."
  uk: "У звіті використано власні правила автора; їх застосовано без змін: {names}."
  ru: "В отчёте использованы собственные правила автора; они применены как есть: {names}."
result:
  en: "Result {where}: the report carries {embedded}, and recomputation gives {computed}."
  uk: "Результат {where}: у звіті {embedded}, а перерахунок дає {computed}."
  ru: "Результат {where}: в отчёте {embedded}, а пересчёт даёт {computed}."
result_order:
  en: "Result {where}: the order is different."
  uk: "Результат {where}: інший порядок."
  ru: "Результат {where}: другой порядок."
line:
  en: "Page {page}, line {line}: the report has {printed}, and recomputation gives {computed}."
  uk: "Сторінка {page}, рядок {line}: у звіті {printed}, а перерахунок дає {computed}."
  ru: "Страница {page}, строка {line}: в отчёте {printed}, а пересчёт даёт {computed}."
page_added:
  en: "Page {page} is not in the recomputed report: {text}"
  uk: "Сторінки {page} немає в перерахованому звіті: {text}"
  ru: "Страницы {page} нет в пересчитанном отчёте: {text}"
page_removed:
  en: "Page {page} of the recomputed report is missing."
  uk: "Бракує сторінки {page} перерахованого звіту."
  ru: "Отсутствует страница {page} пересчитанного отчёта."
drawing:
  en: "Pages {pages}: the text is the same, but something is drawn differently: a picture, a font, a position, or a shape laid over the page."
  uk: "Сторінки {pages}: текст той самий, але щось зображено інакше: рисунок, шрифт, розташування або фігура поверх сторінки."
  ru: "Страницы {pages}: текст тот же, но что-то изображено иначе: рисунок, шрифт, расположение или фигура поверх страницы."
titles:
  en: "The file's title or its bookmarks are different."
  uk: "Назва файлу у властивостях або закладки відрізняються."
  ru: "Название файла в свойствах или закладки отличаются."
links:
  en: "Page {page}: the links are different."
  uk: "Сторінка {page}: посилання відрізняються."
  ru: "Страница {page}: ссылки отличаются."
annotation:
  en: "Page {page}: an annotation was added ({name})."
  uk: "Сторінка {page}: додано анотацію ({name})."
  ru: "Страница {page}: добавлена аннотация ({name})."
active:
  en: "The file has an added part that can change what a viewer shows ({name})."
  uk: "До файлу додано частину, яка може змінити те, що показує програма перегляду ({name})."
  ru: "В файл добавлена часть, которая может изменить то, что показывает программа просмотра ({name})."
seal:
  en: "Page {page} has a visible signature field. Look at what it shows and covers, and check the signature in a PDF viewer."
  uk: "На сторінці {page} є видиме поле підпису. Подивіться, що воно показує й закриває, і перевірте підпис у програмі перегляду PDF."
  ru: "На странице {page} есть видимое поле подписи. Посмотрите, что оно показывает и закрывает, и проверьте подпись в программе просмотра PDF."
signature:
  en: "The file has a signature field, which is not checked here."
  uk: "У файлі є поле підпису; тут його не перевіряють."
  ru: "В файле есть поле подписи; здесь оно не проверяется."
word:
  en: "{text} is on the pages {printed} time(s), and in the recomputed report {computed}; it first comes under {heading}."
  uk: "Кількість появ {text}: на сторінках — {printed}, у перерахованому звіті — {computed}; уперше в розділі {heading}."
  ru: "Число появлений {text}: на страницах — {printed}, в пересчитанном отчёте — {computed}; впервые в разделе {heading}."
own_templates:
  en: "The report was written with a firm's own templates, which it does not carry. If you have them and trust them, give --templates FOLDER."
  uk: "Звіт створено за власними шаблонами організації, яких він не містить. Якщо ви маєте їх і довіряєте їм, задайте --templates FOLDER."
  ru: "Отчёт создан по собственным шаблонам организации, которых он не содержит. Если они у вас есть и вы им доверяете, задайте --templates FOLDER."
other_software:
  en: "The pages were laid out by {theirs}, and this machine has {ours}."
  uk: "Сторінки зверстано в {theirs}, а на цьому комп’ютері — {ours}."
  ru: "Страницы свёрстаны в {theirs}, а на этом компьютере — {ours}."
no_engine:
  en: "The pages were laid out by WeasyPrint, which cannot run on this machine."
  uk: "Сторінки зверстано у WeasyPrint, який не працює на цьому комп’ютері."
  ru: "Страницы свёрстаны в WeasyPrint, который не работает на этом компьютере."
text_alone:
  en: "The text of the pages is the same, but their look was not compared. {why}"
  uk: "Текст сторінок збігається, але їхній вигляд не порівнювався. {why}"
  ru: "Текст страниц совпадает, но их вид не сравнивался. {why}"
words_alone:
  en: "The pages were only searched for each word and figure of the report. Their order, any added text and the drawings were not compared. {why}"
  uk: "На сторінках лише шукали кожне слово й число звіту. Їхній порядок, доданий текст і рисунки не порівнювалися. {why}"
  ru: "На страницах только искали каждое слово и число отчёта. Их порядок, добавленный текст и рисунки не сравнивались. {why}"
stamp:
  en: "The attachments name release {stated}, but the pages print {printed}."
  uk: "У вкладеннях зазначено випуск {stated}, а на сторінках надруковано {printed}."
  ru: "Во вложениях указан выпуск {stated}, а на страницах напечатан {printed}."
other_release:
  en: "Incomplete: another release wrote this report, and only that release can confirm its results and pages."
  uk: "Неповна перевірка: звіт створено іншим випуском, і лише той випуск може підтвердити його результати та сторінки."
  ru: "Неполная проверка: отчёт создан другим выпуском, и только тот выпуск может подтвердить его результаты и страницы."
