part: bending
steps:
  tie_step_limit:
    title: Greatest spacing of ties round compression bars | Найбільший крок хомутів за стиснутої арматури | Наибольший шаг хомутов при сжатой арматуре
    over: bars
    symbol: {compression: "s_tie"}
    unit: mm
    formula: 15 * diameter
    source: {document: dstu_156, clause: 8.2.2.3, status: secondary}
