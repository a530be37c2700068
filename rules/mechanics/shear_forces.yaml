# The design shear before γ_n, and the forces along the span.
part: loads

functions:
  # The shear beside a support, from a line load `w` and point loads `P`.
  left_shear:
    of: [w, P]
    formula: if(is_cantilever, w * span + sum(P where is_in_span), w * span / 2 + sum(P * left_share where is_in_span))
  right_shear: {of: [w, P], formula: w * span / 2 + sum(P * right_share where is_in_span)}
  # What is left of that shear, `V`, at `z` from the support. A point load at `z` itself is not yet passed.
  shear_from_left:
    of: [V, w, P, z]
    formula: V - w * z - sum(if(is_spread, P * spread_share_before(z), if(point_at < z, P, 0 kN)) where is_in_span)
  shear_from_right:
    of: [V, w, P, z]
    formula: V - w * z - sum(if(is_spread, P * (1 - spread_share_before(span - z)), if(span - point_at < z, P, 0 kN)) where is_in_span)

steps:
  # A load over a support goes straight into it.
  is_in_span: {over: points, unit: condition, hidden: true, formula: point_at > 0 mm and (is_cantilever or point_at < span)}
  ends_differ: {unit: condition, hidden: true, formula: has_points and not is_cantilever and not is_continuous}
  has_shear: {unit: condition, hidden: true, formula: given("loads.shear") or has_load_layout}
  # With a span and no loads, the greatest load is sought as a line load.
  loaded_along_span:
    unit: condition
    hidden: true
    formula: has_load_layout or (given(span) and not has_moment and not given("loads.shear"))
  left_share:
    title:
      en: Share of the load that the left support takes
      uk: Частка сили, що припадає на ліву опору
      ru: Доля силы, приходящаяся на левую опору
    over: points
    symbol: η_A
    source: mechanics
    cases:
      - {when: is_cantilever, formula: 1, omit: true}
      - {when: has_end_moments, formula: "(span - point_at) / span + shear_of_ends(eta_A, eta_B)"}
      - formula: (span - point_at) / span
  right_share:
    title:
      en: Share of the load that the right support takes
      uk: Частка сили, що припадає на праву опору
      ru: Доля силы, приходящаяся на правую опору
    over: points
    symbol: η_B
    formula: point_at / span
    source: mechanics
  V_left:
    title:
      en: Shear at the left or fixed end
      uk: Поперечна сила біля лівої опори або защемлення
      ru: Поперечная сила у левой опоры или заделки
    symbol: V_A
    unit: kN
    cases:
      - {when: has_end_moments, formula: "max(shear_in_row(q_span, P_span, M_A_d, M_B_d), 0 kN)"}
      - formula: left_shear(q_d, P_d)
    source: mechanics
  V_right:
    title:
      en: Shear at the right support
      uk: Поперечна сила біля правої опори
      ru: Поперечная сила у правой опоры
    symbol: V_B
    unit: kN
    formula: right_shear(q_d, P_d)
    source: mechanics
  V_layout:
    title:
      en: Greatest shear from the loads
      uk: Найбільша поперечна сила від навантажень
      ru: Наибольшая поперечная сила от нагрузок
    symbol: V_max
    unit: kN
    source: mechanics
    cases: [{when: ends_differ, formula: "max(V_left, V_right)"}, {formula: V_left}]
  # A hogging moment between supports implies none, and another section may already be checked for as much.
  shear_is_implied:
    unit: condition
    hidden: true
    formula: >-
      given(span) and has_moment and not has_load_layout and (is_cantilever or not is_hogging)
      and not (given("greatest_shear") and V_of_member >= V_implied)
  V_of_member: {unit: kN, hidden: true, input: greatest_shear}
  V_implied:
    title:
      en: Least shear that this moment implies on this span
      uk: Найменша поперечна сила, можлива за цього моменту й прольоту
      ru: Наименьшая поперечная сила, возможная при этом моменте и пролёте
    symbol: V_min
    unit: kN
    formula: if(is_cantilever, M_Ed / span, 2 * M_Ed / span)
    source: mechanics
  shear_missing: {unit: condition, hidden: true, needs: [loads.shear]}
  stated_shear_governs:
    unit: condition
    hidden: true
    formula: has_load_layout and given("loads.shear") and V_stated > V_layout
  V_Ed:
    title:
      en: Design shear force
      uk: Розрахункова поперечна сила
      ru: Расчётная поперечная сила
    unit: kN
    source: mechanics
    cases:
      - {when: has_load_layout and given("loads.shear"), formula: "max(V_stated, V_layout)"}
      - {when: has_load_layout and has_end_moments, formula: V_left}
      - {when: has_load_layout and ends_differ, formula: "max(V_left, V_right)"}
      - {when: has_load_layout, formula: "left_shear(q_d, P_d)"}
      - {when: shear_is_implied and given("loads.shear"), formula: "max(V_stated, V_implied)"}
      - {when: shear_is_implied, formula: V_implied}
      - formula: V_stated
  # The report's diagrams set `diagram_at` and read the other two.
  diagram_at: {unit: mm, hidden: true, formula: 0 mm}
  M_diagram: {unit: kN*m, hidden: true, formula: "moment_at(q_d, P_d, diagram_at)"}
  V_diagram: {unit: kN, hidden: true, formula: "shear_from_left(V_left, q_d, P_d, diagram_at)"}
