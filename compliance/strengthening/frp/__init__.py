"""A composite strip, bonded to the soffit."""

from compliance.strengthening.frp.inputs import StripKeys, check_width
from compliance.strengthening.method import Method

METHOD = Method(
    package=__name__,
    rules=("product/strips.yaml", "tytarenko_2018/participation_of_strips.yaml"),
    required=("width", "thickness", "strength", "modulus"),
    optional=("layers", "bond_strain", "end_distance", "end_anchors", "face"),
    keys=StripKeys,
    aliases="cfrp|композит|стрічка|лента",
    check=check_width,
    reads=frozenset({"offered_strips"}),
)
