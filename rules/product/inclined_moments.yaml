# What the SNiP and SP 63 share on inclined sections away from the support, and under a moment.
# Each defines shortest_moment_section, longest_moment_section, crack_reach, stirrup_efficiency and close_enough.
part: supports

functions:
  relieved_shear:
    of: [z]
    formula: >-
      if(ends_differ, max(shear_from_left(V_left, q_relieving, P_relieving_left, z), shear_from_right(V_right, q_relieving, P_relieving_right, z)),
      shear_from_left(V_left, q_relieving, P_relieving_left, z)) + shear_excess

solvers:
  worst_at_support:
    title: &search
      en: Search for the inclined section with the worst moment
      uk: Пошук похилого перерізу, найнебезпечнішого за моментом
      ru: Поиск наклонного сечения, наиболее опасного по моменту
    use: maximise
    vary: support_reach
    with: {function: gamma_n * M_support - M_support_stirrups, from: shortest_moment_section, to: longest_moment_section}
    source: mechanics
    hidden: true
  worst_at_cut:
    title: *search
    over: cuts
    use: maximise
    vary: cut_reach
    with: {function: gamma_n * M_past_cut - M_cut_stirrups, from: shortest_moment_section, to: longest_moment_section}
    source: mechanics
    hidden: true

steps:
  support_reach:
    title: &reach
      en: Projection of the section with the worst moment, found by search
      uk: Проекція перерізу, найнебезпечнішого за моментом, знайдена пошуком
      ru: Проекция сечения, наиболее опасного по моменту, найденная поиском
    symbol: c_M
    unit: mm
    result: worst_at_support.at
    source: mechanics
  M_support_stirrups:
    title: &stirrups
      en: Moment that the stirrups take
      uk: Момент, який сприймають хомути
      ru: Момент, воспринимаемый хомутами
    symbol: M_sw
    unit: kN*m
    source: mechanics
    cases:
      - {when: not (has_stirrups and close_enough(step_at_support)), formula: 0, omit: true}
      - {when: has_zones, formula: q_sw * stirrup_step / step_at_support * support_reach ** 2 / 2}
      - formula: q_sw * support_reach ** 2 / 2
  cut_reach: {title: *reach, part: along, over: cuts, symbol: c_u, unit: mm, result: worst_at_cut.at, source: mechanics}
  M_past_cut:
    title:
      en: Moment in the inclined section from the bars' end
      uk: Момент у похилому перерізі від місця обриву
      ru: Момент в наклонном сечении от места обрыва
    part: along
    over: cuts
    symbol: M_c,u
    unit: kN*m
    formula: moment_up_to(cut_begins + cut_reach)
    source: mechanics
  M_cut_stirrups:
    title: *stirrups
    part: along
    over: cuts
    symbol: M_sw,u
    unit: kN*m
    source: mechanics
    cases:
      - {when: not (has_stirrups and close_enough(step_at_cut)), formula: 0, omit: true}
      - formula: q_sw * stirrup_step / step_at_cut * cut_reach ** 2 / 2
  # Bars that are bent up still cross the inclined section, so the bend need only lie half a depth past the need for them.
  cut_shift:
    title:
      en: How far before the need for them the bars must be bent
      uk: Відстань від відгину до перерізу, де стрижні потрібні повністю
      ru: Расстояние от отгиба до сечения, где стержни нужны полностью
    part: along
    over: cuts
    symbol: a_l
    unit: mm
    source: product
    cases: [{when: any(bar_stops_at == cut_at where is_bent), formula: d / 2}, {formula: 0, omit: true}]
  # A section of length `projection` ends between these two. At the nearer, its crack still crosses closer stirrups, and its shear is cut by their share.
  nearest_end: {over: webs, unit: mm, hidden: true, formula: "max(projection, shear_from)"}
  shear_past_station:
    over: webs
    unit: kN
    hidden: true
    formula: >-
      max(relieved_shear(max(projection, shear_from + crack_reach)), relieved_shear(nearest_end) * web_resistance / (web_resistance + Q_before), 0 kN)
  Q_before:
    over: webs
    unit: kN
    hidden: true
    formula: stirrup_efficiency * max(q_before - if(is_reinforced, q_sw, 0 [kN/m]), 0 [kN/m]) * max(shear_from + crack_reach - nearest_end, 0 mm)
  load_is_past_station:
    over: stations
    unit: condition
    hidden: true
    formula: >-
      any(is_spread or (point_at > station_past and point_at < station_at + 2 * d)
      or (ends_differ and span - point_at > station_past and span - point_at < station_at + 2 * d))

provisions:
  steps:
    station_q_before:
      when: >-
        has_load_layout and station_kind == "zone" and station_at == least(zone_start) and not has_bent_bars
        and stirrups_count and not new_stirrups_count and not stirrups_are_light and not stirrups_are_wasted and not load_is_past_station
      formula: q_sw
  checks:
    cut_offs:
      conditions:
        - title:
            en: Moment on the inclined section from the bars' end
            uk: Момент у похилому перерізі від місця обриву
            ru: Момент в наклонном сечении от места обрыва
          require: gamma_n * M_past_cut <= M_left_at_end + M_cut_stirrups
          over: cuts
          when: has_load_layout and ends_at_cut
          source: {cite: inclined_moment}
      doubts:
        - over: cuts
          when: >-
            has_load_layout and ends_at_cut and (bond_is_damaged or weight_is_omitted or stirrups_are_wasted)
            and growth_with_weight * gamma_n * M_past_cut > bond_relied_on * M_left_at_end + if(stirrups_are_wasted, 0 [kN*m], M_cut_stirrups)
          text:
            en: The inclined section at the cut-off has too little reserve for the corrosion, the damage or the weight that the load leaves out.
            uk: Похилий переріз у місці обриву не має запасу на корозію, пошкодження або вагу, не враховану в навантаженні.
            ru: Наклонное сечение в месте обрыва не имеет запаса на коррозию, повреждения или вес, не учтённый в нагрузке.
