"""The stream layer that users click on."""

from __future__ import annotations

from pathlib import Path

import numpy as np
import shapely

from ..basin.area import NONE, StreamCells
from ..basin.frame import GridFrame
from ..language import tr
from ..report.fields import Field
from ..report.vector_file import Table, write_tables
from ..units import SQ_M_PER_SQ_MI


def write_stream_lines(path: Path, frame: GridFrame, streams: StreamCells) -> None:
    """Write a line for each reach, drawn downstream, with the drainage area at its lower end."""
    lowest = np.flatnonzero(np.diff(streams.reach, prepend=-1))
    # Each line runs on to the confluence. One that leaves the DEM repeats its last point.
    joins = np.where(streams.down[lowest] == NONE, lowest, streams.down[lowest])
    rows = np.insert(np.arange(streams.cell.size), lowest, joins)[::-1]
    reach = np.insert(streams.reach, lowest, streams.reach[lowest])[::-1]
    lines = shapely.linestrings(frame.centres(streams.cell[rows]).T, indices=reach[0] - reach)
    areas = streams.area_sq_m[lowest[::-1]] / SQ_M_PER_SQ_MI
    drawn = shapely.length(lines) > 0
    fields = [Field("DRNAREA", tr("Drainage area (mi²)"), float)]
    records = [{"DRNAREA": area} for area in areas[drawn].tolist()]
    lines = shapely.simplify(lines[drawn], 1e-8)
    write_tables(path, [Table("streams", "LineString", fields, records, list(lines))])
