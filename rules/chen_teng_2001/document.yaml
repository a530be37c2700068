documents:
  chen_teng:
    kind: literature
    name: Chen, Teng, 2001
    title: Anchorage strength models for FRP and steel plates bonded to concrete
