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
