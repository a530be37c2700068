provisions:
  tables:
    target_indices:
      source: {table: F.1, status: unverified}
      rows:
        - [iso13822, CC1|KS-1, 3.1]
        - [iso13822, CC2|KS-2, 3.8]
        - [iso13822, CC3|KS-3, 4.3]

examples:
  - title: "Read from the table: low consequences"
    source: {table: "F.1", status: unverified}
    class: CC1
    member: {section: {b: 300 mm, h: 600 mm}, concrete: B25, tension: {bars: 4Ø20, steel: A400, a: 50 mm}, reliability: {target: iso13822}}
    expect: {beta_target: 3.1}
