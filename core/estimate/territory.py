"""What a basin's place says about the equations: which to take, and whether they hold."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from fnmatch import fnmatchcase

from ..basin.area import StudyArea
from ..basin.measuring import meter_for
from ..basin.totals import Totals
from ..catalog.places import MARGIN_KM, LonLat
from ..equations.library import library
from ..equations.model import EquationSet
from ..equations.regions import SHARE_ROUNDING
from ..errors import InputError
from ..figures import listed, shown, shown_apart
from ..warning import ResultWarning

#: Layers with such a name are exclusion areas without being asked for.
EXCLUSION_LAYERS = "exclude-*"


def locate(sets: Sequence[EquationSet], outlet: LonLat, centroid: LonLat) -> EquationSet:
    """Choose the set of the outlet's region. Near a border, the basin's middle decides."""
    near = [
        (region.km_outside(centroid), i)
        for i, region in enumerate(item.territory.region for item in sets)
        if region and region.km_outside(outlet) <= MARGIN_KM
    ]
    if not near:
        raise no_default_set(f"{outlet[0]:.4f}, {outlet[1]:.4f}")
    return sets[min(near)[1]]


def no_default_set(where: str) -> InputError:
    return InputError(
        f"No equation set is made for {where}. Name one to use all the same (--equations), "
        "or add that state's equations as a file."
    )


class Borders:
    """Checks basins against the ground where one set holds."""

    def __init__(self, area: StudyArea, equations: EquationSet, excluded: Sequence[str]) -> None:
        self._area, self._equations = area, equations
        self._excluded = _exclusion_layers(area, excluded)
        #: If the set is one region of several and the area has their layer: how to read its share.
        self._shares = [
            (whole.name, meter)
            for whole in library().sets.values()
            for code, part in whole.parts.items()
            if part.name == equations.name
            and (meter := meter_for(area, whole.characteristics[code]))
        ]

    def envelope_region(self, centroid: LonLat) -> int | None:
        elsewhere = self._equations.territory.envelope_elsewhere
        return next((region for place, region in elsewhere if place.holds(centroid)), None)

    def warnings(self, outlet: LonLat | None, totals: Totals) -> list[ResultWarning]:
        points = {"outlet": outlet} if outlet else {}
        points["middle of the basin"] = totals.centroid
        outside = [
            _outside_region(self._equations, points),
            *self._other_regions(totals),
            *self._exclusions(points.values(), totals),
        ]
        overlaps = [_overlap(totals, x, f"the exclusion area {x}") for x in self._excluded]
        return [
            ResultWarning(code, message)
            for code, messages in (("outside-region", outside), ("exclusion-area", overlaps))
            for message in filter(None, messages)
        ]

    def _other_regions(self, totals: Totals) -> Iterator[str]:
        for whole, meter in self._shares:
            if (share := meter(totals).value or 0) < 100 - SHARE_ROUNDING:
                yield (
                    f"{shown_apart(share, 100)} % of the basin lies in the region of "
                    f"{self._equations.name}. The set {whole} takes each region's share."
                )

    def _exclusions(self, points: Collection[LonLat], totals: Totals) -> Iterator[str]:
        for exclusion in self._equations.territory.exclusions:
            name = f"{exclusion.place.name}, where {self._equations.name} does not hold"
            if exclusion.layer in self._area.sums:
                yield _overlap(totals, exclusion.layer, name)
            elif any(map(exclusion.place.holds, points)):
                way_out = f" For the true share, add the layer {exclusion.layer}."
                yield f"By a rough outline, the basin lies in or near {name}." + (
                    way_out if exclusion.layer else ""
                )


def _exclusion_layers(area: StudyArea, named: Sequence[str]) -> list[str]:
    """Return the layers of ground to warn of: those named, and those whose own name says so."""
    polygons = [name for name, layer in area.manifest.layers.items() if layer.kind == "polygons"]
    named = [name.lower() for name in named]
    for name in set(named).difference(polygons):
        raise InputError(
            f"The study area has no polygon layer {name} to exclude (it has "
            f"{listed(polygons or ['none'])}). Add it by preparing with {name}=FILE."
        )
    return [name for name in polygons if name in named or fnmatchcase(name, EXCLUSION_LAYERS)]


def _outside_region(equations: EquationSet, points: dict[str, LonLat]) -> str:
    if region := equations.territory.region:
        for name, point in points.items():
            if (km := region.km_outside(point)) > MARGIN_KM:
                return (
                    f"The {name} is about {shown(km, 2)} km outside {region.name}, for which "
                    f"{equations.name} was made. Its accuracy there is not known."
                )
    return ""


def _overlap(totals: Totals, layer: str, name: str) -> str:
    percent = min(100.0, 100 * float(totals.of_layer(layer)[1:].sum()) / totals.area_sq_m)
    return f"{shown(percent)} % of the basin lies in {name}." if percent > 0 else ""
