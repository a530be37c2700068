# The method `added_bars`.
provisions:
  steps:
    method:
      words:
        added_bars:
          en: added bars
          uk: додаткова арматура
          ru: дополнительная арматура
    is_welded: {formula: "true"}
    method_bias: {formula: 1, source: product}
    V_method: {formula: 0.10, source: product}
    is_buildable: {formula: added_row_width + 2 * added_cover <= b and b - 2 * added_cover <= added_gaps * added_spacing}
  tables:
    fit_rules:
      rows: [[added_bars, 20, 25, 400]]
