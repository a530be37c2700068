needs_span:
  en: "a place along the beam needs the member's span"
  uk: "для місця вздовж балки потрібен проліт елемента (span)"
  ru: "для места вдоль балки нужен пролёт элемента (span)"
no_scatter:
  en: "give a place along the beam as one figure, the worst that was measured"
  uk: "задайте місце вздовж балки одним числом, найгіршим із виміряних"
  ru: "задайте место вдоль балки одним числом, худшим из измеренных"
past_tip:
  en: "{at} from the fixed end is not within a cantilever of {span}"
  uk: "{at} від защемлення не лежить у межах консолі завдовжки {span}"
  ru: "{at} от заделки не лежит в пределах консоли длиной {span}"
past_midspan:
  en: "the distance is from each support, so {at} must be less than half the span of {span}"
  uk: "відстань відлічують від кожної опори, тому {at} має бути менше за половину прольоту {span}"
  ru: "расстояние отсчитывается от каждой опоры, поэтому {at} должно быть меньше половины пролёта {span}"
no_stirrups:
  en: "the member is said to have no stirrups"
  uk: "вказано, що елемент не має хомутів"
  ru: "указано, что у элемента нет хомутов"
too_many:
  en: "the reinforcement may change at no more than {most} places"
  uk: "армування може змінюватися щонайбільше у {most} місцях"
  ru: "армирование может меняться не более чем в {most} местах"
zones_out_of_order:
  en: "a zone must start further from the support than the one before it, at {before}"
  uk: "ділянка має починатися далі від опори, ніж попередня, що починається на {before}"
  ru: "участок должен начинаться дальше от опоры, чем предыдущий, начинающийся на {before}"
beside:
  en: "this has a meaning only beside {key}"
  uk: "це має сенс лише разом із {key}"
  ru: "это имеет смысл только вместе с {key}"
bent_in_cantilever:
  en: "bent bars are not covered in a cantilever: give the bend as cut_off"
  uk: "відгини в консолі не розраховуються: задайте місце відгину як cut_off"
  ru: "отгибы в консоли не рассчитываются: задайте место отгиба как cut_off"
needs_bars:
  en: "the anchorage of bars that stop short depends on their diameter: give bars in place of area"
  uk: "анкерування обірваних стрижнів залежить від діаметра: задайте bars замість area"
  ru: "анкеровка оборванных стержней зависит от диаметра: задайте bars вместо area"
none_continue:
  en: "every layer stops short: give the bars that run the whole length as a layer of their own"
  uk: "усі шари обриваються: задайте стрижні, що проходять по всій довжині, окремим шаром"
  ru: "все слои обрываются: задайте стержни, проходящие по всей длине, отдельным слоем"
long_bearing:
  en: "a bearing of {length} is half the span of {span} or more"
  uk: "довжина обпирання {length} не менша за половину прольоту {span}"
  ru: "длина опирания {length} не меньше половины пролёта {span}"
wide_mesh:
  en: "the mesh is wider than the section, {b}"
  uk: "сітка ширша за переріз, {b}"
  ru: "сетка шире сечения, {b}"
long_anchorage:
  en: "the bars run further than the bearing of {length}: make sure that the beam does too"
  uk: "стрижні заходять далі за довжину обпирання {length}: переконайтеся, що балка теж"
  ru: "стержни заходят дальше длины опирания {length}: убедитесь, что балка тоже"
figure:
  en: "Reinforcement along the span, mm. The depth is not to scale"
  uk: "Армування вздовж прольоту, мм. Висоту показано не в масштабі"
  ru: "Армирование вдоль пролёта, мм. Высота показана не в масштабе"
midspan:
  en: "midspan"
  uk: "середина"
  ru: "середина"
zone:
  en: "{length}, spacing {spacing}"
  uk: "{length}, крок {spacing}"
  ru: "{length}, шаг {spacing}"
cut:
  en: "{bars} cut off"
  uk: "обрив {bars}"
  ru: "обрыв {bars}"
bent:
  en: "{bars} bent up"
  uk: "відгин {bars}"
  ru: "отгиб {bars}"
cut_in_continuous:
  en: "cut-offs and bends are not covered in a continuous beam: under sections, give the bars that each span and support has"
  uk: "обриви й відгини в нерозрізній балці не розраховуються: задайте в sections арматуру кожного прольоту та кожної опори"
  ru: "обрывы и отгибы в неразрезной балке не рассчитываются: задайте в sections арматуру каждого пролёта и каждой опоры"
zones_and_sections:
  en: "in a continuous beam, give either zones for the whole beam or each section's own stirrups"
  uk: "у нерозрізній балці задайте або ділянки для всієї балки, або хомути окремих перерізів"
  ru: "в неразрезной балке задайте либо участки для всей балки, либо хомуты отдельных сечений"
no_free_end:
  en: "there is no simply supported end here: give this key in the section of a support"
  uk: "тут немає шарнірно опертого кінця: задайте цей ключ у перерізі над опорою"
  ru: "здесь нет шарнирно опёртого конца: задайте этот ключ в сечении над опорой"
