"""The column, as the engine knows it."""

from __future__ import annotations

from compliance.engine.kinds import MemberKind
from compliance.members.column.items import ColumnSubject

_READS = """
    consequence_class condition_ground proposed_category stated_category condition_category condition_name
    condition_consequence greatest_load_factor greatest_axial greatest_bending load_limited_by
    V_Ed N_Ed N_d N_squash N_pulling M_ult M_first_order M_second_order force_factor is_symmetric
"""


def column_kind(lender: MemberKind) -> MemberKind:
    """Makes the kind, which takes its materials, targets and defects from the rules of `lender`."""
    return MemberKind(
        name="column",
        package=__package__,
        subject=ColumnSubject,
        reads={"": frozenset(_READS.split())},
        typed_as={"count": "bars", "diameter": "bars"},
        lender=lender,
    )
