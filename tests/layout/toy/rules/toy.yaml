format: 1
title: A toy code, which borrows all but its bending rules
kinds:
  beam:
    - product/beam.yaml
    - sp20_2016/take_down.yaml
    - toy_2026/bending.yaml
    - sp63_2018/materials.yaml
    - sp63_2018/diagrams.yaml
    - sp63_2018/ties.yaml
    - mechanics/inclined_sections.yaml
    - product/inclined_moments.yaml
    - sp63_2018/shear.yaml
    - sp63_2018/anchorage.yaml
    - sp63_2018/bearing.yaml
    - sp63_2018/detailing.yaml
    - sp63_2018/bar_spacing.yaml
    - sp63_2018/durability.yaml
    - sp63_2018/service.yaml
    - snip_guide_1989/relieving_loads.yaml
    - sp20_2016/deflections.yaml
    - gost31937_2024/categories.yaml
    - product/no_steel_limits.yaml
