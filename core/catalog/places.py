"""Named places: where a set of equations holds, and where it does not."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cache, cached_property

from shapely.geometry import Point, Polygon, box
from shapely.ops import unary_union

from ..document import Node, read_document
from ..figures import listed
from ..language import tr
from ..package import RESOURCES

LonLat = tuple[float, float]
#: An outline is only this good, so a point no further outside is not known to be outside.
MARGIN_KM = 1.0
KM_PER_DEGREE = 111.2


class Place:
    """A name and rough outlines. Distances are on a plane that is true at the middle latitude."""

    def __init__(self, name: str, outlines: Sequence[Sequence[LonLat]]) -> None:
        self.name = name
        self._outlines = outlines
        lats = [lat for outline in outlines for _, lat in outline]
        self._narrowing = math.cos(math.radians((min(lats) + max(lats)) / 2))

    def holds(self, point: LonLat) -> bool:
        return bool(self._shape.intersects(Point(self._km(point))))

    def km_outside(self, point: LonLat) -> float:
        return 0.0 if self.holds(point) else self._shape.distance(Point(self._km(point)))

    def comes_near(self, south_west: LonLat, north_east: LonLat) -> bool:
        """Tell whether any of a box lies within the margin."""
        corners = (*self._km(south_west), *self._km(north_east))
        return bool(self._shape.distance(box(*corners)) <= MARGIN_KM)

    def _km(self, point: LonLat) -> tuple[float, float]:
        return point[0] * self._narrowing * KM_PER_DEGREE, point[1] * KM_PER_DEGREE

    @cached_property
    def _shape(self) -> Polygon:
        return unary_union([Polygon(map(self._km, ring)).buffer(0) for ring in self._outlines])


def read_place(node: Node) -> Place:
    """Read the name of a place that Floodmark knows, or a name with its own outline."""
    if isinstance(node.value, str):
        if node.value not in known_places():
            node.fail(
                tr(
                    "Floodmark has outlines of {known_places} only. For another place write "
                    '{{"name": "…", "outline": [[longitude, latitude], …]}}.',
                    known_places=listed(known_places()),
                )
            )
        return known_places()[node.value]
    node.only("name", "outline")
    return Place(node["name"].text(), [_outline(node["outline"])])


@cache
def known_places() -> dict[str, Place]:
    root = read_document(RESOURCES / "places.json", "floodmark-places", 1)
    return {
        name: Place(name, [_outline(ring) for ring in rings.items()])
        for name, rings in root["places"].entries().items()
    }


def _outline(node: Node) -> list[LonLat]:
    corners = []
    for corner in node.items():
        pair = corner.numbers()
        if len(pair) != 2 or abs(pair[0]) > 180 or abs(pair[1]) > 90:
            corner.fail(tr("give a longitude and then a latitude, in degrees."))
        corners.append((pair[0], pair[1]))
    if len(corners) < 3 or not Polygon(corners).is_valid:
        node.fail(tr("give three corners or more, in order, so that the sides do not cross."))
    return corners
