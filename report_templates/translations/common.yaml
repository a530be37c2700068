did_you_mean:
  en: "{cause}. Did you mean {suggestion}?"
  uk: "{cause}. Можливо, мали на увазі {suggestion}?"
  ru: "{cause}. Возможно, имелось в виду {suggestion}?"
cannot_write:
  en: "cannot write the file: {reason}"
  uk: "не вдалося записати файл: {reason}"
  ru: "не удалось записать файл: {reason}"
duplicate_key:
  en: "duplicate key {key}: it is already given on line {first}"
  uk: "ключ {key} повторюється: його вже задано в рядку {first}"
  ru: "ключ {key} повторяется: он уже задан в строке {first}"
yaml_syntax:
  en: "this is not valid YAML ({detail}). Check the indentation, the brackets and the quotation marks"
  uk: "порушено синтаксис YAML ({detail}). Перевірте відступи, дужки та лапки"
  ru: "нарушен синтаксис YAML ({detail}). Проверьте отступы, скобки и кавычки"
yaml_second_document:
  en: a second YAML document starts here; a file holds only one
  uk: тут починається другий документ YAML; у файлі має бути лише один
  ru: здесь начинается второй документ YAML; в файле должен быть только один
yaml_too_deep:
  en: "nested deeper than the limit of {limit} levels"
  uk: "вкладеність перевищує межу в {limit:рівень|рівні|рівнів}"
  ru: "вложенность превышает предел в {limit:уровень|уровня|уровней}"
yaml_tag:
  en: "the YAML tag {tag} is not supported"
  uk: "тег YAML {tag} не підтримується"
  ru: "тег YAML {tag} не поддерживается"
yaml_unknown_alias:
  en: "the alias *{name} has no finished anchor &{name} above it"
  uk: "для посилання *{name} вище немає завершеного якоря &{name}"
  ru: "для ссылки *{name} выше нет завершённого якоря &{name}"
yaml_alias_limit:
  en: "aliases expand past the limit of {limit} values"
  uk: "посилання розгортаються понад межу в {limit} значень"
  ru: "ссылки разворачиваются сверх предела в {limit} значений"
yaml_key:
  en: a key must be plain text
  uk: ключ має бути звичайним текстом
  ru: ключ должен быть обычным текстом
yaml_merge:
  en: only mappings can be merged with <<
  uk: через << можна об’єднувати лише набори ключів
  ru: через << можно объединять только наборы ключей
