"""The dock: the settings of a click, and its result."""

from __future__ import annotations

from qgis.core import QgsMessageLog
from qgis.gui import QgsDockWidget, QgsDoubleSpinBox, QgsFileWidget
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QFormLayout,
    QLineEdit,
    QTextBrowser,
    QVBoxLayout,
    QWidget,
)

from ..core.basin.snap import DEFAULT_SNAP_M, LONGEST_SNAP_M
from ..core.equations.library import library
from ..core.report.markup import render
from ..core.report.summary import Summary


class Dock(QgsDockWidget):
    def __init__(self, parent: QWidget) -> None:
        super().__init__("Floodmark", parent)
        self.setObjectName("FloodmarkDock")
        self.area = QgsFileWidget()
        self.area.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        self.area.setDialogTitle("Choose a study area")
        self.equations = QComboBox()
        self.equations.addItem("By location", "")
        found = library()
        for fault in found.faults.values():
            QgsMessageLog.logMessage(f"Not loaded: {fault}", "Floodmark")
        for name, equations in found.sets.items():
            self.equations.addItem(f"{name}: {equations.title}", name)
        self.equations.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.supplied = QLineEdit()
        self.supplied.setPlaceholderText("Optional, such as WETLAND=4.35")
        self.expected = _spin_box(" mi²", 2, 1e7, 0)
        self.expected.setSpecialValueText("Not known")
        self.snap = _spin_box(" m", 0, LONGEST_SNAP_M, DEFAULT_SNAP_M)
        self.result = QTextBrowser()
        self.result.setMinimumWidth(430)

        form = QFormLayout()
        form.addRow("Study &area", self.area)
        form.addRow("E&quations", self.equations)
        form.addRow("S&upplied values", self.supplied)
        form.addRow("E&xpected area", self.expected)
        form.addRow("S&nap within", self.snap)
        body = QWidget()
        layout = QVBoxLayout(body)
        layout.addLayout(form)
        layout.addWidget(self.result)
        self.setWidget(body)

    def choose_equations(self, name: str) -> None:
        self.equations.setCurrentIndex(max(0, self.equations.findData(name)))

    def show_message(self, message: str) -> None:
        self.result.setHtml(render("dock.html", summary=None, message=message))

    def show_summary(self, summary: Summary) -> None:
        self.result.setHtml(render("dock.html", summary=summary))


def _spin_box(suffix: str, decimals: int, greatest: float, default: float) -> QgsDoubleSpinBox:
    box = QgsDoubleSpinBox()
    box.setSuffix(suffix)
    box.setDecimals(decimals)
    box.setRange(0, greatest)
    box.setValue(default)
    box.setClearValue(default)
    box.setKeyboardTracking(False)
    return box
