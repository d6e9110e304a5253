"""What is summed over one basin. Every characteristic is a ratio of two of these."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..units import M_PER_FT
from .area import StudyArea, TerrainSums
from .frame import Floats, GridFrame, geocentric_m, lon_lat_above

#: 1,200 ft, less what single precision may lose of it.
HIGH_GROUND_M = 1200 * M_PER_FT - 1e-4


@dataclass(frozen=True)
class Totals:
    """A basin's area, the sums of its terrain, and a way to get those of each layer."""

    area_sq_m: float
    terrain: TerrainSums
    of_layer: Callable[[str], Floats]

    @property
    def centroid(self) -> tuple[float, float]:
        return lon_lat_above(self.terrain.x, self.terrain.y, self.terrain.z)


def totals_above(area: StudyArea, row: int) -> Totals:
    """Return the totals of the basin above a stream cell."""
    terrain = TerrainSums(*area.terrain_sums[row].tolist())
    area_sq_m = float(area.streams.area_sq_m[row])
    return Totals(area_sq_m, terrain, lambda layer: area.sums[layer][row].astype(float))


def terrain_values(
    frame: GridFrame, heights_m: NDArray[Any] | None, window: tuple[slice, slice]
) -> list[NDArray[Any]]:
    """Return what each cell of a window adds to each of the `TerrainSums`, for each m²."""
    x, y, z = geocentric_m(*frame.window_centres(*window))
    heights = np.full(x.shape, np.nan) if heights_m is None else heights_m[window].astype(float)
    return [x, y, z, ~np.isnan(heights), heights >= HIGH_GROUND_M, np.nan_to_num(heights)]
