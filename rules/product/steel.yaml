# One set of steps serves tension, compression and added bars and stirrups: `f_yd` is the strength for the bars' role.
part: materials

tables:
  counterparts:
    title:
      en: The rule set's own class for another code's
      uk: Клас набору правил, що відповідає класу інших норм
      ru: Класс набора правил, соответствующий классу других норм
    source: product
    by: {usual_class: exact}
    columns: {name: text}
    rows: []
  present_names:
    title:
      en: Present names of old steels
      uk: Сучасні назви старих класів арматури
      ru: Современные названия старых классов арматуры
    source: product
    vocabulary: steel
    by: {named_class: exact}
    columns: {name: text}
    rows:
      - [Ст3, A-I]
      - [Ст5, A-II]
    former_code_column: 2

steps:
  steel_class:
    title:
      en: Class of steel
      uk: Клас арматури
      ru: Класс арматуры
    over: bars
    unit: text
    input: steel.class
  is_transverse: {over: bars, unit: condition, hidden: true, formula: role == "stirrups" or role == "added_stirrups" or role == "external_stirrups"}
  named_class: {over: bars, unit: text, hidden: true, cases: [{table: steel_grades.name}, {formula: steel_class}]}
  usual_class: {over: bars, unit: text, hidden: true, cases: [{table: present_names.name}, {formula: named_class}]}
  is_foreign_steel: {over: bars, unit: condition, hidden: true, formula: given(steel_class) and listed_class != usual_class}
  listed_class:
    title:
      en: Class of steel in the tables
      uk: Клас арматури в таблицях
      ru: Класс арматуры в таблицах
    over: bars
    unit: text
    symbol: steel_class
    cases:
      - table: counterparts.name
      - table: present_names.name
      - table: steel_grades.name
      - {formula: steel_class, source: mechanics}
  steel_year:
    title:
      en: Year of manufacture
      uk: Рік виготовлення
      ru: Год изготовления
    over: bars
    symbol: Y
    input: steel.year
  rib_pattern:
    title:
      en: Rib pattern
      uk: Профіль арматури
      ru: Профиль арматуры
    over: bars
    unit: text
    input: steel.pattern
    words:
      plain:
        en: plain
        uk: гладкий
        ru: гладкий
      screw:
        en: screw
        uk: гвинтовий
        ru: винтовой
      herringbone:
        en: herringbone
        uk: «ялинка»
        ru: «ёлочка»
  diameter:
    title:
      en: Diameter
      uk: Діаметр
      ru: Диаметр
    over: bars
    symbol: Ø
    unit: mm
    input: diameter
  bar_count:
    title:
      en: Number of bars
      uk: Кількість стрижнів
      ru: Число стержней
    over: bars
    symbol: {tension: n_s, compression: "n'_s", added: n_add, stirrups: n_w, added_stirrups: "n_w,add", external_stirrups: "n_w,ext"}
    input: count
  table_diameter:
    title:
      en: Diameter by which the steel's table is read
      uk: Діаметр, за яким взято табличні значення
      ru: Диаметр, по которому взяты табличные значения
    over: bars
    symbol: Ø
    unit: mm
    source: product
    cases:
      - {when: given(diameter), formula: diameter}
      - when: listed_class == "A-III" or usual_class == "A-III"
        formula: 8 mm
        default: true
        note: &weakest_size
          en: Only an area is given, so the size with the lowest strength is taken.
          uk: Задано лише площу, тому взято діаметр із найнижчою міцністю.
          ru: Задана только площадь, поэтому взят диаметр с наименьшим сопротивлением.
      - {formula: 40 mm, default: true, note: *weakest_size}
  f_yk_class:
    title:
      en: Characteristic strength of the class
      uk: Характеристична міцність класу арматури
      ru: Нормативное сопротивление класса арматуры
    over: bars
    symbol: f_yk
    unit: MPa
    cases:
      - table: dbn_steel.f_yk
      - table: snip_steel.R_s_ser
      - table: sp63_steel.R_s_ser
      - table: old_steel.R_sn
  gamma_s_class:
    title:
      en: Partial factor of the steel
      uk: Коефіцієнт надійності для арматури
      ru: Коэффициент надёжности по арматуре
    over: bars
    symbol: γ_s
    table: dbn_steel.gamma_s
  f_y_listed:
    title: &class_strength
      en: Design strength of the class
      uk: Розрахункова міцність класу арматури
      ru: Расчётное сопротивление класса арматуры
    over: bars
    symbol: {tension: "f_yd,1", compression: "f_ycd,1", added: "f_add,1", stirrups: "f_yd,1", added_stirrups: "f_yd,1,add", external_stirrups: "f_yd,1,ext"}
    unit: MPa
    cases: &listed
      - when: role == "compression" and given(gamma_s_class) and class_lacks_plateau
        formula: 400 MPa
        source: product
        note:
          en: The concrete crushes at about 2 ‰, before such bars reach their strength.
          uk: Бетон руйнується за деформації близько 2 ‰, перш ніж така арматура досягне своєї міцності.
          ru: Бетон разрушается при деформации около 2 ‰, прежде чем такая арматура достигнет своего сопротивления.
      - {when: given(gamma_s_class), formula: f_yk_class / gamma_s_class, source: {document: dstu_156, status: derived}}
      - {when: role == "compression", table: snip_steel.R_sc}
      - {when: role == "compression" and short_term_loading, table: sp63_steel.R_sc_short}
      - {when: role == "compression", table: sp63_steel.R_sc}
      - table: snip_steel.R_s
      - table: sp63_steel.R_s
      - table: old_steel.R_s
  f_y_native:
    title: *class_strength
    over: bars
    symbol: &strength {tension: f_yd, compression: f_ycd, added: f_add, stirrups: f_yd, added_stirrups: "f_yd,add", external_stirrups: "f_yd,ext"}
    unit: MPa
    cases: *listed
  f_yk_foreign:
    title: &foreign
      en: Characteristic strength by the class's own code
      uk: Характеристична міцність за нормами цього класу
      ru: Нормативное сопротивление по нормам этого класса
    over: bars
    symbol: "f_yk,2"
    unit: MPa
    table: foreign_dbn_steel.f_yk
  gamma_s_foreign:
    title:
      en: Partial factor of the steel by the class's own code
      uk: Коефіцієнт надійності для арматури за нормами цього класу
      ru: Коэффициент надёжности по арматуре по нормам этого класса
    over: bars
    symbol: "γ_s,2"
    table: foreign_dbn_steel.gamma_s
  f_y_foreign:
    title:
      en: Design strength by the class's own code
      uk: Розрахункова міцність за нормами цього класу
      ru: Расчётное сопротивление по нормам этого класса
    over: bars
    symbol: f_y,2
    unit: MPa
    cases:
      - {when: given(gamma_s_foreign), formula: f_yk_foreign / gamma_s_foreign, source: {document: dstu_156, status: derived}}
      - {when: role == "compression", table: foreign_snip_steel.R_sc}
      - {when: role == "compression", table: foreign_sp63_steel.R_sc}
      - table: foreign_snip_steel.R_s
      - table: foreign_sp63_steel.R_s
  f_y_class:
    title: *class_strength
    over: bars
    symbol: *strength
    unit: MPa
    cases: &of_class
      - when: is_foreign_steel
        formula: min(f_y_listed, f_y_foreign)
        source: product
        note: &stricter
          en: The class is another code's, and the stricter figure is taken.
          uk: Клас належить іншим нормам, тому прийнято суворіше значення.
          ru: Класс относится к другим нормам, поэтому принято более строгое значение.
      - {formula: f_y_native, source: mechanics}
  f_yw_listed:
    title: &in_stirrups
      en: Design strength in stirrups
      uk: Розрахункова міцність поперечної арматури
      ru: Расчётное сопротивление поперечной арматуры
    over: bars
    symbol: f_ywd,1
    unit: MPa
    cases: [{table: dbn_steel.f_ywd}, {table: snip_steel.R_sw}, {table: sp63_steel.R_sw}]
  f_yw_foreign:
    title:
      en: Design strength of stirrups by the class's own code
      uk: Розрахункова міцність поперечної арматури за нормами цього класу
      ru: Расчётное сопротивление поперечной арматуры по нормам этого класса
    over: bars
    symbol: f_ywd,2
    unit: MPa
    cases: [{table: foreign_dbn_steel.f_ywd}, {table: foreign_snip_steel.R_sw}, {table: foreign_sp63_steel.R_sw}]
  short_term_loading: {unit: condition, hidden: true, formula: 'given("concrete.factor") and gamma_b[old] >= 1'}
  f_y_old:
    title:
      en: Design strength of steel made before 1986
      uk: Розрахункова міцність арматури, виготовленої до 1986 р.
      ru: Расчётное сопротивление арматуры, изготовленной до 1986 г.
    over: bars
    symbol: *strength
    unit: MPa
    cases:
      - {when: role == "compression", table: old_steel.R_sc}
      - table: old_steel.R_s
  f_y_pattern_snip:
    title:
      en: Strength by the rib pattern
      uk: Міцність за профілем
      ru: Сопротивление по профилю
    over: bars
    symbol: f_rib
    unit: MPa
    table: rib_patterns.R_s
  f_y_pattern_class:
    title:
      en: Strength of the weakest class with that pattern
      uk: Міцність найнижчого класу з таким профілем
      ru: Сопротивление низшего класса с таким профилем
    over: bars
    symbol: f_class
    unit: MPa
    table: rib_patterns.R_s_of_class
  f_y_along:
    title: *class_strength
    over: bars
    symbol: *strength
    unit: MPa
    source: mechanics
    cases: [{when: given(f_y_old), formula: f_y_old}, {formula: f_y_class}]
  f_yw_class:
    title: *in_stirrups
    over: bars
    symbol: {tension: f_ywd, stirrups: f_ywd, added_stirrups: "f_ywd,add", external_stirrups: "f_ywd,ext"}
    unit: MPa
    cases:
      - when: is_foreign_steel and not given(f_y_old) and given(f_yw_listed) and given(f_yw_foreign)
        formula: min(f_yw_listed, f_yw_foreign)
        source: product
        note: *stricter
      - {when: not given(f_y_old), table: dbn_steel.f_ywd}
      - {when: not given(f_y_old), table: snip_steel.R_sw}
      - {when: not given(f_y_old), table: sp63_steel.R_sw}
      - provisions
  f_yd:
    title:
      en: Design strength of the steel
      uk: Розрахункова міцність арматури
      ru: Расчётное сопротивление арматуры
    over: bars
    symbol: {tension: f_yd, compression: f_ycd, added: f_add, stirrups: f_ywd, added_stirrups: "f_ywd,add", external_stirrups: "f_ywd,ext"}
    unit: MPa
    measured: {worse: lower, tolerance: 5 %, source: product, formula: "fractile_of(f_yd.observed, if(given(f_yd.spread), f_yd.spread, V_steel))"}
    cases:
      - input: steel.strength
      - {when: not is_transverse, formula: f_y_along, source: mechanics}
      - {formula: f_yw_class, source: mechanics}
    random:
      mean:
        cases:
          - when: not given(steel_class)
            formula: mean_from_fractile(f_yd, V_steel)
            source: product
            note:
              en: With no class, the design strength is taken as the characteristic one.
              uk: За відсутності класу розрахункову міцність прийнято за характеристичну.
              ru: При отсутствии класса расчётное сопротивление принято за нормативное.
          - {when: role == "compression" and (class_lacks_plateau or is_drawn), formula: "mean_from_fractile(f_yd, V_steel)", source: product}
          - when: given("steel.strength") or given(f_y_old)
            formula: mean_from_fractile(f_y_fractile, V_steel) * (f_yd / f_y_of_class)
          - formula: mean_from_fractile(f_y_fractile, V_steel)
      cov: V_steel
      same: steel_batch
      positive: true
      source: {document: thesis, clause: "3.2"}
  f_y_of_class:
    title: *class_strength
    over: bars
    symbol: f_yd,class
    unit: MPa
    cases: *of_class
  # Existing and added tension bars of one class are one random variable, and so are existing ones of no known class.
  steel_batch:
    over: bars
    unit: text
    hidden: true
    cases:
      - {when: role == "tension" and not given(steel_class), formula: '"unknown"'}
      - {when: role == "tension" or role == "added", formula: listed_class}
  f_yk:
    title:
      en: Characteristic strength of the steel
      uk: Характеристична міцність арматури
      ru: Нормативное сопротивление арматуры
    over: bars
    unit: MPa
    source: mechanics
    cases:
      - when: not given(steel_class)
        formula: f_yd
        default: true
        source: product
        note:
          en: With no class, the design strength stands for it.
          uk: За відсутності класу прийнято рівною розрахунковій.
          ru: При отсутствии класса принято равным расчётному.
      - when: is_transverse and class_lacks_plateau
        formula: 500 MPa
        source: product
        note:
          en: Stirrups cannot use a higher strength, so it does not lower their minimum.
          uk: У хомутах вища міцність не використовується, тому вона не зменшує їх мінімуму.
          ru: В хомутах более высокая прочность не используется, поэтому она не снижает их минимума.
      - when: given("steel.strength") and not is_transverse and f_yd < f_y_of_class
        formula: f_yk_class * (f_yd / f_y_of_class)
      - table: old_steel.R_sn
      - {when: is_foreign_steel, formula: "min(f_yk_class, f_yk_by_own_code)", source: product, note: *stricter}
      - formula: f_yk_class
  f_yk_by_own_code:
    title: *foreign
    over: bars
    symbol: f_yk,2
    unit: MPa
    cases: [{table: foreign_dbn_steel.f_yk}, {table: foreign_snip_steel.R_s_ser}, {table: foreign_sp63_steel.R_s_ser}]
  E_s_listed:
    title: &modulus
      en: Modulus of the steel
      uk: Модуль пружності арматури
      ru: Модуль упругости арматуры
    over: bars
    symbol: E_s,1
    unit: GPa
    cases: [{table: dbn_steel.E_s}, {table: snip_steel.E_s}, {table: sp63_steel.E_s}]
  E_s_foreign:
    title:
      en: Modulus of the steel by the class's own code
      uk: Модуль пружності арматури за нормами цього класу
      ru: Модуль упругости арматуры по нормам этого класса
    over: bars
    symbol: E_s,2
    unit: GPa
    cases: [{table: foreign_dbn_steel.E_s}, {table: foreign_snip_steel.E_s}, {table: foreign_sp63_steel.E_s}]
  E_s_class:
    title: *modulus
    over: bars
    symbol: &moduli {tension: E_s, compression: "E'_s", added: E_add, stirrups: E_sw, added_stirrups: "E_sw,add", external_stirrups: "E_sw,ext"}
    unit: GPa
    cases:
      - {when: is_foreign_steel, formula: "min(E_s_listed, E_s_foreign)", source: product, note: *stricter}
      - table: dbn_steel.E_s
      - table: snip_steel.E_s
      - table: sp63_steel.E_s
      - provisions
  E_s:
    title: *modulus
    over: bars
    symbol: *moduli
    unit: GPa
    measured: {worse: lower, tolerance: 10 %, source: product}
    cases:
      - input: steel.modulus
      - {formula: E_s_class, source: mechanics}
    random:
      mean:
        cases:
          - {when: given("steel.modulus"), formula: E_s}
          - {when: is_wire, formula: 152.7 GPa}
          - formula: 191.3 GPa
      cov: 0.062
      positive: true
      source: {document: thesis, clause: "3.2"}
  is_wire:
    over: bars
    unit: condition
    hidden: true
    formula: given(steel_class) and (listed_class == "Bp-I" or listed_class == "Bp500" or listed_class == "B500" or listed_class == "B-I")
  is_ribbed:
    title:
      en: The bars are ribbed
      uk: Арматура періодичного профілю
      ru: Арматура периодического профиля
    over: bars
    unit: condition
    source: product
    cases:
      - {when: given(rib_pattern), formula: rib_pattern != "plain"}
      - when: given(steel_class)
        formula: not (listed_class == "A-I" or listed_class == "A240" or listed_class == "A240C" or listed_class == "Ст0" or listed_class == "B-I")
      - formula: f_yd >= 260 MPa
        default: true
        note:
          en: Every listed class of this strength is ribbed.
          uk: Усі наведені в таблицях класи такої міцності мають періодичний профіль.
          ru: Все приведённые в таблицах классы такой прочности имеют периодический профиль.
  eps_ud:
    title:
      en: Ultimate strain of the steel
      uk: Гранична деформація арматури
      ru: Предельная деформация арматуры
    over: bars
    symbol: ε_ud
    unit: ‰
    source: product
    cases:
      - table: dbn_steel.eps_ud
      - {when: lacks_plateau or is_drawn, formula: 0.015}
      - when: is_wire
        formula: 0.012
        default: true
        note: &like_dbn
          en: As for present-day steel of like strength.
          uk: Як для сучасної арматури близької міцності.
          ru: Как для современной арматуры близкой прочности.
      - {when: f_yd > 400 MPa, formula: 0.020, default: true, note: *like_dbn}
      - {formula: 0.025, default: true, note: *like_dbn}
