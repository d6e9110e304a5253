"""The layers that Floodmark puts in the project: an area's streams, and the clicked basin."""

from __future__ import annotations

from qgis.core import QgsMapLayer, QgsMemoryProviderUtils, QgsProject, QgsVectorLayer

from ..core.basin.area import StudyArea
from ..core.estimate.result import Estimate
from ..core.report.fields import site_fields
from ..core.report.record import table_record
from ..processing.compat import WKB
from ..processing.layers import ResultLayout, apply_style, outline_geometry, point_geometry, wgs84

#: The custom property that marks a layer as Floodmark's, and says what it shows.
ROLE = "floodmark/role"


def layers_with(role: str) -> list[QgsMapLayer]:
    layers = QgsProject.instance().mapLayers().values()
    return [layer for layer in layers if layer.customProperty(ROLE) == role]


def show_streams(area: StudyArea) -> QgsVectorLayer:
    """Add an area's streams, in place of those of its earlier preparations."""
    source = f"{area.streams_path.resolve()}|layername=streams"
    role = f"streams of {area.folder.resolve()}"
    for layer in QgsProject.instance().mapLayers().values():
        if layer.source() == source:
            layer.setCustomProperty(ROLE, role)
            return layer
    _remove(role)
    layer = QgsVectorLayer(source, f"{area.folder.resolve().name} streams", "ogr")
    apply_style(layer, "streams", ())
    _add(layer, role)
    return layer


def show_basin(estimate: Estimate) -> None:
    """Draw a basin and its outlet, as layers that carry the result and can be exported."""
    clear_basin()
    fields = site_fields(estimate)
    record, layout = table_record(estimate, fields), ResultLayout(fields)
    place = (estimate.outlet.lon, estimate.outlet.lat) if estimate.outlet else None
    for style, title, wkb_type, geometry in (
        ("basins", "Basin", WKB.MultiPolygon, outline_geometry(estimate)),
        ("outlets", "Outlet", WKB.Point, point_geometry(place)),
    ):
        layer = QgsMemoryProviderUtils.createMemoryLayer(title, layout.fields, wkb_type, wgs84())
        layer.dataProvider().addFeatures([layout.feature(record, geometry)])
        layer.setCustomProperty("skipMemoryLayersCheck", 1)
        apply_style(layer, style, fields)
        _add(layer, style)


def clear_basin() -> None:
    _remove("basins")
    _remove("outlets")


def _add(layer: QgsMapLayer, role: str) -> None:
    layer.setCustomProperty(ROLE, role)
    QgsProject.instance().addMapLayer(layer, False)
    QgsProject.instance().layerTreeRoot().insertLayer(0, layer)


def _remove(role: str) -> None:
    QgsProject.instance().removeMapLayers([layer.id() for layer in layers_with(role)])
