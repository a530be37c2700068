# The rectangular stress block, for the models force, statics, debonding and bare. They differ only in what the added part carries.
# `x` runs from the top of the old beam; in a jacket's top layer, `x_t` runs from the top of the jacket.
part: bending

functions:
  # The depth at which the old concrete, with the jacket's sides, balances the force F.
  depth_in_flange: {of: [F], formula: F / (f_old * b_f)}
  depth_in_web: {of: [F], formula: (F - f_old * (b_f - b) * h_f) / (f_old * b)}
  ends_in_flange: {of: [F], formula: with_flange and F <= f_old * b_f * h_f}
  # The moment of the concrete down to the depth y, about the tensile force.
  web_moment: {of: [y], formula: "if(with_jacket and not with_flange, w, f_old * b) * y * (d_red - y / 2)"}
  overhang_force: {of: [y], formula: "f_old * (b_f - b) * min(y, h_f)"}
  overhang_moment: {of: [F, y], formula: "F * (d_red - min(y, h_f) / 2)"}

solvers:
  best_inner_share:
    title:
      en: Search for the share of the inner layers that gives the greatest capacity
      uk: Пошук частки внутрішніх рядів, за якої несуча здатність найбільша
      ru: Поиск доли внутренних рядов, при которой несущая способность наибольшая
    over: models
    use: maximise
    vary: inner_share
    with: {function: M_block, from: 0, to: 1}
    source: mechanics
    hidden: true

steps:
  is_published: {over: models, unit: condition, hidden: true, formula: with_added and not follows_code}
  f_old:
    title:
      en: Strength of the existing concrete
      uk: Міцність наявного бетону
      ru: Сопротивление существующего бетона
    over: models
    symbol: f_cd
    unit: MPa
    source: mechanics
    cases: [{when: "is_published and as_in_thesis[old]", formula: "f_thesis[old]"}, {formula: "f_cd[old]"}]
  with_added: {over: models, unit: condition, hidden: true, formula: is_strengthened and model != "bare" and model != "bare_deformation"}
  with_jacket: {over: models, unit: condition, hidden: true, formula: with_added and has_new_concrete}
  with_top_layer: {over: models, unit: condition, hidden: true, formula: with_jacket and has_top_layer}
  # Bars and strips need the old concrete even where it should be ignored; the check then cannot pass.
  old_concrete_ignored: {over: models, unit: condition, hidden: true, formula: old_ignored and has_jacket}
  with_flange: {over: models, unit: condition, hidden: true, formula: has_flange and not old_concrete_ignored}
  # The thesis takes the DBN's strength for added bars of a DBN class. The model `statics` takes the SNiP's, and counts too.
  added_steel_as_in_thesis:
    unit: condition
    hidden: true
    fixed: true
    formula: >-
      as_in_thesis[old] and any(is_foreign_steel and given(gamma_s_foreign) and not given("steel.strength")
      and not given(f_y_old) and f_y_foreign > f_y_class where is_added)
  k_thesis:
    title:
      en: Strength of the added bars in the thesis over that of their class
      uk: Відношення міцності додаткової арматури в дисертації до міцності за її класом
      ru: Отношение прочности дополнительной арматуры в диссертации к прочности по её классу
    symbol: k_s,0
    formula: sum(f_y_foreign * area where is_added) / sum(f_y_class * area where is_added)
    source: {clause: "3.2"}
    # The steel is the same under either code, and so are its statistics.
    random: {mean: 1, sd: 0, measurable: false, source: mechanics}
  T_add:
    title:
      en: Force in the added part
      uk: Зусилля в підсиленні
      ru: Усилие в усилении
    over: models
    unit: kN
    source: &thesis {clause: "2.4"}
    cases:
      - {when: not (with_added and adds_tension), formula: 0, omit: true}
      - provisions
      - {when: model == "debonding", formula: sigma_f * A_add}
      - {when: model == "force" and added_steel_as_in_thesis, formula: k_new * gamma * k_thesis * N_add}
      - formula: k_new * gamma * N_add
  T_old:
    title:
      en: Force in the existing bars
      uk: Зусилля в наявній арматурі
      ru: Усилие в существующей арматуре
    over: models
    symbol: N_s
    unit: kN
    source: mechanics
    cases:
      - {when: old_ignored, formula: 0, omit: true}
      - {when: follows_code and old_bars_are_welded, formula: (1 - weld_loss) * N_s}
      - {when: may_leave_inner, formula: N_s - (1 - inner_share) * sum(f_yd * area where is_inner)}
      - formula: N_s
  # In an over-reinforced section an inner layer adds no force and shortens the lever arm, so its surplus is left out.
  is_inner: {over: bars, unit: condition, hidden: true, formula: in_tension and not one_tension_set and cover_to_centre > a_outer}
  may_leave_inner:
    over: models
    unit: condition
    hidden: true
    fixed: true
    formula: not with_added and any(is_inner) and N_s > xi_R * f_cd[old] * b * d_yield
  inner_share:
    title:
      en: Share of the inner layers that is counted
      uk: Ураховувана частка внутрішніх рядів арматури
      ru: Учитываемая доля внутренних рядов арматуры
    over: models
    symbol: λ_in
    fixed: true
    result: best_inner_share.at
    source: product
  d_old:
    title:
      en: Depth of the force in the bars that are counted
      uk: Відстань до рівнодійної врахованої арматури
      ru: Расстояние до равнодействующей учитываемой арматуры
    over: models
    symbol: d_s
    unit: mm
    source: mechanics
    cases:
      - when: may_leave_inner
        formula: (N_s * d_yield - (1 - inner_share) * sum(f_yd * area * bar_depth where is_inner)) / T_old
      - formula: d_yield
  T:
    title:
      en: Tensile force
      uk: Розтягувальне зусилля
      ru: Растягивающее усилие
    over: models
    unit: kN
    formula: T_old + T_add
    source: *thesis
  C:
    title:
      en: Force in the compression bars
      uk: Зусилля в стиснутій арматурі
      ru: Усилие в сжатой арматуре
    over: models
    unit: kN
    cases: [{when: old_ignored, formula: 0, omit: true}, {formula: N_sc, source: mechanics}]
  a_red:
    title:
      en: Shift of the tensile force below the existing bars
      uk: Зміщення рівнодійної нижче наявної арматури
      ru: Смещение равнодействующей ниже существующей арматуры
    over: models
    unit: mm
    fixed: true
    cases:
      - {when: not (with_added and adds_tension), formula: 0, omit: true}
      - provisions
      - when: follows_code
        formula: T_add * (d_add - d_yield) / T
        source: mechanics
        note:
          en: Each force acts at its own depth.
          uk: Кожне зусилля діє на своїй висоті.
          ru: Каждое усилие действует на своей высоте.
      - {when: model == "force" and added_steel_as_in_thesis, formula: k_thesis * N_add * (d_add - d_yield) / (N_s + k_thesis * N_add), source: *thesis}
      - {formula: N_add * (d_add - d_yield) / (N_s + N_add), source: *thesis}
  d_red:
    title:
      en: Depth of the tensile force
      uk: Приведена робоча висота
      ru: Приведённая рабочая высота
    over: models
    unit: mm
    formula: d_old + a_red
    source: *thesis
  f_jacket:
    title:
      en: Stress in the new concrete
      uk: Напруження в новому бетоні
      ru: Напряжение в новом бетоне
    over: models
    symbol: σ_j
    unit: MPa
    formula: k_new * gamma_c * if(is_published, f_thesis[jacket], f_cd[jacket])
    source: *thesis
  C_t:
    title:
      en: Force that the new top layer can take
      uk: Зусилля, яке сприймає новий верхній шар
      ru: Усилие, воспринимаемое новым верхним слоем
    over: models
    unit: kN
    cases: [{when: with_top_layer, formula: f_jacket * jacket_width * h_t, source: *thesis}, {formula: 0, omit: true}]
  w:
    title:
      en: Force in the concrete for each millimetre of depth
      uk: Зусилля в бетоні на міліметр висоти
      ru: Усилие в бетоне на миллиметр высоты
    over: models
    unit: kN/m
    source: *thesis
    cases:
      - {when: old_concrete_ignored, formula: 2 * f_jacket * jacket_sides}
      - {when: with_jacket and not with_flange, formula: "f_old * b + 2 * f_jacket * jacket_sides"}
      - formula: f_old * b
  C_f:
    title:
      en: Force in the flange's overhangs
      uk: Зусилля у звисах полиці
      ru: Усилие в свесах полки
    over: models
    unit: kN
    formula: overhang_force(x)
    source: &tee {cite: stress_block, document: sp63, clause: "8.1.10", formula: 8.6–8.8, status: standard}
  x_free:
    title:
      en: Depth of the compressed zone, from equilibrium
      uk: Висота стиснутої зони з умови рівноваги
      ru: Высота сжатой зоны из условия равновесия
    over: models
    symbol: x
    unit: mm
    cases:
      - when: ends_in_flange(T - C - C_t)
        formula: depth_in_flange(T - C - C_t)
        source: *tee
        note:
          en: The zone ends within the flange.
          uk: Межа зони проходить у полиці.
          ru: Граница зоны проходит в полке.
      - when: with_flange
        formula: depth_in_web(T - C - C_t)
        source: *tee
        note:
          en: The zone reaches into the web.
          uk: Межа зони проходить у ребрі.
          ru: Граница зоны проходит в ребре.
      - {when: with_jacket, formula: (T - C - C_t) / w, source: *thesis}
      - {formula: "(T - C) / (f_old * b)", source: &snip {cite: stress_block, document: snip, clause: "3.15", formula: 28–29, status: unverified}}
  x_R:
    title:
      en: Greatest depth at which the steel still yields
      uk: Гранична висота стиснутої зони
      ru: Граничная высота сжатой зоны
    over: models
    unit: mm
    source: {cite: greatest_block_depth, document: sp63, clause: "8.1.12", status: unverified}
    cases: [{when: with_top_layer, formula: xi_R * (d_red + h_t) - h_t}, {formula: xi_R * d_red}]
  x:
    title:
      en: Depth of the compressed zone
      uk: Розрахункова висота стиснутої зони
      ru: Расчётная высота сжатой зоны
    over: models
    unit: mm
    source: {cite: greatest_block_depth, document: sp63, clause: "8.1.12", status: unverified}
    cases:
      - when: x_free > x_R
        formula: x_R
        note:
          en: The concrete crushes before the steel yields.
          uk: Бетон руйнується до початку текучості арматури.
          ru: Бетон разрушается до начала текучести арматуры.
      - formula: x_free
  x_t:
    title:
      en: Depth of the compressed zone in the new top layer
      uk: Висота стиснутої зони у новому верхньому шарі
      ru: Высота сжатой зоны в новом верхнем слое
    over: models
    unit: mm
    formula: min(T / (f_jacket * jacket_width), x_R + h_t, h_t)
    source: *thesis
  only_top_layer: {over: models, unit: condition, hidden: true, formula: old_concrete_ignored and not has_sides}
  M_block:
    title:
      en: Moment of resistance
      uk: Граничний згинальний момент
      ru: Предельный изгибающий момент
    over: models
    symbol: "M_{item}"
    unit: kN*m
    source: *thesis
    cases:
      - when: with_top_layer and (T <= C_t or x_R < 0 mm or only_top_layer)
        formula: f_jacket * jacket_width * x_t * (d_red + h_t - x_t / 2)
        note:
          en: The zone ends within the new top layer.
          uk: Межа зони проходить у новому верхньому шарі.
          ru: Граница зоны проходит в новом верхнем слое.
      - when: only_top_layer
        formula: 0 [kN*m]
        note:
          en: The jacket has no concrete in compression.
          uk: Обойма не має стиснутого бетону.
          ru: Обойма не имеет сжатого бетона.
      - when: top_bars_lie_deep and not is_published and x_without_top > a_c
        formula: M_to_top_bars
        source: mechanics
        note:
          en: Only as much of the compression steel is counted as keeps it within the compressed zone.
          uk: Враховано лише таку частину стиснутої арматури, за якої вона лишається в стиснутій зоні.
          ru: Учтена лишь такая часть сжатой арматуры, при которой она остаётся в сжатой зоне.
      - when: top_bars_lower_capacity
        formula: M_without_top
        source: &shallow {document: sp63, clause: "8.1.13", status: standard}
        note:
          en: The compression bars lie too deep to help, and are left out.
          uk: Стиснута арматура розташована надто глибоко, щоб підвищити несучу здатність, тому її не враховано.
          ru: Сжатая арматура расположена слишком глубоко, чтобы повысить несущую способность, поэтому она не учтена.
      - {formula: M_with_top, source: mechanics}
  M_with_top:
    title:
      en: Moment of resistance
      uk: Граничний згинальний момент
      ru: Предельный изгибающий момент
    over: models
    symbol: "M_{item}"
    unit: kN*m
    source: *thesis
    cases:
      - when: has_compression_bars and not old_ignored and T - C_t < C
        formula: (T - C_t) * (d_red - a_c) + C_t * (d_red + h_t / 2)
        source: *shallow
        note:
          en: The compression bars do not reach their strength.
          uk: Стиснута арматура не досягає розрахункової міцності.
          ru: Сжатая арматура не достигает расчётного сопротивления.
      - when: with_flange
        formula: web_moment(x) + overhang_moment(C_f, x) + C_t * (d_red + h_t / 2) + C * (d_red - a_c)
        source: *tee
      - when: with_jacket
        formula: web_moment(x) + C_t * (d_red + h_t / 2) + C * (d_red - a_c)
      - formula: web_moment(x) + C * (d_red - a_c)
        source: *snip
  x_without_top:
    title:
      en: Depth of the compressed zone without the compression bars
      uk: Висота стиснутої зони без урахування стиснутої арматури
      ru: Высота сжатой зоны без учёта сжатой арматуры
    over: models
    symbol: x_u
    unit: mm
    source: *shallow
    cases:
      - {when: ends_in_flange(T - C_t), formula: "min(depth_in_flange(T - C_t), x_R)"}
      - {when: with_flange, formula: "min(depth_in_web(T - C_t), x_R)"}
      - formula: min((T - C_t) / w, x_R)
  M_without_top:
    title:
      en: Moment of resistance without the compression bars
      uk: Граничний момент без урахування стиснутої арматури
      ru: Предельный момент без учёта сжатой арматуры
    over: models
    symbol: M_u
    unit: kN*m
    source: *shallow
    formula: >-
      web_moment(x_without_top) + if(with_flange, overhang_moment(overhang_force(x_without_top), x_without_top), 0)
      + C_t * (d_red + h_t / 2)
  M_to_top_bars:
    title:
      en: Moment of resistance with the zone ending at the compression bars
      uk: Несуча здатність, коли стиснута зона закінчується на стиснутій арматурі
      ru: Несущая способность, когда сжатая зона заканчивается на сжатой арматуре
    over: models
    symbol: "M_{item}"
    unit: kN*m
    source: mechanics
    formula: >-
      web_moment(a_c) + if(with_flange, overhang_moment(overhang_force(a_c), a_c), 0) + C_t * (d_red + h_t / 2)
      + (T - C_t - w * a_c - if(with_flange, overhang_force(a_c), 0)) * (d_red - a_c)
  # Bars above the zone's lower edge always help, which spares most members the second calculation.
  top_bars_lie_deep: {over: models, unit: condition, hidden: true, fixed: true, formula: has_compression_bars and not old_ignored and x_free < a_c}
  top_bars_lower_capacity: {over: models, unit: condition, hidden: true, fixed: true, formula: top_bars_lie_deep and M_without_top > M_with_top}
  is_brittle:
    over: models
    unit: condition
    hidden: true
    cases:
      - {when: with_top_layer and (T <= C_t or x_R < 0 mm), formula: T > f_jacket * jacket_width * (x_R + h_t)}
      - formula: only_top_layer or x_free > x_R or (may_leave_inner and inner_share < 0.999)

examples:
  - title: The laboratory beam, not strengthened
    source: {clause: 3.2.1}
    under: [dbn]
    member: &plain
      section: {b: 100 mm, h: 200 mm}
      concrete: C45/55
      tension: {bars: 2Ø14, steel: A400C, a: 27 mm}
      compression: {bars: 2Ø5, steel: Bp-I, a: 12.5 mm}
    expect: {"x[force]": 32.6 mm, "M_model[force]": "17.58 [kN*m]"}
  - title: The same with 2Ø10 added at half its capacity
    source: {clause: 3.2.2}
    under: [dbn]
    member: {<<: *plain, strengthening: {method: added_bars, bars: 2Ø10, steel: A400C, below: 5 mm, load_level: 0.5}}
    expect: {"M_model[force]": "25.59 [kN*m]"}
  - title: Guide to SP 63.13330.2018, example 9, as quoted by OpenCS
    source: {document: sp63, clause: "8.1.10", status: secondary}
    under: [gost]
    member:
      section: {b: 200 mm, h: 600 mm, flange_width: 400 mm, flange_depth: 100 mm}
      concrete: {strength: 14.5 MPa}
      tension: {area: 1964 mm2, steel: {strength: 340 MPa}, a: 70 mm}
    expect: {"x[force]": 130.3 mm, M_ult: "314.8 [kN*m]"}
  - title: Krakovsky's guide to SP 63, IV.Б.8.1, over-reinforced, as recomputed by OpenCS
    source: {cite: greatest_block_depth, document: sp63, clause: "8.1.12", status: secondary}
    under: [gost]
    member:
      section: {b: 200 mm, h: 600 mm, flange_width: 400 mm, flange_depth: 120 mm}
      concrete: {strength: 7.65 MPa}
      tension: {area: 1963 mm2, steel: {strength: 350 MPa}, a: 60 mm}
      loads: {moment: 270 kN*m}
    class: KS-2
    expect: {M_ult: "262.6 [kN*m]", bending.verdict: fail}
  - title: The 1989 guide to the SNiP, as quoted in SCAD's ARBAT test 12
    source: {document: snip, clause: "3.15", status: secondary}
    under: [snip]
    member:
      section: {b: 300 mm, h: 800 mm}
      concrete: {strength: 13.05 MPa}
      tension: {area: 2945 mm2, steel: {strength: 365 MPa}, a: 70 mm}
    expect: {M_ult: "636.4 [kN*m]"}
  - title: "Worked from the clause: top bars below the compressed zone are left out, so a' gives way to x/2"
    source: {document: sp63, clause: "8.1.13", status: derived}
    under: [gost]
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: B25
      tension: {bars: 2Ø12, steel: A400, a: 50 mm}
      compression: {bars: 2Ø12, steel: A400, a: 40 mm}
    expect: {"x_without_top[force]": 19.64 mm, "M_block[force]": "41.54 [kN*m]"}
  - title: "Worked from the clause: the compressed zone lies within the flange"
    source: {document: sp63, clause: "8.1.10", status: derived}
    under: [gost]
    member: {section: {b: 300 mm, h: 600 mm, flange_width: 900 mm, flange_depth: 100 mm}, concrete: B25, tension: {bars: 4Ø20, steel: A400, a: 50 mm}}
    expect: {"x[force]": 36.38 mm, "M_block[force]": "227.2 [kN*m]"}
  - title: "Published: the laboratory beam in a jacket, cast at half its capacity"
    source: {clause: "3.2"}
    under: [dbn]
    member:
      section: {b: 100 mm, h: 200 mm}
      concrete: C30/35
      tension: {bars: 2Ø14, steel: A500C, a: 27 mm}
      compression: {bars: 2Ø8, steel: A400C, a: 19 mm}
      strengthening: {method: jacket, sides: 20 mm, top: 20 mm, bottom: 50 mm, concrete: C40/50, bars: 2Ø10, steel: A400C, below: 25 mm, load_level: 0.5}
    expect: {"M_model[force]": "30.83 [kN*m]"}
  - title: "Worked from the clause: top bars below the compressed zone of a flange are left out"
    source: {document: sp63, clause: "8.1.13", status: derived}
    under: [gost]
    member:
      section: {b: 300 mm, h: 600 mm, flange_width: 900 mm, flange_depth: 100 mm}
      concrete: B25
      tension: {bars: 2Ø12, steel: A400, a: 50 mm}
      compression: {bars: 2Ø12, steel: A400, a: 40 mm}
    expect: {"M_block[force]": "42.05 [kN*m]"}
