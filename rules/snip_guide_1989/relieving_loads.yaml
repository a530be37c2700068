part: shear

functions:
  # The variable load may be absent from the inclined section, so only what the support felt of it relieves the shear.
  relieving_line: {of: [permanent, variable], formula: permanent + variable / 2}
  relieving_point: {of: [permanent, variable, share], formula: permanent + variable * share}

steps:
  q_relieving:
    title:
      en: Line load that relieves the inclined section
      uk: Рівномірне навантаження, що розвантажує похилий переріз
      ru: Равномерная нагрузка, разгружающая наклонное сечение
    symbol: q_1
    unit: kN/m
    source: mechanics
    cases:
      - {when: has_end_moments and load_is_patterned and not given("scheme.loaded"), formula: g_k * gamma_g}
      - when: has_characteristic_loads
        formula: relieving_line(g_k * gamma_g, q_k * gamma_q)
        source: {document: snip_guide, clause: "3.32", status: unverified}
      - formula: q_d
        default: true
        note:
          en: The whole design load is taken to lie on the inclined section. If part of it can be moved, give permanent and variable loads apart.
          uk: Прийнято, що все розрахункове навантаження діє в межах похилого перерізу. Якщо його частина може бути відсутня, задайте постійне та змінне навантаження окремо.
          ru: Принято, что вся расчётная нагрузка действует в пределах наклонного сечения. Если её часть может отсутствовать, задайте постоянную и временную нагрузки раздельно.

examples:
  - title: "Worked from the clause as recalled: half of the variable load relieves an inclined section"
    source: {clause: "3.32", status: unverified}
    class: KS-2
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: B25
      tension: {bars: 4Ø20, steel: A400, a: 50 mm}
      span: 6 m
      loads: {permanent: 20 kN/m, variable: 10 kN/m, sustained_share: 0.5}
    expect: {q_relieving: "30.5 [kN/m]"}
