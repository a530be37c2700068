at_fitting:
  en: "Equilibrium of the section at fitting"
  uk: "Рівновага перерізу під час підсилення"
  ru: "Равновесие сечения при усилении"
at_failure:
  en: "Equilibrium of the section at failure"
  uk: "Рівновага перерізу під час руйнування"
  ru: "Равновесие сечения при разрушении"
how_to_check:
  en: "Compression is positive. For concrete, ε runs from the top to the bottom of the compressed area A, and σ is the mean over it. N\u00a0=\u00a0σ·A, z is its height above the neutral axis, and M\u00a0=\u00a0N·z. The forces sum to zero, and their moments to the section's moment. A new part's strains count from fitting."
  uk: "Стиск додатний. Для бетону ε наведено від верху до низу стиснутої площі A, а σ є середнім по ній. N\u00a0=\u00a0σ·A, z — висота сили над нейтральною віссю, M\u00a0=\u00a0N·z. Сума сил дорівнює нулю, а сума їхніх моментів — моменту в перерізі. Деформації нових частин відлічено від моменту підсилення."
  ru: "Сжатие положительно. Для бетона ε приведена от верха до низа сжатой площади A, а σ — среднее по ней. N\u00a0=\u00a0σ·A, z — высота силы над нейтральной осью, M\u00a0=\u00a0N·z. Сумма сил равна нулю, а сумма их моментов — моменту в сечении. Деформации новых частей отсчитаны от момента усиления."
yielding:
  en: "Note: {when}."
  uk: "Зверніть увагу: {when}."
  ru: "Обратите внимание: {when}."
diagrams:
  en: "Strains and stresses at failure"
  uk: "Деформації та напруження під час руйнування"
  ru: "Деформации и напряжения при разрушении"
no_curve:
  en: "A curve is left out, because the equilibrium of one of its points was not found."
  uk: "Криву не наведено, бо для однієї з її точок не знайдено рівноваги."
  ru: "Кривая не приведена, так как для одной из её точек не найдено равновесие."
strip:
  en: "strip"
  uk: "стрічка"
  ru: "лента"
bars:
  en: "bars"
  uk: "арматура"
  ru: "арматура"
jacket_top:
  en: "new concrete, top"
  uk: "новий бетон, верх"
  ru: "новый бетон, верх"
jacket_sides:
  en: "jacket, sides"
  uk: "обойма, боки"
  ru: "обойма, бока"
flange:
  en: "flange"
  uk: "полиця"
  ru: "полка"
concrete:
  en: "concrete"
  uk: "бетон"
  ru: "бетон"
sum:
  en: "Sum"
  uk: "Сума"
  ru: "Сумма"
part:
  en: "Part"
  uk: "Частина перерізу"
  ru: "Часть сечения"
failure:
  en: "failure"
  uk: "руйнування"
  ru: "разрушение"
first_yield:
  en: "first yield"
  uk: "початок текучості"
  ru: "начало текучести"
fitting:
  en: "fitting"
  uk: "підсилення"
  ru: "усиление"
curvature:
  en: "Curvature"
  uk: "Кривизна"
  ru: "Кривизна"
moment:
  en: "Moment"
  uk: "Момент"
  ru: "Момент"
moment_curvature:
  en: "Moment against curvature"
  uk: "Залежність «момент — кривизна»"
  ru: "Зависимость «момент — кривизна»"
deflection:
  en: "Deflection"
  uk: "Прогин"
  ru: "Прогиб"
load:
  en: "Uniform load"
  uk: "Рівномірне навантаження"
  ru: "Равномерная нагрузка"
load_deflection:
  en: "Load against deflection"
  uk: "Залежність «навантаження — прогин»"
  ru: "Зависимость «нагрузка — прогиб»"
demand:
  en: "design moment, before γn"
  uk: "розрахунковий момент без γn"
  ru: "расчётный момент без γn"
