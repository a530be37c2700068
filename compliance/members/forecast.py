"""What a forecast of corrosion starts from."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated

from compliance.messages import message
from compliance.quantity import Quantity
from compliance.reading.values.fields import Model, whole_number
from compliance.reading.values.measures import LENGTH, Ratio
from compliance.reading.values.refusal import Finding

_Year = Annotated[int, whole_number(1850, 2200)]
_USUAL_YEARS = 50
_STAGES = 6


class Forecast(Model):
    year: _Year
    """Of the survey that the member's other keys describe."""
    built: _Year | None = None
    carbonation: Annotated[Quantity, LENGTH.within("0 mm", "500 mm")] | None = None
    cover: Annotated[Quantity, LENGTH.within("0 mm", "500 mm")] | None = None
    earlier_year: _Year | None = None
    earlier_corrosion: Ratio | None = None
    years: Annotated[int, whole_number(1, 100)] | None = None

    @property
    def years_ahead(self) -> tuple[Ordinal, ...]:
        return (Ordinal(),) * (self.years or _USUAL_YEARS)

    @property
    def stages(self) -> tuple[Ordinal, ...]:
        """The depths of attack at which β is worked out."""
        return (Ordinal(),) * _STAGES


@dataclass(frozen=True)
class Ordinal:
    """An item that has nothing but its number."""


def forecast_faults(forecast: Forecast) -> Iterator[Finding]:
    """Finds keys that lack their pair, and years out of order."""
    if forecast.carbonation is None and forecast.earlier_corrosion is None:
        yield Finding(message("input.one_of", first="carbonation", second="earlier_corrosion"), ("forecast",))
    for key, other in (
        ("carbonation", "built"),
        ("earlier_corrosion", "earlier_year"),
        ("earlier_year", "earlier_corrosion"),
    ):
        if getattr(forecast, key) is not None and getattr(forecast, other) is None:
            yield Finding(message("input.missing", key=other), ("forecast",))
    for key in ("built", "earlier_year"):
        if (year := getattr(forecast, key)) and year >= forecast.year:
            yield Finding(message("forecast.not_before_survey", year=str(forecast.year)), ("forecast", key))
    if forecast.built and forecast.earlier_year and forecast.earlier_year < forecast.built:
        yield Finding(message("forecast.before_building", year=str(forecast.built)), ("forecast", "earlier_year"))
