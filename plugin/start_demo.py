"""Run by `qgis --code`: open the demo's area, named in FLOODMARK_DEMO_AREA, ready to click."""

import os
from pathlib import Path

from qgis import utils
from qgis.core import QgsApplication, QgsHillshadeRenderer, QgsProject, QgsRasterLayer, QgsSettings


def start_demo(area: Path) -> None:
    if "floodmark" not in utils.plugins:
        utils.loadPlugin("floodmark")
        utils.startPlugin("floodmark")
        QgsSettings().setValue("PythonPlugins/floodmark", True)
    utils.iface.newProject()
    relief = QgsRasterLayer(str(area.parent / "inputs" / "synthetic-dem.tif"), "Synthetic relief")
    relief.setRenderer(QgsHillshadeRenderer(relief.dataProvider(), 1, 315, 45))
    relief.renderer().setOpacity(0.55)
    QgsProject.instance().addMapLayer(relief)
    QgsApplication.processEvents()  # the project takes its CRS from the first layer, a moment later
    utils.iface.mapCanvas().setExtent(relief.extent())
    desk = utils.plugins["floodmark"].desk
    desk.dock.choose_equations("vt-2025")
    desk.dock.area.setFilePath(str(area))
    desk.start()


start_demo(Path(os.environ["FLOODMARK_DEMO_AREA"]))
