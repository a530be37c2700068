provisions:
  findings:
    foreign_classes:
      warnings:
        - when: given(beta_service_life)
          text:
            en: The consequence class {stated_class} is another code's. Its γn and target β are stricter than those of the matching KS class, and are taken.
            uk: Клас наслідків (відповідальності) {stated_class} належить до інших норм. Його γn і цільовий β суворіші, ніж у відповідного класу КС, тому прийнято їх.
            ru: Класс последствий {stated_class} относится к другим нормам. Его γn и целевой β строже, чем у соответствующего класса КС, поэтому приняты они.
