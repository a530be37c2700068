topping:
  en: Topping
  uk: Набетонка
  ru: Набетонка
topping_offer:
  en: "{top} mm of {concrete}"
  uk: "{top} мм, {concrete}"
  ru: "{top} мм, {concrete}"
no_topping:
  en: a topping needs a thickness above zero
  uk: товщина набетонки має бути більшою за нуль
  ru: толщина набетонки должна быть больше нуля
topping_participation:
  en: a topping has no steel; give concrete_participation instead
  uk: набетонка не має арматури; задайте натомість concrete_participation
  ru: набетонка не имеет арматуры; задайте вместо этого concrete_participation
steel_plate:
  en: Steel plate
  uk: Сталевий лист
  ru: Стальной лист
plate:
  en: Steel plate {width} × {thickness}
  uk: Сталевий лист {width} × {thickness}
  ru: Стальной лист {width} × {thickness}
angles:
  en: Two angles {leg} × {thickness}
  uk: Два кутики {leg} × {thickness}
  ru: Два уголка {leg} × {thickness}
plate_offer:
  en: "{width} × {thickness} mm, bonded, {strength} MPa"
  uk: "{width} × {thickness} мм, на клею, {strength} МПа"
  ru: "{width} × {thickness} мм, на клею, {strength} МПа"
wide_plate:
  en: the plate is wider than the soffit, b = {b}
  uk: лист ширший за нижню грань, b = {b}
  ru: лист шире нижней грани, b = {b}
plate_steel:
  en: the classes here are those of bars; give the design strength of rolled steel as steel.strength
  uk: класи тут стосуються арматури; розрахунковий опір прокату задайте як steel.strength
  ru: классы здесь относятся к арматуре; расчётное сопротивление проката задайте как steel.strength
bonded_angles:
  en: angles are computed only as welded
  uk: кутики розраховують лише як приварені
  ru: уголки рассчитываются только как приваренные
bonded_with_welds:
  en: a bonded plate has no welds
  uk: приклеєний лист не має зварних швів
  ru: приклеенный лист не имеет сварных швов
angles_misfit:
  en: the leg must be over twice the thickness, and cover at most half of the section's width and depth
  uk: полиця має бути більшою за дві товщини й закривати не більше половини ширини та висоти перерізу
  ru: полка должна быть больше двух толщин и закрывать не более половины ширины и высоты сечения
tie:
  en: Trussed tie
  uk: Шпренгель
  ru: Шпренгель
tie_stressed:
  en: Tie, stressed to {stress} MPa
  uk: Затяжка, натяг {stress} МПа
  ru: Затяжка, натяжение {stress} МПа
tie_offer:
  en: "{bars} {steel}, {below} mm below the soffit, stressed to {stress} MPa, anchors slipping at most {slip} mm"
  uk: "{bars} {steel}, на {below} мм нижче балки, натяг {stress} МПа, податливість анкерів до {slip} мм"
  ru: "{bars} {steel}, на {below} мм ниже балки, натяжение {stress} МПа, податливость анкеров до {slip} мм"
tie_needs_span:
  en: a tie is computed on one simply supported span, which the key span gives
  uk: затяжку розраховують для одного шарнірно обпертого прольоту, заданого ключем span
  ru: затяжка рассчитывается для одного шарнирно опёртого пролёта, заданного ключом span
many_deviators:
  en: a tie has one or two deviators
  uk: шпренгель має один або два упори
  ru: шпренгель имеет один или два упора
deviator_outside:
  en: the deviator lies outside the span, {span}
  uk: упор лежить поза прольотом, {span}
  ru: упор лежит вне пролёта, {span}
straight_anchors:
  en: a straight tie is anchored at its own level; give deviators for a trussed one
  uk: пряму затяжку анкерують на її рівні; для шпренгеля задайте deviators
  ru: прямая затяжка анкеруется на своём уровне; для шпренгеля задайте deviators
low_anchors:
  en: the anchors lie below the beam, h = {h}
  uk: анкери лежать нижче за балку, h = {h}
  ru: анкеры лежат ниже балки, h = {h}
