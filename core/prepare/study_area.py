"""Preparing a study area: route a DEM once, then add layers."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import ExitStack, suppress
from pathlib import Path

import numpy as np
from affine import Affine
from rasterio.crs import CRS

from ..basin.area import NONE, StreamCells, StudyArea
from ..basin.frame import Floats
from ..basin.manifest import LayerEntry, Manifest, read_manifest, write_manifest
from ..catalog.datasets import dataset_of
from ..errors import InputError
from ..figures import listed
from ..units import M_PER_FT
from .dem import Dem
from .folder import changing, source_of, write_part
from .grid import Grid
from .layer import LayerRequest, Sampler, accumulate
from .polygon_layer import PolygonSampler
from .progress import Progress, stretch
from .raster_layer import RasterSampler
from .rasters import is_raster, is_synthetic, open_raster
from .terrain import ReadTerrain, Terrain
from .vectors import file_of, members_of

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
            "This machine has too little memory for these inputs. "
            "Clip the DEM to your basins, or use coarser cells."
        ) from error


def _prepare(
    folder: Path,
    terrain: Terrain | None,
    layers: Sequence[LayerRequest],
    progress: Progress,
    files: ExitStack,
) -> list[str]:
    progress(0.0, "Reading the inputs")
    if terrain is None:
        area = StudyArea(folder)
        entry, kept, notes = area.manifest.grid, dict(area.manifest.layers), []
        grid = Grid(CRS.from_wkt(entry.crs_wkt), Affine(*entry.transform), entry.frame)
        samplers = [_sampler(request, grid, files) for request in layers]
        order, streams, start = area.order, area.streams, 0.05
    else:
        read = ReadTerrain(terrain)
        grid, kept, notes = read.grid, {}, _terrain_notes(folder, read.dem, layers)
        # Every layer is checked first, so that a wrong file does not cost the wait for routing.
        samplers = [_sampler(request, grid, files) for request in layers]
        start = 0.6 if layers else 1.0
        entry, index = read.build(folder, stretch(progress, 0, start))
        order, streams = index.order, index.streams

    marks = np.linspace(start, 1, len(layers) + 1).tolist()
    for request, sampler, begin, end in zip(layers, samplers, marks, marks[1:]):
        step = stretch(progress, begin, end)
        sums = accumulate(request.name, sampler, grid, order, streams, step)
        path = file_of(request.path)
        synthetic = isinstance(sampler, RasterSampler) and is_synthetic(path)
        kept[request.name] = LayerEntry(
            part=write_part(folder, "layer", {"sums": sums}),
            kind=sampler.kind,
            classes=tuple(sampler.classes),
            note=sampler.note,
            source=source_of(request.name, path, synthetic=synthetic),
        )
        notes.append(_layer_note(request.name, sampler, sums[:, 0].astype(float), streams))
    write_manifest(folder, Manifest(entry, kept))
    progress(1.0, "Done")
    return notes


def _sampler(request: LayerRequest, grid: Grid, files: ExitStack) -> Sampler:
    if not _LAYER_NAME.fullmatch(request.name):
        raise InputError(
            f"'{request.name}' cannot name a layer. Use small letters, digits and hyphens, "
            "as in nalcms-2020."
        )
    role = f"the layer {request.name}"
    has_features = any(member.geometry_type for member in members_of(request.path, role))
    # A file that is neither is refused in the words of the kind that its name calls for.
    is_named_polygons = dataset_of(request.name).kind == "polygons"
    if has_features or (is_named_polygons and not is_raster(request.path)):
        return PolygonSampler(request, grid)
    return RasterSampler(request, files.enter_context(open_raster(request.path, role)), grid)


def _terrain_notes(folder: Path, dem: Dem | None, layers: Sequence[LayerRequest]) -> list[str]:
    notes = []
    if dem and dem.z_units_in_doubt:
        notes.append(
            "The DEM's coordinates are in feet, but it does not say what its heights are in. "
            "They were taken for metres: if they are feet, prepare again with --z-units ft."
        )
    elif dem:
        notes.append(
            f"The DEM's heights were read as {dem.z_units}, which puts its highest ground at "
            f"{np.nanmax(dem.heights_m):,.0f} m ({np.nanmax(dem.heights_m) / M_PER_FT:,.0f} ft). "
            "If that is wrong, prepare again with --z-units."
        )
    with suppress(InputError):
        if lost := sorted(read_manifest(folder).layers.keys() - {item.name for item in layers}):
            notes.append(f"Add {listed(lost)} again: their sums belonged to the replaced terrain.")
    return notes


def _layer_note(name: str, sampler: Sampler, covered_sq_m: Floats, streams: StreamCells) -> str:
    mouths = streams.down == NONE
    percent = 100 * covered_sq_m[mouths].sum() / streams.area_sq_m[mouths].sum()
    details = [
        dataset_of(name).title or "a dataset of your own",
        sampler.kind,
        sampler.note,
        f"covers {np.floor(percent * 10 + 1e-3) / 10:g} % of the area",
    ]
    return f"{name}: {', '.join(filter(None, details))}."
