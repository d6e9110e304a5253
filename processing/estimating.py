"""What the two algorithms that delineate basins have in common."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from qgis.core import (
    QgsField,
    QgsProcessingContext,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFile,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from ..core.basin.area import StudyArea
from ..core.basin.snap import DEFAULT_SNAP_M, LONGEST_SNAP_M
from ..core.errors import InputError
from ..core.estimate import Estimate, Estimator, Site, marked_at
from ..core.figures import typed_values
from ..core.report.fields import basin_fields
from .algorithm import Algorithm, Parameters, split_pairs
from .compat import DOUBLE, FOLDER, POINTS, POLYGONS, WKB
from .layers import outline_geometry, point_geometry, wgs84
from .output import Output

#: The attributes to carry, the site, and its estimate.
Row = tuple[Sequence[Any], "Site | InputError", Estimate]


class EstimatingAlgorithm(Algorithm):
    """Takes a study area and equations, and writes basins and outlets."""

    def add_area_parameter(self) -> None:
        self.add(
            QgsProcessingParameterFile("AREA", "Study area", behavior=FOLDER),
            "A folder made by 'Prepare a study area'.",
        )

    def add_estimator_parameters(self) -> None:
        self.add_equation_parameters()
        self.add(
            QgsProcessingParameterString("SET", "Supplied characteristics", optional=True),
            "Values to use in place of measured ones, such as WETLAND=4.35 PRECPRIS20=47.",
        )
        self.add(
            QgsProcessingParameterNumber(
                "SNAP_DISTANCE",
                "Snap distance (m)",
                DOUBLE,
                DEFAULT_SNAP_M,
                minValue=0,
                maxValue=LONGEST_SNAP_M,
            ),
            "How far from each point to look for a stream.",
            advanced=True,
        )
        self.add(
            QgsProcessingParameterFeatureSink("OUTPUT", "Basins", POLYGONS),
            "Basin outlines with their characteristics, flows and warnings, in WGS 84.",
        )
        self.add(
            QgsProcessingParameterFeatureSink("OUTLETS", "Snapped outlets", POINTS, optional=True),
            "The outlets on their streams, with the same fields.",
        )

    def estimator(self, parameters: Parameters, context: QgsProcessingContext) -> Estimator:
        return Estimator(
            StudyArea(self.parameterAsFile(parameters, "AREA", context)),
            self.equations(parameters, context),
            supplied=typed_values(split_pairs(self.parameterAsString(parameters, "SET", context))),
            snap_m=self.parameterAsDouble(parameters, "SNAP_DISTANCE", context),
        )

    def write(
        self,
        parameters: Parameters,
        context: QgsProcessingContext,
        estimator: Estimator,
        carried: Sequence[QgsField],
        rows: Iterable[Row],
    ) -> dict[str, Any]:
        # All the work is done before a file is opened, so that cancelling overwrites nothing.
        rows = list(rows)
        basins, outlets = (
            Output(
                self,
                name,
                parameters,
                context,
                results=basin_fields(estimator),
                carried=carried,
                wkb_type=wkb_type,
                crs=wgs84(),
                style=style,
            )
            for name, wkb_type, style in (
                ("OUTPUT", WKB.MultiPolygon, "basins"),
                ("OUTLETS", WKB.Point, "outlets"),
            )
        )
        for attributes, site, estimate in rows:
            basins.add(estimate, outline_geometry(estimate), attributes)
            outlets.add(estimate, point_geometry(marked_at(site, estimate)), attributes)
        return {"OUTPUT": basins.destination, "OUTLETS": outlets.destination or None}
