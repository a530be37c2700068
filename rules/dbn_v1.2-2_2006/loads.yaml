# One variable load enters a combination in full. The tables of load factors were not seen, so no factor cites them.
citations:
  load_combination: {clause: "4.18", status: secondary}
