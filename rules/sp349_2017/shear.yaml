# New stirrups count as ordinary ones, with no prestress, and a jacketed web as one piece.
part: shear

functions:
  fitting_factor: {of: [is_high], formula: "if(is_high, 0.9, 1)"}

steps:
  strengthened_under_high_load: {unit: condition, hidden: true, formula: load_level > works_load_limit}
  shear_load_is_high: {unit: condition, hidden: true, formula: not given(shear_load_level) or shear_load_level > works_load_limit}
  k_jacket_shear:
    title:
      en: Factor on the jacket in shear, for the load at fitting
      uk: Коефіцієнт до обойми за поперечною силою, що враховує навантаження під час підсилення
      ru: Коэффициент к обойме по поперечной силе, учитывающий нагрузку при усилении
    symbol: γ_r,j
    formula: fitting_factor(strengthened_under_high_load)
    source: &fitted {clause: "7.1.6", status: standard}
  k_shear_part:
    title:
      en: Factor on the shear strengthening, for the load at fitting
      uk: Коефіцієнт до підсилення на поперечну силу, що враховує навантаження під час робіт
      ru: Коэффициент к усилению на поперечную силу, учитывающий нагрузку при работах
    symbol: γ_r,w
    source: *fitted
    cases:
      - {when: given(shear_load_level), formula: fitting_factor(shear_load_is_high)}
      - {when: is_strengthened, formula: fitting_factor(strengthened_under_high_load)}
      - formula: fitting_factor(shear_load_is_high)
        default: true
        note:
          en: The load at fitting is not given, so it is taken as high.
          uk: Навантаження під час підсилення не задано, тому його прийнято високим.
          ru: Нагрузка при усилении не задана, поэтому принята высокой.
  q_web:
    title:
      en: Force in all the stirrups that count, for a unit of length
      uk: Зусилля в усіх врахованих хомутах на одиницю довжини
      ru: Усилие во всех учтённых хомутах на единицу длины
    symbol: q_sw,tot
    unit: kN/m
    formula: >-
      if(old_stirrups_join, q_sw, 0) + if(jacket_stirrups_fit, k_jacket_shear * q_added_stirrups, 0)
      + if(external_stirrups_fit, k_shear_part * q_external, 0)
    source: {clause: "7.2.4.1, 7.2.4.2", status: standard}
  b_web:
    title:
      en: Width of the web with the jacket's sides
      uk: Ширина ребра з боковими стінками обойми
      ru: Ширина ребра с боковыми стенками обоймы
    symbol: b_w,j
    unit: mm
    formula: b + 2 * k_jacket_shear * jacket_sides * min(f_cd[jacket] / f_cd[old], f_ctd[jacket] / f_ctd[old], 1)
    source: {clause: "7.1.7, 7.2.4.2", status: derived}
    note:
      en: The sides count as no stronger than the old concrete, and the effective depth is the old one.
      uk: Бокові стінки враховано не міцнішими за старий бетон, а робочу висоту залишено попередньою.
      ru: Боковые стенки учтены не прочнее старого бетона, а рабочая высота оставлена прежней.

examples:
  - title: "Worked from the clauses: a jacket cast at 70 %, 250 + 2·0.9·80 wide, with 0.9·280·157.1/100 beside the old 170·56.55/150"
    source: {clause: "7.1.6, 7.2.4.2", status: derived}
    under: [gost]
    member:
      section: {b: 250 mm, h: 500 mm}
      concrete: B20
      tension: {bars: 3Ø22, steel: A400, a: 45 mm}
      stirrups: {bars: 2Ø6, steel: A240, spacing: 150 mm}
      strengthening:
        {method: jacket, sides: 80 mm, top: 60 mm, bottom: 100 mm, concrete: B30, bars: 4Ø20, steel: A500, below: 50 mm, load_level: 0.7,
         stirrups: {bars: 2Ø10, steel: A400, spacing: 100 mm}}
    expect: {b_web: 394 mm, q_web: "459.9 [kN/m]"}
  - title: "Read from the clause: external stirrups fitted at 65 %"
    source: *fitted
    member: &beam
      section: {b: 250 mm, h: 500 mm}
      concrete: B20
      tension: {bars: 3Ø22, steel: A400, a: 45 mm}
      shear_strengthening: {method: stirrups, bars: 2Ø12, steel: A240, spacing: 150 mm, load_level: 0.65}
    expect: {k_shear_part: 1}
