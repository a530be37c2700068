findings:
  foreign_classes:
    title:
      en: Classes of another code
      uk: Класи за іншими нормами
      ru: Классы по другим нормам
    source: product
    follows: [bending, shear, reliability, crack_width, deflection]
    warnings:
      - when: consequence_class != stated_class
        text:
          en: The consequence class {stated_class} is another code's. It is taken as {consequence_class}, whose figures are the stricter.
          uk: Клас наслідків (відповідальності) {stated_class} належить іншим нормам. Його прийнято як {consequence_class}, вимоги до якого суворіші.
          ru: Класс последствий {stated_class} относится к другим нормам. Он принят как {consequence_class}, требования к которому строже.
      - provisions
      - over: bars
        when: given(steel_class) and listed_class != steel_class and not given("steel.strength")
        text:
          en: Steel {steel_class} is taken as this rule set's {listed_class}, with the stricter figures of the two.
          uk: Арматуру {steel_class} прийнято як {listed_class} за цим набором правил, із суворішими значеннями з двох класів.
          ru: Арматура {steel_class} принята как {listed_class} по этому набору правил, с более строгими значениями из двух классов.
      - over: concretes
        when: is_above_tables
        text:
          en: The concrete is stronger than this code's formulas allow for. Resistance and stiffness are those of its highest class, with a cube strength of {cube_class} and a design strength of {f_cd}; the minimums of steel follow the concrete's own strength.
          uk: Бетон міцніший, ніж передбачають формули цих норм. Несучу здатність і жорсткість визначено за найвищим класом, із кубиковою міцністю {cube_class} і розрахунковою {f_cd}; мінімальне армування — за власною міцністю бетону.
          ru: Бетон прочнее, чем предусматривают формулы этих норм. Несущая способность и жёсткость определены по высшему классу, с кубиковой прочностью {cube_class} и расчётным сопротивлением {f_cd}; минимальное армирование — по собственной прочности бетона.
      - over: concretes
        when: given(concrete_class) and not given(grade_cube) and is_foreign_concrete and not is_above_tables
        text:
          en: Concrete {concrete_class} is taken as this rule set's class with a cube strength of {nominal_cube}, and with its factors.
          uk: Бетон {concrete_class} прийнято як клас цього набору правил із кубиковою міцністю {nominal_cube} та з його коефіцієнтами.
          ru: Бетон {concrete_class} принят как класс этого набора правил с кубиковой прочностью {nominal_cube} и с его коэффициентами.
