"""Tables of outlets: which columns are meant, and what a row asks for."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from .errors import InputError
from .estimate.result import Site
from .figures import is_blank, listed, number
from .language import tr
from .report.fields import Field

LON_NAMES = ("lon", "longitude", "long")
LAT_NAMES = ("lat", "latitude")
EXPECTED_NAMES = ("expected_area", "expected")
NOT_ONE_POINT = tr("The outlet has no geometry, or is not a single point. Give it one point.")
_EXPECTED, _LON, _LAT = tr("The expected area"), tr("The longitude"), tr("The latitude")


@dataclass(frozen=True)
class Outlets:
    """Outlets with their own attributes. A row that could not be read has its error for a site."""

    fields: Sequence[Field]
    rows: Sequence[Sequence[Any]]
    #: Points as `Site`, or outlines as shapely geometries.
    sites: Sequence[Any]

    def labels(self) -> list[str]:
        return site_labels([field.name for field in self.fields], self.rows)


def site_labels(names: Sequence[str], rows: Sequence[Sequence[Any]]) -> list[str]:
    """Return something to call each row: its name, or else its place in the table."""
    column = find_column(names, ("name", "site_no", "id"))
    return [
        str(i + 1 if column is None or is_blank(row[column]) else row[column])
        for i, row in enumerate(rows)
    ]


def find_column(names: Sequence[str], wanted: Sequence[str]) -> int | None:
    """Return the place of the first wanted column that there is, in any letter case."""
    plain = [name.strip().lower() for name in names]
    return next((plain.index(name.lower()) for name in wanted if name.lower() in plain), None)


def require_column(names: Sequence[str], wanted: Sequence[str], way_out: str) -> int:
    """Like `find_column`, but refuse a table without it."""
    column = find_column(names, wanted)
    if column is None:
        raise InputError(
            tr(
                "The table has no column '{wanted}', only {listed}. {way_out}",
                wanted=wanted[0],
                listed=listed([repr(name) for name in names] or [tr("geometry")]),
                way_out=way_out,
            )
        )
    return column


def coordinate_columns(names: Sequence[str]) -> tuple[int, int]:
    """Return the places of the longitude and the latitude."""
    way_out = tr("Give points, or comma-separated columns lon and lat in decimal degrees.")
    return require_column(names, LON_NAMES, way_out), require_column(names, LAT_NAMES, way_out)


def expected_column(names: Sequence[str], chosen: str) -> int | None:
    """Return the place of the expected areas: the chosen field, or one with a usual name."""
    if chosen:
        return require_column(names, [chosen], tr("Name the field that holds the expected areas."))
    return find_column(names, EXPECTED_NAMES)


def site_from(lon: object, lat: object, expected: object) -> Site | InputError:
    """Read a row's cells as a site, or return why they are none."""
    try:
        area = None if expected is None or is_blank(expected) else number(expected, _EXPECTED)
        return Site(number(lon, _LON), number(lat, _LAT), area)
    except InputError as error:
        return error


def plain_sites(lons: Sequence[str], lats: Sequence[str]) -> list[Site] | None:
    """Read whole columns of text as `site_from` would, if every cell is a plain number."""
    try:
        numbers = [list(map(float, lons)), list(map(float, lats))]
    except ValueError:
        return None
    if not math.isfinite(sum(map(sum, numbers))) or "_" in "".join([*lons, *lats]):
        return None
    return list(map(Site, *numbers))
