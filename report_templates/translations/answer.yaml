of_one:
  en: "Member {findings}"
  uk: "Елемент {findings}"
  ru: "Элемент {findings}"
of_several:
  en: "Of the {count} members assessed, {findings}"
  uk: "З {count:оціненого елемента|оцінених елементів|оцінених елементів} {findings}"
  ru: "Из {count:оценённого элемента|оценённых элементов|оценённых элементов} {findings}"
breaks_code:
  en: "{members} breaks the code"
  uk: "{members} не відповідає нормам"
  ru: "{members} не соответствует нормам"
break_code:
  en: "{members} break the code"
  uk: "{members} не відповідають нормам"
  ru: "{members} не соответствуют нормам"
unjudged:
  en: "{members} cannot be judged"
  uk: "{members} — відповідність не визначено"
  ru: "{members} — соответствие не определено"
misses_unchecked:
  en: "{members} misses a target, with the code not checked"
  uk: "{members} не відповідає рекомендації, а норми не перевірено"
  ru: "{members} не отвечает рекомендации, а нормы не проверены"
miss_unchecked:
  en: "{members} miss a target, with the code not checked"
  uk: "{members} не відповідають рекомендації, а норми не перевірено"
  ru: "{members} не отвечают рекомендации, а нормы не проверены"
misses_target:
  en: "{members} meets the code, but misses a target"
  uk: "{members} відповідає нормам, але рекомендацію не дотримано"
  ru: "{members} соответствует нормам, но рекомендация не соблюдена"
miss_target:
  en: "{members} meet the code, but miss a target"
  uk: "{members} відповідають нормам, але рекомендацію не дотримано"
  ru: "{members} соответствуют нормам, но рекомендация не соблюдена"
meets_undecided:
  en: "{members} meets the code, with a target undecided"
  uk: "{members} відповідає нормам, а щодо рекомендації не визначено"
  ru: "{members} соответствует нормам, а по рекомендации не определено"
meet_undecided:
  en: "{members} meet the code, with a target undecided"
  uk: "{members} відповідають нормам, а щодо рекомендації не визначено"
  ru: "{members} соответствуют нормам, а по рекомендации не определено"
meets_checked:
  en: "{members} meets what could be checked"
  uk: "{members} відповідає в межах перевіреного"
  ru: "{members} соответствует в пределах проверенного"
meet_checked:
  en: "{members} meet what could be checked"
  uk: "{members} відповідають у межах перевіреного"
  ru: "{members} соответствуют в пределах проверенного"
meets_code:
  en: "{members} meets the code"
  uk: "{members} відповідає нормам"
  ru: "{members} соответствует нормам"
meet_code:
  en: "{members} meet the code"
  uk: "{members} відповідають нормам"
  ru: "{members} соответствуют нормам"
rejected:
  en: "left out for faulty input, and not assessed: {count}"
  uk: "через помилки у вихідних даних не оцінено: {count}"
  ru: "из-за ошибок в исходных данных не оценено: {count}"
governs:
  en: "Its governing check is {check}"
  uk: "Визначальна перевірка — {check}"
  ru: "Определяющая проверка — {check}"
worst:
  en: "The worst placed is {member}, whose governing check is {check}"
  uk: "Найгірший результат має {member}, визначальна перевірка — {check}"
  ru: "Худший результат у {member}, определяющая проверка — {check}"
figures:
  en: "{check}: {value}, where {limit} is required"
  uk: "{check}: {value} за вимоги {limit}"
  ru: "{check}: {value} при требовании {limit}"
unsettled:
  en: "{check}, which could not be settled"
  uk: "{check}, результат якої не визначено"
  ru: "{check}, результат которой не определён"
nothing_checked:
  en: "No check of {member} could be made with the data given"
  uk: "За наявними даними для {member} не вдалося виконати жодної перевірки"
  ru: "По имеющимся данным для {member} не удалось выполнить ни одной проверки"
