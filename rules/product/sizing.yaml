# What `compliance design` offers, what fits, and what it weighs. A rule set of your own may replace any table here.
part: checklist

include: [quantities.yaml]

tables:
  offered_materials:
    title:
      en: Materials offered for strengthening
      uk: Матеріали, пропоновані для підсилення
      ru: Материалы, предлагаемые для усиления
    source: product
    # A jacket's concrete is a class above the old one, where the tables have one.
    by: {old_cube: up_to}
    columns: {steel: text, concrete: text}
    rows: []
    former_code_column: 1
  # Every row is on offer.
  offered_bars:
    title:
      en: Bars on offer
      uk: Пропоновані стрижні
      ru: Предлагаемые стержни
    source: product
    by: {method: exact}
    columns: {diameter: mm, fewest: 1, most: 1}
    rows:
      - [added_bars|jacket, 10, 2, 8]
      - [added_bars|jacket, 12, 2, 8]
      - [added_bars|jacket, 14, 2, 8]
      - [added_bars|jacket, 16, 2, 8]
      - [added_bars|jacket, 18, 2, 8]
      - [added_bars|jacket, 20, 2, 8]
      - [added_bars|jacket, 22, 2, 8]
      - [added_bars|jacket, 25, 2, 8]
      - [added_bars|jacket, 28, 2, 8]
      - [added_bars|jacket, 32, 2, 8]
  # In the next two, the first row that passes is taken, and the last is the strongest.
  offered_welds:
    title:
      en: Welded connectors on offer
      uk: Пропоновані приварні коротиші
      ru: Предлагаемые приварные коротыши
    source: product
    by: {method: exact}
    columns: {length: mm, leg: mm, spacing: mm}
    rows:
      - [added_bars, 80, 5, 1000]
      - [added_bars, 100, 6, 800]
      - [added_bars, 120, 6, 600]
      - [added_bars, 150, 6, 500]
      - [added_bars, 150, 8, 400]
      - [added_bars, 200, 8, 300]
  # The joint is rough. A diameter of 0 stands for no stirrups.
  offered_joints:
    title:
      en: Stirrups on offer for new concrete
      uk: Пропоновані хомути для нового бетону
      ru: Предлагаемые хомуты для нового бетона
    source: product
    by: {method: exact}
    columns: {diameter: mm, spacing: mm}
    rows:
      - [topping, 0, 0]
      - [topping, 8, 300]
      - [jacket|topping, 8, 200]
      - [jacket|topping, 8, 150]
      - [jacket|topping, 10, 150]
      - [jacket|topping, 10, 100]
      - [jacket|topping, 12, 100]
  offered_ends:
    title:
      en: Distances on offer from a support to a bonded end
      uk: Пропоновані відстані від опори до кінця приклеєного елемента
      ru: Предлагаемые расстояния от опоры до конца приклеенного элемента
    source: product
    by: {method: exact}
    columns: {distance: mm}
    rows: [[frp|steel_plate, 150], [frp|steel_plate, 300], [frp|steel_plate, 450]]
  fit_rules:
    title:
      en: Room for the added parts
      uk: Розміщення елементів підсилення
      ru: Размещение элементов усиления
    source: product
    by: {method: exact}
    # `cover` runs from a face to the bars or the strip; a jacket's includes its stirrups.
    # `clear` is the least gap between bars, and `spacing` the greatest distance.
    columns: {cover: mm, clear: mm, spacing: mm}
    rows: []

steps:
  old_cube:
    title:
      en: Cube strength
      uk: Кубикова міцність
      ru: Кубиковая прочность
    unit: MPa
    hidden: true
    formula: "cube_class[old]"
  offered_steel: {unit: text, hidden: true, table: offered_materials.steel}
  offered_concrete: {unit: text, hidden: true, table: offered_materials.concrete}
  added_cover: {unit: mm, hidden: true, table: fit_rules.cover}
  added_clear: {unit: mm, hidden: true, table: fit_rules.clear}
  added_spacing: {unit: mm, hidden: true, table: fit_rules.spacing}
  added_gaps: {hidden: true, formula: sum(bar_count where is_added) - 1}
  added_row_width:
    unit: mm
    hidden: true
    formula: sum(bar_count * diameter + (bar_count - 1) * max(diameter, added_clear) where is_added)
  is_buildable:
    unit: condition
    hidden: true
    needs: [strengthening]
  # An earlier strengthening stays, and a load level is still reckoned from the original beam.
  load_level_unpropped: {hidden: true, formula: M_g / M_unstrengthened}
  # The small term keeps a level that is a whole hundredth from being rounded up by the error of arithmetic.
  load_level_rounded: {hidden: true, formula: ceil(100 * load_level_unpropped - 0.000001) / 100}
  needs_propping: {unit: condition, hidden: true, formula: load_level_rounded >= 1 or gamma_g * load_level_rounded > 1}
  M_allowed_at_fitting:
    unit: kN*m
    hidden: true
    cases:
      - {when: is_ruined, needs: [checklist.unloading.answer]}
      - {when: is_strengthened, formula: M_stated_fit}
      - formula: shear_load_level * M_ult
  # Of the permanent load, rounded up to a hundredth.
  share_to_unload:
    hidden: true
    cases:
      - {when: "has_characteristic_loads and M_g_at_fitting > 0 [kN*m]", formula: "max(ceil(100 * (1 - M_allowed_at_fitting / M_g_at_fitting) - 0.000001) / 100, 0)"}
      - needs: [loads.permanent]
  # Welding weakens the old bars, so the bare beam may not bear the greatest usual level.
  load_level_for_welding: {hidden: true, formula: floor(10 * (1 - weld_loss) / gamma_g) / 10}
  M_to_carry: {unit: kN*m, hidden: true, formula: gamma_n * M_Ed}
  connection_can_be_sized: {unit: condition, hidden: true, formula: transfer_shear_is_known and not is_hogging}
  # A bonded part stops clear of the bearing.
  least_end_distance: {unit: mm, hidden: true, formula: "if(given(bearing_length), 10 mm * ceil(bearing_length / 20 mm + 2), 0 mm)"}
  steel_unit_weight: {unit: kN/m3, hidden: true, formula: "7850 [kgf/m3]"}
  added_part_weight: {unit: kN/m, hidden: true, formula: steel_unit_weight * A_add}
  # The concrete's unit weight allows for usual reinforcement; counting the bars again tells jackets of one size apart.
  added_weight: {unit: kN/m, hidden: true, formula: "added_part_weight + if(has_new_concrete, jacket_weight, 0 [kN/m])"}
