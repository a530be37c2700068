part: detailing

tables:
  covers:
    title:
      en: Least cover of the working bars
      uk: Мінімальний захисний шар робочої арматури
      ru: Минимальный защитный слой рабочей арматуры
    source: {table: "10.1", status: standard}
    by: {exposure: exact}
    columns: {cover: mm}
    rows: [[dry, 20], [humid, 25], [outdoor|aggressive, 30]]

steps:
  least_cube:
    title:
      en: Least cube strength of the concrete
      uk: Найменша кубикова міцність бетону
      ru: Наименьшая кубиковая прочность бетона
    symbol: B_min
    unit: MPa
    formula: 15 MPa
    source: {clause: "6.1.6", status: unverified}
  cover_by_exposure:
    title:
      en: Cover that the exposure needs
      uk: Захисний шар за умовами експлуатації
      ru: Защитный слой по условиям эксплуатации
    symbol: c_tab
    unit: mm
    cases:
      - {when: given(exposure), table: covers.cover}
      - formula: 15 mm
        default: true
        source: {table: "10.1", status: derived}
        note:
          en: "No exposure is given, so this is the least of all: a precast member in a dry room."
          uk: "Умови експлуатації не задано, тому прийнято найменше значення: для збірного елемента в сухому приміщенні."
          ru: "Условия эксплуатации не заданы, поэтому принято наименьшее значение: для сборного элемента в сухом помещении."
  least_bar_cover:
    title:
      en: Least cover of the main bars
      uk: Найменший захисний шар робочої арматури
      ru: Наименьший защитный слой рабочей арматуры
    over: bars
    symbol: c_min
    unit: mm
    formula: max(cover_by_exposure, diameter)
    source: &cover {clause: "10.3.2", status: standard}
  least_outer_cover:
    title:
      en: Least cover of any steel
      uk: Найменший захисний шар будь-якої арматури
      ru: Наименьший защитный слой любой арматуры
    symbol: c_min,w
    unit: mm
    formula: 10 mm
    source: *cover

citations:
  bar_cover: {clause: "10.3.2", status: standard}
  outer_cover: {clause: "10.3.2", status: standard}
  least_class: {clause: "6.1.6", status: unverified}

examples:
  - title: "Read from the table: outdoors"
    source: {table: "10.1", clause: "10.3.2", status: standard}
    member: {section: {b: 300 mm, h: 600 mm}, concrete: B25, tension: {bars: 4Ø20, steel: A400, a: 50 mm}, exposure: outdoor}
    expect: {"least_bar_cover[tension]": 30 mm, least_outer_cover: 10 mm, least_cube: 15 MPa}
  - title: "Worked from the clause: the least cover of a precast member, 20 − 5 mm, yields to the diameter"
    source: {table: "10.1", clause: "10.3.2", status: derived}
    member: {section: {b: 300 mm, h: 600 mm}, concrete: B25, tension: {bars: 4Ø20, steel: A400, a: 50 mm}}
    expect: {cover_by_exposure: 15 mm, "least_bar_cover[tension]": 20 mm}
