"""The Processing provider."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .algorithm import floodmark_icon
from .basin import Basin
from .basins import Basins
from .crossings import Crossings
from .grids import Grids
from .hydrograph import Hydrograph
from .polygons import Polygons
from .prepare import Prepare
from .solve import Solve


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "floodmark"

    def name(self) -> str:
        return "Floodmark"

    def icon(self) -> QIcon:
        return floodmark_icon()

    def loadAlgorithms(self) -> None:
        for algorithm in (Prepare, Grids, Basin, Basins, Polygons, Crossings, Solve, Hydrograph):
            self.addAlgorithm(algorithm())
