"""The section solver against structuralcodes' fibre integrator. Run `python -m benchmarks.nonlinear`."""

import sys
import time

import numpy as np

from compliance.sections import ConcreteBlock, analyse, ultimate_moment
from tests.sections.beams import CLASSES, KINDS, bars, bilinear, curvilinear, laboratory_beam, one_of, random_beams
from tests.sections.peer import peer_section

ACCURACY = 1e-3
MESHES = (0.01, 0.005, 0.002, 0.001, 0.0005, 0.0002, 0.0001)
SAMPLE = 10


def seconds(work, repeats=7):
    """The least CPU time of several runs."""
    times = []
    for _ in range(repeats):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return min(times)


def peer_moments(calculators):
    return np.array([abs(calculator.calculate_bending_strength().m_y) for calculator in calculators])


def compare():
    """Our ultimate moment, input checks included, against theirs on a mesh that is already built."""
    rng = np.random.default_rng(1)
    b, h = rng.uniform(200, 400, 1000), rng.uniform(400, 800, 1000)
    steel = b * h * rng.uniform(0.005, 0.02, 1000)
    parts = [ConcreteBlock(b, 0, h, bilinear(*CLASSES["C25/30"])), bars(steel, h - 45), bars(steel / 5, 35)]
    sample = [one_of(parts, row) for row in range(SAMPLE)]
    exact = peer_moments([peer_section(each, integrator="marin") for each in sample])
    one = seconds(lambda: [ultimate_moment(each) for each in sample]) / SAMPLE
    many = seconds(lambda: ultimate_moment(parts)) / 1000
    error = np.abs(ultimate_moment(parts)[0][:SAMPLE] / exact - 1).max()
    print(f"this solver: error {error:.0e}, {one * 1e3:.2f} ms alone, {many * 1e6:.1f} µs each of a thousand")
    for mesh in MESHES:
        calculators = [peer_section(each, integrator="fiber", mesh_size=mesh) for each in sample]
        error = np.abs(peer_moments(calculators) / exact - 1).max()
        theirs = seconds(lambda built=calculators: peer_moments(built), 3) / SAMPLE
        print(
            f"fibres, mesh {mesh}: error {error:.0e}, {theirs * 1e3:.1f} ms;"
            f" {theirs / one:.1f}× ours alone, {theirs / many:.0f}× ours in a thousand"
        )
        if error < ACCURACY:
            break
    return theirs / one >= 5 and theirs / many >= 50


def staged_times():
    print("\nstaged analysis        alone, ms   each of 10,000, µs")
    for law in bilinear, curvilinear:
        for kind in KINDS:
            beam, batch = laboratory_beam(kind, law), random_beams(kind, 10_000, 1, law)
            one = seconds(lambda beam=beam: analyse(beam, 0.5))
            many = seconds(lambda batch=batch: analyse(*batch), 1) / 10_000
            print(f"{law.__name__:12}{kind:8}{one * 1e3:12.1f}{many * 1e6:21.0f}")


if __name__ == "__main__":
    fast_enough = compare()
    staged_times()
    sys.exit(0 if fast_enough else 1)
