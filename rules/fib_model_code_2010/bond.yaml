part: strength

steps:
  bond_left:
    title:
      en: Share of their bond that corroded bars keep
      uk: Частка зчеплення, яку зберігає кородована арматура
      ru: Доля сцепления, сохраняемая корродированной арматурой
    symbol: k_b
    source: {clause: 6.1.7, status: unverified}
    cases:
      - {when: has_jacket or (bars_are_confined and not cover_is_split), formula: 1, omit: true}
      - {when: bars_are_confined, formula: 0.6}
      - formula: 0.25
