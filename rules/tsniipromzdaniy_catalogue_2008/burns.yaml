part: strengthening

steps:
  weld_loss:
    title:
      en: Share of the existing bars that is lost to welding
      uk: Частка наявної арматури, втрачена через зварювання
      ru: Доля существующей арматуры, потерянная из-за сварки
    symbol: δ_weld
    cases:
      - {when: old_bars_are_welded, formula: 0.25, source: &catalogue {status: standard}}
      - {formula: 0, omit: true}

examples:
  - title: "Worked from the catalogue: three quarters of 4Ø20 at 340 MPa are left"
    source: *catalogue
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: B25
      tension: {bars: 4Ø20, steel: {strength: 340 MPa}, a: 50 mm}
      strengthening: {method: added_bars, bars: 2Ø20, steel: A400, below: 10 mm, load_level: 0, welds: {length: 150 mm, leg: 6 mm, spacing: 500 mm}}
    expect: {weld_loss: 0.25, "T_old[statics]": 320.4 kN}
