# What a pass of a continuous beam rests on: its ductility, its supports, and the pattern of its load.
part: loads

solvers:
  bending_under_pattern: &patterned
    title:
      en: The same beam with the whole load taken as variable
      uk: Та сама балка, якщо все навантаження змінне
      ru: Та же балка, если вся нагрузка временная
    use: suppose
    suppose: {load_is_patterned: "true"}
    with: {function: gamma_n * M_Ed / M_ult}
    source: mechanics
    hidden: true
  shear_under_pattern: {<<: *patterned, with: {function: "gamma_n * max(V_section / V_Rd, V_Ed / V_strut)"}}

steps:
  redistribution:
    title:
      en: Redistribution asked for
      uk: Заданий перерозподіл моментів
      ru: Заданное перераспределение моментов
    symbol: r
    unit: "%"
    fixed: true
    input: redistribution
  near_end_yields: &flag {unit: condition, hidden: true, formula: given("redistribution") and given("scheme.near_is_redundant")}
  # A span takes the whole of what was asked, which can only raise its moment. A support sheds only what it may.
  delta_A:
    title:
      en: Share of the elastic moment that is left at A
      uk: Частка пружного моменту, що залишається в A
      ru: Доля упругого момента, остающаяся в A
    symbol: δ_A
    fixed: true
    source: product
    cases:
      - {when: near_end_yields and not is_hogging, formula: 1 - redistribution}
      - {when: near_end_yields and may_redistribute, formula: "min(max(1 - redistribution, delta_least), 1)"}
      - &whole {formula: 1, omit: true}
  delta_B:
    title:
      en: Share of the elastic moment that is left at B
      uk: Частка пружного моменту, що залишається в B
      ru: Доля упругого момента, остающаяся в B
    symbol: δ_B
    fixed: true
    source: product
    cases: [{when: given("redistribution") and given("scheme.far_is_redundant"), formula: 1 - redistribution}, *whole]
  may_redistribute:
    <<: *flag
    formula: redistribution_is_covered and not is_strengthened and not any(is_corroded and corrosion > 0 where in_tension)
  pattern_is_unknown: {<<: *flag, formula: has_end_moments and has_load_layout and not has_characteristic_loads}
  bending_use_under_pattern: {hidden: true, result: bending_under_pattern.value}
  shear_use_under_pattern: {hidden: true, result: shear_under_pattern.value}
  # Of two concretes that may lie beside a support, the one with the greater figure is checked.
  concrete_weakness: {hidden: true, formula: "1 MPa / f_cd[old]"}
  lifted_support: {hidden: true, input: scheme.may_lift}
  is_held_down: {unit: condition, hidden: true, cases: [{input: held_down}, {formula: "false"}]}
  # Only nine tenths of the permanent load hold a support down. A design load is first brought back to about that.
  holding_share: {hidden: true, cases: [{when: has_characteristic_loads, formula: 0.9}, {formula: 0.75}]}
  uplift:
    unit: kN
    hidden: true
    formula: >-
      line_lifting * q_d + sum(point_lifting * P_d)
      - holding_share * if(has_characteristic_loads, line_pressing * g_k + sum(point_pressing * G_k), line_pressing * q_d + sum(point_pressing * P_d))
  support_lifts: {<<: *flag, formula: given("scheme.may_lift") and has_load_layout and not is_held_down and uplift > 0 kN}

provisions:
  checks:
    bending:
      doubts:
        - when: support_lifts
          needs: [held_down]
          text:
            en: The worst pattern lifts support {lifted_support} with a force of {uplift}. The scheme holds only if that support is held down.
            uk: За найневигіднішого завантаження опора {lifted_support} відривається із силою {uplift}. Схема дійсна, лише якщо цю опору закріплено від відриву.
            ru: При наиболее невыгодном загружении опора {lifted_support} отрывается с силой {uplift}. Схема верна, только если эта опора закреплена от отрыва.
        - when: pattern_is_unknown and bending_use_under_pattern > 1
          needs: [loads.permanent, loads.variable]
          text: &unpatterned
            en: The design load is taken to lie on every span. If much of it is variable, and absent from some, the check is not met.
            uk: Розрахункове навантаження прийнято в усіх прольотах. Якщо значна його частина змінна й у деяких прольотах відсутня, умова не виконується.
            ru: Расчётная нагрузка принята во всех пролётах. Если значительная её часть временная и в некоторых пролётах отсутствует, условие не выполняется.
      warnings:
        - when: near_end_yields and is_over_near_support and has_end_moments and delta_A > 1.000001 - redistribution
          text:
            en: Of the elastic moment, {delta_A} is kept, which is more than was asked. A deep compressed zone, brittle or corroded bars, strengthening, strong concrete and unequal spans each limit redistribution.
            uk: Залишено {delta_A} пружного моменту — більше, ніж задано. Перерозподіл обмежують велика стиснута зона, крихка або кородована арматура, підсилення, високоміцний бетон і нерівні прольоти.
            ru: Оставлено {delta_A} упругого момента — больше, чем задано. Перераспределение ограничивают большая сжатая зона, хрупкая или корродированная арматура, усиление, высокопрочный бетон и неравные пролёты.
    shear:
      doubts:
        - when: pattern_is_unknown and shear_use_under_pattern > 1
          needs: [loads.permanent, loads.variable]
          text: *unpatterned
