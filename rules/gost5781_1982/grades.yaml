tables:
  # A grade that serves several classes takes the lowest. Heat-treated bars have the figures of the hot-rolled class.
  steel_grades:
    title:
      en: Classes of steel by grade and by kin
      uk: Класи арматури за маркою сталі та спорідненими класами
      ru: Классы арматуры по марке стали и родственным классам
    source: {table: "5", status: standard}
    vocabulary: steel
    by: {steel_class: exact}
    columns: {name: text}
    rows:
      - [Ст3кп|Ст3пс|Ст3сп, A-I]
      - [Ст5пс|Ст5сп|18Г2С|10ГТ|Ac-II, A-II]
      - [35ГС|25Г2С|32Г2Рпс, A-III]
      - [80С|20ХГ2Ц, A-IV]
      - [23Х2Г2Т|22Х2Г2АЮ|22Х2Г2Р|20Х2Г2СР, A-V]
      - [At-IV, A-IV, &surveys {document: sp13, table: В.2, status: standard}]
      - [At-V, A-V, *surveys]
      - [At-III|At-IIIC, A-III, &snip {document: snip, clause: "2.24*", status: unverified}]
      - [At-IVC|At-IVK, A-IV, *snip]
      - [At-VK|At-VCK, A-V, *snip]
      - [At-VI|At-VIK, A-VI, *snip]
      - [At400C, A400, &same_strength {document: product}]
      - [At500C|A500СП, A500, *same_strength]
      - [At600|At600C|At600K|A600K|A600СП, A600C, *same_strength]
      - [At800|At800K|A800C|A800K|A800CK, A800, *same_strength]
      - [At1000|At1000K, A1000, *same_strength]
      # B500C is cold-worked wire by GOST R 52544, and a ductile bar by the Eurocode: the wire is the weaker.
      - [B500A|B500C, B500, *same_strength]

examples:
  - title: Worked for a class. 35ГС is A-III
    source: {table: "5", status: standard}
    under: [snip]
    member: {section: {b: 300 mm, h: 600 mm}, concrete: B25, tension: {bars: 4Ø22, steel: 35ГС, a: 50 mm}}
    expect: {"f_yd[tension]": 365 MPa}
