provisions:
  steps:
    nominal_cube:
      when: given("tests")
      formula: min(0.8 * test_mean, lowest_test, test_mean - k_n * test_sd)
      source: {clause: "7.5", formula: "13", status: standard}
      note:
        en: 80 % of the mean, and no more than the lowest result or the 5 % fractile of EN 1990.
        uk: 80 % середнього, але не більше за найменший результат і 5-відсотковий квантиль за EN 1990.
        ru: 80 % среднего, но не больше наименьшего результата и 5-процентного квантиля по EN 1990.

examples:
  - title: Scattered tests give less than 80 % of their mean (mean 30, s 5, k 3.37)
    source: {document: en1990, table: D1, status: secondary}
    member: {section: {b: 200 mm, h: 400 mm}, concrete: {tests: [25 MPa, 30 MPa, 35 MPa]}, tension: {bars: 2Ø16, steel: A-III, a: 40 mm}}
    expect: {"cube_class[old]": 13.15 MPa}
  - title: "Worked from the clause: close tests give 80 % of their mean"
    source: {clause: "7.5", formula: "13", status: derived}
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: {tests: [28 MPa, 29 MPa, 30 MPa, 31 MPa, 32 MPa]}
      tension: {bars: 4Ø20, steel: A400, a: 50 mm}
    expect: {"cube_class[old]": 24 MPa}
