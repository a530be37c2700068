kind:
  en: Kind of member
  uk: Вид конструкції
  ru: Вид конструкции
kind=beam:
  en: beam or slab
  uk: балка або плита
  ru: балка или плита
kind=column:
  en: column
  uk: колона
  ru: колонна
length:
  en: Length of the column
  uk: Довжина колони
  ru: Длина колонны
length.help:
  en: Between the floors or other restraints.
  uk: Між перекриттями або іншими закріпленнями.
  ru: Между перекрытиями или другими закреплениями.
effective_length:
  en: Effective length of the column
  uk: Розрахункова довжина колони
  ru: Расчётная длина колонны
effective_length_across:
  en: Effective length out of plane
  uk: Розрахункова довжина з площини
  ru: Расчётная длина из плоскости
determinate:
  en: The column is statically determinate
  uk: Колона статично визначувана
  ru: Колонна статически определима
end_conditions:
  en: Ends of the column
  uk: Закріплення кінців колони
  ru: Закрепление концов колонны
end_conditions=pinned:
  en: both pinned
  uk: обидва шарнірні
  ru: оба шарнирные
end_conditions=cantilever:
  en: fixed and free
  uk: защемлений і вільний
  ru: защемлённый и свободный
end_conditions=fixed_pinned:
  en: fixed, and a held pin
  uk: защемлення і незміщуваний шарнір
  ru: заделка и несмещаемый шарнир
end_conditions=yielding_pinned:
  en: partly fixed, and a held pin
  uk: податливе защемлення і незміщуваний шарнір
  ru: податливая заделка и несмещаемый шарнир
end_conditions=fixed:
  en: both fixed, no sway
  uk: обидва защемлені, без зміщення
  ru: оба защемлены, без смещения
end_conditions=yielding:
  en: both partly fixed, no sway
  uk: обидва податливо защемлені, без зміщення
  ru: оба податливо защемлены, без смещения
end_conditions=fixed_sway:
  en: both fixed, limited sway
  uk: обидва защемлені, обмежене зміщення
  ru: оба защемлены, ограниченное смещение
end_conditions=yielding_sway:
  en: both partly fixed, limited sway
  uk: обидва податливо защемлені, обмежене зміщення
  ru: оба податливо защемлены, ограниченное смещение
end_conditions=fixed_pinned_sway:
  en: fixed, and a yielding pin
  uk: защемлення і податливий шарнір
  ru: заделка и податливый шарнир
end_conditions=yielding_pinned_sway:
  en: partly fixed, and a yielding pin
  uk: податливе защемлення і податливий шарнір
  ru: податливая заделка и податливый шарнир
axial:
  en: Axial force
  uk: Поздовжня сила
  ru: Продольная сила
axial.help:
  en: In a column. Compression is positive.
  uk: У колоні. Стиск додатний.
  ru: В колонне. Сжатие положительно.
sustained_axial:
  en: Sustained axial force
  uk: Тривала поздовжня сила
  ru: Длительная продольная сила
out_of_plumb:
  en: Lean of the column
  uk: Відхилення колони від вертикалі
  ru: Отклонение колонны от вертикали
out_of_plumb.help:
  en: The measured offset of its top from its foot.
  uk: Виміряне зміщення верху відносно низу.
  ru: Измеренное смещение верха относительно низа.
