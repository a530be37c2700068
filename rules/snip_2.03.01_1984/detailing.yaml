part: detailing

steps:
  least_steel_ratio:
    title:
      en: Least ratio of tension steel
      uk: Мінімальний відсоток армування
      ru: Минимальный процент армирования
    symbol: μ_min
    unit: "%"
    formula: 0.0005
    source: {clause: "5.16", table: "38", status: secondary}
  widest_stirrup_step:
    title:
      en: Greatest spacing of the stirrups near a support
      uk: Найбільший крок поперечної арматури на приопорній ділянці
      ru: Наибольший шаг поперечной арматуры на приопорном участке
    symbol: s_max
    unit: mm
    source: {clause: "5.27", status: unverified}
    cases:
      - {when: is_mid_span, formula: "min(0.75 * h_built, 500 mm)"}
      - {when: h_built <= 450 mm, formula: "min(h_built / 2, 150 mm)"}
      - formula: min(h_built / 3, 500 mm)

citations:
  minimum_steel: {clause: "5.16", status: secondary}
  stirrup_spacing: {clause: "5.27", status: unverified}

examples:
  - title: "Worked from the clause as recalled: a third of a depth above 450 mm"
    source: {clause: "5.16, 5.27", status: unverified}
    member: {section: {b: 300 mm, h: 600 mm}, concrete: B25, tension: {bars: 4Ø20, steel: A-III, a: 50 mm}}
    expect: {least_steel_ratio: 0.05 %, widest_stirrup_step: 200 mm}
  - title: "Worked from the clause as recalled: at most 150 mm in a shallower beam"
    source: {clause: "5.27", status: unverified}
    member: {section: {b: 300 mm, h: 400 mm}, concrete: B25, tension: {bars: 4Ø20, steel: A-III, a: 50 mm}}
    expect: {widest_stirrup_step: 150 mm}
