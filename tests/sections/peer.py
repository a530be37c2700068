"""The same bare sections in structuralcodes."""

import numpy as np
from shapely import box
from structuralcodes.geometry import CompoundGeometry, PointGeometry, SurfaceGeometry
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.constitutive_laws import BilinearCompression, ElasticPlastic, Sargin
from structuralcodes.sections import BeamSection

from compliance.sections import ConcreteBlock


def peer_section(parts, **options):
    shapes = []
    for part in parts:
        law = part.law
        if isinstance(part, ConcreteBlock):
            if law.breakpoints:
                theirs = BilinearCompression(*law.parameters, law.limit)
            else:
                theirs = Sargin(*law.parameters[:2], law.limit, law.parameters[2])
            outline = box(-part.width / 2, -part.bottom, part.width / 2, -part.top)
            shapes.append(SurfaceGeometry(outline, GenericMaterial(2400, theirs), concrete=True))
        else:
            steel = GenericMaterial(7850, ElasticPlastic(*law.parameters[:2], eps_su=law.limit))
            shapes.append(PointGeometry(np.array([0, -part.depth]), np.sqrt(4 * part.area / np.pi), steel))
    return BeamSection(CompoundGeometry(shapes), **options).section_calculator
