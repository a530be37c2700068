"""A jacket of reinforced concrete, closed or open at the top."""

from compliance.strengthening.jacket.inputs import JacketKeys, check_cover
from compliance.strengthening.method import Method

METHOD = Method(
    package=__name__,
    rules=(
        "product/jackets.yaml",
        "product/welded_bars.yaml",
        "mechanics/added_steel.yaml",
        "tytarenko_2018/participation_of_jackets.yaml",
        "gelatti_2022/model_error.yaml",
    ),
    required=("sides", "top", "bottom", "concrete", "steel", "below"),
    optional=("bars", "area", "concrete_participation", "surface", "stirrups", "welds", "face"),
    keys=JacketKeys,
    aliases="обойма",
    check=check_cover,
    reads=frozenset({"offered_jackets", "offered_bars", "jacket_weight", "span", "assumed_span"}),
)
