# Rules for new work on which no resistance here rests. An existing member that misses one is not unsafe for that,
# but it is not as the code would have it, so it loses category 1.
# Each code gives least_bar_cover, least_outer_cover, least_cube and widest_bar_spacing.
part: detailing

tables:
  exposure_kinds:
    title:
      en: Kind of exposure by its class
      uk: Вид середовища за класом умов експлуатації
      ru: Вид среды по классу условий эксплуатации
    source: product
    by: {stated_exposure: exact}
    columns: {kind: text}
    rows:
      - [X0|XC1, dry]
      - [XC2|XC3, humid]
      - [XC4|XF1|XF2|XF3|XF4, outdoor]
      - [XD1|XD2|XD3|XS1|XS2|XS3|XA1|XA2|XA3, aggressive]
  exposure_classes:
    title:
      en: Class of exposure by its kind
      uk: Клас умов експлуатації за видом середовища
      ru: Класс условий эксплуатации по виду среды
    source: product
    by: {stated_exposure: exact}
    columns: {name: text}
    rows: [[dry, X0], [humid, XC3], [outdoor, XC4], [aggressive, XD1]]

steps:
  stated_exposure:
    title:
      en: Exposure
      uk: Умови експлуатації
      ru: Условия эксплуатации
    unit: text
    hidden: true
    input: exposure
  exposure_class:
    title:
      en: Class of exposure
      uk: Клас умов експлуатації
      ru: Класс условий эксплуатации
    part: materials
    unit: text
    cases: [{table: exposure_classes.name, default: true}, {input: exposure}]
  is_outer_bar: {over: bars, unit: condition, hidden: true, formula: in_tension and cover_to_centre < a_outer + diameter / 2}
  outer_bar_count:
    title:
      en: Number of bars in the outer layer
      uk: Кількість стрижнів у крайньому ряду
      ru: Число стержней в крайнем ряду
    symbol: n_1
    formula: sum(bar_count where is_outer_bar)
    source: mechanics
  bars_fill_width: {unit: condition, hidden: true, formula: is_slab or outer_bar_count < 2 or b_built <= 2 * a_outer}
  tension_bar_spacing:
    title:
      en: Spacing of the tension bars
      uk: Крок розтягнутої арматури
      ru: Шаг растянутой арматуры
    symbol: s
    unit: mm
    source: mechanics
    cases:
      - {when: bars_fill_width, formula: b_built / outer_bar_count}
      - formula: (b_built - 2 * a_outer) / (outer_bar_count - 1)
        default: true
        note:
          en: The side cover is taken as equal to the bottom cover.
          uk: Бічний захисний шар прийнято рівним нижньому.
          ru: Боковой защитный слой принят равным нижнему.
  bar_cover:
    title:
      en: Cover of the bars
      uk: Захисний шар стрижнів
      ru: Защитный слой стержней
    over: bars
    symbol: c
    unit: mm
    source: mechanics
    cases:
      - {when: is_added, formula: jacket_bottom - below - bar_radius}
      - {when: in_tension, formula: cover_to_centre - bar_radius - lost_bottom}
      - formula: cover_to_centre - bar_radius - lost_top
  # Bars given by their area have less cover than this leaves, so it can fail them and cannot pass them.
  bar_radius:
    title:
      en: Radius of the bars
      uk: Радіус стрижнів
      ru: Радиус стержней
    over: bars
    symbol: r
    unit: mm
    source: mechanics
    cases: [{when: given(diameter), formula: diameter / 2}, {formula: 0, omit: true}]
  lies_at_face:
    over: bars
    unit: condition
    hidden: true
    formula: (has_jacket and is_added) or (not has_jacket and in_tension) or (role == "compression" and not has_top_layer)
  outer_cover:
    title:
      en: Cover of the nearest steel
      uk: Захисний шар найближчої до грані арматури
      ru: Защитный слой ближайшей к грани арматуры
    symbol: c_out
    unit: mm
    source: mechanics
    cases:
      - when: has_jacket
        formula: if(has_sides, min(least(bar_cover where is_added), jacket_sides), least(bar_cover where is_added)) - 6 mm
        default: true
        note:
          en: The jacket's stirrups are taken as 6 mm thick.
          uk: Діаметр хомутів обойми прийнято 6 мм.
          ru: Диаметр хомутов обоймы принят 6 мм.
      - formula: least(bar_cover where in_tension) - if(has_stirrups and legs_are_known, greatest(diameter where is_stirrup), 0)
  exposed_cube:
    title:
      en: Cube strength of the outer concrete
      uk: Кубикова міцність зовнішнього бетону
      ru: Кубиковая прочность наружного бетона
    symbol: B
    unit: MPa
    formula: if(has_jacket, cube_class[jacket], cube_class[old])
    source: mechanics

checks:
  cover:
    title:
      en: Concrete cover
      uk: Захисний шар бетону
      ru: Защитный слой бетона
    <<: &design_rule {force: recommended, design_rule: true, source: product}
    conditions:
      - title:
          en: Cover of the main bars
          uk: Захисний шар робочої арматури
          ru: Защитный слой рабочей арматуры
        require: bar_cover >= least_bar_cover
        over: bars
        source: {cite: bar_cover}
        when: lies_at_face
      - title:
          en: Cover of the nearest steel
          uk: Захисний шар найближчої до грані арматури
          ru: Защитный слой ближайшей к грани арматуры
        require: outer_cover >= least_outer_cover
        source: {cite: outer_cover}
  least_class:
    title:
      en: Least class of concrete
      uk: Мінімальний клас бетону
      ru: Минимальный класс бетона
    <<: *design_rule
    applies: given(least_cube)
    conditions:
      - {require: exposed_cube >= least_cube, source: {cite: least_class}}
  bar_spacing:
    title:
      en: Spacing and number of the bars
      uk: Крок і кількість стрижнів
      ru: Шаг и число стержней
    <<: *design_rule
    conditions:
      - title:
          en: Spacing of the tension bars
          uk: Крок розтягнутої арматури
          ru: Шаг растянутой арматуры
        require: tension_bar_spacing <= widest_bar_spacing
        source: {cite: bar_spacing}
      - title:
          en: Number of bars in the web
          uk: Кількість стрижнів у ребрі
          ru: Число стержней в ребре
        require: outer_bar_count >= 2
        source: {cite: bar_count, document: product}
        when: not is_slab and b_built > 150 mm
