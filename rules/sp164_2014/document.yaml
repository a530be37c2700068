documents:
  sp164:
    kind: norm
    name:
      en: SP 164.1325800.2014
      uk: СП 164.1325800.2014
      ru: СП 164.1325800.2014
    title:
      en: Strengthening of reinforced-concrete structures with composites
      uk: Підсилення залізобетонних конструкцій композитними матеріалами
      ru: Усиление железобетонных конструкций композитными материалами
