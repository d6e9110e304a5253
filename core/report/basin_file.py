"""Writing estimates as basins and outlets, with the outlets' own attributes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from shapely.geometry import Point

from ..estimate.result import Result, marked_at, outline_of
from ..outlets import Outlets
from .fields import Field, carried_names
from .record import table_record
from .vector_file import Table, write_tables


def write_basins(
    path: Path, results: Sequence[Field], outlets: Outlets, estimates: Sequence[Result]
) -> None:
    """Write a row for every outlet. A GeoPackage also gets the snapped outlets, as a layer."""
    is_shapefile = path.suffix.lower() == ".shp"
    names = carried_names((field.name for field in outlets.fields), results, shapefile=is_shapefile)
    fields = [*(replace(field, name=name) for field, name in zip(outlets.fields, names)), *results]
    records = [
        dict(zip(names, row)) | table_record(estimate, results)
        for row, estimate in zip(outlets.rows, estimates)
    ]
    places = map(marked_at, outlets.sites, estimates)
    write_tables(
        path,
        [
            Table("basins", "MultiPolygon", fields, records, list(map(outline_of, estimates))),
            Table(
                "outlets", "Point", fields, records, [place and Point(place) for place in places]
            ),
        ],
    )
