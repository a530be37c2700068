# Rules for new work on which no resistance here rests. An existing member that misses one is not unsafe for that,
# but it is not as the code would have it, so it loses category 1.
# Each code gives least_bar_cover, least_outer_cover, least_cube and widest_bar_spacing.
part: detailing
tables:
  exposure_kinds:
    title: Kind of exposure by its class | Вид середовища за класом умов експлуатації | Вид среды по классу условий эксплуатации
    source: product
    by: {stated_exposure: exact}
    columns: {kind: text}
    rows:
      - [X0|XC1, dry]
      - [XC2|XC3, humid]
      - [XC4|XF1|XF2|XF3|XF4, outdoor]
      - [XD1|XD2|XD3|XS1|XS2|XS3|XA1|XA2|XA3, aggressive]
  exposure_classes:
    title: Class of exposure by its kind | Клас умов експлуатації за видом середовища | Класс условий эксплуатации по виду среды
    source: product
    by: {stated_exposure: exact}
    columns: {name: text}
    rows: [[dry, X0], [humid, XC3], [outdoor, XC4], [aggressive, XD1]]

steps:
  stated_exposure: {title: Exposure | Умови експлуатації | Условия эксплуатации, unit: text, hidden: true, input: exposure}
  exposure_class:
    title: Class of exposure | Клас умов експлуатації | Класс условий эксплуатации
    part: materials
    unit: text
    cases: [{table: exposure_classes.name, default: true}, {input: exposure}]
  is_outer_bar: {over: bars, unit: condition, hidden: true, formula: in_tension and cover_to_centre < a_outer + diameter / 2}
  outer_bar_count:
    title: Number of bars in the outer layer | Кількість стрижнів у крайньому ряду | Число стержней в крайнем ряду
    symbol: n_1
    formula: sum(bar_count where is_outer_bar)
    source: mechanics
  bars_fill_width: {unit: condition, hidden: true, formula: is_slab or outer_bar_count < 2 or b_built <= 2 * a_outer}
  tension_bar_spacing:
    title: Spacing of the tension bars | Крок розтягнутої арматури | Шаг растянутой арматуры
    symbol: s
    unit: mm
    source: mechanics
    cases:
      - {when: bars_fill_width, formula: b_built / outer_bar_count}
      - formula: (b_built - 2 * a_outer) / (outer_bar_count - 1)
        default: true
        note: The side cover is taken as equal to the bottom cover. | Бічний захисний шар прийнято рівним нижньому. | Боковой защитный слой принят равным нижнему.
  bar_cover:
    title: Cover of the bars | Захисний шар стрижнів | Защитный слой стержней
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
    title: Radius of the bars | Радіус стрижнів | Радиус стержней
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
    title: Cover of the nearest steel | Захисний шар найближчої до грані арматури | Защитный слой ближайшей к грани арматуры
    symbol: c_out
    unit: mm
    source: mechanics
    cases:
      - when: has_jacket
        formula: if(has_sides, min(least(bar_cover where is_added), jacket_sides), least(bar_cover where is_added)) - 6 mm
        default: true
        note: The jacket's stirrups are taken as 6 mm thick. | Діаметр хомутів обойми прийнято 6 мм. | Диаметр хомутов обоймы принят 6 мм.
      - formula: least(bar_cover where in_tension) - if(has_stirrups and legs_are_known, greatest(diameter where is_stirrup), 0)
  exposed_cube:
    title: Cube strength of the outer concrete | Кубикова міцність зовнішнього бетону | Кубиковая прочность наружного бетона
    symbol: B
    unit: MPa
    formula: if(has_jacket, cube_class[jacket], cube_class[old])
    source: mechanics

checks:
  cover:
    title: Concrete cover | Захисний шар бетону | Защитный слой бетона
    <<: &design_rule {force: recommended, design_rule: true, source: product}
    conditions:
      - &bars {title: Cover of the main bars | Захисний шар робочої арматури | Защитный слой рабочей арматуры, require: bar_cover >= least_bar_cover, over: bars, when: lies_at_face and code == "dbn", source: &dbn {document: dbn_98, clause: "4.4.1", formula: "4.2", status: standard}}
      - {<<: *bars, when: lies_at_face and code == "snip", source: &snip {document: snip, clause: "5.5", status: unverified}}
      - {<<: *bars, when: lies_at_face and code == "gost", source: &gost {document: sp63, clause: "10.3.2", status: standard}}
      - &outer {title: Cover of the nearest steel | Захисний шар найближчої до грані арматури | Защитный слой ближайшей к грани арматуры, require: outer_cover >= least_outer_cover, when: code == "dbn", source: *dbn}
      - {<<: *outer, when: code == "snip", source: {document: snip, clause: "5.6", status: unverified}}
      - {<<: *outer, when: code == "gost", source: *gost}
  least_class:
    title: Least class of concrete | Мінімальний клас бетону | Минимальный класс бетона
    <<: *design_rule
    applies: given(least_cube)
    conditions:
      - &class {require: exposed_cube >= least_cube, when: code == "dbn", source: {document: dbn_98, table: "4.1", status: standard}}
      - {<<: *class, when: code == "snip", source: {document: snip, clause: "2.5", status: unverified}}
      - {<<: *class, when: code == "gost", source: {document: sp63, clause: "6.1.6", status: unverified}}
  bar_spacing:
    title: Spacing and number of the bars | Крок і кількість стрижнів | Шаг и число стержней
    <<: *design_rule
    conditions:
      - &spacing {title: Spacing of the tension bars | Крок розтягнутої арматури | Шаг растянутой арматуры, require: tension_bar_spacing <= widest_bar_spacing, when: code == "dbn", source: {document: en1992, clause: 9.3.1.1, status: unverified}}
      - {<<: *spacing, when: code != "dbn", source: {document: sp63, clause: "10.3.8", status: standard}}
      - &count {title: Number of bars in the web | Кількість стрижнів у ребрі | Число стержней в ребре, require: outer_bar_count >= 2, when: not is_slab and b_built > 150 mm and code == "dbn", source: product}
      - {<<: *count, when: not is_slab and b_built > 150 mm and code != "dbn", source: {document: sp63, clause: "10.3.9", status: standard}}
      - title: Spacing of the legs across the section | Відстань між вітками хомутів по ширині перерізу | Расстояние между ветвями хомутов по ширине сечения
        require: leg_spacing <= widest_leg_spacing
        when: has_stirrups and legs_are_known and code == "dbn"
        source: {document: dstu_156, clause: 8.2.6.8, status: secondary}
