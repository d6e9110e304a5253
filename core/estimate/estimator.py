"""Estimating the floods of points in a study area."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence

from ..basin.area import StudyArea
from ..basin.outline import outline
from ..basin.snap import DEFAULT_SNAP_M, LONGEST_SNAP_M, snap
from ..basin.totals import totals_above
from ..basin.trust import basin_warnings
from ..catalog.characteristics import checked_values
from ..equations.library import default_sets
from ..equations.method import Choices, Method
from ..equations.model import EquationSet
from ..errors import InputError
from ..units import AREA
from ..warning import ResultWarning
from .result import Estimate, Result, Site
from .solving import solve_all, solved
from .survey import Survey, wanted_characteristics
from .territory import Borders, locate, no_default_set


class Estimator:
    """Estimates with one equation set or, given none, with the one that each site's place chooses.

    What would fail for every point, such as a missing layer, is refused when it is made.
    """

    def __init__(
        self,
        area: StudyArea,
        equations: EquationSet | None,
        choices: Choices,
        *,
        supplied: Mapping[str, float] | None = None,
        snap_m: float = DEFAULT_SNAP_M,
        excluded: Sequence[str] = (),
    ) -> None:
        if not 0 <= snap_m <= LONGEST_SNAP_M:
            raise InputError(f"The snap distance is {snap_m:g}. Give 0 to {LONGEST_SNAP_M:g} m.")
        self.area, self.choices = area, choices
        self._equations, self._snap_m = equations, snap_m
        sets = [equations] if equations else _sets_near(area)
        self._borders = {item: Borders(area, item, excluded) for item in sets}
        methods = [Method(item, choices) for item in sets]
        known = [item for m in methods for item in wanted_characteristics(area, m).values()]
        checked = checked_values(supplied or {}, known, choices.units)
        self.surveys = {method.equations: Survey(area, method, checked) for method in methods}
        if all(survey.fault for survey in self.surveys.values()):
            raise InputError(" ".join(survey.fault for survey in self.surveys.values()))

    def at(self, site: Site) -> Estimate:
        """Estimate one site, raising `InputError` if it has no basin."""
        return solved([self._measured(site)])[0]

    def each(self, sites: Iterable[Site | InputError]) -> Iterator[Result]:
        """Estimate sites in order. One that fails, or could not be read, gives its error."""
        return solve_all(self._measured, sites)

    def _measured(self, site: Site) -> Estimate:
        area, units = self.area, self.choices.units
        expected = site.expected_area and site.expected_area / units.factor(AREA)
        outlet, snapping = snap(area, (site.lon, site.lat), self._snap_m, expected, units)
        totals, place = totals_above(area, outlet.row), (outlet.lon, outlet.lat)
        equations = self._equations or locate(list(self.surveys), place, totals.centroid)
        survey, borders = self.surveys[equations], self._borders[equations]
        readings = survey.read(totals)
        warnings = (
            *_synthetic_data(area),
            *basin_warnings(area, outlet.row, units),
            *snapping,
            *borders.warnings(place, totals),
            *(warning for reading in readings.values() for warning in reading.warnings),
        )
        return Estimate(
            survey.method,
            survey.characteristics,
            readings,
            warnings,
            is_located=self._equations is None,
            envelope_region=borders.envelope_region(totals.centroid),
            outlet=outlet,
            outline=outline(area, outlet.row),
        )


def _sets_near(area: StudyArea) -> list[EquationSet]:
    box = area.frame.box()
    near = [x for x in default_sets() if x.territory.region and x.territory.region.comes_near(*box)]
    if not near:
        raise no_default_set("any part of the study area")
    return near


def _synthetic_data(area: StudyArea) -> list[ResultWarning]:
    if not any(source.synthetic for source in area.manifest.sources):
        return []
    message = "This study area is made from synthetic data. Its results describe no real place."
    return [ResultWarning("synthetic-data", message)]
