documents:
  jcss:
    kind: norm
    name: JCSS Probabilistic Model Code
