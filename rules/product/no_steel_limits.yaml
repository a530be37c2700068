# For a code that sets no greatest area of steel, no least share of stirrups and no spacing of legs.
part: shear

steps:
  most_steel:
    unit: mm2
    hidden: true
    inconclusive: &unset
      en: The code sets no such limit.
      uk: Норми не встановлюють такої межі.
      ru: Нормы не устанавливают такого предела.
  least_stirrup_ratio: {hidden: true, inconclusive: *unset}
  stirrup_class_decides: {unit: condition, hidden: true, formula: "false"}
  tension_width: {symbol: b, unit: mm, hidden: true, formula: b_built}
  widest_leg_spacing:
    title:
      en: Greatest spacing of the legs across the section
      uk: Найбільша відстань між вітками хомутів
      ru: Наибольшее расстояние между ветвями хомутов
    symbol: s_t,max
    unit: mm
    formula: 600 mm
    source: product
    note:
      en: The code sets no such limit, so this is the Eurocode's.
      uk: Норми не встановлюють такої межі, тому прийнято значення Єврокоду.
      ru: Нормы не устанавливают такого предела, поэтому принято значение Еврокода.
