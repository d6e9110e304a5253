"""From a point to the stream cell that the user meant."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..figures import listed, shown
from ..language import tr
from ..units import AREA, SQ_M_PER_SQ_MI, Units
from ..warning import ResultWarning
from .area import StudyArea
from .frame import GridFrame, distance_m

DEFAULT_SNAP_M = 300.0
LONGEST_SNAP_M = 5000.0
#: Two areas this close, as a share, count as the same.
AREA_TOLERANCE = 0.10
SLIDE_TOLERANCE = 0.02
#: How far a DEM's stream may lie from the real one: this many metres or cells, whichever is more.
STREAM_OFFSET_M, STREAM_OFFSET_CELLS = 50.0, 2.5
LONG_SNAP_M = 100.0
MOST_RIVALS_NAMED = 3


@dataclass(frozen=True)
class Outlet:
    """A stream cell, and how far it lies from the point that was given."""

    row: int
    lon: float
    lat: float
    distance_m: float
    area_sq_mi: float


def outlet_at(area: StudyArea, row: int) -> Outlet:
    lon, lat = area.frame.centres(area.streams.cell[row])[:, 0].tolist()
    return Outlet(row, lon, lat, 0.0, float(area.streams.area_sq_m[row]) / SQ_M_PER_SQ_MI)


def outlet_on_reach(
    area: StudyArea, point: tuple[float, float], lowest_sq_mi: float
) -> Outlet | None:
    """Return the cell near a point on a stream line, and never one beyond the line's confluence."""
    streams = area.streams
    for outlet in streams_near(area, point, 2 * area.cell_m):
        lowest = streams.reach.searchsorted(streams.reach[outlet.row])
        if math.isclose(streams.area_sq_m[lowest] / SQ_M_PER_SQ_MI, lowest_sq_mi):
            return outlet
    return None


def stream_offset_m(cell_m: float) -> float:
    return max(STREAM_OFFSET_M, STREAM_OFFSET_CELLS * cell_m)


def snap(
    area: StudyArea,
    point: tuple[float, float],
    within_m: float,
    expected_sq_mi: float | None,
    units: Units,
) -> tuple[Outlet, list[ResultWarning]]:
    """Choose the nearest stream or, given an expected area, the stream that best matches it."""
    if expected_sq_mi is not None and not 0 < expected_sq_mi < math.inf:
        raise InputError(
            tr("The expected area is not above 0. Give one, in {area}.", area=units.unit(AREA))
        )
    lon, lat = point
    candidates = streams_near(area, point, within_m)
    if not candidates:
        raise InputError(
            tr(
                "No stream lies within {within_m:g} m of {lon:.5f}, {lat:.5f}. Move the point "
                "onto a stream, or allow a longer snap. Streams in this study area begin at "
                "{stream_sq_mi}.",
                within_m=within_m,
                lon=lon,
                lat=lat,
                stream_sq_mi=units.shown(area.manifest.grid.stream_sq_mi, AREA),
            )
        )
    if expected_sq_mi is not None:
        return _by_area(area, candidates, expected_sq_mi, within_m, units)
    return _by_distance(area, candidates, area.cell_m, units)


def _position(area: StudyArea, lon: float, lat: float) -> tuple[float, float]:
    column, row, beyond_m = _placed(area.frame, lon, lat)
    if beyond_m > 0:
        raise InputError(_off_the_grid(area.frame, lon, lat, beyond_m))
    return column, row


def _placed(frame: GridFrame, lon: float, lat: float) -> tuple[float, float, float]:
    """Return a point's column and row, and how far beyond the grid it lies."""
    if not (abs(lon) <= 360 and abs(lat) <= 90):
        return 0.0, 0.0, math.inf
    column, row = frame.nearest_position(lon, lat)
    nearest_lon, nearest_lat = frame.lon_lat(column, row)[:, 0]
    beyond_m = float(distance_m(nearest_lon, nearest_lat, lon, lat))
    return column, row, beyond_m if beyond_m > 0.01 else 0.0


def _off_the_grid(frame: GridFrame, lon: float, lat: float, beyond_m: float) -> str:
    point = tr("The point {lon:.10g}, {lat:.10g}", lon=lon, lat=lat)
    swapped = tr("Its coordinates look swapped: give longitude first, then latitude")
    unsigned = tr("Its longitude seems to lack the minus sign that means west")
    for guess, cause in (
        ((lat, lon), swapped),
        ((-lon, lat), unsigned),
        ((-lat, lon), tr("{swapped}, with a minus sign for west", swapped=swapped)),
    ):
        if _placed(frame, *guess)[2] == 0:
            return tr(
                "{point} is outside the study area. {cause} ({guess:.10g}, {guess2:.10g}).",
                point=point,
                cause=cause,
                guess=guess[0],
                guess2=guess[1],
            )
    (west, south), (east, north) = frame.box()
    span = tr(
        "longitude {west:.4f} to {east:.4f}, latitude {south:.4f} to {north:.4f}",
        west=west,
        east=east,
        south=south,
        north=north,
    )
    if math.isinf(beyond_m):
        return tr(
            "{point} is not a longitude and a latitude. Give decimal degrees within {span}.",
            point=point,
            span=span,
        )
    return tr(
        "{point} is about {beyond_m} km outside the study area ({span}). Check the "
        "coordinates, longitude first, or prepare an area that holds the point.",
        point=point,
        beyond_m=shown(beyond_m / 1000, 2),
        span=span,
    )


def streams_near(area: StudyArea, point: tuple[float, float], within_m: float) -> list[Outlet]:
    """Return the nearest cell of each reach within the distance, nearest first."""
    position = _position(area, *point)
    cell_size_m = area.frame.cell_size_m(*position)
    # A tenth more than the distance allows for the skew of a projection.
    columns, rows = (
        slice(max(0, int(at - 1.1 * within_m / size) - 1), int(at + 1.1 * within_m / size) + 2)
        for at, size in zip(position, cell_size_m)
    )
    streams = area.streams
    numbers = area.order[rows, columns].ravel().astype(np.int64)
    found = streams.order.searchsorted(numbers).clip(max=streams.order.size - 1)
    found = found[streams.order[found] == numbers]
    lons, lats = area.frame.centres(streams.cell[found])
    distances = distance_m(lons, lats, *point)
    under_point = streams.cell[found] == int(position[1]) * area.frame.columns + int(position[0])
    # Rounded, so that a tie goes downstream on every machine.
    ranking = np.lexsort((found, distances.round(3), ~under_point))
    ranking = ranking[((distances <= within_m) | under_point)[ranking]]
    firsts = np.sort(np.unique(streams.reach[found[ranking]], return_index=True)[1])
    areas = streams.area_sq_m[found] / SQ_M_PER_SQ_MI
    return [
        Outlet(int(found[i]), float(lons[i]), float(lats[i]), float(distances[i]), float(areas[i]))
        for i in ranking[firsts]
    ]


def _by_distance(
    area: StudyArea, candidates: list[Outlet], cell_m: float, units: Units
) -> tuple[Outlet, list[ResultWarning]]:
    outlet = candidates[0]
    offset_m = stream_offset_m(cell_m)

    def is_near(other: Outlet) -> bool:
        # Rivulets join a river all along, so one counts only if it is about as near as the river.
        if other.area_sq_mi < AREA_TOLERANCE * outlet.area_sq_mi:
            return other.distance_m <= 1.5 * outlet.distance_m + cell_m / 2
        # And a point that misses a river often lands nearer to one of them.
        if outlet.area_sq_mi < AREA_TOLERANCE * other.area_sq_mi:
            return other.distance_m <= 5 * outlet.distance_m + offset_m
        return other.distance_m <= 2 * outlet.distance_m + offset_m

    rivals = _distinct(area, outlet, [other for other in candidates if is_near(other)])
    warnings = _ambiguity(outlet, rivals, tr("Move the point, or give the expected area."), units)
    if outlet.distance_m > max(LONG_SNAP_M, offset_m):
        message = tr(
            "The nearest stream is {distance_m:.0f} m from the point. Check that it is the "
            "stream that you mean.",
            distance_m=outlet.distance_m,
        )
        warnings.append(ResultWarning("long-snap", message))
    return outlet, warnings


def _by_area(
    area: StudyArea, candidates: list[Outlet], expected_sq_mi: float, within_m: float, units: Units
) -> tuple[Outlet, list[ResultWarning]]:
    matches = [c for c in candidates if abs(c.area_sq_mi / expected_sq_mi - 1) <= AREA_TOLERANCE]
    best = min(matches or candidates, key=lambda c: abs(math.log(c.area_sq_mi / expected_sq_mi)))
    # Stay near the point, and do not slide along the stream for a trifle of area.
    outlet = next(c for c in matches or candidates if _same_stream(area, c, best, SLIDE_TOLERANCE))
    if matches:
        rivals = [other for other in matches if not _nested(area, other, outlet)]
        advice = tr("Each is close to the expected area, so check the outline.")
        return outlet, _ambiguity(outlet, _distinct(area, outlet, rivals), advice, units)
    message = tr(
        "No stream within {within_m:g} m drains within {area_tolerance:g} % of the "
        "expected {expected_sq_mi}. The closest in area was taken: {outlet}. Check the "
        "point, the expected area and the outline.",
        within_m=within_m,
        area_tolerance=100 * AREA_TOLERANCE,
        expected_sq_mi=units.shown(expected_sq_mi, AREA),
        outlet=_described(outlet, units),
    )
    return outlet, [ResultWarning("area-mismatch", message)]


def _nested(area: StudyArea, one: Outlet, other: Outlet) -> bool:
    return area.streams.holds(one.row, other.row) or area.streams.holds(other.row, one.row)


def _same_stream(area: StudyArea, one: Outlet, other: Outlet, tolerance: float) -> bool:
    """Tell whether two outlets give the same basin, near enough."""
    return _nested(area, one, other) and abs(one.area_sq_mi / other.area_sq_mi - 1) <= tolerance


def _distinct(area: StudyArea, outlet: Outlet, others: list[Outlet]) -> list[Outlet]:
    """Keep the nearest few that give another basin than the outlet, and than each other."""
    kept = [outlet]
    for other in others:
        if not any(_same_stream(area, other, seen, AREA_TOLERANCE) for seen in kept):
            kept.append(other)
    return kept[1 : 1 + MOST_RIVALS_NAMED]


def _ambiguity(
    outlet: Outlet, rivals: list[Outlet], advice: str, units: Units
) -> list[ResultWarning]:
    if not rivals:
        return []
    message = tr(
        "More than one stream is near the point. Taken: {outlet}. Not taken: {rivals}. {advice}",
        outlet=_described(outlet, units),
        rivals=listed(_described(rival, units) for rival in rivals),
        advice=advice,
    )
    return [ResultWarning("ambiguous-snap", message)]


def _described(outlet: Outlet, units: Units) -> str:
    return tr(
        "{area_sq_mi} ({distance_m:.0f} m away)",
        area_sq_mi=units.shown(outlet.area_sq_mi, AREA),
        distance_m=outlet.distance_m,
    )
