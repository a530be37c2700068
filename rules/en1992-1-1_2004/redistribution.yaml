# Every built-in set takes this limit: no figure for one was seen in the DSTU, SP 63 or the SNiP.
part: loads

steps:
  span_ratio: {hidden: true, input: scheme.span_ratio}
  redistribution_is_covered:
    unit: condition
    hidden: true
    formula: span_ratio <= 2 and given(f_ck[old]) and f_ck[old] <= 50 MPa
    source: &clause {clause: "5.5(4)", status: secondary}
  is_ductile:
    over: bars
    unit: condition
    hidden: true
    formula: >-
      given(steel_class) and (steel_class == "A-I" or steel_class == "A-II" or steel_class == "A-III"
      or steel_class == "A240" or steel_class == "A300" or steel_class == "A400" or steel_class == "A500"
      or steel_class == "A240C" or steel_class == "A300C" or steel_class == "A400C" or steel_class == "A500C")
  delta_least:
    title:
      en: Least share of the elastic moment that must be kept
      uk: Найменша частка пружного моменту, яку слід залишити
      ru: Наименьшая доля упругого момента, которую следует оставить
    symbol: δ_min
    fixed: true
    source: *clause
    # The stress block is 0.8 of the depth to the neutral axis.
    formula: max(0.44 + 1.25 * x[force] / (0.8 * d), if(all(is_ductile where in_tension), 0.7, 0.8))

examples:
  - title: "Worked from the clause: a stress block of 0.2·d leaves 0.7525 of the moment"
    source: *clause
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: B25
      top: {bars: 4Ø20, steel: A400, a: 50 mm}
      bottom: {bars: 2Ø12, steel: A400, a: 50 mm}
      spans: [6 m]
      fixed_ends: left
      redistribution: 30 %
      loads: {design: 10 kN/m}
    given: {"x[force]": 110 mm}
    expect: {delta_least: 0.7525, M_Ed: "33.86 [kN*m]"}
