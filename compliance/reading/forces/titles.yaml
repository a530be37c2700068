elements:
  en: "Finite elements"
  uk: "Скінченні елементи"
  ru: "Конечные элементы"
elements.help:
  en: "The member's elements in the case's force table, in place of loads: numbers, ranges such as 11-14, or names."
  uk: "Номери елементів у таблиці зусиль — замість навантажень: числа, діапазони на зразок 11-14 або назви."
  ru: "Номера элементов в таблице усилий — вместо нагрузок: числа, диапазоны вида 11-14 или названия."
forces:
  en: "Force table"
  uk: "Таблиця зусиль"
  ru: "Таблица усилий"
forces.help:
  en: "A table from LIRA, SCAD, ETABS, SAP2000 or Robot, in the case's folder."
  uk: "Таблиця з ЛІРА, SCAD, ETABS, SAP2000 чи Robot у теці вихідних даних."
  ru: "Таблица из ЛИРА, SCAD, ETABS, SAP2000 или Robot в папке исходных данных."
forces.file:
  en: "File"
  uk: "Файл"
  ru: "Файл"
forces.force_unit:
  en: "Unit of forces"
  uk: "Одиниця сил"
  ru: "Единица сил"
forces.moment_unit:
  en: "Unit of moments"
  uk: "Одиниця моментів"
  ru: "Единица моментов"
forces.positive_moment:
  en: "A positive moment stretches"
  uk: "Додатний момент розтягує"
  ru: "Положительный момент растягивает"
forces.positive_moment=sagging:
  en: "the bottom"
  uk: "низ"
  ru: "низ"
forces.positive_moment=hogging:
  en: "the top"
  uk: "верх"
  ru: "верх"
forces.positive_axial:
  en: "A positive axial force is"
  uk: "Додатна поздовжня сила"
  ru: "Положительная продольная сила"
forces.positive_axial=tension:
  en: "tension"
  uk: "розтяг"
  ru: "растяжение"
forces.positive_axial=compression:
  en: "compression"
  uk: "стиск"
  ru: "сжатие"
forces.swap_axes:
  en: "The members bend about the other axis"
  uk: "Елементи згинаються відносно іншої осі"
  ru: "Элементы изгибаются относительно другой оси"
forces.design:
  en: "Design combinations"
  uk: "Розрахункові сполучення"
  ru: "Расчётные сочетания"
forces.service:
  en: "Service combinations"
  uk: "Експлуатаційні сполучення"
  ru: "Нормативные сочетания"
forces.sustained:
  en: "Sustained service combinations"
  uk: "Тривалі експлуатаційні сполучення"
  ru: "Нормативные длительные сочетания"
forces.combinations:
  en: "Sums of load cases"
  uk: "Суми завантажень"
  ru: "Суммы загружений"
forces.combinations.id:
  en: "Name"
  uk: "Назва"
  ru: "Название"
combinations.use:
  en: "Use"
  uk: "Призначення"
  ru: "Назначение"
combinations.use=design:
  en: "design"
  uk: "розрахункове"
  ru: "расчётное"
combinations.use=service:
  en: "service"
  uk: "експлуатаційне"
  ru: "нормативное"
combinations.use=sustained:
  en: "sustained"
  uk: "тривале"
  ru: "длительное"
combinations.sum:
  en: "Terms"
  uk: "Доданки"
  ru: "Слагаемые"
sum.load_case:
  en: "Load case"
  uk: "Завантаження"
  ru: "Загружение"
sum.factor:
  en: "Factor"
  uk: "Коефіцієнт"
  ru: "Коэффициент"
