"""What is asked, and what is answered."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Union

from ..basin.basin import Basin
from ..basin.meters import Reading
from ..basin.snap import Outlet
from ..catalog.characteristics import Characteristic
from ..equations.flow import Solution
from ..equations.method import Choices, Method
from ..language import marked
from ..warning import ResultWarning

if TYPE_CHECKING:
    from shapely.geometry import MultiPolygon

SUPPLIED = marked("supplied")


@dataclass(frozen=True)
class Site:
    """A place to estimate, in WGS 84 degrees. The area is in mi² or, with metric units, km²."""

    lon: float
    lat: float
    expected_area: float | None = None


@dataclass(frozen=True)
class Estimate:
    """The result for one site, in U.S. customary units whatever the choices."""

    method: Method
    characteristics: Mapping[str, Characteristic]
    readings: Mapping[str, Reading]
    #: What is wrong with the outlet, the basin and its characteristics.
    basin_warnings: tuple[ResultWarning, ...] = ()
    solution: Solution = field(default_factory=Solution)
    #: Whether the location chose the equations.
    is_located: bool = False
    #: The region of the envelope, if the basin's place makes it another than the set's.
    envelope_region: int | None = None
    outlet: Outlet | None = None
    basin: Basin | None = None
    #: If anything was edited or supplied: the estimate without that.
    original: Estimate | None = None

    @property
    def choices(self) -> Choices:
        return self.method.choices

    @property
    def warnings(self) -> tuple[ResultWarning, ...]:
        return self.basin_warnings + self.solution.warnings

    @property
    def supplied(self) -> list[str]:
        return [code for code, reading in self.readings.items() if reading.source == SUPPLIED]


@dataclass(frozen=True)
class Failure:
    """Why one site of a batch has no result."""

    error: str


Result = Union[Estimate, Failure]


def marked_at(site: object, result: Result) -> tuple[float, float] | None:
    """Return where to draw an outlet: on its stream or, failing that, where it was given."""
    if isinstance(result, Estimate) and result.outlet:
        return result.outlet.lon, result.outlet.lat
    if isinstance(site, Site) and abs(site.lon) <= 180 and abs(site.lat) <= 90:
        return site.lon, site.lat
    return None


def outline_of(result: Result) -> MultiPolygon | None:
    return result.basin.outline if isinstance(result, Estimate) and result.basin else None
