"""FORM and simulation against OpenTURNS, on the laboratory beam as the rule engine builds it.

Run `python -m benchmarks.reliability`. Both sides are timed in processor seconds, on one thread.
"""

import sys
import tracemalloc

import numpy as np
import openturns as ot

from benchmarks.nonlinear import seconds
from compliance.reliability.batch import against_target
from compliance.reliability.form import form
from compliance.reliability.inverse import factor_at_target
from compliance.reliability.simulation import crude, importance
from tests.reliability import peer
from tests.reliability.laboratory import design_capacity, engine_model, peer_model

MOMENT = design_capacity()  # kN·m
VARIANTS = 10_000
PEER_VARIANTS = 200
SAMPLES = 4_000_000
TARGET = 4.45
RARE_BETA = 6.0  # a probability of 10⁻⁹


def peer_beta(function, joint, moment):
    try:
        return peer.first_order(function, joint, moment).getHasoferReliabilityIndex()
    except RuntimeError:
        return np.nan


def compare_form(variants, moments, function, joint):
    tried = np.arange(0, VARIANTS, VARIANTS // PEER_VARIANTS)
    expected = np.array([peer_beta(function, joint, moment) for moment in moments[tried]])
    # A search that fails is slow, so the peer is timed on its successes alone.
    solved, expected = tried[np.isfinite(expected)], expected[np.isfinite(expected)]
    peer_time = seconds(lambda: [peer_beta(function, joint, moment) for moment in moments[solved]], 3) / len(solved)
    print(f"FORM over {VARIANTS:,} variants")
    print(f"  OpenTURNS: {1e6 * peer_time:.0f} µs, {len(tried) - len(solved)} of {len(tried)} unconverged")
    # The peer makes one search, from the means. A member's check restarts too, to find other failure modes.
    met = []
    for search, title in ((False, "one search"), (True, "with restarts")):
        own_time = seconds(lambda search=search: form(variants, search=search), 3) / VARIANTS
        found = form(variants, search=search)
        differences, left = found.beta[solved] - expected, int((~found.converged).sum())
        print(
            f"  {title}: {1e6 * own_time:.1f} µs, {peer_time / own_time:.1f}× faster, {left} unconverged, "
            f"β within 0.02 of the peer's in {(abs(differences) < 0.02).sum()}, "
            f"at a nearer design point in {(differences <= -0.02).sum()}, and farther in {(differences >= 0.02).sum()}"
        )
        met.append(left == 0 and peer_time / own_time >= 10)
    return all(met)


def peak_memory(model, samples):
    tracemalloc.start()
    crude(model, cov=0, most_samples=samples)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def compare_crude(model, function, joint):
    event = peer.failure(function, joint, MOMENT)
    own = seconds(lambda: crude(model, cov=0, most_samples=SAMPLES), 3)
    theirs = min(seconds(lambda n=block: peer.crude_beta(event, SAMPLES, n), 2) for block in (1000, 10_000, 100_000))
    small, large = peak_memory(model, SAMPLES // 20), peak_memory(model, 5 * SAMPLES)
    print(
        f"Crude sampling: {SAMPLES / own / 1e6:.1f} million a second, {theirs / own:.2f}× OpenTURNS at its best block"
    )
    print(f"  peak memory {small / 1e6:.1f} MB for {SAMPLES // 20:,} samples, {large / 1e6:.1f} MB for {5 * SAMPLES:,}")
    return theirs / own >= 1.5 and large < 1.1 * small


def rare_event(model, load):
    rare = model.select(np.array([0]), load, factor_at_target(model, load, RARE_BETA).factor)
    first_order = form(rare)
    found = importance(rare, first_order.centres[0], cov=0.05, least_samples=0)
    evaluations = found.evaluations + int(first_order.evaluations[0])
    print(
        f"Rare event: pf {found.pf:.2e} to a coefficient of variation of {found.cov:.1%} in {evaluations:,} evaluations"
    )
    return found.cov <= 0.05 and evaluations < 100_000


def main():
    ot.TBB.Disable()
    model = engine_model()
    load = [index for index, mean in enumerate(model.mean[:, 0]) if np.isclose(mean, 1e6 * MOMENT)]
    factors = np.linspace(0.85, 1.15, VARIANTS)
    variants = model.select(np.zeros(VARIANTS, np.intp), load, factors)
    function, joint = peer_model()
    met = [
        compare_form(variants, MOMENT * factors, function, joint),
        compare_crude(model, function, joint),
        rare_event(model, load),
    ]
    check = seconds(lambda: against_target(variants, TARGET), 1) / VARIANTS
    allowed = seconds(lambda: factor_at_target(variants, load, TARGET), 1) / VARIANTS
    print(f"In a batch: {1e3 * check:.2f} ms a verdict, {1e3 * allowed:.2f} ms an allowed load")
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
