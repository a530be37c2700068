# Where the reinforcement changes. A distance is from each support, or from a cantilever's fixed end.
# Each code defines anchorage_in_span and cut_shift.
part: along

families:
  zones:
    of: stirrups.zones
    title:
      en: zone of stirrups
      uk: ділянка хомутів
      ru: участок хомутов
  stations:
    of: shear_stations
    title:
      en: place
      uk: місце
      ru: место
  cuts:
    of: cuts
    title:
      en: cut-off
      uk: обрив
      ru: обрыв

functions:
  # The share of a bar's strength at `u` from a simple support, or from a cantilever's tip.
  developed_at:
    of: [u]
    formula: >-
      if(stops_short,
      if(is_bent or is_anchored_by_plate, if(u > bar_begins, 1, 0), min(max(u - bar_begins, 0 mm) / anchorage_in_span, 1)),
      if(has_anchorage and not is_hogging and not is_anchored_by_plate and given(anchorage_basis),
      min(max(anchorage_given + u - support_face, 0 mm) / anchorage_basis, 1), 1))
  force_at: {of: [u], formula: sum(developed_at(u) * f_yd * area where in_tension)}
  force_moment_at: {of: [u], formula: sum(developed_at(u) * f_yd * area * bar_depth where in_tension)}
  # Less steel never has a deeper compressed zone than all of it, or than it would have in the web alone.
  capacity_of:
    of: [N, S]
    formula: max(min(S - N * min(compression_centre, N / (2 * f_cd[old] * b)), M_unstrengthened), 1 [N*m])

solvers:
  worst_past_cut:
    title:
      en: Search for the worst section where the bars are not yet anchored
      uk: Пошук найнебезпечнішого перерізу в зоні анкерування
      ru: Поиск наиболее опасного сечения в зоне анкеровки
    over: cuts
    use: maximise
    vary: cut_section
    with: {function: cut_use, from: cut_begins, to: "min(cut_begins + cut_run, if(is_cantilever, span, span / 2))"}
    source: mechanics
    hidden: true

steps:
  is_cut: {over: bars, unit: condition, hidden: true, formula: in_tension and given("cut_off")}
  is_bent: {over: bars, unit: condition, hidden: true, formula: in_tension and given("bent_up")}
  stops_short: {over: bars, unit: condition, hidden: true, formula: given("cut_off") or given("bent_up")}
  has_cut_offs: {unit: condition, hidden: true, formula: given("cuts")}
  has_bent_bars: {unit: condition, hidden: true, formula: has_cut_offs and any(is_bent)}
  has_zones: {unit: condition, hidden: true, formula: given("stirrups.zones")}
  bar_begins:
    title: &begins
      en: From the support, or a cantilever's tip, to the bars' end or bend
      uk: Від опори або кінця консолі до обриву чи відгину
      ru: От опоры или конца консоли до обрыва или отгиба
    over: bars
    symbol: u_0
    unit: mm
    formula: if(is_cantilever, span - bar_stops_at, bar_stops_at)
    source: mechanics
  cut_at: {over: cuts, symbol: a_cut, unit: mm, hidden: true, input: at}
  cut_begins: {title: *begins, over: cuts, symbol: u_c, unit: mm, formula: "if(is_cantilever, span - cut_at, cut_at)", source: mechanics}
  ends_at_cut: {over: cuts, unit: condition, hidden: true, formula: any(bar_stops_at == cut_at where is_cut)}
  cut_run:
    over: cuts
    unit: mm
    hidden: true
    formula: if(any(is_cut and not is_anchored_by_plate), greatest(anchorage_in_span where is_cut and not is_anchored_by_plate), 0 mm)
  cut_section:
    title:
      en: Worst section from there on, found by search
      uk: Найнебезпечніший переріз далі від цього місця, знайдений пошуком
      ru: Наиболее опасное сечение далее от этого места, найденное поиском
    over: cuts
    symbol: u
    unit: mm
    result: worst_past_cut.at
    source: mechanics
  compression_centre:
    title:
      en: Depth of the compressed zone's force with all the bars
      uk: Глибина рівнодійної стиснутої зони за всієї арматури
      ru: Глубина равнодействующей сжатой зоны при всей арматуре
    symbol: y_c
    unit: mm
    formula: max(d_yield - M_unstrengthened / N_s, 0 mm)
    source: mechanics
  N_at_cut:
    title:
      en: Force that the bars can take there
      uk: Зусилля, яке там сприймають стрижні
      ru: Усилие, воспринимаемое там стержнями
    over: cuts
    symbol: N_u
    unit: kN
    formula: if(has_load_layout, force_at(cut_section), sum(f_yd * area where continues))
    source: mechanics
  S_at_cut:
    title: &about
      en: Moment of the bars' force about the compressed face
      uk: Момент зусилля в стрижнях відносно стиснутої грані
      ru: Момент усилия в стержнях относительно сжатой грани
    over: cuts
    symbol: S_u
    unit: kN*m
    formula: if(has_load_layout, force_moment_at(cut_section), sum(f_yd * area * bar_depth where continues))
    source: mechanics
  M_left_at_cut:
    title:
      en: Bending capacity there
      uk: Несуча здатність за моментом у цьому перерізі
      ru: Несущая способность по моменту в этом сечении
    over: cuts
    symbol: M_ult,u
    unit: kN*m
    formula: capacity_of(N_at_cut, S_at_cut)
    source: mechanics
  M_at_cut:
    title:
      en: Moment that those bars must answer for
      uk: Момент, який мають сприйняти ці стрижні
      ru: Момент, который должны воспринять эти стержни
    over: cuts
    symbol: M_u
    unit: kN*m
    source: mechanics
    cases:
      - {when: has_load_layout, formula: moment_up_to(cut_section + cut_shift)}
      - formula: M_Ed
        note:
          en: The loads' layout is not given, so the greatest moment is taken.
          uk: Розташування навантажень не задано, тому взято найбільший момент.
          ru: Расположение нагрузок не задано, поэтому принят наибольший момент.
  cut_use: {over: cuts, hidden: true, formula: gamma_n * M_at_cut / M_left_at_cut}
  M_at_bar_end: {over: cuts, unit: kN*m, hidden: true, formula: "if(has_load_layout, moment_up_to(cut_begins), M_Ed)"}
  N_at_end:
    title:
      en: Force that the other bars can take at the bars' end
      uk: Зусилля, яке сприймає решта стрижнів у місці обриву
      ru: Усилие, воспринимаемое остальными стержнями в месте обрыва
    over: cuts
    symbol: N_0
    unit: kN
    formula: force_at(cut_begins)
    source: mechanics
  S_at_end: {title: *about, over: cuts, symbol: S_0, unit: kN*m, formula: force_moment_at(cut_begins), source: mechanics}
  M_left_at_end:
    title:
      en: Bending capacity at the bars' end
      uk: Несуча здатність за моментом у місці обриву
      ru: Несущая способность по моменту в месте обрыва
    over: cuts
    symbol: M_s
    unit: kN*m
    formula: capacity_of(N_at_end, S_at_end)
    source: mechanics
  # The widest spacing within two depths of the cut, on the side of the greater moment.
  step_at_cut:
    title: &spacing
      en: Spacing of the stirrups there
      uk: Крок хомутів у цьому місці
      ru: Шаг хомутов в этом месте
    over: cuts
    symbol: s_w,u
    unit: mm
    source: mechanics
    cases:
      - when: any(zone_start < cut_at + if(is_cantilever, 0 mm, 2 * d))
        formula: max(stirrup_step, greatest(zone_step where zone_start < cut_at + if(is_cantilever, 0 mm, 2 * d)))
      - formula: stirrup_step
  step_at_support:
    title: *spacing
    part: supports
    symbol: s_w,sup
    unit: mm
    source: mechanics
    cases:
      - {when: any(zone_start < support_face + 2 * d), formula: "max(stirrup_step, greatest(zone_step where zone_start < support_face + 2 * d))"}
      - formula: stirrup_step
  station_kind: {over: stations, unit: text, hidden: true, input: kind}
  station_at:
    title:
      en: Where the resistance to shear changes, from the support
      uk: Місце зміни несучої здатності за поперечною силою, від опори
      ru: Место изменения несущей способности по поперечной силе, от опоры
    over: stations
    symbol: z_w
    unit: mm
    input: at
  station_step:
    title: *spacing
    over: stations
    symbol: s_w,z
    unit: mm
    source: mechanics
    cases: [{when: any(zone_start <= station_at), formula: last(zone_step where zone_start <= station_at)}, {formula: stirrup_step}]
  # A load that stands at the very start of a zone is carried by the zone before it.
  station_past: {over: stations, symbol: z_w, unit: mm, hidden: true, formula: station_at + 0.001 mm}
  shear_excess: {symbol: ΔV, unit: kN, hidden: true, cases: [{when: stated_shear_governs, formula: V_Ed - V_layout}, {formula: 0, omit: true}]}
  station_shear:
    title:
      en: Shear there
      uk: Поперечна сила в цьому місці
      ru: Поперечная сила в этом месте
    over: stations
    symbol: V_z
    unit: kN
    source: mechanics
    cases:
      - {when: not has_load_layout, formula: V_Ed}
      - {when: has_end_moments, formula: "max(shear_from_left(V_left, q_span, P_span, station_past), 0 kN)"}
      - when: ends_differ
        formula: >-
          max(shear_from_left(V_left, q_d, P_d, station_past), shear_from_right(V_right, q_d, P_d, station_past), 0 kN) + shear_excess
      - formula: max(shear_from_left(V_left, q_d, P_d, station_past), 0 kN) + shear_excess
  # The check of shear is made again at each station, with these two supposed.
  at_station: {unit: condition, hidden: true, formula: "false"}
  shear_from: {unit: mm, hidden: true, formula: 0, omit: true}
  has_bend_ahead: {unit: condition, hidden: true, formula: has_bent_bars and any(bar_stops_at > shear_from where is_bent)}
  is_next_bend:
    over: bars
    unit: condition
    hidden: true
    formula: is_bent and bar_stops_at == next_bend
  next_bend: {unit: mm, hidden: true, formula: least(bar_stops_at where is_bent and bar_stops_at > shear_from)}
  bend_gap:
    title:
      en: Length before the bent-up bars reach the top
      uk: Відстань до верхнього кінця відгинів
      ru: Расстояние до верхнего конца отгибов
    part: shear
    symbol: s_inc
    unit: mm
    formula: greatest(bar_stops_at - (bar_depth - a_outer) / tan(bar_angle * pi / 180) where is_next_bend) - shear_from
    source: mechanics
  bent_force:
    title:
      en: Upward force of the bent-up bars
      uk: Вертикальна складова зусилля у відгинах
      ru: Вертикальная составляющая усилия в отгибах
    part: shear
    symbol: V_inc,0
    unit: kN
    formula: sum(f_bent * area * sin(bar_angle * pi / 180) where is_next_bend)
    source: mechanics
  stirrups_are_inclined: {unit: condition, hidden: true, formula: given("stirrups.angle") and stirrup_angle < 90}
  stirrup_sine:
    title:
      en: Sine of the stirrups' angle
      uk: Синус кута нахилу хомутів
      ru: Синус угла наклона хомутов
    part: shear
    symbol: sinα
    source: mechanics
    cases: [{when: stirrups_are_inclined, formula: sin(stirrup_angle * pi / 180)}, {formula: 1, omit: true}]
  stirrup_cot:
    title:
      en: Cotangent of the stirrups' angle
      uk: Котангенс кута нахилу хомутів
      ru: Котангенс угла наклона хомутов
    part: shear
    symbol: cotα
    source: mechanics
    cases: [{when: stirrups_are_inclined, formula: 1 / tan(stirrup_angle * pi / 180)}, {formula: 0, omit: true}]
