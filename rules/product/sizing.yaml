# What `compliance design` offers, what fits, and what it weighs. A rule set of your own may replace any table here.
part: checklist

tables:
  offered_materials:
    title:
      en: Materials offered for strengthening
      uk: Матеріали, пропоновані для підсилення
      ru: Материалы, предлагаемые для усиления
    source: product
    # A jacket's concrete is a class above the old one, where the tables have one.
    by: {old_cube: up_to}
    columns: {steel: text, concrete: text}
    rows: []
    former_code_column: 1
  # Every row is on offer.
  offered_bars:
    title:
      en: Bars on offer
      uk: Пропоновані стрижні
      ru: Предлагаемые стержни
    source: product
    by: {method: exact}
    columns: {diameter: mm, fewest: 1, most: 1}
    rows:
      - [added_bars|jacket, 10, 2, 8]
      - [added_bars|jacket, 12, 2, 8]
      - [added_bars|jacket, 14, 2, 8]
      - [added_bars|jacket, 16, 2, 8]
      - [added_bars|jacket, 18, 2, 8]
      - [added_bars|jacket, 20, 2, 8]
      - [added_bars|jacket, 22, 2, 8]
      - [added_bars|jacket, 25, 2, 8]
      - [added_bars|jacket, 28, 2, 8]
      - [added_bars|jacket, 32, 2, 8]
  fit_rules:
    title:
      en: Room for the added parts
      uk: Розміщення елементів підсилення
      ru: Размещение элементов усиления
    source: product
    by: {method: exact}
    # `cover` runs from a face to the bars or the strip; a jacket's includes its stirrups.
    # `clear` is the least gap between bars, and `spacing` the greatest distance.
    columns: {cover: mm, clear: mm, spacing: mm}
    rows: []

steps:
  old_cube:
    title:
      en: Cube strength
      uk: Кубикова міцність
      ru: Кубиковая прочность
    unit: MPa
    hidden: true
    formula: "cube_class[old]"
  offered_steel: {unit: text, hidden: true, table: offered_materials.steel}
  offered_concrete: {unit: text, hidden: true, table: offered_materials.concrete}
  added_cover: {unit: mm, hidden: true, table: fit_rules.cover}
  added_clear: {unit: mm, hidden: true, table: fit_rules.clear}
  added_spacing: {unit: mm, hidden: true, table: fit_rules.spacing}
  added_gaps: {hidden: true, formula: sum(bar_count where is_added) - 1}
  added_row_width:
    unit: mm
    hidden: true
    formula: sum(bar_count * diameter + (bar_count - 1) * max(diameter, added_clear) where is_added)
  is_buildable:
    unit: condition
    hidden: true
    needs: [strengthening]
  # An earlier strengthening stays, and a load level is still reckoned from the original beam.
  load_level_unpropped: {hidden: true, formula: M_g / M_unstrengthened}
  steel_unit_weight: {unit: kN/m3, hidden: true, formula: "7850 [kgf/m3]"}
  added_part_weight: {unit: kN/m, hidden: true, formula: steel_unit_weight * A_add}
  # The concrete's unit weight allows for usual reinforcement; counting the bars again tells jackets of one size apart.
  added_weight: {unit: kN/m, hidden: true, formula: "added_part_weight + if(has_new_concrete, jacket_weight, 0 [kN/m])"}
