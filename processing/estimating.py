"""What the two algorithms that delineate basins have in common."""

from __future__ import annotations

import re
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
from ..core.estimate.estimator import Estimator
from ..core.estimate.result import Result, Site, marked_at
from ..core.figures import typed_values
from ..core.report.fields import Field
from ..core.report.record import table_record
from .algorithm import Parameters, split_pairs
from .choices import SolvingAlgorithm
from .compat import DOUBLE, FOLDER, POINTS, POLYGONS, WKB
from .layers import outline_geometry, point_geometry, wgs84
from .output import Output

#: The attributes to carry, the site, and its estimate.
Row = tuple[Sequence[Any], "Site | InputError", Result]


class EstimatingAlgorithm(SolvingAlgorithm):
    """Takes a study area and equations, and writes basins and outlets."""

    def add_area_parameter(self) -> None:
        self.add(
            QgsProcessingParameterFile("AREA", "Study area", behavior=FOLDER),
            "A folder made by 'Prepare a study area'.",
        )

    def add_estimator_parameters(self) -> None:
        self.add_equation_parameters("Left empty, each outlet's location chooses.")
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
            QgsProcessingParameterString("EXCLUDE", "Exclusion areas", optional=True),
            "Names of polygon layers in the study area. A basin that overlaps one gets a warning.",
            advanced=True,
        )
        self.add_choice_parameters()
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
            self.choices(parameters, context),
            excluded=re.findall(
                r"[^\s,;]+", self.parameterAsString(parameters, "EXCLUDE", context)
            ),
            supplied=typed_values(split_pairs(self.parameterAsString(parameters, "SET", context))),
            snap_m=self.parameterAsDouble(parameters, "SNAP_DISTANCE", context),
        )

    def write(
        self,
        parameters: Parameters,
        context: QgsProcessingContext,
        fields: Sequence[Field],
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
                results=fields,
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
            record = table_record(estimate, fields)
            basins.add(record, outline_geometry(estimate), attributes)
            outlets.add(record, point_geometry(marked_at(site, estimate)), attributes)
        return {"OUTPUT": basins.destination, "OUTLETS": outlets.destination or None}
