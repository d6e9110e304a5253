"""Checks of a whole answer, and of the values that a user typed."""

from __future__ import annotations

from collections.abc import Iterable

from ..figures import in_full, listed, shown, shown_apart
from ..language import tr
from ..units import AREA, FLOW, M_PER_FT, METRIC, MM_PER_IN, Units
from ..warning import ResultWarning
from .flow import Solution, Values
from .limits import allowed
from .model import EquationSet

#: Wisconsin's study left out the gages with more developed land than this (SIR 2022-5118).
MOST_DEVELOPED_PERCENT = 20.0
#: A value beyond its range by less than this factor is more likely true than a slip.
FAR_OUT = 1.5
#: For each unit that is asked for: the units that users give instead, and how many make one.
_MISTAKEN = {
    "in": {
        tr("millimetres"): MM_PER_IN,
        tr("thousandths of an inch"): 1000.0,
        tr("centimetres"): 2.54,
    },
    "mm": {tr("inches"): 1 / MM_PER_IN, tr("centimetres"): 0.1},
    "ft": {tr("metres"): M_PER_FT},
    "m": {tr("feet"): 1 / M_PER_FT},
    AREA: {tr("square kilometres"): METRIC.factor(AREA), tr("acres"): 640.0},
    "km²": {tr("hectares"): 100.0},
}


def answer_warnings(
    equations: EquationSet, site: Values, solution: Solution, units: Units
) -> list[ResultWarning]:
    messages = {
        "superseded": _superseded(equations, solution),
        "urban": _developed(site),
        "not-rising": _not_rising(solution),
        "above-envelope": _above_envelope(solution, units),
    }
    return [ResultWarning(code, message) for code, message in messages.items() if message]


def _superseded(equations: EquationSet, solution: Solution) -> str:
    if not (equations.superseded_by and solution.floods):
        return ""
    return tr(
        "The floods of {name} are superseded by {superseded_by}. Use them only to check an "
        "old design.",
        name=equations.name,
        superseded_by=equations.superseded_by,
    )


def _developed(site: Values) -> str:
    developed = site.get("DEVELOPED") or 0
    if developed <= MOST_DEVELOPED_PERCENT:
        return ""
    return tr(
        "{developed} % of the basin is developed, over the limit of "
        "{most_developed_percent:g} % for a rural one. The rural floods may be too small: "
        "compare those of the urban equations.",
        developed=shown_apart(developed, MOST_DEVELOPED_PERCENT),
        most_developed_percent=MOST_DEVELOPED_PERCENT,
    )


def _not_rising(solution: Solution) -> str:
    floods = solution.floods
    falling = [
        tr("{field} is not above {field2}", field=rarer.field, field2=commoner.field)
        for commoner, rarer in zip(floods, floods[1:])
        if (rarer.value or 0) <= (commoner.value or 0)
    ]
    if not falling:
        return ""
    return tr(
        "A rarer flood must be larger, but {falling}. Check the characteristics.",
        falling=listed(falling),
    )


def _above_envelope(solution: Solution, units: Units) -> str:
    limit = solution.envelope
    above = [flow.field for flow in solution.flows if limit and (flow.value or 0) > limit]
    if not above:
        return ""
    return tr(
        "Above the envelope of the largest floods on record for this area, {limit} in "
        "Crippen and Bue's region {envelope_region}: {above}. Check the characteristics "
        "and their units.",
        limit=units.shown(limit, FLOW),
        envelope_region=solution.envelope_region,
        above=listed(above),
    )


def unit_slips(
    equations: EquationSet, site: Values, typed: Iterable[str], units: Units
) -> list[ResultWarning]:
    """Say which of the typed values look as if they were in other units."""
    used = [part for code, part in equations.parts.items() if site.get(code)] or [equations]
    messages = {}
    for part in used:
        for code in typed:
            if (value := site.get(code)) and (message := _slip(part, code, value, units)):
                messages[code] = message
    return [ResultWarning("unit-slip", message) for message in messages.values()]


def _slip(equations: EquationSet, code: str, value: float, units: Units) -> str:
    ranges = equations.ranges_of(code)
    if not ranges:
        return ""
    least, greatest = allowed(equations, (min(ranges)[0], max(high for _, high in ranges)))
    inside = equations.characteristics[code].unit
    unit, typed = units.unit(inside), value * units.factor(inside)
    if inside == "%":
        # As a fraction it would be nearer, by ratio, to the gages' usual value.
        usual = equations.means.get(code, (least + greatest) / 2)
        if value < min(1, usual / 10) and 100 * value <= greatest:
            return tr(
                "{code} = {typed:g} was taken as {typed:g} %. If it is a fraction, give "
                "the percentage: {typed2}.",
                code=code,
                typed=typed,
                typed2=shown(100 * typed),
            )
    elif not least / FAR_OUT <= value <= greatest * FAR_OUT:
        for name, per_unit in _MISTAKEN.get(unit, {}).items():
            if least <= value / per_unit <= greatest:
                return tr(
                    "{code} = {typed} was taken as {unit}, and is out of range. If it is "
                    "in {name}, give {typed2} {unit}.",
                    code=code,
                    typed=in_full(typed),
                    unit=unit,
                    name=name,
                    typed2=shown(typed / per_unit),
                )
    return ""
