documents:
  smith_teng:
    kind: literature
    name: Smith, Teng, 2002
    title: "FRP-strengthened RC beams. II: assessment of debonding strength models"
    note:
      en: Only its abstract was seen. The formula is as recalled.
      uk: Переглянуто лише анотацію. Формулу наведено з пам’яті.
      ru: Просмотрена только аннотация. Формула приведена по памяти.
