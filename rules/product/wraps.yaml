# The method `frp_wrap` of `shear_strengthening`.
part: shear

tables:
  # Carbon sheets of 300 and 530 g/m², in strips or, where the width is the spacing, unbroken.
  offered_wraps:
    title:
      en: Wraps on offer
      uk: Обгортки, з яких ведеться підбір
      ru: Обёртки, из которых ведётся подбор
    source: product
    by: {shear_method: exact}
    columns: {width: mm, spacing: mm, thickness: mm, strength: MPa, modulus: GPa, most_layers: 1}
    rows:
      - [frp_wrap, 100, 200, 0.167, 3000, 230, 3]
      - [frp_wrap, 150, 250, 0.167, 3000, 230, 3]
      - [frp_wrap, 150, 200, 0.167, 3000, 230, 3]
      - [frp_wrap, 300, 300, 0.167, 3000, 230, 3]
      - [frp_wrap, 300, 300, 0.293, 3000, 230, 3]

solvers:
  shear_without_wrap: &unwrapped
    title:
      en: The same member without its wrap
      uk: Той самий елемент без обгортки
      ru: Тот же элемент без обёртки
    use: suppose
    suppose: {wrap_counts: "false"}
    with: {function: "gamma_n * max(V_section / V_Rd, V_Ed / V_strut)"}
    source: mechanics
    hidden: true
  lasting_shear_without_wrap: {<<: *unwrapped, suppose: {wrap_counts: "false", gamma_n: 1, gamma_g: 1, gamma_q: sustained_share}}

steps:
  has_wrap: {unit: condition, hidden: true, formula: "false"}
  wrap_shape:
    title:
      en: Shape of the wrap
      uk: Форма обгортки
      ru: Форма обёртки
    unit: text
    input: shear_strengthening.shape
    words:
      full:
        en: closed
        uk: замкнена
        ru: замкнутая
      U:
        en: U-shaped
        uk: U-подібна
        ru: U-образная
      sides:
        en: on the sides only
        uk: лише на бокових гранях
        ru: только на боковых гранях
  wrap_is_closed: {unit: condition, hidden: true, formula: wrap_shape == "full"}
  wrap_is_in_strips: {unit: condition, hidden: true, formula: given("shear_strengthening.spacing")}
  wrap_width:
    title:
      en: Width of a strip of the wrap
      uk: Ширина смуги обгортки
      ru: Ширина полосы обёртки
    symbol: w_fw
    unit: mm
    measured: &smaller {worse: lower, tolerance: 2 %, source: product}
    input: shear_strengthening.width
  wrap_step:
    title:
      en: Spacing of the wrap's strips
      uk: Крок смуг обгортки
      ru: Шаг полос обёртки
    symbol: s_fw
    unit: mm
    measured: {worse: higher, tolerance: 5 %, source: product}
    input: shear_strengthening.spacing
  wrap_thickness:
    title:
      en: Thickness of one layer of the wrap
      uk: Товщина одного шару обгортки
      ru: Толщина одного слоя обёртки
    symbol: t_fw
    unit: mm
    measured: *smaller
    input: shear_strengthening.thickness
  wrap_layers:
    title:
      en: Number of the wrap's layers
      uk: Кількість шарів обгортки
      ru: Число слоёв обёртки
    symbol: n_fw
    cases: [{input: shear_strengthening.layers}, {formula: 1, default: true, source: product}]
  f_wrap:
    title:
      en: Design strength of the wrap
      uk: Розрахункова міцність обгортки
      ru: Расчётная прочность обёртки
    symbol: f_fw
    unit: MPa
    measured: {worse: lower, tolerance: 5 %, source: product}
    input: shear_strengthening.strength
  E_wrap:
    title:
      en: Modulus of the wrap
      uk: Модуль пружності обгортки
      ru: Модуль упругости обёртки
    symbol: E_fw
    unit: GPa
    measured: *smaller
    input: shear_strengthening.modulus
  wrap_height:
    title:
      en: Height of the wrap above the soffit
      uk: Висота обгортки від нижньої грані
      ru: Высота обёртки от нижней грани
    symbol: h_fw
    unit: mm
    measured: *smaller
    cases:
      - input: shear_strengthening.height
      - {when: given("section.flange_width"), formula: h_built - flange_depth, default: true, source: product}
      - {formula: h_built, default: true, source: product}
  wrap_coverage:
    title:
      en: Share of the length that the wrap covers
      uk: Частка довжини, яку вкриває обгортка
      ru: Доля длины, покрытая обёрткой
    symbol: k_fw
    source: mechanics
    cases: [{when: wrap_is_in_strips, formula: wrap_width / wrap_step}, {formula: 1, omit: true}]
  wrap_depth:
    title:
      en: From the top of the wrap to the tension bars
      uk: Від верху обгортки до розтягнутої арматури
      ru: От верха обёртки до растянутой арматуры
    symbol: d_fv
    unit: mm
    source: mechanics
    cases: [{when: wrap_is_closed, formula: d}, {formula: "max(d - max(h - wrap_height, 0 mm), 1 mm)"}]
  cylinder_strength:
    title:
      en: Cylinder strength of the concrete
      uk: Циліндрична міцність бетону
      ru: Цилиндрическая прочность бетона
    over: concretes
    symbol: {old: "f'_c,0", jacket: "f'_c,j"}
    unit: MPa
    source: product
    cases:
      - when: given(cube_class) and given(f_c_table)
        formula: 0.8 * cube_class * min(f_cd / (gamma_b * f_c_table), 1)
      - formula: f_cd
        note:
          en: With no class, the design strength stands for it.
          uk: Клас не задано, тому замість неї взято розрахункову міцність.
          ru: Класс не задан, поэтому вместо неё принята расчётная прочность.
  wrap_substrate:
    title:
      en: Cylinder strength of the concrete under the wrap
      uk: Циліндрична міцність бетону під обгорткою
      ru: Цилиндрическая прочность бетона под обёрткой
    symbol: "f'_c"
    unit: MPa
    source: product
    cases:
      - {when: has_sides and given("strengthening.concrete"), formula: "min(cylinder_strength[old], cylinder_strength[jacket])"}
      - formula: cylinder_strength[old]
  # Under a hogging moment, the free ends of a U lie in cracked concrete.
  wrap_is_out_of_range: {unit: condition, hidden: true, formula: has_wrap and wrap_shape == "U" and is_hogging}
  wrap_counts:
    unit: condition
    hidden: true
    formula: >-
      has_wrap and wrap_shape != "sides" and not wrap_is_out_of_range and not shear_part_is_refused
      and not too_weak_to_bond and not refused(on_bonding) and (not wrap_is_in_strips or wrap_step <= widest_wrap_step)
  V_wrap:
    title:
      en: Design shear that the wrap takes
      uk: Розрахункова поперечна сила, яку сприймає обгортка
      ru: Расчётная поперечная сила, воспринимаемая обёрткой
    symbol: V_fd
    unit: kN
    cases:
      - when: wrap_counts and V_wrap_nominal > V_wrap_greatest
        formula: k_shear_part * wrap_safety_factor * wrap_shape_factor * V_wrap_greatest
        source: {document: aci440, clause: "11.4", status: secondary}
      - when: wrap_counts
        formula: k_shear_part * wrap_safety_factor * wrap_shape_factor * V_wrap_nominal
        source: {document: aci440, clause: "11.3", status: secondary}
      - {formula: 0, omit: true}
  # The area of sheet in a unit of the beam's length.
  wrap_sheet: {unit: mm, hidden: true, formula: "wrap_layers * wrap_coverage * if(wrap_is_closed, 2 * (h_built + b_built), 2 * wrap_height + b_built)"}
  on_wrap_loss: {unit: text, hidden: true, input: checklist.wrap_loss.answer}
  lasting_shear_is_known: {unit: condition, hidden: true, formula: has_load_layout and has_characteristic_loads and not given("loads.shear")}
  unwrapped_use:
    title:
      en: Utilisation in shear without the wrap
      uk: Коефіцієнт використання за поперечною силою без обгортки
      ru: Коэффициент использования по поперечной силе без обёртки
    part: checklist
    symbol: u_V,0
    source: mechanics
    cases:
      - when: lasting_shear_is_known
        result: lasting_shear_without_wrap.value
        note:
          en: Under the permanent and sustained loads, with no factors.
          uk: Від постійних і тривалих навантажень, без коефіцієнтів.
          ru: От постоянных и длительных нагрузок, без коэффициентов.
      - result: shear_without_wrap.value
  wrap_loss_is_computed:
    unit: condition
    hidden: true
    formula: >-
      has_shear and not shear_in_doubt and not stirrups_are_wasted and given(unwrapped_use)
      and (unwrapped_use <= 1 or (lasting_shear_is_known and stirrups_are_known))

checklist:
  wrap_loss:
    title:
      en: Should fire or damage take the wrap, the beam carries the long-term shear
      uk: У разі втрати обгортки через пожежу чи пошкодження балка сприймає тривалу поперечну силу
      ru: При потере обёртки из-за пожара или повреждения балка воспринимает длительную поперечную силу
    source: {document: sp164, status: unverified}
    follows: [shear]
    structural: true
    applies: has_wrap and (wrap_loss_is_computed or not waived(on_wrap_loss))
    conditions:
      - {require: unwrapped_use <= 1, when: wrap_loss_is_computed}
      - {require: on_wrap_loss == "yes", when: not wrap_loss_is_computed or refused(on_wrap_loss)}

provisions:
  steps:
    shear_method:
      words:
        frp_wrap:
          en: composite wrap
          uk: композитна обгортка
          ru: композитная обёртка
    has_wrap: {formula: "true"}
    shear_part_counts: {formula: wrap_counts}
    shear_part_weight: {formula: strip_unit_weight * wrap_thickness * wrap_sheet}
  checks:
    shear:
      values:
        V_Rd.wrap: {step: V_wrap, when: shear_is_shown and wrap_counts}
      doubts:
        - when: wrap_is_out_of_range
          overturns: [fail]
          text: &hogging
            en: Under a hogging moment the free ends of a U-wrap lie in the tension zone, where its model does not hold. Only a closed wrap is counted there.
            uk: За від’ємного моменту вільні кінці U-подібної обгортки лежать у розтягнутій зоні, де її модель непридатна. Там враховується лише замкнена обгортка.
            ru: При отрицательном моменте свободные концы U-образной обёртки лежат в растянутой зоне, где её модель неприменима. Там учитывается только замкнутая обёртка.
      warnings:
        - {when: wrap_is_out_of_range and shear.verdict == "pass", text: *hogging}
        - when: wrap_counts and wrap_substrate_is_weak
          text:
            en: The concrete's cylinder strength, {wrap_substrate}, is below the 17 MPa that ACI 440.2R asks for under a bonded wrap. The pull-off test decides.
            uk: Циліндрична міцність бетону, {wrap_substrate}, менша за 17 МПа, яких ACI 440.2R вимагає під наклеєною обгорткою. Вирішує випробування на відрив.
            ru: Цилиндрическая прочность бетона, {wrap_substrate}, меньше 17 МПа, которых ACI 440.2R требует под наклеенной обёрткой. Решает испытание на отрыв.
  checklist:
    shear_layout:
      conditions:
        - title:
            en: "The wrap passes under the soffit: strips on the sides alone are not counted"
            uk: "Обгортка охоплює нижню грань: смуги лише на бокових гранях не враховуються"
            ru: "Обёртка охватывает нижнюю грань: полосы только на боковых гранях не учитываются"
          require: wrap_shape != "sides"
          source: product
        - {require: wrap_step <= widest_wrap_step, when: wrap_is_in_strips, source: {document: aci440, clause: "11.1", status: unverified}}
