"""Where the shipped rules, templates and examples are."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
# A wheel carries the data inside the package; a checkout keeps it beside the package.
_DATA = PACKAGE / "_data" if (PACKAGE / "_data").is_dir() else PACKAGE.parent

RULES = _DATA / "rules"
TEMPLATES = _DATA / "report_templates"
EXAMPLES = _DATA / "examples"
