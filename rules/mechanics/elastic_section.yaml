# The old section as an elastic body: whole, and split by a crack. Bars displace no concrete, as in SP 63.
part: service

families:
  states:
    title:
      en: states
      uk: стани
      ru: состояния
    roles:
      elastic:
        title:
          en: "Elastic section with a crack: index el"
          uk: "Пружний переріз із тріщиною: індекс el"
          ru: "Упругое сечение с трещиной: индекс el"
        tag: el
      reduced:
        title:
          en: "Section with a crack: index crc"
          uk: "Переріз із тріщиною: індекс crc"
          ru: "Сечение с трещиной: индекс crc"
        tag: crc
      unaided:
        title:
          en: "Section with a crack, long action: index cr"
          uk: "Переріз із тріщиною, тривала дія: індекс cr"
          ru: "Сечение с трещиной, продолжительное действие: индекс cr"
        tag: cr
      aided:
        title:
          en: "Strengthened section: index ad"
          uk: "Підсилений переріз: індекс ad"
          ru: "Усиленное сечение: индекс ad"
        tag: ad
      full:
        title:
          en: "Whole load, short action: index tot"
          uk: "Повне навантаження, нетривала дія: індекс tot"
          ru: "Полная нагрузка, непродолжительное действие: индекс tot"
        tag: tot
      brief:
        title:
          en: "Sustained load, short action: index sh"
          uk: "Тривале навантаження, нетривала дія: індекс sh"
          ru: "Длительная нагрузка, непродолжительное действие: индекс sh"
        tag: sh
      long:
        title:
          en: "Sustained load, long action: index l"
          uk: "Тривале навантаження, тривала дія: індекс l"
          ru: "Длительная нагрузка, продолжительное действие: индекс l"
        tag: l

functions:
  tension_area:
    of: [depth]
    formula: b * depth + tension_overhangs * min(flange_depth, depth)
  whole_area:
    of: [E]
    formula: b * h_whole + A_overhangs + sum(E_s * area where is_lengthwise) / E
  # From the compressed face.
  whole_centroid:
    of: [E, A]
    formula: (b * h_whole ** 2 / 2 + A_overhangs * h_f / 2 + sum(E_s * area * bar_depth where is_lengthwise) / E) / A
  whole_inertia:
    of: [E, y]
    formula: >-
      b * h_whole * (h_whole ** 2 / 12 + (h_whole / 2 - y) ** 2) + A_overhangs * (h_f ** 2 / 12 + (y - h_f / 2) ** 2)
      + sum(E_s * area * (bar_depth - y) ** 2 where is_lengthwise) / E
  neutral_depth:
    of: [width, A, S]
    formula: (sqrt(A ** 2 + 2 * width * S) - A) / width
  # Below, `psi` divides the tension bars' stiffness, for the concrete that works between cracks.
  steel_stiffness:
    of: [psi]
    formula: sum(E_s * area where in_tension) / psi + sum(E_s * area where in_compression)
  steel_first_moment:
    of: [psi]
    formula: sum(E_s * area * bar_depth where in_tension) / psi + sum(E_s * area * bar_depth where in_compression)
  steel_second_moment:
    of: [psi, x]
    formula: sum(E_s * area * (bar_depth - x) ** 2 where in_tension) / psi + sum(E_s * area * (bar_depth - x) ** 2 where in_compression)
  axis_is_in_flange:
    of: [A, S]
    formula: has_flange and S <= A * h_f + b_f * h_f ** 2 / 2
  cracked_depth:
    of: [in_flange, A, S]
    formula: if(in_flange, neutral_depth(b_f, A, S), neutral_depth(b, A + A_overhangs, S + A_overhangs * h_f / 2))
  compressed_inertia:
    of: [in_flange, x]
    formula: if(in_flange, b_f * x ** 3 / 3, b * x ** 3 / 3 + A_overhangs * (h_f ** 2 / 12 + (x - h_f / 2) ** 2))

steps:
  state: {over: states, unit: text, hidden: true, input: role}
  is_lengthwise: {over: bars, unit: condition, hidden: true, formula: in_tension or in_compression}
  E_tension:
    title:
      en: Modulus of the tension bars
      uk: Модуль пружності розтягнутої арматури
      ru: Модуль упругости растянутой арматуры
    symbol: E_s,m
    unit: GPa
    source: mechanics
    formula: if(one_tension_set, first(E_s where in_tension), sum(E_s * area where in_tension) / A_s)
  d_service:
    title:
      en: Depth of the tension bars' centroid
      uk: Робоча висота до центра ваги розтягнутої арматури
      ru: Рабочая высота до центра тяжести растянутой арматуры
    symbol: d_s
    unit: mm
    source: mechanics
    formula: if(one_tension_set, d, sum(E_s * area * bar_depth where in_tension) / (E_tension * A_s))
  a_outer:
    title:
      en: From the tension face to the outer bars' centres
      uk: Відстань від розтягнутої грані до осі крайнього ряду
      ru: Расстояние от растянутой грани до оси крайнего ряда
    symbol: a_1
    unit: mm
    formula: least(cover_to_centre where in_tension)
    source: mechanics
  has_tension_diameters: {unit: condition, hidden: true, formula: all(given(diameter) where in_tension)}
  tension_is_ribbed: {unit: condition, hidden: true, formula: all(is_ribbed where in_tension)}
  A_overhangs:
    title:
      en: Area of the flange's overhangs
      uk: Площа звисів полиці
      ru: Площадь свесов полки
    symbol: A_ov
    unit: mm2
    cases: [{when: has_flange, formula: (b_f - b) * h_f, source: mechanics}, &none {formula: 0, omit: true}]
  # A cantilever's flange adds no stiffness here, but it does spread the cracks, and so widens them.
  tension_overhangs:
    title:
      en: Width of the overhangs in tension
      uk: Ширина звисів розтягнутої полиці
      ru: Ширина свесов растянутой полки
    symbol: b_ov,t
    unit: mm
    cases: [{when: is_hogging and given("section.flange_width"), formula: 2 * overhang, source: mechanics}, *none]
  h_whole:
    title:
      en: Depth of the concrete that is left
      uk: Висота бетону, що залишився
      ru: Высота оставшегося бетона
    symbol: h_c
    unit: mm
    formula: h - lost_bottom
    source: mechanics
  A_whole:
    title: &area
      en: Area of the transformed section
      uk: Площа зведеного перерізу
      ru: Площадь приведённого сечения
    symbol: A_red
    unit: mm2
    formula: whole_area(E_c[old])
    source: mechanics
  y_whole:
    title: &centroid
      en: Depth of its centroid
      uk: Відстань від стиснутої грані до його центра ваги
      ru: Расстояние от сжатой грани до его центра тяжести
    symbol: y_c
    unit: mm
    formula: whole_centroid(E_c[old], A_whole)
    source: mechanics
  I_whole:
    title: &inertia
      en: Second moment of the transformed section
      uk: Момент інерції зведеного перерізу
      ru: Момент инерции приведённого сечения
    symbol: I_red
    unit: cm4
    formula: whole_inertia(E_c[old], y_whole)
    source: mechanics
  W_whole:
    title:
      en: Section modulus for the tension face
      uk: Момент опору для розтягнутої грані
      ru: Момент сопротивления для растянутой грани
    symbol: W_red
    unit: cm3
    formula: I_whole / (h_whole - y_whole)
    source: mechanics
  E_long:
    title:
      en: Modulus of the concrete under long action
      uk: Модуль деформації бетону за тривалої дії навантаження
      ru: Модуль деформации бетона при продолжительном действии нагрузки
    symbol: E_c,eff
    unit: GPa
    formula: E_c[old] / (1 + creep)
    source: mechanics
  E_unsplit:
    title:
      en: Modulus of uncracked concrete
      uk: Модуль деформації бетону без тріщин
      ru: Модуль деформации бетона без трещин
    over: states
    symbol: E_c1
    unit: GPa
    cases: [{when: state == "long", formula: E_long, source: mechanics}, provisions, {formula: "E_c[old]", source: mechanics}]
  A_unsplit: {title: *area, over: states, symbol: A_u, unit: mm2, formula: whole_area(E_unsplit), source: mechanics}
  y_unsplit: {title: *centroid, over: states, symbol: y_u, unit: mm, formula: "whole_centroid(E_unsplit, A_unsplit)", source: mechanics}
  I_unsplit: {title: *inertia, over: states, symbol: I_u, unit: cm4, formula: "whole_inertia(E_unsplit, y_unsplit)", source: mechanics}
  E_split:
    title:
      en: Modulus of the compressed concrete
      uk: Модуль деформації стиснутого бетону
      ru: Модуль деформации сжатого бетона
    over: states
    symbol: E_c
    unit: GPa
    source: mechanics
    formula: if(state == "elastic", E_c[old], if(state == "reduced", E_reduced, E_long))
  EA_added:
    title:
      en: Axial stiffness of the added part
      uk: Осьова жорсткість підсилення
      ru: Осевая жёсткость усиления
    over: states
    symbol: EA
    unit: MN
    cases:
      - {when: state != "aided", formula: 0, omit: true}
      - {formula: "if(has_strip, E_f * A_add, sum(E_s * area where is_added))", source: mechanics}
  A_steel:
    title:
      en: Area of the steel, as concrete
      uk: Площа арматури, зведена до бетону
      ru: Площадь арматуры, приведённая к бетону
    over: states
    symbol: A_α
    unit: mm2
    formula: (steel_stiffness(1) + EA_added) / E_split
    source: mechanics
  S_steel:
    title:
      en: Its first moment about the compressed face
      uk: Її статичний момент відносно стиснутої грані
      ru: Её статический момент относительно сжатой грани
    over: states
    symbol: S_α
    unit: cm3
    formula: (steel_first_moment(1) + EA_added * d_add) / E_split
    source: mechanics
  axis_in_flange:
    title:
      en: The neutral axis lies in the flange
      uk: Нейтральна вісь проходить у полиці
      ru: Нейтральная ось проходит в полке
    over: states
    unit: condition
    formula: axis_is_in_flange(A_steel, S_steel)
    source: mechanics
  x_split:
    title: &depth
      en: Depth of the compressed zone at a crack
      uk: Висота стиснутої зони в перерізі з тріщиною
      ru: Высота сжатой зоны в сечении с трещиной
    over: states
    symbol: x
    unit: mm
    source: mechanics
    formula: cracked_depth(axis_in_flange, A_steel, S_steel)
  I_split:
    title: &cracked
      en: Second moment of the cracked section
      uk: Момент інерції перерізу з тріщиною
      ru: Момент инерции сечения с трещиной
    over: states
    symbol: I
    unit: cm4
    source: mechanics
    formula: compressed_inertia(axis_in_flange, x_split) + (steel_second_moment(1, x_split) + EA_added * (d_add - x_split) ** 2) / E_split
  x_elastic: {title: *depth, symbol: x_el, unit: mm, formula: "x_split[elastic]", source: mechanics}
  I_cracked: {title: *cracked, symbol: I_el, unit: mm4, formula: "I_split[elastic]", source: mechanics}
  # The outer layer yields first, so each layer is taken at its own depth.
  bars_yield_in_service:
    unit: condition
    hidden: true
    formula: is_cracked and any(E_s / E_c[old] * M_state[full] * (bar_depth - x_elastic) / I_cracked > f_yk where in_tension)

examples:
  - title: Cracked section, 300 × 450 with 1350 mm² at a depth of 390
    source: warner
    tolerance: 1 %
    member:
      section: {b: 300 mm, h: 450 mm}
      concrete: {class: C32/40, modulus: 30100 MPa}
      tension: {area: 1350 mm2, steel: {class: A500, modulus: 200 GPa}, a: 60 mm}
    expect: {x_elastic: 125 mm, I_cracked: "82100 [cm4]"}
