documents:
  gelatti:
    kind: literature
    name: Gelatti, Gomes, 2022
    title: "F. Gelatti, W. J. S. Gomes. Structural reliability of strengthened reinforced concrete beams: comparative study of different design methods. CILAMCE 2022"
