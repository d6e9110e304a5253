"""The true sizes and places of cells, the same whichever tile asks."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..basin.area import Ints
from ..basin.flow_directions import COLUMN_STEPS, ROW_STEPS
from ..basin.frame import Floats, GridFrame, Window
from .compiled import kernel
from .tiles import Tile

#: Areas are summed as whole numbers, so that the order of adding cannot move a stream's head. The
#: middle cell has this many parts, which leaves room for 2**38 cells.
PARTS_OF_A_CELL = 2**24
#: A cell's area is exact at every so many columns, and straight between.
KNOT_COLUMNS = 32


def sq_m_of_a_part(frame: GridFrame) -> float:
    row, column = frame.rows // 2, frame.columns // 2
    return (
        float(frame.cell_areas_sq_m(slice(row, row + 1), slice(column, column + 1)).item())
        / PARTS_OF_A_CELL
    )


def cell_parts(frame: GridFrame, window: Window, out: Ints | None = None) -> Ints:
    """Return each cell's area in parts. `out` may have a ring, which is left as it is."""
    rows, columns = window
    first, last = columns.start - columns.start % KNOT_COLUMNS, frame.columns - 1
    knots = np.arange(first, columns.stop + KNOT_COLUMNS, KNOT_COLUMNS)
    inner = knots[knots < last]
    areas = frame.cell_areas_sq_m(rows, slice(last, last + 1)).repeat(knots.size, axis=1)
    if inner.size:
        areas[:, : inner.size] = frame.cell_areas_sq_m(
            rows, slice(first, inner[-1] + 1, KNOT_COLUMNS)
        )
    column = np.arange(columns.start, columns.stop)
    knot, knots = (column - first) // KNOT_COLUMNS, knots.clip(max=last)
    share = (column - knots[knot]) / np.diff(knots).clip(min=1)[knot]
    out = np.empty((len(areas), column.size), dtype=np.int64) if out is None else out
    _between_knots(areas / sq_m_of_a_part(frame), knot, share, out, (len(out) - len(areas)) // 2)
    return out


def steps_m(frame: GridFrame, tile: Tile) -> Floats:
    """Return the length of a step in each direction, for each row of a tile and its ring."""
    rows = slice(tile.top - 1, tile.top + tile.height + 1)
    width_m, height_m = frame.row_cell_sizes_m(rows, frame.columns / 2)[:, :, None]
    return np.asarray(np.hypot(width_m * COLUMN_STEPS, height_m * ROW_STEPS))


def lon_lat(frame: GridFrame, columns: NDArray[Any], rows: NDArray[Any]) -> Floats:
    """Do as `GridFrame.lon_lat`, many times faster."""
    places = np.empty((2, len(columns)))
    u, v = columns * (2 / frame.columns) - 1, rows * (2 / frame.rows) - 1
    _polynomials(np.ascontiguousarray(frame.terms), u, v, places)
    return places


def centres(frame: GridFrame, cells: Ints) -> Floats:
    row, column = np.divmod(cells, frame.columns)
    return lon_lat(frame, column + 0.5, row + 0.5)


@kernel
def _between_knots(areas: Floats, knot: Ints, share: Floats, out: Ints, ring: int) -> None:
    for row in range(areas.shape[0]):
        at, line = areas[row], out[row + ring, ring:]
        for i in range(knot.size):
            west = at[knot[i]]
            line[i] = np.int64(west + share[i] * (at[knot[i] + 1] - west) + 0.5)


@kernel
def _polynomials(terms: Floats, u: Floats, v: Floats, out: Floats) -> None:
    for axis in range(2):
        for point in range(u.size):
            total = 0.0
            for i in range(terms.shape[1] - 1, -1, -1):
                inner = 0.0
                for j in range(terms.shape[2] - 1, -1, -1):
                    inner = inner * v[point] + terms[axis, i, j]
                total = total * u[point] + inner
            out[axis, point] = total
