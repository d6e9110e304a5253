"""Finding each stream cell's longest flow path, and its basin's lowest and highest ground."""

from __future__ import annotations

import numpy as np
from numba import njit
from numpy.typing import NDArray

from ..basin.area import NONE, FlowPaths, Ints
from ..basin.flow_directions import COLUMN_STEPS, ROW_STEPS, TERMINAL, Directions, cell_steps
from ..basin.frame import Floats
from .dem import Dem
from .grid import Grid
from .index import DrainageIndex


def flow_paths(
    grid: Grid, directions: Directions, index: DrainageIndex, dem: Dem | None
) -> FlowPaths:
    streams, (rows, columns) = index.streams, grid.shape
    # These lengths only choose the path. A click measures it again, step by step.
    width_m, height_m = grid.frame.row_cell_sizes_m(slice(0, rows), columns / 2)[:, :, None]
    steps_m = np.hypot(width_m * COLUMN_STEPS, height_m * ROW_STEPS)
    to_mouth_m = _distances(
        directions.ravel(), cell_steps(directions), index.downstream_first, steps_m, columns
    )
    paths = FlowPaths(
        np.full(streams.cell.size, NONE, dtype=np.int64),
        *(np.full(streams.cell.size, start, dtype=np.float32) for start in (0, np.nan, np.nan)),
    )
    heights = dem.heights_m.ravel() if dem else np.empty(0)
    for window in grid.windows(1024):
        top, left = window[0].start, window[1].start
        joins = streams.rows_of(index.order[window])
        _from_cells(joins, top, left, columns, to_mouth_m, heights, *paths)
    _down_the_streams(streams.down, to_mouth_m, *paths)
    return paths


Singles = NDArray[np.float32]


@njit(cache=True)
def _distances(
    flow: Directions, steps: Ints, sequence: Ints, steps_m: Floats, columns: int
) -> Floats:
    to_mouth_m = np.zeros(flow.size)
    for cell in sequence:
        if flow[cell] != TERMINAL:
            step_m = steps_m[cell // columns, flow[cell]]
            to_mouth_m[cell] = to_mouth_m[cell + steps[flow[cell]]] + step_m
    return to_mouth_m


@njit(cache=True)
def _from_cells(
    joins: Ints,
    top: int,
    left: int,
    columns: int,
    to_mouth_m: Floats,
    heights: Floats,
    end: Ints,
    longest_m: Singles,
    lowest_m: Singles,
    highest_m: Singles,
) -> None:
    for i in range(joins.shape[0]):
        for j in range(joins.shape[1]):
            row, cell = joins[i, j], (top + i) * columns + left + j
            if row == NONE:
                continue
            if end[row] == NONE or to_mouth_m[cell] > to_mouth_m[end[row]]:
                end[row] = cell
            if heights.size:
                lowest_m[row] = np.fmin(lowest_m[row], heights[cell])
                highest_m[row] = np.fmax(highest_m[row], heights[cell])


@njit(cache=True)
def _down_the_streams(
    down: Ints,
    to_mouth_m: Floats,
    end: Ints,
    longest_m: Singles,
    lowest_m: Singles,
    highest_m: Singles,
) -> None:
    for row in range(down.size - 1, -1, -1):
        longest_m[row], below = to_mouth_m[end[row]], down[row]
        if below != NONE:
            if to_mouth_m[end[row]] > to_mouth_m[end[below]]:
                end[below] = end[row]
            lowest_m[below] = np.fmin(lowest_m[below], lowest_m[row])
            highest_m[below] = np.fmax(highest_m[below], highest_m[row])
