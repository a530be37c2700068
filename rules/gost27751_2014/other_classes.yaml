provisions:
  findings:
    foreign_classes:
      warnings:
        - when: given(beta_service_life)
          text:
            en: The consequence class {stated_class} is the DBN's. Its γn and target β are stricter than those of the matching KS class, and are taken.
            uk: Клас наслідків {stated_class} задано за ДБН. Його γn і цільовий β суворіші, ніж у відповідного класу КС, тому прийнято їх.
            ru: Класс последствий {stated_class} задан по ДБН. Его γn и целевой β строже, чем у соответствующего класса КС, поэтому приняты они.
