"""Working the real QGIS window, as a user does."""

from qgis import processing, utils
from qgis.core import (
    NULL,
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsPointXY,
    QgsProject,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest


def look_at(lon, lat, crs="EPSG:32145", half_width=100):
    """Centre the map on a point, in a CRS."""
    canvas, crs = utils.iface.mapCanvas(), QgsCoordinateReferenceSystem(crs)
    QgsApplication.processEvents()
    QgsProject.instance().setCrs(crs)
    wgs84 = QgsCoordinateReferenceSystem("EPSG:4326")
    point = QgsCoordinateTransform(wgs84, crs, QgsProject.instance()).transform(lon, lat)
    canvas.setExtent(QgsRectangle.fromCenterAndSize(point, 2 * half_width, 2 * half_width))
    pixel = canvas.getCoordinateTransform().transform(QgsPointXY(point))
    return QPoint(round(pixel.x()), round(pixel.y()))


def click(lon, lat, **view):
    viewport = utils.iface.mapCanvas().viewport()
    QTest.mouseClick(viewport, Qt.MouseButton.LeftButton, pos=look_at(lon, lat, **view))


def rows_of(layer):
    names = layer.fields().names()
    return [
        {name: None if value == NULL else value for name, value in zip(names, feature.attributes())}
        for feature in layer.getFeatures()
    ]


def run(algorithm, **parameters):
    """Run an algorithm, and return the rows of its output."""
    outputs = processing.run(f"floodmark:{algorithm}", {"OUTPUT": "memory:", **parameters})
    return rows_of(outputs["OUTPUT"])


def as_table_row(record):
    """Spell a JSON record's warnings as a table does."""
    warnings = record["WARNINGS"]
    return record | {
        "WARNINGS": ",".join(dict.fromkeys(item["code"] for item in warnings)) or None,
        "WARN_TEXT": " | ".join(item["message"] for item in warnings) or None,
    }
