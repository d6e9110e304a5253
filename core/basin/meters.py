"""Meters: each reads one characteristic from any basin."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from ..figures import shown_apart
from ..language import marked, tr
from ..units import M_PER_FT, SQ_M_PER_SQ_MI
from ..warning import ResultWarning
from .basin import Basin
from .frame import Floats
from .state_plane import vermont_northing_m

#: With less of the basin covered than this, a characteristic is null.
LEAST_COVERAGE = 0.8
#: Sums are stored in single precision, so full coverage can fall short by this much.
ROUNDING = 1e-6


@dataclass(frozen=True)
class Reading:
    """A value, and where it came from."""

    value: float | None
    source: str
    warnings: tuple[ResultWarning, ...] = ()


Meter = Callable[[Basin], Reading]


def area_meter(basin: Basin) -> Reading:
    return Reading(basin.area_sq_m / SQ_M_PER_SQ_MI, marked("outline"))


def northing_meter(basin: Basin) -> Reading:
    return Reading(vermont_northing_m(*basin.centroid), marked("outline"))


def height_doubts(z_units_in_doubt: bool) -> list[ResultWarning]:
    message = tr(
        "Elevations and slopes take the DEM's heights for metres, but its coordinates are "
        "in feet and it does not say. Prepare again, and state the units of the heights."
    )
    return [ResultWarning("unit-slip", message)] if z_units_in_doubt else []


@dataclass(frozen=True)
class HeightMeter:
    """Reads the mean elevation in feet, or the percentage of high ground."""

    code: str
    is_mean: bool
    z_units: str
    z_units_in_doubt: bool

    def __call__(self, basin: Basin) -> Reading:
        terrain = basin.terrain
        total = terrain.height_m / M_PER_FT if self.is_mean else 100 * terrain.high
        value, warnings = _ratio(self.code, tr("The DEM"), total, terrain.with_heights, basin)
        warnings += height_doubts(self.z_units_in_doubt)
        if value is not None and not self.is_mean:
            value = min(value, 100.0)
        return Reading(value, tr("DEM, in {z_units}", z_units=self.z_units), tuple(warnings))


@dataclass(frozen=True, eq=False)
class LayerMeter:
    """Reads a mean or a percentage of a layer."""

    code: str
    #: The layer that is read, and the one that the characteristic is defined on, if any.
    layer: str
    proper_layer: str
    #: What each of the layer's sums adds to the characteristic.
    weights: Floats
    is_percent: bool

    def __call__(self, basin: Basin) -> Reading:
        sums = basin.of_layer(self.layer)
        total, covered_sq_m = float(sums[1:] @ self.weights), float(sums[0])
        value, warnings = _ratio(
            self.code, tr("The layer {layer}", layer=self.layer), total, covered_sq_m, basin
        )
        if value is not None and self.is_percent:  # rounding must not pass 100 %
            value = min(max(value, 0.0), 100.0)
        if self.proper_layer not in ("", self.layer):
            message = tr(
                "{code} was measured on {layer}, but the equations were fitted to "
                "{proper_layer}. The flows may be biased by an unknown amount. Add "
                "{proper_layer} to the study area.",
                code=self.code,
                layer=self.layer,
                proper_layer=self.proper_layer,
            )
            warnings.insert(0, ResultWarning("substitute-data", message))
        return Reading(value, self.layer, tuple(warnings))


def _ratio(
    code: str, source: str, total: float, covered_sq_m: float, basin: Basin
) -> tuple[float | None, list[ResultWarning]]:
    """Return the mean over the covered part of a basin, and a warning if that is not all of it."""
    coverage, least = covered_sq_m / basin.area_sq_m, 100 * LEAST_COVERAGE
    value = total / covered_sq_m if coverage >= LEAST_COVERAGE else None
    if coverage > 1 - ROUNDING:
        return value, []
    outcome = tr("{code} is that of the covered part.", code=code)
    if value is None:
        outcome = tr("Below {least:g} %, {code} is null.", least=least, code=code)
    message = tr(
        "{source} covers {coverage} % of the basin. {outcome} Add data that covers the "
        "whole basin, or supply the value.",
        source=source,
        coverage=shown_apart(100 * coverage, least, 100),
        outcome=outcome,
    )
    return value, [ResultWarning("partial-coverage", message)]
