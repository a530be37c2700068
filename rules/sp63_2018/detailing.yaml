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
