documents:
  utkin_17:
    kind: literature
    name:
      en: Utkin, Karpushova, 2017
      uk: Уткін, Карпушова, 2017
      ru: Уткин, Карпушова, 2017
    title:
      en: V. S. Utkin, K. A. Karpushova. Reliability of a reinforced-concrete beam with a normal crack, by the criterion of its length. doi:10.22227/2305-5502.2017.2.2
      uk: Уткін В. С., Карпушова К. А. Розрахунок надійності залізобетонної балки з нормальною тріщиною в розтягнутій зоні бетону за критерієм її довжини. doi:10.22227/2305-5502.2017.2.2
      ru: Уткин В. С., Карпушова К. А. Расчет надежности железобетонной балки с нормальной трещиной в растянутой зоне бетона по критерию ее длины. doi:10.22227/2305-5502.2017.2.2
  utkin_18:
    kind: literature
    name:
      en: Utkin, Solovyev, 2018
      uk: Уткін, Соловйов, 2018
      ru: Уткин, Соловьев, 2018
    title: V. S. Utkin, S. A. Solovyev. Reliability analysis of reinforced concrete elements with normal cracks. doi:10.22337/2587-9618-2018-14-3-142-152
