# Clause 8.1.3: a section weaker than its own cracking moment needs more steel.
part: detailing

solvers:
  cracking_as_built:
    title:
      en: The same section with no concrete lost
      uk: Той самий переріз без утрат бетону
      ru: То же сечение без потерь бетона
    use: suppose
    suppose: {lost_top: 0 mm, lost_sides: 0 mm, lost_bottom: 0 mm, "f_ct_service[old]": "f_ct_cracking[old]"}
    with: {function: M_crack}
    source: mechanics
    hidden: true

steps:
  f_ct_cracking:
    over: concretes
    unit: MPa
    hidden: true
    cases: [{when: counts_as_lower_class, formula: "max(f_ct_actual, f_ct_service)"}, {formula: f_ct_service}]
  M_crack_built:
    title:
      en: Cracking moment of the section as built
      uk: Момент утворення тріщин початкового перерізу
      ru: Момент образования трещин первоначального сечения
    symbol: M_crc,0
    unit: kN*m
    source: mechanics
    cases:
      - {when: is_hogging and given("section.flange_width"), formula: M_crack_of_web * W_flanged / (b_built * h_built ** 2 / 6)}
      - formula: M_crack_of_web
  M_crack_of_web:
    title:
      en: Cracking moment with no concrete lost
      uk: Момент утворення тріщин без втрат бетону
      ru: Момент образования трещин без потерь бетона
    symbol: M_crc,0
    unit: kN*m
    source: mechanics
    cases: [{when: "has_lost_concrete or counts_as_lower_class[old]", result: cracking_as_built.value}, {formula: M_crack}]
  y_flanged:
    title:
      en: From the flange's face to the section's centroid
      uk: Відстань від грані полиці до центра ваги перерізу
      ru: Расстояние от грани полки до центра тяжести сечения
    symbol: y_t
    unit: mm
    formula: (b_built * h_built ** 2 + tension_overhangs * flange_depth ** 2) / (2 * (b_built * h_built + tension_overhangs * flange_depth))
    source: mechanics
  W_flanged:
    title:
      en: Section modulus with the flange in tension
      uk: Момент опору перерізу з розтягнутою полицею
      ru: Момент сопротивления сечения с растянутой полкой
    symbol: W_t
    unit: cm3
    source: mechanics
    formula: >-
      ((b_built * h_built ** 3 + tension_overhangs * flange_depth ** 3) / 3
      - (b_built * h_built + tension_overhangs * flange_depth) * y_flanged ** 2) / y_flanged
  breaks_on_cracking: {unit: condition, hidden: true, formula: has_moment and given(M_ult) and given(M_crack_built) and M_ult < M_crack_built}
  steel_for_cracking:
    title:
      en: Steel needed where the capacity is below the cracking moment
      uk: Потрібна площа арматури, коли несуча здатність менша за момент утворення тріщин
      ru: Требуемая площадь арматуры, когда несущая способность меньше момента образования трещин
    symbol: A_s,crc
    unit: mm2
    formula: steel_provided * min(1.15 * gamma_n * M_Ed, M_crack_built) / M_ult
    source: {clause: "8.1.3", status: standard}

provisions:
  checks:
    minimum_steel:
      conditions:
        - title:
            en: The section does not fail as soon as it cracks
            uk: Переріз не руйнується одразу після утворення тріщин
            ru: Сечение не разрушается сразу после образования трещин
          require: steel_provided >= steel_for_cracking
          when: breaks_on_cracking
          source: {clause: "8.1.3", status: standard}
      values:
        A_s_min.cracking: {step: steel_for_cracking, when: breaks_on_cracking}

examples:
  - title: "Worked from the clause: 15 % more steel than the strength needs"
    source: {clause: "8.1.3", status: derived}
    class: KS-2
    member: {section: {b: 300 mm, h: 600 mm}, concrete: B25, tension: {bars: 2Ø10, steel: A400, a: 50 mm}, loads: {moment: 24 kN*m}}
    given: {M_ult: "30 [kN*m]", M_crack_built: "40 [kN*m]"}
    expect: {steel_for_cracking: 144.5 mm2}
  - title: "Worked from the clause: or enough to carry the cracking moment"
    source: {clause: "8.1.3", status: derived}
    class: KS-2
    member: {section: {b: 300 mm, h: 600 mm}, concrete: B25, tension: {bars: 2Ø10, steel: A400, a: 50 mm}, loads: {moment: 38 kN*m}}
    given: {M_ult: "30 [kN*m]", M_crack_built: "40 [kN*m]"}
    expect: {steel_for_cracking: 209.4 mm2}
