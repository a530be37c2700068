"""Bars added below the soffit, and welded or anchored to the member."""

from compliance.strengthening.method import Method

METHOD = Method(
    package=__name__,
    rules=(),
    required=("steel", "below"),
    optional=("bars", "area"),
    aliases="додаткова арматура|дополнительная арматура",
    reads=frozenset({"offered_bars"}),
)
