part: condition

steps:
  crack_is_gross:
    title:
      en: The measured crack width marks an emergency
      uk: Виміряна ширина тріщин є ознакою аварійного стану
      ru: Измеренная ширина трещин является признаком аварийного состояния
    unit: condition
    formula: given(w_measured) and w_measured > 2 mm
    source: &beams {table: "5.14", status: standard}
  sag_is_gross:
    title:
      en: The measured deflection marks an emergency
      uk: Виміряний прогин є ознакою аварійного стану
      ru: Измеренный прогиб является признаком аварийного состояния
    unit: condition
    formula: given(f_measured) and given(span) and f_measured > span_for_limit / 50
    source: *beams
  corrosion_is_serious:
    title:
      en: Corrosion of the tension steel is serious
      uk: Корозія розтягнутої арматури значна
      ru: Коррозия растянутой арматуры значительна
    unit: condition
    formula: not is_strengthened and any(is_corroded and corrosion > 15 % where in_tension)
    source: *beams
