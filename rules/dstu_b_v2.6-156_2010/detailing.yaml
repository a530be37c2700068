part: detailing

functions:
  steel_minimum: {of: [f], formula: "max(0.26 * f / least(f_yk where in_tension), 0.0013)"}
  stress_minimum: {of: [f], formula: 0.08 * sqrt(f)}
  stirrup_minimum: {of: [f], formula: stress_minimum(f) / least(f_yk where is_stirrup)}

steps:
  least_steel_ratio:
    title:
      en: Least ratio of tension steel
      uk: Мінімальний коефіцієнт армування
      ru: Минимальный коэффициент армирования
    symbol: ρ_min
    unit: "%"
    cases:
      - {when: "counts_as_lower_class[old]", formula: "steel_minimum(f_ct_actual[old])"}
      - formula: steel_minimum(f_ct_service[old])
    source: {clause: 8.2.1.1, formula: "8.1", status: secondary}
  flange_to_centroid:
    title:
      en: From the flange's face to the section's centroid
      uk: Відстань від грані полиці до центра ваги перерізу
      ru: Расстояние от грани полки до центра тяжести сечения
    symbol: y_t
    unit: mm
    formula: (b_built * h_built ** 2 + (flange_width - b_built) * flange_depth ** 2) / (2 * gross_area)
    source: mechanics
  tension_width:
    title:
      en: Mean width of the tension zone
      uk: Середня ширина розтягнутої зони
      ru: Средняя ширина растянутой зоны
    symbol: b_t
    unit: mm
    source: mechanics
    cases:
      - when: is_hogging and given("section.flange_width")
        formula: b_built + (flange_width - b_built) * min(flange_depth / flange_to_centroid, 1)
      - formula: b_built
  most_steel:
    title:
      en: Greatest area of tension or compression steel
      uk: Максимальна площа розтягнутої або стиснутої арматури
      ru: Максимальная площадь растянутой или сжатой арматуры
    symbol: A_s,max
    unit: mm2
    cases:
      - {when: has_jacket, formula: 0.04 * (gross_area + 2 * jacket_sides * h + jacket_width * (h_t + jacket_bottom))}
      - formula: 0.04 * gross_area
    source: {clause: 8.2.1.4, status: secondary}
  widest_stirrup_step:
    title:
      en: Greatest spacing of the stirrups
      uk: Найбільший крок поперечної арматури
      ru: Наибольший шаг поперечной арматуры
    part: shear
    symbol: s_max
    unit: mm
    formula: 0.75 * d
    source: {clause: 8.2.6.6, formula: "8.6", status: secondary}
  least_stirrup_ratio:
    title:
      en: Least ratio of shear reinforcement
      uk: Мінімальний коефіцієнт поперечного армування
      ru: Минимальный коэффициент поперечного армирования
    part: shear
    symbol: ρ_w,min
    unit: "%"
    cases:
      - {when: "counts_as_lower_class[old]", formula: "stirrup_minimum(f_ck_en[old] * beyond_en_classes[old])", units: [MPa, mm]}
      - {formula: "stirrup_minimum(f_ck[old])", units: [MPa, mm]}
    source: {clause: 8.2.6.5, formula: "8.5", status: secondary}
  lowest_stirrup_ratio:
    title:
      en: Least ratio of shear reinforcement in the lowest class, C8/10
      uk: Мінімальний коефіцієнт поперечного армування для найнижчого класу, C8/10
      ru: Минимальный коэффициент поперечного армирования для низшего класса, C8/10
    part: shear
    symbol: ρ_w,min,0
    unit: "%"
    formula: stirrup_minimum(7.5 MPa)
    units: [MPa, mm]
    source: {clause: 8.2.6.5, formula: "8.5", status: secondary}
  old_stirrups_are_close: {unit: condition, hidden: true, formula: has_stirrups and stirrup_step <= widest_stirrup_step}
  # Stirrups of several classes meet the minimum together, as ρ_w·f_yk.
  web_steel_stress:
    title:
      en: Characteristic force in all the stirrups, over the web's area
      uk: Характеристичне зусилля в усіх хомутах на одиницю площі ребра
      ru: Характеристическое усилие во всех хомутах на единицу площади ребра
    part: shear
    symbol: p_w
    unit: MPa
    formula: >-
      (if(old_stirrups_are_close, sum(f_yk * area where is_stirrup) / stirrup_step, 0)
      + if(jacket_stirrups_fit, sum(f_yk * area where is_added_stirrup) / added_stirrup_step, 0)
      + if(external_stirrups_fit, sum(f_yk * area where is_external_stirrup) / external_step, 0))
      / if(jacket_stirrups_fit, jacket_width, b_built)
    source: mechanics
  least_web_steel_stress:
    title:
      en: Least such force
      uk: Найменше таке зусилля
      ru: Наименьшее такое усилие
    part: shear
    symbol: p_w,min
    unit: MPa
    cases:
      - {when: "counts_as_lower_class[old]", formula: "stress_minimum(f_ck_en[old] * beyond_en_classes[old])", units: [MPa, mm]}
      - {formula: "stress_minimum(f_ck[old])", units: [MPa, mm]}
    source: {clause: 8.2.6.5, formula: "8.5", status: derived}
  widest_leg_spacing:
    title:
      en: Greatest spacing of the legs across the section
      uk: Найбільша відстань між вітками хомутів
      ru: Наибольшее расстояние между ветвями хомутов
    part: shear
    symbol: s_t,max
    unit: mm
    formula: min(0.75 * d, 600 mm)
    source: {clause: 8.2.6.8, formula: "8.8", status: secondary}

provisions:
  steps:
    steel_has_maximum: {formula: "true"}
    stirrups_have_minimum: {formula: "true"}
  checks:
    minimum_stirrups:
      conditions:
        - {require: web_steel_stress >= least_web_steel_stress, when: new_stirrups_fit, source: {clause: 8.2.6.5, status: secondary}}
    bar_spacing:
      conditions:
        - title:
            en: Spacing of the legs across the section
            uk: Відстань між вітками хомутів по ширині перерізу
            ru: Расстояние между ветвями хомутов по ширине сечения
          require: leg_spacing <= widest_leg_spacing
          when: has_stirrups and legs_are_known
          source: {clause: 8.2.6.8, status: secondary}

citations:
  minimum_steel: {clause: 8.2.1.1, status: secondary}
  stirrups_needed: {clause: 8.2.6.5, status: secondary}
  stirrup_spacing: {clause: 8.2.6.6, status: secondary}

examples:
  - title: "Worked from the clause: external stirrups, 240·157.1/(200·300) against 0.08·√18.5"
    source: {clause: "8.2.6.5", status: derived}
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: C20/25
      tension: {bars: 4Ø20, steel: A400C, a: 50 mm}
      shear_strengthening: {method: stirrups, bars: 2Ø10, steel: A240C, spacing: 200 mm}
    expect: {web_steel_stress: 0.6283 MPa, least_web_steel_stress: 0.3441 MPa}
  - title: "Worked from the clause: the limits on bars and stirrups of a 300 × 600 beam"
    source: {clause: "8.2.1, 8.2.6", status: derived}
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: C20/25
      tension: {bars: 4Ø20, steel: A400C, a: 50 mm}
      stirrups: {bars: 2Ø8, steel: A240C, spacing: 150 mm}
    expect:
      least_steel_ratio: 0.143 %
      most_steel: 7200 mm2
      widest_stirrup_step: 412.5 mm
      widest_leg_spacing: 412.5 mm
      least_stirrup_ratio: 0.1434 %
      lowest_stirrup_ratio: 0.09129 %
  - title: "Worked from the clause: a deep beam of weak concrete meets the fixed limits"
    source: {clause: "8.2.1.1, 8.2.6.8", status: derived}
    member: {section: {b: 300 mm, h: 1000 mm}, concrete: C12/15, tension: {bars: 4Ø20, steel: A500C, a: 50 mm}}
    expect: {least_steel_ratio: 0.13 %, widest_leg_spacing: 600 mm}
  - title: "Worked from the clause: 4 % of a jacketed section, 420 × 740"
    source: {clause: "8.2.1.4", status: derived}
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: C20/25
      tension: {bars: 4Ø20, steel: A400C, a: 50 mm}
      strengthening: {method: jacket, sides: 60 mm, top: 60 mm, bottom: 80 mm, concrete: B30, bars: 2Ø16, steel: A400, below: 30 mm, load_level: 0.5}
    expect: {most_steel: 12430 mm2}
