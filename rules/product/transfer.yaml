# The force gets into the added part. A check here that fails voids the strengthening, and one that passes settles its item of the checklist.
part: transfer

include: [../mechanics/transfer.yaml, strip_end.yaml, joint_shear.yaml, welds.yaml]

steps:
  end_distance:
    title:
      en: From the support to the end of the added part
      uk: Відстань від опори до кінця елемента підсилення
      ru: Расстояние от опоры до конца элемента усиления
    symbol: a_end
    unit: mm
    measured: {worse: higher, tolerance: 10 mm, source: product}
    input: strengthening.end_distance
  end_is_stated: {unit: condition, hidden: true, formula: given("strengthening.end_distance")}
  # No anchor or weld helps beyond the end, so this holds however the part is fixed. A shear that is only implied understates the moment there.
  added_part_is_short:
    unit: condition
    hidden: true
    formula: >-
      end_is_stated and not is_hogging and (transfer_shear_is_known or (transfer_shear_is_bounded and not is_restrained))
      and given(M_bare) and M_at_end > if(old_bars_are_welded, M_bare_welded, M_bare)
  z_transfer:
    title:
      en: Lever arm, by the existing bars
      uk: Плече внутрішньої пари за наявною арматурою
      ru: Плечо внутренней пары по существующей арматуре
    symbol: z_t
    unit: mm
    formula: 0.9 * (d + h_t)
    source: product
  anchorage_fails: {unit: condition, hidden: true, formula: strip_end.verdict == "fail" or welds.verdict == "fail"}
  transfer_fails: {unit: condition, hidden: true, formula: anchorage_fails or joint_shear.verdict == "fail"}
