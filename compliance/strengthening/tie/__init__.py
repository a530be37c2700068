"""An external tie with prestress: straight below the soffit, or trussed over one or two deviators."""

from compliance.strengthening.method import Method
from compliance.strengthening.tie.inputs import TieKeys, check_anchors, check_deviators

METHOD = Method(
    package=__name__,
    rules=(
        "product/external_ties.yaml",
        "product/external_steel.yaml",
        "product/methods_beyond_thesis.yaml",
        "sp349_2017/external_ties.yaml",
        "sp63_2018/prestress_losses.yaml",
        "en1992-1-1_2004/unbonded_tendons.yaml",
    ),
    required=("steel", "below", "stress"),
    optional=("bars", "area", "deviators", "anchor_depth", "slip"),
    keys=TieKeys,
    aliases="затяжка|шпренгель",
    check=check_anchors,
    check_span=check_deviators,
    reads=frozenset({"offered_ties", "offered_bars"}),
)
