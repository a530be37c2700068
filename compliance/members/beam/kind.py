"""The beam, as the engine knows it."""

from __future__ import annotations

from compliance.engine.kinds import MemberKind
from compliance.members.beam.items import BeamSubject
from compliance.members.beam.reads import READS
from compliance.strengthening.methods import METHODS, SHEAR_METHODS

_LOAD_KEYS = {
    f"{owner}{load}_{form}": f"{owner}{load}"
    for owner in ("loads.", "")
    for load in ("design", "permanent", "variable")
    for form in ("line", "area", "moment")
} | {"area_load": "load", "line_load": "load"}

BEAM = MemberKind(
    name="beam",
    package=__package__,
    subject=BeamSubject,
    reads={**READS, "": READS[""].union(*(method.reads for method in (METHODS | SHEAR_METHODS).values()))},
    variants={
        step: {name: method.rules for name, method in methods.items()}
        for step, methods in (("method", METHODS), ("shear_method", SHEAR_METHODS))
    },
    solvers={"staged_section": "compliance.members.staged_solver", "with_works_alone": f"{__package__}.works_solver"},
    typed_as={"count": "bars", "diameter": "bars"} | _LOAD_KEYS,
    worked_out=("scheme.",),
)
