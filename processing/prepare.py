"""The algorithm that prepares a study area, in the worker."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterMatrix,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterVectorLayer,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ..core.basin.area import StudyArea
from ..core.catalog.characteristics import standard_characteristics
from ..core.catalog.datasets import dataset_of
from ..core.errors import InputError
from ..core.language import tr
from ..core.worker.command import run_in_worker
from ..core.worker.environment import DOWNLOAD, Environment
from .algorithm import Algorithm, Parameters
from .compat import DOUBLE, LINES, POLYGONS, TABLE, plain

Z_UNITS = {tr("As the file says, else metres"): "", tr("Metres"): "m", tr("Feet"): "ft"}
USUAL_LAYERS = ("nalcms-2020", "prism-1991-2020", "nwi", "nlcd-2006", "dams")
OTHER_LAYERS = ("wi-2022-regions", "pine-barrens", "dams", "stream-names")
VECTOR_TYPES = {"polygons": POLYGONS, "dams": TABLE, "names": LINES}
#: The columns of the table of other layers, after the name. Each is an option of the command.
LAYER_COLUMNS = ("layer", "kind", "units", "field", "extent")


def _standard_layers() -> dict[str, str]:
    """Return the layers that the standard characteristics use, by the name of their parameter."""
    measures = (item.measure for item in standard_characteristics().values())
    names = [measure.layer for measure in measures if measure and measure.layer]
    return {x.upper().replace("-", "_"): x for x in (*names, *OTHER_LAYERS)}


class Prepare(Algorithm):
    ID = "prepare"
    TITLE = tr("Prepare a study area")
    TAGS = "dem routing streams d8"
    HELP = tr(
        "Routes a DEM and accumulates layers along its streams, once, so that every click "
        "after that is instant. To add layers to an area, choose its folder and give no "
        "DEM. The work runs outside QGIS, and cancelling leaves the previous area as it "
        "was."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add(
            QgsProcessingParameterRasterLayer("DEM", tr("DEM"), optional=True),
            tr("Ground heights in any CRS, reaching beyond the divides of your basins."),
        )
        self.add(
            QgsProcessingParameterEnum(
                "Z_UNITS", tr("Units of the heights"), list(Z_UNITS), False, 0
            ),
            tr("Drainage areas do not depend on this, but elevations do."),
        )
        for key, name in _standard_layers().items():
            dataset = dataset_of(name)
            title = f"{name}: {dataset.title}"
            self.add(
                QgsProcessingParameterVectorLayer(
                    key, title, [VECTOR_TYPES[dataset.kind]], optional=True
                )
                if dataset.kind in VECTOR_TYPES
                else QgsProcessingParameterRasterLayer(key, title, optional=True),
                tr("In any CRS and resolution, with the values that its agency gives."),
                advanced=name not in USUAL_LAYERS,
            )
        headers = [
            tr("Name"),
            tr("File or layer"),
            tr("Kind"),
            tr("Units"),
            tr("Class field"),
            tr("Extent file"),
        ]
        self.add(
            QgsProcessingParameterMatrix(
                "LAYERS", tr("Other layers"), 0, False, headers, None, True
            ),
            tr("A row for each layer. Only the name and the file are needed."),
            advanced=True,
        )
        self.add(
            QgsProcessingParameterRasterLayer(
                "FLOW_DIRECTIONS", tr("Flow directions"), optional=True
            ),
            tr("Ready D8 directions in ESRI codes, to use in place of routing the DEM."),
            advanced=True,
        )
        self.add(
            QgsProcessingParameterNumber(
                "STREAM_AREA", tr("Streams begin at (mi²)"), DOUBLE, optional=True, minValue=0
            ),
            tr("The smallest basin that can be clicked. By default 0.1."),
            advanced=True,
        )
        self.add(
            QgsProcessingParameterBoolean(
                "INSTALL", tr("Set up the worker if it is missing"), False
            ),
            tr("Downloads {download} into a folder of their own, once.", download=DOWNLOAD),
        )
        self.add(
            QgsProcessingParameterFolderDestination("AREA", tr("Study area")),
            tr("The folder to write. It can be moved and shared."),
        )
        self.addOutput(QgsProcessingOutputVectorLayer("STREAMS", tr("Streams")))

    def work(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        folder = Path(self.parameterAsString(parameters, "AREA", context)).absolute()
        arguments = ["prepare", str(folder), *self._options(parameters, context)]
        environment = Environment()
        if not environment.exists():
            if not self.parameterAsBoolean(parameters, "INSTALL", context):
                raise InputError(
                    tr(
                        "Preparing needs the worker, which is not set up yet. Tick 'Set up the "
                        "worker if it is missing' (INSTALL) and run again. That downloads "
                        "{download}.",
                        download=DOWNLOAD,
                    )
                )
            environment.create(feedback.pushInfo, feedback.isCanceled)

        def show(percent: int, doing: str) -> None:
            feedback.setProgress(percent)
            feedback.setProgressText(doing)

        run_in_worker(environment, arguments, show, feedback.pushInfo, feedback.isCanceled)
        streams = f"{StudyArea(folder).streams_path}|layername=streams"
        if context.project():
            details = QgsProcessingContext.LayerDetails(
                tr("{area} streams", area=folder.name), context.project(), "STREAMS"
            )
            details.forceName = True
            context.addLayerToLoadOnCompletion(streams, details)
        return {"AREA": str(folder), "STREAMS": streams}

    def _options(self, parameters: Parameters, context: QgsProcessingContext) -> list[str]:
        options = []
        prefixes = {"DEM": "--dem=", "FLOW_DIRECTIONS": "--flow-directions="}
        prefixes |= {key: f"--layer={name}=" for key, name in _standard_layers().items()}
        for key, prefix in prefixes.items():
            if layer := self.parameterAsLayer(parameters, key, context):
                options.append(prefix + _file_for(layer, context))
            elif parameters.get(key):
                raise InputError(
                    tr(
                        "Cannot open {parameters} as {key}. Check the file.",
                        parameters=parameters[key],
                        key=key,
                    )
                )
        if units := list(Z_UNITS.values())[self.option(parameters, "Z_UNITS", context)]:
            options.append(f"--z-units={units}")
        if stream_sq_mi := self.parameterAsDouble(parameters, "STREAM_AREA", context):
            options.append(f"--stream-area={stream_sq_mi!r}")
        cells = [
            plain(cell) or "" for cell in self.parameterAsMatrix(parameters, "LAYERS", context)
        ]
        for start in range(0, len(cells), 1 + len(LAYER_COLUMNS)):
            for option, value in zip(LAYER_COLUMNS, cells[start + 1 :]):
                if option in ("layer", "extent") and value:
                    loaded = QgsProcessingUtils.mapLayerFromString(str(value), context, False)
                    value = _file_for(loaded, context) if loaded else value
                if value:
                    options.append(f"--{option}={cells[start]}={value}")
        return options


def _file_for(layer: QgsMapLayer, context: QgsProcessingContext) -> str:
    """Return a file that the worker can read a layer from. Features are exported if need be."""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    path = str(parts.get("path") or "")
    is_file = layer.providerType() in ("gdal", "ogr") and Path(path).exists()
    if isinstance(layer, QgsVectorLayer):
        is_as_on_disk = is_file and not layer.subsetString() and not layer.isModified()
        if is_as_on_disk:
            name = parts.get("layerName") or Path(parts.get("vsiSuffix") or "").stem
            return f"{path}|layername={name}" if name and layer.isSpatial() else path
        exported = str(QgsProcessingUtils.generateTempFilename("layer.gpkg"))
        options = QgsVectorFileWriter.SaveVectorOptions()
        failure, message, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(
            layer, exported, context.transformContext(), options
        )
        if failure:
            raise InputError(
                tr(
                    "Cannot export {name}: {message}. Save it to a file first.",
                    name=layer.name(),
                    message=message,
                )
            )
        return exported
    if not is_file or layer.source() != path:
        raise InputError(
            tr(
                "The raster {name} is not a file of its own on this computer. Save it as a "
                "GeoTIFF (Export, Save As), and use that.",
                name=layer.name(),
            )
        )
    return path
