"""What an equation set is."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass

from ..catalog.characteristics import Characteristic
from .expression import Expression, Floats

_FLOOD_FIELD = re.compile(r"PK([0-9]+(?:_[0-9]+)?)AEP")


def percent_chance(field: str) -> float | None:
    """Return the annual exceedance probability in a flood's field name: 0.5 for PK0_5AEP."""
    match = _FLOOD_FIELD.fullmatch(field)
    return float(match[1].replace("_", ".")) if match else None


def flood_label(percent: float) -> str:
    """Name a flood both ways, since "2 %" and "2-year" are easily confused."""
    return f"{percent:g} % ({float(f'{100 / percent:.3g}'):g}-year)"


@dataclass(frozen=True, eq=False)
class ErrorModel:
    """A regression's own error, and the covariance of its coefficients, in log10 units."""

    model_variance: float
    terms: tuple[Expression, ...]
    covariance: Floats


@dataclass(frozen=True)
class Equation:
    """The equation of one flow, in ft³/s."""

    field: str
    label: str
    expression: Expression
    #: The codes of the characteristics that it needs, and the limits of those that have any.
    needs: tuple[str, ...]
    ranges: Mapping[str, tuple[float, float]]
    average_error: float | None
    error_model: ErrorModel | None


@dataclass(frozen=True, eq=False)
class EquationSet:
    """The equations that one study fitted to one group of gages."""

    name: str
    title: str
    citation: str
    characteristics: Mapping[str, Characteristic]
    #: The characteristics' means over the gages, where the study gives them.
    means: Mapping[str, float]
    equations: tuple[Equation, ...]
    gages: int | None
    #: A simpler set to suggest where this one does not hold.
    alternative: str
