"""Estimating the floods of points, and of drawn outlines, in a study area."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from ..basin.area import StudyArea
from ..basin.basin import Basin, basin_above
from ..basin.drawn import measure_outline
from ..basin.meters import Reading
from ..basin.regulation import regulation_warnings
from ..basin.shapes import as_outline
from ..basin.snap import DEFAULT_SNAP_M, LONGEST_SNAP_M, Outlet, outlet_at, snap
from ..basin.trust import basin_warnings, mismatch_warnings
from ..catalog.characteristics import STORAGE_CODE, checked_values
from ..equations.library import default_sets
from ..equations.method import Choices, Method
from ..equations.model import EquationSet
from ..errors import InputError
from ..language import tr
from ..units import AREA
from ..warning import ResultWarning
from .edits import NO_EDITS, Edits, edited
from .result import SUPPLIED, Estimate, Result, Site
from .solving import solve_all, solved
from .survey import Survey, wanted_characteristics
from .territory import Borders, locate, no_default_set


class Estimator:
    """Estimates with one equation set or, given none, with the one that each site's place chooses.

    What would fail for every point, such as a missing layer, is refused when it is made. A lenient
    estimator instead gives what it can, with null flows and the reason. Only outlines can do
    without a study area.
    """

    def __init__(
        self,
        area: StudyArea | None,
        equations: EquationSet | None,
        choices: Choices,
        *,
        supplied: Mapping[str, float] | None = None,
        snap_m: float = DEFAULT_SNAP_M,
        excluded: Sequence[str] = (),
        lenient: bool = False,
    ) -> None:
        if not 0 <= snap_m <= LONGEST_SNAP_M:
            raise InputError(
                tr(
                    "The snap distance is {snap_m:g}. Give 0 to {longest_snap_m:g} m.",
                    snap_m=snap_m,
                    longest_snap_m=LONGEST_SNAP_M,
                )
            )
        self.area, self.choices = area, choices
        self._equations, self._snap_m = equations, snap_m
        sets = [equations] if equations else _sets_near(area)
        self._borders = {item: Borders(area, item, excluded) for item in sets}
        methods = [Method(item, choices) for item in sets]
        known = [item for m in methods for item in wanted_characteristics(area, m).values()]
        checked = checked_values(supplied or {}, known, choices.units)
        self.surveys = {m.equations: Survey(area, m, checked, lenient=lenient) for m in methods}
        if all(survey.fault for survey in self.surveys.values()):
            raise InputError(" ".join(survey.fault for survey in self.surveys.values()))

    def at(self, site: Site, edits: Edits = NO_EDITS) -> Estimate:
        """Estimate one site, raising `InputError` if it has no basin."""
        return solved([self._at(site, edits)])[0]

    def each(self, sites: Iterable[Site | InputError]) -> Iterator[Result]:
        """Estimate sites in order. One that fails, or could not be read, gives its error."""
        return solve_all(self._at, sites)

    def each_within(self, shapes: Iterable[Any]) -> Iterator[Result]:
        """Like `each`, for shapely polygons in degrees."""
        return solve_all(self._within, shapes)

    def outlet(self, site: Site) -> tuple[Outlet, list[ResultWarning]]:
        """Snap a site to its stream."""
        units = self.choices.units
        expected = site.expected_area and site.expected_area / units.factor(AREA)
        return snap(self._required_area, (site.lon, site.lat), self._snap_m, expected, units)

    @property
    def _required_area(self) -> StudyArea:
        if self.area is None:
            raise InputError(tr("A point needs a study area. Prepare one from a DEM first."))
        return self.area

    def _at(self, site: Site, edits: Edits = NO_EDITS) -> Estimate:
        area, units = self._required_area, self.choices.units
        outlet, snapping = self.outlet(site)
        original = basin_above(area, outlet.row)
        basin, changes = edited(area, original, edits, units)
        warnings = [*basin_warnings(area, outlet.row, units), *snapping, *changes]
        return self._measured(basin, original, outlet, warnings)

    def _within(self, shape: Any) -> Estimate:
        area, drawn = self.area, measure_outline(self.area, as_outline(shape))
        row = drawn.basin.row
        outlet = outlet_at(area, row) if area and row is not None else None
        return self._measured(drawn.basin, drawn.basin, outlet, mismatch_warnings(drawn.agreement))

    def _measured(
        self, basin: Basin, original: Basin, outlet: Outlet | None, found: list[ResultWarning]
    ) -> Estimate:
        place = (outlet.lon, outlet.lat) if outlet else None
        equations = self._equations or locate(
            list(self.surveys), place or basin.centroid, basin.centroid
        )
        survey, borders = self.surveys[equations], self._borders[equations]
        measured = survey.read(basin)
        readings = survey.with_supplied(measured)
        storage = readings.get(STORAGE_CODE, Reading(None, ""))
        warnings = (
            *_synthetic_data(self.area),
            *found,
            *borders.warnings(place, basin),
            *regulation_warnings(
                basin.dams, storage.value, storage.source == SUPPLIED, self.choices.units
            ),
            *(warning for reading in readings.values() for warning in reading.warnings),
        )
        estimate = Estimate(
            survey.method,
            survey.characteristics,
            readings,
            tuple(dict.fromkeys(warnings)),
            is_located=self._equations is None,
            envelope_region=borders.envelope_region(basin.centroid),
            outlet=outlet,
            basin=basin,
        )
        if basin is original and not estimate.supplied:
            return estimate
        before = measured if basin is original else survey.read(original)
        return replace(estimate, original=replace(estimate, readings=before, basin=original))


def _sets_near(area: StudyArea | None) -> list[EquationSet]:
    if area is None:
        return list(default_sets())
    box = area.frame.box()
    near = [x for x in default_sets() if x.territory.region and x.territory.region.comes_near(*box)]
    if not near:
        raise no_default_set(tr("any part of the study area"))
    return near


def _synthetic_data(area: StudyArea | None) -> list[ResultWarning]:
    if not area or not any(source.synthetic for source in area.manifest.sources):
        return []
    message = tr("This study area is made from synthetic data. Its results describe no real place.")
    return [ResultWarning("synthetic-data", message)]
