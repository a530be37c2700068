"""The laboratory beam with 2Ø10 added at half its capacity (Tytarenko, 2018, section 3.2.2), twice over:
as the rule engine builds its limit state, and written out anew for OpenTURNS."""

import math

import openturns as ot

import compliance

MEMBER = {
    "id": "B-1",
    "section": {
        "b": {"value": "100 mm", "mean": "99.2 mm", "sd": "0.8 mm"},
        "h": {"value": "200 mm", "mean": "201.9 mm", "sd": "1.9 mm"},
    },
    "concrete": "C45/55",
    "tension": {"bars": "2Ø14", "steel": "A400C", "a": "27 mm"},
    "compression": {"bars": "2Ø5", "steel": "Bp-I", "a": "12.5 mm"},
    "strengthening": {
        "method": "added_bars",
        "bars": "2Ø10",
        "steel": "A400C",
        "below": "5 mm",
        "load_level": 0.5,
        "participation": {"value": 0.83, "mean": 0.835, "sd": 0.005},
    },
}
OLD, ADDED, TOP = (2 * math.pi * diameter**2 / 4 for diameter in (14, 10, 5))


def assessed():
    """On the papers' statistics, against the beam's own design capacity."""
    member = MEMBER | {"reliability": {"basis": "capacity"}}
    case = {"format": 1, "rules": "dbn", "consequence_class": "CC2", "checks": ["bending", "reliability"]}
    return compliance.assess(compliance.load_case(case | {"members": [member]}))


def design_capacity():
    return assessed().members[0].values["M_ult.force"].value


def engine_model():
    """The force model's limit state, exactly as the check is given it."""
    sheet, row = assessed().sheets[0]
    cell = next(cell for cell in sheet.cells_of("simulation") if cell.item.role == "force")
    return cell.way(row).solution.detail.random.model


def _strength(fractile, cov):
    mean = fractile / (1 - 1.64 * cov)
    return ot.Normal(mean, cov * mean)


def peer_model():
    """The capacity in kN·m, and the joint distribution."""
    laws = {
        "b": ot.Normal(99.2, 0.8),
        "h": ot.Normal(201.9, 1.9),
        "fc": _strength(30, 0.135),
        "fy": _strength(390, 0.0437),
        "ft": _strength(395, 0.06),
        "share": ot.Normal(0.835, 0.005),
    }
    shift = ADDED * (205 - 173) / (OLD + ADDED)
    limit = 0.8 * 2.19e-3 / (2.19e-3 + 400 / 1.1 / 210_000)
    program = (
        f"var d := h - 27 + {shift}; var C := ft * {TOP};"
        f"var x := min((fy * ({OLD} + share * {ADDED}) - C) / (fc * b), {limit} * d);"
        "g := (fc * b * x * (d - x / 2) + C * (d - 12.5)) / 1e6"
    )
    function, joint = ot.SymbolicFunction(list(laws), ["g"], program), ot.JointDistribution(list(laws.values()))
    # The peer cannot differentiate `min`, and is several times slower if it is left to find that out at every step.
    steps = 1e-6 * joint.getStandardDeviation()
    function.setGradient(ot.NonCenteredFiniteDifferenceGradient(steps, function.getEvaluation()))
    return function, joint
