# Wherever a zone of stirrups starts or bent-up bars end, the checks of shear and of the stirrups are made again.
part: along

solvers:
  section_at_station: &again
    title:
      en: The check of shear, made again at this place
      uk: Перевірка на поперечну силу, повторена для цього місця
      ru: Проверка на поперечную силу, повторённая для этого места
    over: stations
    use: suppose
    suppose:
      at_station: "true"
      shear_from: station_past
      stirrup_step: station_step
      V_Ed: station_shear
      d: d_support
      q_before: station_q_before
    with: {function: V_section}
    source: mechanics
    hidden: true
  resistance_at_station: {<<: *again, with: {function: V_Rd}}
  verdict_at_station: {<<: *again, with: {function: 'if(shear.verdict == "pass", 0, if(shear.verdict == "fail", 2, 1))'}}
  spacing_at_station: {<<: *again, with: {function: widest_stirrup_step}}

steps:
  zone_start:
    title:
      en: From the support to the zone's start
      uk: Від опори до початку ділянки
      ru: От опоры до начала участка
    over: zones
    symbol: a_z
    unit: mm
    input: start
  zone_step:
    title:
      en: Spacing of the stirrups in the zone
      uk: Крок хомутів на ділянці
      ru: Шаг хомутов на участке
    over: zones
    symbol: s_z
    unit: mm
    measured: {worse: higher, tolerance: 5 %, source: product}
    input: spacing
  stirrup_angle:
    title:
      en: Angle of the stirrups to the axis, degrees
      uk: Кут нахилу хомутів до осі, градуси
      ru: Угол наклона хомутов к оси, градусы
    part: shear
    symbol: α_w
    input: stirrups.angle
  bar_stops_at:
    title:
      en: From the support to the bars' end or bend
      uk: Від опори до обриву чи відгину стрижнів
      ru: От опоры до обрыва или отгиба стержней
    over: bars
    symbol: a_cut
    unit: mm
    cases: [{input: cut_off}, {input: bent_up}]
  bar_angle:
    title:
      en: Angle of the bend, degrees
      uk: Кут відгину, градуси
      ru: Угол отгиба, градусы
    part: shear
    over: bars
    symbol: α_inc
    cases: [{input: angle}, {formula: 45, default: true, source: product}]
  f_bent:
    title:
      en: Design strength of the bent-up bars in shear
      uk: Розрахунковий опір відгинів за поперечною силою
      ru: Расчётное сопротивление отгибов по поперечной силе
    part: shear
    over: bars
    symbol: f_inc
    unit: MPa
    source: product
    cases: [{when: given(f_yw_class), formula: "min(0.8 * f_yd, f_yw_class)"}, {formula: "min(0.8 * f_yd, 300 MPa)"}]
  # Past a wider gap, an inclined crack can miss the bars.
  bend_is_near: {unit: condition, hidden: true, formula: has_bend_ahead and bend_gap <= d / 2}
  bent_bars_have_a_rule: {unit: condition, hidden: true, formula: "true"}
  bent_bars_count: {unit: condition, hidden: true, formula: has_bent_bars and bent_bars_have_a_rule and bend_is_near}
  # The force in the stirrups that a section crosses before it enters a zone. A code that counts them provides it.
  q_before: {unit: kN/m, hidden: true, formula: 0, omit: true}
  station_q_before: {over: stations, unit: kN/m, hidden: true, formula: "0 [kN/m]"}
  # In a continuous beam, the rows at the supports look after the zones.
  station_matters:
    over: stations
    unit: condition
    hidden: true
    formula: not shear_is_inside_span and (station_kind != "support" or d_support < 0.999 * d)
  station_is_judged: {over: stations, unit: condition, hidden: true, formula: has_shear and station_matters}
  V_at_station:
    title:
      en: Shear in the worst section from there on
      uk: Поперечна сила в найнебезпечнішому перерізі далі від цього місця
      ru: Поперечная сила в наиболее опасном сечении далее от этого места
    over: stations
    symbol: V_c,z
    unit: kN
    result: section_at_station.value
    source: mechanics
  V_Rd_at_station:
    title:
      en: Resistance there, by the same formulas as at the support
      uk: Несуча здатність у цьому місці, за тими самими формулами, що й біля опори
      ru: Несущая способность в этом месте, по тем же формулам, что и у опоры
    over: stations
    symbol: V_Rd,z
    unit: kN
    result: resistance_at_station.value
    source: mechanics
  # 0 is a pass, 1 is inconclusive, and 2 is a failure.
  station_outcome: {over: stations, hidden: true, result: verdict_at_station.value}
  widest_step_at_station:
    title:
      en: Greatest spacing of the stirrups there
      uk: Найбільший крок хомутів у цьому місці
      ru: Наибольший шаг хомутов в этом месте
    over: stations
    symbol: s_max,z
    unit: mm
    result: spacing_at_station.value
    source: mechanics
  sparsest_step: {symbol: s_z, unit: mm, hidden: true, formula: greatest(zone_step)}
  cut_offs_break_detailing: {unit: condition, hidden: true, cases: [provisions, {formula: any(is_plain_and_straight where is_cut)}]}
  continuing_share:
    title:
      en: Share of the tension steel that reaches the support
      uk: Частка розтягнутої арматури, доведена до опори
      ru: Доля растянутой арматуры, доведённая до опоры
    symbol: k_sup
    unit: "%"
    formula: sum(area_built where continues) / sum(area_built where in_tension)
    source: mechanics
  # With no load, these checks are not made, and a greatest load would pass over what they look at.
  unloaded_details: {unit: condition, hidden: true, formula: not has_moment and (has_cut_offs or has_zones or has_bearing or has_anchorage)}

checks:
  shear_along:
    title:
      en: Shear strength along the span
      uk: Міцність на поперечну силу вздовж прольоту
      ru: Прочность по поперечной силе вдоль пролёта
    force: mandatory
    source: mechanics
    follows: [shear]
    applies: any(station_matters)
    conditions:
      - {require: gamma_n * V_at_station <= V_Rd_at_station, over: stations, when: station_is_judged, source: {cite: inclined_section}}
      - {require: shear_missing, when: not has_shear}
    values:
      V_Ed.along.{item}: {step: V_at_station, over: stations, when: station_is_judged}
      V_Rd.along.{item}: {step: V_Rd_at_station, over: stations, when: station_is_judged}
    shows:
      - {step: station_step, over: stations, when: station_is_judged and has_stirrups}
      - {step: station_shear, over: stations, when: station_is_judged}
    doubts:
      - when: not has_load_layout
        overturns: [fail]
        needs: [loads.design]
        text:
          en: The reinforcement further from the support does not carry the greatest shear, and the shear there is unknown. Give the loads along the span.
          uk: Армування далі від опори не сприймає найбільшої поперечної сили, а сила в цьому місці невідома. Задайте навантаження вздовж прольоту.
          ru: Армирование дальше от опоры не воспринимает наибольшую поперечную силу, а сила в этом месте неизвестна. Задайте нагрузки вдоль пролёта.
      - when: any(station_outcome > 0 where station_is_judged)
        text: &doubt
          en: Further from the support, the result rests on something that the check of shear leaves in doubt, such as damage, corrosion or the legs of the stirrups.
          uk: "Далі від опори результат залежить від того, що перевірка на поперечну силу залишає під сумнівом: пошкоджень, корозії, віток хомутів тощо."
          ru: "Дальше от опоры результат зависит от того, что проверка на поперечную силу оставляет под сомнением: повреждений, коррозии, ветвей хомутов и т. п."
      - {when: has_load_layout and not any(station_outcome == 2 where station_is_judged), overturns: [fail], text: *doubt}
  zone_spacing:
    title:
      en: Spacing of the stirrups along the span
      uk: Крок хомутів уздовж прольоту
      ru: Шаг хомутов вдоль пролёта
    force: mandatory
    source: mechanics
    follows: [stirrup_spacing]
    applies: has_zones and not shear_is_inside_span and not new_stirrups_fit
    conditions:
      - {require: station_step <= widest_step_at_station, over: stations, when: station_kind == "zone", source: {cite: stirrup_spacing}}
    doubts:
      - when: support_is_jacketed and has_sides
        overturns: [fail]
        text:
          en: The jacket's own stirrups may meet this rule, and are not counted.
          uk: Хомути обойми можуть задовольняти цю вимогу, але їх не враховано.
          ru: Хомуты обоймы могут удовлетворять этому требованию, но они не учтены.
