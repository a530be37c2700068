strengthening.method=steel_plate:
  en: Steel plate or angles
  uk: Сталевий лист або кутики
  ru: Стальной лист или уголки
strengthening.angle:
  en: Leg of the angles
  uk: Полиця кутиків
  ru: Полка уголков
strengthening.angle.help:
  en: Two equal angles round the lower corners, in place of a plate.
  uk: Два рівнополичні кутики по нижніх кутах замість листа.
  ru: Два равнополочных уголка по нижним углам вместо листа.
strengthening.fixing:
  en: Fixing of the plate
  uk: Кріплення листа
  ru: Крепление листа
strengthening.fixing=bonded:
  en: Bonded
  uk: Приклеєно
  ru: Приклеено
strengthening.fixing=welded:
  en: Welded
  uk: Приварено
  ru: Приварено
