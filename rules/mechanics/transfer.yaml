# The forces that an added part's ends, joint and welds must pass on.
part: transfer

functions:
  # The greatest moment within `z` of either support of a simple span.
  layout_moment_within:
    of: [z]
    formula: >-
      if(has_points, max(moment_at(q_d, P_d, min(z, z_max)), moment_at(q_d, P_d, max(span - z, z_max))), line_moment_at(q_d, min(z, span / 2)))
  # With no layout, the moment can grow no faster than the greatest shear lets it.
  moment_within:
    of: [z]
    formula: if(ends_follow_layout, gamma_n * layout_moment_within(z), if(has_moment, min(V_transfer * z, gamma_n * M_Ed), V_transfer * z))
  layout_shear_at:
    of: [z]
    formula: if(ends_differ, max(shear_from_left(V_left, q_d, P_d, z), shear_from_right(V_right, q_d, P_d, z)), V_left - q_d * z)
  weight_overturns:
    of: [demand, limit]
    formula: weight_is_omitted and demand * (V_transfer + gamma_n * V_weight) > limit * V_transfer

steps:
  ends_follow_layout: {unit: condition, hidden: true, formula: has_load_layout and not is_restrained and not is_hogging and not stated_shear_governs}
  transfer_shear_is_known: {unit: condition, hidden: true, formula: has_shear or given("greatest_shear")}
  # A shear that is only implied can fail a check, and cannot pass it.
  transfer_shear_is_bounded: {unit: condition, hidden: true, formula: transfer_shear_is_known or shear_is_implied}
  V_transfer:
    title:
      en: Greatest design shear along the added part
      uk: Найбільша розрахункова поперечна сила вздовж елемента підсилення
      ru: Наибольшая расчётная поперечная сила вдоль элемента усиления
    symbol: V_t
    unit: kN
    source: mechanics
    cases:
      - {when: given("greatest_shear") and given(V_Ed), formula: "gamma_n * max(V_Ed, V_of_member)"}
      - {when: given("greatest_shear"), formula: gamma_n * V_of_member}
      - formula: gamma_n * V_Ed
  added_share:
    title:
      en: Share of the tensile force that the added part takes
      uk: Частка розтягувального зусилля, яку сприймає елемент підсилення
      ru: Доля растягивающего усилия, воспринимаемая элементом усиления
    symbol: β_add
    source: mechanics
    cases: [{when: jacket_alone, formula: 1}, {formula: N_add / (N_add + (1 - weld_loss) * N_s)}]
  M_at_end:
    title:
      en: Moment at the end of the added part
      uk: Момент біля кінця елемента підсилення
      ru: Момент у конца элемента усиления
    symbol: M_end
    unit: kN*m
    formula: moment_within(end_distance)
    source: mechanics
