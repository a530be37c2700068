# The section as each direction of bending sees it. The force stays on the axis of the section as built.
part: compression

families:
  planes:
    title:
      en: Direction of bending
      uk: Напрям згину
      ru: Направление изгиба
    roles:
      main:
        title:
          en: In the plane of the moment
          uk: У площині моменту
          ru: В плоскости момента
      reverse:
        title:
          en: Against the moment
          uk: Проти моменту
          ru: Против момента
        tag: r
      across:
        title:
          en: Out of plane
          uk: З площини
          ru: Из плоскости
        tag: y

steps:
  plane: {over: planes, unit: text, hidden: true, input: role}
  is_across: {over: planes, unit: condition, hidden: true, formula: plane == "across"}
  is_turned: {over: planes, unit: condition, hidden: true, fixed: true, formula: (stated_moment < 0 and plane == "main") or (stated_moment >= 0 and plane == "reverse")}
  is_lower: {over: bars, unit: condition, hidden: true, formula: role == "tension"}
  is_upper: {over: bars, unit: condition, hidden: true, formula: role == "compression"}
  a_lower: {unit: mm, hidden: true, formula: first(cover_to_centre where is_lower)}
  a_upper: {unit: mm, hidden: true, formula: first(cover_to_centre where is_upper)}
  is_symmetric:
    unit: condition
    hidden: true
    fixed: true
    formula: >-
      a_lower == a_upper and lost_top == lost_bottom and sum(f_yd * area where is_lower) == sum(f_yd * area where is_upper)
      and sum(f_sc * area where is_lower) == sum(f_sc * area where is_upper)
  is_checked:
    over: planes
    unit: condition
    hidden: true
    fixed: true
    cases:
      - {when: plane == "main", formula: "true"}
      - {when: is_across, formula: is_compressed}
      - formula: not is_symmetric
  h:
    title:
      en: Depth of the section that is left
      uk: Висота перерізу, що залишилася
      ru: Оставшаяся высота сечения
    symbol: h
    unit: mm
    part: section
    formula: h_built - lost_top - lost_bottom
    source: mechanics
  A_total:
    title:
      en: Area of all the bars
      uk: Площа всіх стрижнів
      ru: Площадь всех стержней
    symbol: "A_s,tot"
    unit: mm2
    part: section
    formula: sum(area where in_tension)
    source: mechanics
  b_plane: {over: planes, symbol: b, unit: mm, hidden: true, cases: [{when: is_across, formula: h}, {formula: b}]}
  h_plane: {over: planes, symbol: h, unit: mm, hidden: true, cases: [{when: is_across, formula: b}, {formula: h}]}
  h_whole: {over: planes, symbol: h, unit: mm, hidden: true, cases: [{when: is_across, formula: b_built}, {formula: h_built}]}
  # What the sides have lost may all be on the compressed one.
  lost_near:
    over: planes
    unit: mm
    hidden: true
    cases: [{when: is_across, formula: lost_sides}, {when: is_turned, formula: lost_bottom}, {formula: lost_top}]
  axis_shift:
    title:
      en: Shift of the centroid by lost concrete
      uk: Зміщення центра ваги через втрату бетону
      ru: Смещение центра тяжести из-за потери бетона
    symbol: Δe
    over: planes
    unit: mm
    source: mechanics
    cases:
      - {when: not has_lost_concrete, formula: 0, omit: true}
      - formula: max(lost_near - (h_whole - h_plane) / 2, 0 mm)
  # Of n bars spread evenly over a width, each half has its centroid this share of the width from the middle.
  bars_in_row:
    hidden: true
    fixed: true
    formula: 2 * ceil(max(sum(bar_count where is_lower), sum(bar_count where is_upper)) / 2)
  row_arm: {symbol: k_y, hidden: true, fixed: true, cases: [{when: given(bars_in_row), formula: bars_in_row / (4 * (bars_in_row - 1))}, {formula: 1 / 4}]}
  a_across:
    title:
      en: From a side to the centroid of the bars in that half
      uk: Від бічної грані до центра ваги стрижнів цієї половини
      ru: От боковой грани до центра тяжести стержней этой половины
    symbol: a_y
    unit: mm
    formula: b_built / 2 - row_arm * (b_built - 2 * max(a_lower, a_upper))
    source: mechanics
    note:
      en: The bars of a face are taken as evenly spread, with the same cover at the sides.
      uk: Стрижні грані вважаються розставленими рівномірно, з таким самим захисним шаром з боків.
      ru: Стержни грани считаются расставленными равномерно, с тем же защитным слоем по бокам.
  a_far: {over: planes, unit: mm, hidden: true, cases: [{when: is_across, formula: a_across}, {when: is_turned, formula: a_upper}, {formula: a_lower}]}
  a_near: {over: planes, unit: mm, hidden: true, cases: [{when: is_across, formula: a_across}, {when: is_turned, formula: a_lower}, {formula: a_upper}]}
  d_plane:
    title:
      en: Effective depth
      uk: Робоча висота
      ru: Рабочая высота
    symbol: h_0
    over: planes
    unit: mm
    formula: h_whole - a_far - lost_near
    source: mechanics
  a_pressed:
    over: planes
    symbol: "a'"
    unit: mm
    hidden: true
    cases: [{when: has_lost_concrete, formula: "max(a_near - lost_near, 0 mm)"}, {formula: a_near}]
  z_far:
    title:
      en: From the axis to the less compressed bars
      uk: Від осі до менш стиснутих стрижнів
      ru: От оси до менее сжатых стержней
    symbol: z_s
    over: planes
    unit: mm
    formula: h_whole / 2 - a_far
    source: mechanics
  z_near:
    title:
      en: From the axis to the more compressed bars
      uk: Від осі до більш стиснутих стрижнів
      ru: От оси до более сжатых стержней
    symbol: "z'_s"
    over: planes
    unit: mm
    formula: h_whole / 2 - a_near
    source: mechanics
  A_far:
    title:
      en: Area of the less compressed bars
      uk: Площа менш стиснутих стрижнів
      ru: Площадь менее сжатых стержней
    symbol: A_s
    over: planes
    unit: mm2
    source: mechanics
    cases:
      - {when: is_across, formula: sum(area where in_tension) / 2}
      - {when: is_turned, formula: sum(area where is_upper)}
      - formula: sum(area where is_lower)
  A_near:
    title:
      en: Area of the more compressed bars
      uk: Площа більш стиснутих стрижнів
      ru: Площадь более сжатых стержней
    symbol: "A'_s"
    over: planes
    unit: mm2
    source: mechanics
    cases:
      - {when: is_across, formula: sum(area where in_tension) / 2}
      - {when: is_turned, formula: sum(area where is_lower)}
      - formula: sum(area where is_upper)
  T_far:
    title:
      en: Resistance of the less compressed bars in tension
      uk: Опір менш стиснутих стрижнів розтягу
      ru: Сопротивление менее сжатых стержней растяжению
    symbol: N_s
    over: planes
    unit: kN
    source: mechanics
    cases:
      - {when: is_across, formula: sum(f_yd * area where in_tension) / 2}
      - {when: is_turned, formula: sum(f_yd * area where is_upper)}
      - formula: sum(f_yd * area where is_lower)
  C_far:
    title:
      en: Resistance of the less compressed bars in compression
      uk: Опір менш стиснутих стрижнів стиску
      ru: Сопротивление менее сжатых стержней сжатию
    symbol: "N_s,c"
    over: planes
    unit: kN
    source: mechanics
    cases:
      - {when: is_across, formula: sum(f_sc * area where in_tension) / 2}
      - {when: is_turned, formula: sum(f_sc * area where is_upper)}
      - formula: sum(f_sc * area where is_lower)
  C_near:
    title:
      en: Resistance of the more compressed bars
      uk: Опір більш стиснутих стрижнів
      ru: Сопротивление более сжатых стержней
    symbol: "N'_s"
    over: planes
    unit: kN
    source: mechanics
    cases:
      - {when: is_across, formula: sum(f_sc * area where in_tension) / 2}
      - {when: is_turned, formula: sum(f_sc * area where is_lower)}
      - formula: sum(f_sc * area where is_upper)
  E_bars: {symbol: E_s, unit: GPa, hidden: true, formula: least(E_s where in_tension)}
  I_concrete:
    title:
      en: Second moment of the concrete
      uk: Момент інерції бетону
      ru: Момент инерции бетона
    symbol: I
    over: planes
    unit: mm4
    formula: b_plane * h_plane ** 3 / 12
    source: mechanics
  I_bars:
    title:
      en: Second moment of the bars
      uk: Момент інерції арматури
      ru: Момент инерции арматуры
    symbol: I_s
    over: planes
    unit: mm4
    formula: A_far * z_far ** 2 + A_near * z_near ** 2
    source: mechanics
  l_0: {over: planes, symbol: l_0, unit: m, hidden: true, cases: [{when: is_across, formula: effective_length_across}, {formula: effective_length}]}
  slenderness:
    title:
      en: Slenderness
      uk: Гнучкість
      ru: Гибкость
    symbol: λ
    over: planes
    fixed: true
    formula: l_0 * sqrt(12) / h_plane
    source: mechanics
  d:
    title:
      en: Effective depth in shear
      uk: Робоча висота при дії поперечної сили
      ru: Рабочая высота при действии поперечной силы
    symbol: d
    unit: mm
    part: shear
    source: mechanics
    cases:
      - {when: is_symmetric, formula: h_built - a_lower - lost_top}
      - formula: min(h_built - a_lower - lost_top, h_built - a_upper - lost_bottom)
  q_sw:
    title:
      en: Force in the ties on a unit of length
      uk: Зусилля в хомутах на одиницю довжини
      ru: Усилие в хомутах на единицу длины
    symbol: q_sw
    unit: kN/m
    part: shear
    formula: sum(f_yd * area where is_stirrup) / tie_step
    source: mechanics
  axial_stress:
    title:
      en: Mean axial stress
      uk: Середнє напруження від поздовжньої сили
      ru: Среднее напряжение от продольной силы
    symbol: σ_N
    unit: MPa
    part: shear
    formula: N_d / (b * h)
    source: mechanics
