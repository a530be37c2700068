# `b` and `h` are what is left of the section after damage. Depths run from its compressed face.
part: section
steps:
  b_built:
    title: Width of the section | Ширина перерізу | Ширина сечения
    symbol: b
    unit: mm
    measured: &smaller {worse: lower, tolerance: 1.5 %, source: product}
    input: section.b
    random: {sd: size_scatter(b_built), positive: true, source: &jcss {document: jcss, status: standard}}
  h_built:
    title: Depth of the section | Висота перерізу | Высота сечения
    symbol: h
    unit: mm
    measured: *smaller
    input: section.h
    random: {sd: size_scatter(h_built), positive: true, source: *jcss}
  lost_sides:
    title: Width lost | Втрачена ширина | Потерянная ширина
    symbol: Δ_b
    unit: mm
    measured: &greater {worse: higher, tolerance: 0 %, source: product}
    cases: [{input: section.lost_sides}, &none {formula: 0, omit: true}]
  lost_top:
    title: Depth lost at the compressed face | Втрата висоти біля стиснутої грані | Потеря высоты у сжатой грани
    symbol: Δ_top
    unit: mm
    measured: *greater
    cases: [{input: section.lost_top}, *none]
  lost_bottom:
    title: Cover lost at the tension face | Втрата захисного шару біля розтягнутої грані | Потеря защитного слоя у растянутой грани
    symbol: Δ_bot
    unit: mm
    measured: *greater
    cases: [{input: section.lost_bottom}, *none]
  b:
    title: Width that is left | Ширина з урахуванням пошкоджень | Ширина с учётом повреждений
    symbol: b_net
    unit: mm
    formula: b_built - lost_sides
    source: mechanics
  h:
    title: Depth that is left | Висота з урахуванням пошкоджень | Высота с учётом повреждений
    symbol: h_net
    unit: mm
    formula: h_built - lost_top
    source: mechanics
  is_slab: {unit: condition, hidden: true, formula: given(section_kind) and section_kind == "slab"}
  section_kind: {unit: text, hidden: true, input: section.kind}

  # In a cantilever the slab is on the tension side, so its flange is not counted.
  has_flange: {unit: condition, hidden: true, formula: given("section.flange_width") and not is_cantilever and not flange_lost}
  flange_lost:
    unit: condition
    hidden: true
    cases: [{when: has_lost_top and lost_top >= flange_depth, formula: "true"}, {formula: "false"}]
  flange_width:
    title: Width of the flange | Ширина полиці | Ширина полки
    symbol: b_f,0
    unit: mm
    measured: *smaller
    input: section.flange_width
    random: {sd: size_scatter(flange_width), positive: true, source: *jcss}
  flange_depth:
    title: Depth of the flange | Товщина полиці | Толщина полки
    symbol: h_f
    unit: mm
    measured: *smaller
    input: section.flange_depth
    random: {sd: size_scatter(flange_depth), source: *jcss}
  h_f:
    title: Depth of the flange that is left | Товщина полиці з урахуванням пошкоджень | Толщина полки с учётом повреждений
    symbol: h_f,net
    unit: mm
    formula: flange_depth - lost_top
    source: mechanics
  flange_kind:
    title: Kind of flange | Тип полиці | Тип полки
    unit: text
    cases: [{input: section.flange}, {formula: '"cantilever"', default: true, source: product}]
    words:
      continuous: continuous between ribs | суцільна між ребрами | сплошная между рёбрами
      cantilever: with free overhangs | з консольними звисами | с консольными свесами
  overhang_built:
    title: Overhang of the flange | Звис полиці | Свес полки
    symbol: b_i
    unit: mm
    formula: (flange_width - b_built) / 2
    source: mechanics
  overhang_by_depth:
    title: Overhang that the flange's depth allows | Звис, допустимий за товщиною полиці | Свес, допустимый по толщине полки
    symbol: b_i,h
    unit: mm
    fixed: true
    source: {document: sp63, clause: "8.1.11", status: standard}
    cases:
      - {when: flange_kind == "continuous" and h_f >= 0.1 * h, formula: overhang_built}
      - {when: flange_kind == "continuous" or h_f >= 0.1 * h, formula: 6 * h_f}
      - {when: h_f >= 0.05 * h, formula: 3 * h_f}
      - formula: 0 mm
  overhang:
    title: Overhang that is counted | Розрахунковий звис полиці | Расчётный свес полки
    symbol: b_eff,i
    unit: mm
    source: {document: sp63, clause: "8.1.11", status: standard}
    cases:
      - {when: not given(span), formula: "min(overhang_built, overhang_by_depth)"}
      - when: code == "dbn"
        formula: min(0.2 * overhang_built + 0.1 * span, 0.2 * span, overhang_built)
        source: {document: en1992, clause: 5.3.2.1, status: unverified}
      - formula: min(overhang_built, overhang_by_depth, span / 6)
  b_f:
    title: Effective width of the flange | Розрахункова ширина полиці | Расчётная ширина полки
    symbol: b_eff
    unit: mm
    formula: b + 2 * overhang
    source: mechanics

  cover_to_centre:
    title: From the face to the bars' centroid | Відстань від грані до центра ваги арматури | Расстояние от грани до центра тяжести арматуры
    over: bars
    symbol: {tension: a, compression: "a'"}
    unit: mm
    measured: {worse: higher, tolerance: 5 mm, source: product}
    input: a
  area_built:
    title: Area of the bars | Площа перерізу арматури | Площадь сечения арматуры
    over: bars
    symbol: {tension: A_s, compression: "A'_s", added: A_add, stirrups: A_sw}
    unit: mm2
    measured: *smaller
    cases: [{input: area}, {formula: bar_count * pi * diameter ** 2 / 4, source: mechanics}]
  measured_diameter:
    title: Measured diameter | Виміряний діаметр | Измеренный диаметр
    over: bars
    symbol: Ø_m
    unit: mm
    measured: {worse: lower, tolerance: 0 %, source: product}
    input: measured_diameter
  corrosion:
    title: Share of the area lost to corrosion | Частка площі, втрачена через корозію | Доля площади, потерянная из-за коррозии
    over: bars
    symbol: δ
    unit: "%"
    measured: *greater
    cases:
      - input: corrosion
      - {when: given("measured_diameter"), formula: "max(1 - (measured_diameter / diameter) ** 2, 0)", source: mechanics}
      - *none
  area:
    title: Area that is left | Площа з урахуванням корозії | Площадь с учётом коррозии
    over: bars
    symbol: {tension: "A_s,net", compression: "A'_s,net", added: "A_add,net", stirrups: "A_sw,net"}
    unit: mm2
    formula: area_built * (1 - corrosion)
    source: {document: sp349, clause: "7.1.4", status: standard}
  bar_depth:
    title: Depth of the bars | Відстань від стиснутої грані до арматури | Расстояние от сжатой грани до арматуры
    over: bars
    symbol: {tension: d, compression: "a'", added: d_add}
    unit: mm
    source: mechanics
    cases:
      - {when: role == "tension", formula: h - cover_to_centre}
      - {when: role == "compression", formula: cover_to_centre - lost_top}
      - {when: role == "added", formula: d_add}
  # Bars that lost concrete has laid bare can buckle.
  in_compression:
    over: bars
    unit: condition
    hidden: true
    formula: role == "compression" and (not has_lost_top or bar_depth > 0 mm)
  has_lost_top: {unit: condition, hidden: true, formula: given("section.lost_top")}
  in_tension: {over: bars, unit: condition, hidden: true, formula: role == "tension"}
  A_s:
    title: Area of the tension bars | Площа розтягнутої арматури | Площадь растянутой арматуры
    unit: mm2
    formula: sum(area where in_tension)
    source: mechanics
  A_sc:
    title: Area of the compression bars | Площа стиснутої арматури | Площадь сжатой арматуры
    symbol: "A'_s"
    unit: mm2
    formula: sum(area where in_compression)
    source: mechanics
  N_s:
    title: Force in the tension bars at yield | Зусилля текучості розтягнутої арматури | Усилие текучести растянутой арматуры
    unit: kN
    formula: sum(f_yd * area where in_tension)
    source: mechanics
  N_sc:
    title: Force in the compression bars at yield | Зусилля текучості стиснутої арматури | Усилие текучести сжатой арматуры
    symbol: "N'_s"
    unit: kN
    formula: sum(f_yd * area where is_braced)
    source: mechanics
  one_tension_set: {unit: condition, hidden: true, formula: count(in_tension) == 1}
  # By the bars as built, so that the corrosion of an inner layer does not deepen the section.
  d:
    title: Effective depth | Робоча висота перерізу | Рабочая высота сечения
    unit: mm
    source: mechanics
    cases:
      - {when: one_tension_set, formula: first(bar_depth where in_tension)}
      - formula: sum(area_built * bar_depth where in_tension) / sum(area_built where in_tension)
  d_yield:
    title: Depth of the tension bars' force | Відстань від стиснутої грані до рівнодійної розтягнутої арматури | Расстояние от сжатой грани до равнодействующей растянутой арматуры
    symbol: d_y
    unit: mm
    source: mechanics
    cases: [{when: one_tension_set, formula: d}, {formula: sum(f_yd * area * bar_depth where in_tension) / N_s}]
  a_c:
    title: Depth of the compression bars' force | Відстань від стиснутої грані до рівнодійної стиснутої арматури | Расстояние от сжатой грани до равнодействующей сжатой арматуры
    symbol: "a'"
    unit: mm
    source: mechanics
    cases:
      - {when: count(is_braced) == 0, formula: 0, omit: true}
      - {when: count(is_braced) == 1, formula: first(bar_depth where is_braced)}
      - formula: sum(f_yd * area * bar_depth where is_braced) / N_sc

  gross_area:
    title: Area of the concrete section | Площа перерізу бетону | Площадь сечения бетона
    symbol: A_c
    unit: mm2
    source: mechanics
    cases:
      - {when: given("section.flange_width"), formula: b_built * h_built + (flange_width - b_built) * flange_depth}
      - formula: b_built * h_built
  steel_loss:
    title: Share of the tension steel that is lost | Частка втраченої розтягнутої арматури | Доля потерянной растянутой арматуры
    symbol: δ_s
    unit: "%"
    fixed: true
    source: mechanics
    cases:
      - {when: one_tension_set, formula: first(corrosion where in_tension)}
      - formula: sum(area_built * corrosion where in_tension) / sum(area_built where in_tension)
  concrete_loss:
    title: Share of the concrete section that is lost | Частка втраченого перерізу бетону | Доля потерянного сечения бетона
    symbol: δ_c
    unit: "%"
    fixed: true
    source: mechanics
    cases:
      - when: has_lost_top and given("section.flange_width") and not is_cantilever
        formula: >-
          max(web_loss, (web_loss * b_built * h_built + 2 * overhang_built * min(lost_top, flange_depth))
          / (b_built * h_built + 2 * overhang_built * flange_depth))
      - {when: has_lost_concrete, formula: web_loss}
      - *none
  has_lost_concrete:
    unit: condition
    hidden: true
    formula: has_lost_top or given("section.lost_sides") or given("section.lost_bottom")
  web_loss:
    title: Share of the rectangle b × h that is lost | Втрачена частка прямокутника b × h | Потерянная доля прямоугольника b × h
    symbol: δ_w
    unit: "%"
    fixed: true
    formula: 1 - (b_built - lost_sides) * (h_built - lost_top - lost_bottom) / (b_built * h_built)
    source: mechanics
