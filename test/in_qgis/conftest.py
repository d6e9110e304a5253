import csv

import pytest
from qgis import utils
from qgis.core import QgsProject
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QApplication


@pytest.fixture(autouse=True)
def _empty_project():
    yield
    QgsProject.instance().clear()


@pytest.fixture(autouse=True)
def _no_hidden_errors(monkeypatch):
    """Fail on an exception in a slot, which QGIS would only show in its message bar."""
    raised = []
    monkeypatch.setattr("sys.excepthook", lambda kind, error, trace: raised.append(error))
    yield
    if raised:
        raise raised[0]


@pytest.fixture(autouse=True)
def _no_waiting_dialogs():
    """Fail on a dialog that would wait for an answer for ever."""
    titles, timer = [], QTimer()

    def dismiss():
        if dialog := QApplication.activeModalWidget():
            titles.append(dialog.windowTitle())
            dialog.close()

    timer.timeout.connect(dismiss)
    timer.start(2000)
    yield
    timer.stop()
    assert not titles


@pytest.fixture
def desk(demo):
    """The plugin, restarted, with the demo's area open and the map tool in hand."""
    plugin = utils.plugins["floodmark"]
    plugin.unload()
    plugin.initGui()
    plugin.desk.dock.choose_equations("vt-2025")
    plugin.desk.dock.area.setFilePath(str(demo / "area"))
    plugin.desk.action.trigger()
    return plugin.desk


@pytest.fixture
def crossings(demo):
    """The longitude and latitude of each of the demo's outlets, the largest first."""
    with (demo / "outlets.csv").open() as file:
        return [(float(row["lon"]), float(row["lat"])) for row in csv.DictReader(file)]
