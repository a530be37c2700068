# One set of steps serves tension, compression and added bars and stirrups: `f_yd` is the strength for the bars' role.
part: materials
tables:
  counterparts:
    title: The rule set's own class for another code's | Клас набору правил, що відповідає класу інших норм | Класс набора правил, соответствующий классу других норм
    source: product
    by: {usual_class: exact, code: exact}
    columns: {name: text}
    rows:
      - [A-I|A240, dbn, A240C]
      - [A-III|A400, dbn, A400C]
      - [A500, dbn, A500C]
      - [A240C|A240, snip, A-I]
      - [A300C|A300, snip, A-II]
      - [A400C|A400, snip, A-III]
      - [A600, snip, A-IV]
      - [A240C, gost, A240]
      - [A300C, gost, A300]
      - [A400C, gost, A400]
      - [A500C, gost, A500]
      - [A-IV, gost, A600]

steps:
  steel_class:
    title: Class of steel | Клас арматури | Класс арматуры
    over: bars
    unit: text
    input: steel.class
  usual_class: {over: bars, unit: text, hidden: true, cases: [{table: present_names.name}, {formula: steel_class}]}
  is_foreign_steel: {over: bars, unit: condition, hidden: true, formula: given(steel_class) and listed_class != usual_class}
  listed_class:
    title: Class of steel in the tables | Клас арматури в таблицях | Класс арматуры в таблицах
    over: bars
    unit: text
    symbol: steel_class
    cases:
      - table: counterparts.name
      - table: present_names.name
      - {formula: steel_class, source: mechanics}
  steel_year: {title: Year of manufacture | Рік виготовлення | Год изготовления, over: bars, symbol: Y, input: steel.year}
  rib_pattern:
    title: Rib pattern | Профіль арматури | Профиль арматуры
    over: bars
    unit: text
    input: steel.pattern
    words:
      plain: plain | гладкий | гладкий
      screw: screw | гвинтовий | винтовой
      herringbone: herringbone | «ялинка» | «ёлочка»
  diameter:
    title: Diameter | Діаметр | Диаметр
    over: bars
    symbol: Ø
    unit: mm
    input: diameter
  bar_count:
    title: Number of bars | Кількість стрижнів | Число стержней
    over: bars
    symbol: {tension: n_s, compression: "n'_s", added: n_add, stirrups: n_w}
    input: count
  table_diameter:
    title: Diameter by which the steel's table is read | Діаметр, за яким взято табличні значення | Диаметр, по которому взяты табличные значения
    over: bars
    symbol: Ø
    unit: mm
    source: product
    cases:
      - {when: given(diameter), formula: diameter}
      - when: listed_class == "A-III" or usual_class == "A-III"
        formula: 8 mm
        default: true
        note: &weakest_size Only an area is given, so the size with the lowest strength is taken. | Задано лише площу, тому взято діаметр із найнижчою міцністю. | Задана только площадь, поэтому взят диаметр с наименьшим сопротивлением.
      - {formula: 40 mm, default: true, note: *weakest_size}

  f_yk_class:
    title: Characteristic strength of the class | Характеристична міцність класу арматури | Нормативное сопротивление класса арматуры
    over: bars
    symbol: f_yk
    unit: MPa
    cases:
      - table: dbn_steel.f_yk
      - table: snip_steel.R_s_ser
      - table: sp63_steel.R_s_ser
      - table: old_steel.R_sn
  gamma_s_class:
    title: Partial factor of the steel | Коефіцієнт надійності для арматури | Коэффициент надёжности по арматуре
    over: bars
    symbol: γ_s
    table: dbn_steel.gamma_s
  f_y_listed:
    title: &class_strength Design strength of the class | Розрахункова міцність класу арматури | Расчётное сопротивление класса арматуры
    over: bars
    symbol: {tension: "f_yd,1", compression: "f_ycd,1", added: "f_add,1", stirrups: "f_yd,1"}
    unit: MPa
    cases: &listed
      - {when: given(gamma_s_class), formula: f_yk_class / gamma_s_class, source: {document: dstu_156, status: derived}}
      - {when: role == "compression", table: snip_steel.R_sc}
      - {when: role == "compression" and short_term_loading, table: sp63_steel.R_sc_short}
      - {when: role == "compression", table: sp63_steel.R_sc}
      - table: snip_steel.R_s
      - table: sp63_steel.R_s
      - table: old_steel.R_s
  f_y_native: {title: *class_strength, over: bars, symbol: &strength {tension: f_yd, compression: f_ycd, added: f_add, stirrups: f_yd}, unit: MPa, cases: *listed}
  f_yk_foreign: {title: &foreign The same by the class's own code | Те саме за нормами цього класу | То же по нормам этого класса, over: bars, symbol: "f_yk,2", unit: MPa, table: foreign_dbn_steel.f_yk}
  gamma_s_foreign: {title: *foreign, over: bars, symbol: "γ_s,2", table: foreign_dbn_steel.gamma_s}
  f_y_foreign:
    title: Design strength by the class's own code | Розрахункова міцність за нормами цього класу | Расчётное сопротивление по нормам этого класса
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
        note: &stricter The class is another code's, and the stricter figure is taken. | Клас належить іншим нормам, тому прийнято суворіше значення. | Класс относится к другим нормам, поэтому принято более строгое значение.
      - {formula: f_y_native, source: mechanics}
  f_yw_listed:
    title: &in_stirrups Design strength in stirrups | Розрахункова міцність поперечної арматури | Расчётное сопротивление поперечной арматуры
    over: bars
    symbol: f_ywd,1
    unit: MPa
    cases: [{table: dbn_steel.f_ywd}, {table: snip_steel.R_sw}, {table: sp63_steel.R_sw}]
  f_yw_foreign:
    title: *foreign
    over: bars
    symbol: f_ywd,2
    unit: MPa
    cases: [{table: foreign_dbn_steel.f_ywd}, {table: foreign_snip_steel.R_sw}, {table: foreign_sp63_steel.R_sw}]
  short_term_loading: {unit: condition, hidden: true, formula: 'given("concrete.factor") and gamma_b[old] >= 1'}
  f_y_old:
    title: Design strength of steel made before 1986 | Розрахункова міцність арматури, виготовленої до 1986 р. | Расчётное сопротивление арматуры, изготовленной до 1986 г.
    over: bars
    symbol: *strength
    unit: MPa
    cases:
      - {when: role == "compression", table: old_steel.R_sc}
      - table: old_steel.R_s
  f_y_pattern_snip:
    title: Strength by the rib pattern | Міцність за профілем | Сопротивление по профилю
    over: bars
    symbol: f_rib
    unit: MPa
    table: rib_patterns.R_s
  f_y_pattern_class:
    title: Strength of the weakest class with that pattern | Міцність найнижчого класу з таким профілем | Сопротивление низшего класса с таким профилем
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
    cases:
      - when: given(rib_pattern) and not given(steel_class)
        formula: min(f_y_pattern_snip, 0.8 * f_y_pattern_class)
        source: {document: sp63, clause: 12.3.4–12.3.5, status: standard}
        note: The SNiP and SP 63 differ, and the lesser is taken. | СНиП і СП 63 розходяться, прийнято менше значення. | СНиП и СП 63 расходятся, принято меньшее значение.
      - {when: given(f_y_old), formula: f_y_old}
      - formula: f_y_class
  f_yw_class:
    title: *in_stirrups
    over: bars
    symbol: {stirrups: f_ywd}
    unit: MPa
    cases:
      - when: is_foreign_steel and not given(f_y_old) and given(f_yw_listed) and given(f_yw_foreign)
        formula: min(f_yw_listed, f_yw_foreign)
        source: product
        note: *stricter
      - {when: not given(f_y_old), table: dbn_steel.f_ywd}
      - {when: not given(f_y_old), table: snip_steel.R_sw}
      - {when: not given(f_y_old), table: sp63_steel.R_sw}
      - formula: min(0.8 * f_y_along, 300 MPa)
        source: {document: snip, clause: "6.21", status: unverified}
        note: No table gives this steel's strength in stirrups. | Таблиці не дають міцності цієї арматури як поперечної. | Таблицы не дают сопротивления этой арматуры как поперечной.
  f_yd:
    title: Design strength of the steel | Розрахункова міцність арматури | Расчётное сопротивление арматуры
    over: bars
    symbol: {tension: f_yd, compression: f_ycd, added: f_add, stirrups: f_ywd}
    unit: MPa
    measured: {worse: lower, tolerance: 5 %, source: product, formula: "fractile_of(f_yd.observed, if(given(f_yd.spread), f_yd.spread, V_steel))"}
    cases:
      - input: steel.strength
      - {when: role != "stirrups", formula: f_y_along, source: mechanics}
      - {formula: f_yw_class, source: mechanics}
    random:
      mean:
        cases:
          - when: not given(steel_class)
            formula: mean_from_fractile(f_yd, V_steel)
            source: product
            note: With no class, the design strength is taken as the characteristic one. | За відсутності класу розрахункову міцність прийнято за характеристичну. | При отсутствии класса расчётное сопротивление принято за нормативное.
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
    title: Characteristic strength of the steel | Характеристична міцність арматури | Нормативное сопротивление арматуры
    over: bars
    unit: MPa
    source: mechanics
    cases:
      - when: not given(steel_class)
        formula: f_yd
        default: true
        source: product
        note: With no class, the design strength stands for it. | За відсутності класу прийнято рівною розрахунковій. | При отсутствии класса принято равным расчётному.
      - when: given("steel.strength") and role != "stirrups" and f_yd < f_y_of_class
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
    title: &modulus Modulus of the steel | Модуль пружності арматури | Модуль упругости арматуры
    over: bars
    symbol: E_s,1
    unit: GPa
    cases: [{table: dbn_steel.E_s}, {table: snip_steel.E_s}, {table: sp63_steel.E_s}]
  E_s_foreign:
    title: *foreign
    over: bars
    symbol: E_s,2
    unit: GPa
    cases: [{table: foreign_dbn_steel.E_s}, {table: foreign_snip_steel.E_s}, {table: foreign_sp63_steel.E_s}]
  E_s_class:
    title: *modulus
    over: bars
    symbol: &moduli {tension: E_s, compression: "E'_s", added: E_add, stirrups: E_sw}
    unit: GPa
    cases:
      - {when: is_foreign_steel, formula: "min(E_s_listed, E_s_foreign)", source: product, note: *stricter}
      - table: dbn_steel.E_s
      - table: snip_steel.E_s
      - table: sp63_steel.E_s
      - {formula: 200 GPa, default: true, source: {document: sp63, clause: "6.2.12", status: standard}}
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
    formula: given(steel_class) and (listed_class == "Bp-I" or listed_class == "Bp500" or listed_class == "B500")
  is_ribbed:
    title: The bars are ribbed | Арматура періодичного профілю | Арматура периодического профиля
    over: bars
    unit: condition
    source: product
    cases:
      - {when: given(rib_pattern), formula: rib_pattern != "plain"}
      - when: given(steel_class)
        formula: not (listed_class == "A-I" or listed_class == "A240" or listed_class == "A240C" or listed_class == "Ст0")
      - formula: f_yd >= 260 MPa
        default: true
        note: Every listed class of this strength is ribbed. | Усі наведені в таблицях класи такої міцності мають періодичний профіль. | Все приведённые в таблицах классы такой прочности имеют периодический профиль.
  eps_ud:
    title: Ultimate strain of the steel | Гранична деформація арматури | Предельная деформация арматуры
    over: bars
    symbol: ε_ud
    unit: ‰
    source: product
    cases:
      - table: dbn_steel.eps_ud
      - when: is_wire
        formula: 0.012
        default: true
        note: &like_dbn As for the DBN's steel of like strength. | Як для арматури близької міцності за ДБН. | Как для арматуры близкой прочности по ДБН.
      - {when: f_yd > 400 MPa, formula: 0.020, default: true, note: *like_dbn}
      - {formula: 0.025, default: true, note: *like_dbn}

examples:
  - title: Under SP 63, the DBN's A400C takes the lower strength of A400
    source: {document: sp63, table: "6.14", status: standard}
    under: [gost]
    member: {section: {b: 200 mm, h: 400 mm}, concrete: B20, tension: {bars: 2Ø16, steel: A400C, a: 40 mm}}
    expect: {"f_yd[tension]": 340 MPa, "E_s[tension]": 200 GPa}
  - title: A-III made before 1986
    source: {document: sp13, table: В.2, status: standard}
    member: {section: {b: 200 mm, h: 400 mm}, concrete: B20, tension: {bars: 2Ø16, steel: {class: A-III, year: 1978}, a: 40 mm}}
    expect: {"f_yd[tension]": 335 MPa}
  - title: Herringbone bars of no known class take 80 % of A400
    source: {document: sp63, clause: 12.3.4–12.3.5, status: standard}
    member: {section: {b: 200 mm, h: 400 mm}, concrete: B20, tension: {bars: 2Ø16, steel: {pattern: herringbone}, a: 40 mm}}
    expect: {"f_yd[tension]": 272 MPa}
  - title: The thesis's wire, 395/1.1
    source: {document: thesis, clause: "3.2"}
    under: [dbn]
    member: {section: {b: 100 mm, h: 200 mm}, concrete: C45/55, tension: {bars: 2Ø14, steel: A400C, a: 27 mm}, compression: {bars: 2Ø5, steel: Bp-I, a: 12.5 mm}}
    expect: {"f_yd[compression]": 359.1 MPa, "f_yd.mean[compression]": 438.1 MPa}
