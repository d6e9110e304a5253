"""A basin, with all that its characteristics are read from."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from shapely.geometry import MultiPolygon, Point

from .area import StudyArea, TerrainSums
from .channel import Channel, channel_from
from .dams import BasinDams
from .frame import Floats, lon_lat_above
from .outline import outline
from .shapes import perimeter_m


@dataclass(frozen=True, eq=False)
class Basin:
    """The ground above a stream cell, or inside a drawn outline."""

    outline: MultiPolygon
    area_sq_m: float
    perimeter_m: float
    centroid: tuple[float, float]
    terrain: TerrainSums
    #: Gives a layer's covered area, then the area of each class or the sum of value times area.
    of_layer: Callable[[str], Floats]
    lowest_m: float
    highest_m: float
    #: The stream cell that it drains to. A drawn outline may have none, and then no channel.
    row: int | None
    channel: Channel | None
    #: None where the study area has no dam layer.
    dams: BasinDams | None

    def holds(self, lon: float, lat: float) -> bool:
        return bool(self.outline.intersects(Point(lon, lat)))


def basin_above(area: StudyArea, row: int) -> Basin:
    """Return the basin above a stream cell."""
    streams, paths = area.streams, area.paths
    terrain, shape = TerrainSums(*area.terrain_sums[row].tolist()), outline(area, row)
    return Basin(
        outline=shape,
        area_sq_m=float(streams.area_sq_m[row]),
        perimeter_m=perimeter_m(shape, area.cell_m),
        centroid=lon_lat_above(terrain.x, terrain.y, terrain.z),
        terrain=terrain,
        of_layer=lambda layer: area.sums[layer][row].astype(float),
        lowest_m=float(paths.lowest_m[row]),
        highest_m=float(paths.highest_m[row]),
        row=row,
        channel=channel_from(area, int(paths.end[row]), row),
        dams=area.dams.above(streams.order[row], streams.cells_above[row]) if area.dams else None,
    )
