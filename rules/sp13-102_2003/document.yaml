documents:
  sp13:
    kind: norm
    name:
      en: SP 13-102-2003
      uk: СП 13-102-2003
      ru: СП 13-102-2003
    title:
      en: Rules for surveying the load-bearing structures of buildings
      uk: Правила обстеження несучих будівельних конструкцій будівель і споруд
      ru: Правила обследования несущих строительных конструкций зданий и сооружений
