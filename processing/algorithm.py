"""What Floodmark's algorithms have in common."""

from __future__ import annotations

import re
from html import escape
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingParameterFile,
    QgsProcessingParameterString,
)
from qgis.PyQt.QtGui import QIcon

from ..core.equations.library import load_equations, shipped_sets
from ..core.equations.model import EquationSet
from ..core.errors import CancelledError, InputError
from ..core.package import RESOURCES
from .compat import ADVANCED

Parameters = dict[str, Any]


def floodmark_icon() -> QIcon:
    return QIcon(str(RESOURCES / "icons" / "floodmark.svg"))


def split_pairs(text: str) -> list[str]:
    """Split "A=1 B = 2; C=3" into its pairs."""
    return [pair for pair in re.split(r"[;,\s]+(?=\w+\s*=)", text.strip(" ;,\n")) if pair]


class Algorithm(QgsProcessingAlgorithm):
    """Subclasses give the four texts, `initAlgorithm` and `work`."""

    ID = TITLE = HELP = TAGS = ""

    def name(self) -> str:
        return self.ID

    def displayName(self) -> str:
        return self.TITLE

    def shortHelpString(self) -> str:
        return escape(self.HELP, quote=False)

    def tags(self) -> list[str]:
        return ["flood", "hydrology", "usgs", *self.TAGS.split()]

    def icon(self) -> QIcon:
        return floodmark_icon()

    def createInstance(self) -> Algorithm:
        return type(self)()

    def processAlgorithm(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        try:
            return self.work(parameters, context, feedback)
        except InputError as error:
            message = str(error)
        except CancelledError:
            message = "Cancelled before the work was finished."
        # Raised out here, so that the log shows the message without a chain of tracebacks.
        raise QgsProcessingException(message)

    def work(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        raise NotImplementedError

    def add(self, parameter: Any, help_text: str, *, advanced: bool = False) -> None:
        parameter.setHelp(help_text)
        if advanced:
            parameter.setFlags(parameter.flags() | ADVANCED)
        self.addParameter(parameter)

    def add_equation_parameters(self) -> None:
        # Text, not an enumeration: a model keeps its meaning when sets are added.
        choice = QgsProcessingParameterString("EQUATIONS", "Equation set", optional=True)
        choice.setMetadata({"widget_wrapper": {"value_hints": list(shipped_sets())}})
        self.add(choice, f"One of {', '.join(shipped_sets())}.")
        self.add(
            QgsProcessingParameterFile(
                "EQUATION_FILE", "Equation file", extension="json", optional=True
            ),
            "Your own equations, to use in place of the set.",
            advanced=True,
        )

    def equations(self, parameters: Parameters, context: QgsProcessingContext) -> EquationSet:
        return load_equations(
            self.parameterAsFile(parameters, "EQUATION_FILE", context)
            or self.parameterAsString(parameters, "EQUATIONS", context)
        )
