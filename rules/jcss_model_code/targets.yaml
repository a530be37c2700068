tables:
  # ISO 2394:2015 is reported to take these over.
  annual_targets:
    title:
      en: Annual target indices by the cost of safety
      uk: Річні цільові індекси за вартістю заходів безпеки
      ru: Годовые целевые индексы по стоимости мер безопасности
    source: {status: standard}
    by: {safety_cost: exact, consequence_class: exact}
    columns: {beta: 1}
    rows:
      - [large, CC1|KS-1, 3.1]
      - [large, CC2|KS-2, 3.3]
      - [large, CC3|KS-3, 3.7]
      - [normal, CC1|KS-1, 3.7]
      - [normal, CC2|KS-2, 4.2]
      - [normal, CC3|KS-3, 4.4]
      - [small, CC1|KS-1, 4.2]
      - [small, CC2|KS-2, 4.4]
      - [small, CC3|KS-3, 4.7]

examples:
  - title: "Read from the table: moderate consequences at a normal cost, and the same over 50 years"
    source: {status: derived}
    member: {section: {b: 300 mm, h: 600 mm}, concrete: B25, tension: {bars: 4Ø20, steel: A400, a: 50 mm}, reliability: {target: jcss}}
    expect: {beta_annual: 4.2, beta_target: 3.209}
  - title: "Read from the table: large consequences at a large cost"
    source: {status: standard}
    class: CC3
    member: {section: {b: 300 mm, h: 600 mm}, concrete: B25, tension: {bars: 4Ø20, steel: A400, a: 50 mm}, reliability: {target: jcss, cost: large}}
    expect: {beta_annual: 3.7}
