concrete:
  en: "concrete"
  uk: "бетон"
  ru: "бетон"
web:
  en: "concrete of the web"
  uk: "бетон ребра"
  ru: "бетон ребра"
stress_block:
  en: "Forces in the section at failure. {model}"
  uk: "Схема зусиль у перерізі в граничному стані. {model}"
  ru: "Схема усилий в сечении в предельном состоянии. {model}"
decides:
  en: "Decides: the least of those that count"
  uk: "Визначальна: найменша з урахованих"
  ru: "Определяющая: наименьшая из учитываемых"
counts:
  en: "Counts"
  uk: "Ураховується"
  ru: "Учитывается"
no_figure:
  en: "Counts, but gives no figure for this member"
  uk: "Ураховується, але для цього елемента результату не дає"
  ru: "Учитывается, но для этого элемента результата не даёт"
compared:
  en: "For comparison only"
  uk: "Лише для порівняння"
  ru: "Только для сравнения"
nonlinear_compared:
  en: "For comparison only: under these rules it counts for a strengthened member alone"
  uk: "Лише для порівняння: за цими нормами її враховують тільки для підсиленого елемента"
  ru: "Только для сравнения: по этим нормам учитывается лишь для усиленного элемента"
of_another_code:
  en: "For comparison only: it follows another code, and not these rules"
  uk: "Лише для порівняння: модель відповідає іншим нормам"
  ru: "Только для сравнения: модель следует другим нормам"
of_the_literature:
  en: "For comparison only: a published model that carries its own model error"
  uk: "Лише для порівняння: опублікована модель із власною похибкою"
  ru: "Только для сравнения: опубликованная модель с собственной погрешностью"
left_out_by_rules:
  en: "Does not apply under this rule set"
  uk: "За цим набором правил не застосовується"
  ru: "По этому набору правил не применяется"
needs_rectangle:
  en: "Does not apply: it needs a rectangle with no jacket, and bars given by their number"
  uk: "Не застосовується: потрібні прямокутний переріз без обойми та задана кількість стрижнів"
  ru: "Не применяется: нужны прямоугольное сечение без обоймы и заданное число стержней"
needs_no_flange:
  en: "Does not apply to a section with a flange"
  uk: "Не застосовується до перерізу з полицею"
  ru: "Не применяется к сечению с полкой"
model:
  en: "Model"
  uk: "Модель"
  ru: "Модель"
capacity:
  en: "Capacity"
  uk: "Несуча здатність"
  ru: "Несущая способность"
ratio:
  en: "Over the deciding one"
  uk: "Відносно прийнятої"
  ru: "К принятой"
role:
  en: "Part in the verdict"
  uk: "Роль у висновку"
  ru: "Роль в выводе"
side_by_side:
  en: "The bending models side by side"
  uk: "Порівняння розрахункових моделей"
  ru: "Сравнение расчётных моделей"
origin_case:
  en: "given"
  uk: "задано"
  ru: "задано"
origin_samples:
  en: "measured"
  uk: "виміряно"
  ru: "измерено"
origin_default:
  en: "default"
  uk: "типові"
  ru: "типовые"
origin_mixed:
  en: "partly default"
  uk: "частково типові"
  ru: "частично типовые"
variable:
  en: "Variable"
  uk: "Величина"
  ru: "Величина"
distribution:
  en: "Distribution"
  uk: "Розподіл"
  ru: "Распределение"
mean:
  en: "Mean"
  uk: "Середнє"
  ru: "Среднее"
sd:
  en: "Standard deviation"
  uk: "Стандартне відхилення"
  ru: "Станд. отклонение"
origin:
  en: "Origin"
  uk: "Дані"
  ru: "Данные"
variables:
  en: "Random variables"
  uk: "Випадкові величини"
  ru: "Случайные величины"
simulated_in_line:
  en: "The simulation's 95 % interval is {low} … {high}. The first-order method (FORM) gives {form}."
  uk: "95-відсотковий інтервал моделювання: {low} … {high}. Метод першого порядку (FORM) дає {form}."
  ru: "95-процентный интервал моделирования: {low} … {high}. Метод первого порядка (FORM) даёт {form}."
variables_in_line:
  en: "Random variables (mean; standard deviation), by their distribution:"
  uk: "Випадкові величини (середнє; стандартне відхилення) за законом розподілу:"
  ru: "Случайные величины (среднее; стандартное отклонение) по закону распределения:"
one_variable:
  en: "rise and fall together."
  uk: "змінюються разом (повна кореляція)."
  ru: "изменяются совместно (полная корреляция)."
correlated:
  en: "The correlations given in the inputs apply; other pairs are independent."
  uk: "Ураховано кореляції, задані у вихідних даних; решта пар незалежні."
  ru: "Учтены корреляции, заданные в исходных данных; остальные пары независимы."
independent:
  en: "Unless stated otherwise, the variables are independent. V is the coefficient of variation."
  uk: "Якщо не зазначено інше, величини незалежні. V — коефіцієнт варіації."
  ru: "Если не указано иное, величины независимы. V — коэффициент вариации."
about_updating:
  en: "Measurements update the default statistics, which count as three readings for the mean and ten for the scatter. The mean stays within one standard error of the measured one."
  uk: "Вимірювання уточнюють типові характеристики, вага яких дорівнює трьом відлікам для середнього та десяти для розкиду. Середнє відхиляється від виміряного не більше ніж на одну стандартну похибку."
  ru: "Измерения уточняют типовые характеристики, вес которых равен трём отсчётам для среднего и десяти для разброса. Среднее отклоняется от измеренного не более чем на одну стандартную ошибку."
published_variables:
  en: "Variables that the published method takes otherwise, for the mean capacity and the index against the design capacity (mean; standard deviation)"
  uk: "Величини, які опублікована методика приймає інакше, для середньої несучої здатності та індексу щодо розрахункової (середнє; стандартне відхилення)"
  ru: "Величины, которые опубликованная методика принимает иначе, для средней несущей способности и индекса относительно расчётной (среднее; стандартное отклонение)"
realistic_moments:
  en: "Default statistics that replace or add to those above for β against the load"
  uk: "Типові характеристики, що замінюють або доповнюють наведені вище для β щодо навантаження"
  ru: "Типовые характеристики, заменяющие или дополняющие приведённые выше для β относительно нагрузки"
linearised:
  en: "Linearisation of the capacity: {model}"
  uk: "Лінеаризація несучої здатності: {model}"
  ru: "Линеаризация несущей способности: {model}"
limit_state:
  en: "Limit state and design point: {model}"
  uk: "Граничний стан і розрахункова точка: {model}"
  ru: "Предельное состояние и расчётная точка: {model}"
comparison:
  en: "Models and methods side by side"
  uk: "Порівняння моделей і методів"
  ru: "Сравнение моделей и методов"
against_capacity:
  en: "Linearisation against the design capacity"
  uk: "Лінеаризація відносно розрахункової несучої здатності"
  ru: "Линеаризация относительно расчётной несущей способности"
about_capacity_basis:
  en: "This is the basis of the published method: the capacity is set against its own design value, whatever the real load."
  uk: "Це постановка опублікованої методики: несучу здатність зіставлено з її власним розрахунковим значенням незалежно від фактичного навантаження."
  ru: "Это постановка опубликованной методики: несущая способность сопоставлена с её собственным расчётным значением независимо от фактической нагрузки."
linearisation:
  en: "Linearisation"
  uk: "Лінеаризація"
  ru: "Линеаризация"
form:
  en: "First order (FORM)"
  uk: "Перший порядок (FORM)"
  ru: "Первый порядок (FORM)"
sorm:
  en: "Second order (SORM)"
  uk: "Другий порядок (SORM)"
  ru: "Второй порядок (SORM)"
simulation:
  en: "Simulation"
  uk: "Моделювання"
  ru: "Моделирование"
interval:
  en: "95 % interval"
  uk: "Інтервал 95 %"
  ru: "Интервал 95 %"
samples:
  en: "Samples"
  uk: "Вибірка"
  ru: "Выборка"
by_method:
  en: "Reliability index β by each method"
  uk: "Індекс надійності β за різними методами"
  ru: "Индекс надёжности β по разным методам"
about_methods:
  en: "Simulation by importance sampling decides. Linearisation and the first-order (FORM) and second-order (SORM) methods are approximations, shown for comparison."
  uk: "Визначальним є статистичне моделювання методом вибірки за значущістю. Лінеаризація та методи першого (FORM) і другого (SORM) порядку наближені, їх наведено для порівняння."
  ru: "Определяющим является статистическое моделирование методом выборки по значимости. Линеаризация и методы первого (FORM) и второго (SORM) порядка приближённые и приведены для сравнения."
beta_chart:
  en: "Reliability index against its target: {model}"
  uk: "Індекс надійності та його цільове значення: {model}"
  ru: "Индекс надёжности и его целевое значение: {model}"
at_means:
  en: "With every variable at its mean:"
  uk: "За середніх значень усіх величин:"
  ru: "При средних значениях всех величин:"
share:
  en: "Share of the variance"
  uk: "Частка дисперсії"
  ru: "Доля дисперсии"
derivatives:
  en: "Derivatives of the capacity at the mean values"
  uk: "Похідні несучої здатності за середніх значень"
  ru: "Производные несущей способности при средних значениях"
about_tangent:
  en: "The mean capacity is the moment at the mean values. Its standard deviation is the root of the sum of the squares of the fourth column, in which the terms of variables that move together are added first, and any stated correlation is allowed for:"
  uk: "Середня несуча здатність дорівнює моменту за середніх значень. Її стандартне відхилення — корінь із суми квадратів четвертого стовпця; доданки повністю корельованих величин спершу додають, а задану кореляцію враховують:"
  ru: "Средняя несущая способность равна моменту при средних значениях. Её стандартное отклонение — корень из суммы квадратов четвёртого столбца; слагаемые полностью коррелированных величин сначала складывают, а заданную корреляцию учитывают:"
design_point:
  en: "The design point: the likeliest combination at the edge of failure"
  uk: "Розрахункова точка: найімовірніше поєднання на межі відмови"
  ru: "Расчётная точка: наиболее вероятное сочетание на границе отказа"
sensitivity:
  en: "Share of each variable in the uncertainty, α²"
  uk: "Внесок кожної величини в невизначеність, α²"
  ru: "Вклад каждой величины в неопределённость, α²"
least_beta:
  en: "Of the models that count, this one has the least β, so its working is given in full; the others are worked in the same way."
  uk: "Серед урахованих моделей ця має найменший β, тому її розрахунок наведено повністю; для решти він аналогічний."
  ru: "Среди учитываемых моделей у этой наименьший β, поэтому её расчёт приведён полностью; для остальных он аналогичен."
default_moments:
  en: "Default statistics, where the case gives none"
  uk: "Типові статистичні характеристики, якщо їх не задано"
  ru: "Типовые статистические характеристики, если они не заданы"
held:
  en: "Held at the design value:"
  uk: "Прийнято за розрахунковим значенням:"
  ru: "Принято по расчётному значению:"
