"""A composite sheet with upright fibres, bonded round the web."""

from compliance.strengthening.frp_wrap.inputs import WrapKeys, check_fit
from compliance.strengthening.method import Method

METHOD = Method(
    package=__name__,
    rules=("product/wraps.yaml", "aci440.2r_2017/wraps.yaml"),
    required=("shape", "thickness", "strength", "modulus"),
    optional=("width", "spacing", "layers", "height"),
    keys=WrapKeys,
    aliases="wrap|обгортка|обертка|обёртка",
    check=check_fit,
    reads=frozenset({"offered_wraps"}),
)
