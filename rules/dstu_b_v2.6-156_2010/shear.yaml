# The truss with a variable strut angle. The shear is taken at the support, with no relief for loads near it.
part: shear
functions:
  stirrup_minimum: {of: [f], formula: 0.08 * sqrt(f) / least(f_yk where is_stirrup)}

steps:
  size_factor:
    title: Factor for the depth | Масштабний коефіцієнт | Масштабный коэффициент
    symbol: k
    formula: min(1 + sqrt(200 mm / d), 2)
    source: &plain {document: dstu_156, clause: 4.6.2.1, formula: 4.36–4.37, status: secondary}
  anchored_ratio:
    title: Ratio of tension steel at the support | Коефіцієнт поздовжнього армування біля опори | Коэффициент продольного армирования у опоры
    symbol: ρ_l
    formula: min(A_s / (b * d), 0.02)
    default: true
    source: *plain
    note: >-
      All the tension bars are taken to be anchored beyond the support.
      | Прийнято, що всю розтягнуту арматуру заанкерено за опорою.
      | Принято, что вся растянутая арматура заанкерена за опорой.
  gamma_concrete:
    title: Partial factor of the concrete | Коефіцієнт надійності для бетону | Коэффициент надёжности по бетону
    symbol: γ_c,V
    formula: 1.3
    source: {document: dbn_98, status: secondary}
  shear_stress_limit:
    title: Shear stress that the concrete resists | Дотичне напруження, яке сприймає бетон | Касательное напряжение, воспринимаемое бетоном
    symbol: v_Rd,c
    unit: MPa
    formula: >-
      max(0.18 / gamma_concrete * size_factor * (100 * anchored_ratio * f_ck[old]) ** (1 / 3),
      0.035 * size_factor ** 1.5 * sqrt(f_ck[old]))
    units: [MPa, mm]
    source: *plain
  V_concrete_part:
    title: Resistance without stirrups | Несуча здатність без поперечної арматури | Несущая способность без поперечной арматуры
    symbol: V_Rd,c
    unit: kN
    source: *plain
    cases:
      - when: is_weak_in_tension[old]
        formula: shear_stress_limit * b * d * f_ctd[old] / (gamma_b[old] * f_ct_table[old])
        source: product
        note: >-
          The stated tensile strength is below the class's, so the resistance is lowered in proportion.
          | Задана міцність на розтяг нижча, ніж у класу, тому несучу здатність зменшено пропорційно.
          | Заданное сопротивление растяжению ниже, чем у класса, поэтому несущая способность снижена пропорционально.
      - formula: shear_stress_limit * b * d
  cracked_strength_factor:
    title: Factor on the strength of concrete cracked in shear | Коефіцієнт зниження міцності бетону з похилими тріщинами | Коэффициент снижения прочности бетона с наклонными трещинами
    symbol: ν
    formula: 0.6 * (1 - f_ck[old] / 250 MPa)
    source: &cap {document: dstu_156, clause: 4.6.2.7, status: secondary}
  V_web_crushing:
    title: Greatest shear without stirrups, by crushing | Гранична поперечна сила за роздробленням бетону без поперечної арматури | Предельная поперечная сила по раздроблению бетона без поперечной арматуры
    symbol: V_Rd,lim
    unit: kN
    formula: 0.5 * b * d * cracked_strength_factor * f_cd[old]
    source: *cap

  stirrups_count:
    title: The stirrups may be counted | Поперечну арматуру можна враховувати | Поперечную арматуру можно учитывать
    unit: condition
    source: {document: dstu_156, clause: "8.2.6.5, 8.2.6.6, 8.2.6.8", status: secondary}
    cases:
      - {when: not has_stirrups, formula: "false"}
      - {when: legs_fail_for_certain, formula: leg_spacing <= widest_leg_spacing}
      - {when: stirrup_class_decides, formula: stirrup_step <= widest_stirrup_step}
      - {when: stirrup_ratio >= least_stirrup_ratio, formula: stirrup_step <= widest_stirrup_step}
      - formula: stirrup_step <= widest_stirrup_step and stirrup_ratio >= lowest_stirrup_ratio
        note: >-
          Stirrups that would count in a lower class of concrete count in this one, though they miss its minimum.
          | Хомути, які враховують за нижчого класу бетону, враховано й за цього, хоча його мінімуму вони не забезпечують.
          | Хомуты, учитываемые при более низком классе бетона, учтены и при этом, хотя его минимума они не обеспечивают.
  widest_leg_spacing:
    title: Greatest spacing of the legs across the section | Найбільша відстань між вітками хомутів | Наибольшее расстояние между ветвями хомутов
    symbol: s_t,max
    unit: mm
    formula: min(0.75 * d, 600 mm)
    source: {document: dstu_156, clause: 8.2.6.8, formula: "8.8", status: secondary}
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
    title: Lever arm | Плече внутрішньої пари сил | Плечо внутренней пары сил
    symbol: z
    unit: mm
    formula: 0.9 * d
    source: &truss {document: dstu_156, clause: 4.6.3.3, status: secondary}
  least_cot_theta: {hidden: true, formula: 1, omit: true}
  greatest_cot_theta: {hidden: true, formula: 2.5, omit: true}
  cot_theta:
    title: Cotangent of the strut angle that gives the greatest resistance | Котангенс кута нахилу стиснутої смуги, за якого несуча здатність найбільша | Котангенс угла наклона сжатой полосы, при котором несущая способность наибольшая
    symbol: cotθ
    formula: min(sqrt(max(b * cracked_strength_factor * f_cd[old] / q_sw - 1, least_cot_theta ** 2)), greatest_cot_theta)
    source: *truss
  V_stirrups:
    title: Resistance of the stirrups | Несуча здатність поперечної арматури | Несущая способность поперечной арматуры
    symbol: V_Rd,s
    unit: kN
    formula: q_sw * truss_arm * cot_theta
    source: {<<: *truss, formula: "4.44"}
  V_truss_strut:
    title: Resistance of the struts | Несуча здатність стиснутих смуг | Несущая способность сжатых полос
    symbol: V_Rd,max
    unit: kN
    formula: b * truss_arm * cracked_strength_factor * f_cd[old] / (cot_theta + 1 / cot_theta)
    source: {<<: *truss, formula: "4.45"}
  truss_governs:
    unit: condition
    hidden: true
    formula: stirrups_count and min(V_stirrups, V_truss_strut) > min(V_concrete_part, V_web_crushing)
  V_strut:
    title: Shear at which the concrete crushes | Поперечна сила, за якої роздроблюється бетон | Поперечная сила, при которой раздробляется бетон
    symbol: V_Rd,max
    unit: kN
    source: *truss
    cases: [{when: truss_governs, formula: V_truss_strut}, {formula: V_web_crushing}]
  V_Rd:
    title: Shear resistance | Несуча здатність за поперечною силою | Несущая способность по поперечной силе
    unit: kN
    source: {document: dstu_156, clause: "4.6.2, 4.6.3", status: secondary}
    cases:
      - {when: truss_governs, formula: "min(V_stirrups, V_truss_strut)"}
      - formula: min(V_concrete_part, V_web_crushing)
  V_section:
    title: Design shear force | Розрахункова поперечна сила | Расчётная поперечная сила
    symbol: V_Ed
    unit: kN
    formula: V_Ed
    source: mechanics
  factor_by_shear:
    title: Factor that shear allows | Множник, допустимий за поперечною силою | Множитель, допустимый по поперечной силе
    part: greatest_load
    symbol: k_V
    formula: factor_at_shear(V_Rd)
    source: mechanics

  least_steel_ratio:
    title: Least ratio of tension steel | Мінімальний коефіцієнт армування | Минимальный коэффициент армирования
    part: detailing
    symbol: ρ_min
    unit: "%"
    formula: max(0.26 * f_ct_service[old] / least(f_yk where in_tension), 0.0013)
    source: &least {document: dstu_156, clause: 8.2.1.1, formula: "8.1", status: secondary}
  flange_to_centroid:
    title: From the flange's face to the section's centroid | Відстань від грані полиці до центра ваги перерізу | Расстояние от грани полки до центра тяжести сечения
    part: detailing
    symbol: y_t
    unit: mm
    formula: (b_built * h_built ** 2 + (flange_width - b_built) * flange_depth ** 2) / (2 * gross_area)
    source: mechanics
  tension_width:
    title: Mean width of the tension zone | Середня ширина розтягнутої зони | Средняя ширина растянутой зоны
    part: detailing
    symbol: b_t
    unit: mm
    source: mechanics
    cases:
      - when: is_cantilever and given("section.flange_width")
        formula: b_built + (flange_width - b_built) * min(flange_depth / flange_to_centroid, 1)
      - formula: b_built
  most_steel:
    title: Greatest area of tension or compression steel | Максимальна площа розтягнутої або стиснутої арматури | Максимальная площадь растянутой или сжатой арматуры
    part: detailing
    symbol: A_s,max
    unit: mm2
    cases:
      - {when: has_jacket, formula: 0.04 * (gross_area + 2 * jacket_sides * h + jacket_width * (h_t + jacket_bottom))}
      - formula: 0.04 * gross_area
    source: {document: dstu_156, clause: 8.2.1.4, status: secondary}
  widest_stirrup_step:
    title: Greatest spacing of the stirrups | Найбільший крок поперечної арматури | Наибольший шаг поперечной арматуры
    symbol: s_max
    unit: mm
    formula: 0.75 * d
    source: {document: dstu_156, clause: 8.2.6.6, formula: "8.6", status: secondary}
  least_stirrup_ratio:
    title: Least ratio of shear reinforcement | Мінімальний коефіцієнт поперечного армування | Минимальный коэффициент поперечного армирования
    symbol: ρ_w,min
    unit: "%"
    formula: stirrup_minimum(f_ck[old])
    units: [MPa, mm]
    source: {document: dstu_156, clause: 8.2.6.5, formula: "8.5", status: secondary}
  lowest_stirrup_ratio:
    title: The same in the lowest class, C8/10 | Те саме для найнижчого класу, C8/10 | То же для низшего класса, C8/10
    symbol: ρ_w,min,0
    unit: "%"
    formula: stirrup_minimum(7.5 MPa)
    units: [MPa, mm]
    source: {document: dstu_156, clause: 8.2.6.5, formula: "8.5", status: secondary}

findings:
  strut_angle:
    title: Angle of the struts | Кут нахилу стиснутих смуг | Угол наклона сжатых полос
    source: *truss
    follows: [shear]
    applies: stirrups_count
    values: {cot_theta: cot_theta}
