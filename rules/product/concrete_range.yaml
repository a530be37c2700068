# Concrete beyond a code's tables. Above them, the highest class bounds the resistance from below: a pass stands, and a failure
# that the uncounted strength could cure is inconclusive. A minimum that grows with the strength takes the concrete's own.
part: materials

tables:
  # Tensile strength and stiffness fall more slowly than the compressive strength, so a proportion errs on the safe side.
  weak_concrete:
    title:
      en: Concrete weaker than B3.5, in proportion to that class
      uk: Бетон, слабший за B3,5, пропорційно цьому класу
      ru: Бетон слабее B3,5, пропорционально этому классу
    source: product
    by: {cube_class: between}
    columns: {R_b: MPa, R_bt: MPa, R_b_ser: MPa, R_bt_ser: MPa, E_b: GPa}
    rows:
      - [1.4, 0.84, 0.104, 1.08, 0.156, 3.8]
      - [3.5, 2.1, 0.26, 2.7, 0.39, 9.5]

steps:
  greatest_cube:
    title:
      en: Cube strength of the code's highest class
      uk: Кубикова міцність найвищого класу в нормах
      ru: Кубиковая прочность высшего класса в нормах
    symbol: B_max
    unit: MPa
    cases: [provisions]
  greatest_strength:
    title:
      en: Greatest design strength for which the code's formulas hold
      uk: Найбільша розрахункова міцність, для якої чинні формули норм
      ru: Наибольшее расчётное сопротивление, для которого действуют формулы норм
    symbol: f_c,max
    unit: MPa
    cases: [provisions]
  weakest_class_strength: {unit: MPa, hidden: true, formula: 2.1 MPa, omit: true}
  cube_in_proportion:
    title:
      en: Cube strength, in proportion to the nearest class
      uk: Кубикова міцність, пропорційно найближчому класу
      ru: Кубиковая прочность, пропорционально ближайшему классу
    over: concretes
    symbol: B
    unit: MPa
    source: product
    cases:
      - {when: stated_concrete_strength < weakest_class_strength, formula: 3.5 MPa * (stated_concrete_strength / weakest_class_strength)}
      - formula: 100 MPa * (stated_concrete_strength / 47.5 MPa)
  actual_cube:
    title:
      en: The concrete's own cube strength
      uk: Власна кубикова міцність бетону
      ru: Собственная кубиковая прочность бетона
    over: concretes
    symbol: B_0
    unit: MPa
    cases:
      - {when: stated_strength_sets_class, table: class_by_strength.cube}
      - {when: stated_strength_sets_class, formula: cube_in_proportion, source: mechanics}
      - table: en_classes.cube
      - {formula: nominal_cube, source: mechanics}
  is_above_tables: {over: concretes, unit: condition, hidden: true, formula: given(actual_cube) and actual_cube > 1.0001 * greatest_cube}
  # Beside a class, a higher strength is a departure, and is used.
  strength_is_capped:
    over: concretes
    unit: condition
    hidden: true
    formula: given("strength") and not given("class") and stated_concrete_strength > 1.0001 * greatest_strength
  counts_as_lower_class: {over: concretes, unit: condition, hidden: true, formula: given(actual_cube) and actual_cube > 1.0001 * cube_class}
  f_ct_sp63:
    title:
      en: Tensile strength of the matching class B
      uk: Міцність на розтяг відповідного класу В
      ru: Прочность на растяжение соответствующего класса В
    over: concretes
    symbol: R_bt,n
    unit: MPa
    table: sp63_actual_concrete.R_bt_ser
  f_ct_actual:
    title:
      en: The concrete's own tensile strength, for the minimum of steel
      uk: Власна міцність бетону на розтяг, для мінімального армування
      ru: Собственное сопротивление бетона растяжению, для минимального армирования
    over: concretes
    symbol: f_ct,0
    unit: MPa
    source: product
    cases: [provisions, {formula: "f_ct_sp63 * max(actual_cube / 100 MPa, 1)"}]
  # No resistance grows faster than the strength, and bars that yield gain only lever arm.
  uncounted_strength: {hidden: true, formula: greatest(actual_cube) / greatest_cube}
  greatest_bending_gain:
    hidden: true
    cases:
      - {when: is_strengthened or any(is_brittle where counts and model != "deformation"), formula: uncounted_strength}
      - formula: "min(uncounted_strength, d / (d - max(x[force], 0 mm) / 2) * (M_closed_form / M_ult))"
  concrete_may_carry_moment:
    unit: condition
    hidden: true
    formula: any(is_above_tables) and has_moment and given(M_ult) and gamma_n * M_Ed <= greatest_bending_gain * M_ult

provisions:
  checks:
    bending:
      doubts:
        - when: concrete_may_carry_moment
          overturns: [fail]
          text: &stress_block
            en: The code's stress block, ξ_R and limiting strains hold up to a cube strength of {greatest_cube}. That class is not enough, and this stronger concrete may be. A calculation for high-strength concrete must decide.
            uk: Епюра напружень, ξ_R і граничні деформації за цими нормами чинні до кубикової міцності {greatest_cube}. Цього класу недостатньо, а міцнішого бетону елемента може вистачити. Потрібен розрахунок для високоміцного бетону.
            ru: Эпюра напряжений, ξ_R и предельные деформации по этим нормам действуют до кубиковой прочности {greatest_cube}. Этого класса недостаточно, а более прочного бетона элемента может хватить. Нужен расчёт для высокопрочного бетона.
    reliability:
      doubts:
        - {when: concrete_may_carry_moment, overturns: [fail], text: *stress_block}
    minimum_steel:
      doubts:
        - when: given(actual_cube[old]) and beyond_en_classes[old] > 1 and steel_provided * beyond_en_classes[old] >= least_steel
          overturns: [fail]
          text: &no_minimum
            en: No code gives this minimum above C90/105. It was raised in proportion to the strength, which overstates it.
            uk: Норми не дають цього мінімуму для бетону понад C90/105. Його збільшено пропорційно міцності, тобто із запасом.
            ru: Нормы не дают этого минимума для бетона выше C90/105. Он увеличен пропорционально прочности, то есть с запасом.
    minimum_stirrups:
      doubts:
        - when: given(actual_cube[old]) and beyond_en_classes[old] > 1 and stirrup_ratio * sqrt(beyond_en_classes[old]) >= least_stirrup_ratio
          overturns: [fail]
          text: *no_minimum
    shear:
      doubts:
        - when: >-
            any(is_above_tables) and shear_is_judged and gamma_n * V_section <= uncounted_strength * V_Rd
            and gamma_n * V_Ed <= uncounted_strength * V_strut
          overturns: [fail]
          text:
            en: The code's shear formulas hold up to a cube strength of {greatest_cube}. That class is not enough, and this stronger concrete may be. A calculation for high-strength concrete must decide.
            uk: Формули норм для поперечної сили чинні до кубикової міцності {greatest_cube}. Цього класу недостатньо, а міцнішого бетону елемента може вистачити. Потрібен розрахунок для високоміцного бетону.
            ru: Формулы норм для поперечной силы действуют до кубиковой прочности {greatest_cube}. Этого класса недостаточно, а более прочного бетона элемента может хватить. Нужен расчёт для высокопрочного бетона.
    crack_width:
      doubts:
        - when: any(is_above_tables) and not measured_width_exceeds
          overturns: [fail]
          text: &stiffer
            en: The code gives tensile strength, modulus and creep up to a cube strength of {greatest_cube}. With those the limit is exceeded, and with this stronger concrete it may not be.
            uk: Норми дають міцність на розтяг, модуль пружності й повзучість до кубикової міцності {greatest_cube}. За цими значеннями межу перевищено, а з міцнішим бетоном елемента її може бути дотримано.
            ru: Нормы дают сопротивление растяжению, модуль упругости и ползучесть до кубиковой прочности {greatest_cube}. При этих значениях предел превышен, а с более прочным бетоном элемента он может быть соблюдён.
    deflection:
      doubts:
        - {when: any(is_above_tables) and not (given(f_measured) and f_measured > f_limit), overturns: [fail], text: *stiffer}

examples:
  - title: Worked for a class. A strength above the DBN's table counts as C50/60
    source: {document: dbn_98, table: "3.1", status: secondary}
    under: [dbn]
    member: {section: {b: 300 mm, h: 600 mm}, concrete: {strength: 41 MPa}, tension: {bars: 4Ø22, steel: A400, a: 50 mm}}
    expect: {"f_cd[old]": 33 MPa, "actual_cube[old]": 80 MPa, "E_c[old]": 40 GPa}
  - title: Worked for a class. Under the SNiP, B80 resists as B60 and cracks as itself
    source: {document: sp63, table: "6.7", status: standard}
    under: [snip]
    member: {section: {b: 300 mm, h: 600 mm}, concrete: B80, tension: {bars: 4Ø22, steel: A400, a: 50 mm}}
    expect: {"f_cd[old]": 0.9 * 33 MPa, "f_ct_actual[old]": 3.3 MPa}
  - title: Worked for a class. C90/105 resists as the DBN's C50/60, and keeps its own tensile strength for the minimum
    source: {document: en1992, table: "3.1", status: secondary}
    under: [dbn]
    member: {section: {b: 300 mm, h: 600 mm}, concrete: C90/105, tension: {bars: 4Ø22, steel: A400, a: 50 mm}}
    expect: {"f_cd[old]": 33 MPa, least_steel_ratio: 0.26 * 5.0 / 390}
  - title: Worked for a class. Half the strength of B3.5 has half its tensile strength
    source: product
    member: {section: {b: 300 mm, h: 600 mm}, concrete: {strength: 1.05 MPa, factor: 1}, tension: {bars: 4Ø22, steel: A400, a: 50 mm}}
    expect: {"cube_class[old]": 1.75 MPa, "f_ctd[old]": 0.13 MPa}
