part: strengthening

steps:
  bolted_slip:
    title:
      en: Slip of two bolted anchors
      uk: Податливість двох болтових анкерів
      ru: Податливость двух болтовых анкеров
    symbol: Δ_l,min
    unit: mm
    formula: 2 * 1 mm
    source: &joints {clause: "7.1.11", status: standard}
  tie_slip:
    title:
      en: Slip of the tie's joints, in all
      uk: Сумарна податливість вузлів затяжки
      ru: Суммарная податливость узлов затяжки
    symbol: Δ_l
    unit: mm
    measured: {worse: higher, tolerance: 0 %, source: product}
    cases:
      - input: strengthening.slip
      - formula: 2 * 4 mm
        source: *joints
        default: true
        note:
          en: Two anchors that bear on the concrete through mortar, the most yielding kind.
          uk: Два упори на бетон із розчином — найподатливіший тип вузла.
          ru: Два упора на бетон с раствором — самый податливый тип узла.
  slip_loss:
    title:
      en: Loss of prestress to slip
      uk: Втрата напруження від податливості вузлів
      ru: Потеря напряжения от податливости узлов
    symbol: Δσ_l
    unit: MPa
    formula: greatest(E_s where is_added) * tie_slip / span
    source: mechanics
  effective_prestress:
    title:
      en: Prestress that is counted, after losses
      uk: Враховане попереднє напруження після втрат
      ru: Учитываемое предварительное напряжение после потерь
    symbol: σ_sp,e
    unit: MPa
    formula: 0.8 * max(tie_stress - slip_loss - friction_loss - relaxation_loss, 0 MPa)
    source: {clause: "7.2.1.10", status: standard}
  tie_slack:
    title:
      en: Loss beyond the prestress, which leaves the tie slack
      uk: Втрата понад попереднє напруження, що дає слабину
      ru: Потеря сверх предварительного напряжения, дающая слабину
    symbol: Δσ_0
    unit: MPa
    cases:
      - {when: effective_prestress > 0 MPa, formula: 0, omit: true}
      - {formula: slip_loss + friction_loss + relaxation_loss - tie_stress, source: product}
  # The copy of 7.2.1.8 lost the symbol of the strength. The characteristic one is assumed.
  greatest_prestress:
    title:
      en: Greatest prestress
      uk: Найбільше попереднє напруження
      ru: Наибольшее предварительное напряжение
    part: checklist
    symbol: σ_sp,max
    unit: MPa
    formula: if(any(lacks_plateau where is_added), 0.7, 0.9) * least(f_yk where is_added)
    source: &limits {clause: "7.2.1.8", status: unverified}
  least_prestress:
    title:
      en: Least prestress
      uk: Найменше попереднє напруження
      ru: Наименьшее предварительное напряжение
    part: checklist
    symbol: σ_sp,min
    unit: MPa
    formula: 0.4 * least(f_yk where is_added)
    source: *limits

checklist:
  tie_prestress:
    title:
      en: The tie is not stressed beyond its limit
      uk: Напруження затяжки не перевищує граничного
      ru: Напряжение затяжки не превышает предельного
    source: *limits
    follows: [bending]
    structural: true
    applies: has_tie
    require: tie_stress <= greatest_prestress

departures:
  tie_slip:
    title:
      en: Slip of the tie's joints
      uk: Податливість вузлів затяжки
      ru: Податливость узлов затяжки
    key: strengthening.slip
    stated: tie_slip
    norm: bolted_slip
    when: given("strengthening.slip") and tie_slip < bolted_slip
    source: *joints

provisions:
  steps:
    breaks_method_rule: {formula: given(greatest_prestress) and tie_stress > greatest_prestress}
  checks:
    strengthening:
      warnings:
        - when: tie_stress < least_prestress
          text:
            en: The prestress is below the usual least, {least_prestress}.
            uk: Попереднє напруження менше за звичайний мінімум, {least_prestress}.
            ru: Предварительное напряжение меньше обычного минимума, {least_prestress}.
        - when: given(slip_loss) and tie_stress > 0 MPa and effective_prestress <= 0 MPa
          text:
            en: The losses take all of the prestress. A slip of {tie_slip} alone takes {slip_loss}.
            uk: Втрати поглинають усе попереднє напруження. Сама податливість {tie_slip} забирає {slip_loss}.
            ru: Потери поглощают всё предварительное напряжение. Одна податливость {tie_slip} забирает {slip_loss}.

examples:
  - title: "Worked from the clauses: 300 MPa on a straight tie loses 267 to 8 mm of slip, and 10 to relaxation"
    source: {clause: "7.1.11, 7.2.1.8, 7.2.1.10", status: derived}
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: {strength: 15 MPa}
      tension: {area: 1000 mm2, steel: {strength: 350 MPa}, a: 50 mm}
      span: 6 m
      strengthening: {method: tie, area: 600 mm2, steel: {strength: 450 MPa, modulus: 200 GPa}, below: 100 mm, stress: 300 MPa, load_level: 0.5}
    expect: {bolted_slip: 2 mm, effective_prestress: 18.67 MPa, greatest_prestress: 405 MPa, least_prestress: 180 MPa}
