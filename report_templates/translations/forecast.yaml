not_before_survey:
  en: "it must be before the year of the survey, {year}"
  uk: "має бути раніше за рік обстеження, {year}"
  ru: "должен быть раньше года обследования, {year}"
before_building:
  en: "it is before the year built, {year}"
  uk: "раніше за рік спорудження, {year}"
  ru: "раньше года постройки, {year}"
expected:
  en: "Expected rate"
  uk: "Очікувана швидкість"
  ru: "Ожидаемая скорость"
fast:
  en: "Fast rate, exceeded once in twenty"
  uk: "Висока швидкість, забезпеченість 0,95"
  ru: "Высокая скорость, обеспеченность 0,95"
year:
  en: "Years after {year}"
  uk: "Років після {year}"
  ru: "Лет после {year}"
next_survey:
  en: "next survey, {year}"
  uk: "наступне обстеження, {year}"
  ru: "следующее обследование, {year}"
chart:
  en: "Reliability index in bending, extrapolated"
  uk: "Екстраполяція індексу надійності за згином"
  ru: "Экстраполяция индекса надёжности по изгибу"
advice:
  en: "By the forecast of corrosion, which is an extrapolation, survey again by {year}."
  uk: "За прогнозом корозії, який є екстраполяцією, виконати повторне обстеження не пізніше {year} року."
  ru: "По прогнозу коррозии, который является экстраполяцией, выполнить повторное обследование не позднее {year} года."
basis:
  en: "This is an extrapolation by a method from the literature, and decides no verdict and no category. The longitudinal bars in tension corrode evenly, at a constant rate, under unchanged loads. Pitting, spalling, the stirrups and the ageing of other added parts are not covered, and may govern sooner."
  uk: "Це екстраполяція за методом із літератури; на висновки й категорію стану вона не впливає. Прийнято рівномірну корозію розтягнутих поздовжніх стрижнів зі сталою швидкістю за незмінних навантажень. Виразкову корозію, відшарування бетону, хомути та старіння інших доданих частин не враховано, і вони можуть стати визначальними раніше."
  ru: "Это экстраполяция по методу из литературы; на выводы и категорию состояния она не влияет. Принята равномерная коррозия растянутых продольных стержней с постоянной скоростью при неизменных нагрузках. Язвенная коррозия, отслоение бетона, хомуты и старение других добавленных частей не учтены и могут стать определяющими раньше."
