"""The methods of strengthening."""

from __future__ import annotations

from importlib import import_module

from compliance.strengthening.method import Method

_FOLDERS = (
    "added_bars",
    "frp",
    "jacket",
    "topping",
    "steel_plate",
    "tie",
)
METHODS: dict[str, Method] = {name: import_module(f"{__package__}.{name}").METHOD for name in _FOLDERS}
