# What an option of `design` is made of, for a metre of the beam and for the whole span. Amounts are net.
part: checklist

functions:
  pieces_over: {of: [length, spacing], formula: ceil(length / spacing) + 1}

steps:
  scheduled_length: {unit: mm, hidden: true, cases: [{when: given(span), formula: span}, {formula: 1 m}]}
  added_length:
    unit: mm
    hidden: true
    cases: [provisions, {when: end_is_stated and given(span), formula: span - 2 * end_distance}, {formula: scheduled_length}]
  main_pieces: {hidden: true, formula: sum(bar_count where is_added)}
  main_steel: {unit: kN/m, hidden: true, formula: "if(is_strengthened and not has_strip, added_part_weight, 0 [kN/m])"}
  main_steel_total: {unit: kN, hidden: true, formula: main_steel * added_length}
  main_strip: {unit: mm, hidden: true, formula: "if(has_strip, strip_layers * strip_width, 0 mm)"}
  strip_total: {unit: m2, hidden: true, formula: main_strip * added_length}
  concrete_total: {unit: m3, hidden: true, formula: option_concrete * scheduled_length}

  # A jacket's stirrup runs round the new bars and has two hooks. A topping's is a staple, set 15 diameters into the old concrete.
  ties_diameter: {unit: mm, hidden: true, formula: greatest(diameter where is_added_stirrup)}
  ties_length:
    unit: mm
    hidden: true
    cases:
      - when: has_sides
        formula: 2 * (h_built + h_t / 2 + below) + if(has_top_layer, 2, 1) * (b_built + jacket_sides) + 20 * ties_diameter
      - formula: 2 * (h_t / 2 + 15 * ties_diameter) + b_built / 2
  tie_piece: {unit: kN, hidden: true, formula: steel_unit_weight * pi * ties_diameter ** 2 / 4 * ties_length}
  ties_count: {hidden: true, formula: "pieces_over(span, added_stirrup_step)"}
  ties_steel: {unit: kN/m, hidden: true, formula: "if(has_added_stirrups, tie_piece / added_stirrup_step, 0 [kN/m])"}
  ties_total: {unit: kN, hidden: true, formula: "if(given(span), ties_count * tie_piece, ties_steel * scheduled_length)"}

  # A connector is a round bar that fills the clear distance between an old bar and a new one.
  connector_size: {unit: mm, hidden: true, formula: least(cover_to_centre where in_tension) - greatest(diameter where in_tension) / 2}
  connector_piece:
    unit: kN
    hidden: true
    formula: steel_unit_weight * pi * if(given(connector_size), connector_size, least(cover_to_centre where in_tension)) ** 2 / 4 * weld_length
  connectors_count:
    hidden: true
    formula: weld_lines * if(given(span), pieces_over(span - weld_length, weld_spacing), scheduled_length / weld_spacing)
  connectors_steel: {unit: kN/m, hidden: true, formula: "if(welds_are_stated, weld_lines * connector_piece / weld_spacing, 0 [kN/m])"}
  connectors_total: {unit: kN, hidden: true, formula: connectors_count * connector_piece}
  welds_total: {unit: m, hidden: true, formula: connectors_count * 2 * weld_runs * weld_length}

  clamps_steel: {unit: kN/m, hidden: true, formula: "if(has_shear_strengthening and not has_wrap, shear_part_weight, 0 [kN/m])"}
  clamps_count: {hidden: true, formula: "pieces_over(span, external_step)"}
  clamps_length: {unit: mm, hidden: true, formula: 2 * (h_built + b_built)}
  clamps_total: {unit: kN, hidden: true, formula: "clamps_steel * if(given(span), clamps_count * external_step, scheduled_length)"}
  wrap_strips: {hidden: true, formula: "pieces_over(span - wrap_width, wrap_step)"}
  wrap_count: {hidden: true, formula: wrap_layers * wrap_strips}
  wrap_length: {unit: mm, hidden: true, formula: wrap_sheet / (wrap_layers * wrap_coverage)}
  wrap_total: {unit: m2, hidden: true, formula: "wrap_sheet * if(given(wrap_strips), wrap_strips * wrap_step, scheduled_length)"}

  option_steel: {unit: kN/m, hidden: true, formula: main_steel + ties_steel + connectors_steel + clamps_steel}
  option_concrete: {unit: mm2, hidden: true, formula: "if(has_new_concrete, jacket_area, 0 mm2)"}
  option_strip: {unit: mm, hidden: true, formula: "main_strip + if(has_wrap, wrap_sheet, 0 mm)"}
  option_weight:
    unit: kN/m
    hidden: true
    formula: if(is_strengthened, added_weight, 0 [kN/m]) + ties_steel + connectors_steel + shear_part_weight
