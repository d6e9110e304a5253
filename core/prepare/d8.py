"""Ready grids of flow directions, converted to the internal form."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from scipy import ndimage

from ..basin.flow_directions import COLUMN_STEPS, NO_DATA, ROW_STEPS, TERMINAL, Directions
from ..errors import InputError
from ..language import tr
from .dem import EIGHT_NEIGHBOURS
from .grid import Grid
from .rasters import open_raster, read_whole

ESRI_CODES = (1, 2, 4, 8, 16, 32, 64, 128)
ESRI_NO_DATA = (247, 255, -9999)


def border_of(directions: Directions) -> NDArray[np.bool_]:
    """Mark the cells with data that have a neighbour without."""
    outside = directions == NO_DATA
    return np.asarray(ndimage.binary_dilation(outside, EIGHT_NEIGHBOURS) & ~outside)


def from_esri(codes: NDArray[np.number], has_data: NDArray[np.bool_]) -> Directions:
    """Convert ESRI codes. A cell with no direction, or one out of the data, is terminal."""
    directions = np.where(has_data, TERMINAL, NO_DATA).astype(np.uint8)
    for direction, code in enumerate(ESRI_CODES):
        shift = (-ROW_STEPS[direction], -COLUMN_STEPS[direction])
        directions[(codes == code) & has_data & np.roll(has_data, shift, (0, 1))] = direction
    return directions


def read_directions(path: Path) -> tuple[Grid, Directions]:
    """Read a ready grid of ESRI direction codes, in which 0, -1 and -2 mean no direction."""
    with open_raster(path, tr("the flow directions")) as raster:
        grid, codes = read_whole(raster)
    has_data = ~np.isnan(codes) & ~np.isin(codes, ESRI_NO_DATA)
    strange = np.unique(codes[has_data & ~np.isin(codes, (*ESRI_CODES, 0, -1, -2))])
    if strange.size:
        raise InputError(
            tr(
                "{path} holds values such as {strange}, which are not ESRI direction codes (1 "
                "east, 2 south-east, and so on to 128). Convert the codes, fill the sinks, or "
                "give the DEM instead.",
                path=path,
                strange=", ".join(f"{code:g}" for code in strange[:4]),
            )
        )
    # Zeros that join the outside are an undeclared collar, not thousands of one-cell basins.
    idle, _ = ndimage.label(~has_data | (codes == 0), EIGHT_NEIGHBOURS)
    collar = idle == idle[0, 0]
    has_data &= ~collar | ~ndimage.binary_erosion(collar, EIGHT_NEIGHBOURS, border_value=1)
    return grid, from_esri(codes, has_data)
