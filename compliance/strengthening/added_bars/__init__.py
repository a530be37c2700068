"""Bars added below the soffit, and welded or anchored to the member."""

from compliance.strengthening.method import Method

METHOD = Method(
    package=__name__,
    rules=(
        "product/added_bars.yaml",
        "product/welded_bars.yaml",
        "mechanics/added_steel.yaml",
        "tytarenko_2018/participation_of_bars.yaml",
    ),
    required=("steel", "below"),
    optional=("bars", "area", "welds", "end_distance", "face"),
    aliases="додаткова арматура|дополнительная арматура",
    reads=frozenset({"offered_bars"}),
)
