strengthening.method=tie:
  en: External tie
  uk: Затяжка або шпренгель
  ru: Затяжка или шпренгель
strengthening.stress:
  en: Prestress of the tie
  uk: Попереднє напруження затяжки
  ru: Предварительное напряжение затяжки
strengthening.stress.help:
  en: At tensioning, before losses; 0 for none.
  uk: Під час натягу, до втрат; 0 — без натягу.
  ru: При натяжении, до потерь; 0 — без натяжения.
strengthening.deviators:
  en: Deviators
  uk: Упори шпренгеля
  ru: Упоры шпренгеля
strengthening.deviators.help:
  en: One or two distances from the left support. With none, the tie is straight.
  uk: Одна чи дві відстані від лівої опори. Без них затяжка пряма.
  ru: Одно или два расстояния от левой опоры. Без них затяжка прямая.
strengthening.anchor_depth:
  en: Anchors below the top
  uk: Анкери нижче за верх балки
  ru: Анкеры ниже верха балки
strengthening.slip:
  en: Slip of the tie's joints
  uk: Податливість вузлів затяжки
  ru: Податливость узлов затяжки
strengthening.slip.help:
  en: In all. A bolted joint gives 1 mm, and a stop on mortar up to 4 mm.
  uk: Сумарна. Болтовий вузол дає 1 мм, упор на розчині — до 4 мм.
  ru: Суммарная. Болтовой узел даёт 1 мм, упор на растворе — до 4 мм.
