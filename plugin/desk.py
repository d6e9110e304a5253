"""Joins the toolbar button, the map tool and the dock to the estimator."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProject, QgsSettings
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QAction

from ..core.basin.area import StudyArea
from ..core.equations.library import load_equations
from ..core.equations.method import Choices
from ..core.errors import InputError
from ..core.estimate.estimator import Estimator
from ..core.estimate.result import Site
from ..core.figures import typed_values
from ..core.report.summary import summarize
from ..processing.algorithm import floodmark_icon, split_pairs
from .dock import Dock
from .map_layers import clear_basin, show_basin, show_streams
from .map_tool import OutletTool

MENU = "&Floodmark"
AREA_SETTING, EQUATIONS_SETTING = "floodmark/area", "floodmark/equations"
NO_AREA = (
    "Choose a study area's folder above. To make one from a DEM, use "
    "Plugins, Floodmark, Prepare a study area."
)


class Desk:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._point: tuple[float, float] | None = None
        self.dock = dock = Dock(iface.mainWindow())
        self.tool = OutletTool(iface.mapCanvas())
        self.action = QAction(floodmark_icon(), "Estimate floods at a click", iface.mainWindow())
        self.action.setCheckable(True)
        self.tool.setAction(self.action)
        self._prepare = QAction("Prepare a study area…", iface.mainWindow())

        dock.area.setFilePath(QgsSettings().value(AREA_SETTING, ""))
        dock.choose_equations(QgsSettings().value(EQUATIONS_SETTING, ""))
        self.action.triggered.connect(self.start)
        self._prepare.triggered.connect(self._run_prepare)
        self.tool.clicked.connect(self._clicked)
        self.tool.failed.connect(self._refuse)
        dock.area.fileChanged.connect(self._area_changed)
        # A result must never stay on show beside settings that it was not made with.
        dock.equations.currentIndexChanged.connect(self._estimate)
        dock.supplied.editingFinished.connect(self._supplied_changed)
        dock.expected.valueChanged.connect(self._estimate)
        dock.snap.valueChanged.connect(self._estimate)
        QgsProject.instance().cleared.connect(self._forget)

        iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, dock)
        dock.hide()
        iface.addToolBarIcon(self.action)
        for action in (self.action, self._prepare):
            iface.addPluginToMenu(MENU, action)

    def remove(self) -> None:
        """Take everything out of the window."""
        QgsProject.instance().cleared.disconnect(self._forget)
        self._iface.mapCanvas().unsetMapTool(self.tool)
        self._iface.removeToolBarIcon(self.action)
        self._iface.removeDockWidget(self.dock)
        for action in (self.action, self._prepare):
            self._iface.removePluginMenu(MENU, action)
        for part in (self.action, self._prepare, self.tool, self.dock):
            part.deleteLater()

    def start(self) -> None:
        """Show the dock and the streams, and wait for a click."""
        self.dock.setUserVisible(True)
        self._iface.mapCanvas().setMapTool(self.tool)
        self.action.setChecked(True)
        if self._point is None:
            self._area_changed()

    def _area_changed(self) -> None:
        self._forget()
        clear_basin()
        try:
            streams = show_streams(self._area())
        except InputError as error:
            self._refuse(str(error))
            return
        QgsSettings().setValue(AREA_SETTING, self.dock.area.filePath())
        canvas = self._iface.mapCanvas()
        extent = canvas.mapSettings().layerExtentToOutputExtent(streams, streams.extent())
        if not canvas.extent().intersects(extent):
            canvas.setExtent(extent)
        canvas.refresh()

    def _forget(self) -> None:
        self._point = None
        self.dock.show_message("Click a stream on the map.")

    def _supplied_changed(self) -> None:
        if self.dock.supplied.isModified():
            self.dock.supplied.setModified(False)
            self._estimate()

    def _clicked(self, lon: float, lat: float) -> None:
        self._point = lon, lat
        self.dock.setUserVisible(True)
        self._estimate()

    def _estimate(self) -> None:
        if self._point is None:
            return
        dock = self.dock
        try:
            # Opened anew for each click, which is cheap, so that added layers count at once.
            area = self._area()
            show_streams(area)
            estimator = Estimator(
                area,
                load_equations(name) if (name := dock.equations.currentData()) else None,
                Choices(),
                supplied=typed_values(split_pairs(dock.supplied.text())),
                snap_m=dock.snap.value(),
            )
            estimate = estimator.at(Site(*self._point, dock.expected.value() or None))
        except InputError as error:
            self._refuse(str(error))
            return
        QgsSettings().setValue(EQUATIONS_SETTING, dock.equations.currentData())
        show_basin(estimate)
        dock.show_summary(summarize(estimate))

    def _area(self) -> StudyArea:
        if not self.dock.area.filePath():
            raise InputError(NO_AREA)
        return StudyArea(self.dock.area.filePath())

    def _refuse(self, message: str) -> None:
        clear_basin()
        self._iface.mapCanvas().refresh()
        self.dock.show_message(message)

    def _run_prepare(self) -> None:
        from qgis import processing

        if results := processing.execAlgorithmDialog("floodmark:prepare"):
            self.dock.area.setFilePath(results["AREA"])
            self.start()
