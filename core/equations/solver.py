"""Solving one regression's equations for many sites at once."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

import numpy as np
from scipy.special import ndtri, stdtrit

from ..units import Units
from .expression import Floats
from .flow import Flow, Solution, Values
from .leverage import leverage_warnings
from .limits import is_outside, out_of_range, without_flow
from .model import Equation, EquationSet, ErrorModel, percent_chance
from .record_length import equivalent_years, with_expected_values


def solve_sites(
    equations: EquationSet, sites: Sequence[Values], interval_percent: float, units: Units
) -> list[Solution]:
    """Solve every equation for every site. A missing value nulls only the flows that need it."""
    columns = {
        code: np.array([site.get(code) for site in sites], dtype=float)
        for code in equations.characteristics
    }
    by_equation = [
        _flows(equations, equation, columns, len(sites), interval_percent)
        for equation in equations.equations
    ]
    unusual = leverage_warnings(equations, columns, len(sites))
    solutions = []
    for site, flows, leverage in zip(sites, zip(*by_equation), unusual):
        warnings = (*out_of_range(equations, site, units), *without_flow(equations, site, flows))
        solution = Solution(flows, (*warnings, *leverage))
        solutions.append(with_expected_values(solution) if equations.peak_deviation else solution)
    return solutions


def _flows(
    equations: EquationSet,
    equation: Equation,
    columns: Mapping[str, Floats],
    sites: int,
    interval_percent: float,
) -> list[Flow]:
    chance = percent_chance(equation.field)
    flow = equation.expression.compute(columns, sites)
    flow[flow <= 0 if chance else flow < 0] = np.nan  # a stream may run dry, but not in flood
    # The reports call the accuracy of an extrapolated flow unknown.
    known = np.where(np.isnan(flow) | is_outside(equations, equation, columns, sites), np.nan, 1)
    average = known * (equation.average_error or math.nan)
    model = equation.error_model
    error = known * _site_error(model, columns, sites) if model else average
    with np.errstate(over="ignore"):  # SIR 2025-5088, eq. 15
        spread = 10 ** (critical_value(equations, equation, interval_percent) * error)
    error = np.where(np.isfinite(spread), error, np.nan)
    years = np.full(sites, np.nan)
    if equations.peak_deviation and chance:
        years = equivalent_years(equations.peak_deviation.compute(columns, sites), chance, error)
    measures = np.column_stack([flow, flow / spread, flow * spread, error, average, years])
    return [
        Flow(equation.field, equation.label, *(x if math.isfinite(x) else None for x in row))
        for row in measures.tolist()
    ]


def _site_error(model: ErrorModel, columns: Mapping[str, Floats], sites: int) -> Floats:
    x = np.array([term.compute(columns, sites) for term in model.terms])
    sampling = np.einsum("in,ij,jn->n", x, model.covariance, x).clip(min=0)
    return np.asarray(np.sqrt(model.model_variance + sampling))  # SIR 2025-5088, eq. 11


def critical_value(equations: EquationSet, equation: Equation, interval_percent: float) -> float:
    """Return the study's own t, else Student's for n - p degrees of freedom, else the normal's."""
    if interval_percent in equations.critical_values:
        return equations.critical_values[interval_percent]
    probability = (1 + interval_percent / 100) / 2
    if equations.gages is None:
        return float(ndtri(probability))
    model = equation.error_model
    coefficients = len(model.terms) if model else len(equation.needs) + 1
    return float(stdtrit(equations.gages - coefficients, probability))
