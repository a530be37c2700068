# This program as a source, and the documents that are cited but have no rules of their own here.
documents:
  product:
    kind: product
    name:
      en: This program's choice
      uk: Припущення програми
      ru: Допущение программы
    note:
      en: No norm sets this.
      uk: Нормами не встановлено.
      ru: Нормами не установлено.
  dstu_repair:
    kind: norm
    name:
      en: DSTU B V.3.1-2:2016
      uk: ДСТУ Б В.3.1-2:2016
      ru: ДСТУ Б В.3.1-2:2016
    title:
      en: Repair and strengthening of building structures
      uk: Ремонт і підсилення будівельних конструкцій
      ru: Ремонт и усиление строительных конструкций
    note:
      en: Its text was not seen; the items are general practice.
      uk: Текст не переглянуто; пункти відповідають загальній практиці.
      ru: Текст не просмотрен; пункты соответствуют общей практике.
  sp52:
    kind: norm
    name:
      en: SP 52-101-2003
      uk: СП 52-101-2003
      ru: СП 52-101-2003
    title:
      en: Concrete and reinforced-concrete structures without prestress
      uk: Бетонні та залізобетонні конструкції без попереднього напруження арматури
      ru: Бетонные и железобетонные конструкции без предварительного напряжения арматуры
  residual_life:
    kind: norm
    name:
      en: Minstroy recommendations on residual life
      uk: Рекомендації Мінбуду РФ щодо залишкового ресурсу
      ru: Рекомендации Минстроя по остаточному ресурсу
    note:
      en: A methodical recommendation. GOST 27751-2014 itself gives no β.
      uk: Методичні рекомендації. Сам ГОСТ 27751-2014 значень β не встановлює.
      ru: Методические рекомендации. Сам ГОСТ 27751-2014 значений β не устанавливает.
  damage_guide:
    kind: norm
    name:
      en: TsNIIPromzdaniy guide on damaged structures
      uk: Посібник ЦНДІПромбудівель щодо пошкоджених конструкцій
      ru: Пособие ЦНИИПромзданий по повреждённым конструкциям
  iso2394:
    kind: norm
    name: ISO 2394:2015
    title:
      en: General principles on reliability for structures
      uk: Загальні принципи надійності конструкцій
      ru: Общие принципы надёжности конструкций
  warner:
    kind: literature
    name: Warner, Foster, Kilpatrick
    title: Reinforced Concrete Basics, example 3.1
