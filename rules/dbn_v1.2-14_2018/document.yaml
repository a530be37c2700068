documents:
  dbn_14:
    kind: norm
    name:
      en: DBN V.1.2-14
      uk: ДБН В.1.2-14
      ru: ДБН В.1.2-14
    title:
      en: General principles of reliability and structural safety of buildings and structures
      uk: Загальні принципи забезпечення надійності та конструктивної безпеки будівель і споруд
      ru: Общие принципы обеспечения надёжности и конструктивной безопасности зданий и сооружений
