"""Warnings for a site beyond a set's ranges, or without the values that it needs."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

from ..figures import listed, shown_apart
from ..language import tr
from ..units import Units
from ..warning import ResultWarning
from .expression import Floats
from .flow import Flow, Values
from .model import Equation, EquationSet

#: A limit that was converted to other units and back is still the limit.
CONVERSION_ROUNDING = 1e-12


def allowed(equations: EquationSet, limits: tuple[float, float]) -> tuple[float, float]:
    """Widen published limits by their rounding."""
    slack = equations.range_rounding + CONVERSION_ROUNDING * max(map(abs, limits))
    return limits[0] - slack, limits[1] + slack


def is_outside(
    equations: EquationSet, equation: Equation, columns: Mapping[str, Floats], sites: int
) -> NDArray[np.bool_]:
    outside = np.zeros(sites, dtype=bool)
    for code, limits in equation.ranges.items():
        least, greatest = allowed(equations, limits)
        outside |= (columns[code] < least) | (columns[code] > greatest)
    return outside


def out_of_range(equations: EquationSet, site: Values, units: Units) -> list[ResultWarning]:
    affected: dict[tuple[str, float, tuple[float, float]], list[str]] = {}
    for equation in equations.equations:
        for code, limits in equation.ranges.items():
            value, (least, greatest) = site.get(code), allowed(equations, limits)
            if value is not None and not least <= value <= greatest:
                affected.setdefault((code, value, limits), []).append(equation.field)
    warnings = []
    for (code, value, limits), fields in affected.items():
        inside = equations.characteristics[code].unit
        factor, unit = units.factor(inside), f" {units.unit(inside)}".rstrip()
        message = tr(
            "{code} is {shown_apart}{unit}, outside the range of {name}, {limits}{unit}. "
            "Extrapolated, and so given without errors or intervals: {equations}.",
            code=code,
            shown_apart=shown_apart(value * factor, *(x * factor for x in limits)),
            unit=unit,
            name=equations.name,
            limits=units.limits(limits, inside),
            equations=named(equations, fields),
        )
        warnings.append(ResultWarning("out-of-range", message + suggestion(equations, code)))
    return warnings


def without_flow(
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
        tr(
            "{code} has no value. Null for want of it: {equations}. {equations2}{equations3}",
            code=code,
            equations=named(equations, fields),
            equations2=_way_to(equations, code),
            equations3=suggestion(equations, code),
        )
        for code, fields in lacking.items()
    ]
    if unsolved:
        messages.append(
            tr(
                "These characteristics give no finite flow above zero for {equations}. Check "
                "their values and units.",
                equations=named(equations, unsolved),
            )
        )
    return [ResultWarning("no-flow", message) for message in messages]


def _way_to(equations: EquationSet, code: str) -> str:
    measure = equations.characteristics[code].measure
    if measure and measure.layer:
        return tr("Supply it, or measure it on the layer {layer}.", layer=measure.layer)
    return tr("Supply it.")


def suggestion(equations: EquationSet, code: str) -> str:
    """Point to the simpler set, if there is one that could do without a characteristic."""
    if not equations.alternative or code == "DRNAREA":
        return ""
    return tr(
        " The set {alternative} does without it, at the cost of larger errors.",
        alternative=equations.alternative,
    )


def named(equations: EquationSet, fields: Sequence[str]) -> str:
    """Name some of a set's flows."""
    if len(fields) < len(equations.equations):
        return listed(fields)
    return tr("every flow of {name}", name=equations.name)
