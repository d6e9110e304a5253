"""An algorithm's output layer: its sink, and its style once it is loaded."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsField,
    QgsGeometry,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsVectorLayer,
)

from ..core.errors import InputError
from ..core.language import tr
from ..core.report.fields import Field
from ..core.report.record import Record
from .algorithm import Parameters
from .layers import ResultLayout, apply_style


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: str, fields: Sequence[Field]) -> None:
        super().__init__()
        self._style, self._fields = style, fields
        # QGIS keeps only the C++ half alive, which would forget this class's method.
        _waiting_stylers.append(self)

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        if isinstance(layer, QgsVectorLayer):
            apply_style(layer, self._style, self._fields)
        if self in _waiting_stylers:
            _waiting_stylers.remove(self)


_waiting_stylers: list[_Styler] = []


class Output:
    """A sink for estimates. If the user skipped an optional output, adding does nothing."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        name: str,
        parameters: Parameters,
        context: QgsProcessingContext,
        *,
        results: Sequence[Field],
        carried: Iterable[QgsField],
        wkb_type: Any,
        crs: QgsCoordinateReferenceSystem,
        style: str = "",
    ) -> None:
        given: Any = parameters.get(name)
        target = (
            given.sink.valueAsString(context.expressionContext())[0]
            if hasattr(given, "sink")
            else given
        )
        suffix = re.search(r"\.(csv|shp)$", str(target).lower())
        self._layout = ResultLayout(results, carried, suffix[0] if suffix else "")
        self._sink, self.destination = algorithm.parameterAsSink(
            parameters, name, context, self._layout.fields, wkb_type, crs
        )
        if self._sink is not None and context.willLoadLayerOnCompletion(self.destination):
            details = context.layerToLoadOnCompletionDetails(self.destination)
            details.setPostProcessor(_Styler(style, results))

    def add(self, record: Record, geometry: QgsGeometry, carried: Iterable[Any]) -> None:
        if self._sink is None:
            return
        if not self._sink.addFeature(self._layout.feature(record, geometry, carried)):
            raise InputError(
                tr(
                    "Cannot write to {destination}: {lastError}. Choose another file or "
                    "format, in a place that has room.",
                    destination=self.destination,
                    lastError=self._sink.lastError(),
                )
            )
