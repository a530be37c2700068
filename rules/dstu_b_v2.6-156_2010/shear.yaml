# The truss with a variable strut angle. The shear is taken at the support, with no relief for loads near it.
part: shear

solvers:
  best_angle_with_wrap:
    title:
      en: Search for the best strut angle
      uk: Пошук найвигіднішого кута нахилу стиснутих смуг
      ru: Поиск наивыгоднейшего угла наклона сжатых полос
    use: maximise
    vary: wrapped_cot_theta
    with: {function: "min(V_stirrups + V_wrap, V_truss_strut)", from: least_cot_theta, to: greatest_cot_theta}
    source: mechanics
    hidden: true

steps:
  wrapped_cot_theta:
    title:
      en: Best strut angle with the wrap, found by search
      uk: Найвигідніший кут нахилу смуг з обгорткою, знайдений пошуком
      ru: Наивыгоднейший угол наклона полос с обёрткой, найденный поиском
    symbol: cotθ_f
    result: best_angle_with_wrap.at
    source: mechanics
  has_truss: {unit: condition, hidden: true, formula: stirrups_count or new_stirrups_count}
  size_factor:
    title:
      en: Factor for the depth
      uk: Масштабний коефіцієнт
      ru: Масштабный коэффициент
    symbol: k
    formula: min(1 + sqrt(200 mm / d), 2)
    source: &plain {clause: 4.6.2.1, formula: 4.36–4.37, status: secondary}
  anchored_ratio:
    title:
      en: Ratio of tension steel at the support
      uk: Коефіцієнт поздовжнього армування біля опори
      ru: Коэффициент продольного армирования у опоры
    symbol: ρ_l
    formula: min(if(has_cut_offs, A_continuing, A_s) / (b * d), 0.02)
    default: true
    source: *plain
    note:
      en: The tension bars that reach the support are taken to be anchored there.
      uk: Прийнято, що доведену до опори розтягнуту арматуру там заанкерено.
      ru: Принято, что доведённая до опоры растянутая арматура там заанкерена.
  shear_stress_limit:
    title:
      en: Shear stress that the concrete resists
      uk: Дотичне напруження, яке сприймає бетон
      ru: Касательное напряжение, воспринимаемое бетоном
    symbol: v_Rd,c
    unit: MPa
    formula: >-
      max(0.18 / gamma_concrete * size_factor * (100 * anchored_ratio * f_ck[old]) ** (1 / 3),
      0.035 * size_factor ** 1.5 * sqrt(f_ck[old]))
    units: [MPa, mm]
    source: *plain
  V_concrete_part:
    title:
      en: Resistance without stirrups
      uk: Несуча здатність без поперечної арматури
      ru: Несущая способность без поперечной арматуры
    symbol: V_Rd,c
    unit: kN
    source: *plain
    cases:
      - when: is_weak_in_tension[old]
        formula: shear_stress_limit * b * d * f_ctd[old] / (gamma_b[old] * f_ct_table[old])
        source: product
        note:
          en: The stated tensile strength is below the class's, so the resistance is lowered in proportion.
          uk: Задана міцність на розтяг нижча, ніж у класу, тому несучу здатність зменшено пропорційно.
          ru: Заданное сопротивление растяжению ниже, чем у класса, поэтому несущая способность снижена пропорционально.
      - formula: shear_stress_limit * b * d
  cracked_strength_factor:
    title:
      en: Factor on the strength of concrete cracked in shear
      uk: Коефіцієнт зниження міцності бетону з похилими тріщинами
      ru: Коэффициент снижения прочности бетона с наклонными трещинами
    symbol: ν
    formula: 0.6 * (1 - f_ck[old] / 250 MPa)
    source: &cap {clause: 4.6.2.7, status: secondary}
  V_web_crushing:
    title:
      en: Greatest shear without stirrups, by crushing
      uk: Гранична поперечна сила за роздробленням бетону без поперечної арматури
      ru: Предельная поперечная сила по раздроблению бетона без поперечной арматуры
    symbol: V_Rd,lim
    unit: kN
    cases:
      # A wrap is a tie, so it can bring no more than the struts of a truss at 45°.
      - {when: wrap_counts, formula: "0.5 * widened(b) * truss_arm * cracked_strength_factor * f_cd[old]", source: product}
      - formula: 0.5 * widened(b) * d * cracked_strength_factor * f_cd[old]
    source: *cap
  stirrups_count:
    title:
      en: The stirrups may be counted
      uk: Поперечну арматуру можна враховувати
      ru: Поперечную арматуру можно учитывать
    unit: condition
    source: {clause: "8.2.6.5, 8.2.6.6, 8.2.6.8", status: secondary}
    cases:
      - {when: not has_stirrups, formula: "false"}
      - {when: legs_fail_for_certain, formula: leg_spacing <= widest_leg_spacing}
      - {when: stirrup_class_decides, formula: stirrup_step <= widest_stirrup_step}
      - {when: stirrup_ratio >= least_stirrup_ratio, formula: stirrup_step <= widest_stirrup_step}
      - formula: stirrup_step <= widest_stirrup_step and stirrup_ratio >= lowest_stirrup_ratio
        note:
          en: Stirrups that would count in a lower class of concrete count in this one, though they miss its minimum.
          uk: Хомути, які враховують за нижчого класу бетону, враховано й за цього, хоча його мінімуму вони не забезпечують.
          ru: Хомуты, учитываемые при более низком классе бетона, учтены и при этом, хотя его минимума они не обеспечивают.
  V_greatest: {unit: kN, hidden: true, formula: V_web_crushing}
  load_is_too_near: {unit: condition, hidden: true, formula: "false"}
  # With no class, the design strength stands for f_yk. In the listed classes it is as little as 0.6 of it.
  stirrup_class_decides:
    unit: condition
    hidden: true
    formula: >-
      has_stirrups and any(not given(steel_class) where is_stirrup)
      and stirrup_ratio < least_stirrup_ratio and stirrup_ratio >= 0.6 * least_stirrup_ratio
  truss_arm:
    title:
      en: Lever arm
      uk: Плече внутрішньої пари сил
      ru: Плечо внутренней пары сил
    symbol: z
    unit: mm
    formula: 0.9 * d
    source: &truss {clause: 4.6.3.3, status: secondary}
  least_cot_theta: {hidden: true, formula: 1, omit: true}
  greatest_cot_theta: {hidden: true, formula: 2.5, omit: true}
  cot_theta:
    title:
      en: Cotangent of the strut angle that gives the greatest resistance
      uk: Котангенс кута нахилу стиснутої смуги, за якого несуча здатність найбільша
      ru: Котангенс угла наклона сжатой полосы, при котором несущая способность наибольшая
    symbol: cotθ
    cases:
      - {when: wrap_counts, formula: wrapped_cot_theta, source: mechanics}
      - formula: min(sqrt(max(widened(b) * cracked_strength_factor * f_cd[old] / with_added(q_sw) - 1, least_cot_theta ** 2)), greatest_cot_theta)
    source: *truss
  V_stirrups:
    title:
      en: Resistance of the stirrups
      uk: Несуча здатність поперечної арматури
      ru: Несущая способность поперечной арматуры
    symbol: V_Rd,s
    unit: kN
    formula: with_added(q_sw) * truss_arm * (cot_theta + stirrup_cot)
    source: {<<: *truss, formula: "4.44"}
  V_truss_strut:
    title:
      en: Resistance of the struts
      uk: Несуча здатність стиснутих смуг
      ru: Несущая способность сжатых полос
    symbol: V_Rd,max
    unit: kN
    source: {<<: *truss, formula: "4.45"}
    cases:
      - when: stirrups_are_inclined
        formula: b * truss_arm * cracked_strength_factor * f_cd[old] * (cot_theta + stirrup_cot) / (1 + cot_theta ** 2)
        source: {document: en1992, clause: 6.2.3, status: unverified}
      - formula: widened(b) * truss_arm * cracked_strength_factor * f_cd[old] / (cot_theta + 1 / cot_theta)
  truss_governs:
    unit: condition
    hidden: true
    formula: has_truss and min(V_stirrups + V_bent + V_wrap, V_truss_strut) > min(V_concrete_part + V_wrap, V_web_crushing)
  V_strut:
    title:
      en: Shear at which the concrete crushes
      uk: Поперечна сила, за якої роздроблюється бетон
      ru: Поперечная сила, при которой раздробляется бетон
    symbol: V_Rd,max
    unit: kN
    source: *truss
    cases: [{when: truss_governs, formula: V_truss_strut}, {formula: V_web_crushing}]
  V_Rd:
    title:
      en: Shear resistance
      uk: Несуча здатність за поперечною силою
      ru: Несущая способность по поперечной силе
    unit: kN
    source: {clause: "4.6.2, 4.6.3", status: secondary}
    cases:
      - {when: truss_governs, formula: "min(V_stirrups + V_bent + V_wrap, V_truss_strut)"}
      - formula: min(V_concrete_part + V_wrap, V_web_crushing)
  V_section:
    title:
      en: Design shear force
      uk: Розрахункова поперечна сила
      ru: Расчётная поперечная сила
    symbol: V_Ed
    unit: kN
    formula: V_Ed
    source: mechanics
  factor_by_shear:
    title:
      en: Factor that shear allows
      uk: Множник, допустимий за поперечною силою
      ru: Множитель, допустимый по поперечной силе
    part: greatest_load
    symbol: k_V
    formula: factor_at_shear(V_Rd)
    source: mechanics

findings:
  strut_angle:
    title:
      en: Angle of the struts
      uk: Кут нахилу стиснутих смуг
      ru: Угол наклона сжатых полос
    source: *truss
    follows: [shear]
    applies: has_truss
    values: {cot_theta: cot_theta}

provisions:
  steps:
    # The truss resists the same shear wherever the loads lie, so its resistance is known without them.
    shear_is_shown: {when: has_stirrups or web_is_strengthened, formula: "true"}
    widest_new_step: {formula: widest_stirrup_step, source: mechanics}
    legs_are_limited: {formula: "true"}
    stirrups_count_alone: {formula: stirrups_count}
    # One truss cannot hold stirrups at two angles.
    new_stirrups_count:
      formula: new_stirrups_fit and not stirrups_are_inclined and (stirrups_count or web_steel_stress >= stress_minimum(7.5 MPa))
      units: [MPa, mm]
  checks:
    shear:
      doubts:
        - when: given(cube_class[old]) and cube_class[old] < 7.499 MPa
          text:
            en: The shear formulas are empirical, and overstate the resistance of concrete weaker than B7.5.
            uk: Формули для поперечної сили емпіричні й завищують несучу здатність бетону, слабшого за B7,5.
            ru: Формулы для поперечной силы эмпирические и завышают несущую способность бетона слабее B7,5.

citations:
  inclined_section: {clause: "4.6.2, 4.6.3", status: secondary}
  strut: {clause: "4.6.2.7, 4.6.3.3", status: secondary}

examples:
  - title: "Worked from the clause: a beam without stirrups"
    source: {clause: "4.6.2", status: derived}
    member: {section: {b: 300 mm, h: 600 mm}, concrete: C20/25, tension: {bars: 4Ø20, steel: A400C, a: 50 mm}, stirrups: none}
    expect:
      size_factor: 1.603
      anchored_ratio: 0.007616
      shear_stress_limit: 0.5361 MPa
      cracked_strength_factor: 0.5556
      V_strut: 664.6 kN
      V_Rd: 88.45 kN
  - title: "Worked from the clause: a thin, lightly reinforced slab takes the least stress, with k = 2"
    source: {clause: "4.6.2.1", status: derived}
    member: {section: {b: 1000 mm, h: 150 mm, kind: slab}, concrete: C20/25, tension: {bars: 5Ø6, steel: A400C, a: 20 mm}}
    expect: {size_factor: 2, V_concrete_part: 55.35 kN}
  - title: "Worked from the clause: steel above 2 % adds nothing"
    source: {clause: "4.6.2.1", status: derived}
    member: {section: {b: 300 mm, h: 600 mm}, concrete: C20/25, tension: {bars: 5Ø32, steel: A400C, a: 50 mm}}
    expect: {V_concrete_part: 122 kN}
  - title: "Worked from the clause: light stirrups yield at the flattest strut"
    source: {clause: "4.6.3.3", status: derived}
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: C20/25
      tension: {bars: 4Ø20, steel: A400C, a: 50 mm}
      stirrups: {bars: 2Ø8, steel: A240C, spacing: 150 mm}
    expect: {cot_theta: 2.5, V_stirrups: 141 kN, V_strut: 412.5 kN, V_Rd: 141 kN}
  - title: "Worked from the clause: heavy stirrups yield as the strut crushes"
    source: {clause: "4.6.3.3", status: derived}
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: C20/25
      tension: {bars: 4Ø20, steel: A400C, a: 50 mm}
      stirrups: {bars: 2Ø12, steel: A400C, spacing: 100 mm}
    expect: {cot_theta: 1.658, V_stirrups: 529.1 kN, V_strut: 529.1 kN, V_Rd: 529.1 kN}
  - title: "Worked from the clause: the strut crushes at 45°"
    source: {clause: "4.6.3.3", status: derived}
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: C20/25
      tension: {bars: 4Ø20, steel: A400C, a: 50 mm}
      stirrups: {bars: 4Ø14, steel: A400C, spacing: 100 mm}
    expect: {cot_theta: 1, V_stirrups: 868.7 kN, V_strut: 598.2 kN, V_Rd: 598.2 kN}
  - title: "Worked from the clause: stirrups further apart than 0.75d do not count"
    source: {clause: "8.2.6.6", status: derived}
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: C20/25
      tension: {bars: 4Ø20, steel: A400C, a: 50 mm}
      stirrups: {bars: 2Ø12, steel: A400C, spacing: 450 mm}
    expect: {stirrups_count: false, V_Rd: 88.45 kN}
  - title: "Worked from the clause: two legs 900 mm apart do not count"
    source: {clause: "8.2.6.8", status: derived}
    member:
      section: {b: 1000 mm, h: 600 mm}
      concrete: C20/25
      tension: {bars: 4Ø20, steel: A400C, a: 50 mm}
      stirrups: {bars: 2Ø12, steel: A400C, spacing: 100 mm}
    expect: {stirrups_count: false}
  - title: EC2 Worked Examples 6.5, as quoted by XC, with stirrups at 45°
    source: {clause: "4.6.3.3", status: secondary}
    member:
      section: {b: 150 mm, h: 800 mm}
      concrete: C30/35
      tension: {bars: 2Ø25, steel: A500C, a: 50 mm}
      stirrups: {bars: 2Ø10, steel: {strength: 391.3 MPa}, spacing: 150 mm, angle: 45°}
    given: {cot_theta: 2.1136}
    expect: {V_stirrups: 608.9 kN}
