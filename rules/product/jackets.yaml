# The method `jacket`.
part: strengthening

tables:
  # `gap` is the clear distance from the old soffit to the new bars. A jacket with no top is open on that side.
  offered_jackets:
    title:
      en: Jackets on offer
      uk: Пропоновані обойми
      ru: Предлагаемые обоймы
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

steps:
  stated_sides: {unit: mm, hidden: true, fixed: true, input: strengthening.sides}
  stated_top: {unit: mm, hidden: true, fixed: true, input: strengthening.top}
  has_sides: {unit: condition, hidden: true, formula: has_jacket and stated_sides > 0 mm}
  has_top_layer: {unit: condition, hidden: true, formula: has_new_concrete and stated_top > 0 mm}
  jacket_sides:
    title:
      en: Thickness of the jacket at each side
      uk: Товщина обойми з боків
      ru: Толщина обоймы с боков
    symbol: t
    unit: mm
    measured: &smaller {worse: lower, tolerance: 2 %, source: product}
    cases: [{when: has_sides, input: strengthening.sides}, &none {formula: 0, omit: true}]
    random: {sd: size_scatter(jacket_sides), source: &jcss {document: jcss, status: standard}}
  h_t:
    title:
      en: Thickness of the new concrete on top
      uk: Товщина нового бетону зверху
      ru: Толщина нового бетона сверху
    unit: mm
    measured: *smaller
    cases: [{when: has_top_layer, input: strengthening.top}, *none]
    random: {sd: size_scatter(h_t), source: *jcss}
  jacket_bottom:
    title:
      en: Thickness of the jacket below
      uk: Товщина обойми знизу
      ru: Толщина обоймы снизу
    symbol: h_b
    unit: mm
    cases: [{input: strengthening.bottom}, *none]
  jacket_width:
    title:
      en: Width of the new concrete
      uk: Ширина нового бетону
      ru: Ширина нового бетона
    symbol: b_j
    unit: mm
    formula: b_built + 2 * jacket_sides
    source: mechanics
  jacket_area:
    title:
      en: Area of the new concrete
      uk: Площа нового бетону
      ru: Площадь нового бетона
    part: checklist
    symbol: A_j
    unit: mm2
    formula: jacket_width * (h + h_t + jacket_bottom) - b * (h - lost_bottom)
    source: mechanics
  jacket_weight:
    title:
      en: Weight of the new concrete
      uk: Вага нового бетону
      ru: Вес нового бетона
    part: checklist
    symbol: g_j
    unit: kN/m
    formula: concrete_unit_weight * jacket_area
    source: mechanics
  jacket_moment:
    title:
      en: Moment of the new concrete's weight
      uk: Момент від ваги нового бетону
      ru: Момент от веса нового бетона
    part: checklist
    symbol: M_j
    unit: kN*m
    formula: line_moment(jacket_weight)
    source: mechanics

provisions:
  steps:
    method:
      words:
        jacket:
          en: concrete jacket
          uk: залізобетонна обойма
          ru: железобетонная обойма
    has_jacket: {formula: "true"}
    has_joint: {formula: "true"}
    joint_width:
      cases:
        - {when: not has_sides, formula: b, source: mechanics}
        - when: given("section.flange_width")
          formula: b + min(h, h_built - flange_depth) - lost_bottom
          source: product
          note: &half_sides
            en: One face, and the nearer half of each side.
            uk: Одна грань і ближча половина кожного боку.
            ru: Одна грань и ближняя половина каждой боковой стороны.
        - {formula: b + h - lost_bottom, source: product, note: *half_sides}
    joint_share: {when: not has_top_layer, formula: added_share, source: mechanics}
    joint_ties_are_anchored: {formula: jacket_is_closed or (given(on_welded) and on_welded == "yes")}
    joint_ties_are_loose: {formula: not jacket_is_closed and refused(on_welded)}
    is_buildable:
      cases:
        - {when: jacket_is_slight, formula: "false"}
        # A slab cannot be wrapped. A flange leaves no room for a top layer, and a cantilever's is where the bars would go.
        - {when: is_slab or (given("section.flange_width") and (has_top_layer or is_hogging)), formula: "false"}
        - formula: >-
            added_row_width + 2 * added_cover <= jacket_width and jacket_width - 2 * added_cover <= added_gaps * added_spacing
            and below + greatest(diameter where is_added) / 2 + added_cover <= jacket_bottom
  checks:
    joint_shear:
      doubts:
        - when: not has_sides and not (joint_ties_may_count and joint_ties_are_anchored)
          needs: [strengthening.stirrups, checklist.stirrups_welded.answer]
          text:
            en: A layer under the soffit cannot hang by cohesion alone. It needs stirrups that are welded to the old steel.
            uk: Шар під нижньою гранню не може триматися самим лише зчепленням. Потрібні хомути, приварені до наявної арматури.
            ru: Слой под нижней гранью не может держаться одним сцеплением. Нужны хомуты, приваренные к существующей арматуре.
  tables:
    fit_rules:
      rows: [[jacket, 33, 25, 400]]
