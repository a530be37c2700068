"""Units that a title or a note gives once for a whole table: `размеры в мм`, `зусилля – в тс і тс·м`."""

from __future__ import annotations

import re

from compliance.reading.schedules.headings import ColumnHeading
from compliance.reading.values.measures import FORCE, LENGTH, LINE_LOAD, MOMENT, STRESS
from compliance.reading.values.unit_names import canonical_unit

_LENGTHS = ("section", "position", "span")
_ACTIONS = ("moment", "force", "load")
# A word, and the kinds of column that it speaks of.
_SUBJECTS = {
    r"сечени\w+|перер[іе]з\w*|sections?": ("section",),
    r"размер\w*|розмір\w*|dimensions?|sizes?": _LENGTHS,
    r"прол[еёіь]\w+|spans?|l": ("span",),
    r"усили\w+|зусил\w+|сил[аыи]?|момент\w*|нагруз\w+|навантаж\w+|forces?|moments?|loads?|[mмqv]": _ACTIONS,
    r"единиц\w*|одиниц\w*|ед|од|units": (*_LENGTHS, *_ACTIONS),
}
_FILLER = re.compile(
    r"[вуиій]|та|in|and|are|given|вс[еі]|усі|дан[ыіо]|(?:указ|вказ|привед|навед|подан|задан|прин|прийн|изм|вим)\w*"
    r"|бал\w+|элемент\w+|елемент\w+|табл\w+|(?:расч|розрах|попереч|изгиб|згин)\w*"
)
_IN_WORDS = {
    r"м[иі]л+[иі]метрах|millimet(?:re|er)s": "mm",
    r"сантиметрах|centimet(?:re|er)s": "cm",
    r"метрах|met(?:re|er)s": "m",
    r"тон+ах": "tf",
    r"тон+о-?метрах": "tf·m",
    r"к[иі]лонь?ютонах": "kN",
}
_MEASURES = dict.fromkeys(_LENGTHS, (LENGTH,)) | {"moment": (MOMENT,), "force": (FORCE,), "load": (LINE_LOAD, STRESS)}
_TOKEN = re.compile(r"\w+(?:(?:[·⋅∙*×/-]|\.(?=\w{1,2}\b))\w+)*")
_KIND_BY_KEY = {
    "section": dict.fromkeys(("b", "h", "size", "flange_width", "flange_depth"), "section"),
    "loads": {"moment": "moment", "service_moment": "moment", "shear": "force"}
    | dict.fromkeys(("design", "permanent", "variable"), "load"),
    "stirrups": {"spacing": "position"},
} | {layer: dict.fromkeys(("a", "cover", "h0"), "position") for layer in ("tension", "compression", "bottom", "top")}


def units_in(caption: str) -> list[tuple[str, str]]:
    """Each kind of column that the text gives a unit to, with that unit. An unknown word ends the statement."""
    found: list[tuple[str, str]] = []
    kinds: tuple[str, ...] = ()
    is_answered, previous = False, ""
    for token in _TOKEN.findall(caption[:1000]):
        word = token.casefold()
        unit = next((name for spelled, name in _IN_WORDS.items() if re.fullmatch(spelled, word)), token)
        subject = next((named for spelled, named in _SUBJECTS.items() if re.fullmatch(spelled, word)), None)
        # A capital M is the moment, and a small one the metre.
        if kinds and canonical_unit(unit) and (token not in ("M", "М") or previous in ("в", "у", "in")):
            found += [(kind, unit) for kind in kinds if any(not m.fault_of_unit(unit) for m in _MEASURES[kind])]
            is_answered = True
        elif subject:
            if subject == ("section",) and kinds == _LENGTHS and not is_answered:
                kinds = ("section", "position")
            else:
                kinds = subject if is_answered else (*kinds, *subject)
            is_answered = False
        elif not _FILLER.fullmatch(word):
            kinds = ()
        previous = word
    # "Размеры в мм, пролеты в м": the second is an exception to the first.
    spans = [unit for kind, unit in found if kind == "span"]
    general = {unit for kind, unit in found if kind == "section"}
    return [(kind, unit) for kind, unit in found if kind != "span" or unit not in general or general >= set(spans)]


def kind_of(heading: ColumnHeading) -> str | None:
    """Which statement of units a column falls under. Bars and cracks go in millimetres whatever a title says."""
    path = [step for step in (heading.target.path if heading.target else ()) if isinstance(step, str)]
    path = path[:-1] if path[-1:] == ["value"] else path
    if path == ["span"]:
        return "span"
    return _KIND_BY_KEY.get(path[0], {}).get(path[1]) if len(path) == 2 else None
