# For plates and ties. In an over-reinforced section the added steel keeps its force, and the existing bars take what is left.
# That is a lower bound, and one that no loss of the existing bars can raise.
part: bending

steps:
  d_counted:
    title:
      en: Depth at which the existing bars are counted
      uk: Врахована робоча висота наявної арматури
      ru: Учитываемая рабочая высота существующей арматуры
    symbol: d_s
    unit: mm
    source: product
    cases:
      - {when: one_tension_set, formula: d}
      # The inner layers weigh as built, so that their corrosion does not deepen the section.
      - formula: >-
          min(d_yield, sum(f_yd * if(is_inner, area_built, area) * bar_depth where in_tension)
          / sum(f_yd * if(is_inner, area_built, area) where in_tension))
  added_force_depth:
    title:
      en: Depth of the added force at failure
      uk: Робоча висота підсилення під час руйнування
      ru: Рабочая высота усиления при разрушении
    symbol: d_u
    unit: mm
    formula: d_add
    source: mechanics
  x_yielding:
    title:
      en: Greatest compressed zone at which the existing bars yield
      uk: Найбільша стиснута зона, за якої наявна арматура тече
      ru: Наибольшая сжатая зона, при которой существующая арматура течёт
    symbol: x_y
    unit: mm
    formula: xi_R * d_counted
    source: mechanics
  greatest_compression:
    title:
      en: Greatest compressive force at which the existing bars yield
      uk: Найбільше стискальне зусилля, за якого наявна арматура тече
      ru: Наибольшее сжимающее усилие, при котором существующая арматура течёт
    over: models
    part: bending
    symbol: N_R
    unit: kN
    formula: w * x_yielding + if(with_flange, overhang_force(x_yielding), 0) + C
    source: mechanics

provisions:
  steps:
    A_add: {formula: sum(area where is_added), source: mechanics}
    d_add: {formula: h + below, source: mechanics}
    d_old: {when: with_added, formula: d_counted, source: mechanics}
    x_R: {when: with_added, formula: x_yielding, source: mechanics}
    a_red:
      cases:
        - when: T > greatest_compression
          formula: min(T_add / greatest_compression, 1) * (added_force_depth - d_counted)
          source: mechanics
          note:
            en: The existing bars take only what the compressed zone has left.
            uk: Наявна арматура сприймає лише те, що лишається від стиснутої зони.
            ru: Существующая арматура воспринимает только то, что остаётся от сжатой зоны.
        - {formula: T_add * (added_force_depth - d_counted) / T, source: mechanics}
