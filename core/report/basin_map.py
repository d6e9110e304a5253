"""The map of a basin: relief, streams, outline and outlet."""

from __future__ import annotations

import base64
import io

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.colors import LightSource
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from ..basin.area import StudyArea
from ..basin.frame import metres_per_degree
from ..estimate.result import Estimate

WATER, DIVIDE = "#1f78c8", "#d55e00"
MOST_CELLS_A_SIDE, MOST_STREAM_CELLS = 700, 20_000


def basin_map(area: StudyArea, estimate: Estimate) -> str:
    """Draw a basin, and return the picture as a data address. Without a basin it is empty."""
    if estimate.outline is None or estimate.outlet is None:
        return ""
    figure = Figure(figsize=(6.4, 4.4), layout="constrained")
    axes = figure.add_subplot()
    west, south, east, north = estimate.outline.bounds
    across_m, up_m = map(float, metres_per_degree(estimate.outlet.lat))
    half_m = 0.56 * max((east - west) * across_m / 1.5, (north - south) * up_m)
    lons = (west + east) / 2 + np.array([-1.5, 1.5]) * half_m / across_m
    lats = (south + north) / 2 + np.array([-1, 1]) * half_m / up_m
    _draw_relief(axes, area, [(lon, lat) for lon in lons for lat in lats])
    _draw_streams(axes, area, estimate.outlet.row)
    for part in estimate.outline.geoms:
        for ring in (part.exterior, *part.interiors):
            axes.plot(*ring.xy, color=DIVIDE, linewidth=1.3)
    axes.plot(estimate.outlet.lon, estimate.outlet.lat, "o", color="black", markeredgecolor="white")
    axes.set(xlim=lons, ylim=lats, aspect=up_m / across_m)
    axes.ticklabel_format(useOffset=False)
    axes.tick_params(labelsize=8)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_locator(MaxNLocator(5))
    picture = io.BytesIO()
    figure.savefig(picture, format="png", dpi=130)
    return "data:image/png;base64," + base64.b64encode(picture.getvalue()).decode()


def _draw_relief(axes: Axes, area: StudyArea, corners: list[tuple[float, float]]) -> None:
    if area.heights_m is None:
        return
    positions = np.array([area.frame.nearest_position(*corner) for corner in corners]).astype(int)
    (left, top), (right, bottom) = positions.min(axis=0) - 1, positions.max(axis=0) + 1
    step = max(right - left, bottom - top) // MOST_CELLS_A_SIDE + 1
    heights = area.heights_m[top:bottom:step, left:right:step].astype(float)
    if min(heights.shape) < 2 or np.isnan(heights).all():
        return
    width_m, height_m = area.frame.cell_size_m(left, top)
    level = np.nan_to_num(heights, nan=np.nanmean(heights))
    normals = np.dstack(
        [*np.gradient(level, height_m * step, -width_m * step)[::-1], level * 0 + 1]
    )
    normals /= np.linalg.norm(normals, axis=2, keepdims=True)
    shade = np.where(np.isnan(heights), np.nan, normals @ LightSource().direction)
    rows, columns = np.mgrid[top:bottom:step, left:right:step] + 0.5
    lons, lats = area.frame.lon_lat(columns.ravel(), rows.ravel()).reshape(2, *heights.shape)
    axes.pcolormesh(lons, lats, shade, cmap="gray", vmin=-0.3, vmax=0.95, shading="gouraud")


def _draw_streams(axes: Axes, area: StudyArea, outlet: int) -> None:
    streams = area.streams
    above = streams.rows_above(outlet)
    rows = np.arange(above.start + 1, above.stop)
    rows = rows[np.argsort(streams.area_sq_m[rows])[-MOST_STREAM_CELLS:]]
    ends = [area.frame.centres(streams.cell[end]).T for end in (rows, streams.down[rows])]
    widths = 0.3 + 1.7 * np.sqrt(streams.area_sq_m[rows] / streams.area_sq_m[outlet])
    segments = list(np.stack(ends, axis=1))
    axes.add_collection(LineCollection(segments, linewidths=widths, color=WATER, capstyle="round"))
