documents:
  dstu_156:
    kind: norm
    name:
      en: DSTU B V.2.6-156:2010
      uk: ДСТУ Б В.2.6-156:2010
      ru: ДСТУ Б В.2.6-156:2010
    title:
      en: Concrete and reinforced-concrete structures of heavy concrete. Design rules
      uk: Бетонні та залізобетонні конструкції з важкого бетону. Правила проектування
      ru: Бетонные и железобетонные конструкции из тяжёлого бетона. Правила проектирования
