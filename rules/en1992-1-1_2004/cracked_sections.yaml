part: service

steps:
  h_tension_effective:
    title:
      en: Depth of the effective tension zone
      uk: Висота ефективної розтягнутої зони
      ru: Высота эффективной растянутой зоны
    over: states
    symbol: h_c,ef
    unit: mm
    formula: min(2.5 * (h - d_service), (h - x_split[elastic]) / 3, h / 2)
    source: {clause: 7.3.2, status: secondary}
  # The whole load sets how far the member has cracked, and cracks do not heal when it goes.
  cracked_share:
    title:
      en: Weight of the cracked section in the mean curvature
      uk: Коефіцієнт розподілу між перерізами з тріщиною й без неї
      ru: Коэффициент распределения между сечениями с трещиной и без неё
    over: states
    symbol: ζ
    formula: 1 - 0.5 * (M_crack / max(M_state[full], M_crack)) ** 2
    source: {formula: "7.19", status: secondary}
  curvature:
    title:
      en: Curvature at the greatest moment
      uk: Кривизна в перерізі з найбільшим моментом
      ru: Кривизна в сечении с наибольшим моментом
    over: states
    symbol: κ
    unit: 1/m
    cases:
      - &mean
        when: is_cracked and state != "long"
        formula: >-
          M_state / E_unsplit * (cracked_share / if(state == "long", I_split[unaided], I_split[elastic])
          + (1 - cracked_share) / if(state == "long", I_unsplit, I_whole))
        source: {formula: "7.18", status: secondary}
      - <<: *mean
        when: is_cracked
        note:
          en: The DSTU (5.4.3) gives no closed formula for curvature, so that of EN 1992 is used. Shrinkage is left out.
          uk: ДСТУ (5.4.3) не дає замкненої формули кривизни, тому застосовано формулу EN 1992. Усадку не враховано.
          ru: ДСТУ (5.4.3) не даёт замкнутой формулы кривизны, поэтому применена формула EN 1992. Усадка не учтена.
      - {formula: M_state / (E_unsplit * I_unsplit), source: mechanics}

examples:
  - title: "Worked from the clause as recalled: curvature between the whole and the cracked section, with creep 2.5"
    source: {clause: "7.3.2, 7.4.3", status: unverified}
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: C20/25
      tension: {bars: 4Ø20, steel: A400C, a: 50 mm}
      span: 6 m
      loads: {permanent: 20 kN/m, variable: 10 kN/m, sustained_share: 0.5}
    expect:
      "h_tension_effective[long]": 125 mm
      M_crack: "45.2 [kN*m]"
      "cracked_share[long]": 0.944
      "curvature[full]": "0.002477 [1/m]"
      "curvature[long]": "0.002964 [1/m]"
      f_long: 11.11 mm
