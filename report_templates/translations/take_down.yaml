needs_width:
  en: "this load lies on an area, so it needs the tributary width (loads.width)"
  uk: "це навантаження діє на площу, тому потрібна ширина вантажної смуги (loads.width)"
  ru: "эта нагрузка действует на площадь, поэтому нужна ширина грузовой полосы (loads.width)"
layer_load:
  en: "give a layer either its load, or both its thickness and its density"
  uk: "задайте для шару або навантаження (load), або товщину й густину (thickness і density)"
  ru: "задайте для слоя либо нагрузку (load), либо толщину и плотность (thickness и density)"
with_moment:
  en: "a moment cannot be added to loads that lie along the span: give it as a line load or a load on the area"
  uk: "момент не можна додати до навантажень, розподілених уздовж прольоту: задайте погонне навантаження або навантаження на площу"
  ru: "момент нельзя сложить с нагрузками, распределёнными по пролёту: задайте погонную нагрузку или нагрузку на площадь"
added_to_occupancy:
  en: "this load is added to that of the occupancy, and does not replace it"
  uk: "це навантаження додано до корисного навантаження за призначенням, а не взято замість нього"
  ru: "эта нагрузка добавлена к полезной нагрузке по назначению, а не принята вместо неё"
partial_with_moment:
  en: "partial loads go with line loads, not with moments"
  uk: "навантаження на ділянках задають разом із погонними навантаженнями, а не з моментами"
  ru: "нагрузки на участках задают вместе с погонными нагрузками, а не с моментами"
ends_before_start:
  en: "the load must end beyond its start, {start}"
  uk: "кінець ділянки має лежати далі за її початок, {start}"
  ru: "конец участка должен лежать дальше его начала, {start}"
beyond_span:
  en: "the load ends at {end}, beyond the span, {span}"
  uk: "кінець ділянки, {end}, лежить поза прольотом {span}"
  ru: "конец участка, {end}, лежит вне пролёта {span}"
caption:
  en: "Table of loads"
  uk: "Збір навантажень"
  ru: "Сбор нагрузок"
load:
  en: "Load"
  uk: "Навантаження"
  ru: "Нагрузка"
permanent:
  en: "Permanent loads"
  uk: "Разом постійні"
  ru: "Итого постоянные"
variable:
  en: "Variable loads"
  uk: "Разом змінні"
  ru: "Итого временные"
total:
  en: "All loads"
  uk: "Усього"
  ru: "Всего"
sustained:
  en: "sustained part"
  uk: "тривала частина"
  ru: "длительная часть"
legend:
  en: "Loads p lie on the area, and w = p·B along the member. Index k marks a characteristic value, d a design one (w in the combination, before γn), and l the sustained part."
  uk: "Навантаження p діють на площу, w = p·B — погонні. Індекс k — характеристичне значення, d — граничне розрахункове (w — у сполученні, без γn), l — тривала частина."
  ru: "Нагрузки p действуют на площадь, w = p·B — погонные. Индекс k — нормативное значение, d — расчётное (w — в сочетании, без γn), l — длительная часть."
line_or_area:
  en: "{line}, or {area}"
  uk: "{line}, або {area}"
  ru: "{line}, или {area}"
partial_load:
  en: "partial load no. {number}, {load}"
  uk: "навантаження на ділянці № {number} — {load}"
  ru: "нагрузка на участке № {number} — {load}"
raised_together:
  en: "That is the sum of all the variable loads in the table of loads, in their present proportions."
  uk: "Це сума всіх змінних навантажень із таблиці збору навантажень за їхнього теперішнього співвідношення."
  ru: "Это сумма всех временных нагрузок из таблицы сбора нагрузок при их нынешнем соотношении."
not_continuous:
  en: "a continuous beam takes no partial loads and no reduction for area, and takes point loads only beside line loads in kN/m"
  uk: "для нерозрізної балки не можна задати навантаження на ділянках і зниження за площею, а зосереджені сили — лише разом із погонними навантаженнями в кН/м"
  ru: "для неразрезной балки нельзя задать нагрузки на участках и снижение по площади, а сосредоточенные силы — только вместе с погонными нагрузками в кН/м"
