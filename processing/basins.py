"""The algorithm for a layer of outlets."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import (
    QgsCsException,
    QgsFeature,
    QgsPointXY,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
)

from ..core.errors import InputError
from ..core.estimate.result import Site
from ..core.language import tr
from ..core.outlets import NOT_ONE_POINT, coordinate_columns, expected_column, site_from
from ..core.report.fields import basin_fields
from .algorithm import Parameters
from .batch import estimate_features
from .compat import TABLE, WKB, plain
from .estimating import EstimatingAlgorithm
from .layers import to_degrees


class Basins(EstimatingAlgorithm):
    ID = "basins"
    TITLE = tr("Estimate floods for a layer of outlets")
    TAGS = "basin watershed catchment culvert batch"
    HELP = tr(
        "Outlines the basin of every outlet and estimates its floods. The outlets' own "
        "attributes are kept. An outlet that fails gets a row with the reason in ERROR, "
        "and the rest go on. Read the WARNINGS field before you use the flows."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_area_parameter()
        self.add(
            QgsProcessingParameterFeatureSource("INPUT", tr("Outlets"), [TABLE]),
            tr("Points in any CRS, or a table with lon and lat columns in decimal degrees."),
        )
        self.add(
            QgsProcessingParameterField(
                "EXPECTED_FIELD",
                tr("Field of expected areas (mi² or km²)"),
                parentLayerParameterName="INPUT",
                optional=True,
            ),
            tr("Chooses among nearby streams. By default expected_area, if there is such a field."),
        )
        self.add(
            # Optional, so that models which were saved without it stay valid.
            QgsProcessingParameterBoolean(
                "NO_OUTLINE", tr("Leave out the outlines"), False, optional=True
            ),
            tr("Gives each basin as the point of its outlet, without a perimeter. Much faster."),
            advanced=True,
        )
        self.add_estimator_parameters()

    def work(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        outlines = not self.parameterAsBoolean(parameters, "NO_OUTLINE", context)
        estimator = self.estimator(parameters, context, outlines=outlines)
        source = self.source(parameters, context)
        chosen = self.parameterAsString(parameters, "EXPECTED_FIELD", context)
        read = _site_reader(source, chosen, context)
        rows = (
            (feature.attributes(), site, estimate)
            for feature, site, estimate in estimate_features(source, read, estimator.each, feedback)
        )
        fields, carried = basin_fields(estimator), list(source.fields())
        return self.write(
            parameters, context, feedback, estimator.area, fields, carried, rows, outlines=outlines
        )


def _site_reader(
    source: Any, expected_field: str, context: QgsProcessingContext
) -> Callable[[QgsFeature], Site | InputError]:
    names = source.fields().names()
    column = expected_column(names, expected_field)

    def expected(feature: QgsFeature) -> Any:
        return None if column is None else plain(feature[column])

    if source.wkbType() == WKB.NoGeometry:
        lon, lat = coordinate_columns(names)
        return lambda row: site_from(plain(row[lon]), plain(row[lat]), expected(row))
    transform = to_degrees(source, context)

    def from_geometry(feature: QgsFeature) -> Site | InputError:
        geometry = feature.geometry()
        if geometry.isEmpty() or geometry.constGet().nCoordinates() != 1:
            return InputError(NOT_ONE_POINT)
        try:
            point = transform.transform(QgsPointXY(geometry.vertexAt(0)))
        except QgsCsException:
            return InputError(
                tr("The point is nowhere on Earth in the layer's CRS. Check the CRS.")
            )
        return site_from(point.x(), point.y(), expected(feature))

    return from_geometry
