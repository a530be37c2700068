kind_full:
  en: "Report on the verification of reinforced-concrete beams"
  uk: "Звіт про перевірний розрахунок залізобетонних балок"
  ru: "Отчёт о поверочном расчёте железобетонных балок"
kind_brief:
  en: "Brief report on the verification of reinforced-concrete beams"
  uk: "Стислий звіт про перевірний розрахунок залізобетонних балок"
  ru: "Краткий отчёт о поверочном расчёте железобетонных балок"
kind_checklist:
  en: "Review of the strengthening of reinforced-concrete beams"
  uk: "Перевірка рішення з підсилення залізобетонних балок"
  ru: "Проверка решения по усилению железобетонных балок"
engineer:
  en: "Engineer"
  uk: "Інженер"
  ru: "Инженер"
annex:
  en: "Annex {letter}. {title}"
  uk: "Додаток {letter}. {title}"
  ru: "Приложение {letter}. {title}"
table:
  en: "Table {number}. {title}"
  uk: "Таблиця {number} – {title}"
  ru: "Таблица {number} – {title}"
figure:
  en: "Figure {number}. {title}"
  uk: "Рисунок {number} – {title}"
  ru: "Рисунок {number} – {title}"
pass:
  en: "Passes"
  uk: "Відповідає"
  ru: "Соответствует"
fail:
  en: "Fails"
  uk: "Не відповідає"
  ru: "Не соответствует"
inconclusive:
  en: "Inconclusive"
  uk: "Не визначено"
  ru: "Не определено"
not_checked:
  en: "Not checked"
  uk: "Не перевірено"
  ru: "Не проверено"
not_used_method:
  en: "Not used"
  uk: "Не застосовано"
  ru: "Не применялось"
mandatory:
  en: "mandatory requirement"
  uk: "обов’язкова вимога"
  ru: "обязательное требование"
recommended:
  en: "recommended target"
  uk: "рекомендований показник"
  ru: "рекомендуемый показатель"
literature:
  en: "method from the literature"
  uk: "метод із літератури"
  ru: "метод из литературы"
unverified:
  en: "unverified"
  uk: "не звірено"
  ru: "не сверено"
secondary:
  en: "as quoted"
  uk: "за цитуванням"
  ru: "по цитированию"
derived:
  en: "derived"
  uk: "похідне"
  ru: "производное"
is_confirmed:
  en: "confirmed"
  uk: "звірено"
  ru: "сверено"
needs:
  en: "Not given: {inputs}."
  uk: "Не задано: {inputs}."
  ru: "Не задано: {inputs}."
as_measured:
  en: "measured {what}"
  uk: "{what} за вимірюванням"
  ru: "{what} по измерению"
not_used:
  en: "An optional method. It takes: {inputs}."
  uk: "Необов’язковий метод. Його вихідні дані: {inputs}."
  ru: "Необязательный метод. Его исходные данные: {inputs}."
open_answers:
  en: "answers to the open items of the strengthening's checklist"
  uk: "відповіді на відкриті пункти перевірки підсилення"
  ru: "ответы на открытые пункты проверки усиления"
summary:
  en: "Summary of results"
  uk: "Основні результати"
  ru: "Основные результаты"
row:
  en: "No. {number} in the list"
  uk: "№ {number} у списку"
  ru: "№ {number} в списке"
rejected:
  en: "Left out for faulty input"
  uk: "Вилучено через помилки у вихідних даних"
  ru: "Исключён из-за ошибок в исходных данных"
everything:
  en: "Everything"
  uk: "Усе"
  ru: "Всё"
member:
  en: "Member"
  uk: "Елемент"
  ru: "Элемент"
members:
  en: "Members"
  uk: "Елементи"
  ru: "Элементы"
verdict:
  en: "Verdict"
  uk: "Висновок"
  ru: "Вывод"
governing:
  en: "Governing check"
  uk: "Визначальна перевірка"
  ru: "Определяющая проверка"
utilisation:
  en: "Utilisation"
  uk: "Коеф. викор."
  ru: "Коэф. исп."
not_checked_column:
  en: "Not checked"
  uk: "Не перевірено"
  ru: "Не проверено"
ranked:
  en: "The members, the worst first"
  uk: "Елементи, починаючи з найгіршого"
  ru: "Элементы, начиная с худшего"
result:
  en: "Result"
  uk: "Результат"
  ru: "Результат"
about_verdicts:
  en: "Utilisation is the demand over what is allowed: above 1, the condition is not met. Only a mandatory requirement can break the code; a target is advice. An inconclusive check is outside its method's range or short of data. Neither it nor a check that was not made counts as a pass."
  uk: "Коефіцієнт використання — відношення потрібного до допустимого: понад 1 умова не виконується. Порушенням норм є лише невиконання обов’язкової вимоги. «Не визначено» означає, що метод незастосовний або даних замало. Ні така перевірка, ні невиконана не підтверджують відповідності."
  ru: "Коэффициент использования — отношение требуемого к допустимому: свыше 1 условие не выполняется. Нарушением норм является только невыполнение обязательного требования. «Не определено» означает, что метод неприменим или данных недостаточно. Ни такая проверка, ни невыполненная не подтверждают соответствия."
utilisation_by_check:
  en: "Utilisation in each check"
  uk: "Коефіцієнти використання за перевірками"
  ru: "Коэффициенты использования по проверкам"
utilisation_by_member:
  en: "Utilisation in each member's governing check"
  uk: "Коефіцієнти використання за визначальними перевірками"
  ru: "Коэффициенты использования по определяющим проверкам"
utilisation_of_worst:
  en: "Utilisation in the governing check, for the first {count} members of the table"
  uk: "Коефіцієнти використання за визначальними перевірками для перших {count} елементів таблиці"
  ru: "Коэффициенты использования по определяющим проверкам для первых {count} элементов таблицы"
and_more:
  en: "{names} and {count} more"
  uk: "{names} та ще {count}"
  ru: "{names} и ещё {count}"
assessed:
  en: "Members assessed: {count}."
  uk: "Розглянуто {count:елемент|елементи|елементів}."
  ru: "В отчёте {count:элемент|элемента|элементов}."
rejected_count:
  en: "Left out for faulty input, and not assessed: {count}."
  uk: "Через помилки у вихідних даних не розглянуто {count:елемент|елементи|елементів}."
  ru: "Из-за ошибок в исходных данных расчёт не охватывает {count:элемент|элемента|элементов}."
scope:
  en: "The scope is limited to: {checks}. No other check was made."
  uk: "Обсяг розрахунку обмежено: {checks}. Інших перевірок не виконували."
  ru: "Объём расчёта ограничен: {checks}. Другие проверки не выполнялись."
overridden:
  en: "The rule set “{rules}” changes these built-in rules: {names}. The changes are listed under the documents applied."
  uk: "Набір правил «{rules}» змінює вбудовані правила: {names}. Зміни наведено в переліку застосованих документів."
  ru: "Набор правил «{rules}» изменяет встроенные правила: {names}. Изменения приведены в перечне применённых документов."
part_of_case:
  en: "This report covers {count} of the project's {total} members, and says nothing of the rest."
  uk: "Звіт охоплює {count:елемент|елементи|елементів} із {total}. Решти він не стосується."
  ru: "Отчёт охватывает {count:элемент|элемента|элементов} из {total}. К остальным он не относится."
also_fails:
  en: "Also fails: {checks}."
  uk: "Також не виконано: {checks}."
  ru: "Также не выполнено: {checks}."
unsettled_items:
  en: "Unsettled items of the strengthening review: {count}."
  uk: "Щодо підсилення не вирішено {count:пункт|пункти|пунктів}."
  ru: "По усилению осталось решить {count:пункт|пункта|пунктов}."
warning_count:
  en: "Warnings in its chapter: {count}."
  uk: "У розділі елемента — {count:застереження|застереження|застережень}."
  ru: "В разделе элемента — {count:предупреждение|предупреждения|предупреждений}."
against:
  en: "{force}: {value}, required {limit}"
  uk: "{force}: {value}, має бути {limit}"
  ru: "{force}: {value}, требуется {limit}"
about_review:
  en: "This review asks whether the strengthening has been thought through. An open item is not a pass. A structural item that is not met fails the member, and while one is open a pass is conditional. The full report sets out the calculation."
  uk: "Ця перевірка з’ясовує, чи повністю опрацьовано рішення з підсилення. Відкритий пункт не вважається виконаним. Якщо не виконано конструктивний пункт, елемент не відповідає нормам; доки такий пункт відкритий, відповідність є умовною. Розрахунок наведено в повному звіті."
  ru: "Эта проверка выясняет, полностью ли проработано решение по усилению. Открытый пункт не считается выполненным. Если не выполнен конструктивный пункт, элемент не соответствует нормам; пока такой пункт открыт, соответствие условно. Расчёт приведён в полном отчёте."
nothing_to_review:
  en: "There is nothing to review: no member is strengthened, or the scope leaves the review out."
  uk: "Перевіряти нічого: підсилених елементів немає або цю перевірку не включено до обсягу розрахунку."
  ru: "Проверять нечего: усиленных элементов нет или эта проверка не включена в объём расчёта."
items_met:
  en: "Met"
  uk: "Виконано"
  ru: "Выполнено"
items_not_met:
  en: "Not met"
  uk: "Не виконано"
  ru: "Не выполнено"
items_open:
  en: "Open"
  uk: "Відкрито"
  ru: "Открыто"
review:
  en: "Items of the review"
  uk: "Пункти перевірки"
  ru: "Пункты проверки"
general:
  en: "General"
  uk: "Загальні відомості"
  ru: "Общие сведения"
basis_and_object:
  en: "Basis and object"
  uk: "Підстава та об’єкт"
  ru: "Основание и объект"
documents:
  en: "Documents applied"
  uk: "Застосовані документи"
  ru: "Применённые документы"
entry:
  en: "Rule"
  uk: "Правило"
  ru: "Правило"
changed_keys:
  en: "What was changed"
  uk: "Що змінено"
  ru: "Что изменено"
file:
  en: "File and line"
  uk: "Файл і рядок"
  ru: "Файл и строка"
overrides:
  en: "Changes to the built-in rules"
  uk: "Зміни до вбудованих правил"
  ru: "Изменения встроенных правил"
how_to_read:
  en: "How to read this report"
  uk: "Як читати цей звіт"
  ru: "Как читать этот отчёт"
about_steps:
  en: "Each step gives its formula, the numbers put in, the result and the source; one with no source is geometry or statics. Numbers are put in as N, mm, MPa and days, with as many digits as a calculator needs to reach the printed result, which is converted to the unit shown; the calculation itself is not rounded. A comparison before a formula shows why that formula applies, first in symbols and, after ⇔, in numbers."
  uk: "Для кожного кроку наведено формулу, підставлені числа, результат і джерело; крок без джерела — це геометрія або статика. Числа підставлено в Н, мм, МПа й добах з такою кількістю цифр, щоб на калькуляторі вийшов надрукований результат, переведений у зазначені одиниці; сам розрахунок виконано без округлень. Нерівність перед формулою показує, чому застосовано саме її: спершу в позначеннях, а після знака ⇔ — у числах."
  ru: "Для каждого шага приведены формула, подставленные числа, результат и источник; шаг без источника — это геометрия или статика. Числа подставлены в Н, мм, МПа и сутках с таким количеством цифр, чтобы на калькуляторе получился напечатанный результат, переведённый в указанные единицы; сам расчёт выполнен без округлений. Неравенство перед формулой показывает, почему применена именно она: сначала в обозначениях, а после знака ⇔ — в числах."
about_brief:
  en: "This brief report gives the inputs and the results. The full report also gives every step of the calculation."
  uk: "У стислому звіті наведено вихідні дані та результати. Усі кроки розрахунку містить повний звіт."
  ru: "В кратком отчёте приведены исходные данные и результаты. Все шаги расчёта содержит полный отчёт."
about_standard:
  en: "This report works out the condition that governs each check, and any that fails; the full report also has the other conditions and models. Each step gives its formula, the numbers put in, the result and, in square brackets, the source; one with no source is geometry or statics. A formula that recurs is given in symbols once. Numbers are put in as N, mm, MPa and days, with as many digits as a calculator needs, and the result is converted to the unit shown. A comparison before a formula shows why it applies, first in symbols and, after ⇔, in numbers."
  uk: "У звіті наведено розрахунок визначальної умови кожної перевірки та всіх умов, що не виконуються; решту умов і моделей містить повний звіт. Для кожного кроку подано формулу, підставлені числа, результат і, у квадратних дужках, джерело; крок без джерела — це геометрія або статика. Формулу, що повторюється, наведено в позначеннях один раз. Числа підставлено в Н, мм, МПа й добах з достатньою для калькулятора кількістю цифр, а результат переведено в зазначені одиниці. Нерівність перед формулою показує, чому застосовано саме її: спершу в позначеннях, а після знака ⇔ — у числах."
  ru: "В отчёте приведён расчёт определяющего условия каждой проверки и всех невыполненных условий; остальные условия и модели содержит полный отчёт. Для каждого шага даны формула, подставленные числа, результат и, в квадратных скобках, источник; шаг без источника — это геометрия или статика. Повторяющаяся формула дана в обозначениях один раз. Числа подставлены в Н, мм, МПа и сутках с достаточным для калькулятора количеством цифр, а результат переведён в указанные единицы. Неравенство перед формулой показывает, почему применена именно она: сначала в обозначениях, а после знака ⇔ — в числах."
about_forces:
  en: "A mandatory requirement comes from a norm. A recommended target is advised by a norm or a guide, and a method from the literature has no normative force. Only a mandatory requirement can make a member break the code; the other two kinds are targets, which it may miss. A source marked “as quoted”, “derived” or “unverified” was not seen in the standard's own text, and is listed in an annex for the engineer to confirm."
  uk: "Обов’язкові вимоги встановлено нормами. Рекомендовані показники мають дорадчий характер, а методи з літератури нормативної сили не мають. Невідповідність нормам означає лише порушення обов’язкової вимоги; інші два види є рекомендаціями. Джерело з позначкою «за цитуванням», «похідне» чи «не звірено» не звірено з текстом самої норми; такі джерела зібрано в додатку для підтвердження інженером."
  ru: "Обязательные требования установлены нормами. Рекомендуемые показатели носят справочный характер, а методы из литературы нормативной силы не имеют. Несоответствие нормам означает только нарушение обязательного требования; остальные два вида являются рекомендациями. Источник с пометкой «по цитированию», «производное» или «не сверено» не сверен с текстом самой нормы; такие источники собраны в приложении для подтверждения инженером."
to_confirm:
  en: "Figures to confirm against the standards"
  uk: "Значення, які слід звірити з нормами"
  ru: "Значения, которые следует сверить с нормами"
about_confirming:
  en: "The calculation uses these figures and formulas, which were not seen in the standard's own text. Confirm each before signing. “As quoted” was seen in another publication, “derived” is arithmetic on other figures, and “unverified” was seen in no source. The code names the figure in a firm's file of confirmed figures, and changes with it."
  uk: "У розрахунку використано наведені значення та формули, які розробник програми не звіряв із текстом самої норми. Перед підписанням звіту слід звірити ті, що не мають позначки. «За цитуванням» — узято з іншої публікації, «похідне» — обчислено з інших значень, «не звірено» — не підтверджено жодним джерелом. Код позначає значення в переліку звірених організацією і змінюється разом із ним."
  ru: "В расчёте использованы приведённые значения и формулы, которые разработчик программы не сверял с текстом самой нормы. Перед подписанием отчёта следует сверить те, что не имеют отметки. «По цитированию» — взято из другой публикации, «производное» — вычислено из других значений, «не сверено» — не подтверждено ни одним источником. Код обозначает значение в перечне сверенных организацией и меняется вместе с ним."
all_seen:
  en: "No figure that this report uses is marked as needing confirmation."
  uk: "Значень, позначених як такі, що потребують підтвердження, у звіті немає."
  ru: "Значений, отмеченных как требующие подтверждения, в отчёте нет."
source:
  en: "Source"
  uk: "Джерело"
  ru: "Источник"
what_to_confirm:
  en: "What is taken from it, and its code"
  uk: "Що з нього взято та код значення"
  ru: "Что из него взято и код значения"
figure_code:
  en: "code {code}"
  uk: "код {code}"
  ru: "код {code}"
deciding_figures:
  en: "Those on which a verdict turns"
  uk: "Значення, від яких залежить висновок"
  ru: "Значения, от которых зависит вывод"
other_figures:
  en: "Those of the other checks"
  uk: "Значення для решти перевірок"
  ru: "Значения для остальных проверок"
confirmed_by:
  en: "{code}; confirmed: {by}, {date}"
  uk: "{code}; звірено: {by}, {date}"
  ru: "{code}; сверено: {by}, {date}"
lapsed:
  en: "{code}; changed since it was confirmed"
  uk: "{code}; змінилося після звіряння"
  ru: "{code}; изменилось после сверки"
requirement:
  en: "Requirement: “{title}”"
  uk: "Вимога «{title}»"
  ru: "Требование «{title}»"
part_of:
  en: "A term of “{title}”"
  uk: "Складник величини «{title}»"
  ru: "Составляющая величины «{title}»"
choice_after:
  en: "{source}, after {origin}"
  uk: "{source} за {origin}"
  ru: "{source} по {origin}"
origin:
  en: "The origin of some of this program's choices. It has no normative force here."
  uk: "Джерело окремих припущень програми; нормативної сили тут не має."
  ru: "Источник отдельных допущений программы; нормативной силы здесь не имеет."
origin_of:
  en: "With no normative force here, it is the origin of these choices of the program: {rules}."
  uk: "Нормативної сили тут не має. Джерело припущень програми: {rules}."
  ru: "Нормативной силы здесь не имеет. Источник допущений программы: {rules}."
sources:
  en: "Sources"
  uk: "Перелік джерел"
  ru: "Список источников"
conclusions:
  en: "Conclusions and recommendations"
  uk: "Висновки та рекомендації"
  ru: "Выводы и рекомендации"
mandatory_requirements:
  en: "Mandatory requirements"
  uk: "Обов’язкові вимоги"
  ru: "Обязательные требования"
recommended_targets:
  en: "Recommended targets, and design rules for new work"
  uk: "Рекомендовані показники та правила для нових конструкцій"
  ru: "Рекомендуемые показатели и правила для новых конструкций"
literature_methods:
  en: "Methods from the literature, with no normative force"
  uk: "Методи з літератури, що не мають нормативної сили"
  ru: "Методы из литературы, не имеющие нормативной силы"
check:
  en: "Check"
  uk: "Перевірка"
  ru: "Проверка"
lacking:
  en: "Data that are lacking"
  uk: "Яких даних бракує"
  ru: "Каких данных недостаёт"
what_was_not_checked:
  en: "What was not checked"
  uk: "Що не перевірено"
  ru: "Что не проверено"
item:
  en: "Item"
  uk: "Пункт"
  ru: "Пункт"
unsettled:
  en: "Unsettled items of the strengthening review"
  uk: "Невирішені пункти перевірки підсилення"
  ru: "Нерешённые пункты проверки усиления"
category:
  en: "Condition category"
  uk: "Категорія технічного стану"
  ru: "Категория технического состояния"
greatest_load:
  en: "Greatest load"
  uk: "Найбільше допустиме навантаження"
  ru: "Наибольшая допустимая нагрузка"
findings:
  en: "Technical condition and greatest load"
  uk: "Технічний стан і допустиме навантаження"
  ru: "Техническое состояние и допустимая нагрузка"
own_conclusions:
  en: "The engineer's conclusions"
  uk: "Висновки інженера"
  ru: "Выводы инженера"
recommendations:
  en: "Recommendations"
  uk: "Рекомендації"
  ru: "Рекомендации"
advice_about:
  en: "{advice} Checks concerned: {checks}."
  uk: "{advice} Стосується перевірок: {checks}."
  ru: "{advice} Относится к проверкам: {checks}."
advice_strength:
  en: "The strength is not enough for the stated loads. Reduce the load or prop the member without delay, then strengthen or replace it to a design."
  uk: "Міцність за заданих навантажень не забезпечено. Невідкладно зменшити навантаження або встановити страхувальні опори, після чого підсилити чи замінити елемент за проєктом."
  ru: "Прочность при заданных нагрузках не обеспечена. Безотлагательно снизить нагрузку или установить страховочные опоры, после чего усилить или заменить элемент по проекту."
advice_mandatory:
  en: "A mandatory requirement is not met. Design a repair or strengthening, or limit the conditions of use."
  uk: "Обов’язкову вимогу не виконано. Розробити проєкт ремонту чи підсилення або обмежити умови експлуатації."
  ru: "Обязательное требование не выполнено. Разработать проект ремонта или усиления либо ограничить условия эксплуатации."
advice_target:
  en: "A recommended target is missed, which in itself breaks no norm. Consider measurements that narrow the uncertainty, or a lower load."
  uk: "Рекомендованого показника не досягнуто, що саме по собі не є порушенням норм. Розглянути вимірювання для уточнення вихідних даних або зменшення навантаження."
  ru: "Рекомендуемый показатель не достигнут, что само по себе не является нарушением норм. Рассмотреть измерения для уточнения исходных данных или снижение нагрузки."
advice_literature:
  en: "A criterion from the literature is not met. It has no normative force, but calls for a closer survey."
  uk: "Критерій за методом із літератури не виконано. Він не має нормативної сили, але є підставою для детального обстеження."
  ru: "Критерий по методу из литературы не выполнен. Он не имеет нормативной силы, но служит основанием для детального обследования."
advice_inconclusive:
  en: "Compliance is not shown. Gather more data or use another method, as the member's chapter explains."
  uk: "Відповідність не підтверджено. Зібрати додаткові дані або застосувати інший метод; причини наведено в розділі елемента."
  ru: "Соответствие не подтверждено. Собрать дополнительные данные или применить другой метод; причины приведены в разделе элемента."
advice_cracks:
  en: "By the length of the cracks alone: {advice}."
  uk: "Лише за довжиною тріщин: {advice}."
  ru: "Только по длине трещин: {advice}."
advice_checklist:
  en: "Settle the open and unmet items of the strengthening review before relying on the strengthening."
  uk: "Вирішити відкриті й невиконані пункти перевірки підсилення, перш ніж ураховувати підсилення в роботі."
  ru: "Решить открытые и невыполненные пункты проверки усиления, прежде чем учитывать усиление в работе."
advice_not_checked:
  en: "Obtain the data that are lacking, and make the checks that were left out."
  uk: "Отримати дані, яких бракує, і виконати пропущені перевірки."
  ru: "Получить недостающие данные и выполнить пропущенные проверки."
advice_defects:
  en: "Find and remove the causes of the recorded defects, and repair them."
  uk: "З’ясувати й усунути причини виявлених дефектів, виконати ремонт."
  ru: "Установить и устранить причины выявленных дефектов, выполнить ремонт."
advice_pass:
  en: "The mandatory checks call for no further strengthening, and no cut in the stated loads."
  uk: "За результатами обов’язкових перевірок додаткове підсилення чи зменшення заданих навантажень не потрібне."
  ru: "По результатам обязательных проверок дополнительное усиление или снижение заданных нагрузок не требуется."
advice_rejected:
  en: "Correct the input of the members that were left out, and assess them."
  uk: "Виправити вихідні дані вилучених елементів і виконати їх розрахунок."
  ru: "Исправить исходные данные исключённых элементов и выполнить их расчёт."
next_survey:
  en: "Make the next survey by {date}."
  uk: "Наступне обстеження провести до {date}."
  ru: "Следующее обследование провести до {date}."
survey_form:
  en: "Conclusion of the survey, after GOST 31937-2024"
  uk: "Висновок за результатами обстеження за ГОСТ 31937-2024"
  ru: "Заключение по обследованию по ГОСТ 31937-2024"
surveyor:
  en: "Organisation that made the survey"
  uk: "Організація, що провела обстеження"
  ru: "Организация, проводившая обследование"
no_category:
  en: "not established"
  uk: "не встановлено"
  ru: "не установлена"
established_category:
  en: "Established condition category"
  uk: "Установлена категорія технічного стану"
  ru: "Установленная категория технического состояния"
about_survey_form:
  en: "The form is that of the standard's annex А. The category is that of the members surveyed, and not of the whole building. Rows 14 and 15 are filled in for unique buildings, or at the client's request."
  uk: "Форму прийнято за додатком А стандарту. Категорія стосується обстежених елементів, а не будівлі загалом. Рядки 14 і 15 заповнюють для унікальних будівель або на вимогу замовника."
  ru: "Форма принята по приложению А стандарта. Категория относится к обследованным элементам, а не к зданию в целом. Строки 14 и 15 заполняют для уникальных зданий или по требованию заказчика."
dstu_form:
  en: "Conclusion on the technical condition"
  uk: "Висновок про технічний стан"
  ru: "Заключение о техническом состоянии"
about_dstu_form:
  en: "The categories are those of DSTU 9273:2024. The layout is the program’s own, and does not replace a form that the client or an authority prescribes. The conclusion covers the members named in it."
  uk: "Категорії технічного стану прийнято за ДСТУ 9273:2024. Висновок складено в довільній формі; він не замінює форми, якої вимагає замовник або уповноважений орган, і стосується лише зазначених у ньому елементів."
  ru: "Категории технического состояния приняты по ДСТУ 9273:2024. Заключение составлено в произвольной форме; оно не заменяет формы, которую требует заказчик или уполномоченный орган, и относится только к указанным в нём элементам."
result_of_checks:
  en: "Result of the calculation"
  uk: "Результат перевірного розрахунку"
  ru: "Результат поверочного расчёта"
member_categories:
  en: "Condition category of the members"
  uk: "Категорії технічного стану елементів"
  ru: "Категории технического состояния элементов"
restrictions:
  en: "Restrictions on use"
  uk: "Обмеження експлуатації"
  ru: "Ограничения эксплуатации"
building_category:
  en: "Condition category of the building, by the members assessed"
  uk: "Категорія технічного стану будівлі за розглянутими елементами"
  ru: "Категория технического состояния здания по рассмотренным элементам"
building_by_worst:
  en: "{category}. It is that of the worst member of responsibility А1, А or Б ({source}): {members}. Other structures can only make it worse."
  uk: "{category}. Її визначає найгірший елемент категорії відповідальності А1, А або Б ({source}): {members}. Стан інших конструкцій може її лише погіршити."
  ru: "{category}. Её определяет худший элемент категории ответственности А1, А или Б ({source}): {members}. Состояние других конструкций может её только ухудшить."
building_incomplete:
  en: "Some members have no category yet, so this one is not final."
  uk: "Для частини елементів категорію не встановлено, тому ця оцінка не остаточна."
  ru: "Для части элементов категория не установлена, поэтому эта оценка не окончательная."
damage_category:
  en: "Category of damage to the building"
  uk: "Категорія пошкоджень об’єкта"
  ru: "Категория повреждений объекта"
damage_by_engineer:
  en: "{category}. Set by the engineer ({source})."
  uk: "{category}. Категорію встановлено інженером ({source})."
  ru: "{category}. Установлена инженером ({source})."
methods_and_instruments:
  en: "Methods and instruments of the survey"
  uk: "Методи обстеження та прилади"
  ru: "Методы обследования и приборы"
instruments:
  en: "Instruments used"
  uk: "Застосовані прилади та інструменти"
  ru: "Применённые приборы и инструменты"
about_weight:
  en: "The loads are those of the input data. Where a member's table of loads lists its own weight, the calculation has added it. Elsewhere the loads are taken to include it, and a warning is given if they are too light to."
  uk: "Навантаження прийнято за вихідними даними. Якщо власну вагу елемента наведено в його таблиці навантажень, її додано в розрахунку. В інших випадках вважається, що її вже враховано в навантаженнях; якщо вони менші за власну вагу, про це наведено застереження."
  ru: "Нагрузки приняты по исходным данным. Если собственный вес элемента приведён в его таблице нагрузок, он добавлен в расчёте. В остальных случаях считается, что он уже учтён в нагрузках; если они меньше собственного веса, об этом дано предупреждение."
about_choices:
  en: "“{choice}” marks a rule that has no normative force under these norms. Where one comes from another document, the list of sources names it."
  uk: "Позначку «{choice}» мають правила, що не мають нормативної сили. Їх походження, якщо воно є, зазначено в переліку джерел."
  ru: "Пометку «{choice}» имеют правила без нормативной силы. Их происхождение, если оно есть, указано в перечне источников."
from_case:
  en: "Input data"
  uk: "Вихідні дані"
  ru: "Исходные данные"
by_default:
  en: "Default. {source}"
  uk: "За замовчуванням. {source}"
  ru: "По умолчанию. {source}"
stopped:
  en: "Inconclusive: {reason}"
  uk: "Не визначено: {reason}"
  ru: "Не определено: {reason}"
quantity:
  en: "Quantity"
  uk: "Величина"
  ru: "Величина"
value:
  en: "Value"
  uk: "Значення"
  ru: "Значение"
limit:
  en: "Required"
  uk: "Має бути"
  ru: "Требуется"
models_together:
  en: "Taken together"
  uk: "Підсумок"
  ru: "Итог"
as_above:
  en: "As worked out above:"
  uk: "Як обчислено вище:"
  ru: "Как вычислено выше:"
as_typed:
  en: "As typed"
  uk: "Як введено"
  ru: "Как введено"
as_used:
  en: "As converted"
  uk: "Як прийнято"
  ru: "Как принято"
inputs:
  en: "Inputs"
  uk: "Задані значення"
  ru: "Заданные значения"
yes:
  en: "yes"
  uk: "так"
  ru: "да"
no:
  en: "no"
  uk: "ні"
  ru: "нет"
stated_mean:
  en: "mean {value}"
  uk: "середнє {value}"
  ru: "среднее {value}"
stated_sd:
  en: "sd {value}"
  uk: "СКВ {value}"
  ru: "СКО {value}"
stated_cov:
  en: "variation {value}"
  uk: "коеф. варіації {value}"
  ru: "коэф. вариации {value}"
stated_samples:
  en: "measured: {values}"
  uk: "виміряно: {values}"
  ru: "измерено: {values}"
default_statistics:
  en: "Means (m) and standard deviations (s)"
  uk: "Середні (m) і стандартні відхилення (s)"
  ru: "Средние (m) и стандартные отклонения (s)"
defaults:
  en: "Defaults used where nothing was given"
  uk: "Значення, прийняті за замовчуванням"
  ru: "Значения, принятые по умолчанию"
no_defaults:
  en: "No default was used."
  uk: "Значень за замовчуванням не використано."
  ru: "Значения по умолчанию не использованы."
member_chapter:
  en: "Member {id}"
  uk: "Елемент {id}"
  ru: "Элемент {id}"
no_member_named:
  en: "the list of members to report on is empty"
  uk: "перелік елементів для звіту порожній"
  ru: "список элементов для отчёта пуст"
no_such_member:
  en: "the case has no member “{id}” to report on"
  uk: "у вихідних даних немає елемента «{id}», для якого замовлено звіт"
  ru: "в исходных данных нет элемента «{id}», для которого запрошен отчёт"
other_defaults:
  en: "Defaults, besides those marked in the calculation:"
  uk: "Прийнято за замовчуванням, крім позначеного в розрахунку:"
  ru: "Принято по умолчанию, кроме отмеченного в расчёте:"
same_source:
  en: "the same"
  uk: "там само"
  ru: "там же"
quoted:
  en: "“{text}”"
  uk: "«{text}»"
  ru: "«{text}»"
open_items:
  en: "Items not yet confirmed: {count}. The conclusions list them."
  uk: "Ще не підтверджено {count:пункт|пункти|пунктів}; перелік наведено у висновках."
  ru: "Ещё не подтверждено пунктов: {count}; перечень приведён в выводах."
sections_in_short:
  en: "Each section is worked out for the checks that it governs. An input or a step that is as in the section before is not repeated."
  uk: "Кожен переріз розраховано лише на ті перевірки, для яких він визначальний. Вихідні дані та кроки, що збігаються з попереднім перерізом, не повторено."
  ru: "Каждое сечение рассчитано только на те проверки, для которых оно определяющее. Исходные данные и шаги, совпадающие с предыдущим сечением, не повторяются."
one_of_many:
  en: "{which} of the values compared ({count})."
  uk: "{which} з порівняних значень ({count})."
  ru: "{which} из сравниваемых значений ({count})."
one_of:
  en: "{which} of: {values}."
  uk: "{which} зі значень: {values}."
  ru: "{which} из значений: {values}."
greatest:
  en: "The greatest"
  uk: "Найбільше"
  ru: "Наибольшее"
least:
  en: "The least"
  uk: "Найменше"
  ru: "Наименьшее"
by_search:
  en: "found numerically"
  uk: "знайдено чисельно"
  ru: "найдено численно"
photographs:
  en: "Photographs"
  uk: "Фотографії"
  ru: "Фотографии"
calculation:
  en: "Calculation"
  uk: "Розрахунок"
  ru: "Расчёт"
shared_calculation:
  en: "These members have the same input, and share this calculation: {ids}."
  uk: "Ці елементи мають однакові вихідні дані, тому розрахунок для них спільний: {ids}."
  ru: "У этих элементов одинаковые исходные данные, поэтому расчёт для них общий: {ids}."
members_chapter:
  en: "Members {ids}"
  uk: "Елементи {ids}"
  ru: "Элементы {ids}"
section_of:
  en: "Cross-section of {id}"
  uk: "Поперечний переріз {id}"
  ru: "Поперечное сечение {id}"
verdicts:
  en: "Results of the checks"
  uk: "Результати перевірок"
  ru: "Результаты проверок"
given:
  en: "Input data"
  uk: "Вихідні дані"
  ru: "Исходные данные"
decided_by:
  en: "Governing check: {check}."
  uk: "Визначальна перевірка: {check}."
  ru: "Определяющая проверка: {check}."
checks_of:
  en: "Checks of {id}"
  uk: "Перевірки елемента {id}"
  ru: "Проверки элемента {id}"
defects:
  en: "Defects and damage"
  uk: "Дефекти та пошкодження"
  ru: "Дефекты и повреждения"
defects_of:
  en: "Defects of {id}"
  uk: "Відомість дефектів елемента {id}"
  ru: "Ведомость дефектов элемента {id}"
defect:
  en: "Defect"
  uk: "Дефект"
  ru: "Дефект"
number:
  en: "No."
  uk: "№"
  ru: "№"
at_support:
  en: "At a support"
  uk: "Біля опори"
  ru: "У опоры"
photo_of:
  en: "Defect {number}. {caption}"
  uk: "Дефект {number}. {caption}"
  ru: "Дефект {number}. {caption}"
further_checks:
  en: "Further checks"
  uk: "Додаткові перевірки"
  ru: "Дополнительные проверки"
holds:
  en: "the condition holds"
  uk: "умова виконується"
  ru: "условие выполняется"
does_not_hold:
  en: "the condition does not hold"
  uk: "умова не виконується"
  ru: "условие не выполняется"
utilised:
  en: "Utilisation {value}."
  uk: "Коефіцієнт використання {value}."
  ru: "Коэффициент использования {value}."
kind:
  en: "Kind"
  uk: "Вид"
  ru: "Вид"
kind_mandatory:
  en: "mandatory"
  uk: "обов’язкова"
  ru: "обязательная"
kind_recommended:
  en: "recommended"
  uk: "рекомендована"
  ru: "рекомендуемая"
kind_literature:
  en: "literature"
  uk: "з літератури"
  ru: "из литературы"
see_part:
  en: "See “{part}”"
  uk: "Див. «{part}»"
  ru: "См. «{part}»"
proposed_category:
  en: "{category} (proposed)"
  uk: "{category} (запропонована)"
  ru: "{category} (предлагаемая)"
other_documents:
  en: "Single figures and formulas come from other documents, each named at its step and in the list of sources: {names}."
  uk: "Окремі значення та формули взято з інших документів, які зазначено біля відповідних кроків і в переліку джерел: {names}."
  ru: "Отдельные значения и формулы взяты из других документов, которые указаны у соответствующих шагов и в списке источников: {names}."
outside_scope:
  en: "All that is outside the scope"
  uk: "Усе, що поза обсягом розрахунку"
  ru: "Всё, что вне объёма расчёта"
advice_partial_pass:
  en: "The mandatory checks that were made are passed. They say nothing of those that were not made."
  uk: "Умови проведених обов’язкових перевірок виконано. На непроведені перевірки цей висновок не поширюється."
  ru: "Условия проведённых обязательных проверок выполнены. На непроведённые проверки этот вывод не распространяется."
by_the_checks:
  en: "Conclusions from the checks"
  uk: "Висновки за результатами перевірок"
  ru: "Выводы по результатам проверок"
unchecked_in_all:
  en: "Not checked in any member: {checks}."
  uk: "У жодному елементі не перевірено: {checks}."
  ru: "Ни в одном элементе не проверено: {checks}."
as_listed_above:
  en: "as listed above"
  uk: "зазначене вище"
  ru: "указанное выше"
emergency:
  en: "In an emergency condition: {members}."
  uk: "В аварійному стані: {members}."
  ru: "В аварийном состоянии: {members}."
kind_summary:
  en: "Summary report on the verification of reinforced-concrete beams"
  uk: "Зведений звіт про перевірний розрахунок залізобетонних балок"
  ru: "Сводный отчёт о поверочном расчёте железобетонных балок"
about_summary:
  en: "This summary gives the results alone. The full report gives each member's inputs, the defaults taken, and every step of the calculation."
  uk: "У зведеному звіті наведено лише результати. Вихідні дані кожного елемента, прийняті припущення та всі кроки розрахунку містить повний звіт."
  ru: "В сводном отчёте приведены только результаты. Исходные данные каждого элемента, принятые допущения и все шаги расчёта содержит полный отчёт."
remarks_on_members:
  en: "Warnings, and why checks are inconclusive"
  uk: "Застереження та причини невизначених результатів"
  ru: "Предупреждения и причины неопределённых результатов"
remark:
  en: "Remark"
  uk: "Зауваження"
  ru: "Замечание"
too_many:
  en: "{count} members are too many for one report with --detail {detail}, which holds {most}. Use --per-member, a shorter --detail, or -o results.xlsx"
  uk: "елементів забагато ({count}) для одного звіту з --detail {detail}, який уміщує {most}. Скористайтеся --per-member, коротшим --detail або -o results.xlsx"
  ru: "элементов слишком много ({count}) для одного отчёта с --detail {detail}, который вмещает {most}. Используйте --per-member, более краткий --detail или -o results.xlsx"
all_assessed:
  en: "All members assessed ({count})"
  uk: "Усі розглянуті елементи ({count})"
  ru: "Все рассмотренные элементы ({count})"
warnings_in_conclusions:
  en: "Warnings, listed in the conclusions: {count}."
  uk: "У висновках — {count:застереження|застереження|застережень}."
  ru: "В выводах — {count:предупреждение|предупреждения|предупреждений}."
missed:
  en: "Missed"
  uk: "Не дотримано"
  ru: "Не соблюдено"
overall:
  en: "Verdict: {headline}"
  uk: "Висновок: {headline}"
  ru: "Вывод: {headline}"
design_rule:
  en: "design rule for new work"
  uk: "конструктивне правило для нових конструкцій"
  ru: "конструктивное правило для новых конструкций"
conditional:
  en: "Conditional on the open items of the review."
  uk: "За умови виконання відкритих пунктів перевірки підсилення."
  ru: "При условии выполнения открытых пунктов проверки усиления."
conditional_for_some:
  en: "Members that pass only if the open items of their strengthening's review are met: {count} of {total}."
  uk: "{count:елемент відповідає|елементи відповідають|елементів відповідають} нормам лише за умови виконання відкритих пунктів перевірки підсилення (усього елементів — {total})."
  ru: "{count:элемент соответствует|элемента соответствуют|элементов соответствуют} нормам лишь при условии выполнения открытых пунктов проверки усиления (всего элементов — {total})."
also_misses:
  en: "Advised, and missed: {checks}."
  uk: "Не дотримано рекомендованого: {checks}."
  ru: "Не соблюдено рекомендуемое: {checks}."
advice_design_rule:
  en: "A design rule for new work is not met. No resistance rests on it: allow for it in upkeep and at the next survey."
  uk: "Не дотримано конструктивного правила для нових конструкцій. Несуча здатність від нього не залежить; врахувати це під час експлуатації та наступного обстеження."
  ru: "Не соблюдено конструктивное правило для новых конструкций. Несущая способность от него не зависит; учесть это при эксплуатации и следующем обследовании."
advice_undecided:
  en: "It is not known whether a target is met. More data would settle it."
  uk: "Чи досягнуто рекомендованого показника, не визначено. Для цього потрібні додаткові дані."
  ru: "Достигнут ли рекомендуемый показатель, не определено. Для этого нужны дополнительные данные."
advice_departures:
  en: "The verdict rests on figures that are laxer than the norms allow. Justify each departure, or assess the member with the norms' figures."
  uk: "Висновок спирається на значення, менш суворі за нормативні. Обґрунтувати кожен відступ або оцінити елемент за нормативними значеннями."
  ru: "Вывод опирается на значения, менее строгие, чем нормативные. Обосновать каждое отступление или оценить элемент по нормативным значениям."
recommendations_of_norms:
  en: "Recommended targets"
  uk: "Рекомендовані показники"
  ru: "Рекомендуемые показатели"
literature_criteria:
  en: "Criteria from the literature"
  uk: "Критерії з літератури"
  ru: "Критерии из литературы"
met:
  en: "Met"
  uk: "Дотримано"
  ru: "Соблюдено"
not_met:
  en: "Broken"
  uk: "Порушено"
  ru: "Нарушено"
met_in_part:
  en: "Met, as far as checked"
  uk: "Дотримано в межах перевіреного"
  ru: "Соблюдено в пределах проверенного"
some_of:
  en: "{state}: {count} of {total}"
  uk: "{state}: {count} з {total}"
  ru: "{state}: {count} из {total}"
