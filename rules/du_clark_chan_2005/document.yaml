documents:
  corroded_bars:
    kind: literature
    name:
      en: Du, Clark, Chan, 2005
      uk: Ду, Кларк, Чан, 2005
      ru: Ду, Кларк, Чан, 2005
    title: Residual capacity of corroded reinforcing bars; Effect of corrosion on ductility of reinforcing bars
    note:
      en: Its figures were not seen in the papers.
      uk: Значення не звірено зі статтями.
      ru: Значения не сверены со статьями.
