tables:
  target_indices:
    title:
      en: Target reliability indices
      uk: Цільові індекси надійності
      ru: Целевые индексы надёжности
    source: {table: B2, status: secondary}
    by: {target_basis: exact, consequence_class: exact}
    columns: {beta: 1}
    rows:
      - [en1990, CC1|KS-1, 3.3]
      - [en1990, CC2|KS-2, 3.8]
      - [en1990, CC3|KS-3, 4.3]

examples:
  - title: EN 1990's 3.8 over 50 years is its 4.7 over one
    source: {table: B2, status: secondary}
    given: {target_basis: en1990}
    member: {section: {b: 200 mm, h: 400 mm}, concrete: B20, tension: {bars: 2Ø16, steel: A400, a: 40 mm}, reliability: {period: 1 year}}
    expect: {beta_target: 4.7}
    tolerance: 1 %
