"""A basin's outline, found by walking its boundary. The cost follows the perimeter, not the area.

A corner has the number of the cell whose top left corner it is. An edge is a corner and a heading
(0 east, 1 south, 2 west, 3 north), and has the basin on its right.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from shapely.geometry import MultiPolygon, Point, Polygon

from ..errors import InputError
from ..language import tr
from .area import StudyArea
from .shapes import densified

Edge = tuple[int, int]
NORTH = 3
LONGEST_SIDE_M = 500.0


class Ring(NamedTuple):
    """A closed path that never touches itself."""

    #: Rows of (column, row), the first not repeated.
    corners: NDArray[np.int64]
    #: The cells that it encloses: negative for a hole.
    cells: int


def outline(area: StudyArea, row: int) -> MultiPolygon:
    """Return the basin above a stream cell, in longitude and latitude."""
    streams = area.streams
    parts = trace(area.order, int(streams.cell[row]), int(streams.cells_above[row]))
    # A long side is straight on the grid, but would not be between its ends in degrees.
    longest = LONGEST_SIDE_M / area.cell_m
    closed = (np.concatenate([ring.corners, ring.corners[:1]]) for part in parts for ring in part)
    rings = [densified(ring, longest) for ring in closed]
    # Rows run south, so the walk is clockwise on the map. GeoJSON wants the other way round.
    places = area.frame.lon_lat(*np.concatenate([ring[::-1] for ring in rings]).T).T
    placed = iter(np.split(places, np.cumsum([len(ring) for ring in rings])))
    return MultiPolygon([Polygon(next(placed), [next(placed) for _ in part[1:]]) for part in parts])


def trace(order: NDArray[Any], outlet: int, cells: int) -> list[list[Ring]]:
    """Return a basin's parts, each a shell and then its holes. Parts meet at corners only."""
    walk = _Walk(order, outlet, cells)
    for seeds in walk.seeds():
        walk.follow(seeds)
        if sum(ring.cells for ring in walk.rings) == cells:
            return _with_holes(walk.rings)
    raise InputError(tr("The study area's drainage index is damaged. Prepare the area again."))


class _Walk:
    def __init__(self, order: NDArray[Any], outlet: int, cells: int) -> None:
        self.rings: list[Ring] = []
        self._order = order
        self._flat = order.reshape(-1).data  # far quicker to index than the array
        self._outlet = outlet
        self._first = self._flat[outlet]
        self._end = self._first + cells
        self._width = width = order.shape[1]
        self._forward = (1, width, -1, -width)
        #: From a corner, the cell that lies ahead on the right. The previous is on the left.
        self._ahead = (0, -1, -width - 1, -width)
        self._walked: set[Edge] = set()

    def seeds(self) -> Iterator[list[Edge]]:
        """Yield edges to start from, the cheapest first. The first is enough for most basins."""
        cell = self._outlet
        while self._first <= self._flat[cell - 1] < self._end:
            cell -= 1
        yield [(cell + self._width, NORTH)]
        # A hole that touches nothing, around a void or a sink, has to be searched for. The
        # outlet's row gives the outer boundary, in case the first seed lay on such a hole.
        row = self._outlet // self._width
        yield self._west_sides(row, 0, self._width)
        corners = np.concatenate([ring.corners for ring in self.rings])
        (left, top), (right, bottom) = corners.min(axis=0), corners.max(axis=0)
        for row in range(top, bottom):
            if seeds := set(self._west_sides(row, left - 1, right)) - self._walked:
                yield sorted(seeds)

    def _west_sides(self, row: int, left: int, right: int) -> list[Edge]:
        numbers = self._order[row, left:right]
        inside = (numbers >= self._first) & (numbers < self._end)
        columns = np.flatnonzero(inside[1:] & ~inside[:-1]) + left + 1
        return [(corner, NORTH) for corner in ((row + 1) * self._width + columns).tolist()]

    def follow(self, pending: list[Edge]) -> None:
        """Trace the boundaries through these edges, and all that touch them at a corner."""
        while pending:
            edge = pending.pop()
            if edge not in self._walked:
                self._keep_loops(self._circuit(edge, pending))

    def _circuit(self, start: Edge, pending: list[Edge]) -> list[int]:
        """Walk once round, hugging the basin, and return the corners where the path turns."""
        flat, first, end = self._flat, self._first, self._end
        forward, ahead, walked = self._forward, self._ahead, self._walked
        corner, heading = start
        turns = []
        while True:
            walked.add((corner, heading))
            corner += forward[heading]
            on_left = first <= flat[corner + ahead[heading - 1]] < end
            if not first <= flat[corner + ahead[heading]] < end:
                if on_left:  # two cells meet at this corner only
                    pending.append((corner, (heading - 1) % 4))
                heading = (heading + 1) % 4
                turns.append(corner)
            elif on_left:
                heading = (heading - 1) % 4
                turns.append(corner)
            if (corner, heading) == start:
                return turns

    def _keep_loops(self, turns: list[int]) -> None:
        """Cut a path wherever it touches itself: a valid polygon's rings may not."""
        path: dict[int, None] = {}
        for corner in [*turns, turns[0]]:
            if corner in path:
                loop = [path.popitem()[0]]
                while loop[-1] != corner:
                    loop.append(path.popitem()[0])
                row, column = np.divmod(np.array(loop[::-1], dtype=np.int64), self._width)
                cells = int(column @ (np.roll(row, -1) - row))
                self.rings.append(Ring(np.column_stack([column, row]), cells))
            path[corner] = None


def _with_holes(rings: list[Ring]) -> list[list[Ring]]:
    """Give each hole to the smallest shell around it. The largest part comes first."""
    by_size = sorted(rings, key=lambda ring: ring.cells)
    parts = [[ring] for ring in by_size if ring.cells > 0]
    for hole in (ring for ring in by_size if ring.cells < 0):
        east, south = np.sign(hole.corners[1] - hole.corners[0])
        beside = Point(hole.corners[0] + [(east - south) / 2, (south + east) / 2])
        smaller = (
            part
            for part in parts[:-1]
            if part[0].cells > -hole.cells and Polygon(part[0].corners).contains(beside)
        )
        next(smaller, parts[-1]).append(hole)
    return parts[::-1]
