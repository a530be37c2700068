part: strength

steps:
  tested_loss:
    title:
      en: Greatest loss that the tests of corroded bars cover
      uk: Найбільша втрата, охоплена випробуваннями кородованих стрижнів
      ru: Наибольшая потеря, охваченная испытаниями корродированных стержней
    symbol: δ_test
    unit: "%"
    formula: 25 %
    source: corroded_bars
  eps_su:
    title:
      en: Ultimate strain of the corroded bars
      uk: Гранична деформація кородованої арматури
      ru: Предельная деформация корродированной арматуры
    part: nonlinear
    over: bars
    symbol: ε_ud,δ
    unit: ‰
    source: corroded_bars
    cases: [{when: is_corroded, formula: "eps_sound * (1 - 3 * min(corrosion, tested_loss))"}, {formula: eps_sound}]
  share_relied_on:
    over: bars
    title:
      en: Share of the corroded bars' force that can be relied on
      uk: Частка зусилля кородованої арматури, на яку можна покладатися
      ru: Доля усилия корродированной арматуры, на которую можно полагаться
    symbol: k_δ
    cases:
      - {when: not bars_are_weakened, formula: 1, omit: true}
      - when: corrosion > tested_loss
        formula: 0
        source: product
        note:
          en: The loss lies beyond the tests.
          uk: Втрата поза межами випробувань.
          ru: Потеря вне пределов испытаний.
      - {formula: (1 - 0.5 * corrosion) * bond_left, source: corroded_bars}

examples:
  - title: "Worked from the paper as recalled: bars that have lost 20 %"
    source: {document: corroded_bars}
    under: [dbn]
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: C20/25
      tension: {bars: 4Ø20, steel: A400C, a: 50 mm, corrosion: 20 %}
      stirrups: {bars: 2Ø8, steel: A240C, spacing: 150 mm}
    expect: {"share_relied_on[tension]": 0.9, "eps_su[tension]": 10 ‰}
