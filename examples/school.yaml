# A Ukrainian survey: methods and instruments, the building's categories of condition and damage, and the conclusion form.
# The building is made up, and roles stand where the signatories' names go.
format: 1
project:
  title: Технічне обстеження балок перекриття навчального корпусу
  language: uk
  date: 2026-11-16
  number: 26-052-ТЗ
  object: Балки перекриття над першим поверхом в осях 3–5
  client: Балансоутримувач будівлі
  organisation: Експертна організація
  approval: {name: (ім’я та прізвище), role: Керівник організації}
  engineers:
    - {name: (ім’я та прізвище), role: Відповідальний виконавець, certificate: Кваліфікаційний сертифікат (серія та номер)}
  basis: Договір і технічне завдання на обстеження після пошкодження будівлі вибуховою хвилею
  description: Двоповерхова каркасна будівля. Балки збірні залізобетонні, вільно обперті.
  methods:
    - Візуальний огляд із фотофіксацією дефектів і пошкоджень.
    - Обміри перерізів і прольотів, вимірювання ширини розкриття тріщин.
    - Визначення міцності бетону методом пружного відскоку.
    - Визначення розташування арматури магнітним методом із контрольним розкриттям.
  instruments:
    - {name: Склерометр, number: "0001", calibration: Чинне до 01.03.2027}
    - {name: Вимірювач захисного шару бетону, number: "0002", calibration: Чинне до 01.03.2027}
    - {name: Мікроскоп відліковий, number: "0003", calibration: Чинне до 15.05.2027}
    - {name: Далекомір лазерний, number: "0004", calibration: Чинне до 15.05.2027}
  damage: {category: I, note: "Пошкоджено покрівлю та заповнення прорізів, каркас збережено"}
  recommendations: [Відновити покрівлю й усунути замокання балки Б-2.]
  next_survey: 2027-11-16
  survey: {dates: Жовтень 2026 року, year_built: 2012, structural_type: Залізобетонний каркас, storeys: 2}
rules: dbn
consequence_class: СС2
confirmed: school/confirmed.csv
common:
  concrete: С25/30
  stirrups: {bars: 2Ø10, steel: А240С, spacing: 150 мм}
  span: 6 м
  bearing: 300 мм
  anchorage: 280 мм
  exposure: XC1
members:
  - id: Б-1
    category: А1
    section: {b: 300 мм, h: 600 мм}
    tension: {bars: 4Ø25, steel: А400С, a: 50 мм}
    loads: {permanent: 22 кН/м, variable: 9 кН/м}
    condition: {category: 1, note: Дефектів і пошкоджень не виявлено}
  - id: Б-2
    category: Б
    section: {b: 300 мм, h: 500 мм}
    tension: {bars: 3Ø22, steel: А400С, a: 50 мм, corrosion: 12 %}
    loads: {permanent: 20 кН/м, variable: 8 кН/м}
    defects:
      - {kind: cracks_along_bars, location: Низ балки в середині прольоту, at_support: ні, note: Сліди замокання та іржі}
    condition: {category: 3, note: За результатами огляду та перевірного розрахунку}
