"""Solving an equation set for many sites at once."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.special import ndtri, stdtrit

from ..figures import listed, shown_apart
from ..warning import ResultWarning
from .expression import Floats
from .model import Equation, EquationSet

INTERVAL_PERCENT = 90.0
Values = Mapping[str, "float | None"]


@dataclass(frozen=True)
class Flow:
    """A flow in ft³/s with its prediction interval, and its variance in log10 units squared."""

    field: str
    label: str
    value: float | None
    lower: float | None
    upper: float | None
    variance: float | None

    @property
    def standard_error(self) -> float | None:
        return None if self.variance is None else math.sqrt(self.variance)


@dataclass(frozen=True)
class Solution:
    """One site's flows, and what is wrong with them."""

    flows: tuple[Flow, ...]
    warnings: tuple[ResultWarning, ...]


def solve_sites(equations: EquationSet, sites: Sequence[Values]) -> list[Solution]:
    """Solve every equation for every site. A missing value nulls only the flows that need it."""
    columns = {
        code: np.array([site.get(code) for site in sites], dtype=float)
        for code in equations.characteristics
    }
    by_equation = [
        _flows(equation, equations.gages, columns, len(sites)) for equation in equations.equations
    ]
    return [
        Solution(flows, (*_out_of_range(equations, site), *_without_flow(equations, site, flows)))
        for site, flows in zip(sites, zip(*by_equation))
    ]


def _flows(
    equation: Equation, gages: int | None, columns: Mapping[str, Floats], sites: int
) -> list[Flow]:
    flow = equation.expression.compute(columns, sites)
    flow[flow <= 0] = np.nan
    variance = _variance(equation, columns, sites)
    variance[np.isnan(flow)] = np.nan
    for code, (least, greatest) in equation.ranges.items():
        # The reports call the accuracy of an extrapolated flow unknown.
        variance[(columns[code] < least) | (columns[code] > greatest)] = np.nan
    spread = 10 ** (_critical_value(equation, gages) * np.sqrt(variance))  # SIR 2025-5088, eq. 15
    return [
        Flow(equation.field, equation.label, *(None if math.isnan(x) else x for x in row))
        for row in np.column_stack([flow, flow / spread, flow * spread, variance]).tolist()
    ]


def _variance(equation: Equation, columns: Mapping[str, Floats], sites: int) -> Floats:
    model = equation.error_model
    if model is None:
        return np.full(sites, (equation.average_error or math.nan) ** 2)
    x = np.array([term.compute(columns, sites) for term in model.terms])
    sampling = np.einsum("in,ij,jn->n", x, model.covariance, x)
    return np.asarray(model.model_variance + sampling)  # SIR 2025-5088, eq. 11


def _critical_value(equation: Equation, gages: int | None) -> float:
    """Student's t with n - p degrees of freedom; the normal quantile where n is not known."""
    probability = (1 + INTERVAL_PERCENT / 100) / 2
    if gages is None:
        return float(ndtri(probability))
    model = equation.error_model
    coefficients = len(model.terms) if model else len(equation.needs) + 1
    return float(stdtrit(gages - coefficients, probability))


def _out_of_range(equations: EquationSet, site: Values) -> list[ResultWarning]:
    affected: dict[tuple[str, float, float, float], list[str]] = {}
    for equation in equations.equations:
        for code, (least, greatest) in equation.ranges.items():
            value = site.get(code)
            if value is not None and not least <= value <= greatest:
                affected.setdefault((code, value, least, greatest), []).append(equation.field)
    warnings = []
    for (code, value, least, greatest), fields in affected.items():
        unit = equations.characteristics[code].unit
        message = (
            f"{code} is {shown_apart(value, least, greatest)} {unit}, outside the range of "
            f"{equations.name}, {least:,.10g} to {greatest:,.10g} {unit}. Extrapolated, and so "
            f"given without errors or intervals: {_named(equations, fields)}."
        )
        warnings.append(ResultWarning("out-of-range", message + suggestion(equations, code)))
    return warnings


def _without_flow(
    equations: EquationSet, site: Values, flows: Sequence[Flow]
) -> list[ResultWarning]:
    lacking: dict[str, list[str]] = {}
    unsolved = []
    for equation, flow in zip(equations.equations, flows):
        missing = [code for code in equation.needs if site.get(code) is None]
        for code in missing:
            lacking.setdefault(code, []).append(equation.field)
        if flow.value is None and not missing:
            unsolved.append(equation.field)
    messages = [
        f"{code} has no value. Null for want of it: {_named(equations, fields)}. "
        f"Supply {code}.{suggestion(equations, code)}"
        for code, fields in lacking.items()
    ]
    if unsolved:
        messages.append(
            f"These characteristics give no finite flow above zero for "
            f"{_named(equations, unsolved)}. Check their values and units."
        )
    return [ResultWarning("no-flow", message) for message in messages]


def suggestion(equations: EquationSet, code: str) -> str:
    """Point to the simpler set, if there is one that could do without a characteristic."""
    if not equations.alternative or code == "DRNAREA":
        return ""
    return f" The set {equations.alternative} does without it, at the cost of larger errors."


def _named(equations: EquationSet, fields: Sequence[str]) -> str:
    return "every flow" if len(fields) == len(equations.equations) else listed(fields)
