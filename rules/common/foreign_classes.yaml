findings:
  foreign_classes:
    title: Classes of another code | Класи за іншими нормами | Классы по другим нормам
    source: product
    follows: [bending, shear, reliability, crack_width, deflection]
    warnings:
      - when: consequence_class != stated_class
        text: >-
          The consequence class {stated_class} is another code's. It is taken as {consequence_class}, whose figures are the stricter.
          | Клас наслідків {stated_class} належить іншим нормам. Його прийнято як {consequence_class}, вимоги до якого суворіші.
          | Класс последствий {stated_class} относится к другим нормам. Он принят как {consequence_class}, требования к которому строже.
      - when: code != "dbn" and given(beta_service_life)
        text: >-
          The consequence class {stated_class} is the DBN's. Its γn and target β are stricter than those of the matching KS class, and are taken.
          | Клас наслідків {stated_class} задано за ДБН. Його γn і цільовий β суворіші, ніж у відповідного класу КС, тому прийнято їх.
          | Класс последствий {stated_class} задан по ДБН. Его γn и целевой β строже, чем у соответствующего класса КС, поэтому приняты они.
      - over: bars
        when: given(steel_class) and listed_class != steel_class and not given("steel.strength")
        text: >-
          Steel {steel_class} is taken as this rule set's {listed_class}, with the stricter figures of the two.
          | Арматуру {steel_class} прийнято як {listed_class} за цим набором правил, із суворішими значеннями з двох класів.
          | Арматура {steel_class} принята как {listed_class} по этому набору правил, с более строгими значениями из двух классов.
      - over: concretes
        when: given(concrete_class) and not given(grade_cube) and ((code == "dbn" and not is_c_class) or (code != "dbn" and is_c_class))
        text: >-
          Concrete {concrete_class} is taken as this rule set's class with a cube strength of {nominal_cube}, and with its factors.
          | Бетон {concrete_class} прийнято як клас цього набору правил із кубиковою міцністю {nominal_cube} та з його коефіцієнтами.
          | Бетон {concrete_class} принят как класс этого набора правил с кубиковой прочностью {nominal_cube} и с его коэффициентами.
