format: 1
title: State building norms of Ukraine (DBN) | Державні будівельні норми України (ДБН) | Государственные строительные нормы Украины (ДБН)
include:
  - common/all.yaml
  - dbn_v2.6-98_2009/bending.yaml
  - dbn_v2.6-98_2009/durability.yaml
  - dstu_b_v2.6-156_2010/ties.yaml
  - dstu_b_v2.6-156_2010/shear.yaml
  - dstu_b_v2.6-156_2010/service.yaml
steps:
  code: {unit: text, hidden: true, formula: '"dbn"', omit: true}
