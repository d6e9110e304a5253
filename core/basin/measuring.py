"""Measuring characteristics from a study area's accumulated sums."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..catalog.characteristics import Characteristic, Measure
from ..catalog.datasets import dataset_of
from ..errors import InputError
from ..figures import shown_apart
from ..units import SQ_M_PER_SQ_MI
from ..warning import ResultWarning
from .area import StudyArea
from .frame import Floats

#: With less of the basin covered than this, a characteristic is null.
LEAST_COVERAGE = 0.8
#: Sums are stored in single precision, so full coverage can fall short by this much.
ROUNDING = 1e-6


@dataclass(frozen=True)
class Reading:
    """A measured value, and where it came from."""

    value: float | None
    source: str
    warnings: tuple[ResultWarning, ...] = ()


@dataclass(frozen=True, eq=False)
class Meter:
    """Reads one characteristic of any basin in one study area."""

    area: StudyArea
    code: str
    #: The layer that is read, and the one that the characteristic is defined on.
    layer: str = ""
    proper_layer: str = ""
    #: What each of the layer's sums adds to the characteristic.
    weights: Floats | None = None

    def read(self, row: int) -> Reading:
        area_sq_m = float(self.area.streams.area_sq_m[row])
        if self.weights is None:
            return Reading(area_sq_m / SQ_M_PER_SQ_MI, "DEM")
        sums = self.area.sums[self.layer][row].astype(float)
        coverage = float(sums[0]) / area_sq_m
        value = None
        if coverage >= LEAST_COVERAGE:
            value = float(sums[1:] @ self.weights / sums[0])
            if self.area.manifest.layers[self.layer].classes:  # rounding must not pass 100 %
                value = min(value, max(0.0, float(self.weights.max())))
        return Reading(value, self.layer, (*self._substitution(), *self._shortfall(coverage)))

    def _substitution(self) -> list[ResultWarning]:
        if self.layer == self.proper_layer:
            return []
        message = (
            f"{self.code} was measured on {self.layer}, but the equations were fitted to "
            f"{self.proper_layer}. The flows may be biased by an unknown amount. "
            f"Add {self.proper_layer} to the study area."
        )
        return [ResultWarning("substitute-data", message)]

    def _shortfall(self, coverage: float) -> list[ResultWarning]:
        if coverage > 1 - ROUNDING:
            return []
        least = 100 * LEAST_COVERAGE
        outcome = (
            f"{self.code} is that of the covered part."
            if coverage >= LEAST_COVERAGE
            else f"Below {least:g} %, {self.code} is null."
        )
        message = (
            f"The layer {self.layer} covers {shown_apart(100 * coverage, least, 100)} % of the "
            f"basin. {outcome} Add a layer that covers the whole basin, or supply the value."
        )
        return [ResultWarning("partial-coverage", message)]


def meter_for(area: StudyArea, characteristic: Characteristic) -> Meter | None:
    """Find how to measure a characteristic: on its own layer, on a substitute, or not at all."""
    code, measure = characteristic.code, characteristic.measure
    if measure is None:
        return None
    if measure.statistic == "area":
        return Meter(area, code)
    choices = {measure.layer: measure.classes} if measure.layer in area.sums else {}
    for name in sorted(area.sums, key=lambda name: _unlikeness(name, measure.layer)):
        if measure.quantity in dataset_of(name).quantities:
            choices.setdefault(name, dataset_of(name).quantities[measure.quantity])
    for name, classes in choices.items():
        return Meter(area, code, name, measure.layer, _weights(area, code, measure, name, classes))
    return None


def _unlikeness(name: str, proper: str) -> tuple[bool, bool, str]:
    """Rank substitutes: another edition of the dataset, then the same kind of data."""
    one, other = dataset_of(name), dataset_of(proper)
    return one.title != other.title, one.kind != other.kind, name


def _weights(
    area: StudyArea, code: str, measure: Measure, name: str, classes: tuple[str, ...]
) -> Floats:
    layer = area.manifest.layers[name]
    if measure.statistic == "mean" and layer.kind == "continuous":
        return np.ones(1)
    if measure.statistic == "percent" and classes and layer.kind != "continuous":
        if layer.classes != ("",):
            return np.array([100.0 * (label in classes) for label in layer.classes])
    elif measure.statistic == "percent" and layer.kind == "polygons":
        return np.full(len(layer.classes), 100.0)
    needed = (
        "continuous (--kind)"
        if measure.statistic == "mean"
        else "classes (--kind), or polygons with a field of classes (--field)"
        if classes
        else "polygons"
    )
    raise InputError(
        f"{code} cannot be measured on the layer {name} as it was added, as {layer.kind}. "
        f"Add the layer again as {needed}."
    )
