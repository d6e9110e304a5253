"""Accumulating what the terrain itself gives: a basin's place and its heights."""

from __future__ import annotations

import numpy as np

from ..basin.area import NONE, TerrainSums
from ..basin.frame import Floats
from ..basin.terrain_values import terrain_values
from .dem import Dem
from .grid import Grid
from .index import DrainageIndex, sum_downstream


def terrain_sums(grid: Grid, index: DrainageIndex, dem: Dem | None) -> Floats:
    """Return the `TerrainSums` of each stream cell's basin."""
    streams = index.streams
    sums = np.zeros((streams.cell.size, len(TerrainSums._fields)))
    for window in grid.windows(1024):
        rows = streams.rows_of(index.order[window])
        draining = rows != NONE
        if draining.any():
            found, places = np.unique(rows[draining], return_inverse=True)
            weights = grid.frame.cell_areas_sq_m(*window)[draining]
            values = terrain_values(grid.frame, dem.heights_m if dem else None, window)
            for column, value in enumerate(values):
                sums[found, column] += np.bincount(places, weights * value[draining])
    sum_downstream(streams.down, sums)
    return sums
