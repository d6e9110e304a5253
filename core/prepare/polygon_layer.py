"""Reading polygons on the study area's grid.

Where a polygon file has nothing, either nothing is there or nothing was mapped. So a polygon layer
has an extent, outside which it counts as missing data.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from fnmatch import fnmatchcase
from typing import Any

import geopandas
import numpy as np
import shapely
from numpy.typing import NDArray
from pandas import to_numeric
from rasterio.features import rasterize

from ..basin.frame import Floats, Window
from ..catalog.datasets import Dataset, class_label, dataset_of
from ..errors import InputError
from ..language import tr
from .grid import Grid
from .layer import (
    MOST_CLASSES,
    MOST_PARTS,
    LayerRequest,
    is_missing,
    no_overlap,
    scale_of,
    too_many_classes,
)
from .vectors import Member, choose_member, column_of, members_of, neighbours_of, read_member

SAMPLE_SPACING_M = 2.5
LEAST_PARTS = 4
#: From this many polygons, their spread shows what was mapped: their hull, widened by this many
#: times their mean spacing.
LEAST_FOR_A_HULL, HULL_MARGIN_SPACINGS = 20, 2.0


class PolygonSampler:
    """Samples the class or the value of the polygon under each point. Overlaps count once."""

    def __init__(self, request: LayerRequest, grid: Grid) -> None:
        dataset = dataset_of(request.name)
        self.kind = request.kind or dataset.kind or "polygons"
        if self.kind != "polygons" and not (self.kind == "continuous" and request.field):
            way_out = tr("add the polygons under another name")
            if self.kind == "continuous":
                way_out = tr("name the field of values (--field {name}=FIELD)", name=request.name)
            raise InputError(
                tr(
                    "The layer {name} should be a raster, but {path} holds features. Give a "
                    "raster, or {way_out}.",
                    name=request.name,
                    path=request.path,
                    way_out=way_out,
                )
            )
        self._grid = grid
        role = tr("the layer {name}", name=request.name)
        member = choose_member(request.path, role, "Polygon", dataset.member)
        features = self._read(member, role)
        self._extent, self.note = self._find_extent(request, dataset, member, features)
        if not self._extent.query(shapely.box(*grid.bounds()), "intersects").size:
            raise no_overlap(request.name)
        features = _wanted(features, dataset)
        self.classes: Sequence[str] = ()
        if self.kind == "continuous":
            values = _measurements(features, request, dataset)
            scale, self.note = scale_of(request, dataset, float(np.nanmean(values)))
            self._places, self._between = values * scale, np.nan
        else:
            scale_of(request, dataset, np.nan)  # refuses units
            self.classes, self._places = _classify(features, request, dataset)
            self._between = -1
        self._tree = shapely.STRtree(features.geometry.to_numpy())
        parts = math.ceil(max(grid.cell_size_m) / SAMPLE_SPACING_M - 0.1)
        self.parts = min(max(parts, LEAST_PARTS), MOST_PARTS)

    def sample(self, window: Window) -> Floats | None:
        samples = np.full(self._grid.subdivided(window, self.parts)[1], np.nan)
        self._burn(samples, window, self._extent, np.full(len(self._extent.geometries), -1))
        outside = np.isnan(samples)
        samples[:] = self._between
        self._burn(samples, window, self._tree, self._places)
        samples[outside] = np.nan
        return samples

    def _burn(self, samples: Floats, window: Window, tree: Any, values: NDArray[Any]) -> None:
        near = np.sort(tree.query(shapely.box(*self._grid.bounds(window))))
        if near.size:
            transform, _ = self._grid.subdivided(window, self.parts)
            shapes = zip(tree.geometries[near], values[near].tolist())
            rasterize(shapes, out=samples, transform=transform)

    def _read(self, member: Member, role: str) -> geopandas.GeoDataFrame:
        features = read_member(member, role, self._grid.crs.to_wkt()).explode(ignore_index=True)
        placed = np.isfinite(features.bounds).all(axis=1) & (features.geom_type == "Polygon")
        if not placed.any():
            raise InputError(
                tr(
                    "{path} has no polygons for {role}. Give a polygon file.",
                    path=member.path,
                    role=role,
                )
            )
        return features[placed]

    def _find_extent(
        self, request: LayerRequest, dataset: Dataset, member: Member, features: Any
    ) -> tuple[Any, str]:
        role = tr("the extent of {name}", name=request.name)
        mapped = None
        if request.extent:
            mapped = choose_member(request.extent, role, "Polygon")
        elif dataset.extent_member:
            mapped = next(
                (
                    other
                    for other in (*members_of(request.path, role), *neighbours_of(member))
                    if other.name.lower().startswith(member.name.lower())
                    and fnmatchcase(other.name.lower(), dataset.extent_member)
                ),
                None,
            )
        if mapped:
            shapes = self._read(mapped, role).geometry.to_numpy()
            return shapely.STRtree(shapes), tr("taken to cover {name}", name=mapped.name)
        hull = shapely.geometrycollections(features.geometry.to_numpy()).convex_hull
        if len(features) >= LEAST_FOR_A_HULL and not dataset.complete:
            hull = hull.buffer(HULL_MARGIN_SPACINGS * math.sqrt(hull.area / len(features)))
            return shapely.STRtree([hull]), tr("taken to cover the ground around its polygons")
        whole = shapely.box(*self._grid.bounds())
        if not hull.intersects(whole):
            raise no_overlap(request.name)
        return shapely.STRtree([whole]), tr("taken to cover the whole DEM")


def _wanted(features: geopandas.GeoDataFrame, dataset: Dataset) -> geopandas.GeoDataFrame:
    for column in features.columns:
        # Joined tables put their name in front of the field's.
        if starts := dataset.leave_out.get(column.upper().rpartition(".")[2]):
            features = features[~features[column].fillna("").astype(str).str.startswith(starts)]
    return features


def _classify(
    features: Any, request: LayerRequest, dataset: Dataset
) -> tuple[Sequence[str], NDArray[Any]]:
    """Return the classes and each polygon's place among them. With no field there is one class."""
    if not request.field and not dataset.class_fields:
        return [""], np.zeros(len(features), dtype=int)
    column = column_of(features, request, dataset.class_fields)
    classes, places = np.unique(list(map(class_label, column.tolist())), return_inverse=True)
    if classes.size > MOST_CLASSES:
        raise too_many_classes(request.name)
    return classes.tolist(), places


def _measurements(features: Any, request: LayerRequest, dataset: Dataset) -> Floats:
    """Return each polygon's value, or NaN where it has none."""
    values = np.array(to_numeric(column_of(features, request, ()), errors="coerce"), dtype=float)
    values[is_missing(values, dataset)] = np.nan
    if np.isnan(values).all():
        raise InputError(
            tr(
                "The field {field} of {path} holds no measurements. Name a field of numbers.",
                field=request.field,
                path=request.path,
            )
        )
    return values
