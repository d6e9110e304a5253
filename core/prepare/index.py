"""The drainage index: cells numbered so that every basin is one range of numbers.

D8 directions form a forest. Numbered depth-first from each terminal cell, the basin above a cell
is the cells whose number lies in `order[cell] : order[cell] + count[cell]`. Hillslopes are
numbered before streams, so a hillslope cell first meets the stream at the nearest stream cell
numbered below it.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numba import njit
from numpy.typing import NDArray

from ..basin.area import NONE, Ints, StreamCells
from ..basin.flow_directions import NO_DATA, TERMINAL, Directions, cell_steps
from ..basin.frame import Floats
from ..errors import InputError
from ..figures import shown, to_places
from ..language import tr
from ..units import SQ_M_PER_SQ_MI
from .grid import Grid

Numbers = NDArray[np.uint32]

DEFAULT_STREAM_SQ_MI = 0.1
#: The number of a cell without data. It lies in no basin's range.
UNNUMBERED = np.iinfo(np.uint32).max


@dataclass(frozen=True)
class DrainageIndex:
    """The index, and what finding it leaves known of every cell. Arrays but `order` are flat."""

    order: Numbers
    #: The cells with data, each after the cell that it drains to.
    downstream_first: Ints
    count: Numbers
    area_sq_m: Floats
    stream_sq_m: float
    streams: StreamCells


def build_index(grid: Grid, directions: Directions, stream_sq_mi: float | None) -> DrainageIndex:
    """Index directions. Streams begin at `stream_sq_mi`, by default 0.1 or less on a tiny grid."""
    flow, steps = directions.ravel(), cell_steps(directions)
    sequence = _downstream_first(flow, steps)
    looping = np.count_nonzero(flow != NO_DATA) - sequence.size
    if looping:
        raise InputError(
            tr(
                "The flow directions run in loops, so {looping} cells never drain. Check that "
                "the grid uses ESRI codes, or give the DEM instead.",
                looping=to_places(int(looping)),
            )
        )
    area = np.empty(grid.shape)
    for window in grid.windows(1024):
        area[window] = grid.frame.cell_areas_sq_m(*window)
    area_sq_m = np.where(flow == NO_DATA, 0, area.ravel())
    count = _accumulate(flow, steps, sequence, area_sq_m)

    largest_sq_mi = area_sq_m.max() / SQ_M_PER_SQ_MI
    if stream_sq_mi is None:
        stream_sq_mi = min(DEFAULT_STREAM_SQ_MI, largest_sq_mi / 10)
    if not 0 < stream_sq_mi <= largest_sq_mi:
        raise InputError(
            tr(
                "No stream begins at {stream_sq_mi:g} mi². Give a stream area above 0 and "
                "below that of the largest basin, {largest_sq_mi} mi².",
                stream_sq_mi=stream_sq_mi,
                largest_sq_mi=shown(largest_sq_mi),
            )
        )
    stream_sq_m = float(stream_sq_mi * SQ_M_PER_SQ_MI)
    is_stream = area_sq_m >= stream_sq_m
    order = _number(flow, steps, sequence, count, is_stream)

    cells = np.flatnonzero(is_stream)
    cells = cells[np.argsort(order[cells])]
    numbers = order[cells].astype(np.int64)
    below = np.searchsorted(numbers, order[cells + steps[flow[cells] % 8]])
    down = np.where(flow[cells] == TERMINAL, NONE, below)
    streams = StreamCells(
        cells, numbers, count[cells].astype(np.int64), area_sq_m[cells], down, _reaches(down)
    )
    return DrainageIndex(
        order.reshape(grid.shape), sequence, count, area_sq_m, stream_sq_m, streams
    )


def _reaches(down: Ints) -> Ints:
    """Number the runs of stream cells between confluences. A run's rows are consecutive."""
    inflows = np.bincount(down[down >= 0], minlength=down.size)
    starts_reach = (down < 0) | (inflows[down] > 1)
    return np.asarray(np.cumsum(starts_reach) - 1, dtype=np.int64)


@njit(cache=True)
def _downstream_first(flow: Directions, steps: Ints) -> Ints:
    sequence = np.empty(flow.size, dtype=np.int64)
    done = found = 0
    for terminal in range(flow.size):
        if flow[terminal] != TERMINAL:
            continue
        sequence[found] = terminal
        found += 1
        while done < found:
            for direction in range(8):
                above = sequence[done] - steps[direction]
                if flow[above] == direction:
                    sequence[found] = above
                    found += 1
            done += 1
    return sequence[:found]


@njit(cache=True)
def _accumulate(flow: Directions, steps: Ints, sequence: Ints, area: Floats) -> Numbers:
    """Sum `area` downstream in place, and count the cells of each basin."""
    count = np.ones(flow.size, dtype=np.uint32)
    for cell in sequence[::-1]:
        if flow[cell] != TERMINAL:
            below = cell + steps[flow[cell]]
            count[below] += count[cell]
            area[below] += area[cell]
    return count


@njit(cache=True)
def _number(
    flow: Directions, steps: Ints, sequence: Ints, count: Numbers, is_stream: NDArray[np.bool_]
) -> Numbers:
    order = np.full(flow.size, UNNUMBERED, dtype=np.uint32)
    taken = 0
    for cell in sequence:
        if flow[cell] == TERMINAL:
            order[cell] = taken
            taken += count[cell]
        free = order[cell] + 1
        for streams in (False, True):
            for direction in range(8):
                above = cell - steps[direction]
                if flow[above] == direction and is_stream[above] == streams:
                    order[above] = free
                    free += count[above]
    return order


@njit(cache=True)
def sum_downstream(down: Ints, values: Floats) -> None:
    """Turn what enters at each stream cell into the total of its basin, in place."""
    for row in range(down.size - 1, -1, -1):
        if down[row] != NONE:
            values[down[row]] += values[row]
