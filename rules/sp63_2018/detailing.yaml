part: detailing

steps:
  least_steel_ratio:
    title:
      en: Least ratio of tension steel
      uk: Мінімальний відсоток армування
      ru: Минимальный процент армирования
    symbol: μ_min
    unit: "%"
    formula: 0.001
    source: {clause: "10.3.6", status: standard}
  widest_stirrup_step:
    title:
      en: Greatest spacing of the stirrups
      uk: Найбільший крок поперечної арматури
      ru: Наибольший шаг поперечной арматуры
    symbol: s_max
    unit: mm
    source: &spacing {clause: "10.3.13", status: standard}
    cases:
      - {when: stirrup_step <= working_stirrup_step, formula: working_stirrup_step}
      - when: has_shear and web_usage[plain] <= 1
        formula: &nominal min(0.75 * d, 500 mm)
        note:
          en: The concrete takes the shear alone.
          uk: Поперечну силу сприймає лише бетон.
          ru: Поперечная сила воспринимается только бетоном.
      - when: has_shear
        formula: working_stirrup_step
        note:
          en: The concrete cannot take the shear alone.
          uk: Бетон сам не сприймає поперечної сили.
          ru: Бетон сам не воспринимает поперечную силу.
      - {when: "stirrup_step > min(0.75 * d, 500 mm)", formula: *nominal}
      - needs: [loads.shear]
  working_stirrup_step:
    title:
      en: Greatest spacing of stirrups that carry shear
      uk: Найбільший крок розрахункової поперечної арматури
      ru: Наибольший шаг расчётной поперечной арматуры
    part: shear
    symbol: s_w,max
    unit: mm
    formula: min(0.5 * d, 300 mm)
    source: *spacing

citations:
  minimum_steel: {clause: "10.3.6", status: standard}
  stirrup_spacing: {clause: "10.3.13", status: standard}

examples:
  - title: "Worked from the clause: stirrups that the shear needs"
    source: {clause: "10.3.6, 10.3.13", status: derived}
    class: KS-2
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: B25
      tension: {bars: 4Ø20, steel: A400, a: 50 mm}
      stirrups: {bars: 2Ø8, steel: A240, spacing: 350 mm}
      loads: {shear: 150 kN}
    expect: {least_steel_ratio: 0.1 %, widest_stirrup_step: 275 mm}
  - title: "Worked from the clause: the concrete alone takes the shear"
    source: {clause: "10.3.13", status: derived}
    class: KS-2
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: B25
      tension: {bars: 4Ø20, steel: A400, a: 50 mm}
      stirrups: {bars: 2Ø8, steel: A240, spacing: 350 mm}
      loads: {shear: 50 kN}
    expect: {widest_stirrup_step: 412.5 mm}
  - title: "Worked from the clause: a deep beam meets the limits of 300 and 500 mm"
    source: {clause: "10.3.13", status: derived}
    class: KS-2
    member:
      section: {b: 300 mm, h: 900 mm}
      concrete: B25
      tension: {bars: 4Ø20, steel: A400, a: 50 mm}
      stirrups: {bars: 2Ø8, steel: A240, spacing: 350 mm}
      loads: {shear: 50 kN}
    expect: {working_stirrup_step: 300 mm, widest_stirrup_step: 500 mm}
  - title: "Worked from the clause: close stirrups are held to h0/2, whatever the shear"
    source: {clause: "10.3.13", status: derived}
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: B25
      tension: {bars: 4Ø20, steel: A400, a: 50 mm}
      stirrups: {bars: 2Ø8, steel: A240, spacing: 150 mm}
    expect: {widest_stirrup_step: 275 mm}
