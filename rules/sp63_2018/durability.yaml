part: detailing
tables:
  covers:
    title: Least cover of the working bars | Мінімальний захисний шар робочої арматури | Минимальный защитный слой рабочей арматуры
    source: {document: sp63, table: "10.1", status: standard}
    by: {exposure: exact}
    columns: {cover: mm}
    rows: [[dry, 20], [humid, 25], [outdoor|aggressive, 30]]

steps:
  least_cube:
    title: Least cube strength of the concrete | Найменша кубикова міцність бетону | Наименьшая кубиковая прочность бетона
    symbol: B_min
    unit: MPa
    formula: 15 MPa
    source: {document: sp63, clause: "6.1.6", status: unverified}
  cover_by_exposure:
    title: Cover that the exposure needs | Захисний шар за умовами експлуатації | Защитный слой по условиям эксплуатации
    symbol: c_tab
    unit: mm
    cases:
      - {when: given(exposure), table: covers.cover}
      - formula: 15 mm
        default: true
        source: {document: sp63, table: "10.1", status: derived}
        note: >-
          No exposure is given, so this is the least of all: a precast member in a dry room.
          | Умови експлуатації не задано, тому прийнято найменше значення: для збірного елемента в сухому приміщенні.
          | Условия эксплуатации не заданы, поэтому принято наименьшее значение: для сборного элемента в сухом помещении.
  least_bar_cover:
    title: Least cover of the main bars | Найменший захисний шар робочої арматури | Наименьший защитный слой рабочей арматуры
    over: bars
    symbol: c_min
    unit: mm
    formula: max(cover_by_exposure, diameter)
    source: &cover {document: sp63, clause: "10.3.2", status: standard}
  least_outer_cover:
    title: Least cover of any steel | Найменший захисний шар будь-якої арматури | Наименьший защитный слой любой арматуры
    symbol: c_min,w
    unit: mm
    formula: 10 mm
    source: *cover
