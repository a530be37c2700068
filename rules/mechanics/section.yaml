# `b` and `h` are what is left of the section after damage. Depths run from its compressed face.
part: section

steps:
  b:
    title:
      en: Width that is left
      uk: Ширина з урахуванням пошкоджень
      ru: Ширина с учётом повреждений
    symbol: b_net
    unit: mm
    formula: b_built - lost_sides
    source: mechanics
  h:
    title:
      en: Depth that is left
      uk: Висота з урахуванням пошкоджень
      ru: Высота с учётом повреждений
    symbol: h_net
    unit: mm
    formula: h_built - lost_top
    source: mechanics
  is_slab: {unit: condition, hidden: true, formula: given(section_kind) and section_kind == "slab"}
  section_kind: {unit: text, hidden: true, input: section.kind}
  # Under a hogging moment the slab is on the tension side, so its flange is not counted.
  has_flange: {unit: condition, hidden: true, formula: given("section.flange_width") and not is_hogging and not flange_lost}
  flange_lost:
    unit: condition
    hidden: true
    cases: [{when: has_lost_top and lost_top >= flange_depth, formula: "true"}, {formula: "false"}]
  h_f:
    title:
      en: Depth of the flange that is left
      uk: Товщина полиці з урахуванням пошкоджень
      ru: Толщина полки с учётом повреждений
    symbol: h_f,net
    unit: mm
    formula: flange_depth - lost_top
    source: mechanics
  overhang_built:
    title:
      en: Overhang of the flange
      uk: Звис полиці
      ru: Свес полки
    symbol: b_i
    unit: mm
    formula: (flange_width - b_built) / 2
    source: mechanics
  b_f:
    title:
      en: Effective width of the flange
      uk: Розрахункова ширина полиці
      ru: Расчётная ширина полки
    symbol: b_eff
    unit: mm
    formula: b + 2 * overhang
    source: mechanics
  bar_depth:
    title:
      en: Depth of the bars
      uk: Відстань від стиснутої грані до арматури
      ru: Расстояние от сжатой грани до арматуры
    over: bars
    symbol: {tension: d, compression: "a'", added: d_add}
    unit: mm
    source: mechanics
    cases:
      - {when: role == "tension", formula: h - cover_to_centre}
      - {when: role == "compression", formula: cover_to_centre - lost_top}
      - {when: role == "added", formula: d_add}
  # Bars that lost concrete has laid bare can buckle, and those that stop short may not reach the section.
  in_compression:
    over: bars
    unit: condition
    hidden: true
    formula: role == "compression" and not stops_short and (not has_lost_top or bar_depth > 0 mm)
  has_lost_top: {unit: condition, hidden: true, formula: given("section.lost_top")}
  in_tension: {over: bars, unit: condition, hidden: true, formula: role == "tension"}
  A_s:
    title:
      en: Area of the tension bars
      uk: Площа розтягнутої арматури
      ru: Площадь растянутой арматуры
    unit: mm2
    formula: sum(area where in_tension)
    source: mechanics
  A_sc:
    title:
      en: Area of the compression bars
      uk: Площа стиснутої арматури
      ru: Площадь сжатой арматуры
    symbol: "A'_s"
    unit: mm2
    formula: sum(area where in_compression)
    source: mechanics
  N_s:
    title:
      en: Force in the tension bars at yield
      uk: Зусилля текучості розтягнутої арматури
      ru: Усилие текучести растянутой арматуры
    unit: kN
    formula: sum(f_yd * area where in_tension)
    source: mechanics
  N_sc:
    title:
      en: Force in the compression bars at yield
      uk: Зусилля текучості стиснутої арматури
      ru: Усилие текучести сжатой арматуры
    symbol: "N'_s"
    unit: kN
    formula: sum(f_yd * area where is_braced)
    source: mechanics
  one_tension_set: {unit: condition, hidden: true, formula: count(in_tension) == 1}
  # By the bars as built, so that the corrosion of an inner layer does not deepen the section.
  d:
    title:
      en: Effective depth
      uk: Робоча висота перерізу
      ru: Рабочая высота сечения
    unit: mm
    source: mechanics
    cases:
      - {when: one_tension_set, formula: first(bar_depth where in_tension)}
      - formula: sum(area_built * bar_depth where in_tension) / sum(area_built where in_tension)
  d_yield:
    title:
      en: Depth of the tension bars' force
      uk: Відстань від стиснутої грані до рівнодійної розтягнутої арматури
      ru: Расстояние от сжатой грани до равнодействующей растянутой арматуры
    symbol: d_y
    unit: mm
    source: mechanics
    cases: [{when: one_tension_set, formula: d}, {formula: sum(f_yd * area * bar_depth where in_tension) / N_s}]
  a_c:
    title:
      en: Depth of the compression bars' force
      uk: Відстань від стиснутої грані до рівнодійної стиснутої арматури
      ru: Расстояние от сжатой грани до равнодействующей сжатой арматуры
    symbol: "a'"
    unit: mm
    source: mechanics
    cases:
      - {when: count(is_braced) == 0, formula: 0, omit: true}
      - {when: count(is_braced) == 1, formula: first(bar_depth where is_braced)}
      - formula: sum(f_yd * area * bar_depth where is_braced) / N_sc
  gross_area:
    title:
      en: Area of the concrete section
      uk: Площа перерізу бетону
      ru: Площадь сечения бетона
    symbol: A_c
    unit: mm2
    source: mechanics
    cases:
      - {when: given("section.flange_width"), formula: b_built * h_built + (flange_width - b_built) * flange_depth}
      - formula: b_built * h_built
  steel_loss:
    title:
      en: Share of the tension steel that is lost
      uk: Частка втраченої розтягнутої арматури
      ru: Доля потерянной растянутой арматуры
    symbol: δ_s
    unit: "%"
    fixed: true
    source: mechanics
    cases:
      - {when: one_tension_set, formula: first(corrosion where in_tension)}
      - formula: sum(area_built * corrosion where in_tension) / sum(area_built where in_tension)
  concrete_loss:
    title:
      en: Share of the concrete section that is lost
      uk: Частка втраченого перерізу бетону
      ru: Доля потерянного сечения бетона
    symbol: δ_c
    unit: "%"
    fixed: true
    source: mechanics
    cases:
      - when: has_lost_top and given("section.flange_width") and not is_hogging
        formula: >-
          max(web_loss, (web_loss * b_built * h_built + 2 * overhang_built * min(lost_top, flange_depth))
          / (b_built * h_built + 2 * overhang_built * flange_depth))
      - {when: has_lost_concrete, formula: web_loss}
      - {formula: 0, omit: true}
  has_lost_concrete:
    unit: condition
    hidden: true
    formula: has_lost_top or given("section.lost_sides") or given("section.lost_bottom")
  web_loss:
    title:
      en: Share of the rectangle b × h that is lost
      uk: Втрачена частка прямокутника b × h
      ru: Потерянная доля прямоугольника b × h
    symbol: δ_w
    unit: "%"
    fixed: true
    formula: 1 - (b_built - lost_sides) * (h_built - lost_top - lost_bottom) / (b_built * h_built)
    source: mechanics
