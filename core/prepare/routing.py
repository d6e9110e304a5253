"""Conditioning a DEM and finding its D8 flow directions, with pysheds."""

from __future__ import annotations

import numpy as np
from affine import Affine

from ..basin.flow_directions import TERMINAL, Directions
from ..basin.frame import Floats
from ..errors import InputError
from ..figures import to_places
from ..language import tr
from .d8 import border_of, from_esri
from .dem import LOWEST_M, Dem

#: pysheds tilts each flat by up to 65,535 steps. With its default step the tilt lifts a flat over
#: its own rim, and with its default count long flats stay level. Heights are rounded to 0.1 mm so
#: that the greatest tilt is less than any difference in height.
HEIGHT_DECIMALS = 4
TILT_STEP_M = 1e-10
MOST_TILT_STEPS = 65_535


def route(dem: Dem) -> tuple[Directions, Floats]:
    """Return directions in which every cell drains to the DEM's edge, and the filled heights."""
    # Importing pysheds compiles it: about a minute the first time, and seconds after that.
    from pysheds.grid import Grid
    from pysheds.sview import Raster, ViewFinder

    outside = np.isnan(dem.heights_m)
    width_m, height_m = dem.grid.cell_size_m  # pysheds would take degrees for lengths
    view = ViewFinder(
        affine=Affine.scale(width_m, -height_m), shape=outside.shape, nodata=np.float64("nan")
    )
    router = Grid(view)
    # To pysheds nodata is a wall. As very low ground it lets water out along any shape of edge.
    surface = np.where(outside, 2 * LOWEST_M, np.round(dem.heights_m, HEIGHT_DECIMALS))
    filled = router.fill_depressions(Raster(surface, view))
    tilted = router.resolve_flats(filled, eps=TILT_STEP_M, max_iter=MOST_TILT_STEPS)
    # As nodata again, it leaves the outer cells draining inwards wherever the ground does.
    tilted[outside] = np.nan
    codes = router.flowdir(tilted, nodata_out=np.int64(0))
    directions = from_esri(np.asarray(codes), ~outside)
    require_drained(directions)
    return directions, np.where(outside, np.nan, np.asarray(filled))


def require_drained(directions: Directions) -> None:
    """Refuse directions that end anywhere but at the edge of the data."""
    stuck = np.count_nonzero((directions == TERMINAL) & ~border_of(directions))
    if stuck:
        raise InputError(
            tr(
                "{stuck} cells of the DEM do not drain after conditioning, so basins would be "
                "wrong. A flat over 20,000 cells long does this: clip it away, use coarser "
                "cells, or give ready flow directions.",
                stuck=to_places(int(stuck)),
            )
        )
