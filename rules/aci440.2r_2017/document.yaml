documents:
  aci440:
    kind: norm
    name: ACI 440.2R
    title:
      en: Externally bonded composites for strengthening concrete structures
      uk: Зовнішні наклеювані композити для підсилення бетонних конструкцій
      ru: Внешние наклеиваемые композиты для усиления бетонных конструкций
    note:
      en: An American guide, taken because no formula for wraps was seen in the rule set's own norms. Its chapter on shear was seen only as others quote it.
      uk: Американська настанова; її взято, бо формули для обгорток у нормах набору правил не знайдено. Розділ про поперечну силу відомий лише з цитат.
      ru: Американское руководство; оно принято, так как формула для обёрток в нормах набора правил не найдена. Раздел о поперечной силе известен только по цитатам.
