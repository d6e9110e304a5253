"""Getting the characteristics that one equation set needs, from one study area or from the user."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

import numpy as np

from ..basin.area import StudyArea
from ..basin.basins import Basins
from ..basin.landform import PERIMETER
from ..basin.measuring import meter_for, require_classes
from ..basin.meters import Meter, Readings
from ..catalog.characteristics import (
    AREA_CODE,
    CLOSED_AREA,
    DAM_STATISTICS,
    LANDFORM_STATISTICS,
    Characteristic,
    standard_characteristics,
)
from ..equations.flow import is_given
from ..equations.limits import suggestion
from ..equations.method import Method
from ..equations.regions import with_all_shares
from ..errors import InputError
from ..figures import in_full, listed
from ..language import tr
from ..warning import warn
from .result import SUPPLIED


def wanted_characteristics(
    area: StudyArea | None, method: Method, *, outlines: bool
) -> dict[str, Characteristic]:
    """Return the drainage area, what the method needs, and what else the area has data for."""
    standard = standard_characteristics()
    chosen = {AREA_CODE: standard[AREA_CODE], **method.characteristics}
    for code, item in standard.items():
        if item.statistic == PERIMETER and not outlines:
            continue
        measure = item.measure
        is_of_any_layer = measure and measure.quantity and not measure.layer
        is_offered = is_of_any_layer or item.statistic in (
            *LANDFORM_STATISTICS,
            *DAM_STATISTICS,
            CLOSED_AREA,
        )
        has_layer = area and measure and measure.layer in area.sums
        if has_layer or (is_offered and meter_for(area, item)):
            chosen.setdefault(code, item)
    return chosen


class Survey:
    """Reads any basin's characteristics. If no basin could get a flow, `fault` says why."""

    def __init__(
        self,
        area: StudyArea | None,
        method: Method,
        supplied: Mapping[str, float],
        *,
        lenient: bool,
        outlines: bool,
    ) -> None:
        self.method = method
        self.characteristics = known = wanted_characteristics(area, method, outlines=outlines)
        own = {code: value for code, value in supplied.items() if code in known}
        self._supplied = with_all_shares(method.equations, own)
        self._meters: dict[str, Meter] = {}
        for code, item in known.items():
            try:
                if meter := meter_for(area, item):
                    self._meters[code] = meter
            except InputError:
                if code in method.characteristics and code not in self._supplied:
                    raise
        if area and not own.keys() & method.equations.parts.keys():
            shares = (known[code].measure for code in method.equations.parts)
            require_classes(area, [measure for measure in shares if measure])
        missing = method.lacks({*self._meters, *self._supplied}, self._supplied)
        self.fault = self._cannot_measure(area, missing) if missing and not lenient else ""

    def read(self, basins: Basins) -> dict[str, Readings]:
        unmeasured = Readings(np.full(basins.rows.size, np.nan), "")
        return {
            code: self._meters[code](basins) if code in self._meters else unmeasured
            for code in self.characteristics
        }

    def with_supplied(self, measured: Mapping[str, Readings]) -> dict[str, Readings]:
        return {
            code: self._in_place_of(code, readings) if code in self._supplied else readings
            for code, readings in measured.items()
        }

    def _in_place_of(self, code: str, measured: Readings) -> Readings:
        value, inside = self._supplied[code], self.characteristics[code].unit
        units = self.method.choices.units
        given = f"{in_full(value * units.factor(inside))} {units.unit(inside)}".rstrip()

        def message(before: float) -> str:
            if math.isinf(before):
                return tr("{code} = {given} was supplied, not measured.", code=code, given=given)
            return tr(
                "{code} = {given} was supplied, in place of the measured {instead}.",
                code=code,
                given=given,
                instead=units.shown(before, inside),
            )

        is_news = is_given(measured.values) | bool(value or code not in self.method.equations.parts)
        # NaN equals nothing, so the sites without a value could not share their message.
        before = np.where(np.isnan(measured.values), np.inf, measured.values)
        values = np.full(before.size, value)
        return Readings(values, SUPPLIED, warn("edited", is_news, message, before))

    def _cannot_measure(self, area: StudyArea | None, codes: Sequence[str]) -> str:
        equations = self.method.equations
        measures = [self.characteristics[code].measure for code in codes]
        layers = list(dict.fromkeys(item.layer for item in measures if item and item.layer))
        is_rural = codes[0] in equations.characteristics
        asking = equations.name if is_rural else tr("The urban method")
        needs = tr("{asking} needs {codes}", asking=asking, codes=listed(codes))
        supply = tr("supply each value ({codes}=…)", codes=codes[0])
        if not layers or not area:
            return tr(
                "{needs}, which the study area cannot measure: {supply}.",
                needs=needs,
                supply=supply,
            )
        return (
            tr(
                "{needs}, but the study area has no layer {layers} (it has {sums}). Add each "
                "layer by preparing with {layers2}=FILE, or {supply}.",
                needs=needs,
                layers=listed(layers, "or"),
                sums=listed(area.sums or [tr("no layers")]),
                layers2=layers[0],
                supply=supply,
            )
        ) + (suggestion(equations, codes[0]) if is_rural else "")
