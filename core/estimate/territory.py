"""What a basin's place says about the equations: which to take, and whether they hold."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from fnmatch import fnmatchcase

from ..basin.area import StudyArea
from ..basin.basin import Basin
from ..basin.measuring import meter_for
from ..catalog.datasets import EXCLUSION_LAYERS
from ..catalog.places import MARGIN_KM, LonLat
from ..equations.library import library
from ..equations.model import EquationSet
from ..equations.regions import SHARE_ROUNDING
from ..errors import InputError
from ..figures import listed, shown, shown_apart
from ..language import tr
from ..warning import ResultWarning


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
        tr(
            "No equation set is made for {where}. Choose one to use all the same "
            "(--equations), or add that state's equations as a file.",
            where=where,
        )
    )


class Borders:
    """Checks basins against the ground where one set holds."""

    def __init__(
        self, area: StudyArea | None, equations: EquationSet, excluded: Sequence[str]
    ) -> None:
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

    def warnings(self, outlet: LonLat | None, basin: Basin) -> list[ResultWarning]:
        points = {tr("The outlet"): outlet} if outlet else {}
        points[tr("The middle of the basin")] = basin.centroid
        outside = [
            _outside_region(self._equations, points),
            *self._other_regions(basin),
            *self._exclusions(points.values(), basin),
        ]
        overlaps = [_overlap(basin, x, tr("the exclusion area {x}", x=x)) for x in self._excluded]
        overlaps += self._excluded_reaches(basin.row)
        return [
            ResultWarning(code, message)
            for code, messages in (("outside-region", outside), ("exclusion-area", overlaps))
            for message in filter(None, messages)
        ]

    def _excluded_reaches(self, row: int | None) -> Iterator[str]:
        for name, rows in self._area.reaches.items() if self._area and row is not None else ():
            if row in rows:
                yield (
                    tr(
                        "The outlet is on or beside a reach of {name}, where the equations do "
                        "not hold.",
                        name=name,
                    )
                )

    def _other_regions(self, basin: Basin) -> Iterator[str]:
        for whole, meter in self._shares:
            if (share := meter(basin).value or 0) < 100 - SHARE_ROUNDING:
                yield (
                    tr(
                        "{share} % of the basin lies in the region of {name}. The set {whole} "
                        "takes each region's share.",
                        share=shown_apart(share, 100),
                        name=self._equations.name,
                        whole=whole,
                    )
                )

    def _exclusions(self, points: Collection[LonLat], basin: Basin) -> Iterator[str]:
        for exclusion in self._equations.territory.exclusions:
            name = tr(
                "{name}, where {name2} does not hold",
                name=tr(exclusion.place.name),
                name2=self._equations.name,
            )
            if self._area and exclusion.layer in self._area.sums:
                yield _overlap(basin, exclusion.layer, name)
            elif any(map(exclusion.place.holds, points)):
                way_out = tr(" For the true share, add the layer {layer}.", layer=exclusion.layer)
                yield tr("By a rough outline, the basin lies in or near {name}.", name=name) + (
                    way_out if exclusion.layer else ""
                )


def _exclusion_layers(area: StudyArea | None, named: Sequence[str]) -> list[str]:
    """Return the layers of ground to warn of: those named, and those whose own name says so."""
    layers = area.manifest.layers if area else {}
    polygons = [name for name, layer in layers.items() if layer.kind == "polygons"]
    named = [name.lower() for name in named]
    for name in set(named).difference(polygons, area.reaches if area else ()):
        raise InputError(
            tr(
                "The study area has no polygon layer {name} to exclude (it has {polygons}). "
                "Add it by preparing with {name}=FILE.",
                name=name,
                polygons=listed(polygons or [tr("none")]),
            )
        )
    return [name for name in polygons if name in named or fnmatchcase(name, EXCLUSION_LAYERS)]


def _outside_region(equations: EquationSet, points: dict[str, LonLat]) -> str:
    if region := equations.territory.region:
        for name, point in points.items():
            if (km := region.km_outside(point)) > MARGIN_KM:
                return tr(
                    "{name} is about {km} km outside {name2}, for which {name3} was made. "
                    "Its accuracy there is not known.",
                    name=name,
                    km=shown(km, 2),
                    name2=tr(region.name),
                    name3=equations.name,
                )
    return ""


def _overlap(basin: Basin, layer: str, name: str) -> str:
    percent = min(100.0, 100 * float(basin.of_layer(layer)[1:].sum()) / basin.area_sq_m)
    return (
        tr("{percent} % of the basin lies in {name}.", percent=shown(percent), name=name)
        if percent > 0
        else ""
    )
