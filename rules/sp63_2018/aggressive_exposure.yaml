provisions:
  checks:
    crack_width:
      doubts:
        - when: >-
            given(exposure) and exposure == "aggressive" and not given("limits.crack_width")
            and (cracks_were_seen or (has_service_loads and is_cracked))
          text:
            en: In an aggressive environment the code on corrosion protection sets a stricter limit, by the degree of attack. State that limit on crack width.
            uk: В агресивному середовищі норми із захисту від корозії встановлюють суворіше обмеження залежно від ступеня агресивності. Задайте цю граничну ширину тріщин.
            ru: В агрессивной среде нормы по защите от коррозии устанавливают более строгое ограничение по степени агрессивности. Задайте эту предельную ширину трещин.
