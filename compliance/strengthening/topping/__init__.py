"""A layer of concrete, cast on the compressed face."""

from compliance.strengthening.jacket.inputs import JacketKeys
from compliance.strengthening.method import Method
from compliance.strengthening.topping.inputs import check_topping

METHOD = Method(
    package=__name__,
    rules=("product/toppings.yaml", "product/methods_beyond_thesis.yaml", "sp349_2017/toppings.yaml"),
    required=("top", "concrete"),
    optional=("concrete_participation", "surface", "stirrups"),
    keys=JacketKeys,
    aliases="набетонка|нарощування|наращивание",
    check=check_topping,
    reads=frozenset({"offered_toppings"}),
)
