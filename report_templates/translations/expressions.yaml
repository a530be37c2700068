too_many_terms:
  en: "with its calls of {name} written out, the formula has more than {limit} terms"
  uk: "якщо розгорнути виклики {name}, у формулі буде понад {limit} членів"
  ru: "если развернуть вызовы {name}, в формуле будет более {limit} членов"
too_long:
  en: "the formula is longer than the limit of {limit} characters"
  uk: "формула довша за межу в {limit} символів"
  ru: "формула длиннее предела в {limit} символов"
too_deep:
  en: "the formula is nested deeper than the limit of {limit} levels"
  uk: "вкладеність формули перевищує межу в {limit:рівень|рівні|рівнів}"
  ru: "вложенность формулы превышает предел в {limit:уровень|уровня|уровней}"
unfinished:
  en: the formula ends too early; an operand or a closing bracket is missing
  uk: формула обривається; бракує операнда або закривальної дужки
  ru: формула обрывается; не хватает операнда или закрывающей скобки
unexpected:
  en: "unexpected {text} at character {column} of the formula"
  uk: "неочікуване {text} на позиції {column} формули"
  ru: "неожиданное {text} на позиции {column} формулы"
power_too_large:
  en: "a power is past the limit of {limit}"
  uk: "показник степеня перевищує межу {limit}"
  ru: "показатель степени превышает предел {limit}"
number_too_large:
  en: "the number {text} is too large"
  uk: "число {text} завелике"
  ru: "число {text} слишком велико"
unknown_unit:
  en: "unknown unit {unit}; write it like mm, mm2, MPa, kN or kN*m"
  uk: "невідома одиниця {unit}; пишіть як mm, mm2, MPa, kN або kN*m"
  ru: "неизвестная единица {unit}; пишите как mm, mm2, MPa, kN или kN*m"
unknown_function:
  en: "unknown function {name}"
  uk: "невідома функція {name}"
  ru: "неизвестная функция {name}"
arguments:
  en: "{name} needs {wanted} argument(s) and has {found}. A decimal in a formula is written with a point"
  uk: "{name} потребує аргументів: {wanted}, задано: {found}. Десятковий дріб у формулі пишуть із крапкою"
  ru: "{name} требует аргументов: {wanted}, задано: {found}. Десятичную дробь в формуле пишут с точкой"
variable_power:
  en: a quantity with a dimension can be raised only to a constant power
  uk: розмірну величину можна підносити лише до сталого степеня
  ru: размерную величину можно возводить только в постоянную степень
unlike:
  en: "the dimensions do not agree in {operation}: {left} against {right}"
  uk: "розмірності в {operation} не узгоджуються: {left} проти {right}"
  ru: "размерности в {operation} не согласуются: {left} против {right}"
wrong_operand:
  en: "{operation} needs {wanted} and is given {found}"
  uk: "для {operation} потрібно: {wanted}; задано: {found}"
  ru: "для {operation} нужно: {wanted}; задано: {found}"
kind_text: {en: text, uk: текст, ru: текст}
kind_condition: {en: a condition, uk: умова, ru: условие}
kind_number: {en: a pure number, uk: безрозмірне число, ru: безразмерное число}
word_and: {en: and, uk: і, ru: и}
word_or: {en: or, uk: або, ru: или}
word_if: {en: if, uk: якщо, ru: если}
word_not: {en: not, uk: не, ru: не}
word_true: {en: "yes", uk: так, ru: да}
word_false: {en: "no", uk: ні, ru: нет}
