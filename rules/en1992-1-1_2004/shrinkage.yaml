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
