"""Writing tables of features as GeoPackage, GeoJSON, shapefile, KML or CSV, in the worker."""

from __future__ import annotations

import csv
import sqlite3
from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from pyogrio import raw
from pyogrio.errors import DataLayerError, DataSourceError

from ..atomic import replacing
from .cells import fitted
from .fields import Field
from .formats import DRIVERS, cannot_write, copy_geopackage, remove_stale_indexes, require_format
from .record import Record
from .styles import style_with_aliases

_DTYPES: dict[type, type] = {float: np.float64, int: np.int64, bool: np.bool_}


@dataclass(frozen=True)
class Table:
    """Features in WGS 84. The name is that of the layer, and of its style."""

    name: str
    geometry_type: str
    fields: Sequence[Field]
    records: Sequence[Record]
    geometries: Sequence[Any]


def write_tables(path: Path, tables: Sequence[Table]) -> None:
    """Write all the tables to a GeoPackage, which keeps its other layers, or else the first."""
    require_format(path)
    suffix = path.suffix.lower()
    try:
        with replacing(path) as draft:
            if suffix == ".csv":
                _write_csv(draft, tables[0])
            elif suffix == ".gpkg":
                _write_geopackage(draft, path, tables)
            else:
                _write_layer(draft, tables[0])
    except (DataSourceError, DataLayerError, sqlite3.Error) as error:
        raise cannot_write(path, error) from error
    remove_stale_indexes(path)


def _write_csv(path: Path, table: Table) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(fitted(field.name, ".csv") for field in table.fields)
        for record in table.records:
            writer.writerow(fitted(record[field.name], ".csv") for field in table.fields)


def _write_geopackage(draft: Path, previous: Path, tables: Sequence[Table]) -> None:
    copy_geopackage(previous, draft)
    for table in tables:
        _write_layer(draft, table)
    with closing(sqlite3.connect(draft)) as database, database:
        _store_styles(database, tables)


def _write_layer(path: Path, table: Table) -> None:
    suffix = path.suffix.lower()
    columns: list[NDArray[Any]] = []
    masks = []
    for field in table.fields:
        values = [fitted(record[field.name], suffix) for record in table.records]
        if field.type in _DTYPES:
            columns.append(np.array([value or 0 for value in values], _DTYPES[field.type]))
            masks.append(np.array([value is None for value in values], dtype=bool))
        else:
            columns.append(np.array(values, dtype=object))
            masks.append(np.zeros(len(values), dtype=bool))
    raw.write(
        str(path),
        np.array([shape.wkb if shape else None for shape in table.geometries], dtype=object),
        columns,
        [field.name for field in table.fields],
        field_mask=masks,
        layer=None if suffix == ".shp" else table.name,
        driver=DRIVERS[suffix],
        geometry_type=table.geometry_type,
        crs="EPSG:4326",
        encoding="UTF-8",
        # QGIS 3.22 warns of later versions.
        dataset_options={"VERSION": "1.2"} if suffix == ".gpkg" else None,
    )


def store_style(path: Path, name: str, fields: Sequence[Field]) -> None:
    """Style a layer that was written by other means."""
    with closing(sqlite3.connect(path)) as database, database:
        _store_styles(database, [Table(name, "", fields, [], [])])


def _store_styles(database: sqlite3.Connection, tables: Sequence[Table]) -> None:
    """Put each layer's style and aliases where QGIS looks for a default."""
    database.execute(
        "CREATE TABLE IF NOT EXISTS layer_styles (id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, "
        "f_table_catalog TEXT, f_table_schema TEXT, f_table_name TEXT, f_geometry_column TEXT, "
        "styleName TEXT, styleQML TEXT, styleSLD TEXT, useAsDefault BOOLEAN, description TEXT, "
        "owner TEXT, ui TEXT, update_time DATETIME)"
    )
    database.execute(
        "INSERT OR IGNORE INTO gpkg_contents (table_name, data_type, identifier) "
        "VALUES ('layer_styles', 'attributes', 'layer_styles')"
    )
    for table in tables:
        database.execute(
            "DELETE FROM layer_styles WHERE f_table_name = ? AND styleName = 'floodmark'",
            [table.name],
        )
        database.execute(
            "INSERT INTO layer_styles (f_table_catalog, f_table_schema, f_table_name, "
            "f_geometry_column, styleName, styleQML, useAsDefault) "
            "VALUES ('', '', ?, 'geom', 'floodmark', ?, 1)",
            [table.name, style_with_aliases(table.name, table.fields)],
        )
