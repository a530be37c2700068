documents:
  sp16:
    kind: norm
    name:
      en: SP 16.13330.2017
      uk: СП 16.13330.2017
      ru: СП 16.13330.2017
    title:
      en: Steel structures
      uk: Сталеві конструкції
      ru: Стальные конструкции
    note:
      en: It is written for steelwork, and is applied to round bars by analogy.
      uk: Складено для сталевих конструкцій; до круглих стрижнів застосовано за аналогією.
      ru: Составлен для стальных конструкций; к круглым стержням применён по аналогии.
