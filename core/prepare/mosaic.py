"""A folder of DEM tiles, read as one raster."""

from __future__ import annotations

from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import numpy as np

from ..errors import InputError
from ..language import tr
from .rasters import is_raster, open_raster

SUFFIXES = (".tif", ".tiff", ".img", ".hgt", ".asc", ".bil", ".flt", ".dem", ".dt2")
#: Tiles must line up to within this share of a cell.
MISFIT_CELLS = 0.1


def mosaic_of(folder: Path, role: str) -> str:
    """Return a folder's tiles as the text of a VRT. For anything that is one raster, nothing."""
    if not folder.is_dir() or is_raster(folder):
        return ""
    found = (path for path in folder.rglob("[!.]*") if path.suffix.lower() in SUFFIXES)
    files = sorted(found)
    if not files:
        raise InputError(
            tr(
                "{folder} holds no rasters for {role}. Give a folder of tiles, such as GeoTIFFs.",
                folder=folder,
                role=role,
            )
        )
    tiles = [_described(path, role) for path in files]
    first = tiles[0]
    for tile in tiles:
        tile["corner"] = _corner_in(first, tile)
    corners = np.array([tile["corner"] for tile in tiles])
    origin = corners.min(axis=0)
    width, height = (corners + [tile["size"] for tile in tiles]).max(axis=0) - origin
    root = ElementTree.Element("VRTDataset", rasterXSize=str(width), rasterYSize=str(height))
    ElementTree.SubElement(root, "SRS").text = first["crs"].to_wkt()
    transform = first["transform"] @ first["transform"].translation(*origin.tolist())
    ElementTree.SubElement(root, "GeoTransform").text = ", ".join(map(repr, transform.to_gdal()))
    band = ElementTree.SubElement(root, "VRTRasterBand", dataType="Float32", band="1")
    ElementTree.SubElement(band, "NoDataValue").text = "nan"
    ElementTree.SubElement(band, "UnitType").text = first["units"]
    for path, tile in zip(files, tiles):
        _add_source(band, path, tile, tile["corner"] - origin)
    return ElementTree.tostring(root, "unicode")


def _described(path: Path, role: str) -> dict[str, Any]:
    with open_raster(path, role) as raster:
        return {
            "path": path,
            "crs": raster.crs,
            "transform": raster.transform,
            "size": (raster.width, raster.height),
            "units": raster.units[0] or "",
            "NODATA": raster.nodata,
            "ScaleRatio": raster.scales[0],
            "ScaleOffset": raster.offsets[0],
        }


def _corner_in(first: dict[str, Any], tile: dict[str, Any]) -> Any:
    """Return a tile's column and row on the first tile's grid."""
    near, far = (
        np.array(~first["transform"] @ tile["transform"] @ at) for at in ((0, 0), tile["size"])
    )
    corner = near.round()
    misfit = max(np.abs(near - corner).max(), np.abs(far - corner - tile["size"]).max())
    if tile["crs"] != first["crs"] or tile["units"] != first["units"] or misfit > MISFIT_CELLS:
        raise InputError(
            tr(
                "The tiles {one} and {other} differ in their coordinate system, cells or units. "
                "Warp them onto one grid, or keep only those of one kind in the folder.",
                one=first["path"].name,
                other=tile["path"].name,
            )
        )
    return corner.astype(np.int64)


def _add_source(band: ElementTree.Element, path: Path, tile: dict[str, Any], corner: Any) -> None:
    source = ElementTree.SubElement(band, "ComplexSource")
    ElementTree.SubElement(source, "SourceFilename", relativeToVRT="0").text = str(path)
    ElementTree.SubElement(source, "SourceBand").text = "1"
    size = {"xSize": str(tile["size"][0]), "ySize": str(tile["size"][1])}
    ElementTree.SubElement(source, "SrcRect", size, xOff="0", yOff="0")
    ElementTree.SubElement(source, "DstRect", size, xOff=str(corner[0]), yOff=str(corner[1]))
    for key in ("NODATA", "ScaleRatio", "ScaleOffset"):
        if tile[key] is not None:
            ElementTree.SubElement(source, key).text = repr(tile[key])
