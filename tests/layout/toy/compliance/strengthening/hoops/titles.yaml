strengthening.method=hoops: {en: Bars in hoops, uk: Стрижні в хомутах, ru: Стержни в хомутах}
strengthening.grip: {en: Grip of the hoops, uk: Зчеплення хомутів, ru: Сцепление хомутов}
