part: service

steps:
  shrinkage_strain:
    title:
      en: Free shrinkage of the concrete
      uk: Деформація вільної усадки бетону
      ru: Деформация свободной усадки бетона
    symbol: ε_cs
    unit: ‰
    formula: 0.0004
    default: true
    source: product
  f_with_shrinkage:
    title:
      en: Deflection with shrinkage
      uk: Прогин з урахуванням усадки
      ru: Прогиб с учётом усадки
    symbol: f_cs
    unit: mm
    source: {formula: "7.21", status: unverified}
    formula: >-
      f_long + if(is_cantilever, 1 / 2, 1 / 8) * span ** 2 * shrinkage_strain / E_long
      * max(sum(E_s * area * (bar_depth - if(is_cracked, x_split[unaided], y_unsplit[long])) where is_lengthwise), 0)
      / if(is_cracked, I_split[unaided], I_unsplit[long])

examples:
  - title: "Worked from the clause as recalled: 0.4 ‰ of shrinkage on the cracked section, added to 20 mm"
    source: {formula: "7.21", status: unverified}
    under: [dbn]
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: C20/25
      tension: {bars: 4Ø20, steel: A400C, a: 50 mm}
      span: 6 m
      loads: {permanent: 20 kN/m, variable: 10 kN/m, sustained_share: 0.5}
    given: {f_long: 20 mm}
    expect: {f_with_shrinkage: 23.85 mm}
