part: loads

tables:
  dbn_classes_of_consequence:
    title:
      en: Responsibility by class and category
      uk: Відповідальність за класом наслідків (відповідальності) і категорією
      ru: Ответственность по классу последствий и категории
    source: {status: unverified}
    by: {consequence_class: exact, category: exact}
    columns:
      gamma_n: {unit: 1, source: {table: "5"}}
      gamma_n_service: {unit: 1, source: {table: "5"}}
      gamma_n_transient: {unit: 1, source: {table: "5"}}
      beta: {unit: 1, source: {document: dbn_14_2009, annex: В, status: secondary}}
    # A, B and C are the categories А, Б and В, and А1 is a part of А.
    # No β was found for CC3 Б and В: they take that of А, on the safe side.
    rows:
      - [CC1, A|A1, 1.000, 0.950, 0.950, 4.45]
      - [CC1, B, 0.975, 0.950, 0.925, 4.27 unverified]
      - [CC1, C, 0.950, 0.950, 0.900, 3.89]
      - [CC2, A|A1, 1.100, 0.975, 0.975, 4.75]
      - [CC2, B, 1.050, 0.975, 0.950, 4.45]
      - [CC2, C, 1.000, 0.975, 0.925, 4.27]
      - [CC3, A|A1, 1.250, 1.000, 1.050, 4.76]
      - [CC3, B, 1.200, 1.000, 1.000, 4.76 unverified]
      - [CC3, C, 1.150, 1.000, 0.950, 4.76 unverified]

steps:
  category:
    title:
      en: Category of responsibility
      uk: Категорія відповідальності
      ru: Категория ответственности
    unit: text
    cases:
      - input: category
      - {formula: '"B"', default: true, source: {clause: "5.2", status: standard}}
    words: {A1: А1, A: А, B: Б, C: В}

examples:
  - title: CC2, category Б
    source: {document: thesis, table: "4.6"}
    expect: {beta_target: 4.45}
  - title: "Read from the table: γn of CC3, category А"
    source: {table: "5", status: unverified}
    class: CC3
    member: {section: {b: 300 mm, h: 600 mm}, concrete: C20/25, tension: {bars: 4Ø20, steel: A400C, a: 50 mm}, category: А}
    expect: {gamma_n: 1.25}
  - title: "Read from the table: γn of CC1, with no category given"
    source: {table: "5", status: unverified}
    class: CC1
    member: {section: {b: 300 mm, h: 600 mm}, concrete: C20/25, tension: {bars: 4Ø20, steel: A400C, a: 50 mm}}
    expect: {category: B, gamma_n: 0.975}
