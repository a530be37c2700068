# The forces at an end support. Each code defines anchorage_basis, support_arm, support_reach and M_support_stirrups.
part: supports

functions:
  # The greatest moment within `u` of a simple support, or of a cantilever's tip.
  moment_up_to:
    of: [u]
    formula: >-
      if(is_cantilever, moment_at(q_d, P_d, max(span - u, 0 mm)),
      if(has_points, layout_moment_within(u), line_moment_at(q_d, min(u, span / 2))))

steps:
  has_bearing: {unit: condition, hidden: true, formula: given("bearing")}
  has_anchorage: {unit: condition, hidden: true, formula: given("anchorage")}
  # The member's `anchorage` is of its end supports, so a hogging section has one only if it says so, or stands alone.
  support_is_here:
    unit: condition
    hidden: true
    formula: >-
      not shear_is_inside_span
      and (not is_hogging or given("own_support") or (not is_continuous and (is_cantilever or stands_for_span)))
  is_over_inner_support: {unit: condition, hidden: true, formula: is_hogging and (is_continuous or not is_cantilever)}
  shear_is_borrowed:
    unit: condition
    hidden: true
    formula: given("greatest_shear") and not given("own_support") and not (has_shear and V_Ed >= V_of_member)
  V_support:
    title:
      en: Shear at the support
      uk: Поперечна сила на опорі
      ru: Поперечная сила на опоре
    symbol: V_sup
    unit: kN
    source: mechanics
    cases:
      - when: shear_is_borrowed
        formula: V_of_member
        note:
          en: The greatest of the member's sections.
          uk: Найбільша серед перерізів елемента.
          ru: Наибольшая среди сечений элемента.
      - {when: has_shear, formula: V_Ed}
      - needs: [loads.shear]
  # A load over a support does not shear the beam, but it does press on the bearing.
  stands_over_support: {over: points, unit: condition, hidden: true, formula: not point_is_on_span and eta_sag == 0}
  P_over_support:
    title:
      en: Loads that stand over the support
      uk: Навантаження безпосередньо над опорою
      ru: Нагрузки непосредственно над опорой
    symbol: P_sup
    unit: kN
    source: mechanics
    cases:
      - {when: is_continuous and any(stands_over_support), formula: greatest(P_d where stands_over_support)}
      - when: not is_continuous and any(not is_in_span)
        formula: max(sum(P_d where point_at <= 0 mm), sum(P_d where point_at >= span))
      - {formula: 0, omit: true}
  support_reaction:
    title:
      en: Reaction of the support
      uk: Опорна реакція
      ru: Опорная реакция
    symbol: N_sup
    unit: kN
    source: mechanics
    cases:
      - when: is_over_inner_support
        formula: gamma_n * (2 * V_support + P_over_support)
        note:
          en: The shear on the support's other side is taken as equal.
          uk: Поперечну силу з іншого боку опори прийнято такою самою.
          ru: Поперечная сила с другой стороны опоры принята такой же.
      - formula: gamma_n * (V_support + P_over_support)
  bearing_area:
    title:
      en: Area of the bearing
      uk: Площа обпирання
      ru: Площадь опирания
    symbol: A_loc
    unit: mm2
    formula: bearing_length * bearing_width
    source: mechanics
  continues: {over: bars, unit: condition, hidden: true, formula: in_tension and not stops_short}
  A_continuing:
    title:
      en: Area of the tension bars that run the whole length
      uk: Площа розтягнутої арматури, що проходить по всій довжині
      ru: Площадь растянутой арматуры, проходящей по всей длине
    part: section
    symbol: A_s,sup
    unit: mm2
    formula: sum(area where continues)
    source: mechanics
  d_continuing:
    title:
      en: Effective depth of those bars
      uk: Робоча висота за цією арматурою
      ru: Рабочая высота по этой арматуре
    part: section
    symbol: d_sup
    unit: mm
    formula: sum(area_built * bar_depth where continues) / sum(area_built where continues)
    source: mechanics
  d_support: {symbol: d_sup, unit: mm, hidden: true, formula: "if(has_cut_offs, min(d, d_continuing), d)"}
  # At a cantilever's root, the bars that stop short of the tip are all there.
  is_at_support: {over: bars, unit: condition, hidden: true, formula: continues or (in_tension and is_hogging)}
  N_support:
    title:
      en: Force at yield in the bars at the support
      uk: Граничне зусилля в стрижнях на опорі
      ru: Предельное усилие в стержнях на опоре
    symbol: N_s,sup
    unit: kN
    formula: sum(f_yd * area where is_at_support)
    source: mechanics
  anchored_share:
    title:
      en: Share of the bars' strength that their anchorage develops
      uk: Частка міцності стрижнів, яку забезпечує анкерування
      ru: Доля прочности стержней, обеспеченная анкеровкой
    over: bars
    symbol: k_an
    source: mechanics
    cases:
      - when: is_anchored_by_plate
        formula: 1
        note:
          en: The bars end in anchors, whose welds and plates need a check of their own.
          uk: Стрижні мають анкери, зварні шви й пластини яких перевіряють окремо.
          ru: Стержни имеют анкеры, сварные швы и пластины которых проверяют отдельно.
      - formula: min(anchorage_given / anchorage_basis, 1)
  N_anchored:
    title:
      en: Force that the anchored bars can take
      uk: Зусилля, яке сприймають заанкерені стрижні
      ru: Усилие, воспринимаемое заанкеренными стержнями
    symbol: N_an
    unit: kN
    formula: sum(anchored_share * f_yd * area where is_at_support)
    source: mechanics
  M_support:
    title:
      en: Moment that the bars at the support must answer for
      uk: Момент у похилому перерізі біля опори
      ru: Момент в наклонном сечении у опоры
    symbol: M_c
    unit: kN*m
    source: mechanics
    cases:
      - {when: has_load_layout and not stated_shear_governs and not is_continuous, formula: moment_up_to(support_face + support_reach)}
      - formula: V_support * (support_face + support_reach)
        note:
          en: No load is taken to relieve the section.
          uk: Розвантаження перерізу навантаженням не враховано.
          ru: Разгрузка сечения нагрузкой не учтена.
  M_support_resisted:
    title:
      en: Moment that the inclined section resists
      uk: Момент, який сприймає похилий переріз
      ru: Момент, воспринимаемый наклонным сечением
    symbol: M_c,ult
    unit: kN*m
    formula: N_anchored * support_arm + M_support_stirrups
    source: mechanics
  stressed_share:
    title:
      en: Share of the bars' strength that is needed at the support
      uk: Частка міцності стрижнів, потрібна на опорі
      ru: Доля прочности стержней, требуемая на опоре
    symbol: k_σ
    source: mechanics
    cases:
      - {when: is_hogging, formula: "min(gamma_n * M_Ed / M_unstrengthened, 1)"}
      - formula: min(max(gamma_n * M_support - M_support_stirrups, 0 [kN*m]) / (support_arm * N_support), 1)
  M_unstrengthened: {symbol: M_ult, unit: kN*m, hidden: true, formula: "if(is_strengthened, M_bare, M_ult)"}
