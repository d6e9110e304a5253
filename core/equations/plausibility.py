"""Checks of a whole answer, and of the values that a user typed."""

from __future__ import annotations

from collections.abc import Iterable

from ..figures import listed, shown, shown_apart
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
    "in": {"millimetres": MM_PER_IN, "thousandths of an inch": 1000.0, "centimetres": 2.54},
    "mm": {"inches": 1 / MM_PER_IN, "centimetres": 0.1},
    "ft": {"metres": M_PER_FT},
    "m": {"feet": 1 / M_PER_FT},
    AREA: {"square kilometres": METRIC.factor(AREA), "acres": 640.0},
    "km²": {"hectares": 100.0},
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
    return (
        f"The floods of {equations.name} are superseded by {equations.superseded_by}. "
        "Use them only to check an old design."
    )


def _developed(site: Values) -> str:
    developed = site.get("DEVELOPED") or 0
    if developed <= MOST_DEVELOPED_PERCENT:
        return ""
    return (
        f"{shown_apart(developed, MOST_DEVELOPED_PERCENT)} % of the basin is developed, over the "
        f"limit of {MOST_DEVELOPED_PERCENT:g} % for a rural one. The rural floods may be too "
        "small: compare those of the urban equations."
    )


def _not_rising(solution: Solution) -> str:
    floods = solution.floods
    falling = [
        f"{rarer.field} is not above {commoner.field}"
        for commoner, rarer in zip(floods, floods[1:])
        if (rarer.value or 0) <= (commoner.value or 0)
    ]
    if not falling:
        return ""
    return f"A rarer flood must be larger, but {listed(falling)}. Check the characteristics."


def _above_envelope(solution: Solution, units: Units) -> str:
    limit = solution.envelope
    above = [flow.field for flow in solution.flows if limit and (flow.value or 0) > limit]
    if not above:
        return ""
    return (
        f"Above the envelope of the largest floods on record for this area, "
        f"{units.shown(limit, FLOW)} in Crippen and Bue's region {solution.envelope_region}: "
        f"{listed(above)}. Check the characteristics and their units."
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
            return (
                f"{code} = {typed:g} was taken as {typed:g} %. If it is a fraction, "
                f"give the percentage: {shown(100 * typed)}."
            )
    elif not least / FAR_OUT <= value <= greatest * FAR_OUT:
        for name, per_unit in _MISTAKEN.get(unit, {}).items():
            if least <= value / per_unit <= greatest:
                return (
                    f"{code} = {typed:,.10g} was taken as {unit}, and is out of range. If it is "
                    f"in {name}, give {shown(typed / per_unit)} {unit}."
                )
    return ""
