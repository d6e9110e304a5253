"""Reading a DEM: heights in metres, and which cells hold none."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from rasterio.fill import fillnodata
from rasterio.io import DatasetReader
from scipy import ndimage

from ..basin.frame import Floats
from ..errors import InputError
from ..figures import to_places
from ..language import tr
from ..units import M_PER_FT
from .grid import Grid
from .rasters import open_raster, read_whole

M_PER_UNIT = {"m": 1.0, "ft": M_PER_FT}
#: No land lies beyond these, so such a value is a nodata marker that the file does not declare.
LOWEST_M, HIGHEST_M = -500.0, 9000.0
LOWEST_MARKER = -999.0
#: A collar of zeros is no terrain if all the rest of the DEM stands this far above it.
ZERO_COLLAR_CLIFF_M = 20.0
#: Smaller gaps are interpolated. A larger one counts as an edge of the DEM.
LARGEST_VOID_SQ_M = 1e6
EIGHT_NEIGHBOURS = np.ones((3, 3), dtype=bool)


@dataclass(frozen=True)
class Dem:
    """Unconditioned heights on a grid, NaN outside the data."""

    grid: Grid
    heights_m: Floats
    interpolated: NDArray[np.bool_]
    z_units: str
    z_units_in_doubt: bool


def read_dem(path: Path, z_units: str | None) -> Dem:
    """Read a DEM. Without `z_units`, believe the file, and failing that take metres."""
    with open_raster(path, tr("the DEM")) as raster:
        stated = z_units or _declared_units(raster)
        in_feet = raster.crs.is_projected and raster.crs.linear_units_factor[1] < 0.5
        grid, heights = read_whole(raster)
    units = stated or "m"
    heights[heights <= LOWEST_MARKER] = np.nan
    heights *= M_PER_UNIT[units]
    too_high = heights > HIGHEST_M
    if np.unique(heights[too_high]).size > 2:
        raise InputError(
            tr(
                "The heights in {path} pass {highest_m} m. If they are in feet, say so "
                "(--z-units ft); otherwise convert them to metres.",
                path=path,
                highest_m=to_places(HIGHEST_M),
            )
        )
    heights[too_high | (heights < LOWEST_M)] = np.nan
    _drop_zero_collar(heights)
    if np.isnan(heights).all() or np.nanmin(heights) == np.nanmax(heights):
        raise InputError(
            tr(
                "{path} holds no terrain: its cells are all empty or all alike. Give a raster "
                "of ground heights.",
                path=path,
            )
        )
    width_m, height_m = grid.cell_size_m
    interpolated = _fill_voids(heights, int(LARGEST_VOID_SQ_M / (width_m * height_m)))
    return Dem(grid, heights, interpolated, units, z_units_in_doubt=in_feet and not stated)


def _declared_units(raster: DatasetReader) -> str | None:
    unit = (raster.units[0] or "").lower()
    if unit in ("ft", "us-ft", "ftus") or "foot" in unit or "feet" in unit:
        return "ft"
    return "m" if unit == "m" or unit.startswith("met") else None


def _drop_zero_collar(heights: Floats) -> None:
    """Blank the zeros that clipping or reprojecting leaves where no nodata value is set."""
    zero = heights == 0
    if zero.any() and not (heights[~zero] < ZERO_COLLAR_CLIFF_M).any():
        heights[zero] = np.nan


def _fill_voids(heights: Floats, most_cells: int) -> NDArray[np.bool_]:
    """Interpolate across small gaps inside the DEM, so that streams do not end in them."""
    gaps, _ = ndimage.label(np.isnan(heights), EIGHT_NEIGHBOURS)
    small = np.bincount(gaps.ravel()) <= most_cells
    small[[0, gaps[0, 0]]] = False  # the data, and all that lies outside it
    voids: NDArray[np.bool_] = small[gaps]
    if voids.any():
        known = gaps == 0
        reach = int(np.sqrt(most_cells)) + 2
        heights[voids] = fillnodata(np.nan_to_num(heights), known, max_search_distance=reach)[voids]
    return voids
