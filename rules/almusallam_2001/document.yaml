documents:
  almusallam:
    kind: literature
    name: Almusallam, 2001
    title: Effect of degree of corrosion on the properties of reinforcing steel bars
