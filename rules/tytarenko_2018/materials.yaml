part: materials

steps:
  # The thesis works the SNiP's formulas on the DBN's classes, with no factor. The models that carry the code's rules take it.
  as_in_thesis:
    over: concretes
    unit: condition
    hidden: true
    formula: "false"
  f_thesis:
    title:
      en: Strength without the long-term factor, as the thesis takes it
      uk: Міцність без коефіцієнта тривалої дії, як у дисертації
      ru: Сопротивление без коэффициента длительного действия, как в диссертации
    over: concretes
    symbol: f_cd,0
    unit: MPa
    source: {clause: "3.2"}
    cases: [{when: as_in_thesis, formula: f_cd / gamma_b}, {formula: f_cd}]
