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
caveat:
  en: "Digests reveal damage and ordinary editing, but a forger can make them anew, or write a new report from other input. Only a digital signature proves who issued this file and that nobody has changed it since. Nothing here shows that the input is true."
  uk: "Геші виявляють пошкодження та звичайне редагування, але підробник може обчислити їх заново або створити новий звіт з інших даних. Лише електронний підпис доводить, хто видав цей файл і що відтоді його ніхто не змінював. Правдивість вихідних даних тут не перевіряється."
  ru: "Хеши выявляют повреждения и обычное редактирование, но подделыватель может вычислить их заново или создать новый отчёт по другим данным. Только электронная подпись доказывает, кто выпустил этот файл и что с тех пор его никто не изменял. Достоверность исходных данных здесь не проверяется."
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
extra_file:
  en: "The attachment {name} is not part of the report."
  uk: "Вкладення {name} не належить до звіту."
  ru: "Вложение {name} не относится к отчёту."
input_changed:
  en: "The attachment {name} was changed, added or removed after the report was written."
  uk: "Вкладення {name} змінено, додано або вилучено після створення звіту."
  ru: "Вложение {name} изменено, добавлено или удалено после создания отчёта."
digest:
  en: "The pages print the digest {printed}, but that of the embedded input is {computed}."
  uk: "На сторінках надруковано геш {printed}, а геш вкладених даних — {computed}."
  ru: "На страницах напечатан хеш {printed}, а хеш вложенных данных — {computed}."
no_digest:
  en: "The pages print no digest to hold the input against."
  uk: "На сторінках немає гешу, з яким можна звірити вихідні дані."
  ru: "На страницах нет хеша, с которым можно сверить исходные данные."
own_rules:
  en: "The report uses its author's own rules, which were applied as they are: {names}."
  uk: "У звіті використано власні правила автора; їх застосовано без змін: {names}."
  ru: "В отчёте использованы собственные правила автора; они применены как есть: {names}."
result:
  en: "Result {where}: the report carries {embedded}, and recomputation gives {computed}."
  uk: "Результат {where}: у звіті {embedded}, а перерахунок дає {computed}."
  ru: "Результат {where}: в отчёте {embedded}, а пересчёт даёт {computed}."
line:
  en: "Page {page}, line {line}: the report has {printed}, and recomputation gives {computed}."
  uk: "Сторінка {page}, рядок {line}: у звіті {printed}, а перерахунок дає {computed}."
  ru: "Страница {page}, строка {line}: в отчёте {printed}, а пересчёт даёт {computed}."
page_added:
  en: "Page {page} was added: {text}"
  uk: "Сторінку {page} додано: {text}"
  ru: "Страница {page} добавлена: {text}"
page_removed:
  en: "Page {page} of the report is missing."
  uk: "Бракує сторінки {page} звіту."
  ru: "Отсутствует страница {page} отчёта."
drawing:
  en: "Pages {pages}: the text is the same, but something is drawn differently: a picture, a font, a position, or a shape laid over the page."
  uk: "Сторінки {pages}: текст той самий, але щось зображено інакше: рисунок, шрифт, розташування або фігура поверх сторінки."
  ru: "Страницы {pages}: текст тот же, но что-то изображено иначе: рисунок, шрифт, расположение или фигура поверх страницы."
titles:
  en: "The file's title, its bookmarks or its colour profile have changed."
  uk: "Змінено назву файлу у властивостях, закладки або колірний профіль."
  ru: "Изменены название файла в свойствах, закладки или цветовой профиль."
annotation:
  en: "Page {page}: an annotation was added ({name})."
  uk: "Сторінка {page}: додано анотацію ({name})."
  ru: "Страница {page}: добавлена аннотация ({name})."
active:
  en: "The file has an added part that can change what a viewer shows ({name})."
  uk: "До файлу додано частину, яка може змінити те, що показує програма перегляду ({name})."
  ru: "В файл добавлена часть, которая может изменить то, что показывает программа просмотра ({name})."
signature:
  en: "The signature is not checked here. Check it in a PDF viewer or with your signature service."
  uk: "Підпис тут не перевіряється. Перевірте його в програмі перегляду PDF або в сервісі електронного підпису."
  ru: "Подпись здесь не проверяется. Проверьте её в программе просмотра PDF или в сервисе электронной подписи."
stamp:
  en: "The attachments name release {stated}, but the pages print {printed}."
  uk: "У вкладеннях зазначено випуск {stated}, а на сторінках надруковано {printed}."
  ru: "Во вложениях указан выпуск {stated}, а на страницах напечатан {printed}."
about_seal:
  en: "Digests of the pages and of the other attachments"
  uk: "Геші сторінок та інших вкладень"
  ru: "Хеши страниц и других вложений"
seal_digest:
  en: "Digest of the pages and attachments: {digest}"
  uk: "Геш сторінок і вкладень: {digest}"
  ru: "Хеш страниц и вложений: {digest}"
unaltered:
  en: "The file is unaltered."
  uk: "Файл не змінено."
  ru: "Файл не изменён."
saved_again:
  en: "The pages and attachments are unaltered. Another program has saved the file again."
  uk: "Сторінки та вкладення не змінено. Файл повторно збережено іншою програмою."
  ru: "Страницы и вложения не изменены. Файл повторно сохранён другой программой."
signed:
  en: "The pages and attachments are unaltered. A signature field has been added."
  uk: "Сторінки та вкладення не змінено. До файлу додано поле підпису."
  ru: "Страницы и вложения не изменены. В файл добавлено поле подписи."
unconfirmed:
  en: "It cannot be confirmed that the file is unaltered."
  uk: "Неможливо підтвердити, що файл не змінено."
  ru: "Невозможно подтвердить, что файл не изменён."
altered:
  en: "ALTERED: the file is different from the report that was written."
  uk: "ЗМІНЕНО: файл відрізняється від створеного звіту."
  ru: "ИЗМЕНЁН: файл отличается от созданного отчёта."
current:
  en: "Its stored results are what today's rules give."
  uk: "Збережені в ньому результати збігаються з тими, які дають чинні правила програми."
  ru: "Сохранённые в нём результаты совпадают с теми, которые дают действующие правила программы."
moved:
  en: "The rules or the program have since changed, and these results have moved (stored → today):"
  uk: "Відтоді правила або програма змінилися, і ці результати тепер інші (у звіті → тепер):"
  ru: "С тех пор правила или программа изменились, и эти результаты теперь другие (в отчёте → теперь):"
unknown:
  en: "Whether its results still hold cannot be told from this file."
  uk: "За цим файлом неможливо встановити, чи його результати досі чинні."
  ru: "По этому файлу невозможно установить, верны ли ещё его результаты."
move:
  en: "{what}: {then} → {now}"
  uk: "{what}: {then} → {now}"
  ru: "{what}: {then} → {now}"
move_case:
  en: "Verdict on all the members"
  uk: "Висновок щодо всіх елементів"
  ru: "Вывод по всем элементам"
reader_failed:
  en: "the library pypdf {version} failed while reading this file ({reason}). The fault may be the library's: if a viewer opens the file, try another release of pypdf"
  uk: "бібліотека pypdf {version} дала збій під час читання цього файлу ({reason}). Причина може бути в бібліотеці: якщо файл відкривається в програмі перегляду, спробуйте інший випуск pypdf"
  ru: "библиотека pypdf {version} дала сбой при чтении этого файла ({reason}). Причина может быть в библиотеке: если файл открывается в программе просмотра, попробуйте другой выпуск pypdf"
unsealed:
  en: "The report was written by release {version}, which kept no digest of the pages or the results. Its input matches the printed digest, but a figure or a verdict on a page may have been edited. To be sure, write the report again from its attachment case.json."
  uk: "Звіт створено випуском {version}, який не зберігав гешів сторінок і результатів. Вихідні дані відповідають надрукованому гешу, але число чи висновок на сторінці могли відредагувати. Для певності створіть звіт заново з його вкладення case.json."
  ru: "Отчёт создан выпуском {version}, который не сохранял хешей страниц и результатов. Исходные данные соответствуют напечатанному хешу, но число или вывод на странице могли отредактировать. Для уверенности создайте отчёт заново из его вложения case.json."
not_recomputed:
  en: "This release does not accept the report's input: {problem}"
  uk: "Цей випуск не приймає вихідних даних звіту: {problem}"
  ru: "Этот выпуск не принимает исходные данные отчёта: {problem}"
rules_changed:
  en: "Built-in rule files changed, added or moved since the report was written: {count}. --json names them."
  uk: "Вбудованих файлів правил, змінених, доданих або переміщених після створення звіту: {count}. Їх називає --json."
  ru: "Встроенных файлов правил, изменённых, добавленных или перемещённых после создания отчёта: {count}. Их называет --json."
not_redrawn:
  en: "The pages were held against the file's own digests, and not drawn again: that needs the very installation and templates that wrote them."
  uk: "Сторінки звірено з гешами в самому файлі, без повторного верстання: для нього потрібні саме ті програма й шаблони, якими їх створено."
  ru: "Страницы сверены с хешами в самом файле, без повторной вёрстки: для неё нужны именно те программа и шаблоны, которыми они созданы."
other_templates:
  en: "Your templates give other pages than the report has. They may not be the ones that it was written with."
  uk: "Ваші шаблони дають інші сторінки, ніж у звіті. Можливо, його створено за іншими шаблонами."
  ru: "Ваши шаблоны дают другие страницы, чем в отчёте. Возможно, он создан по другим шаблонам."
page_changed:
  en: "Page {page} has changed: its text, drawings, fonts, size or links. A program that compresses or converts a PDF does this too."
  uk: "Сторінку {page} змінено: текст, рисунки, шрифти, розмір або посилання. Так буває й після стиснення чи перетворення PDF."
  ru: "Страница {page} изменена: текст, рисунки, шрифты, размер или ссылки. Так бывает и после сжатия или преобразования PDF."
visible_signature:
  en: "Page {page} has a visible signature field. What lies under it is covered by the digests, but the field can show anything: look at it."
  uk: "На сторінці {page} є видиме поле підпису. Геші охоплюють те, що під ним, але саме поле може показувати будь-що: подивіться на нього."
  ru: "На странице {page} есть видимое поле подписи. Хеши охватывают то, что под ним, но само поле может показывать что угодно: посмотрите на него."
move_category:
  en: "Proposed condition category"
  uk: "Запропонована категорія технічного стану"
  ru: "Предлагаемая категория технического состояния"
