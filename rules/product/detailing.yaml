# Each code defines least_steel_ratio, tension_width, widest_stirrup_step, widest_leg_spacing,
# most_steel, least_stirrup_ratio and stirrup_class_decides.
part: detailing

steps:
  steel_provided:
    title:
      en: Area of all the tension steel
      uk: Площа всієї розтягнутої арматури
      ru: Площадь всей растянутой арматуры
    symbol: A_s,tot
    unit: mm2
    formula: A_s + sum(area where is_added)
    source: mechanics
  least_steel:
    title:
      en: Least area of tension steel
      uk: Мінімальна площа розтягнутої арматури
      ru: Минимальная площадь растянутой арматуры
    symbol: A_s,min
    unit: mm2
    source: mechanics
    cases:
      - {when: has_jacket, formula: "least_steel_ratio * max(jacket_width, tension_width) * (d_add + h_t)"}
      - formula: least_steel_ratio * tension_width * (d + lost_top + h_t)
  steel_built:
    title:
      en: Area of all the tension steel as built
      uk: Початкова площа всієї розтягнутої арматури
      ru: Первоначальная площадь всей растянутой арматуры
    symbol: "A_s,tot"
    unit: mm2
    formula: sum(area_built where in_tension or is_added)
    source: mechanics
  top_steel_built:
    title:
      en: Area of the compression steel as built
      uk: Початкова площа стиснутої арматури
      ru: Первоначальная площадь сжатой арматуры
    symbol: "A'_s"
    unit: mm2
    formula: sum(area_built where role == "compression")
    source: mechanics
  needs_stirrups: {unit: condition, hidden: true, formula: stirrups_are_known and not has_stirrups and not is_slab and h_built >= 150 mm}
  stirrup_step_limit: {symbol: s_max, unit: mm, hidden: true, formula: "if(new_stirrups_fit, widest_new_step, widest_stirrup_step)"}
  steel_has_maximum: {unit: condition, hidden: true, formula: "false"}
  stirrups_have_minimum: {unit: condition, hidden: true, formula: "false"}

checks:
  minimum_steel:
    title:
      en: Minimum tension steel
      uk: Мінімальне поздовжнє армування
      ru: Минимальное продольное армирование
    force: mandatory
    source: mechanics
    conditions:
      - {require: steel_provided >= least_steel, source: {cite: minimum_steel}}
    values:
      A_s_min: least_steel
  maximum_steel:
    title:
      en: Maximum longitudinal steel
      uk: Максимальне поздовжнє армування
      ru: Максимальное продольное армирование
    force: mandatory
    source: {document: dstu_156, clause: 8.2.1.4, status: secondary}
    applies: steel_has_maximum
    conditions:
      - {require: steel_built <= most_steel}
      - {require: top_steel_built <= most_steel, when: any(role == "compression") and top_steel_built > steel_built}
  stirrup_spacing:
    title:
      en: Spacing of the stirrups
      uk: Крок поперечної арматури
      ru: Шаг поперечной арматуры
    force: mandatory
    source: mechanics
    applies: has_stirrups or needs_stirrups or new_stirrups_fit or not (is_slab or stirrups_are_known)
    conditions:
      - {require: stirrup_step > 0 mm, when: not stirrups_are_known and not new_stirrups_fit}
      - title:
          en: The beam has stirrups
          uk: Балка має поперечну арматуру
          ru: Балка имеет поперечную арматуру
        require: has_stirrups
        source: {cite: stirrups_needed}
        when: needs_stirrups and not new_stirrups_fit
      - {require: widest_gap <= widest_stirrup_step, source: {cite: stirrup_spacing}, when: has_stirrups and not new_stirrups_fit}
      - {require: new_stirrup_step <= widest_new_step, source: {cite: stirrup_spacing}, when: new_stirrups_fit}
    values:
      stirrup_spacing_limit: {step: stirrup_step_limit, when: has_stirrups or new_stirrups_fit}
    doubts:
      - &jacketed
        when: has_jacket and has_sides and not strengthening_is_void and not added_stirrups_are_known and not new_stirrups_fit
        overturns: [fail]
        text:
          en: The old stirrups miss this rule. The jacket's own stirrups may meet it, and are not counted.
          uk: Наявні хомути не відповідають цій вимозі. Їй можуть відповідати хомути обойми, які не враховано.
          ru: Существующие хомуты не отвечают этому требованию. Ему могут отвечать хомуты обоймы, которые не учтены.
  minimum_stirrups:
    title:
      en: Minimum shear reinforcement
      uk: Мінімальне поперечне армування
      ru: Минимальное поперечное армирование
    force: mandatory
    source: {document: dstu_156, clause: 8.2.6.5, status: secondary}
    applies: stirrups_have_minimum and (has_stirrups or new_stirrups_fit)
    conditions:
      - {require: stirrup_ratio >= least_stirrup_ratio, when: not new_stirrups_fit}
    doubts:
      - *jacketed
      - when: stirrup_class_decides and not new_stirrups_fit
        overturns: [fail]
        text:
          en: The minimum depends on the stirrups' characteristic strength, and only their design strength is given. Give their class too.
          uk: Мінімум залежить від характеристичної міцності поперечної арматури, а задано лише розрахункову. Задайте також її клас.
          ru: Минимум зависит от нормативного сопротивления поперечной арматуры, а задано только расчётное. Задайте также её класс.
