documents:
  model_code:
    kind: norm
    name: fib Model Code 2010
