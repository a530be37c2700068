conclusion:
  en: "Assessment of technical condition"
  uk: "Оцінка технічного стану"
  ru: "Оценка технического состояния"
proposed:
  en: "Proposed category"
  uk: "Запропонована категорія"
  ru: "Предлагаемая категория"
ground:
  en: "Ground"
  uk: "Підстава"
  ru: "Основание"
decision:
  en: "Engineer's decision"
  uk: "Рішення інженера"
  ru: "Решение инженера"
to_confirm:
  en: "Not recorded. The engineer is to confirm or set the category before signing."
  uk: "Не зазначено. Перед підписанням інженер має підтвердити або встановити категорію."
  ru: "Не указано. Перед подписанием инженер должен подтвердить или установить категорию."
confirmed:
  en: "The proposal is confirmed."
  uk: "Пропозицію підтверджено."
  ru: "Предложение подтверждено."
set:
  en: "Category {category} is set."
  uk: "Установлено категорію {category}."
  ru: "Установлена категория {category}."
category:
  en: "Category"
  uk: "Категорія"
  ru: "Категория"
consequence:
  en: "Further use"
  uk: "Подальша експлуатація"
  ru: "Дальнейшая эксплуатация"
basis:
  en: "The standard defines the categories in words. The proposal is this program's reading of them, from the mandatory checks, the measurements and the defects. An unmet recommendation lowers it to category 2 at most."
  uk: "Стандарт визначає категорії описово. Пропозицію складено програмою за обов’язковими перевірками, вимірюваннями й дефектами. Невиконання рекомендованих критеріїв знижує її щонайбільше до категорії 2."
  ru: "Стандарт определяет категории описательно. Предложение составлено программой по обязательным проверкам, измерениям и дефектам. Невыполнение рекомендуемых критериев снижает оценку не более чем до категории 2."
