# What every method of strengthening shares. A method's own files provide the steps that are `required_of` it.
part: strengthening

steps:
  method:
    title:
      en: Method of strengthening
      uk: Спосіб підсилення
      ru: Способ усиления
    unit: text
    input: strengthening.method
  is_strengthened: {unit: condition, hidden: true, formula: given(method)}
  has_strip: {unit: condition, hidden: true, formula: "false"}
  has_jacket: {unit: condition, hidden: true, formula: "false"}
  # What the shared rules ask of a method. Each method provides those that differ for it.
  has_new_concrete: {unit: condition, hidden: true, formula: has_jacket}
  adds_tension: {unit: condition, hidden: true, formula: is_strengthened}
  follows_plane_sections: {unit: condition, hidden: true, formula: "true"}
  thesis_covers_method: {unit: condition, hidden: true, formula: "true"}
  breaks_method_rule: {unit: condition, hidden: true, formula: "false"}
  is_added: {over: bars, unit: condition, hidden: true, formula: role == "added"}
  load_level:
    title:
      en: Load at fitting, over the bare beam's capacity
      uk: Рівень навантаження на момент підсилення
      ru: Уровень нагрузки в момент усиления
    symbol: η_0
    measured: {worse: higher, tolerance: 5 %, source: product}
    input: strengthening.load_level
  below:
    title:
      en: Centroid of the added part, below the old soffit
      uk: Відстань від нижньої грані до центра ваги підсилення
      ru: Расстояние от нижней грани до центра тяжести усиления
    symbol: a_add
    unit: mm
    measured: {worse: lower, tolerance: 2 %, source: product}
    cases: [{input: strengthening.below}, provisions]
  d_add:
    title:
      en: Depth of the added part
      uk: Робоча висота для підсилення
      ru: Рабочая высота для усиления
    unit: mm
    source: mechanics
    required_of: method
    needs: [strengthening]
  A_add:
    title:
      en: Area of the added part
      uk: Площа перерізу підсилення
      ru: Площадь сечения усиления
    unit: mm2
    source: mechanics
    required_of: method
    formula: 0
    omit: true
  N_add:
    title:
      en: Force in the added part at its full strength
      uk: Зусилля в підсиленні за повного використання міцності
      ru: Усилие в усилении при полном использовании прочности
    unit: kN
    source: mechanics
    required_of: method
    formula: 0
    omit: true
  # The model of bending that carries the codes' own rules for this method.
  code_model: {unit: text, hidden: true, required_of: method, formula: '"none"'}
