# Compression bars count only where ties keep them from buckling. Each code gives tie_step_limit.
part: bending

solvers:
  untied:
    title:
      en: The same section without its compression bars
      uk: Той самий переріз без стиснутої арматури
      ru: То же сечение без сжатой арматуры
    use: suppose
    suppose: {is_braced: "false"}
    with: {function: M_ult}
    source: mechanics
    hidden: true

steps:
  stirrups_are_known: {unit: condition, hidden: true, formula: given("stirrups")}
  has_stirrups: {unit: condition, hidden: true, formula: stirrups_are_known and any(is_stirrup)}
  is_stirrup: {over: bars, unit: condition, hidden: true, formula: role == "stirrups"}
  is_tied:
    title:
      en: The ties are close enough for the compression bars to count
      uk: Крок хомутів дає змогу враховувати стиснуту арматуру
      ru: Шаг хомутов позволяет учитывать сжатую арматуру
    over: bars
    symbol: {compression: ties}
    unit: condition
    fixed: true
    source: mechanics
    cases:
      - when: not has_stirrups
        formula: "false"
        note:
          en: The member has no stirrups.
          uk: Елемент не має хомутів.
          ru: У элемента нет хомутов.
      - {when: has_zones, formula: "max(widest_gap, sparsest_step) <= tie_step_limit"}
      - formula: widest_gap <= tie_step_limit
  ties_can_be_judged: {over: bars, unit: condition, hidden: true, formula: stirrups_are_known and (not has_stirrups or given(diameter))}
  # Where the case cannot show it, the bars count, and the check of bending asks whether the pass depends on them.
  is_braced: {over: bars, unit: condition, hidden: true, formula: in_compression and (not ties_can_be_judged or is_tied)}
  has_compression_bars: {unit: condition, hidden: true, formula: any(is_braced)}
  M_untied:
    title:
      en: Bending capacity without the compression bars
      uk: Несуча здатність без урахування стиснутої арматури
      ru: Несущая способность без учёта сжатой арматуры
    symbol: M_ult,u
    part: strength
    unit: kN*m
    result: untied.value
    source: mechanics
  ties_are_in_doubt:
    unit: condition
    hidden: true
    formula: has_moment and not jacket_alone and any(is_braced and (not ties_can_be_judged or stirrups_are_wasted))
  pass_needs_ties: {unit: condition, hidden: true, formula: ties_are_in_doubt and gamma_n * M_Ed > M_untied}
