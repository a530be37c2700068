# The section as the case gives it. Measurements that are worse by more than these tolerances replace a stated size.
part: section

steps:
  b_built:
    title:
      en: Width of the section
      uk: Ширина перерізу
      ru: Ширина сечения
    symbol: b
    unit: mm
    measured: &smaller {worse: lower, tolerance: 1.5 %, source: product}
    input: section.b
    random: {sd: size_scatter(b_built), positive: true, source: &jcss {document: jcss, status: standard}}
  h_built:
    title:
      en: Depth of the section
      uk: Висота перерізу
      ru: Высота сечения
    symbol: h
    unit: mm
    measured: *smaller
    input: section.h
    random: {sd: size_scatter(h_built), positive: true, source: *jcss}
  lost_sides:
    title:
      en: Width lost
      uk: Втрачена ширина
      ru: Потерянная ширина
    symbol: Δ_b
    unit: mm
    measured: &greater {worse: higher, tolerance: 0 %, source: product}
    cases: [{input: section.lost_sides}, &none {formula: 0, omit: true}]
  lost_top:
    title:
      en: Depth lost at the compressed face
      uk: Втрата висоти біля стиснутої грані
      ru: Потеря высоты у сжатой грани
    symbol: Δ_top
    unit: mm
    measured: *greater
    cases: [{input: section.lost_top}, *none]
  lost_bottom:
    title:
      en: Cover lost at the tension face
      uk: Втрата захисного шару біля розтягнутої грані
      ru: Потеря защитного слоя у растянутой грани
    symbol: Δ_bot
    unit: mm
    measured: *greater
    cases: [{input: section.lost_bottom}, *none]
  flange_width:
    title:
      en: Width of the flange
      uk: Ширина полиці
      ru: Ширина полки
    symbol: b_f,0
    unit: mm
    measured: *smaller
    input: section.flange_width
    random: {sd: size_scatter(flange_width), positive: true, source: *jcss}
  flange_depth:
    title:
      en: Depth of the flange
      uk: Товщина полиці
      ru: Толщина полки
    symbol: h_f
    unit: mm
    measured: *smaller
    input: section.flange_depth
    random: {sd: size_scatter(flange_depth), source: *jcss}
  flange_kind:
    title:
      en: Kind of flange
      uk: Тип полиці
      ru: Тип полки
    unit: text
    cases: [{input: section.flange}, {formula: '"cantilever"', default: true, source: product}]
    words:
      continuous:
        en: continuous between ribs
        uk: суцільна між ребрами
        ru: сплошная между рёбрами
      cantilever:
        en: with free overhangs
        uk: з консольними звисами
        ru: с консольными свесами
  cover_to_centre:
    title:
      en: From the face to the bars' centroid
      uk: Відстань від грані до центра ваги арматури
      ru: Расстояние от грани до центра тяжести арматуры
    over: bars
    symbol: {tension: a, compression: "a'"}
    unit: mm
    measured: {worse: higher, tolerance: 5 mm, source: product}
    input: a
  area_built:
    title:
      en: Area of the bars
      uk: Площа перерізу арматури
      ru: Площадь сечения арматуры
    over: bars
    symbol: {tension: A_s, compression: "A'_s", added: A_add, stirrups: A_sw, added_stirrups: "A_sw,add", external_stirrups: "A_sw,ext"}
    unit: mm2
    measured: *smaller
    cases: [{input: area}, {formula: bar_count * pi * diameter ** 2 / 4, source: mechanics}]
  measured_diameter:
    title:
      en: Measured diameter
      uk: Виміряний діаметр
      ru: Измеренный диаметр
    over: bars
    symbol: Ø_m
    unit: mm
    measured: {worse: lower, tolerance: 0 %, source: product}
    input: measured_diameter
  corrosion:
    title:
      en: Share of the area lost to corrosion
      uk: Частка площі, втрачена через корозію
      ru: Доля площади, потерянная из-за коррозии
    over: bars
    symbol: δ
    unit: "%"
    measured: *greater
    cases:
      - input: corrosion
      - {when: given("measured_diameter"), formula: "max(1 - (measured_diameter / diameter) ** 2, 0)", source: mechanics}
      - *none
