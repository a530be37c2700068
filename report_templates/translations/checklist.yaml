met:
  en: "met"
  uk: "виконано"
  ru: "выполнено"
not_met:
  en: "not met"
  uk: "не виконано"
  ru: "не выполнено"
open:
  en: "open"
  uk: "відкрито"
  ru: "открыто"
not_applicable:
  en: "not applicable"
  uk: "не стосується"
  ru: "не применимо"
said_yes:
  en: "yes"
  uk: "так"
  ru: "да"
said_no:
  en: "no"
  uk: "ні"
  ru: "нет"
said_not_applicable:
  en: "not applicable"
  uk: "не стосується"
  ru: "не применимо"
item:
  en: "Item"
  uk: "Пункт"
  ru: "Пункт"
status:
  en: "Status"
  uk: "Стан"
  ru: "Состояние"
grounds:
  en: "Figures or note"
  uk: "Значення або примітка"
  ru: "Значения или примечание"
source:
  en: "Source"
  uk: "Джерело"
  ru: "Источник"
caption:
  en: "Review of the strengthening"
  uk: "Контрольний перелік рішення з підсилення"
  ru: "Контрольный перечень решения по усилению"
meaning:
  en: "An open item has been neither computed nor answered, and is not met until it is. The engineer's answers are reported as given. A structural item that is not met fails the check of the strengthening, and while one is open a pass is conditional."
  uk: "Відкритий пункт не обчислено й на нього немає відповіді, тому він не вважається виконаним. Відповіді інженера наведено без перевірки. Якщо не виконано конструктивний пункт, перевірку підсилення не пройдено; доки такий пункт відкритий, відповідність є умовною."
  ru: "Открытый пункт не вычислен и на него нет ответа, поэтому он не считается выполненным. Ответы инженера приведены без проверки. Если не выполнен конструктивный пункт, проверка усиления не пройдена; пока такой пункт открыт, соответствие условно."
computed:
  en: "Computed: {value}; required {limit}."
  uk: "Обчислено: {value}; вимога {limit}."
  ru: "Вычислено: {value}; требуется {limit}."
unmet:
  en: "Does not hold: {condition}."
  uk: "Не виконано умову: {condition}."
  ru: "Не выполнено условие: {condition}."
no_note:
  en: "No note given."
  uk: "Без пояснення."
  ru: "Без пояснения."
answered:
  en: "Engineer: {answer}. {note}"
  uk: "Інженер: {answer}. {note}"
  ru: "Инженер: {answer}. {note}"
answer_overruled:
  en: "An answer does not overrule the calculation."
  uk: "Відповідь не скасовує результату розрахунку."
  ru: "Ответ не отменяет результата расчёта."
awaits:
  en: "Awaits {keys}"
  uk: "Потрібно: {keys}"
  ru: "Требуется: {keys}"
unanswered:
  en: "Awaits the engineer's answer."
  uk: "Потрібна відповідь інженера."
  ru: "Требуется ответ инженера."
