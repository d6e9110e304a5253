"""From a point to an estimate. The map tool, the algorithms and the commands all come here."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice
from typing import TYPE_CHECKING, TypeVar

from .basin.area import StudyArea
from .basin.measuring import Meter, Reading, meter_for
from .basin.outline import outline
from .basin.snap import DEFAULT_SNAP_M, LONGEST_SNAP_M, Outlet, snap
from .basin.trust import basin_warnings
from .catalog.characteristics import (
    AREA_CODE,
    Characteristic,
    checked_values,
    standard_characteristics,
)
from .equations.model import EquationSet
from .equations.solver import Flow, solve_sites, suggestion
from .errors import InputError
from .figures import listed, shown
from .warning import ResultWarning

if TYPE_CHECKING:
    from shapely.geometry import MultiPolygon

T = TypeVar("T")
SITES_SOLVED_TOGETHER = 64
SUPPLIED = "supplied"


@dataclass(frozen=True)
class Site:
    """A place to estimate, in WGS 84 degrees."""

    lon: float
    lat: float
    expected_sq_mi: float | None = None


@dataclass(frozen=True)
class Estimate:
    """The result for one site. With an `error`, it holds nothing else."""

    equations: EquationSet
    readings: Mapping[str, Reading] = field(default_factory=dict)
    flows: tuple[Flow, ...] = ()
    warnings: tuple[ResultWarning, ...] = ()
    outlet: Outlet | None = None
    outline: MultiPolygon | None = None
    error: str | None = None


class Estimator:
    """Estimates the floods of points in one study area with one equation set.

    What would fail for every point, such as a missing layer, is refused when it is made.
    """

    def __init__(
        self,
        area: StudyArea,
        equations: EquationSet,
        *,
        supplied: Mapping[str, float] | None = None,
        snap_m: float = DEFAULT_SNAP_M,
    ) -> None:
        if not 0 <= snap_m <= LONGEST_SNAP_M:
            raise InputError(f"The snap distance is {snap_m:g}. Give 0 to {LONGEST_SNAP_M:g} m.")
        self.area = area
        self.equations = equations
        self.characteristics = _characteristics(area, equations)
        self._snap_m = snap_m
        self._supplied = checked_values(supplied or {}, self.characteristics.values())
        meters = {code: meter_for(area, item) for code, item in self.characteristics.items()}
        self._meters: dict[str, Meter] = {code: meter for code, meter in meters.items() if meter}
        unknown = [code for code in meters if not meters[code] and code not in self._supplied]
        if unknown:
            raise InputError(self._cannot_measure(unknown))
        self._standing_warnings = _synthetic_data(area)

    def at(self, site: Site) -> Estimate:
        """Estimate one site, raising `InputError` if it has no basin."""
        return _solved(self.equations, [self._measured(site)])[0]

    def each(self, sites: Iterable[Site | InputError]) -> Iterator[Estimate]:
        """Estimate sites in order. One that fails, or could not be read, gives its error."""
        for batch in _batches(map(self._measured_or_failed, sites)):
            yield from _solved(self.equations, batch)

    def _measured_or_failed(self, site: Site | InputError) -> Estimate:
        if isinstance(site, InputError):
            return Estimate(self.equations, error=str(site))
        try:
            return self._measured(site)
        except InputError as error:
            return Estimate(self.equations, error=str(error))

    def _measured(self, site: Site) -> Estimate:
        outlet, snapping = snap(self.area, site.lon, site.lat, self._snap_m, site.expected_sq_mi)
        readings = {code: self._reading(code, outlet.row) for code in self.characteristics}
        warnings = (
            *self._standing_warnings,
            *basin_warnings(self.area, outlet.row),
            *snapping,
            *(warning for reading in readings.values() for warning in reading.warnings),
        )
        return Estimate(
            self.equations, readings, (), warnings, outlet, outline(self.area, outlet.row)
        )

    def _reading(self, code: str, row: int) -> Reading:
        measured = self._meters[code].read(row) if code in self._meters else Reading(None, "")
        if code not in self._supplied:
            return measured
        value, unit = self._supplied[code], self.characteristics[code].unit
        instead = "not measured"
        if measured.value is not None:
            instead = f"in place of the measured {shown(measured.value)} {unit}"
        message = f"{code} = {value:,.10g} {unit} was supplied, {instead}."
        return Reading(value, SUPPLIED, (ResultWarning("edited", message),))

    def _cannot_measure(self, codes: Sequence[str]) -> str:
        measures = [self.characteristics[code].measure for code in codes]
        layers = list(dict.fromkeys(measure.layer for measure in measures if measure))
        supply = f"supply each value ({codes[0]}=…)"
        if not layers:
            return f"{self.equations.name} needs {listed(codes)}, which no layer gives: {supply}."
        return (
            f"{self.equations.name} needs {listed(codes)}, but the study area has no layer "
            f"{listed(layers, 'or')} (it has {listed(self.area.sums or ['no layers'])}). "
            f"Add each layer by preparing with {layers[0]}=FILE, or {supply}."
            + suggestion(self.equations, codes[0])
        )


def solve_each(
    equations: EquationSet, sites: Iterable[Mapping[str, float] | InputError]
) -> Iterator[Estimate]:
    """Solve sites whose characteristics are known. One that is at fault gives its error."""

    def given(values: Mapping[str, float] | InputError) -> Estimate:
        if isinstance(values, InputError):
            return Estimate(equations, error=str(values))
        try:
            checked = checked_values(values, equations.characteristics.values())
        except InputError as error:
            return Estimate(equations, error=str(error))
        return Estimate(equations, {code: Reading(x, SUPPLIED) for code, x in checked.items()})

    for batch in _batches(map(given, sites)):
        yield from _solved(equations, batch)


def solve_one(equations: EquationSet, values: Mapping[str, float]) -> Estimate:
    """Solve one site, raising `InputError` unless its values give at least one flow."""
    checked = checked_values(values, equations.characteristics.values())
    require_solvable(equations, checked)
    return next(solve_each(equations, [checked]))


def require_solvable(equations: EquationSet, codes: Iterable[str]) -> None:
    """Refuse a choice of characteristics with which no equation of the set can be solved."""
    given = set(codes)
    if not any(given.issuperset(equation.needs) for equation in equations.equations):
        missing = [code for code in equations.characteristics if code not in given]
        raise InputError(
            f"{equations.name} also needs {listed(missing)}. Give a value for each "
            f"({missing[0]}=…).{suggestion(equations, missing[0])}"
        )


def marked_at(site: Site | InputError, estimate: Estimate) -> tuple[float, float] | None:
    """Return where to draw an outlet: on its stream or, failing that, where it was given."""
    if estimate.outlet:
        return estimate.outlet.lon, estimate.outlet.lat
    if isinstance(site, Site) and abs(site.lon) <= 180 and abs(site.lat) <= 90:
        return site.lon, site.lat
    return None


def _batches(items: Iterable[T]) -> Iterator[list[T]]:
    """Group items for solving together, without reading further ahead than one group."""
    remaining = iter(items)
    while batch := list(islice(remaining, SITES_SOLVED_TOGETHER)):
        yield batch


def _solved(equations: EquationSet, estimates: Sequence[Estimate]) -> list[Estimate]:
    sites = [{code: r.value for code, r in item.readings.items()} for item in estimates]
    return [
        item
        if item.error
        else replace(item, flows=solution.flows, warnings=item.warnings + solution.warnings)
        for item, solution in zip(estimates, solve_sites(equations, sites))
    ]


def _characteristics(area: StudyArea, equations: EquationSet) -> dict[str, Characteristic]:
    """Return the drainage area, what the set needs, and what else the area has layers for."""
    standard = standard_characteristics()
    chosen = {AREA_CODE: standard[AREA_CODE], **equations.characteristics}
    for code, item in standard.items():
        if item.measure and item.measure.layer in area.sums:
            chosen.setdefault(code, item)
    return chosen


def _synthetic_data(area: StudyArea) -> list[ResultWarning]:
    if not any(source.synthetic for source in area.manifest.sources):
        return []
    message = "This study area is made from synthetic data. Its results describe no real place."
    return [ResultWarning("synthetic-data", message)]
