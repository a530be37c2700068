# The least sizes of a jacket. They bind under the rule set gost, and elsewhere guide `design` and earn a warning.
part: checklist
steps:
  jacket_is_closed: {unit: condition, hidden: true, formula: has_sides and has_top_layer}
  least_topping:
    title: Least thickness of a jacket's top layer | Найменша товщина верхнього шару обойми | Наименьшая толщина верхнего слоя обоймы
    symbol: h_t,min
    unit: mm
    formula: 60 mm
    source: &topping {document: sp349, clause: Г.4.10, status: standard}
  least_jacket_bar:
    title: Least diameter of a jacket's main bars | Найменший діаметр робочої арматури обойми | Наименьший диаметр рабочей арматуры обоймы
    symbol: Ø_min
    unit: mm
    cases:
      - {when: jacket_is_closed, formula: 16 mm, source: {document: sp349, clause: Г.4.15, status: standard}}
      - {formula: 8 mm, source: {document: sp349, clause: Г.4.18, status: standard}}
  jacket_is_slight:
    unit: condition
    hidden: true
    formula: has_jacket and ((has_top_layer and h_t < least_topping) or any(given(diameter) and diameter < least_jacket_bar where is_added))
  jacket_limits_bind: {unit: condition, hidden: true, formula: has_jacket and code == "gost"}
  on_welded: {unit: text, hidden: true, input: checklist.stirrups_welded.answer}
