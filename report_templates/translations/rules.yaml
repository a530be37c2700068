unknown_name:
  en: "unknown name {name}"
  uk: "невідоме ім’я {name}"
  ru: "неизвестное имя {name}"
unknown_key:
  en: "unknown key {key}"
  uk: "невідомий ключ {key}"
  ru: "неизвестный ключ {key}"
unknown_choice:
  en: "{text} is not one of {choices}"
  uk: "{text} не є одним із значень {choices}"
  ru: "{text} не является одним из значений {choices}"
unknown_path:
  en: "a case has no key {path}"
  uk: "у вихідних даних немає ключа {path}"
  ru: "в исходных данных нет ключа {path}"
missing:
  en: "{key} is missing"
  uk: "не задано {key}"
  ru: "не задано {key}"
expected_text:
  en: "a single value is needed here"
  uk: "тут потрібне одне значення"
  ru: "здесь нужно одно значение"
expected_name:
  en: "the name of a step is needed here"
  uk: "тут потрібне ім’я кроку"
  ru: "здесь нужно имя шага"
expected_number:
  en: "{text} is not a number"
  uk: "{text} не є числом"
  ru: "{text} не является числом"
expected_mapping:
  en: "keys with values are needed here"
  uk: "тут потрібні ключі зі значеннями"
  ru: "здесь нужны ключи со значениями"
three_languages:
  en: "give one text, or three between bars: English | Ukrainian | Russian"
  uk: "задайте один текст або три через вертикальну риску: англійською | українською | російською"
  ru: "задайте один текст или три через вертикальную черту: на английском | украинском | русском"
not_found:
  en: "no rule set or readable rule file is named {name}. The built-in sets are {known}"
  uk: "немає набору правил або доступного файлу правил із назвою {name}. Вбудовані набори: {known}"
  ru: "нет набора правил или доступного файла правил с именем {name}. Встроенные наборы: {known}"
read_twice:
  en: "{name} is included twice"
  uk: "{name} підключено двічі"
  ru: "{name} подключён дважды"
many_files:
  en: "the rule set has more than {limit} files"
  uk: "у наборі правил понад {limit} файлів"
  ru: "в наборе правил более {limit} файлов"
too_large:
  en: "the rule file is larger than {limit} bytes"
  uk: "файл правил більший за {limit} байтів"
  ru: "файл правил больше {limit} байт"
not_utf8:
  en: "the text is not in UTF-8; save the file as UTF-8"
  uk: "текст не в кодуванні UTF-8; збережіть файл у UTF-8"
  ru: "текст не в кодировке UTF-8; сохраните файл в UTF-8"
not_cited:
  en: "no rule cites {name}"
  uk: "жодне правило не посилається на {name}"
  ru: "ни одно правило не ссылается на {name}"
not_for_solver:
  en: "the solver {name} takes no {key}"
  uk: "розв’язувач {name} не приймає {key}"
  ru: "решатель {name} не принимает {key}"
defined_twice:
  en: "{name} is already defined in {file}, line {line}"
  uk: "{name} уже визначено у {file}, рядок {line}"
  ru: "{name} уже определено в {file}, строка {line}"
bad_name:
  en: "{name} cannot be a name: use letters, digits and underscores, and no reserved word"
  uk: "{name} не може бути іменем: використовуйте літери, цифри й підкреслення, без зарезервованих слів"
  ru: "{name} не может быть именем: используйте буквы, цифры и подчёркивания, без зарезервированных слов"
beside_cases:
  en: "{key} belongs inside one of the cases"
  uk: "{key} має стояти всередині одного з випадків cases"
  ru: "{key} должен стоять внутри одного из случаев cases"
one_action:
  en: "exactly one of {keys} is needed here"
  uk: "тут потрібен рівно один із ключів {keys}"
  ru: "здесь нужен ровно один из ключей {keys}"
empirical_units:
  en: "an empirical formula works in N, mm and MPa. For another unit, divide by it in the formula: f / 1 GPa"
  uk: "емпірична формула працює в Н, мм і МПа. Для іншої одиниці поділіть на неї у формулі: f / 1 GPa"
  ru: "эмпирическая формула работает в Н, мм и МПа. Для другой единицы разделите на неё в формуле: f / 1 GPa"
between_last:
  en: "only a table's last key can be interpolated"
  uk: "інтерполювати можна лише за останнім ключем таблиці"
  ru: "интерполировать можно только по последнему ключу таблицы"
row_length:
  en: "the row has {found} cells, and the table has {wanted} keys and columns"
  uk: "у рядку {found} клітинок, а в таблиці {wanted} ключів і стовпців"
  ru: "в строке {found} ячеек, а в таблице {wanted} ключей и столбцов"
item_in_name:
  en: "a value's name holds {{item}} when, and only when, it has `over`"
  uk: "ім’я значення містить {{item}} тоді й лише тоді, коли задано `over`"
  ru: "имя значения содержит {{item}} тогда и только тогда, когда задано `over`"
wrong_dimension:
  en: "wrong dimension: this is {found}, and {wanted} is needed"
  uk: "хибна розмірність: тут {found}, а потрібно {wanted}"
  ru: "неверная размерность: здесь {found}, а нужно {wanted}"
no_family:
  en: "{name}(…) names no step that has a value for each item of a family"
  uk: "{name}(…) не містить кроку, що має значення для кожного елемента сімейства"
  ru: "{name}(…) не содержит шага, имеющего значение для каждого элемента семейства"
needs_item:
  en: "{name} has a value for each item of {family}: pick one, as in {name}[role], or use sum, least or greatest"
  uk: "{name} має значення для кожного елемента {family}: оберіть один, як-от {name}[role], або застосуйте sum, least чи greatest"
  ru: "{name} имеет значение для каждого элемента {family}: выберите один, например {name}[role], или примените sum, least или greatest"
long_chain:
  en: "more than {limit} steps stand one on another"
  uk: "понад {limit} кроків спираються один на одного"
  ru: "более {limit} шагов опираются друг на друга"
few_choices:
  en: "at least two different choices are needed here"
  uk: "тут потрібні щонайменше два різні варіанти"
  ru: "здесь нужны хотя бы два разных варианта"
bad_range:
  en: "a range is the least value and then the greatest, such as [20 mm, 2 m]"
  uk: "межі — це найменше значення, а потім найбільше, наприклад [20 mm, 2 m]"
  ru: "пределы — это наименьшее значение, а затем наибольшее, например [20 mm, 2 m]"
undeclared_input:
  en: "extra.{name} is not declared under inputs"
  uk: "extra.{name} не оголошено в inputs"
  ru: "extra.{name} не объявлено в inputs"
unread_input:
  en: "no rule reads this input. A step reads it with input: extra.{name}"
  uk: "жодне правило не читає цієї величини. Крок читає її так: input: extra.{name}"
  ru: "ни одно правило не читает эту величину. Шаг читает её так: input: extra.{name}"
cycle:
  en: "these steps depend on themselves in a cycle: {names}"
  uk: "ці кроки залежать від самих себе по колу: {names}"
  ru: "эти шаги зависят от самих себя по кругу: {names}"
unused:
  en: "{name} overrides no step, and no check uses it"
  uk: "{name} не замінює жодного кроку, і жодна перевірка його не використовує"
  ru: "{name} не заменяет ни одного шага, и ни одна проверка его не использует"
read_by_program:
  en: "The program reads {name} for every {kind}, and the rules do not define it"
  uk: "Програма читає {name} для елементів виду {kind}, але в правилах його не визначено"
  ru: "Программа читает {name} для элементов вида {kind}, но в правилах он не определён"
step_omitted:
  en: "Each {step} must provide {name}, and the rule files of {value} do not"
  uk: "Кожне значення {step} має задавати {name}, а файли правил для {value} його не задають"
  ru: "Каждое значение {step} должно задавать {name}, а файлы правил для {value} его не задают"
not_provided:
  en: "No document of this rule set provides {name}"
  uk: "Жоден документ цього набору правил не задає {name}"
  ru: "Ни один документ этого набора правил не задаёт {name}"
no_such_kind:
  en: "The rule set has no rules for a member of the kind {kind}"
  uk: "У наборі немає правил для елементів виду {kind}"
  ru: "В наборе нет правил для элементов вида {kind}"
circular_function:
  en: "The function {name} calls itself"
  uk: "Функція {name} викликає саму себе"
  ru: "Функция {name} вызывает саму себя"
