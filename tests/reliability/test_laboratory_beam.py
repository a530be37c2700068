"""The papers' β, from the case to the result, against OpenTURNS with a limit state of its own."""

import pytest

from compliance.reliability.batch import against_target
from tests.reliability import peer
from tests.reliability.laboratory import assessed, design_capacity, engine_model, peer_model


def test_form_and_simulation_agree_with_the_peer():
    function, joint = peer_model()
    values, capacity = assessed().members[0].values, design_capacity()
    assert capacity == pytest.approx(25.59, abs=0.01)  # the thesis, 3.2.2
    form = peer.first_order(function, joint, capacity).getHasoferReliabilityIndex()
    assert values["beta_form.force"].value == pytest.approx(form, abs=0.002)

    # Crude sampling, since the cap on the compressed zone makes a second failure mode.
    sampled = peer.crude_beta(peer.failure(function, joint, capacity), 4_000_000)
    found = against_target(engine_model(), 4.45)
    assert values["beta.force"].value == pytest.approx(found.beta[0])
    assert found.beta[0] == pytest.approx(sampled, abs=0.05)
