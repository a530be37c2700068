part: section

steps:
  area:
    title:
      en: Area that is left
      uk: Площа з урахуванням корозії
      ru: Площадь с учётом коррозии
    over: bars
    symbol: {tension: "A_s,net", compression: "A'_s,net", added: "A_add,net", stirrups: "A_sw,net", added_stirrups: "A_sw,net,add", external_stirrups: "A_sw,net,ext"}
    unit: mm2
    formula: area_built * (1 - corrosion)
    source: {clause: "7.1.4", status: standard}
  damage_limit:
    title:
      en: Loss at which the old member is no longer counted
      uk: Втрата, за якої наявний елемент не враховують
      ru: Потеря, при которой существующий элемент не учитывается
    symbol: δ_max
    unit: "%"
    formula: 50 %
    source: &damaged {clause: "7.1.3", status: standard}
  is_ruined:
    title:
      en: Half of the concrete or of the steel is lost
      uk: Втрачено половину бетону або арматури
      ru: Потеряна половина бетона или арматуры
    part: strengthening
    unit: condition
    fixed: true
    source: *damaged
    cases:
      - {when: not is_damaged, formula: "false"}
      - when: max(steel_loss, concrete_loss) >= damage_limit
        formula: "true"
        note:
          en: The old member is not counted.
          uk: Наявний елемент не враховують.
          ru: Существующий элемент не учитывается.
      - formula: "false"
  is_damaged:
    unit: condition
    hidden: true
    formula: >-
      any(is_corroded where in_tension) or given("section.lost_top") or given("section.lost_sides") or given("section.lost_bottom")
  is_corroded: {over: bars, unit: condition, hidden: true, formula: given("corrosion") or given("measured_diameter")}

examples:
  - title: "Worked from the clause: bars that have lost 49 % still count"
    source: {clause: "7.1.3, 7.1.4", status: derived}
    member: {section: {b: 300 mm, h: 600 mm}, concrete: B25, tension: {bars: 4Ø20, steel: A400, a: 50 mm, corrosion: 49 %}}
    expect: {"area[tension]": 640.9 mm2, is_ruined: false}
  - title: "Read from the clause: at 50 % the old member is ignored"
    source: {clause: "7.1.3", status: standard}
    member: {section: {b: 300 mm, h: 600 mm}, concrete: B25, tension: {bars: 4Ø20, steel: A400, a: 50 mm, corrosion: 50 %}}
    expect: {is_ruined: true}
