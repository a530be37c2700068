# The DSTU follows these clauses, but its own numbers for them were not seen.
part: supports

functions:
  # The steepest strut at which the stirrups still carry the shear gives the least shift. Concrete alone gives d.
  truss_shift:
    of: [V, s, counted]
    formula: >-
      if(counted,
      max(min(max(V * s / (q_sw * stirrup_step * truss_arm) - stirrup_cot, least_cot_theta), greatest_cot_theta) - stirrup_cot, 0), greatest_cot_theta)
      * truss_arm / 2

steps:
  truss_acts_at_support: {unit: condition, hidden: true, formula: stirrups_count and step_at_support <= widest_stirrup_step}
  truss_acts_at_cut: {over: cuts, unit: condition, hidden: true, formula: stirrups_count and step_at_cut <= widest_stirrup_step}
  support_reach:
    title: &shift
      en: Shift of the moment diagram
      uk: Зміщення епюри моментів
      ru: Смещение эпюры моментов
    symbol: a_l
    unit: mm
    source: &shifted {clause: 9.2.1.3, status: unverified}
    cases:
      - {when: gamma_n * V_support <= V_concrete_part, formula: "min(truss_shift(gamma_n * V_support, step_at_support, truss_acts_at_support), d)"}
      - formula: truss_shift(gamma_n * V_support, step_at_support, truss_acts_at_support)
  shear_at_cut:
    title:
      en: Shear at the bars' end
      uk: Поперечна сила в місці обриву
      ru: Поперечная сила в месте обрыва
    part: along
    over: cuts
    symbol: V_u
    unit: kN
    source: mechanics
    cases:
      - {when: is_cantilever, formula: V_Ed}
      - formula: max(shear_from_left(V_left, q_d, P_d, cut_at), shear_from_right(V_right, q_d, P_d, cut_at), 0 kN) + shear_excess
  cut_shift:
    title: *shift
    part: along
    over: cuts
    symbol: a_l,u
    unit: mm
    source: *shifted
    cases:
      - {when: gamma_n * shear_at_cut <= V_concrete_part, formula: "min(truss_shift(gamma_n * shear_at_cut, step_at_cut, truss_acts_at_cut), d)"}
      - formula: truss_shift(gamma_n * shear_at_cut, step_at_cut, truss_acts_at_cut)
  N_bearing:
    title:
      en: Resistance of the bearing
      uk: Несуча здатність на зминання
      ru: Несущая способность на смятие
    symbol: F_Rdu
    unit: kN
    source: &local {clause: "6.7", status: unverified}
    cases:
      - when: bearing_setback > 0 mm
        formula: bearing_area * f_cd[old] * min(1 + 2 * bearing_setback / bearing_length, b / bearing_width, 1 + h / max(bearing_length, bearing_width), 3)
      - formula: bearing_area * f_cd[old]
  least_continuing_share:
    title:
      en: Least share of the tension steel at a support
      uk: Найменша частка розтягнутої арматури на опорі
      ru: Наименьшая доля растянутой арматуры на опоре
    part: along
    symbol: k_sup,min
    unit: "%"
    cases:
      - {when: is_slab, formula: 0.5, source: {clause: 9.3.1.2, status: unverified}}
      - {formula: 0.25, source: &reach {clause: 9.2.1.4, status: unverified}}
  V_bent:
    title:
      en: Shear that the bent-up bars take, no more than the stirrups do
      uk: Поперечна сила, яку сприймають відгини, не більша, ніж у хомутів
      ru: Поперечная сила, воспринимаемая отгибами, не более чем у хомутов
    part: shear
    symbol: V_Rd,inc
    unit: kN
    source: {clause: 9.2.2, status: unverified}
    cases: [{when: bent_bars_count, formula: "min(bent_force, V_stirrups)"}, {formula: 0, omit: true}]

provisions:
  steps:
    M_support: {formula: V_support * support_reach, source: *reach}
    cut_offs_break_detailing: {when: not is_hogging and continuing_share < least_continuing_share, formula: "true"}
  checks:
    cut_offs:
      conditions:
        - {require: continuing_share >= least_continuing_share, when: not is_hogging, source: *reach}
    bearing:
      doubts:
        - when: given("bearing_mesh") and support_reaction <= 2 * N_bearing
          overturns: [fail]
          text:
            en: The check is not met without the meshes, which this rule set does not count.
            uk: Без сіток перевірка не виконується, а цей набір правил їх не враховує.
            ru: Без сеток проверка не выполняется, а этот набор правил их не учитывает.

citations:
  bearing: *local
  inclined_moment: *reach
  cut_off: *shifted

examples:
  - title: "Worked from the clause as recalled: cot θ = 150/(178·0.495) = 1.702, and 300·300·17"
    source: {clause: "6.7, 9.2.1", status: unverified}
    member: &beam
      section: {b: 300 mm, h: 600 mm}
      concrete: C25/30
      tension: {bars: 4Ø20, steel: A400C, a: 50 mm}
      stirrups: {bars: 2Ø10, steel: A240C, spacing: 150 mm}
      anchorage: 300 mm
      bearing: 300 mm
      gamma_n: 1
      loads: {shear: 150 kN}
    expect: {support_reach: 421.3 mm, N_bearing: 1530 kN, least_continuing_share: 25 %}
  - title: "Worked from the clause as recalled: 2Ø20 bent up at 45°, 628.3·285·0.7071, where the shear is 92 kN"
    source: {clause: "9.2.1.3, 9.2.2", status: unverified}
    member:
      <<: *beam
      span: 6 m
      tension: [{bars: 2Ø20, steel: A400C, a: 50 mm}, {bars: 2Ø20, steel: A400C, a: 50 mm, bent_up: 700 mm}]
      loads: {design: 40 kN/m}
    # The shift is 258.4 mm, so 96.64 kN·m meets the 120.5 kN·m of two bars.
    expect: {V_bent: 126.6 kN, cut_offs.utilisation: 0.802}
