"""A steel plate, bonded or welded to the soffit, or two angles welded round its corners."""

from compliance.strengthening.method import Method
from compliance.strengthening.steel_plate.inputs import PlateKeys, check_plate

METHOD = Method(
    package=__name__,
    rules=("product/steel_plates.yaml", "product/external_steel.yaml", "product/methods_beyond_thesis.yaml"),
    required=("thickness", "steel"),
    optional=("width", "angle", "fixing", "welds", "end_distance", "end_anchors", "face"),
    keys=PlateKeys,
    aliases="сталевий лист|стальной лист|лист|кутики|уголки",
    check=check_plate,
    reads=frozenset({"offered_plates"}),
)
