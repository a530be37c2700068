documents:
  snip:
    kind: norm
    name:
      en: SNiP 2.03.01-84*
      uk: СНиП 2.03.01-84*
      ru: СНиП 2.03.01-84*
    title:
      en: Concrete and reinforced-concrete structures
      uk: Бетонні та залізобетонні конструкції
      ru: Бетонные и железобетонные конструкции
    note:
      en: Withdrawn; used for reference.
      uk: Скасовано; використано довідково.
      ru: Отменён; использован справочно.
