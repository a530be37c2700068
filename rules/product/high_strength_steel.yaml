# Bars with no yield plateau, not prestressed. They reach their strength at a greater strain, break sooner, and corrode more readily.
part: materials

solvers:
  # Well below their strength such bars are elastic, so they carry at least what a weaker class would.
  bending_as_a600: &weaker
    title:
      en: The same section with its bars at a lower class's strength
      uk: Той самий переріз з арматурою нижчого класу міцності
      ru: То же сечение с арматурой более низкого класса прочности
    use: suppose
    suppose: {f_yd: elastic_strength(520 MPa), eps_y: elastic_strain(520 MPa)}
    with: {function: least(M_model where counts)}
    source: mechanics
    hidden: true
  bending_as_a500: {<<: *weaker, suppose: {f_yd: elastic_strength(435 MPa), eps_y: elastic_strain(435 MPa)}}
  bending_as_a400: {<<: *weaker, suppose: {f_yd: elastic_strength(340 MPa), eps_y: elastic_strain(340 MPa)}}
  bending_as_a800: {<<: *weaker, suppose: {f_yd: "if(in_tension, min(f_yd, a800_strength), f_yd)"}}

functions:
  elastic_strength: {of: [f], formula: "if(lacks_plateau and in_tension, min(f, 0.9 * f_yd), f_yd)"}
  elastic_strain: {of: [f], formula: greatest(elastic_strength(f) / E_s where in_tension)}

steps:
  class_is_sensitive: {over: bars, unit: condition, hidden: true, formula: given(f_yk_class) and f_yk_class > 700 MPa}
  class_lacks_plateau:
    over: bars
    unit: condition
    hidden: true
    formula: class_is_sensitive or (given(steel_class) and listed_class == "A600C")
  # No class with a plateau comes near this design strength.
  is_strong_without_class: {over: bars, unit: condition, hidden: true, fixed: true, formula: not given(steel_class) and f_yd > 600 MPa}
  lacks_plateau: {over: bars, unit: condition, hidden: true, formula: class_lacks_plateau or is_strong_without_class}
  is_drawn: {over: bars, unit: condition, hidden: true, formula: given(steel_class) and (listed_class == "A-IIв" or listed_class == "A-IIIв")}
  has_sensitive_steel:
    unit: condition
    hidden: true
    formula: any(class_is_sensitive or is_strong_without_class where in_tension or is_added)
  proof_strain:
    title:
      en: Permanent strain at the proof stress
      uk: Залишкова деформація за умовної межі текучості
      ru: Остаточная деформация при условном пределе текучести
    over: bars
    symbol: ε_0.2
    unit: ‰
    cases: [{when: lacks_plateau, formula: 0.002, source: mechanics}, {formula: 0, omit: true}]
  a800_strength: {unit: MPa, hidden: true, formula: 680 MPa}
  M_as_a800: {unit: kN*m, hidden: true, result: bending_as_a800.value}
  M_as_a600: {unit: kN*m, hidden: true, result: bending_as_a600.value}
  M_as_a500: {unit: kN*m, hidden: true, result: bending_as_a500.value}
  M_as_a400: {unit: kN*m, hidden: true, result: bending_as_a400.value}
  M_in_weaker_steel: {unit: kN*m, hidden: true, formula: "max(M_as_a800, M_as_a600, M_as_a500, M_as_a400)"}
  a800_gives_most: {unit: condition, hidden: true, formula: M_as_a800 >= M_in_weaker_steel}
  a600_gives_most: {unit: condition, hidden: true, formula: M_as_a600 >= M_in_weaker_steel}
  a500_gives_most: {unit: condition, hidden: true, formula: M_as_a500 >= M_in_weaker_steel}
  weaker_steel_gives_more:
    unit: condition
    hidden: true
    formula: >-
      not is_strengthened and any(lacks_plateau where in_tension) and is_brittle[force]
      and M_in_weaker_steel > 1.0001 * least(M_model where counts)
  M_weaker_bars:
    title:
      en: Capacity with the bars at a lower class's strength
      uk: Несуча здатність за міцності нижчого класу арматури
      ru: Несущая способность при сопротивлении более низкого класса арматуры
    part: strength
    symbol: M_low
    unit: kN*m
    source: product
    cases:
      - {when: a800_gives_most, result: bending_as_a800.value}
      - {when: a600_gives_most, result: bending_as_a600.value}
      - {when: a500_gives_most, result: bending_as_a500.value}
      - result: bending_as_a400.value

provisions:
  steps:
    M_closed_form: {when: weaker_steel_gives_more, formula: M_weaker_bars, source: product}

examples:
  - title: Worked for a class. A800 under the DBN, 765/1.2, and 400 MPa in compression
    source: {document: dstu_156, status: unverified}
    under: [dbn]
    member: {section: {b: 300 mm, h: 600 mm}, concrete: B25, tension: {bars: 4Ø22, steel: A800, a: 50 mm}, compression: {bars: 2Ø12, steel: A800, a: 40 mm}}
    expect: {"f_yd[tension]": 637.5 MPa, "f_yd[compression]": 400 MPa, "eps_ud[tension]": 0.015, w_limit: 0.2 mm}
