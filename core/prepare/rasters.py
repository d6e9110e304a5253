"""Opening and reading the rasters that users give."""

from __future__ import annotations

import warnings
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import numpy as np
import rasterio
from affine import Affine
from rasterio.enums import ColorInterp
from rasterio.errors import NotGeoreferencedWarning, RasterioError
from rasterio.io import DatasetReader
from rasterio.windows import Window

from ..basin.frame import Floats
from ..errors import InputError
from ..figures import to_places
from ..language import tr
from .grid import Grid, grid_around

#: Routing holds several copies of the grid in memory, and numbers its cells in 32 bits.
MOST_CELLS = 2**31
#: A raster with this metadata item marks every result as synthetic.
SYNTHETIC_TAG = "FLOODMARK_SYNTHETIC"


def require_file(path: Path, role: str) -> None:
    """Refuse a path that names nothing."""
    if not path.exists():
        raise InputError(
            tr("The file for {role}, {path}, does not exist. Check the path.", role=role, path=path)
        )


@contextmanager
def open_raster(path: Path, role: str) -> Iterator[DatasetReader]:
    """Open a georeferenced raster of values. Failures to read it become an `InputError`."""
    require_file(path, role)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", NotGeoreferencedWarning)
            raster = rasterio.open(path)
        with raster:
            if raster.count == 0 or ColorInterp.green in raster.colorinterp:
                raise InputError(
                    tr(
                        "The file for {role}, {path}, is a picture or a collection, not a grid "
                        "of values. Give the data itself, as a raster with one band.",
                        role=role,
                        path=path,
                    )
                )
            if not raster.crs or raster.transform.is_identity or raster.transform.is_degenerate:
                raise InputError(
                    tr(
                        "The file for {role}, {path}, has no coordinate system or no position. "
                        "Assign them (in QGIS: Raster, Projections, Assign), then try again.",
                        role=role,
                        path=path,
                    )
                )
            yield raster
    except RasterioError as error:
        raise InputError(
            tr(
                "Cannot read {path} as {role}: it is damaged, or it is not a raster. Give a "
                "GeoTIFF or another raster that QGIS can open.",
                path=path,
                role=role,
            )
        ) from error


def is_raster(path: Path) -> bool:
    """Tell whether a file opens as a georeferenced raster."""
    with suppress(InputError), open_raster(path, tr("a layer")):
        return True
    return False


def is_synthetic(path: Path) -> bool:
    """Tell whether a raster says that it describes no real place."""
    with open_raster(path, tr("an input")) as raster:
        return SYNTHETIC_TAG in raster.tags()


def read_values(raster: DatasetReader, window: Window | None = None) -> Floats:
    """Read the first band with its scale and offset applied, and NaN where there is no value."""
    values = raster.read(1, window=window, masked=True, out_dtype="float64").filled(np.nan)
    values[~np.isfinite(values)] = np.nan
    return np.asarray(values * raster.scales[0] + raster.offsets[0])


def read_whole(raster: DatasetReader) -> tuple[Grid, Floats]:
    """Read a raster north-up onto a grid of its own."""
    if raster.width * raster.height > MOST_CELLS:
        raise InputError(
            tr(
                "{name} has {width} cells, and at most {most_cells} can be prepared. Clip it "
                "to your basins, or use coarser cells.",
                name=raster.name,
                width=to_places(raster.width * raster.height),
                most_cells=to_places(MOST_CELLS),
            )
        )
    values, transform = read_values(raster), raster.transform
    if transform.e > 0:
        values = values[::-1]
        transform = transform @ Affine(1, 0, 0, 0, -1, raster.height)
    grid = grid_around(raster.crs, transform, raster.shape, raster.name)
    return grid, np.pad(values, 1, constant_values=np.nan)
