"""A basin in several regions: solved whole in each, and averaged by share, as StreamStats does."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import fields
from typing import Any

from ..errors import InputError
from ..figures import listed, shown_apart
from ..language import tr
from ..units import Units
from ..warning import ResultWarning
from .flow import Flow, Solution, Values
from .model import EquationSet
from .solver import solve_sites

#: Shares that total 100 % to the nearest percent are whole.
SHARE_ROUNDING = 0.5


def solve_regions(
    equations: EquationSet, sites: Sequence[Values], interval_percent: float, units: Units
) -> list[Solution]:
    """Solve a set, whether it is one regression or an average of several."""
    if not equations.parts:
        return solve_sites(equations, sites, interval_percent, units)
    solved: list[dict[str, Solution]] = [{} for _ in sites]
    for code, part in equations.parts.items():
        sharing = [i for i, site in enumerate(sites) if site.get(code)]
        solutions = solve_sites(part, [sites[i] for i in sharing], interval_percent, units)
        for i, solution in zip(sharing, solutions):
            solved[i][code] = solution
    return [_averaged(equations, site, parts) for site, parts in zip(sites, solved)]


def with_all_shares(equations: EquationSet, given: Mapping[str, float]) -> dict[str, float]:
    """Check the shares that a user gave. Once one is given, the others are zero."""
    shares = {code: given[code] for code in equations.parts if code in given}
    if shares and abs(sum(shares.values()) - 100) > SHARE_ROUNDING:
        raise InputError(
            tr(
                "The regions' shares ({shares}) total {values:g} %. Give percentages that "
                "total 100.",
                shares=listed(shares),
                values=sum(shares.values()),
            )
        )
    return {**dict.fromkeys(equations.parts if shares else (), 0.0), **given}


def _averaged(equations: EquationSet, site: Values, parts: Mapping[str, Solution]) -> Solution:
    shares = [site[code] or 0 for code in parts]
    warnings = [warning for part in parts.values() for warning in part.warnings]
    by_part = {code: part.flows for code, part in parts.items()}
    is_whole = sum(shares) >= 100 - SHARE_ROUNDING
    is_solved = is_whole or len(parts) == 1
    if not is_whole:
        outcome = tr("The flows are that one region's") if is_solved else tr("There are no flows")
        message = tr(
            "{shares} % of the basin is known to lie in the regions of {name}. {outcome}. "
            "To choose for the rest, supply shares that total 100 ({parts}).",
            shares=shown_apart(sum(shares), 100),
            name=equations.name,
            outcome=outcome,
            parts=listed(equations.parts),
        )
        warnings.append(ResultWarning("outside-region" if is_solved else "no-flow", message))
    if is_solved:
        flows = tuple(_mean(alike, shares) for alike in zip(*by_part.values()))
    else:
        flows = tuple(Flow(item.field, item.label) for item in equations.equations)
    return Solution(flows, tuple(dict.fromkeys(warnings)), by_part)


def _mean(flows: Sequence[Flow], shares: Sequence[float]) -> Flow:
    """Average every measure arithmetically. One that any region lacks is missing."""
    means: dict[str, Any] = {}
    for measure in fields(Flow)[2:]:
        values = [getattr(flow, measure.name) for flow in flows]
        if None not in values:
            means[measure.name] = sum(x * share for x, share in zip(values, shares)) / sum(shares)
    return Flow(flows[0].field, flows[0].label, **means)
