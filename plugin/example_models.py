"""Opening an example model in QGIS's model designer."""

from __future__ import annotations

from typing import Any

from qgis import utils
from qgis.core import QgsProcessingModelAlgorithm

from ..core.errors import InputError
from ..core.language import tr
from ..core.package import RESOURCES


def show_model(name: str) -> Any:
    if "processing" not in utils.active_plugins:
        raise InputError(
            tr("Processing is switched off. Turn it on under Plugins, Manage and Install.")
        )
    from processing.modeler.ModelerDialog import ModelerDialog

    model = QgsProcessingModelAlgorithm()
    model.fromFile(str(RESOURCES / "models" / f"{name}.model3"))
    designer = ModelerDialog.create(model)
    designer.show()
    return designer
