# The length that a crack may reach.
part: cracks

families:
  moduli:
    of: uncertain_moduli
    roles:
      concrete:
        title:
          en: concrete
          uk: бетон
          ru: бетон
        tag: c
      reinforcement:
        title:
          en: reinforcement
          uk: арматура
          ru: арматура
        tag: s
  modulus_tests:
    of: samples
    in: moduli
    title:
      en: test
      uk: випробування
      ru: испытание

functions:
  crack_zone_depth:
    of: [steel, concrete]
    formula: (sqrt(steel ** 2 + 4 * concrete * b * crack_steel_depth * steel) - steel) / (2 * concrete * b)

steps:
  crack_limit_stated:
    title:
      en: Stated limit of the length
      uk: Задана гранична довжина тріщини
      ru: Заданная предельная длина трещины
    symbol: k
    unit: mm
    input: crack_criterion.limit
  crack_limit_kind:
    title:
      en: Limit that decides
      uk: Вирішальна гранична довжина
      ru: Решающая предельная длина
    unit: text
    cases:
      - {when: given(crack_limit_stated), formula: '"stated"', omit: true}
      - input: crack_criterion.limit
      - {formula: '"0.3h0"', default: true, source: {document: utkin_17, formula: "2"}}
    words:
      0.3h0:
        en: 0.3·h₀
        uk: 0,3·h₀
        ru: 0,3·h₀
      0.5h:
        en: 0.5·h
        uk: 0,5·h
        ru: 0,5·h
      h-x: h − x
      stated:
        en: a stated length
        uk: задана довжина
        ru: заданная длина
  crack_limit_h0:
    title:
      en: Limit by the effective depth, the most cautious
      uk: Гранична довжина за робочою висотою, найобережніша
      ru: Предельная длина по рабочей высоте, самая осторожная
    symbol: k_0.3
    unit: mm
    formula: 0.3 * d
    source: {document: utkin_17, formula: "2"}
  crack_limit_half:
    title:
      en: Limit by the full depth
      uk: Гранична довжина за повною висотою
      ru: Предельная длина по полной высоте
    symbol: k_0.5
    unit: mm
    formula: 0.5 * h
    source: utkin_17
  # Added steel deepens the compressed zone and so shortens this limit: leaving it out would be unsafe.
  # A flange, a jacket's concrete and compression bars do the opposite, and are left out.
  crack_steel_stiffness:
    title:
      en: Axial stiffness of the tension reinforcement
      uk: Осьова жорсткість розтягнутої арматури
      ru: Осевая жёсткость растянутой арматуры
    symbol: EA
    unit: MN
    source: mechanics
    cases:
      - {when: has_strip, formula: sum(E_s * area where in_tension) + E_f * A_add}
      - formula: sum(E_s * area where in_tension or is_added)
  crack_steel_depth:
    title:
      en: Depth of the tension reinforcement's centre of stiffness
      uk: Відстань до центра жорсткості розтягнутої арматури
      ru: Расстояние до центра жёсткости растянутой арматуры
    symbol: d_EA
    unit: mm
    source: mechanics
    cases:
      - {when: one_tension_set and not is_strengthened, formula: d}
      - {when: has_strip, formula: (sum(E_s * area * bar_depth where in_tension) + E_f * A_add * d_add) / crack_steel_stiffness}
      - formula: sum(E_s * area * bar_depth where in_tension or is_added) / crack_steel_stiffness
  crack_zone:
    title:
      en: Depth of the compressed zone, by the method's formula
      uk: Висота стиснутої зони за формулою методу
      ru: Высота сжатой зоны по формуле метода
    symbol: x_k
    unit: mm
    formula: crack_zone_depth(crack_steel_stiffness, E_c[old])
    source: utkin_17
  crack_limit_zone:
    title:
      en: Limit h − x, the least cautious
      uk: Гранична довжина h − x, найменш обережна
      ru: Предельная длина h − x, наименее осторожная
    symbol: k_x
    unit: mm
    formula: h - crack_zone
    source: utkin_17
  # Not `x_elastic`: a fair comparison takes the same rectangle and the same reinforcement.
  crack_steel_area:
    title:
      en: Area of that reinforcement, as concrete
      uk: Площа цієї арматури, зведена до бетону
      ru: Площадь этой арматуры, приведённая к бетону
    symbol: A_α,k
    unit: mm2
    formula: crack_steel_stiffness / E_c[old]
    source: mechanics
  crack_zone_elastic:
    title:
      en: Depth of the compressed zone in the same section, if elastic
      uk: Висота стиснутої зони в тому самому перерізі за пружної роботи
      ru: Высота сжатой зоны в том же сечении при упругой работе
    symbol: x_k,el
    unit: mm
    formula: neutral_depth(b, crack_steel_area, crack_steel_area * crack_steel_depth)
    source: mechanics
  crack_limit_elastic:
    title:
      en: h − x in the elastic cracked section, for comparison
      uk: h − x у пружному перерізі з тріщиною, для порівняння
      ru: h − x в упругом сечении с трещиной, для сравнения
    symbol: k_el
    unit: mm
    formula: h - crack_zone_elastic
    source: mechanics
  has_uncertain_moduli: {unit: condition, hidden: true, formula: any(given(modulus_role))}
  modulus_role: {over: moduli, unit: text, hidden: true, input: role}
  modulus_value:
    title:
      en: Stated modulus
      uk: Заданий модуль пружності
      ru: Заданный модуль упругости
    over: moduli
    symbol: E_nom
    unit: GPa
    input: value
  modulus_test:
    title:
      en: Measured modulus
      uk: Виміряний модуль пружності
      ru: Измеренный модуль упругости
    over: modulus_tests
    symbol: E_test
    unit: GPa
    input: item
  modulus_mean:
    title:
      en: Mean of the modulus
      uk: Середнє значення модуля пружності
      ru: Среднее значение модуля упругости
    over: moduli
    symbol: m_E
    unit: GPa
    cases: [{input: mean}, {formula: modulus_value, source: probability}]
  modulus_cov:
    title:
      en: Coefficient of variation of the modulus
      uk: Коефіцієнт варіації модуля пружності
      ru: Коэффициент вариации модуля упругости
    over: moduli
    symbol: V_E
    input: cov
  modulus_sd:
    title:
      en: Standard deviation of the modulus
      uk: Стандартне відхилення модуля пружності
      ru: Стандартное отклонение модуля упругости
    over: moduli
    symbol: s_E
    unit: GPa
    cases: [{input: sd}, {when: given(modulus_cov), formula: modulus_cov * modulus_mean, source: probability}, {formula: 0, omit: true}]
  modulus_low:
    title:
      en: Lower end of the modulus's range, over its stated value
      uk: Нижня межа модуля пружності відносно заданого значення
      ru: Нижняя граница модуля упругости относительно заданного значения
    over: moduli
    symbol: r_min
    source: product
    cases:
      - {when: given("samples"), formula: "min(least(modulus_test) / modulus_value, 1)"}
      - {when: modulus_mean > 3 * modulus_sd, formula: "min((modulus_mean - 3 * modulus_sd) / modulus_value, 1)"}
      - inconclusive:
          en: The modulus scatters so widely that its range, three standard deviations each way, reaches zero. The limit h − x has no bounds.
          uk: Розкид модуля пружності такий великий, що його діапазон, три стандартні відхилення в кожен бік, сягає нуля. Межі для h − x не визначено.
          ru: Разброс модуля упругости так велик, что его диапазон, три стандартных отклонения в каждую сторону, достигает нуля. Границы для h − x не определены.
  modulus_high:
    title:
      en: Upper end of the modulus's range, over its stated value
      uk: Верхня межа модуля пружності відносно заданого значення
      ru: Верхняя граница модуля упругости относительно заданного значения
    over: moduli
    symbol: r_max
    source: product
    cases:
      - {when: given("samples"), formula: "max(greatest(modulus_test) / modulus_value, 1)"}
      - formula: max((modulus_mean + 3 * modulus_sd) / modulus_value, 1)
  is_steel_modulus: {over: moduli, unit: condition, hidden: true, formula: modulus_role == "reinforcement"}
  # x depends on the moduli through their ratio alone, and grows with it.
  crack_stiffness_high:
    title:
      en: The same stiffness at the greatest ratio of the moduli
      uk: Та сама жорсткість за найбільшого відношення модулів
      ru: Та же жёсткость при наибольшем отношении модулей
    symbol: EA_max
    unit: MN
    source: product
    cases:
      - when: any(is_steel_modulus)
        formula: crack_steel_stiffness * greatest(modulus_high where is_steel_modulus) / product(modulus_low where not is_steel_modulus)
      - formula: crack_steel_stiffness / modulus_low[concrete]
  crack_stiffness_low:
    title:
      en: The same stiffness at the least ratio of the moduli
      uk: Та сама жорсткість за найменшого відношення модулів
      ru: Та же жёсткость при наименьшем отношении модулей
    symbol: EA_min
    unit: MN
    source: product
    cases:
      - when: any(is_steel_modulus)
        formula: crack_steel_stiffness * least(modulus_low where is_steel_modulus) / product(modulus_high where not is_steel_modulus)
      - formula: crack_steel_stiffness / modulus_high[concrete]
  crack_limit_zone_low:
    title:
      en: Lower bound of h − x over the moduli's ranges
      uk: Нижня межа h − x у діапазоні модулів пружності
      ru: Нижняя граница h − x в диапазоне модулей упругости
    symbol: k_x,min
    unit: mm
    formula: h - crack_zone_depth(crack_stiffness_high, E_c[old])
    source: product
  crack_limit_zone_high:
    title:
      en: Upper bound of h − x over the moduli's ranges
      uk: Верхня межа h − x у діапазоні модулів пружності
      ru: Верхняя граница h − x в диапазоне модулей упругости
    symbol: k_x,max
    unit: mm
    formula: h - crack_zone_depth(crack_stiffness_low, E_c[old])
    source: product
  crack_limit_is_range: {unit: condition, hidden: true, formula: crack_limit_kind == "h-x" and has_uncertain_moduli}
  crack_limit:
    title:
      en: Limit of a crack's length
      uk: Гранична довжина тріщини
      ru: Предельная длина трещины
    symbol: k
    unit: mm
    source: {document: utkin_18, formula: "1"}
    cases:
      - {when: crack_limit_kind == "stated", formula: crack_limit_stated}
      - {when: crack_limit_kind == "0.3h0", formula: crack_limit_h0}
      - {when: crack_limit_kind == "0.5h", formula: crack_limit_half}
      - {when: crack_limit_is_range, formula: crack_limit_zone_low}
      - formula: crack_limit_zone
  crack_limit_high:
    title:
      en: Limit for the upper bound of the reliability
      uk: Гранична довжина для верхньої межі надійності
      ru: Предельная длина для верхней границы надёжности
    symbol: k_max
    unit: mm
    source: product
    cases: [{when: crack_limit_is_range, formula: crack_limit_zone_high}, {formula: crack_limit}]

examples:
  - title: "Worked from the paper's formulas: the three limits of a crack's length"
    source: {document: utkin_17}
    under: [gost]
    member: {section: {b: 400 mm, h: 1060 mm}, concrete: B25, tension: {bars: 4Ø28, steel: A400, a: 60 mm}}
    expect: {crack_limit_h0: 300 mm, crack_limit_half: 530 mm, crack_limit_zone: 876.9 mm}
