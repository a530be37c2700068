"""A member's `strengthening`: the shared keys, and those of every method."""

from __future__ import annotations

from typing import TYPE_CHECKING, Annotated

from compliance.reading.values.fields import Model, choice
from compliance.strengthening.keys import AddedSteel, Fitting, Transfer
from compliance.strengthening.methods import METHODS

_METHOD = choice(*METHODS, **{name: method.aliases for name, method in METHODS.items() if method.aliases})


class _Named(Model):
    method: Annotated[str, _METHOD]


if TYPE_CHECKING:

    class _MethodKeys(Model):
        pass

else:
    _keys = dict.fromkeys(method.keys for method in reversed(METHODS.values()) if method.keys is not Model)
    _MethodKeys = type("MethodKeys", tuple(_keys), {"__module__": __name__})


# The fields come in the reverse order of the bases.
class Strengthening(Transfer, Fitting, _MethodKeys, AddedSteel, _Named):
    pass
