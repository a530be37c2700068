"""The error of the best estimate on the benchmark collection, over several seeds.

Run from the project's root: python -m benchmarks.reliability_accuracy
"""

import sys

from compliance.reliability.single import best_estimate
from compliance.reliability.status import EstimateStatus
from tests.reliability.benchmarks import NAMES, benchmark

SEEDS = range(1, 9)
TOLERANCE = 0.1


def main() -> int:
    worst, unsettled = 0.0, 0
    for name in NAMES:
        model, pf = benchmark(name)
        analyses = [best_estimate(model, seed=seed) for seed in SEEDS]
        errors = [analysis.best.pf / pf - 1 for analysis in analyses]
        worst = max(worst, *map(abs, errors))
        unsettled += sum(analysis.status != EstimateStatus.ESTIMATED for analysis in analyses)
        print(f"{name:20} {model.dimension:4} variables  pf {pf:.3e}  {min(errors):+.1%} to {max(errors):+.1%}")
    print(f"{len(NAMES)} problems, {len(SEEDS)} seeds: worst error {worst:.1%}, {unsettled} not settled")
    return int(worst > TOLERANCE or unsettled > 0)


if __name__ == "__main__":
    sys.exit(main())
