"""Equivalent years of record, and the expected-probability flows that follow from them."""

from __future__ import annotations

import math
from dataclasses import replace

from scipy.special import ndtri, stdtrit

from ..figures import listed
from ..language import tr
from ..warning import ResultWarning
from .expression import Floats
from .flow import Flow, Solution


def equivalent_years(peak_deviation: Floats, percent_chance: float, error: Floats) -> Floats:
    """OFR 02-494, eq. 14, with the skew of zero that it takes for an ungaged site."""
    factor = float(ndtri(1 - percent_chance / 100))
    return peak_deviation**2 * (1 + 0.5 * factor**2) / error**2


def with_expected_values(solution: Solution) -> Solution:
    """Add each flood's expected-probability flow, or say why it has none."""
    median = next((flow.value for flow in solution.floods if flow.percent_chance == 50), None)
    flows = tuple(replace(flow, expected_value=_expected(flow, median)) for flow in solution.flows)
    lacking = [flow.field for flow in flows if flow.equivalent_years and not flow.expected_value]
    if not lacking:
        return replace(solution, flows=flows)
    cause = tr("the 2-year flood has no value")
    if median:
        cause = tr("rounded up, there are under two equivalent years, too few for a t distribution")
    message = tr(
        "There is no expected-probability flow for {lacking}: {cause}.",
        lacking=listed(lacking),
        cause=cause,
    )
    warnings = (*solution.warnings, ResultWarning("no-expected-flow", message))
    return replace(solution, flows=flows, warnings=warnings)


def _expected(flow: Flow, median: float | None) -> float | None:
    years, chance = math.ceil(flow.equivalent_years or 0), flow.percent_chance
    if years < 2 or not (median and flow.value and chance):
        return None
    if chance == 50:
        return median
    level = 1 - chance / 100
    # Eq. 22, with the square root that inverting eq. 21 gives.
    stretch = float(stdtrit(years - 1, level) * math.sqrt((years + 0.25) / years) / ndtri(level))
    exponent = stretch * math.log10(flow.value / median)  # eq. 23
    return median * math.pow(10, exponent) if exponent < 100 else None
