bad_moments:
  en: "the mean and the standard deviation must be finite numbers, and the standard deviation cannot be negative"
  uk: "середнє значення і стандартне відхилення мають бути скінченними числами, а стандартне відхилення не може бути від’ємним"
  ru: "среднее значение и стандартное отклонение должны быть конечными числами, а стандартное отклонение не может быть отрицательным"
mean_not_positive:
  en: "a lognormal or Weibull variable needs a mean above zero"
  uk: "для логнормального розподілу та розподілу Вейбулла середнє значення має бути більшим за нуль"
  ru: "для логнормального распределения и распределения Вейбулла среднее значение должно быть больше нуля"
sample_distribution:
  en: "measured samples can be taken as normal or lognormal only; for another distribution, give the mean and the standard deviation"
  uk: "для вибірки вимірювань можна прийняти лише нормальний або логнормальний розподіл; для іншого задайте середнє значення і стандартне відхилення"
  ru: "для выборки измерений можно принять только нормальное или логнормальное распределение; для другого задайте среднее значение и стандартное отклонение"
sample_too_small:
  en: "at least two measured values are needed to estimate the scatter"
  uk: "щоб оцінити розкид, потрібні щонайменше два виміряні значення"
  ru: "чтобы оценить разброс, нужны не менее двух измеренных значений"
sample_not_positive:
  en: "every measured value of a lognormal variable must be above zero"
  uk: "усі виміряні значення логнормальної величини мають бути більшими за нуль"
  ru: "все измеренные значения логнормальной величины должны быть больше нуля"
sample_without_scatter:
  en: "the measured values are all equal, which would make the quantity certain; give the mean and the standard deviation instead"
  uk: "усі виміряні значення однакові, тож величина виявилася б детермінованою; натомість задайте середнє значення і стандартне відхилення"
  ru: "все измеренные значения одинаковы, и величина оказалась бы детерминированной; вместо них задайте среднее значение и стандартное отклонение"
correlation_unknown:
  en: "{name} is not a random variable of this problem"
  uk: "{name} не є випадковою величиною цієї задачі"
  ru: "{name} не является случайной величиной этой задачи"
correlation_conflict:
  en: "the pair {first} and {second} must name two different variables and have one coefficient"
  uk: "пара {first} і {second} має складатися з двох різних величин і мати один коефіцієнт кореляції"
  ru: "пара {first} и {second} должна состоять из двух разных величин и иметь один коэффициент корреляции"
correlation_range:
  en: "the correlation of {first} and {second} can only lie between {low} and {high}"
  uk: "коефіцієнт кореляції {first} і {second} може бути лише в межах від {low} до {high}"
  ru: "коэффициент корреляции {first} и {second} может быть только в пределах от {low} до {high}"
correlation_impossible:
  en: "the correlations of {names} contradict each other: for these distributions their matrix is not positive semi-definite"
  uk: "коефіцієнти кореляції величин {names} суперечать один одному: за цих розподілів їхня матриця не є невід’ємно визначеною"
  ru: "коэффициенты корреляции величин {names} противоречат друг другу: при этих распределениях их матрица не является неотрицательно определённой"
undefined_at_medians:
  en: "The limit state is undefined at the variables' median values, so β cannot be found."
  uk: "Функція граничного стану не визначена за медіанних значень величин, тому β знайти неможливо."
  ru: "Функция предельного состояния не определена при медианных значениях величин, поэтому β найти невозможно."
undefined_samples:
  en: "The limit state is undefined at some samples (as with the root of a negative number). They are counted as failures and make up {percent} % of the failure probability, which is therefore an upper bound."
  uk: "У частині випробувань функція граничного стану не визначена (як корінь із від’ємного числа). Їх зараховано до відмов; вони становлять {percent} % імовірності відмови, тому вона є верхньою оцінкою."
  ru: "В части испытаний функция предельного состояния не определена (как корень из отрицательного числа). Они отнесены к отказам и составляют {percent} % вероятности отказа, поэтому она является верхней оценкой."
beta_at_least:
  en: "Neither the search for a design point nor sampling found any failure. β = {beta} is a lower bound."
  uk: "Ні пошук розрахункової точки, ні статистичне моделювання не виявили відмов. β = {beta} є нижньою оцінкою."
  ru: "Ни поиск расчётной точки, ни статистическое моделирование не выявили отказов. β = {beta} является нижней оценкой."
beta_at_most:
  en: "Every point tried is a failure. β = {beta} is an upper bound."
  uk: "В усіх перевірених точках настає відмова. β = {beta} є верхньою оцінкою."
  ru: "Во всех проверенных точках наступает отказ. β = {beta} является верхней оценкой."
imprecise:
  en: "Simulation did not settle (samples: {samples}), so its figure is only a rough guide."
  uk: "Статистичне моделювання не дало стійкої оцінки (випробувань: {samples}), тому його результат лише орієнтовний."
  ru: "Статистическое моделирование не дало устойчивой оценки (испытаний: {samples}), поэтому его результат лишь ориентировочный."
straddles:
  en: "β is too close to the target {target} to decide: its 95 % interval runs from {low} to {high} (samples: {samples})."
  uk: "β надто близький до цільового значення {target}, щоб зробити висновок: 95 % довірчий інтервал — від {low} до {high} (випробувань: {samples})."
  ru: "β слишком близок к целевому значению {target}, чтобы сделать вывод: 95 % доверительный интервал — от {low} до {high} (испытаний: {samples})."
no_failure:
  en: "No method found a failure (crude samples: {samples}). The failure probability given is an upper bound; the true one may be zero."
  uk: "Жоден метод не виявив відмови (випробувань Монте-Карло: {samples}). Наведена ймовірність відмови є верхньою оцінкою; справжня може дорівнювати нулю."
  ru: "Ни один метод не выявил отказа (испытаний Монте-Карло: {samples}). Приведённая вероятность отказа является верхней оценкой; истинная может быть равна нулю."
no_survival:
  en: "Every sample is a failure (crude samples: {samples}). The failure probability given is a lower bound; failure may be certain."
  uk: "В усіх випробуваннях настає відмова (випробувань Монте-Карло: {samples}). Наведена ймовірність відмови є нижньою оцінкою; справжня може дорівнювати одиниці."
  ru: "Во всех испытаниях наступает отказ (испытаний Монте-Карло: {samples}). Приведённая вероятность отказа является нижней оценкой; истинная может быть равна единице."
methods_disagree:
  en: "The simulation methods disagree by more than their scatter. The figure is that of the method that found the most, and the interval covers them all."
  uk: "Результати методів моделювання розходяться більше, ніж пояснює їхній розкид. Наведено результат методу, що найповніше охопив шукану область; інтервал охоплює всі результати."
  ru: "Результаты методов моделирования расходятся больше, чем объясняет их разброс. Приведён результат метода, наиболее полно охватившего искомую область; интервал охватывает все результаты."
not_cross_checked:
  en: "Only one simulation method reached so small a probability, so no other confirms the figure."
  uk: "Такої малої ймовірності досяг лише один метод моделювання, тому інші методи результат не підтверджують."
  ru: "Столь малой вероятности достиг только один метод моделирования, поэтому другие методы результат не подтверждают."
no_design_point:
  en: "FORM found no design point. The figure rests on simulation alone."
  uk: "Метод FORM не знайшов розрахункової точки. Результат ґрунтується лише на статистичному моделюванні."
  ru: "Метод FORM не нашёл расчётной точки. Результат основан только на статистическом моделировании."
several_design_points:
  en: "Design points found: {count}. FORM and SORM describe only the nearest; simulation covers them all."
  uk: "Знайдено {count:розрахункову точку|розрахункові точки|розрахункових точок}. FORM і SORM описують лише найближчу; моделювання враховує всі."
  ru: "Поиск дал {count:расчётную точку|расчётные точки|расчётных точек}. FORM и SORM описывают только ближайшую; моделирование учитывает все."
form_differs:
  en: "FORM gives β = {form} where simulation gives {beta}: the limit state is far from a plane, and simulation decides."
  uk: "FORM дає β = {form}, а моделювання — {beta}: поверхня граничного стану істотно відрізняється від площини, тому визначальним є моделювання."
  ru: "FORM даёт β = {form}, а моделирование — {beta}: поверхность предельного состояния существенно отличается от плоскости, поэтому определяющим является моделирование."
below_zero:
  en: "Under its distribution, {name} can fall below zero. That is counted as failure and makes up {percent} % of the failure probability, so β is a lower bound. More measurements or a lognormal distribution would give a closer figure."
  uk: "За прийнятого розподілу величина {name} може бути меншою за нуль. Такі випадки зараховано до відмов; вони становлять {percent} % імовірності відмови, тому β є нижньою оцінкою. Уточнити її можна більшою кількістю вимірювань або логнормальним розподілом."
  ru: "При принятом распределении величина {name} может быть меньше нуля. Такие случаи отнесены к отказам и составляют {percent} % вероятности отказа, поэтому β является нижней оценкой. Уточнить её можно большим числом измерений или логнормальным распределением."
