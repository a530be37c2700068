part: strength

steps:
  brittle_loss:
    title:
      en: Loss above which corroded bars break in a brittle way
      uk: Втрата, понад яку кородовані стрижні руйнуються крихко
      ru: Потеря, выше которой корродированные стержни разрушаются хрупко
    symbol: δ_br
    unit: "%"
    formula: 12 %
    source: almusallam
