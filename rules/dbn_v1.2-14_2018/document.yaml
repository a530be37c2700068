documents:
  dbn_14:
    kind: norm
    name:
      en: DBN V.1.2-14:2018
      uk: ДБН В.1.2-14:2018
      ru: ДБН В.1.2-14:2018
    title: &title
      en: General principles of reliability and structural safety of buildings and structures
      uk: Загальні принципи забезпечення надійності та конструктивної безпеки будівель і споруд
      ru: Общие принципы обеспечения надёжности и конструктивной безопасности зданий и сооружений
  dbn_14_2009:
    kind: norm
    name:
      en: DBN V.1.2-14-2009
      uk: ДБН В.1.2-14-2009
      ru: ДБН В.1.2-14-2009
    title: *title
    note:
      en: The former edition. Its recommended annex В gives the probabilistic method; the targets of the 2018 edition were not seen.
      uk: Попередня редакція. Імовірнісний метод подано в її рекомендованому додатку В; цільові показники редакції 2018 року не звірено.
      ru: Предыдущая редакция. Вероятностный метод дан в её рекомендуемом приложении В; целевые показатели редакции 2018 года не сверены.
