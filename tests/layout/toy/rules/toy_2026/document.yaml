documents:
  toy: {kind: norm, name: Toy code}
