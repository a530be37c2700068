no_file:
  en: "there is no such file"
  uk: "такого файлу немає"
  ru: "такого файла нет"
no_such_table:
  en: "there is no file “{text}” in the case's folder"
  uk: "у теці вихідних даних немає файлу «{text}»"
  ru: "в папке исходных данных нет файла «{text}»"
cannot_read:
  en: "cannot read the file: {reason}"
  uk: "не вдалося прочитати файл: {reason}"
  ru: "не удалось прочитать файл: {reason}"
empty_file:
  en: "the file is empty"
  uk: "файл порожній"
  ru: "файл пуст"
not_text:
  en: "this is not a YAML, JSON, CSV, XLSX, XLS or ODS file"
  uk: "це не файл YAML, JSON, CSV, XLSX, XLS чи ODS"
  ru: "это не файл YAML, JSON, CSV, XLSX, XLS или ODS"
bad_encoding:
  en: "the text is not in UTF-8, UTF-16 or Windows-1251, or it is damaged; save the file as UTF-8"
  uk: "текст не в кодуванні UTF-8, UTF-16 чи Windows-1251 або пошкоджений; збережіть файл у UTF-8"
  ru: "текст не в кодировке UTF-8, UTF-16 или Windows-1251 либо повреждён; сохраните файл в UTF-8"
bad_workbook:
  en: "this is not a readable XLSX, XLS or ODS workbook: it is damaged, has a password, or is in another format. Save it as XLSX or CSV"
  uk: "це не книга XLSX, XLS чи ODS, яку можна прочитати: вона пошкоджена, має пароль або інший формат. Збережіть її як XLSX або CSV"
  ru: "это не книга XLSX, XLS или ODS, которую можно прочитать: она повреждена, имеет пароль или другой формат. Сохраните её как XLSX или CSV"
reader_failed:
  en: "the workbook looks whole, but this program could not read it ({reason}). Save it again as XLSX or CSV in Excel or LibreOffice; if that does not help, report it as a defect"
  uk: "книга виглядає цілою, але програма не змогла її прочитати ({reason}). Збережіть її ще раз як XLSX або CSV в Excel чи LibreOffice; якщо це не допоможе, повідомте про дефект програми"
  ru: "книга выглядит целой, но программа не смогла её прочитать ({reason}). Сохраните её ещё раз как XLSX или CSV в Excel или LibreOffice; если это не поможет, сообщите о дефекте программы"
too_large:
  en: "the file is larger than the limit of {limit} MB"
  uk: "розмір файлу перевищує межу {limit} МБ"
  ru: "размер файла превышает предел {limit} МБ"
unpacks_too_large:
  en: "the workbook unpacks to more than the limit of {limit} MB"
  uk: "розмір розпакованої книги перевищує межу {limit} МБ"
  ru: "размер распакованной книги превышает предел {limit} МБ"
too_many_rows:
  en: "there are more than {limit} rows"
  uk: "рядків більше ніж {limit}"
  ru: "строк больше {limit}"
too_many_columns:
  en: "there are more than {limit} columns"
  uk: "стовпців більше ніж {limit}"
  ru: "столбцов больше {limit}"
too_many_sheets:
  en: "there are more than {limit} sheets"
  uk: "аркушів більше ніж {limit}"
  ru: "листов больше {limit}"
bad_quotes:
  en: "a quotation mark in this row is not closed, or a cell is too long"
  uk: "у цьому рядку не закрито лапки або клітинка задовга"
  ru: "в этой строке не закрыта кавычка или ячейка слишком длинная"
no_header:
  en: "no header of a schedule was found; expected a row of column names such as id, b, h, a, concrete, bars, steel"
  uk: "не знайдено шапки відомості; очікується рядок із назвами стовпців, наприклад Марка, b, h, a, Бетон, Арматура, Клас арматури"
  ru: "не найдена шапка ведомости; ожидается строка с названиями столбцов, например Марка, b, h, a, Бетон, Арматура, Класс арматуры"
no_crack_header:
  en: "no header of a crack table was found; expected the columns member, crack, date and lengths"
  uk: "не знайдено шапки таблиці тріщин; очікуються стовпці Марка, Тріщина, Дата й Довжини"
  ru: "не найдена шапка таблицы трещин; ожидаются столбцы Марка, Трещина, Дата и Длины"
sheet_not_read:
  en: "this sheet was not read: it is hidden, or has no header of the expected table"
  uk: "цей аркуш не прочитано: він прихований або не має шапки очікуваної таблиці"
  ru: "этот лист не прочитан: он скрыт или не имеет шапки ожидаемой таблицы"
above_header:
  en: "this row is above the header and was not read; common values go in a row whose id is *"
  uk: "цей рядок стоїть над шапкою, і його не прочитано; спільні значення задають у рядку з маркою *"
  ru: "эта строка стоит над шапкой и не прочитана; общие значения задают в строке с маркой *"
short_row:
  en: "the last row has fewer cells than the header; check that the file is whole"
  uk: "в останньому рядку менше клітинок, ніж у шапці; перевірте, чи файл не обірвано"
  ru: "в последней строке меньше ячеек, чем в шапке; проверьте, не оборван ли файл"
remarks:
  en: "the column “{name}” holds remarks and was not read"
  uk: "стовпець «{name}» містить примітки, і його не прочитано"
  ru: "столбец «{name}» содержит примечания и не прочитан"
unknown_column:
  en: "unknown column “{name}”; correct its name, put # before it to leave it out, or say what it means under columns in the case file"
  uk: "невідомий стовпець «{name}»; виправте назву, поставте перед нею #, щоб пропустити його, або поясніть його в розділі columns вихідних даних"
  ru: "неизвестный столбец «{name}»; исправьте название, поставьте перед ним #, чтобы пропустить его, или поясните его в разделе columns исходных данных"
missing_column:
  en: "no column gives {key}, which is required"
  uk: "немає стовпця для обов’язкового ключа {key}"
  ru: "нет столбца для обязательного ключа {key}"
repeated_column:
  en: "column {column} already gives the same key; put # before the name of the one to leave out"
  uk: "стовпець {column} уже задає той самий ключ; поставте # перед назвою того, який слід пропустити"
  ru: "столбец {column} уже задаёт тот же ключ; поставьте # перед названием того, который нужно пропустить"
needless_unit:
  en: "this column takes no unit, but its heading has “{unit}”"
  uk: "цей стовпець не має одиниці вимірювання, але в його назві є «{unit}»"
  ru: "у этого столбца нет единицы измерения, но в его названии есть «{unit}»"
no_heading:
  en: "this cell has no column name above it. If a decimal comma split a number in this row, put the number in quotation marks"
  uk: "над цією клітинкою немає назви стовпця. Якщо десяткова кома розірвала число в цьому рядку, візьміть число в лапки"
  ru: "над этой ячейкой нет названия столбца. Если десятичная запятая разорвала число в этой строке, возьмите число в кавычки"
turned_into_date:
  en: "“{text}” is a date: the spreadsheet may have changed what was typed. Format the cell as a number or as text, and type it again"
  uk: "«{text}» — це дата: електронна таблиця могла змінити введене. Задайте клітинці числовий або текстовий формат і введіть значення знову"
  ru: "«{text}» — это дата: электронная таблица могла изменить введённое. Задайте ячейке числовой или текстовый формат и введите значение заново"
unsaved_formula:
  en: "the formula has no saved value; open the workbook in a spreadsheet program, recalculate it and save it"
  uk: "формула не має збереженого значення; відкрийте книгу в табличному редакторі, перерахуйте та збережіть її"
  ru: "у формулы нет сохранённого значения; откройте книгу в табличном редакторе, пересчитайте и сохраните её"
error_cell:
  en: "the cell holds the error {text}"
  uk: "клітинка містить помилку {text}"
  ru: "ячейка содержит ошибку {text}"
bad_interval:
  en: "“{text}” is not an interval; write it as 150..154"
  uk: "«{text}» не є інтервалом; запишіть його як 150..154"
  ru: "«{text}» не является интервалом; запишите его как 150..154"
unknown_member:
  en: "the case has no member “{id}”"
  uk: "у вихідних даних немає елемента «{id}»"
  ru: "в исходных данных нет элемента «{id}»"
totals:
  en: "taken for subheadings, totals or signatures, and not read as members: {texts}"
  uk: "сприйнято як підзаголовки, підсумки або підписи й не прочитано як елементи: {texts}"
  ru: "принято за подзаголовки, итоги или подписи и не прочитано как элементы: {texts}"
