tables:
  gost_classes_of_consequence:
    title:
      en: Responsibility by class of structure
      uk: Відповідальність за класом споруди
      ru: Ответственность по классу сооружения
    source: {clause: "10.1", table: "2", status: standard}
    by: {consequence_class: exact}
    columns:
      gamma_n: 1
      beta_50_years: {unit: 1, source: {document: residual_life, annex: А, table: А.1, status: standard}}
    rows:
      - [KS-1, 0.8, 3.3]
      - [KS-2, 1.0, 3.8]
      - [KS-3, 1.1, 4.3]

examples:
  - title: "Read from the table: KS-1"
    source: {clause: "10.1", table: "2", status: standard}
    under: [gost, snip]
    class: KS-1
    expect: {gamma_n: 0.8, beta_target: 3.3}
  - title: "Read from the table: KS-3"
    source: {clause: "10.1", table: "2", status: standard}
    under: [gost, snip]
    class: KS-3
    expect: {gamma_n: 1.1, beta_target: 4.3}
