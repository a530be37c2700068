# Each code's shear file defines the limits: least_steel_ratio, tension_width and widest_stirrup_step,
# and for the DBN's own checks most_steel, least_stirrup_ratio and stirrup_class_decides.
part: detailing
steps:
  steel_provided:
    title: Area of all the tension steel | Площа всієї розтягнутої арматури | Площадь всей растянутой арматуры
    symbol: A_s,tot
    unit: mm2
    formula: A_s + sum(area where is_added)
    source: mechanics
  least_steel:
    title: Least area of tension steel | Мінімальна площа розтягнутої арматури | Минимальная площадь растянутой арматуры
    symbol: A_s,min
    unit: mm2
    source: mechanics
    cases:
      - {when: has_jacket, formula: "least_steel_ratio * max(jacket_width, tension_width) * (d_add + h_t)"}
      - formula: least_steel_ratio * tension_width * (d + lost_top)
  steel_built: {title: Area of all the tension steel as built | Початкова площа всієї розтягнутої арматури | Первоначальная площадь всей растянутой арматуры, symbol: "A_s,tot", unit: mm2, formula: sum(area_built where in_tension or is_added), source: mechanics}
  top_steel_built: {title: Area of the compression steel as built | Початкова площа стиснутої арматури | Первоначальная площадь сжатой арматуры, symbol: "A'_s", unit: mm2, formula: sum(area_built where role == "compression"), source: mechanics}
  M_crack_built:
    title: Cracking moment of the section as built | Момент утворення тріщин початкового перерізу | Момент образования трещин первоначального сечения
    symbol: M_crc,0
    unit: kN*m
    source: mechanics
    cases:
      - {when: is_cantilever and given("section.flange_width"), formula: M_crack_of_web * W_flanged / (b_built * h_built ** 2 / 6)}
      - formula: M_crack_of_web
  M_crack_of_web:
    title: Cracking moment with no concrete lost | Момент утворення тріщин без втрат бетону | Момент образования трещин без потерь бетона
    symbol: M_crc,0
    unit: kN*m
    source: mechanics
    cases: [{when: has_lost_concrete, result: cracking_as_built.value}, {formula: M_crack}]
  y_flanged:
    title: From the flange's face to the section's centroid | Відстань від грані полиці до центра ваги перерізу | Расстояние от грани полки до центра тяжести сечения
    symbol: y_t
    unit: mm
    formula: (b_built * h_built ** 2 + tension_overhangs * flange_depth ** 2) / (2 * (b_built * h_built + tension_overhangs * flange_depth))
    source: mechanics
  W_flanged:
    title: Section modulus with the flange in tension | Момент опору перерізу з розтягнутою полицею | Момент сопротивления сечения с растянутой полкой
    symbol: W_t
    unit: cm3
    source: mechanics
    formula: >-
      ((b_built * h_built ** 3 + tension_overhangs * flange_depth ** 3) / 3
      - (b_built * h_built + tension_overhangs * flange_depth) * y_flanged ** 2) / y_flanged
  breaks_on_cracking: {unit: condition, hidden: true, formula: code != "dbn" and has_moment and given(M_ult) and given(M_crack_built) and M_ult < M_crack_built}
  steel_for_cracking:
    title: Steel needed where the capacity is below the cracking moment | Потрібна площа арматури, коли несуча здатність менша за момент утворення тріщин | Требуемая площадь арматуры, когда несущая способность меньше момента образования трещин
    symbol: A_s,crc
    unit: mm2
    formula: steel_provided * min(1.15 * gamma_n * M_Ed, M_crack_built) / M_ult
    source: {document: sp63, clause: "8.1.3", status: standard}
  needs_stirrups: {unit: condition, hidden: true, formula: stirrups_are_known and not has_stirrups and not is_slab and h_built >= 150 mm}

solvers:
  cracking_as_built:
    title: The same section with no concrete lost | Той самий переріз без утрат бетону | То же сечение без потерь бетона
    use: suppose
    suppose: {lost_top: 0 mm, lost_sides: 0 mm, lost_bottom: 0 mm}
    with: {function: M_crack}
    source: mechanics
    hidden: true

checks:
  minimum_steel:
    title: Minimum tension steel | Мінімальне поздовжнє армування | Минимальное продольное армирование
    force: mandatory
    source: mechanics
    conditions:
      - &least
        require: steel_provided >= least_steel
        when: code == "dbn"
        source: {document: dstu_156, clause: 8.2.1.1, status: secondary}
      - {<<: *least, when: code == "snip", source: {document: snip, clause: "5.16", status: secondary}}
      - {<<: *least, when: code == "gost", source: {document: sp63, clause: "10.3.6", status: standard}}
      - title: The section does not fail as soon as it cracks | Переріз не руйнується одразу після утворення тріщин | Сечение не разрушается сразу после образования трещин
        require: steel_provided >= steel_for_cracking
        when: breaks_on_cracking
        source: {document: sp63, clause: "8.1.3", status: standard}
    values:
      A_s_min: least_steel
      A_s_min.cracking: {step: steel_for_cracking, when: breaks_on_cracking}

  maximum_steel:
    title: Maximum longitudinal steel | Максимальне поздовжнє армування | Максимальное продольное армирование
    force: mandatory
    source: {document: dstu_156, clause: 8.2.1.4, status: secondary}
    applies: code == "dbn"
    conditions:
      - {require: steel_built <= most_steel}
      - {require: top_steel_built <= most_steel, when: any(role == "compression") and top_steel_built > steel_built}

  stirrup_spacing:
    title: Spacing of the stirrups | Крок поперечної арматури | Шаг поперечной арматуры
    force: mandatory
    source: mechanics
    applies: has_stirrups or needs_stirrups or not (is_slab or stirrups_are_known)
    conditions:
      - {require: stirrup_step > 0 mm, when: not stirrups_are_known}
      - &present
        title: The beam has stirrups | Балка має поперечну арматуру | Балка имеет поперечную арматуру
        require: has_stirrups
        when: needs_stirrups and code == "dbn"
        source: {document: dstu_156, clause: 8.2.6.5, status: secondary}
      - {<<: *present, when: needs_stirrups and code != "dbn", source: {document: sp63, clause: "10.3.13", status: standard}}
      - &spacing
        require: widest_gap <= widest_stirrup_step
        when: has_stirrups and code == "dbn"
        source: {document: dstu_156, clause: 8.2.6.6, status: secondary}
      - {<<: *spacing, when: has_stirrups and code == "snip", source: {document: snip, clause: "5.27", status: unverified}}
      - {<<: *spacing, when: has_stirrups and code == "gost", source: {document: sp63, clause: "10.3.13", status: standard}}
    values:
      stirrup_spacing_limit: {step: widest_stirrup_step, when: has_stirrups}
    doubts:
      - &jacketed
        when: has_jacket and has_sides and not strengthening_is_void
        overturns: [fail]
        text: >-
          The old stirrups miss this rule. The jacket's own stirrups may meet it, and are not counted.
          | Наявні хомути не відповідають цій вимозі. Їй можуть відповідати хомути обойми, які не враховано.
          | Существующие хомуты не отвечают этому требованию. Ему могут отвечать хомуты обоймы, которые не учтены.

  minimum_stirrups:
    title: Minimum shear reinforcement | Мінімальне поперечне армування | Минимальное поперечное армирование
    force: mandatory
    source: {document: dstu_156, clause: 8.2.6.5, status: secondary}
    applies: code == "dbn" and has_stirrups
    require: stirrup_ratio >= least_stirrup_ratio
    doubts:
      - *jacketed
      - when: stirrup_class_decides
        overturns: [fail]
        text: >-
          The minimum depends on the stirrups' characteristic strength, and only their design strength is given. Give their class too.
          | Мінімум залежить від характеристичної міцності поперечної арматури, а задано лише розрахункову. Задайте також її клас.
          | Минимум зависит от нормативного сопротивления поперечной арматуры, а задано только расчётное. Задайте также её класс.
