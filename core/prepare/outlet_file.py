"""Reading a file of sites: a CSV table, any point layer, or the polygons of basins."""

from __future__ import annotations

import csv
import math
from pathlib import Path
from typing import Any

import shapely

from ..errors import InputError
from ..estimate.result import Site
from ..language import tr
from ..outlets import (
    NOT_ONE_POINT,
    Outlets,
    coordinate_columns,
    expected_column,
    plain_sites,
    site_from,
)
from ..report.fields import Field
from .rasters import require_file

ROLE = tr("the outlets")
_TYPES: dict[str, type] = {"f": float, "i": int, "u": int, "b": bool}


def read_outlets(path: Path, expected_field: str = "") -> Outlets:
    """Read outlets. A bad row does not stop the reading: it carries its error."""
    is_text = path.suffix.lower() in (".csv", ".txt")
    fields, rows, shapes = _read_csv(path) if is_text else _read_layer(path, ROLE, "Point")
    if not rows:
        raise InputError(tr("{path} holds no outlets. Add a row for each.", path=path))
    names = [field.name for field in fields]
    coordinates = coordinate_columns(names) if shapes is None else (0, 0)
    expected = expected_column(names, expected_field)
    if is_text and expected is None and max(map(len, rows)) == len(names):
        lons, lats = ([row[column] for row in rows] for column in coordinates)
        if plain := plain_sites(lons, lats):
            return Outlets(fields, rows, plain)
    if shapes is not None:
        counts = shapely.get_num_coordinates(shapes)
        is_point, points = (counts == 1).tolist(), shapely.get_coordinates(shapes).tolist()
        firsts = (counts.cumsum() - counts).tolist()

    def site(i: int, row: list[Any]) -> Site | InputError:
        area = None if expected is None else row[expected]
        if len(row) > len(names) and any(row[len(names) :]):
            return InputError(
                tr(
                    "The row has {count} cells, but the header has {count2}. Put quotes around "
                    "text with commas, and write decimals with a point.",
                    count=len(row),
                    count2=len(names),
                )
            )
        if shapes is None:
            return site_from(row[coordinates[0]], row[coordinates[1]], area)
        if not is_point[i]:
            return InputError(NOT_ONE_POINT)
        lon, lat = points[firsts[i]]
        return site_from(lon, lat, area)

    sites = [site(i, row) for i, row in enumerate(rows)]
    return Outlets(
        fields, [row[: len(names)] if len(row) > len(names) else row for row in rows], sites
    )


def read_polygons(path: Path) -> Outlets:
    """Read basins. The points that StreamStats puts in the same layer are left out."""
    fields, rows, shapes = _read_layer(path, tr("the basins"), "Polygon")
    kinds = [] if shapes is None else shapely.get_dimensions(shapes).tolist()
    if 2 not in kinds:
        raise InputError(tr("{path} holds no polygons. Give a file of basin outlines.", path=path))
    kept = [i for i, kind in enumerate(kinds) if kind != 0]
    return Outlets(fields, [rows[i] for i in kept], [shapes[i] for i in kept])


def _read_csv(path: Path) -> tuple[list[Field], list[list[Any]], Any]:
    """Read every cell as text, which keeps the leading zeros of gage numbers."""
    require_file(path, ROLE)
    try:
        with path.open(encoding="utf-8-sig", newline="") as file:
            lines = [row for row in csv.reader(file, strict=True) if "".join(row).strip()]
    except (OSError, UnicodeError, csv.Error) as error:
        raise InputError(
            tr(
                "Cannot read {path} as a table: {error}. Save it as CSV in UTF-8.",
                path=path,
                error=error,
            )
        ) from error
    header, *rows = lines or [[]]
    fields = [Field(name.strip(), name.strip(), str) for name in header]
    for row in rows:
        row += [""] * (len(header) - len(row))
    return fields, rows, None


def _read_layer(path: Path, role: str, kind: str) -> tuple[list[Field], list[list[Any]], Any]:
    from .vectors import choose_member, read_member  # slow to import, and a table needs neither

    features = read_member(choose_member(path, role, kind), role, "EPSG:4326")
    geometry = getattr(features, "active_geometry_name", None)
    table = features.drop(columns=geometry) if geometry else features
    fields = [
        Field(name, name, _TYPES.get(dtype.kind, str)) for name, dtype in table.dtypes.items()
    ]
    rows = [
        [_plain(value, field.type) for value, field in zip(row, fields)]
        for row in table.astype(object).where(table.notna(), None).to_numpy().tolist()
    ]
    return fields, rows, features.geometry.to_numpy() if geometry else None


def _plain(value: Any, kind: type) -> Any:
    return None if value is None or (kind is float and math.isinf(value)) else kind(value)
