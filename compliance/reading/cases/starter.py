"""A case file and a workbook to start from."""

from __future__ import annotations

import io
import json
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from compliance.messages import Language, message
from compliance.reading.schedules.declared_columns import as_declared
from compliance.reading.schedules.headings import read_heading
from compliance.reading.values.declared import DeclaredField
from compliance.reading.values.titles import field_help, field_title
from compliance.units import unit

_COMMENT_COLUMN = 44
_UNIT = re.compile(r"(?<=\d )(?:mm|m|kN/m|kN\*m)\b")

# Each line with the path of the field that explains it. A line that starts with `# ` is an option, switched off.
_CASE = (
    ("format: 1", ""),
    ("project:", "project"),
    ("  title: {title}", ""),
    ("  language: {language}", "project.language"),
    ("rules: {rules}", "rules"),
    ("consequence_class: {level}", "consequence_class"),
    ("# checks: [bending]", "checks"),
    ("members:", "members"),
    ("  - id: {mark}-1", "id"),
    ("    category: Б", "category"),
    ("    section:", ""),
    ("      b: 300 mm", "section.b"),
    ("      h: 600 mm", "section.h"),
    ("    concrete: {concrete}", "concrete"),
    ("    tension:", "tension"),
    ("      bars: 4Ø22", "tension.bars"),
    ("      steel: {steel}", "tension.steel"),
    ("      a: 50 mm", "tension.a"),
    ("      # corrosion: 5 %", "tension.corrosion"),
    ("    stirrups:", "stirrups"),
    ("      bars: 2Ø8", "stirrups.bars"),
    ("      steel: {links}", ""),
    ("      spacing: 150 mm", "stirrups.spacing"),
    ("    span: 6 m", "span"),
    ("    # exposure: XC1", "exposure"),
    ("    loads:", "loads"),
    ("      permanent: 14 kN/m", "loads.permanent"),
    ("      variable: 6 kN/m", "loads.variable"),
    ("    # cracks:", "cracks"),
    ("    #   - id: 1", "cracks.id"),
    ("    #     lengths: [60 mm, 70 mm, 72 mm]", "cracks.lengths"),
    ("    # strengthening:", "strengthening"),
    ("    #   method: added_bars", ""),
    ("    #   bars: 2Ø16", ""),
    ("    #   steel: {steel}", ""),
    ("    #   below: 8 mm", "strengthening.below"),
    ("    #   load_level: 0.4", "strengthening.load_level"),
)
# Each column's path, its unit, and the example rows' values.
_MEMBERS = (
    ("id", "", "{mark}-1", "{mark}-2"),
    ("category", "", "Б", "Б"),
    ("section.b", "mm", 300, 250),
    ("section.h", "mm", 600, 500),
    ("section.flange_width", "mm", None, None),
    ("section.flange_depth", "mm", None, None),
    ("concrete", "", "{concrete}", "{concrete}"),
    ("tension.bars", "", "4Ø22", "3Ø20"),
    ("tension.steel", "", "{steel}", "{steel}"),
    ("tension.a", "mm", 50, 45),
    ("tension.corrosion", "%", None, None),
    ("stirrups.bars", "", "2Ø8", "2Ø8"),
    ("stirrups.steel", "", "{links}", "{links}"),
    ("stirrups.spacing", "mm", 150, 150),
    ("span", "m", 6, None),
    ("exposure", "", None, None),
    ("loads.permanent", "kN/m", 14, None),
    ("loads.variable", "kN/m", 6, None),
    ("loads.moment", "kN*m", None, 60),
    ("loads.shear", "kN", None, 50),
)
_CRACKS = (
    ("id", "", "{mark}-1"),
    ("cracks.id", "", "1"),
    ("cracks.date", "", None),
    ("cracks.lengths.1", "mm", 60),
    ("cracks.lengths.2", "mm", 70),
    ("cracks.lengths.3", "mm", 72),
)
_NAMED_WITH_GROUP = ("tension", "stirrups")
_LONGEST_LIST = 255  # of a cell's choices, in Excel
_BY_BASE = {
    "dbn": {"level": "CC2", "concrete": "C25/30", "steel": "A400C", "links": "A240C"},
    "gost": {"level": "KS-2", "concrete": "B25", "steel": "A400", "links": "A240"},
    "snip": {"level": "KS-2", "concrete": "B25", "steel": "A-III", "links": "A-I"},
}


@dataclass(frozen=True, slots=True)
class StarterRules:
    """`name` is what the case gives as `rules`, and `base` the built-in set whose classes the example takes."""

    name: str
    base: str | None
    inputs: Mapping[str, DeclaredField] = field(default_factory=dict)

    @classmethod
    def usual(cls, language: Language) -> StarterRules:
        name = "gost" if language == "ru" else "dbn"
        return cls(name, name)

    @property
    def example(self) -> Mapping[str, str]:
        return _BY_BASE.get(self.base or "", _BY_BASE["dbn"])


def _names(language: Language, rules: StarterRules) -> dict[str, str]:
    name = rules.name if re.fullmatch(r"[\w./-]+", rules.name) else json.dumps(rules.name, ensure_ascii=False)
    if language == "en":
        return {**rules.example, "rules": name, "mark": "B"}
    return {**rules.example, "rules": name, "mark": "Б", "level": rules.example["level"].replace("KS", "КС")}


def _explanation(path: str, language: Language) -> str:
    return ". ".join(filter(None, (field_title(path, language), field_help(path, language))))


def _declared_explanation(declared: DeclaredField, language: Language) -> str:
    choices = " ".join(", ".join(declared.choices).split())
    return " ".join(filter(None, (f"{declared.label(language).rstrip('.')}.", declared.help(language), choices)))


def _declared_lines(rules: StarterRules, language: Language) -> Iterator[tuple[str, str]]:
    """They are switched off, since the program knows no fit value for an input of the user's."""
    if rules.inputs:
        yield "    # extra:", _explanation("extra", language)
    for name, declared in rules.inputs.items():
        shown_in = unit(declared.measure.units[0]).label(language) if declared.measure else ""
        yield f"    #   {name}: … {shown_in}".rstrip(), _declared_explanation(declared, language)


def starter_case(language: Language = "en", rules: StarterRules | None = None) -> str:
    """A case of one beam that runs as it stands, with each key explained."""
    rules = rules or StarterRules.usual(language)
    names = _names(language, rules) | {"language": language, "title": message("input.starter_title").render(language)}
    lines = [f"# {line}" for line in message("input.starter_opening").render(language).splitlines()]
    for template, path in _CASE:
        line = _UNIT.sub(lambda found: unit(found[0]).label(language), template.format_map(names))
        lines.append(f"{line:<{_COMMENT_COLUMN}}  # {_explanation(path, language)}" if path else line)
    lines += (f"{line:<{_COMMENT_COLUMN}}  # {explanation}" for line, explanation in _declared_lines(rules, language))
    return "\n".join(lines) + "\n"


def starter_workbook(language: Language = "en", rules: StarterRules | None = None) -> bytes:
    """A schedule of two beams and a sheet of crack readings. Each heading's note explains its column."""
    from openpyxl import Workbook

    rules = rules or StarterRules.usual(language)
    names, book = _names(language, rules), Workbook()
    book.remove(book.active)
    for key, columns in (("members", _MEMBERS), ("cracks", _CRACKS)):
        sheet = book.create_sheet(field_title(key, language))
        sheet.freeze_panes = "B2"
        sheet.row_dimensions[1].height = 80
        sheet.page_setup.orientation = "landscape"
        sheet.page_setup.fitToHeight = 0
        sheet.sheet_properties.pageSetUpPr.fitToPage = True
        for number, (path, unit_name, *values) in enumerate(columns, 1):
            _write_column(sheet, number, str(path), str(unit_name), language)
            for row, value in enumerate(values, 2):
                cell = sheet.cell(row, number, value.format_map(names) if isinstance(value, str) else value)
                cell.number_format = sheet.column_dimensions[cell.column_letter].number_format
    for number, name in enumerate(rules.inputs, len(_MEMBERS) + 1):
        _write_declared(book.worksheets[0], number, name, rules.inputs, language)
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def _write_column(sheet: Any, number: int, path: str, unit_name: str, language: Language) -> None:
    group, last = path.partition(".")[0], path.rpartition(".")[2]
    title = field_title(path, language)
    if last in ("a", "b", "h"):
        title = last if last == "a" else f"{title} {last}"
    title += f" {last}" * last.isdigit()
    if group in _NAMED_WITH_GROUP:
        title = f"{field_title(group, language)}: {title}"
    # Text format keeps a spreadsheet from turning a mark such as 1-2 into a date.
    number_format = "General" if unit_name else "DD.MM.YYYY" if last == "date" else "@"
    _write_heading(sheet, number, _with_unit(title, unit_name, language), _explanation(path, language), number_format)


def _write_declared(
    sheet: Any, number: int, name: str, inputs: Mapping[str, DeclaredField], language: Language
) -> None:
    from openpyxl.worksheet.datavalidation import DataValidation

    declared = inputs[name]
    unit_name = declared.measure.units[0] if declared.measure else ""
    heading = _with_unit(declared.label(language), unit_name, language)
    read_back = as_declared(read_heading(heading, "member"), inputs).target
    if read_back is None or read_back.path[:2] != ("extra", name):  # the title is another column's too
        heading = _with_unit(f"extra.{name}", unit_name, language)
    explanation = _declared_explanation(declared, language)
    letter = _write_heading(sheet, number, heading, explanation, "General" if declared.measure else "@")
    titles = [title.render(language) for title in declared.choices.values()]
    if (
        titles
        and all(re.fullmatch(r"\w[\w ./'’-]*", title) for title in titles)
        and len(",".join(titles)) <= _LONGEST_LIST
    ):
        listed = DataValidation(type="list", formula1=f'"{",".join(titles)}"', allow_blank=True)
        listed.add(f"{letter}2:{letter}1048576")
        sheet.add_data_validation(listed)


def _with_unit(title: str, unit_name: str, language: Language) -> str:
    return f"{title}, {unit(unit_name).label(language)}" if unit_name else title


def _write_heading(sheet: Any, number: int, heading: str, explanation: str, number_format: str) -> str:
    """Writes a column's heading and sets its format. Returns the column's letter."""
    from openpyxl.comments import Comment
    from openpyxl.styles import Alignment, Font, PatternFill

    cell = sheet.cell(1, number, heading)
    cell.data_type = "s"  # a user's title may start with =
    cell.font = Font(name="Calibri", size=11, bold=True)
    cell.fill = PatternFill("solid", fgColor="DDE5EE")
    cell.alignment = Alignment(wrap_text=True, horizontal="center", vertical="center")
    cell.comment = Comment(explanation, "", height=120, width=320)
    column = sheet.column_dimensions[cell.column_letter]
    column.width = max(12, 3 + max(map(len, heading.split())))
    column.number_format = number_format
    return str(cell.column_letter)
