"""Steel stirrups that are clamped round the beam."""

from compliance.strengthening.external_stirrups.inputs import StirrupKeys, check_legs
from compliance.strengthening.method import Method

METHOD = Method(
    package=__name__,
    rules=("product/external_stirrups.yaml",),
    required=("steel", "spacing"),
    optional=("bars", "area"),
    keys=StirrupKeys,
    aliases="хомути|хомуты",
    check=check_legs,
    reads=frozenset({"offered_stirrups"}),
)
