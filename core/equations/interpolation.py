"""A flood between the published ones: a straight line on log-probability paper."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

from scipy.special import ndtri

from ..errors import InputError
from ..language import tr
from ..warning import ResultWarning
from .flow import Flow, Solution
from .model import EquationSet, flood_field, label_of, percent_chance


def neighbours(equations: EquationSet, percent: float) -> tuple[str, str]:
    """Return the fields of the published floods on either side of an annual chance."""
    found = {percent_chance(item.field): item.field for item in equations.equations}
    published = {chance: field for chance, field in found.items() if chance}
    commoner = min((chance for chance in published if chance >= percent), default=None)
    rarer = max((chance for chance in published if chance <= percent), default=None)
    if commoner is None or rarer is None:
        span = (
            tr(
                "from {published:g} to {published2:g} %",
                published=min(published),
                published2=max(published),
            )
            if published
            else tr("of no chance")
        )
        raise InputError(
            tr(
                "{name} has floods {span}, and {percent:g} % does not lie between two of them. "
                "Give an annual chance in percent: 1 is the 100-year flood.",
                name=equations.name,
                span=span,
                percent=percent,
            )
        )
    return published[commoner], published[rarer]


def interpolated_flow(percent: float) -> Flow:
    """Name an interpolated flood."""
    return Flow(
        flood_field(percent), tr("{percent}, interpolated", percent=label_of(flood_field(percent)))
    )


def with_interpolated(
    equations: EquationSet, solution: Solution, percents: Sequence[float]
) -> Solution:
    flows = {flow.field: flow for flow in solution.flows}
    added, warnings = [], []
    for percent in percents:
        commoner, rarer = (flows[field] for field in neighbours(equations, percent))
        added.append(_between(commoner, rarer, percent))
        message = tr(
            "{percent} has no equation of its own. It and its errors are interpolated "
            "between {field} and {field2}, on log-probability paper.",
            percent=flood_field(percent),
            field=commoner.field,
            field2=rarer.field,
        )
        warnings.append(ResultWarning("interpolated", message))
    return replace(
        solution, flows=(*solution.flows, *added), warnings=(*solution.warnings, *warnings)
    )


def _between(commoner: Flow, rarer: Flow, percent: float) -> Flow:
    chances = (commoner.percent_chance or 0, percent, rarer.percent_chance or 0)
    start, at, end = (float(ndtri(chance / 100)) for chance in chances)
    share = (at - start) / (end - start)

    def on_line(measure: str) -> float | None:
        one, other = getattr(commoner, measure), getattr(rarer, measure)
        return one * math.pow(other / one, share) if one and other else None

    measures = ("value", "lower", "upper", "standard_error", "average_error")
    named = interpolated_flow(percent)
    return Flow(named.field, named.label, *map(on_line, measures))
