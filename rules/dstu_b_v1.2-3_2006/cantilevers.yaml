citations:
  span_for_limit: {table: "1", status: secondary}
