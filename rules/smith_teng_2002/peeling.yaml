part: transfer

steps:
  V_unlinked:
    title:
      en: Shear resistance of the concrete alone, in the model of peeling
      uk: Опір самого бетону поперечній силі в моделі відшарування
      ru: Сопротивление одного бетона поперечной силе в модели отслоения
    symbol: V_c,end
    unit: kN
    formula: max(1.1, 1.4 - d / 2000) * b * d * (A_s / (b * d) * f_cd[old]) ** (1 / 3)
    units: [N, MPa, mm]
    source: &recalled {status: unverified}
  V_peeling:
    title:
      en: Shear at which the end peels off
      uk: Поперечна сила, за якої кінець відшаровується
      ru: Поперечная сила, при которой конец отслаивается
    symbol: V_db
    unit: kN
    formula: 1.4 * V_unlinked
    source: *recalled
  # The paper takes the strengthened capacity, of which the bare one is a lower bound.
  M_end_tested:
    title:
      en: Greatest moment at the end for which the model holds
      uk: Найбільший момент біля кінця, за якого модель чинна
      ru: Наибольший момент у конца, при котором модель применима
    symbol: M_end,max
    unit: kN*m
    formula: 0.67 * M_bare
    source: *recalled

examples:
  - title: "Worked from the formula as recalled: 200 × 360 with 603 mm², at 25 MPa"
    source: *recalled
    member: {section: {b: 200 mm, h: 400 mm}, concrete: B30, tension: {area: 603 mm2, steel: A400, a: 40 mm}}
    given: {"f_cd[old]": 25 MPa, M_bare: "100 [kN*m]"}
    expect: {V_unlinked: 52.16 kN, V_peeling: 73.0 kN, M_end_tested: "67 [kN*m]"}
