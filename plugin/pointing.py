"""What hovering and clicking on the map do, in each of the tool's modes."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from qgis.PyQt.QtWidgets import QAction

from ..core.basin.area import StudyArea
from ..core.basin.outline import outline
from ..core.basin.shapes import combined
from ..core.basin.snap import Outlet, snap, streams_near
from ..core.basin.trust import basin_warnings
from ..core.catalog.places import LonLat
from ..core.errors import InputError
from ..core.figures import to_places
from ..core.language import tr
from ..core.units import AREA, M_PER_FT
from .dock import Dock
from .map_tool import PointTool
from .preview import Preview
from .workbench import Workbench

#: The style of the streams hides those below this area, beyond this scale.
HIDDEN_BELOW_SQ_MI, HIDDEN_BEYOND_SCALE = 1.0, 250_000
REACH_WHEN_FAR_OUT_M = 1000.0


class Pointing:
    def __init__(self, canvas: Any, dock: Dock, bench: Workbench, preview: Preview) -> None:
        self._canvas, self._dock, self._bench, self._preview = canvas, dock, bench, preview
        self.tool, do = PointTool(canvas), dock.do
        self.mode: QAction = do.pick
        self.hints = {
            do.pick: "",
            do.elevation: tr("Click the map to read the DEM's elevation there."),
            do.add_basin: tr("Click the stream whose basin is to be added. Esc stops."),
            do.cut_basin: tr("Click the stream whose basin is to be removed. Esc stops."),
            do.channel_end: tr(
                "Click just inside the divide, where the channel is to end. Esc stops."
            ),
        }
        self.tool.hovered.connect(self._hover)
        self.tool.left.connect(preview.hide)
        self.tool.escaped.connect(lambda: self.use(do.pick))
        self.tool.deactivated.connect(self._show_mode)

    def use(self, mode: QAction) -> None:
        self.mode = mode
        if self._canvas.mapTool() is not self.tool:
            self._canvas.setMapTool(self.tool)
        self._preview.hide()
        self._dock.tell(self.hints[mode])
        self._show_mode(is_active=True)

    def _show_mode(self, is_active: bool = False) -> None:
        for action in self.hints:
            action.setChecked(is_active and action is self.mode)

    def click(self, lon: float, lat: float) -> None:
        self.act_at(self._aimed((lon, lat)))

    def act_at(self, point: LonLat) -> None:
        bench, do = self._bench, self._dock.do
        if self._dock.work.is_busy or self._dock.outline_bar.isVisible():
            raise InputError(
                tr("Floodmark is still at work, or an outline is being edited. Finish that first.")
            )
        if self.mode is do.pick:
            bench.add(point)
        elif self.mode is do.elevation:
            height = self._height(point)
            self._preview.show_point(point, height)
            lon, lat = point
            self._dock.tell(
                tr(
                    "The DEM's elevation at {lon:.5f}, {lat:.5f} is {height}.",
                    lon=lon,
                    lat=lat,
                    height=height,
                )
            )
        elif self.mode is do.channel_end:
            bench.edit([bench.current], self._show_channel, channel_end=point)
        else:
            site, (area, outlet) = bench.current, self._outlet(point)
            other, is_added = outline(area, outlet.row), self.mode is do.add_basin
            shape = combined(area.frame, site.outcome.outline, other, add=is_added)
            doubts = basin_warnings(area, outlet.row, site.request.units) if is_added else []
            kept = (*site.request.added_doubts, *doubts)
            bench.edit([site], lambda: self.use(do.pick), outline=shape, added_doubts=kept)

    def _show_channel(self) -> None:
        self.use(self._dock.do.pick)
        self._dock.tabs.setCurrentWidget(self._dock.channel)

    def _hover(self, lon: float, lat: float) -> None:
        point, do = self._aimed((lon, lat)), self._dock.do
        try:
            if self.mode in (do.elevation, do.channel_end):
                self._preview.show_point(point, self._height(point))
                return
            area, outlet = self._outlet(point)
            units = self._dock.settings.chosen_units
            doubts = [warning.code for warning in basin_warnings(area, outlet.row, units)]
            self._preview.show_basin(
                area, outlet, ", ".join([units.shown(outlet.area_sq_mi, AREA), *doubts])
            )
        except InputError:  # there is nothing to show here, and a click would say why
            self._preview.hide()

    def _outlet(self, point: LonLat) -> tuple[StudyArea, Outlet]:
        """Snap just as the click will."""
        bench, is_new = self._bench, self.mode is self._dock.do.pick
        area = bench.areas.holding(point) if is_new else bench.areas.get(bench.current.request.area)
        request = bench.new_request(area, point)
        return area, snap(area, point, request.snap_m, request.expected_sq_mi, request.units)[0]

    def _aimed(self, point: LonLat) -> LonLat:
        """On a map that hides the small streams, move a point to the nearest that it shows."""
        is_at_streams = self.mode not in (self._dock.do.elevation, self._dock.do.channel_end)
        if is_at_streams and self._canvas.scale() > HIDDEN_BEYOND_SCALE:
            with suppress(InputError):
                for stream in streams_near(
                    self._bench.areas.holding(point), point, REACH_WHEN_FAR_OUT_M
                ):
                    if stream.area_sq_mi >= HIDDEN_BELOW_SQ_MI:
                        return stream.lon, stream.lat
        return point

    def _height(self, point: LonLat) -> str:
        area, units = self._bench.areas.holding(point), self._dock.settings.chosen_units
        figure = to_places(area.height_at_m(*point) / M_PER_FT * units.factor("ft"))
        height = f"{figure} {units.unit('ft')}"
        if area.manifest.grid.z_units_in_doubt:
            return tr("{height}, if the DEM is in metres", height=height)
        return height
