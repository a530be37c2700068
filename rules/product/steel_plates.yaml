# The method `steel_plate`: a plate on the soffit, or two equal angles round its corners. The models see one layer of added steel.
part: strengthening

tables:
  # A bonded plate is at least 40 times as wide as it is thick, since a thick one peels at its end.
  offered_plates:
    title:
      en: Plates on offer
      uk: Пропоновані листи
      ru: Предлагаемые листы
    source: product
    by: {method: exact}
    columns: {width: mm, thickness: mm, strength: MPa}
    rows:
      - [steel_plate, 120, 3, 230]
      - [steel_plate, 160, 3, 230]
      - [steel_plate, 160, 4, 230]
      - [steel_plate, 200, 4, 230]
      - [steel_plate, 200, 5, 230]
      - [steel_plate, 250, 5, 230]
      - [steel_plate, 250, 6, 230]
      - [steel_plate, 350, 6, 230]
      - [steel_plate, 500, 4, 230]
      - [steel_plate, 500, 6, 230]

steps:
  has_angles: {unit: condition, hidden: true, formula: given("strengthening.angle")}
  plate_fixing:
    title:
      en: How the steel is fixed
      uk: Спосіб кріплення сталі
      ru: Способ крепления стали
    unit: text
    source: product
    cases:
      - input: strengthening.fixing
      - {when: has_angles or welds_are_stated, formula: '"welded"'}
      - {formula: '"bonded"', default: true}
    words:
      bonded:
        en: bonded
        uk: приклеєно
        ru: приклеено
      welded:
        en: welded
        uk: приварено
        ru: приварено
  plate_width:
    title:
      en: Width of the plate
      uk: Ширина листа
      ru: Ширина листа
    symbol: b_p
    unit: mm
    measured: &smaller {worse: lower, tolerance: 2 %, source: product}
    input: strengthening.width
  plate_thickness:
    title:
      en: Thickness of the steel
      uk: Товщина сталі
      ru: Толщина стали
    symbol: t_p
    unit: mm
    measured: *smaller
    input: strengthening.thickness
  angle_leg:
    title:
      en: Leg of each angle
      uk: Полиця кожного кутика
      ru: Полка каждого уголка
    symbol: b_L
    unit: mm
    measured: *smaller
    input: strengthening.angle
  angle_centroid:
    title:
      en: From an angle's outer face to its centroid
      uk: Відстань від обушка до центра ваги кутика
      ru: Расстояние от обушка до центра тяжести уголка
    symbol: z_0
    unit: mm
    formula: (angle_leg ** 2 + angle_leg * plate_thickness - plate_thickness ** 2) / (2 * (2 * angle_leg - plate_thickness))
    source: mechanics
  E_plate: {unit: GPa, symbol: E_p, hidden: true, formula: first(E_s where is_added)}
  plate_peeling_strain:
    title:
      en: Strain at which the plate peels
      uk: Деформація відшарування листа
      ru: Деформация отслоения листа
    symbol: ε_pd
    unit: ‰
    formula: bond_limit(f_cd[old], E_plate * plate_thickness)
    units: [MPa, mm]
    source: product
    note:
      en: No rule for bonded steel was found, so that for a composite strip is taken.
      uk: Правила для приклеєної сталі не знайдено, тому прийнято правило для композитної стрічки.
      ru: Правила для приклеенной стали не найдено, поэтому принято правило для композитной ленты.

provisions:
  steps:
    method:
      words:
        steel_plate:
          en: steel plate or angles
          uk: сталевий лист або кутики
          ru: стальной лист или уголки
    is_bonded: {formula: plate_fixing == "bonded"}
    bonded_width: {formula: "min(plate_width, b)", source: mechanics}
    bonded_thickness: {formula: plate_thickness, source: mechanics}
    bonded_modulus: {formula: E_plate, source: mechanics}
    is_welded: {formula: plate_fixing == "welded"}
    old_bars_are_welded: {when: is_welded, formula: "true"}
    weld_lines:
      formula: 2
      source: product
      note:
        en: One at each edge of the plate, or on each angle.
        uk: По одному на кожному краю листа або на кожному кутику.
        ru: По одному на каждом краю листа или на каждом уголке.
    greatest_weld_leg:
      cases:
        - {when: has_tension_diameters, formula: "min(plate_thickness, least(diameter where in_tension) / 2)", source: product}
        - needs: [tension.bars]
    area_built:
      cases:
        - {when: is_added and has_angles, formula: 2 * plate_thickness * (2 * angle_leg - plate_thickness), source: mechanics}
        - {when: is_added and is_bonded and has_lost_concrete, formula: "min(plate_width, b) * plate_thickness", source: mechanics}
        - {when: is_added, formula: plate_width * plate_thickness, source: mechanics}
    below:
      cases:
        - {when: has_angles, formula: plate_thickness - angle_centroid - lost_bottom, source: mechanics}
        - {formula: plate_thickness / 2 - lost_bottom, source: mechanics}
    N_add: {formula: sum(f_yd * area where is_added), source: mechanics}
    gamma:
      cases:
        - {when: wants_computed, formula: gamma_staged, source: mechanics}
        - formula: min((1 - load_level) * least(f_yd / E_s where in_tension) * E_plate / first(f_yd where is_added), 1)
          source: product
          default: true
          note:
            en: No tests give it. The steel takes the strain that the existing bars have left before they yield.
            uk: Даних випробувань немає. Сталь отримує деформацію, що лишається наявній арматурі до текучості.
            ru: Данных испытаний нет. Сталь получает деформацию, которая остаётся у существующей арматуры до текучести.
    T_add: {when: is_bonded, formula: "k_new * min(gamma * N_add, E_plate * plate_peeling_strain * A_add)", source: product}
    V_method:
      cases:
        - when: is_bonded
          formula: 0.16
          source: product
          note:
            en: No figure for bonded steel was found. This is a composite strip's.
            uk: Даних для приклеєної сталі не знайдено. Прийнято як для композитної стрічки.
            ru: Данных для приклеенной стали не найдено. Принято как для композитной ленты.
        - formula: 0.10
          source: product
          note:
            en: No figure for welded plates was found. This is the JCSS's for connections.
            uk: Даних для приварених листів не знайдено. Прийнято значення JCSS для з'єднань.
            ru: Данных для приваренных листов не найдено. Принято значение JCSS для соединений.
    is_buildable: {formula: plate_width + 2 * added_cover <= b}
  tables:
    fit_rules:
      rows: [[steel_plate, 10, "-", "-"]]
  checks:
    strengthening:
      warnings:
        - when: is_bonded
          text:
            en: The rules for composite strips are applied to the bonded steel by analogy.
            uk: До приклеєної сталі за аналогією застосовано правила для композитних стрічок.
            ru: К приклеенной стали по аналогии применены правила для композитных лент.

examples:
  - title: "Worked from the formula: the bond of a plate of 100 × 4 on a soffit of 200, at 25 MPa"
    source: {document: chen_teng, status: derived}
    member:
      section: {b: 200 mm, h: 400 mm}
      concrete: {strength: 25 MPa}
      tension: {area: 603 mm2, steel: A400, a: 40 mm}
      strengthening: {method: steel_plate, width: 100 mm, thickness: 4 mm, steel: {strength: 230 MPa, modulus: 200 GPa}, load_level: 0}
    expect: {effective_bond_length: 400 mm, N_bond: 63.00 kN}
