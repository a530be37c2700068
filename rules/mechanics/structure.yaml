# The parts of a member's calculation, in the report's order, and the lists that steps range over.
parts:
  materials:
    en: Materials
    uk: Матеріали
    ru: Материалы
  section:
    en: Section
    uk: Переріз
    ru: Сечение
  take_down:
    en: Take-down of the loads
    uk: Збір навантажень
    ru: Сбор нагрузок
  loads:
    en: Loads and forces
    uk: Навантаження та зусилля
    ru: Нагрузки и усилия
  strengthening:
    en: Strengthening
    uk: Підсилення
    ru: Усиление
  bending:
    en: Bending capacity
    uk: Несуча здатність за згинальним моментом
    ru: Несущая способность по изгибающему моменту
  nonlinear:
    en: Nonlinear analysis
    uk: Нелінійний розрахунок
    ru: Нелинейный расчёт
  strength:
    en: Check of bending strength
    uk: Перевірка міцності нормального перерізу
    ru: Проверка прочности нормального сечения
  statistics:
    en: Statistics of the variables
    uk: Статистичні характеристики величин
    ru: Статистические характеристики величин
  reliability:
    en: Reliability
    uk: Надійність
    ru: Надёжность
  shear:
    en: Shear
    uk: Міцність похилих перерізів
    ru: Прочность наклонных сечений
  along:
    en: Reinforcement along the span
    uk: Армування вздовж прольоту
    ru: Армирование вдоль пролёта
  supports:
    en: Supports
    uk: Опорні ділянки
    ru: Опорные участки
  transfer:
    en: Transfer of force into the strengthening
    uk: Передавання зусиль на підсилення
    ru: Передача усилий на усиление
  service:
    en: Crack width and deflection
    uk: Ширина розкриття тріщин і прогин
    ru: Ширина раскрытия трещин и прогиб
  detailing:
    en: Detailing
    uk: Конструктивні вимоги
    ru: Конструктивные требования
  cracks:
    en: Crack length
    uk: Довжина тріщин
    ru: Длина трещин
  greatest_load:
    en: Greatest load
    uk: Найбільше допустиме навантаження
    ru: Наибольшая допустимая нагрузка
  condition:
    en: Technical condition
    uk: Технічний стан
    ru: Техническое состояние
  forecast:
    en: Forecast of corrosion
    uk: Прогноз корозії
    ru: Прогноз коррозии
  checklist:
    en: Review of the strengthening
    uk: Перевірка рішення з підсилення
    ru: Проверка решения по усилению

families:
  concretes:
    of: concretes
    roles:
      old:
        title:
          en: existing concrete
          uk: наявний бетон
          ru: существующий бетон
      jacket:
        title:
          en: new concrete
          uk: новий бетон
          ru: новый бетон
        tag: j
  cube_tests:
    of: tests
    in: concretes
    title:
      en: test
      uk: випробування
      ru: испытание
  bars:
    of: reinforcement
    title:
      en: reinforcement
      uk: арматура
      ru: арматура
    roles:
      tension:
        title:
          en: tension bars
          uk: розтягнута арматура
          ru: растянутая арматура
      compression:
        title:
          en: compression bars
          uk: стиснута арматура
          ru: сжатая арматура
        tag: c
      added:
        title:
          en: added bars
          uk: додаткова арматура
          ru: дополнительная арматура
        tag: add
      stirrups:
        title:
          en: stirrups
          uk: поперечна арматура
          ru: поперечная арматура
        tag: w
      added_stirrups:
        title:
          en: added stirrups
          uk: додаткові хомути
          ru: дополнительные хомуты
        tag: w,add
      external_stirrups:
        title:
          en: external stirrups
          uk: зовнішні хомути
          ru: внешние хомуты
        tag: w,ext
  points:
    of: placed_loads
    roles:
      partial:
        title:
          en: partial load
          uk: навантаження на ділянці
          ru: нагрузка на участке
        tag: p
    title:
      en: point load
      uk: зосереджена сила
      ru: сосредоточенная сила
  models:
    title:
      en: models
      uk: моделі
      ru: модели
    roles:
      force:
        title:
          en: Force model
          uk: Силова модель
          ru: Силовая модель
        tag: F
      deformation:
        title:
          en: Deformation model
          uk: Деформаційна модель
          ru: Деформационная модель
        tag: D
      statics:
        title:
          en: Statics model
          uk: Статична модель
          ru: Статическая модель
        tag: S
      debonding:
        title:
          en: Debonding model
          uk: Модель відшарування
          ru: Модель отслоения
        tag: deb
      gomes_appleton:
        title:
          en: Gomes and Appleton's model
          uk: Модель Гомеса й Епплтона
          ru: Модель Гомеса и Эпплтона
        tag: GA
      santos:
        title:
          en: Santos's model
          uk: Модель Сантоса
          ru: Модель Сантоса
        tag: Sa
      bare:
        title:
          en: Beam without its strengthening
          uk: Балка без підсилення
          ru: Балка без усиления
        tag: "0"
      bare_deformation:
        title:
          en: Beam without its strengthening, deformation model
          uk: Балка без підсилення, деформаційна модель
          ru: Балка без усиления, деформационная модель
        tag: 0D

steps:
  pour: {over: concretes, unit: text, hidden: true, input: role}
  role: {over: bars, unit: text, hidden: true, input: role}
  model: {over: models, unit: text, hidden: true, input: role}
