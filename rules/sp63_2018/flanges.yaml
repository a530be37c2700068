part: section

steps:
  overhang_by_depth:
    title:
      en: Overhang that the flange's depth allows
      uk: Звис, допустимий за товщиною полиці
      ru: Свес, допустимый по толщине полки
    symbol: b_i,h
    unit: mm
    fixed: true
    source: {clause: "8.1.11", status: standard}
    cases:
      - {when: flange_kind == "continuous" and h_f >= 0.1 * h, formula: overhang_built}
      - {when: flange_kind == "continuous" or h_f >= 0.1 * h, formula: 6 * h_f}
      - {when: h_f >= 0.05 * h, formula: 3 * h_f}
      - formula: 0 mm
  overhang:
    title:
      en: Overhang that is counted
      uk: Розрахунковий звис полиці
      ru: Расчётный свес полки
    symbol: b_eff,i
    unit: mm
    source: {clause: "8.1.11", status: standard}
    cases:
      - {when: not given(span), formula: "min(overhang_built, overhang_by_depth)"}
      - provisions
      - formula: min(overhang_built, overhang_by_depth, span / 6)
