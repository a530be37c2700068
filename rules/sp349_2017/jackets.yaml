# The least sizes of a jacket. Where a rule set does not make them binding, they guide `design` and earn a warning.
part: checklist

steps:
  jacket_is_closed: {unit: condition, hidden: true, formula: has_sides and has_top_layer}
  least_topping:
    title:
      en: Least thickness of a new top layer
      uk: Найменша товщина нового верхнього шару
      ru: Наименьшая толщина нового верхнего слоя
    symbol: h_t,min
    unit: mm
    formula: 60 mm
    source: {clause: Г.4.10, status: standard}
  least_jacket_bar:
    title:
      en: Least diameter of a jacket's main bars
      uk: Найменший діаметр робочої арматури обойми
      ru: Наименьший диаметр рабочей арматуры обоймы
    symbol: Ø_min
    unit: mm
    cases:
      - {when: jacket_is_closed, formula: 16 mm, source: {clause: Г.4.15, status: standard}}
      - {formula: 8 mm, source: {clause: Г.4.18, status: standard}}
  jacket_is_slight:
    unit: condition
    hidden: true
    formula: has_jacket and ((has_top_layer and h_t < least_topping) or any(given(diameter) and diameter < least_jacket_bar where is_added))
  jacket_limits_bind: {unit: condition, hidden: true, formula: "false"}
  on_welded: {unit: text, hidden: true, input: checklist.stirrups_welded.answer}
  # Clause Г.4.17: such a jacket must carry the whole load.
  jacket_is_unwelded: {unit: condition, hidden: true, formula: jacket_limits_bind and not jacket_is_closed and refused(on_welded)}

examples:
  - title: "Read from the clause: a closed jacket"
    source: {clause: "Г.4.10, Г.4.15", status: standard}
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: B25
      tension: {bars: 4Ø20, steel: A400, a: 50 mm}
      strengthening: {method: jacket, sides: 60 mm, top: 60 mm, bottom: 80 mm, concrete: B30, bars: 2Ø16, steel: A400, below: 30 mm, load_level: 0.5}
    expect: {least_topping: 60 mm, least_jacket_bar: 16 mm}
  - title: "Read from the clause: an open jacket"
    source: {clause: "Г.4.18", status: standard}
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: B25
      tension: {bars: 4Ø20, steel: A400, a: 50 mm}
      strengthening: {method: jacket, sides: 60 mm, top: 0 mm, bottom: 80 mm, concrete: B30, bars: 2Ø16, steel: A400, below: 30 mm, load_level: 0.5}
    expect: {least_jacket_bar: 8 mm}
