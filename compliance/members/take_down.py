"""The loads of a floor or roof, and the list of them that rule files see."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Annotated, Protocol

from compliance.engine.kinds import View
from compliance.messages import Text, Wording, message
from compliance.quantity import Quantity
from compliance.reading.values.fields import Identifier, Model, choice
from compliance.reading.values.measures import AREA_LOAD, LENGTH, LINE_LOAD, RATIO, QuantityReader, Ratio
from compliance.reading.values.refusal import Finding

LoadFactor = Annotated[Quantity, RATIO.within("0.5", "3")]
LineOrAreaLoad = Annotated[Quantity, replace(LINE_LOAD, alternative=AREA_LOAD)]
TributaryWidth = Annotated[Quantity, QuantityReader(("m", "mm", "cm"), "0.1 m", "30 m")]
_OCCUPANCY = choice(
    "dwelling", "office", "laboratory", "reading_room", "dining_hall", "assembly_hall", "shop", "archive", "stage",
    "seated_stand", "standing_stand", "attic", "crowded_roof", "terrace", "roof", "service_area", "corridor",
    "hall_corridor", "stand_corridor", "platform", "small_livestock", "large_livestock",
    dwelling="residential|flat|квартира|житло|жильё|жилье", office="classroom|офіс|офис|клас|класс",
    laboratory="лабораторія|лаборатория", shop="retail|магазин", archive="архів|архив", attic="горище|чердак",
    terrace="тераса|терраса", roof="покрівля|покриття|кровля|покрытие", corridor="stairs|коридор|сходи|лестница",
)  # fmt: skip
Occupancy = Annotated[str, _OCCUPANCY]
Material = Annotated[str, choice("concrete", "masonry", "timber", "steel", "soil", "factory_finish", "site_finish")]
_REGIONS = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII")
_REGION = choice(*_REGIONS, **{name: str(number) for number, name in enumerate(_REGIONS, 1)})
_DENSITY = QuantityReader(("kgf/m3", "kN/m3", "tf/m3"), "5 kgf/m3", "12000 kgf/m3")


def if_in(unit: str, load: Quantity | None) -> Quantity | None:
    """Returns the load if it is of that unit's kind."""
    return load if load is not None and load.unit.name == unit else None


class FloorLayer(Model):
    name: Identifier | None = None
    load: Annotated[Quantity, replace(AREA_LOAD, alternative=LINE_LOAD)] | None = None
    thickness: Annotated[Quantity, LENGTH.within("0.1 mm", "5 m")] | None = None
    density: Annotated[Quantity, _DENSITY] | None = None
    material: Material | None = None
    factor: LoadFactor | None = None


class Partitions(Model):
    load: Annotated[Quantity, AREA_LOAD]
    material: Material | None = None
    factor: LoadFactor | None = None


class Snow(Model):
    """`load` lies on the ground, and `shape` takes it to the roof."""

    load: Annotated[Quantity, AREA_LOAD.within("0.1 kPa", "20 kPa")] | None = None
    region: Annotated[str, _REGION] | None = None
    shape: Annotated[Quantity, RATIO.within("0", "8")] | None = None
    return_period: Annotated[Quantity, QuantityReader(("year",), "1 year", "500 year")] | None = None
    factor: LoadFactor | None = None
    sustained_share: Ratio | None = None


class TakenDown(Protocol):
    """The keys of a take-down in a member's `loads`."""

    @property
    def permanent(self) -> Quantity | None: ...
    @property
    def variable(self) -> Quantity | None: ...
    @property
    def self_weight(self) -> bool | None: ...
    @property
    def layers(self) -> tuple[FloorLayer, ...]: ...
    @property
    def occupancy(self) -> str | None: ...
    @property
    def area_reduction(self) -> bool | None: ...
    @property
    def partitions(self) -> Partitions | None: ...
    @property
    def snow(self) -> Snow | None: ...


@dataclass(frozen=True)
class FloorLoad(View):
    """A row of the table of loads."""

    BASES = (FloorLayer, Partitions, Snow)
    base: FloorLayer | Partitions | Snow | None
    role: str
    path: str

    @property
    def area_load(self) -> Quantity | None:
        return if_in("kPa", self.load)

    @property
    def line_load(self) -> Quantity | None:
        return if_in("kN/m", self.load)

    @property
    def caption(self) -> Text | None:
        return Wording(self.name, self.name, self.name) if self.name else None


def floor_loads_of(loads: TakenDown, weighs_strengthening: bool) -> Iterator[FloorLoad]:
    """Lists the loads, the permanent ones first."""
    if loads.self_weight:
        yield FloorLoad(None, "body", "loads.self_weight")
    if weighs_strengthening:
        yield FloorLoad(None, "strengthening", "loads.self_weight" if loads.self_weight else "strengthening")
    yield from (FloorLoad(layer, "layer", f"loads.layers[{index}]") for index, layer in enumerate(loads.layers))
    for key in ("permanent", "partitions", "occupancy", "variable", "snow"):
        if stated := getattr(loads, key):
            yield FloorLoad(stated if isinstance(stated, Partitions | Snow) else None, key, f"loads.{key}")


def take_down_faults(loads: TakenDown) -> Iterator[Finding]:
    """Finds keys of a take-down that are incomplete, or that contradict each other."""
    for index, layer in enumerate(loads.layers):
        if (layer.thickness or layer.density) if layer.load else not (layer.thickness and layer.density):
            yield Finding(message("take_down.layer_load"), ("loads", "layers", index))
    if loads.snow and bool(loads.snow.load) == bool(loads.snow.region):
        yield Finding(message("input.one_of", first="load", second="region"), ("loads", "snow"))
    if loads.occupancy and loads.variable:
        yield Finding(message("take_down.added_to_occupancy"), ("loads", "variable"), notice=True)
    if loads.area_reduction and not loads.occupancy:
        yield Finding(message("input_checks.idle_factor", key="occupancy"), ("loads", "area_reduction"), notice=True)
