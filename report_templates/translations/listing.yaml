checks:
  en: "Checks"
  uk: "Перевірки"
  ru: "Проверки"
checklist:
  en: "Checklist"
  uk: "Контрольний перелік"
  ru: "Контрольный перечень"
findings:
  en: "Findings with no verdict"
  uk: "Результати без висновку"
  ru: "Результаты без вывода"
tables:
  en: "Tables"
  uk: "Таблиці"
  ru: "Таблицы"
steps:
  en: "Steps"
  uk: "Кроки розрахунку"
  ru: "Шаги расчёта"
documents:
  en: "Documents"
  uk: "Документи"
  ru: "Документы"
overridden:
  en: "Overridden"
  uk: "Змінено"
  ru: "Изменено"
inputs:
  en: "Inputs"
  uk: "Вхідні величини"
  ru: "Входные величины"
cases:
  en: "Cases, in the order in which they are tried"
  uk: "Випадки в порядку перевіряння"
  ru: "Случаи в порядке проверки"
provided:
  en: "Provision in {place}"
  uk: "Положення в {place}"
  ru: "Положение в {place}"
search_hint:
  en: "To search instead: compliance rules list SET {words}"
  uk: "Щоб натомість шукати: compliance rules list SET {words}"
  ru: "Чтобы вместо этого искать: compliance rules list SET {words}"
source:
  en: "Source: {source}"
  uk: "Джерело: {source}"
  ru: "Источник: {source}"
adopted:
  en: "{source}, after {origin}"
  uk: "{source}; походження: {origin}"
  ru: "{source}; происхождение: {origin}"
standard:
  en: "seen in the document"
  uk: "звірено з текстом документа"
  ru: "сверено с текстом документа"
secondary:
  en: "seen quoted elsewhere"
  uk: "за вторинним джерелом"
  ru: "по вторичному источнику"
derived:
  en: "derived"
  uk: "виведено з інших значень"
  ru: "выведено из других значений"
unverified:
  en: "unverified"
  uk: "не звірено"
  ru: "не сверено"
hint:
  en: "Next: compliance rules list dbn; compliance rules show dbn bending; compliance rules test dbn"
  uk: "Далі: compliance rules list dbn; compliance rules show dbn bending; compliance rules test dbn"
  ru: "Далее: compliance rules list dbn; compliance rules show dbn bending; compliance rules test dbn"
unknown:
  en: "{name} is not a rule set, and matches no check, table or step of {sets}"
  uk: "{name} не є набором правил і не відповідає жодній перевірці, таблиці чи кроку в {sets}"
  ru: "{name} не является набором правил и не соответствует ни одной проверке, таблице или шагу в {sets}"
wrong:
  en: "{title}: {name} should be {expected}, but is {found}"
  uk: "{title}: {name} має дорівнювати {expected}, а отримано {found}"
  ru: "{title}: {name} должно быть {expected}, а получено {found}"
tested:
  en: "{rules} — examples: {examples}, figures: {figures}, wrong: {wrong}"
  uk: "{rules} — прикладів: {examples}, значень: {figures}, розбіжностей: {wrong}"
  ru: "{rules} — примеров: {examples}, значений: {figures}, расхождений: {wrong}"
