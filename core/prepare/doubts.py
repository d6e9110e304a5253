"""Finding the basins whose divides cannot be trusted.

A DEM dams valleys that are really open, at gorges, bridges and tall trees. Filling then sends the
river out by the lowest other way: backwards off the edge where it entered, or over a side saddle.
The basin below the false dam looks whole and touches nothing. What gives it away is that its
divide is hardly higher than the way out that was taken.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numba import njit
from numpy.typing import NDArray
from scipy import ndimage

from ..basin.area import NONE, Doubts, Ints, StreamCells
from ..basin.flow_directions import NO_DATA, TERMINAL, Directions, cell_steps
from ..basin.frame import Floats
from .d8 import border_of
from .dem import EIGHT_NEIGHBOURS, Dem
from .index import DrainageIndex, Numbers, sum_downstream

#: A divide is doubted up to a margin above a place where water leaves the DEM. The margin follows
#: the DEM's own noise: this multiple of the fill that 95 % of its stream cells stay within.
MARGIN_PER_FILL = 2.5
LEAST_MARGIN_M, LEAST_STREAM_MARGIN_M, GREATEST_MARGIN_M = 2.0, 5.0, 10.0
#: A filled depression this deep may overflow elsewhere, up to this share of its depth higher.
LEAST_POND_DEPTH_M, MARGIN_PER_DEPTH = 3.0, 0.5
#: Flow in doubt is worth a warning from this share of a basin's area.
LEAST_SHARE_IN_DOUBT = 0.1


class _Network(NamedTuple):
    flow: Directions
    steps: Ints
    downstream_first: Ints
    order: Numbers
    cells_above: Numbers
    is_stream: NDArray[np.bool_]


class _Ways(NamedTuple):
    """Ways out that the water was sent, of which the DEM is not sure."""

    cell: Ints
    #: A divide no higher than this may be the true way, if beyond it a stream falls below `floor`.
    ceiling_m: Floats
    floor_m: Floats


def find_doubts(
    directions: Directions, index: DrainageIndex, dem: Dem | None, filled_m: Floats | None
) -> Doubts:
    """Record each stream cell's doubts. Those about heights need the filled DEM."""
    streams, order = index.streams, index.order.ravel()
    is_stream = index.area_sq_m >= index.stream_sq_m
    network = _Network(
        directions.ravel(), cell_steps(directions), index.downstream_first, order, index.count,
        is_stream,
    )  # fmt: skip

    def downstream_of(cells: Ints) -> Ints:
        rows = streams.rows_of(order[cells])
        marks = np.full(streams.cell.size, NONE, dtype=np.int64)
        np.maximum.at(marks, rows[rows != NONE], cells[rows != NONE])
        _carry_downstream(streams.down, marks)
        return marks

    border = border_of(directions)
    low_divides = np.empty(0, dtype=np.int64)
    sill, overflow = np.full((2, streams.cell.size), NONE, dtype=np.int64)
    if dem is not None and filled_m is not None:
        depth_m = np.nan_to_num(filled_m - dem.heights_m)
        low_divides = _low_divides(network, filled_m.ravel(), depth_m.ravel())
        _mark_overflows(network, index, filled_m.ravel(), depth_m, sill, overflow)
    return Doubts(
        edge=downstream_of(_open_edges(directions, border, index.count)),
        low_divide=downstream_of(low_divides),
        sink=downstream_of(_beside_sinks(network, (directions == TERMINAL) & ~border)),
        sill=sill,
        overflow=overflow,
        void_sq_m=_void_areas(index, dem),
    )


def _open_edges(directions: Directions, border: NDArray[np.bool_], count: Numbers) -> Ints:
    """Return the cells that water from beyond the DEM could reach."""
    leaving = directions == TERMINAL
    # Some programs turn every outer cell outwards, which moves the edge in by one cell.
    idle = border & leaving & (count.reshape(border.shape) == 1)
    reached = border | ndimage.binary_dilation(idle, EIGHT_NEIGHBOURS)
    return np.flatnonzero(reached & (directions < TERMINAL))


def _beside_sinks(network: _Network, is_sink: NDArray[np.bool_]) -> Ints:
    sinks = np.flatnonzero(is_sink)
    if not sinks.size:
        return sinks
    endless = np.full(sinks.size, np.inf)
    level = np.zeros(is_sink.size)
    ways = _Ways(sinks, endless, endless)
    _, outer, _ = _crossings(network, ways, sinks, np.arange(sinks.size), level)
    return outer


def _low_divides(network: _Network, filled_m: Floats, depth_m: Floats) -> Ints:
    """Return the cells on both sides of each divide that a river routed backwards may cross."""
    exits = np.flatnonzero(network.flow == TERMINAL)
    noise_m = MARGIN_PER_FILL * np.percentile(depth_m[network.is_stream], 95)
    least_m = np.where(network.is_stream[exits], LEAST_STREAM_MARGIN_M, LEAST_MARGIN_M)
    level_m = filled_m[exits]
    ways = _Ways(exits, level_m + np.clip(noise_m, least_m, GREATEST_MARGIN_M), level_m)
    inner, outer, _ = _crossings(network, ways, exits, np.arange(exits.size), filled_m)
    return np.concatenate([inner, outer])


def _mark_overflows(
    network: _Network,
    index: DrainageIndex,
    filled_m: Floats,
    depth_m: Floats,
    sill: Ints,
    overflow: Ints,
) -> None:
    """Mark the streams that would gain or lose water if a filled depression drained elsewhere."""
    labels, count = ndimage.label(depth_m > 1e-3, EIGHT_NEIGHBOURS)
    cells = np.flatnonzero(labels)
    pond = labels.ravel()[cells] - 1
    deepest_m = np.zeros(count)
    np.maximum.at(deepest_m, pond, depth_m.ravel()[cells])
    by_area = np.lexsort((index.area_sq_m[cells], pond))
    sills = cells[by_area[np.cumsum(np.bincount(pond)) - 1]]
    margin_m = np.minimum(MARGIN_PER_DEPTH * deepest_m, GREATEST_MARGIN_M)
    ways = _Ways(sills, filled_m[sills] + margin_m, filled_m[sills] - deepest_m)
    matters = (network.is_stream[sills] & (deepest_m >= LEAST_POND_DEPTH_M))[pond]
    _, outer, way = _crossings(network, ways, cells[matters], pond[matters], filled_m)

    lowest_first = np.argsort(filled_m[outer], kind="stable")
    outer, way = outer[lowest_first], way[lowest_first]
    pairs = index.streams.rows_of(network.order[np.column_stack([sills[way], outer])])
    firsts = np.sort(np.unique(pairs, axis=0, return_index=True)[1])
    _mark_both_routes(index.streams, pairs[firsts], outer[firsts], sill, overflow)


def _void_areas(index: DrainageIndex, dem: Dem | None) -> Floats:
    areas = np.zeros(index.streams.cell.size)
    if dem is not None:
        for window in dem.grid.windows(1024):
            voids = dem.interpolated[window]
            if voids.any():
                rows = index.streams.rows_of(index.order[window][voids])
                cell_areas = dem.grid.frame.cell_areas_sq_m(*window)[voids]
                np.add.at(areas, rows[rows != NONE], cell_areas[rows != NONE])
        sum_downstream(index.streams.down, areas)
    return areas


def _crossings(
    network: _Network, ways: _Ways, cells: Ints, their_ways: Ints, filled_m: Floats
) -> tuple[Ints, Ints, Ints]:
    """Return each low step over a way's divide: the cell inside, the cell outside, the way."""
    way_of = np.full(filled_m.size, NONE, dtype=np.int32)
    way_of[cells] = their_ways
    _inherit_highest(network, ways.ceiling_m, way_of)
    inner, outer = np.array(_low_steps(network, ways, way_of, filled_m), np.int64).reshape(-1, 2).T
    return inner, outer, way_of[inner].astype(np.int64)


@njit(cache=True)
def _inherit_highest(network: _Network, ceiling_m: Floats, way_of: NDArray[np.int32]) -> None:
    """Give each cell the way out, of all those downstream of it, that has the highest ceiling."""
    for cell in network.downstream_first:
        if network.flow[cell] != TERMINAL:
            own, below = way_of[cell], way_of[cell + network.steps[network.flow[cell]]]
            if below != NONE and (own == NONE or ceiling_m[own] <= ceiling_m[below]):
                way_of[cell] = below


@njit(cache=True)
def _low_steps(
    network: _Network, ways: _Ways, way_of: NDArray[np.int32], filled_m: Floats
) -> list[tuple[int, int]]:
    steps = []
    for inner in network.downstream_first:
        way = way_of[inner]
        if way == NONE or filled_m[inner] > ways.ceiling_m[way]:
            continue
        for step in network.steps:
            outer = inner + step
            if (
                network.flow[outer] != NO_DATA
                and filled_m[outer] <= ways.ceiling_m[way]
                and not _holds(network, ways.cell[way], outer)
                and _falls_apart(network, outer, ways.cell[way], ways.floor_m[way], filled_m)
            ):
                steps.append((inner, outer))
    return steps


@njit(cache=True)
def _holds(network: _Network, cell: int, other: int) -> bool:
    first = np.int64(network.order[cell])
    return bool(first <= network.order[other] < first + network.cells_above[cell])


@njit(cache=True)
def _falls_apart(network: _Network, cell: int, way: int, floor_m: float, filled_m: Floats) -> bool:
    """Tell whether a cell's flow becomes a stream below the floor before it joins the way's."""
    while not _holds(network, cell, way):
        if network.is_stream[cell] and filled_m[cell] < floor_m:
            return True
        if network.flow[cell] == TERMINAL:
            break
        cell += network.steps[network.flow[cell]]
    return False


@njit(cache=True)
def _mark_both_routes(
    streams: StreamCells, pairs: Ints, saddles: Ints, sill: Ints, overflow: Ints
) -> None:
    """Mark the route taken and the other one, down to where they join or it stops mattering."""
    area = streams.area_sq_m
    for i in range(saddles.size):
        taken = pairs[i, 0]
        for side in range(2):
            row, other = pairs[i, side], pairs[i, 1 - side]
            while (
                row != NONE
                and not 0 <= streams.order[other] - streams.order[row] < streams.cells_above[row]
                and area[taken] > LEAST_SHARE_IN_DOUBT * area[row]
            ):
                if sill[row] == NONE or area[sill[row]] < area[taken]:
                    sill[row], overflow[row] = taken, saddles[i]
                row = streams.down[row]


@njit(cache=True)
def _carry_downstream(down: Ints, marks: Ints) -> None:
    for row in range(down.size - 1, -1, -1):
        if down[row] != NONE:
            marks[down[row]] = max(marks[down[row]], marks[row])
