"""The map tool: turns a click in any CRS into a longitude and a latitude."""

from __future__ import annotations

from qgis.core import QgsCoordinateTransform, QgsCsException, QgsProject
from qgis.gui import QgsMapCanvas, QgsMapMouseEvent, QgsMapTool
from qgis.PyQt.QtCore import Qt, pyqtSignal

from ..processing.layers import wgs84


class OutletTool(QgsMapTool):
    clicked = pyqtSignal(float, float)
    failed = pyqtSignal(str)

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self.setCursor(Qt.CursorShape.CrossCursor)

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() != Qt.MouseButton.LeftButton:
            return
        crs = self.canvas().mapSettings().destinationCrs()
        try:
            transform = QgsCoordinateTransform(crs, wgs84(), QgsProject.instance())
            point = transform.transform(event.mapPoint())
        except QgsCsException:
            self.failed.emit("That point is nowhere on Earth. Zoom to the study area and click.")
            return
        self.clicked.emit(point.x(), point.y())
