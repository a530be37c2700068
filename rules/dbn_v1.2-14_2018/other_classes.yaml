tables:
  # The DBN's figures are the stricter in every class, so under the other codes a CC class keeps them.
  dbn_counterparts:
    title:
      en: The DBN's class for a GOST class
      uk: Клас за ДБН, що відповідає класу за ГОСТ
      ru: Класс по ДБН, соответствующий классу по ГОСТ
    source: product
    by: {stated_class: exact}
    columns: {name: text}
    rows: [[KS-1, CC1], [KS-2, CC2], [KS-3, CC3]]

provisions:
  steps:
    consequence_class: {table: dbn_counterparts.name}
