annex:
  en: "annex {number}"
  uk: "дод. {number}"
  ru: "прил. {number}"
clause:
  en: "cl. {number}"
  uk: "п. {number}"
  ru: "п. {number}"
section:
  en: "cl. {number}"
  uk: "розд. {number}"
  ru: "разд. {number}"
table:
  en: "table {number}"
  uk: "табл. {number}"
  ru: "табл. {number}"
formula:
  en: "eq. ({number})"
  uk: "ф. ({number})"
  ru: "ф. ({number})"
mean_of:
  en: "{title}: mean"
  uk: "{title}: середнє значення"
  ru: "{title}: среднее значение"
sd_of:
  en: "{title}: standard deviation"
  uk: "{title}: стандартне відхилення"
  ru: "{title}: стандартное отклонение"
numbered:
  en: "{title} {number}"
  uk: "{title} {number}"
  ru: "{title} {number}"
notice:
  en: "{field}: {cause}"
  uk: "{field}: {cause}"
  ru: "{field}: {cause}"
needs:
  en: "the case does not give {keys}"
  uk: "у вихідних даних не задано {keys}"
  ru: "в исходных данных не задано {keys}"
no_item:
  en: "the member has no single “{item}” to take {name} from"
  uk: "елемент не має єдиної частини «{item}», для якої визначають {name}"
  ru: "у элемента нет единственной части «{item}», для которой определяется {name}"
no_items:
  en: "the member has nothing of the kind that the rule needs: {family}"
  uk: "в елементі немає того, чого потребує правило: {family}"
  ru: "в элементе нет того, что требует правило: {family}"
outside_table:
  en: "the table “{table}” has no figure for {value} ({key})"
  uk: "у таблиці «{table}» немає значення для {value} ({key})"
  ru: "в таблице «{table}» нет значения для {value} ({key})"
wrong_unit:
  en: "{key} is given in a unit of the wrong kind: the rule needs {wanted}"
  uk: "{key} задано в одиницях іншої розмірності: правило потребує {wanted}"
  ru: "{key} задано в единицах другой размерности: правило требует {wanted}"
undefined:
  en: "“{step}” is undefined for these inputs (a division by zero, or the root of a negative)"
  uk: "«{step}» не визначено за цих вихідних даних (ділення на нуль або корінь із від’ємного числа)"
  ru: "«{step}» не определено при этих исходных данных (деление на ноль или корень из отрицательного числа)"
no_branch:
  en: "no case of “{step}” covers this member"
  uk: "жоден випадок правила «{step}» не охоплює цей елемент"
  ru: "ни один случай правила «{step}» не охватывает этот элемент"
no_utilisation:
  en: "the check “{check}” has no utilisation"
  uk: "перевірка «{check}» не має коефіцієнта використання"
  ru: "проверка «{check}» не имеет коэффициента использования"
no_maximum:
  en: "the search for the worst case failed: its range is empty, or the formula is undefined in it"
  uk: "пошук найгіршого випадку не вдався: діапазон порожній або формулу в ньому не визначено"
  ru: "поиск наихудшего случая не удался: диапазон пуст или формула в нём не определена"
no_root:
  en: "the equation has no root in the range searched"
  uk: "рівняння не має кореня в діапазоні пошуку"
  ru: "уравнение не имеет корня в диапазоне поиска"
unknown_variable:
  en: "reliability.correlation names {name}, which is not a variable. The variables are {known}"
  uk: "у reliability.correlation названо {name}, але такої змінної немає. Змінні: {known}"
  ru: "в reliability.correlation названо {name}, но такой переменной нет. Переменные: {known}"
undefined_at_means:
  en: "the model is undefined at the mean values"
  uk: "модель не визначено за середніх значень"
  ru: "модель не определена при средних значениях"
no_scatter:
  en: "nothing in the limit state has any scatter, so it has no reliability index"
  uk: "жодна величина граничного стану не має розкиду, тому індекс надійності не визначено"
  ru: "ни одна величина предельного состояния не имеет разброса, поэтому индекс надёжности не определён"
no_factor:
  en: "no positive load was found at which β reaches its target"
  uk: "не знайдено додатного навантаження, за якого β досягає цільового значення"
  ru: "не найдена положительная нагрузка, при которой β достигает целевого значения"
give_instead:
  en: "To go on, give {keys}."
  uk: "Щоб продовжити, задайте {keys}."
  ru: "Чтобы продолжить, задайте {keys}."
measured_worse:
  en: "The measurements, {observed} on average, are worse than the stated {stated} allows, so the checks take {taken}."
  uk: "Результати вимірювань, у середньому {observed}, гірші, ніж допускає задане значення {stated}, тому в перевірках прийнято {taken}."
  ru: "Результаты измерений, в среднем {observed}, хуже, чем допускает заданное значение {stated}, поэтому в проверках принято {taken}."
item_not_met:
  en: "Not met: “{item}”."
  uk: "Не виконано: «{item}»."
  ru: "Не выполнено: «{item}»."
departure:
  en: "{title}: the case states {stated}, against the norm's {norm} ({source})."
  uk: "{title}: задано {stated} проти нормативного значення {norm} ({source})."
  ru: "{title}: задано {stated} против нормативного значения {norm} ({source})."
departure_from_choice:
  en: "{title}: the case states {stated}, against {norm}, which is this program's choice in place of the norm's figure."
  uk: "{title}: задано {stated} проти {norm}, прийнятого програмою замість нормативного значення."
  ru: "{title}: задано {stated} против {norm}, принятого программой вместо нормативного значения."
no_such_check:
  en: "no check stands in the way"
  uk: "жодна перевірка не перешкоджає"
  ru: "ни одна проверка не препятствует"
