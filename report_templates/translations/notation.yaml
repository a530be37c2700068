two_classes:
  en: "“{text}” names several classes of steel; give each its own layer, as in the columns tension.2.bars and tension.2.a"
  uk: "«{text}» містить кілька класів арматури; задайте кожен окремим шаром, наприклад у стовпцях tension.2.bars і tension.2.a"
  ru: "«{text}» содержит несколько классов арматуры; задайте каждый отдельным слоем, например в столбцах tension.2.bars и tension.2.a"
spacing_unit:
  en: "the spacing {text} may be in millimetres or in centimetres; write its unit after it"
  uk: "крок {text} може бути в міліметрах або в сантиметрах; допишіть одиницю"
  ru: "шаг {text} может быть в миллиметрах или в сантиметрах; допишите единицу"
no_diameter:
  en: "there is a count of bars but no diameter"
  uk: "задано кількість стрижнів, але немає діаметра"
  ru: "задано число стержней, но нет диаметра"
no_count:
  en: "“{text}” has no count of bars; write it as 4Ø22, give a spacing as in Ø12@200, or add a column “Count of bars”"
  uk: "у «{text}» немає кількості стрижнів; запишіть як 4Ø22, задайте крок (Ø12 крок 200) або додайте стовпець «Кількість стрижнів»"
  ru: "в «{text}» нет числа стержней; запишите как 4Ø22, задайте шаг (Ø12 шаг 200) или добавьте столбец «Количество стержней»"
bad_count:
  en: "“{text}” is not a count of bars; write bars of several sizes in one cell, as in 2Ø22+2Ø16"
  uk: "«{text}» не є кількістю стрижнів; стрижні різних діаметрів запишіть в одній клітинці: 2Ø22+2Ø16"
  ru: "«{text}» не является числом стержней; стержни разных диаметров запишите в одной ячейке: 2Ø22+2Ø16"
disagree:
  en: "“{first}” disagrees with “{second}”, which is given beside it; keep the right one"
  uk: "«{first}» суперечить заданому поруч «{second}»; залиште правильне"
  ru: "«{first}» противоречит заданному рядом «{second}»; оставьте верное"
bad_size:
  en: "“{text}” is not the size of a rectangle; write it as 300×600(h), or give b and h apart, with bf and hf for a flange"
  uk: "«{text}» не є розміром прямокутника; запишіть як 300×600(h) або задайте b і h окремо, а для полиці — bf і hf"
  ru: "«{text}» не является размером прямоугольника; запишите как 300×600(h) или задайте b и h отдельно, а для полки — bf и hf"
size_unit:
  en: "“{text}” has no unit; add mm, cm or m to it or to its column's heading"
  uk: "«{text}» не має одиниці; допишіть мм, см або м до значення чи до назви стовпця"
  ru: "у «{text}» нет единицы; допишите мм, см или м к значению или к названию столбца"
size_order:
  en: "in “{text}” the depth may be {first} or {second}; mark it with (h), as in {first}×{second}(h), or head the column b×h"
  uk: "у «{text}» висотою може бути {first} або {second}; позначте її (h), наприклад {first}×{second}(h), або назвіть стовпець b×h"
  ru: "в «{text}» высотой может быть {first} или {second}; отметьте её (h), например {first}×{second}(h), или назовите столбец b×h"
bad_h0:
  en: "h0 = {h0} mm must lie between half of h = {h} mm and h, and is only for the tension steel. Check its unit"
  uk: "h0 = {h0} мм має бути між половиною h = {h} мм і h та задається лише для розтягнутої арматури. Перевірте одиницю"
  ru: "h0 = {h0} мм должна быть между половиной h = {h} мм и h и задаётся только для растянутой арматуры. Проверьте единицу"
h0_against_a:
  en: "h0 = {h0} mm and a = {a} mm do not add up to h = {h} mm; keep the right one"
  uk: "h0 = {h0} мм і a = {a} мм у сумі не дають h = {h} мм; залиште правильне"
  ru: "h0 = {h0} мм и a = {a} мм в сумме не дают h = {h} мм; оставьте верное"
cover_against_a:
  en: "a cover of {cover} mm and half the bar are more than a = {a} mm, which runs to the bars' centroid; keep the right one"
  uk: "захисний шар {cover} мм разом із половиною діаметра більший за відстань до центра ваги стрижнів a = {a} мм; залиште правильне"
  ru: "защитный слой {cover} мм вместе с половиной диаметра больше расстояния до центра тяжести стержней a = {a} мм; оставьте верное"
cover_needs_bars:
  en: "the cover runs to the bars' surface and a to their centroid, so the cover needs the bars' diameter; give the bars, as in 4Ø22, or give a"
  uk: "захисний шар вимірюють до поверхні стрижнів, а відстань a — до їх центра ваги, тож потрібен діаметр; задайте стрижні (4Ø22) або a"
  ru: "защитный слой измеряют до поверхности стержней, а расстояние a — до их центра тяжести, поэтому нужен диаметр; задайте стержни (4Ø22) или a"
thin_cover:
  en: "a cover of {cover} mm may be meant in centimetres; correct its unit, or give a if it is truly so thin"
  uk: "захисний шар {cover} мм, можливо, задано в сантиметрах; виправте одиницю або задайте a, якщо він справді такий тонкий"
  ru: "защитный слой {cover} мм, возможно, задан в сантиметрах; исправьте единицу или задайте a, если он действительно так тонок"
a_from_cover:
  en: "a = {a} mm is the cover and half the thickest bar. If the cover was measured to the stirrups, or the bars lie in two rows, give a"
  uk: "a = {a} мм отримано як захисний шар плюс половина найбільшого діаметра. Якщо шар виміряно до хомутів або стрижні лежать у два ряди, задайте a"
  ru: "a = {a} мм получено как защитный слой плюс половина наибольшего диаметра. Если слой измерен до хомутов или стержни лежат в два ряда, задайте a"
count_against_spacing:
  en: "{bars} at this spacing do not fit a width of {b} mm; give the bars within that width, or the diameter and the spacing alone"
  uk: "{bars} з таким кроком не вміщуються в ширину {b} мм; задайте стрижні в межах цієї ширини або лише діаметр і крок"
  ru: "{bars} с таким шагом не помещаются в ширину {b} мм; задайте стержни в пределах этой ширины или только диаметр и шаг"
bars_from_spacing:
  en: "the spacing gives {count} bars of {diameter} mm in the width of {b} mm; the loads must be those on this width"
  uk: "за кроком на ширину {b} мм припадає стрижнів Ø{diameter}: {count}; навантаження мають бути задані на цю саму ширину"
  ru: "по шагу на ширину {b} мм приходится стержней Ø{diameter}: {count}; нагрузки должны быть заданы на эту же ширину"
widest_spacing:
  en: "of the spacings {text} the widest, {spacing}, is taken for the whole member, since their zones are not known"
  uk: "із кроків {text} для всього елемента взято найбільший, {spacing}, бо межі ділянок невідомі"
  ru: "из шагов {text} для всего элемента принят наибольший, {spacing}, так как границы участков неизвестны"
two_legs:
  en: "the number of legs is not given, and two are taken; write it as 2Ø{diameter}"
  uk: "кількість віток не задано, прийнято дві; запишіть як 2Ø{diameter}"
  ru: "число ветвей не задано, приняты две; запишите как 2Ø{diameter}"
legs_unknown:
  en: "so narrow a web may have one leg or two; write 1Ø{diameter} or 2Ø{diameter}"
  uk: "у такому вузькому ребрі може бути одна вітка або дві; запишіть 1Ø{diameter} або 2Ø{diameter}"
  ru: "в таком узком ребре может быть одна ветвь или две; запишите 1Ø{diameter} или 2Ø{diameter}"
small_a:
  en: "the bars' centroid cannot lie {a} from the face; the figure may be in centimetres"
  uk: "центр ваги стрижнів не може бути на відстані {a} від грані; можливо, число задано в сантиметрах"
  ru: "центр тяжести стержней не может быть на расстоянии {a} от грани; возможно, число задано в сантиметрах"
steel_does_not_fit:
  en: "{steel} cannot fit a width of {b} with its centroid {a} from the face. Give the steel of one cross-section, and check the units"
  uk: "{steel} не вміщується в ширину {b} з центром ваги на відстані {a} від грані. Задайте арматуру одного перерізу й перевірте одиниці"
  ru: "{steel} не помещается в ширину {b} с центром тяжести на расстоянии {a} от грани. Задайте арматуру одного сечения и проверьте единицы"
legs_do_not_fit:
  en: "{legs} cannot fit across a web of {b}. Give the legs in one cross-section, as in 2Ø8, and not the number of stirrups in the member"
  uk: "{legs} не вміщується в ребро завширшки {b}. Задайте вітки в одному перерізі, наприклад 2Ø8, а не кількість хомутів в елементі"
  ru: "{legs} не помещается в ребро шириной {b}. Задайте ветви в одном сечении, например 2Ø8, а не число хомутов в элементе"
small_spacing:
  en: "stirrups cannot stand {spacing} apart; the figure may be in centimetres"
  uk: "хомути не можуть стояти з кроком {spacing}; можливо, число задано в сантиметрах"
  ru: "хомуты не могут стоять с шагом {spacing}; возможно, число задано в сантиметрах"
in_rows:
  en: "“{text}” speaks of rows, and a may be that of the first row or of all the bars. Give a to the centroid of all the bars and delete the words about rows, or give each row its own layer, as in the columns tension.2.bars and tension.2.a"
  uk: "«{text}» згадує ряди, а відстань a може стосуватися першого ряду або всіх стрижнів. Задайте a до центра ваги всіх стрижнів і вилучіть слова про ряди або задайте кожен ряд окремим шаром, наприклад у стовпцях tension.2.bars і tension.2.a"
  ru: "«{text}» упоминает ряды, а расстояние a может относиться к первому ряду или ко всем стержням. Задайте a до центра тяжести всех стержней и удалите слова о рядах либо задайте каждый ряд отдельным слоем, например в столбцах tension.2.bars и tension.2.a"
lateral_bending:
  en: "bending about the second axis (Mz, Qy; the main forces are M and Q)"
  uk: "згин відносно другої осі (Mz, Qy; основні зусилля — M і Q)"
  ru: "изгиб относительно второй оси (Mz, Qy; основные усилия — M и Q)"
cantilever_label:
  en: "“{text}” speaks of a cantilever, and the support is not given; add “Support” with the value cantilever or simple"
  uk: "«{text}» згадує консоль, а обпирання не задано; додайте «Обпирання» зі значенням «консоль» або «шарнірне»"
  ru: "«{text}» упоминает консоль, а опирание не задано; добавьте «Опирание» со значением «консоль» или «шарнирное»"
telling_label:
  en: "“{text}” is only a label: the checks take no account of what it says"
  uk: "«{text}» — лише підпис: перевірки не враховують сказаного в ньому"
  ru: "«{text}» — только подпись: проверки не учитывают сказанного в ней"
support_label:
  en: "“{text}” names a support, where a moment may stretch the top steel. If it does, write the moment as negative, with the layers headed as the bottom and the top; if not, reword this label"
  uk: "«{text}» називає опору, де момент може розтягувати верхню арматуру. Якщо це так, запишіть момент від’ємним, а шари назвіть нижньою та верхньою арматурою; якщо ні, змініть цей підпис"
  ru: "«{text}» называет опору, где момент может растягивать верхнюю арматуру. Если это так, запишите момент отрицательным, а слои назовите нижней и верхней арматурой; если нет, измените эту подпись"
