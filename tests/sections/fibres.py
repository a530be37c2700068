"""A slow, independent calculation: thin fibres, small steps of curvature, and a look at every step."""

from functools import cache
from types import SimpleNamespace

import numpy as np
from scipy.optimize import brentq

from compliance.sections import ConcreteBlock, SteelLayer, Strip

FIBRES = 300


class FibreSection:
    def __init__(self, parts, fitted=(0.0, 0.0)):
        self.fitted = fitted
        self.groups = []
        self.plane = cache(self.plane)
        for part in parts:
            if isinstance(part, ConcreteBlock):
                # Thinner towards the top, where a light section's whole compressed zone lies.
                cuts = part.top + (part.bottom - part.top) * np.linspace(0, 1, FIBRES + 1) ** 2
                depths, areas = (cuts[1:] + cuts[:-1]) / 2, part.width * np.diff(cuts)
            else:
                depths, areas = np.array([part.depth]), np.array([part.area])
            if areas.sum() > 0:
                self.groups.append((part, depths, areas))

    def strain(self, part, depth, plane):
        strain, curvature = (plane[0] - self.fitted[0], plane[1] - self.fitted[1]) if part.new else plane
        return strain - curvature * depth

    def forces(self, plane):
        for part, depths, areas in self.groups:
            strain = self.strain(part, depths, plane)
            if isinstance(part, ConcreteBlock):
                strain = np.minimum(np.maximum(strain, 0), part.law.limit)
            yield part, depths, areas * part.law.stress(strain, *part.law.parameters)

    def plane(self, curvature):
        @cache
        def axial(strain):
            return sum(forces.sum() for _, _, forces in self.forces((strain, curvature)))

        strain = brentq(axial, -200 * curvature, 1000 * curvature, xtol=1e-13)
        if strain > 0.002:
            # A softening flange allows several equilibria at one curvature, and loading meets the least first.
            enough = next((trial for trial in np.linspace(0.0015, 0.004, 12) if axial(trial) > 0), strain)
            if enough < strain:
                strain = brentq(axial, -200 * curvature, enough, xtol=1e-13)
        return strain, curvature

    def moment(self, curvature):
        return -sum(forces @ depths for _, depths, forces in self.forces(self.plane(curvature)))

    def usage(self, plane):
        return [
            (self.strain(p, p.top, plane) if isinstance(p, ConcreteBlock) else -self.strain(p, p.depth, plane))
            / p.law.limit
            for p, _, _ in self.groups
        ]

    def yield_usage(self, plane):
        old = [part for part, _, _ in self.groups if isinstance(part, SteelLayer) and not part.new]
        return max(-self.strain(part, part.depth, plane) / part.yield_strain for part in old)

    def first(self, usage, end=1e-2):
        """The first curvature at which `usage` reaches 1, if there is one up to `end`."""
        low, step = self.fitted[1] + 1e-12, 2e-8
        while low < end:
            high = min(low + step, end)
            if usage(self.plane(high)) >= 1:
                return brentq(lambda curvature: usage(self.plane(curvature)) - 1, low, high, xtol=1e-14)
            low, step = high, step * 1.25
        return None

    def failure(self, softening):
        end = self.first(lambda plane: max(self.usage(plane)))
        if not softening:
            return end
        coarse = np.linspace(self.fitted[1], end, 21)[1:]
        best, step = max(coarse, key=self.moment), coarse[1] - coarse[0]
        return max(np.linspace(best - 0.99 * step, min(best + step, end), 21), key=self.moment)


def staged(parts, load_level, softening=False):
    bare = FibreSection([part for part in parts if not part.new])
    bare_end = bare.failure(softening)
    capacity, fitted = bare.moment(bare_end), (0.0, 0.0)
    if load_level:
        fitted = bare.plane(brentq(lambda k: bare.moment(k) - load_level * capacity, 1e-11, bare_end, xtol=1e-15))
    section = FibreSection(parts, fitted)
    end = section.failure(softening)
    early = bare.yield_usage(fitted) >= 1
    yielding = bare if early else section
    at_yield = yielding.first(yielding.yield_usage, end)
    plane = section.plane(at_yield or end) if not early else fitted
    if any(isinstance(part, Strip) for part in parts):
        plane = section.plane(end)
    new = [(part, forces) for part, _, forces in section.forces(plane) if part.new]
    steel = [-forces[0] / part.area / part.law.strength for part, forces in new if not isinstance(part, ConcreteBlock)]
    squeezed = [
        (part.law.stress(np.maximum(strain, 0), *part.law.parameters) @ areas, part.law.strength * areas @ (strain > 0))
        for part, depths, areas in section.groups
        if part.new and isinstance(part, ConcreteBlock)
        for strain in [section.strain(part, depths, plane)]
    ]
    return SimpleNamespace(
        bare=capacity,
        fitting_curvature=fitted[1],
        early=early,
        first_yield=yielding.moment(at_yield) if at_yield else np.nan,
        ultimate=section.moment(end),
        failed=section.groups[np.argmax(section.usage(section.plane(end)))][0],
        participation=max(steel[0], 0) if steel else np.nan,
        concrete=np.sum(squeezed, axis=0)[0] / max(np.sum(squeezed, axis=0)[1], 1) if squeezed else np.nan,
    )
