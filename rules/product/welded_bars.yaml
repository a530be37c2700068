# For the methods whose bars may be welded to the old ones.
provisions:
  steps:
    weld_lines:
      cases:
        - {when: all(given(bar_count) where is_added), formula: sum(bar_count where is_added), source: mechanics}
        - needs: [strengthening.bars]
    greatest_weld_leg:
      cases:
        - when: all(given(diameter) where is_added)
          formula: least(diameter where (is_added or in_tension) and given(diameter)) / 2
          source: product
        - needs: [strengthening.bars]
