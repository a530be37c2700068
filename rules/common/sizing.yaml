# What `compliance design` offers, what fits, and what it weighs. A rule set of your own may replace any table here.
part: checklist
tables:
  offered_materials:
    title: Materials offered for strengthening | Матеріали, пропоновані для підсилення | Материалы, предлагаемые для усиления
    source: product
    # A jacket's concrete is a class above the old one, where the tables have one.
    by: {code: exact, old_cube: up_to}
    columns: {steel: text, concrete: text}
    rows:
      - [dbn, 25, A500C, C25/30]
      - [dbn, 30, A500C, C30/35]
      - [dbn, 35, A500C, C32/40]
      - [dbn, 45, A500C, C40/50]
      - [dbn, any, A500C, C50/60]
      - [snip, 25, A-III, B30]
      - [snip, 35, A-III, B40]
      - [snip, 45, A-III, B50]
      - [snip, any, A-III, B60]
      - [gost, 25, A500, B30]
      - [gost, 35, A500, B40]
      - [gost, 45, A500, B50]
      - [gost, any, A500, B60]
  # In the next three tables every row is on offer.
  offered_bars:
    title: Bars on offer | Пропоновані стрижні | Предлагаемые стержни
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
  # Pultruded carbon strips in the usual trade sizes. The modulus is that of the thesis's strip,
  # and the design strength is its 2550 MPa less a fifth.
  offered_strips:
    title: Strips on offer | Пропоновані стрічки | Предлагаемые ленты
    source: product
    by: {method: exact}
    columns: {width: mm, thickness: mm, strength: MPa, modulus: GPa, most: 1, most_layers: 1}
    rows:
      - [frp, 50, 1.2, 2040, 162, 6, 2]
      - [frp, 80, 1.2, 2040, 162, 6, 2]
      - [frp, 100, 1.2, 2040, 162, 6, 2]
      - [frp, 120, 1.2, 2040, 162, 6, 2]
      - [frp, 150, 1.2, 2040, 162, 6, 2]
      - [frp, 60, 1.4, 2040, 162, 6, 2]
      - [frp, 90, 1.4, 2040, 162, 6, 2]
      - [frp, 120, 1.4, 2040, 162, 6, 2]
  # `gap` is the clear distance from the old soffit to the new bars. A jacket with no top is open on that side.
  offered_jackets:
    title: Jackets on offer | Пропоновані обойми | Предлагаемые обоймы
    source: product
    by: {method: exact}
    columns: {sides: mm, top: mm, bottom: mm, gap: mm}
    rows:
      - [jacket, 50, 0, 70, 20]
      - [jacket, 50, 0, 90, 20]
      - [jacket, 50, 0, 150, 80]
      - [jacket, 50, 60, 70, 20]
      - [jacket, 50, 60, 90, 20]
      - [jacket, 70, 70, 90, 20]
      - [jacket, 70, 70, 150, 80]
      - [jacket, 100, 0, 150, 80]
      - [jacket, 100, 100, 150, 80]
  fit_rules:
    title: Room for the added parts | Розміщення елементів підсилення | Размещение элементов усиления
    source: product
    by: {method: exact}
    # `cover` runs from a face to the bars or the strip; a jacket's includes its stirrups.
    # `clear` is the least gap between bars, and `spacing` the greatest distance.
    columns: {cover: mm, clear: mm, spacing: mm}
    rows: [[added_bars, 20, 25, 400], [frp, 10, "-", "-"], [jacket, 33, 25, 400]]

steps:
  old_cube: {title: Cube strength | Кубикова міцність | Кубиковая прочность, unit: MPa, hidden: true, formula: "cube_class[old]"}
  offered_steel: {unit: text, hidden: true, table: offered_materials.steel}
  offered_concrete: {unit: text, hidden: true, table: offered_materials.concrete}
  added_cover: {unit: mm, hidden: true, table: fit_rules.cover}
  added_clear: {unit: mm, hidden: true, table: fit_rules.clear}
  added_spacing: {unit: mm, hidden: true, table: fit_rules.spacing}
  added_gaps: {hidden: true, formula: sum(bar_count where is_added) - 1}
  added_row_width:
    unit: mm
    hidden: true
    cases:
      - {when: has_strip, formula: strip_width}
      - formula: sum(bar_count * diameter + (bar_count - 1) * max(diameter, added_clear) where is_added)
  is_buildable:
    unit: condition
    hidden: true
    cases:
      - {when: has_strip, formula: added_row_width + 2 * added_cover <= b}
      - when: not has_jacket
        formula: added_row_width + 2 * added_cover <= b and b - 2 * added_cover <= added_gaps * added_spacing
      - {when: jacket_is_slight, formula: "false"}
      # A slab cannot be wrapped. A flange leaves no room for a top layer, and a cantilever's is where the bars would go.
      - {when: is_slab or (given("section.flange_width") and (has_top_layer or is_cantilever)), formula: "false"}
      - formula: >-
          added_row_width + 2 * added_cover <= jacket_width and jacket_width - 2 * added_cover <= added_gaps * added_spacing
          and below + greatest(diameter where is_added) / 2 + added_cover <= jacket_bottom
  load_level_unpropped: {hidden: true, formula: M_g / M_ult}

  concrete_unit_weight:
    title: Unit weight of reinforced concrete | Питома вага залізобетону | Удельный вес железобетона
    symbol: γ_rc
    unit: kN/m3
    formula: 25 [kN/m3]
    source: product
  steel_unit_weight: {unit: kN/m3, hidden: true, formula: "7850 [kgf/m3]"}
  strip_unit_weight: {unit: kN/m3, hidden: true, formula: "1600 [kgf/m3]"}
  jacket_area:
    title: Area of the jacket's concrete | Площа бетону обойми | Площадь бетона обоймы
    symbol: A_j
    unit: mm2
    formula: jacket_width * (h + h_t + jacket_bottom) - b * (h - lost_bottom)
    source: mechanics
  jacket_weight:
    title: Weight of the jacket | Вага обойми | Вес обоймы
    symbol: g_j
    unit: kN/m
    formula: concrete_unit_weight * jacket_area
    source: mechanics
  jacket_moment:
    title: Moment of the jacket's weight | Момент від ваги обойми | Момент от веса обоймы
    symbol: M_j
    unit: kN*m
    formula: line_moment(jacket_weight)
    source: mechanics
  # With no span, a designed jacket's weight is allowed for over a longer one than beams usually have.
  # A cantilever of half that length has the same moment and shear.
  assumed_span: {unit: mm, hidden: true, formula: 20 * h_built}
  weight_moment:
    unit: kN*m
    hidden: true
    cases: [{when: given(span), formula: jacket_moment}, {formula: jacket_weight * assumed_span ** 2 / 8}]
  weight_shear:
    unit: kN
    hidden: true
    cases:
      - {when: given(span), formula: "jacket_weight * if(is_cantilever, span, span / 2)"}
      - formula: jacket_weight * assumed_span / 2
  added_part_weight: {unit: kN/m, hidden: true, formula: "if(has_strip, strip_unit_weight, steel_unit_weight) * A_add"}
  # The concrete's unit weight allows for usual reinforcement; counting the bars again tells jackets of one size apart.
  added_weight: {unit: kN/m, hidden: true, formula: "added_part_weight + if(has_jacket, jacket_weight, 0 [kN/m])"}
