# The method `stirrups` of `shear_strengthening`.
part: shear

tables:
  # Each diameter is offered with two legs, at every spacing from `closest` to `widest` in steps of `by`.
  offered_stirrups:
    title:
      en: External stirrups on offer
      uk: Зовнішні хомути, з яких ведеться підбір
      ru: Внешние хомуты, из которых ведётся подбор
    source: product
    by: {shear_method: exact}
    columns: {diameter: mm, closest: mm, widest: mm, by: mm}
    rows:
      - [stirrups, 10, 100, 300, 50]
      - [stirrups, 12, 100, 300, 50]
      - [stirrups, 14, 100, 300, 50]
      - [stirrups, 16, 100, 300, 50]

steps:
  is_external_stirrup: {over: bars, unit: condition, hidden: true, formula: role == "external_stirrups"}
  external_step:
    title:
      en: Spacing of the external stirrups
      uk: Крок зовнішніх хомутів
      ru: Шаг внешних хомутов
    symbol: s_w,ext
    unit: mm
    measured: {worse: higher, tolerance: 5 %, source: product}
    input: shear_strengthening.spacing
  q_external:
    title:
      en: Force in the external stirrups for a unit of length
      uk: Зусилля в зовнішніх хомутах на одиницю довжини
      ru: Усилие во внешних хомутах на единицу длины
    symbol: q_sw,ext
    unit: kN/m
    formula: sum(f_yd * area where is_external_stirrup) / external_step
    source: mechanics
  external_leg_spacing:
    title:
      en: Spacing of the external legs across the section
      uk: Відстань між гілками зовнішніх хомутів упоперек перерізу
      ru: Расстояние между ветвями внешних хомутов поперёк сечения
    symbol: s_t,ext
    unit: mm
    formula: >-
      gap_between(if(has_sides, jacket_width, b_built), if(all(given(bar_count) where is_external_stirrup), sum(bar_count where is_external_stirrup), 2))
    source: mechanics
  external_stirrups_fit: {unit: condition, hidden: true, formula: "false"}

provisions:
  steps:
    shear_method:
      words:
        stirrups:
          en: external stirrups
          uk: зовнішні хомути
          ru: внешние хомуты
    external_stirrups_fit: {formula: not shear_part_is_refused and external_step <= widest_new_step and legs_fit(external_leg_spacing)}
    shear_part_counts: {formula: external_stirrups_fit and new_stirrups_count}
    # Each leg has the beam's depth, and its share of the way across the top and the soffit.
    shear_part_weight: {formula: steel_unit_weight * sum(area_built where is_external_stirrup) * (h_built + b_built) / external_step}
  checklist:
    shear_layout:
      conditions:
        - {require: external_step <= widest_new_step, source: {cite: stirrup_spacing}}
        - {require: external_leg_spacing <= widest_leg_spacing, when: not legs_fit(external_leg_spacing), source: {cite: stirrup_spacing}}
        - title:
            en: There is enough shear reinforcement for it to be counted
            uk: Поперечної арматури досить, щоб її врахувати
            ru: Поперечной арматуры достаточно, чтобы её учесть
          require: new_stirrups_count
          when: external_stirrups_fit and not new_stirrups_count
          source: {cite: stirrups_needed, document: product}
