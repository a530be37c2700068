provisions:
  tables:
    target_indices:
      source: {table: F.1, status: unverified}
      rows:
        - [iso13822, CC1|KS-1, 3.1]
        - [iso13822, CC2|KS-2, 3.8]
        - [iso13822, CC3|KS-3, 4.3]
