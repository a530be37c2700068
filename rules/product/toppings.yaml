# The method `topping`. The models see it as the top layer of a jacket that has no sides and no bars.
part: strengthening

tables:
  offered_toppings:
    title:
      en: Toppings on offer
      uk: Пропоновані набетонки
      ru: Предлагаемые набетонки
    source: product
    by: {method: exact}
    columns: {top: mm}
    rows: [[topping, 60], [topping, 80], [topping, 100], [topping, 120], [topping, 150]]

steps:
  has_topping: {unit: condition, hidden: true, formula: "false"}

checklist:
  topping_face:
    title:
      en: The topping lies on the compressed face
      uk: Набетонка лежить на стиснутій грані
      ru: Набетонка лежит на сжатой грани
    source: mechanics
    follows: [bending]
    structural: true
    applies: has_topping and is_hogging
    require: not is_hogging

provisions:
  steps:
    method:
      words:
        topping:
          en: concrete topping
          uk: набетонка
          ru: набетонка
    has_topping: {formula: "true"}
    has_new_concrete: {formula: "true"}
    has_joint: {formula: "true"}
    joint_width: {formula: jacket_width, source: mechanics}
    adds_tension: {formula: "false"}
    breaks_method_rule: {formula: is_hogging or (topping_limit_binds and topping_is_thin)}
    d_add: {formula: 0, omit: true}
    A_add: {formula: 0, omit: true}
    N_add: {formula: 0, omit: true}
    gamma: {formula: 1, omit: true}
    gamma_c:
      formula: 1
      source: product
      default: true
      note:
        en: The section is taken as one piece. The staged analysis allows for the load at fitting, and bounds the capacity.
        uk: Переріз прийнято суцільним. Навантаження під час підсилення враховує поетапний розрахунок, який обмежує несучу здатність.
        ru: Сечение принято сплошным. Нагрузку при усилении учитывает поэтапный расчёт, который ограничивает несущую способность.
    jacket_width: {formula: "if(has_flange, b_f, b)", source: mechanics}
    jacket_area: {formula: 'if(given("section.flange_width"), flange_width, b_built) * (h_t + lost_top)', source: mechanics}
    V_method:
      formula: 0.10
      source: product
      note:
        en: No figure for toppings was found. This is the JCSS's for connections, since the capacity rests on the joint.
        uk: Даних для набетонок не знайдено. Прийнято значення JCSS для з'єднань, бо несуча здатність залежить від шва.
        ru: Данных для набетонок не найдено. Принято значение JCSS для соединений, так как несущая способность зависит от шва.
    strengthening_relief:
      formula: d_service / (d_service + h_t)
      source: product
      note:
        en: Taken as the ratio of the lever arms. The stiffness grows by more, which is left to cover the new concrete's shrinkage.
        uk: Прийнято як відношення плечей. Жорсткість зростає більше; цей запас залишено на усадку нового бетону.
        ru: Принято как отношение плеч. Жёсткость растёт больше; этот запас оставлен на усадку нового бетона.
    M_unaided: {when: given(span), formula: "max(M_fit + jacket_moment, min(M_load, M_crack))", source: product}
    M_state:
      formula: staged_moment(M_load)
      source: product
      note:
        en: The old section carries the load at fitting and the wet concrete. The topping shares only the later load.
        uk: Наявний переріз несе навантаження під час підсилення та свіжий бетон. Набетонка сприймає лише подальше навантаження.
        ru: Существующее сечение несёт нагрузку при усилении и свежий бетон. Набетонка воспринимает только последующую нагрузку.
    is_buildable: {formula: not is_hogging}

examples:
  - title: "Published: example 2 of the 1996 guide, which rounds x from 81.6 to 80 mm. Its printed line has a factor of 0.55 that its result omits"
    source: {document: damage_guide, status: secondary}
    tolerance: 2 %
    member:
      section: {b: 300 mm, h: 700 mm}
      concrete: {strength: 17 MPa}
      tension: {area: 1140 mm2, steel: {strength: 365 MPa}, a: 50 mm}
      strengthening: {method: topping, top: 100 mm, concrete: {strength: 17 MPa}, load_level: 0}
    expect: {"M_model[statics]": "289.68 [kN*m]"}
  - title: "Worked from the clause: a rough joint 200 wide with 2Ø8 at 200 does not carry 100 kN, so the topping carries nothing"
    source: {document: en1992, clause: "6.2.5", status: derived}
    class: CC2
    member:
      section: {b: 200 mm, h: 440 mm}
      concrete: {class: B25, strength: 13.33 MPa, tensile_strength: 1 MPa}
      tension: {bars: 3Ø16, steel: A400, a: 50 mm}
      loads: {moment: 50 kN*m, shear: 100 kN}
      strengthening:
        {method: topping, top: 60 mm, concrete: B40, load_level: 0, surface: rough, stirrups: {bars: 2Ø8, steel: {strength: 435 MPa}, spacing: 200 mm}}
    given: {gamma_n: 1}
    expect: {joint_stress: 1.235 MPa, joint_resistance: 1.165 MPa, joint_shear.verdict: fail}
