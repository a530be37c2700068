tables:
  individual_risk:
    title:
      en: Annual failure probability allowed by the risk to life
      uk: Річна ймовірність відмови, допустима за ризиком для життя
      ru: Годовая вероятность отказа, допустимая по риску для жизни
    source: {status: secondary}
    by: {consequence_class: exact}
    columns: {probability: 1}
    rows: [[CC1|KS-1, 1e-3], [CC2|KS-2, 2e-4], [CC3|KS-3, 5e-5]]

provisions:
  tables:
    target_indices:
      source: {status: unverified}
      rows:
        - [fib80_assessment, CC1|KS-1, 1.8]
        - [fib80_assessment, CC2|KS-2, 2.3]
        - [fib80_assessment, CC3|KS-3, 2.8]
        - [fib80_upgrade, CC1|KS-1, 2.8]
        - [fib80_upgrade, CC2|KS-2, 3.3]
        - [fib80_upgrade, CC3|KS-3, 3.8]

examples:
  - title: "Read from the table: assessment in CC2, and the yearly risk to a person"
    source: {status: unverified}
    member: {section: {b: 300 mm, h: 600 mm}, concrete: B25, tension: {bars: 4Ø20, steel: A400, a: 50 mm}, reliability: {target: fib80_assessment}}
    expect: {beta_economic: 2.3, annual_risk: 0.0002, beta_target: 2.328}
  - title: "Read from the table: an upgrade in CC3"
    source: {status: unverified}
    class: CC3
    member: {section: {b: 300 mm, h: 600 mm}, concrete: B25, tension: {bars: 4Ø20, steel: A400, a: 50 mm}, reliability: {target: fib80_upgrade}}
    expect: {beta_economic: 3.8, annual_risk: 0.00005}
