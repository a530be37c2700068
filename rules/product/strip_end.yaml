# The end of a bonded part. A method provides `is_bonded` and the three `bonded_` steps.
part: transfer

include: [../smith_teng_2002/peeling.yaml, ../chen_teng_2001/bond.yaml]

solvers:
  anchoring_section:
    title:
      en: Search for the farthest section whose force the bond anchors
      uk: Пошук найдальшого перерізу, зусилля в якому анкерує клейове з’єднання
      ru: Поиск самого дальнего сечения, усилие в котором анкерует клеевое соединение
    use: root
    vary: z_anchored
    with: {function: "gamma_n * layout_moment_within(z_anchored) - min(M_anchored, 0.999 * gamma_n * M_Ed)", from: 0 mm, to: span}
    source: mechanics
    hidden: true

steps:
  is_bonded: {unit: condition, hidden: true, formula: "false"}
  bonded_width:
    title:
      en: Bonded width
      uk: Ширина приклеювання
      ru: Ширина приклейки
    symbol: b_p
    unit: mm
    needs: [strengthening]
  bonded_thickness:
    title:
      en: Thickness of the bonded part
      uk: Товщина наклеєного елемента
      ru: Толщина наклеенного элемента
    symbol: t_p
    unit: mm
    needs: [strengthening]
  bonded_modulus:
    title:
      en: Modulus of the bonded part
      uk: Модуль пружності наклеєного елемента
      ru: Модуль упругости наклеенного элемента
    symbol: E_p
    unit: GPa
    needs: [strengthening]
  # Bolts or wraps hold the ends, so the models of a free end do not apply and the engineer answers for them.
  end_is_anchored: {unit: condition, hidden: true, cases: [{input: strengthening.end_anchors}, provisions, {formula: "false"}]}
  bond_length:
    title:
      en: Bond length that counts
      uk: Розрахункова довжина приклеювання
      ru: Расчётная длина приклейки
    symbol: L_b
    unit: mm
    source: mechanics
    cases:
      - {when: end_is_stated and given(span), formula: "min(effective_bond_length, max(span / 2 - end_distance, 0 mm))"}
      - formula: effective_bond_length
  bonded_arm:
    title:
      en: Moment for a unit of force in the bonded part
      uk: Момент на одиницю зусилля в наклеєному елементі
      ru: Момент на единицу усилия в наклеенном элементе
    symbol: z_p
    unit: mm
    formula: E_split[aided] * I_split[aided] / (bonded_modulus * bonded_width * bonded_thickness * (d_add - x_split[aided]))
    source: mechanics
    note:
      en: The section is taken as cracked and elastic, and the whole load as acting after the bonding.
      uk: Переріз прийнято пружним із тріщиною, а все навантаження — прикладеним після наклеювання.
      ru: Сечение принято упругим с трещиной, а вся нагрузка — приложенной после наклейки.
  M_anchored:
    title:
      en: Moment whose force the bond anchors
      uk: Момент, зусилля від якого анкерує клейове з’єднання
      ru: Момент, усилие от которого анкерует клеевое соединение
    symbol: M_b,max
    unit: kN*m
    formula: N_full_bond * bonded_arm
    source: mechanics
  z_anchored:
    title:
      en: From the support to the section with that moment
      uk: Відстань від опори до перерізу з цим моментом
      ru: Расстояние от опоры до сечения с этим моментом
    symbol: z_b
    unit: mm
    result: anchoring_section.at
    source: mechanics
  end_distance_taken:
    title:
      en: Distance to the end that is checked
      uk: Відстань до кінця, прийнята в перевірці
      ru: Расстояние до конца, принятое в проверке
    symbol: a_end
    unit: mm
    source: product
    cases:
      - {when: end_is_stated, formula: end_distance, source: mechanics}
      - formula: min(max(z_anchored - effective_bond_length, 0 mm), span / 2)
        note: &favourable
          en: The case does not place the end, so the most favourable figure is taken. It can show a failure, and never a pass.
          uk: Положення кінця не задано, тому прийнято найсприятливіше значення. Воно може показати лише невиконання умови.
          ru: Положение конца не задано, поэтому принято самое благоприятное значение. Оно может показать только невыполнение условия.
  V_at_end:
    title:
      en: Shear at the end
      uk: Поперечна сила біля кінця
      ru: Поперечная сила у конца
    symbol: V_end
    unit: kN
    source: mechanics
    cases:
      - {when: ends_follow_layout, formula: gamma_n * layout_shear_at(end_distance_taken)}
      - {when: end_is_placed, formula: V_transfer}
      - {formula: "V_transfer * max(1 - M_anchored / (gamma_n * M_Ed), 0)", source: product, note: *favourable}
  M_at_bond:
    title:
      en: Moment where the bond length ends
      uk: Момент у кінці довжини приклеювання
      ru: Момент в конце длины приклейки
    symbol: M_b
    unit: kN*m
    formula: moment_within(end_distance_taken + bond_length)
    source: mechanics
  N_at_bond:
    title:
      en: Force to be anchored there
      uk: Зусилля, яке треба там заанкерувати
      ru: Усилие, которое нужно там заанкеровать
    symbol: N_p
    unit: kN
    formula: M_at_bond / bonded_arm
    source: mechanics
  end_is_placed: {unit: condition, hidden: true, formula: end_is_stated and transfer_shear_is_known and not is_hogging and not end_is_anchored}
  end_is_bounded:
    unit: condition
    hidden: true
    formula: >-
      not end_is_anchored and not is_hogging and not is_restrained and transfer_shear_is_bounded
      and has_moment and M_Ed > 0 [kN*m] and given(V_at_end)
  # Even an end at the support leaves too much force to anchor.
  no_end_is_anchored: {unit: condition, hidden: true, formula: end_is_bounded and ends_follow_layout and end_distance_taken <= 0 mm}
  strip_end_lacks:
    unit: condition
    hidden: true
    cases:
      - {when: not end_is_stated and transfer_shear_is_known, needs: [strengthening.end_distance]}
      - {when: not end_is_stated, needs: [strengthening.end_distance, loads.shear]}
      - when: is_hogging
        inconclusive:
          en: Under a hogging moment the bonded part must be anchored past the support, which is not computed. State that its ends are anchored, and answer for them in the checklist.
          uk: За від’ємного моменту наклеєний елемент треба заанкерувати за опорою, а цього не обчислюють. Зазначте, що кінці заанкеровано, і підтвердьте це в контрольному переліку.
          ru: При отрицательном моменте наклеенный элемент нужно заанкеровать за опорой, а это не вычисляется. Укажите, что концы заанкерованы, и подтвердите это в контрольном перечне.
      - needs: [loads.shear]

checks:
  strip_end:
    title:
      en: End of the bonded part
      uk: Кінець наклеєного елемента
      ru: Конец наклеенного элемента
    force: mandatory
    source: product
    applies: is_bonded and (not end_is_anchored or added_part_is_short)
    conditions:
      - title:
          en: The end does not peel off
          uk: Кінець не відшаровується
          ru: Конец не отслаивается
        require: V_at_end <= V_peeling
        when: end_is_placed or (end_is_bounded and V_at_end > V_peeling)
        source: {document: smith_teng, status: unverified}
      - title:
          en: The bond anchors the force
          uk: Клейове з’єднання анкерує зусилля
          ru: Клеевое соединение анкерует усилие
        require: N_at_bond <= N_bond
        when: end_is_placed or (no_end_is_anchored and N_at_bond > N_bond)
        source: {document: chen_teng, status: secondary}
      - title:
          en: The bare beam carries the moment beyond the end
          uk: За кінцем підсилення момент сприймає непідсилена балка
          ru: За концом усиления момент воспринимает неусиленная балка
        require: M_at_end <= M_bare
        when: end_is_placed or added_part_is_short
        source: mechanics
      - {require: strip_end_lacks, when: not end_is_placed and not added_part_is_short}
    values:
      V_Ed.end: {step: V_at_end, when: end_is_placed}
      V_Rd.end: {step: V_peeling, when: end_is_placed}
      bond_length: {step: effective_bond_length, when: end_is_placed}
    doubts:
      - when: M_at_end > M_end_tested
        text:
          en: The moment at the end, {M_at_end}, is above the range of the model of peeling, {M_end_tested}. End the part nearer to the support.
          uk: Момент біля кінця, {M_at_end}, перевищує межу застосування моделі відшарування, {M_end_tested}. Доведіть елемент ближче до опори.
          ru: Момент у конца, {M_at_end}, превышает предел применимости модели отслоения, {M_end_tested}. Доведите элемент ближе к опоре.
      - when: bars_laid_bare or any(defect_kind == "spalling" or defect_kind == "cracks_along_bars")
        text:
          en: The cover is split or lost. The models of bond are for sound concrete.
          uk: Захисний шар розтріскався або втрачений. Моделі зчеплення передбачають неушкоджений бетон.
          ru: Защитный слой растрескался или утрачен. Модели сцепления предполагают неповреждённый бетон.
      - when: weight_overturns(V_at_end, V_peeling) or weight_overturns(N_at_bond, N_bond)
        text:
          en: The load cannot include the member's own weight, {member_weight}, and with that weight the check is not met.
          uk: Навантаження не може містити власної ваги елемента, {member_weight}, а з нею умова не виконується.
          ru: Нагрузка не может включать собственный вес элемента, {member_weight}, а с ним условие не выполняется.
    warnings:
      - when: strip_end.verdict == "fail" and not end_is_stated
        text:
          en: The bonded part comes off at its end wherever that lies. Anchor the ends with bolts or wraps, or choose another method.
          uk: Наклеєний елемент відшаровується з кінця за будь-якого його положення. Заанкеруйте кінці болтами чи хомутами або оберіть інший спосіб.
          ru: Наклеенный элемент отслаивается с конца при любом его положении. Заанкеруйте концы болтами или хомутами либо выберите другой способ.
