"""Cyrillic in Latin letters, for a terminal or a file system that has no others."""

_LETTERS = "абвгґдеєёжзиіїйклмнопрстуфхцчшщъыьэюя"
_LATIN = "a b v g g d e ye yo zh z y i yi y k l m n o p r s t u f kh ts ch sh shch  y  e yu ya"
_SMALL = dict(zip(_LETTERS, _LATIN.split(" "), strict=True))
_TABLE = str.maketrans(_SMALL | {letter.upper(): latin.capitalize() for letter, latin in _SMALL.items()})


def in_latin(text: str) -> str:
    """Ukrainian and Russian letters replaced, by one table that reads well enough in both."""
    return text.translate(_TABLE)
