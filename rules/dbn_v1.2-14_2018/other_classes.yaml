tables:
  # The DBN's figures are the stricter in every class, so under the other codes a CC class keeps them.
  dbn_counterparts:
    title:
      en: The CC class for a KS class
      uk: Клас СС, що відповідає класу КС
      ru: Класс СС, соответствующий классу КС
    source: product
    by: {stated_class: exact}
    columns: {name: text}
    rows: [[KS-1, CC1], [KS-2, CC2], [KS-3, CC3]]

provisions:
  steps:
    consequence_class: {table: dbn_counterparts.name}
