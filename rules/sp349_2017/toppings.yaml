part: checklist

steps:
  topping_is_thin: {unit: condition, hidden: true, formula: h_t < least_topping}
  topping_limit_binds: {unit: condition, hidden: true, formula: "false"}

checklist:
  topping_size:
    title:
      en: The topping is no thinner than its least size
      uk: Набетонка не тонша за мінімальну
      ru: Набетонка не тоньше минимальной
    source: {clause: Г.4.10, status: standard}
    follows: [bending]
    structural: true
    applies: topping_limit_binds
    require: h_t >= least_topping

provisions:
  checks:
    strengthening:
      warnings:
        - when: topping_is_thin and not topping_limit_binds
          text:
            en: The topping is thinner than the usual {least_topping}.
            uk: Набетонка тонша за звичайні {least_topping}.
            ru: Набетонка тоньше обычных {least_topping}.
        # Г.4.9.
        - when: load_level > 0.8 and is_brittle[bare]
          text:
            en: A topping is not advised on an over-reinforced member that is loaded above 80 % of its capacity.
            uk: Набетонку не рекомендовано для переармованого елемента, навантаженого понад 80 % несучої здатності.
            ru: Набетонка не рекомендуется для переармированного элемента, нагруженного более чем на 80 % несущей способности.
