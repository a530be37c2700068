documents:
  fib80:
    kind: norm
    name: fib Bulletin 80
    title:
      en: Partial factor methods for existing concrete structures
      uk: Методи часткових коефіцієнтів для наявних залізобетонних конструкцій
      ru: Методы частных коэффициентов для существующих железобетонных конструкций
