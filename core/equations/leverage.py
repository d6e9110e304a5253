"""Finding the site that is inside every single range, and still unlike the gages."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ..figures import listed, shown_apart
from ..language import marked, tr
from ..warning import ResultWarning
from .expression import Floats
from .limits import is_outside
from .model import Equation, EquationSet, ErrorModel, percent_chance

#: The gages' mean leverage is p / n. This many times that is unlike them.
MOST_LEVERAGE = 4.0


def leverage_warnings(
    equations: EquationSet, columns: Mapping[str, Floats], sites: int
) -> list[list[ResultWarning]]:
    """Judge the floods, and the other flows, each by the first equation that can be solved.

    The commonest flood comes first, and its gages' own errors blur its covariance the least.
    """
    warnings: list[list[ResultWarning]] = [[] for _ in range(sites)]
    judged = {kind: np.zeros(sites, dtype=bool) for kind in (marked("floods"), marked("flows"))}
    for equation in equations.equations:
        kind = "floods" if percent_chance(equation.field) else "flows"
        if equation.error_model is None or judged[kind].all():
            continue
        times = relative_leverage(equations, equation.error_model, columns, sites)
        to_judge = ~judged[kind] & ~is_outside(equations, equation, columns, sites)
        for site in np.flatnonzero(to_judge & (times > MOST_LEVERAGE)):
            warnings[site].append(_warning(equations, equation, kind, float(times[site])))
        judged[kind] |= np.isfinite(times)
    return warnings


def relative_leverage(
    equations: EquationSet, model: ErrorModel, columns: Mapping[str, Floats], sites: int
) -> Floats:
    """Return each site's leverage as a multiple of the gages' mean.

    In ordinary least squares the leverage is the sampling variance over the model's, and at the
    gages' centre it is 1 / n. Correlated gages raise the variance there, so it is measured from
    there. Where n is not known, it is taken to be what the variance at the centre implies.
    """
    terms = equations.leverage_terms or model.terms
    x = np.array([term.compute(columns, sites) for term in terms])
    sampling = np.einsum("in,ij,jn->n", x, model.covariance, x) / model.model_variance
    constant = next((i for i, term in enumerate(terms) if not term.names), None)
    if constant is None:
        return np.asarray(sampling * (equations.gages or np.nan) / len(terms))
    precision = np.linalg.pinv(model.covariance)[constant, constant]
    at_centre = x[constant] ** 2 / precision / model.model_variance
    gages = equations.gages or 1 / at_centre
    return np.asarray((1 + gages * (sampling - at_centre)) / len(terms))


def _warning(equations: EquationSet, equation: Equation, kind: str, times: float) -> ResultWarning:
    message = tr(
        "{needs} are each in range, but together they are unlike the gages of {name}: the "
        "site's leverage is {times} times the gages' mean, and the limit is "
        "{most_leverage:g}. Treat the {kind} as extrapolated.",
        needs=listed(equation.needs),
        name=equations.name,
        times=shown_apart(times, MOST_LEVERAGE),
        most_leverage=MOST_LEVERAGE,
        kind=tr(kind),
    )
    return ResultWarning("high-leverage", message)
