# SP 63's rules for ties and slenderness. The SNiP's were not seen, so its rule set takes these.
part: detailing

borrow: {steps: [tie_step_limit]}

steps:
  compression_ratio:
    title:
      en: Ratio of steel at the heavier face
      uk: Відсоток армування біля більш армованої грані
      ru: Процент армирования у более армированной грани
    symbol: "μ'"
    unit: "%"
    formula: max(sum(area_built where is_lower), sum(area_built where is_upper)) / (b_built * (h_built - max(a_lower, a_upper)))
    source: mechanics
  greatest_slenderness:
    title:
      en: Greatest slenderness of the column
      uk: Найбільша гнучкість колони
      ru: Наибольшая гибкость колонны
    symbol: λ_max
    formula: max(slenderness[main], slenderness[across])
    source: mechanics
  steel_provided:
    title:
      en: Steel provided
      uk: Наявна арматура
      ru: Имеющаяся арматура
    symbol: A_s
    unit: mm2
    part: detailing
    formula: min(sum(area where is_lower), sum(area where is_upper))
    source: mechanics
  least_steel:
    title:
      en: Least steel
      uk: Мінімальна площа арматури
      ru: Минимальная площадь арматуры
    symbol: "A_s,min"
    unit: mm2
    part: detailing
    formula: least_ratio * b_built * (h_built - min(a_lower, a_upper))
    source: mechanics

checks:
  slenderness:
    title:
      en: Slenderness
      uk: Гнучкість
      ru: Гибкость
    force: mandatory
    applies: not given(N_Ed) or is_compressed
    require: greatest_slenderness <= 120
    source: {clause: "10.2.2", status: standard}

provisions:
  steps:
    least_tie: {formula: "max(6 mm, greatest(diameter where in_tension) / 4)", source: {clause: "10.3.12", status: standard}}

citations:
  column_ties: {clause: "10.3.14", status: standard}
  tie_diameter: {clause: "10.3.12", status: standard}
