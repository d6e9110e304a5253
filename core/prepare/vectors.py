"""Opening the vector files that users give, zipped downloads included."""

from __future__ import annotations

import zipfile
from collections.abc import Sequence
from fnmatch import fnmatchcase
from pathlib import Path, PurePosixPath
from typing import Any, NamedTuple

import geopandas
import pyogrio
from pyogrio.errors import DataLayerError, DataSourceError
from pyproj.exceptions import ProjError

from ..errors import InputError
from ..figures import listed
from ..language import tr
from .file_names import LAYER_MARK, file_of
from .layer import LayerRequest
from .rasters import require_file


class Member(NamedTuple):
    """One layer of a vector file."""

    path: str
    name: str
    geometry_type: str


def members_of(path: Path, role: str) -> list[Member]:
    """List the layers of a file. One that holds no features, such as a raster, has none."""
    file = file_of(path)
    require_file(file, role)
    sources = [str(file.resolve())]
    if file.suffix.lower() == ".zip" and zipfile.is_zipfile(file):
        with zipfile.ZipFile(file) as archive:
            names = [PurePosixPath(name) for name in archive.namelist()]
        inner = {name for name in names if name.suffix.lower() in (".shp", ".gpkg", ".geojson")}
        inner |= {name.parent for name in names if name.parent.suffix.lower() == ".gdb"}
        sources = [f"/vsizip/{sources[0]}/{name}" for name in sorted(inner)]
    members = []
    for source in sources:
        try:
            layers = pyogrio.list_layers(source)
        except DataSourceError:
            continue
        members += [Member(source, name, kind or "") for name, kind in layers]
    return members


def neighbours_of(member: Member) -> list[Member]:
    """List the shapefiles that were unpacked beside one."""
    path = Path(member.path)
    beside = sorted(path.parent.glob("*.shp")) if path.suffix.lower() == ".shp" else []
    return [Member(str(other), other.stem, "Unknown") for other in beside]


def choose_member(path: Path, role: str, geometry: str, pattern: str = "") -> Member:
    """Find the one layer that is meant, by the name given, by its geometry or by a pattern."""
    members = members_of(path, role)
    if not members:
        raise InputError(
            tr(
                "Cannot read {path} as {role}: it is damaged, or of an unknown format. Give a "
                "file that QGIS can open, such as a GeoPackage.",
                path=file_of(path),
                role=role,
            )
        )
    if name := str(path).partition(LAYER_MARK)[2]:
        fitting = [member for member in members if member.name == name]
    else:
        fitting = [
            m for m in members if geometry in m.geometry_type or m.geometry_type == "Unknown"
        ]
        fitting = fitting or (members if len(members) == 1 else [])
        fitting = [m for m in fitting if fnmatchcase(m.name.lower(), pattern)] or fitting
    if len(fitting) != 1:
        raise InputError(
            tr(
                "Cannot tell which layer of {path} is {role}: it has {members}. Name one, as "
                "in '{name}{layer_mark}{name2}'.",
                path=file_of(path),
                role=role,
                members=listed(member.name for member in members),
                name=file_of(path).name,
                layer_mark=LAYER_MARK,
                name2=members[0].name,
            )
        )
    return fitting[0]


def holds_lines(path: Path, role: str) -> bool:
    """Tell whether the layer that is meant has lines, and no polygons."""
    member = choose_member(path, role, "Polygon" if _has_polygons(path, role) else "LineString")
    return "LineString" in member.geometry_type


def _has_polygons(path: Path, role: str) -> bool:
    return any("Polygon" in member.geometry_type for member in members_of(path, role))


def read_member(member: Member, role: str, crs: str) -> geopandas.GeoDataFrame:
    """Read a layer into a CRS. A table without geometry is returned as it is."""
    try:
        features = geopandas.read_file(member.path, layer=member.name, engine="pyogrio")
        if not isinstance(features, geopandas.GeoDataFrame):
            return features
        if features.crs is None:
            raise InputError(
                tr(
                    "The file for {role}, {path}, has no coordinate system. Assign it one (in "
                    "QGIS: Assign projection), then try again.",
                    role=role,
                    path=member.path,
                )
            )
        return features.to_crs(crs)
    except (DataSourceError, DataLayerError, ProjError, UnicodeError) as error:
        raise InputError(
            tr(
                "Cannot read {path} as {role}: {error}. Save it again from QGIS.",
                path=member.path,
                role=role,
                error=error,
            )
        ) from error


def column_of(features: Any, request: LayerRequest, usual: Sequence[str]) -> Any:
    """Return the field that the request names, or else a usual one."""
    columns = {name.lower(): name for name in features.columns if name != "geometry"}
    wanted = [request.field] if request.field else [*usual, *(columns if len(columns) == 1 else ())]
    for name in wanted:
        if name.lower() in columns:
            return features[columns[name.lower()]]
    raise InputError(
        tr(
            "{path} has no field '{wanted}', only {values}. Name one (--field {name}=FIELD).",
            path=request.path,
            wanted=wanted[0],
            values=listed(list(columns.values()) or [tr("geometry")]),
            name=request.name,
        )
    )
