format: 1
title: GOST 27751, GOST 31937 and SP 63.13330 | ГОСТ 27751, ГОСТ 31937 і СП 63.13330 | ГОСТ 27751, ГОСТ 31937 и СП 63.13330
include:
  - common/all.yaml
  - common/notation_snip_sp.yaml
  - sp63_2018/bending.yaml
  - sp63_2018/diagrams.yaml
  - sp63_2018/ties.yaml
  - sp63_2018/durability.yaml
  - sp63_2018/bar_spacing.yaml
  - sp63_2018/shear.yaml
  - sp63_2018/service.yaml
steps:
  code: {unit: text, hidden: true, formula: '"gost"', omit: true}
