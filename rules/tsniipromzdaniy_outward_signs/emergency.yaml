part: condition

steps:
  emergency_utilisation:
    title:
      en: Utilisation of strength that marks an emergency
      uk: Коефіцієнт використання міцності, що є ознакою аварійного стану
      ru: Коэффициент использования прочности, являющийся признаком аварийного состояния
    symbol: η_em
    formula: 1 / 0.65
    source: {table: "1", status: derived}

examples:
  - title: "Worked from the table: a relative reliability of 0.65"
    source: {table: "1", status: derived}
    expect: {emergency_utilisation: 1.538}
