format: 1
title: SNiP 2.03.01-84* | СНиП 2.03.01-84* | СНиП 2.03.01-84*
note: >-
  SNiP 2.03.01-84* is withdrawn. These results are for reference, and do not show compliance with a norm in force.
  | СНиП 2.03.01-84* скасовано. Ці результати довідкові й не підтверджують відповідності чинним нормам.
  | СНиП 2.03.01-84* отменён. Эти результаты справочные и не подтверждают соответствия действующим нормам.
include:
  - common/all.yaml
  - common/notation_snip_sp.yaml
  - snip_2.03.01_1984/bending.yaml
  - sp63_2018/diagrams.yaml
  - sp63_2018/ties.yaml
  - snip_2.03.01_1984/durability.yaml
  - sp63_2018/bar_spacing.yaml
  - snip_2.03.01_1984/shear.yaml
  - snip_2.03.01_1984/service.yaml
steps:
  code: {unit: text, hidden: true, formula: '"snip"', omit: true}
