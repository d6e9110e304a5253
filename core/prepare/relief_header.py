"""A header that lets GDAL, and so QGIS, draw the study area's heights as they are stored."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from .grid import Grid


def write_relief_header(heights: Path, grid: Grid) -> None:
    """Write an ENVI header beside the array. A rotated grid gets none."""
    width, skew_x, west, skew_y, height, north = tuple(grid.transform)[:6]
    if skew_x or skew_y:
        return
    rows, columns = grid.shape
    entries = {
        "samples": columns,
        "lines": rows,
        "bands": 1,
        "header offset": heights.stat().st_size - rows * columns * np.float32().itemsize,
        "data type": 4,
        "interleave": "bsq",
        "byte order": 0,
        "data ignore value": "nan",
        "map info": f"{{Arbitrary, 1, 1, {west!r}, {north!r}, {width!r}, {-height!r}}}",
        "coordinate system string": f"{{{grid.crs.to_wkt()}}}",
    }
    lines = ["ENVI", *(f"{key} = {value}" for key, value in entries.items()), ""]
    heights.with_suffix(".hdr").write_text("\n".join(lines), encoding="utf-8")
