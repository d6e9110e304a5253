"""Preparing a study area: route a DEM once, then add layers."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import ExitStack, suppress
from fnmatch import fnmatchcase
from pathlib import Path

import numpy as np
from affine import Affine
from rasterio.crs import CRS

from ..basin.area import StudyArea
from ..basin.manifest import LayerEntry, Manifest, read_manifest, write_manifest
from ..catalog.datasets import EXCLUSION_LAYERS, dataset_of
from ..errors import InputError
from ..figures import listed, to_places
from ..language import tr
from ..units import M_PER_FT
from .dam_layer import DamLayer
from .dem import Dem
from .folder import changing, new_part, source_of
from .grid import Grid
from .layer import Layer, LayerRequest
from .line_layers import NameLayer, ReachLayer
from .polygon_layer import PolygonSampler
from .progress import Progress, stretch
from .raster_layer import RasterSampler
from .rasters import is_raster, is_synthetic, open_raster
from .summed_layer import SummedLayer
from .terrain import ReadTerrain, Terrain
from .vectors import file_of, holds_lines, members_of

_LAYER_NAME = re.compile(r"[a-z0-9][a-z0-9_.-]{0,63}")


def prepare(
    folder: Path,
    terrain: Terrain | None,
    layers: Sequence[LayerRequest] = (),
    progress: Progress = lambda share, doing: None,
) -> list[str]:
    """Make a study area or, with no terrain, add layers to one. Return notes for the user."""
    try:
        with changing(folder), ExitStack() as files:
            return _prepare(folder, terrain, layers, progress, files)
    except MemoryError as error:
        raise InputError(
            tr(
                "This machine has too little memory for these inputs. Clip the DEM to your "
                "basins, or use coarser cells."
            )
        ) from error


def _prepare(
    folder: Path,
    terrain: Terrain | None,
    layers: Sequence[LayerRequest],
    progress: Progress,
    files: ExitStack,
) -> list[str]:
    progress(0.0, tr("Reading the inputs"))
    if terrain is None:
        area = StudyArea(folder)
        entry, kept, notes = area.manifest.grid, dict(area.manifest.layers), []
        grid = Grid(CRS.from_wkt(entry.crs_wkt), Affine(*entry.transform), entry.frame)
        opened, start = [_open(request, grid, files) for request in layers], 0.05
    else:
        read = ReadTerrain(terrain)
        kept, notes = {}, _terrain_notes(folder, read.dem, layers)
        # Every layer is checked first, so that a wrong file does not cost the wait for routing.
        opened = [_open(request, read.grid, files) for request in layers]
        start = 0.6 if layers else 1.0
        entry = read.build(folder, stretch(progress, 0, start))
        area = StudyArea(folder, Manifest(entry, {}))

    marks = np.linspace(start, 1, len(layers) + 1).tolist()
    for request, layer, begin, end in zip(layers, opened, marks, marks[1:]):
        name, path = request.name, file_of(request.path)
        with new_part(folder, "layer") as part:
            found = layer.write(area, part, stretch(progress, begin, end))
        source = source_of(name, path, synthetic=is_raster(path) and is_synthetic(path))
        kept[name] = LayerEntry(part.name, layer.kind, tuple(layer.classes), layer.note, source)
        title = dataset_of(name).title or tr("a dataset of your own")
        details = dict.fromkeys(filter(None, [title, tr(layer.kind), layer.note, found]))
        notes.append(f"{name}: {', '.join(details)}.")
    write_manifest(folder, Manifest(entry, kept))
    progress(1.0, tr("Done"))
    return notes


def _open(request: LayerRequest, grid: Grid, files: ExitStack) -> Layer:
    name = request.name
    if not _LAYER_NAME.fullmatch(name):
        raise InputError(
            tr(
                "'{name}' cannot name a layer. Use small letters, digits and hyphens, as in "
                "nalcms-2020.",
                name=name,
            )
        )
    kind, role = dataset_of(name).kind, tr("the layer {name}", name=name)
    if kind == "dams":
        return DamLayer(request, grid)
    if kind == "names":
        return NameLayer(request, grid)
    types = " ".join(member.geometry_type for member in members_of(request.path, role)).strip()
    if fnmatchcase(name, EXCLUSION_LAYERS) and types and holds_lines(request.path, role):
        return ReachLayer(request, grid)
    # A file that is neither is refused in the words of the kind that its name calls for.
    if types or (kind == "polygons" and not is_raster(request.path)):
        return SummedLayer(name, PolygonSampler(request, grid), grid)
    raster = files.enter_context(open_raster(request.path, role))
    return SummedLayer(name, RasterSampler(request, raster, grid), grid)


def _terrain_notes(folder: Path, dem: Dem | None, layers: Sequence[LayerRequest]) -> list[str]:
    notes = []
    if dem and dem.z_units_in_doubt:
        notes.append(
            tr(
                "The DEM's coordinates are in feet, but it does not say what its heights are "
                "in. They were taken for metres: if they are feet, prepare again with "
                "--z-units ft."
            )
        )
    elif dem:
        notes.append(
            tr(
                "The DEM's heights were read as {z_units}, which puts its highest ground at "
                "{heights_m} m ({heights_m2} ft). If that is wrong, prepare again with "
                "--z-units.",
                z_units=dem.z_units,
                heights_m=to_places(np.nanmax(dem.heights_m)),
                heights_m2=to_places(np.nanmax(dem.heights_m) / M_PER_FT),
            )
        )
    with suppress(InputError):
        if lost := sorted(read_manifest(folder).layers.keys() - {item.name for item in layers}):
            notes.append(
                tr(
                    "Add {lost} again: their sums belonged to the replaced terrain.",
                    lost=listed(lost),
                )
            )
    return notes
