"""A flow with its measures of accuracy, and one site's flows."""

from __future__ import annotations

import math
import sys
from collections.abc import Mapping
from dataclasses import dataclass, field

from ..warning import ResultWarning
from .model import percent_chance

#: A site's characteristics by code. One that is absent or None has no value.
Values = Mapping[str, "float | None"]


@dataclass(frozen=True)
class Flow:
    """A flow and its prediction interval in ft³/s. Errors are in log10 units."""

    field: str
    label: str
    value: float | None = None
    lower: float | None = None
    upper: float | None = None
    standard_error: float | None = None
    average_error: float | None = None
    equivalent_years: float | None = None
    expected_value: float | None = None

    @property
    def percent_chance(self) -> float | None:
        """The annual exceedance probability, if this is a rural flood."""
        return percent_chance(self.field)

    @property
    def variance(self) -> float | None:
        return None if self.standard_error is None else self.standard_error**2

    @property
    def plus_percent(self) -> float | None:
        return self._percent(1)

    @property
    def minus_percent(self) -> float | None:
        return self._percent(-1)

    def _percent(self, sign: int) -> float | None:
        if self.standard_error is None or self.standard_error > sys.float_info.max_10_exp - 3:
            return None
        return 100 * (math.pow(10, sign * self.standard_error) - 1)  # SIR 2025-5088, eq. 13, 14


@dataclass(frozen=True)
class Solution:
    """One site's flows, and what is wrong with them."""

    flows: tuple[Flow, ...] = ()
    warnings: tuple[ResultWarning, ...] = ()
    #: For an average: the flows of each region that has a share, by the code of the share.
    parts: Mapping[str, tuple[Flow, ...]] = field(default_factory=dict)
    envelope: float | None = None
    envelope_region: int | None = None
    #: By field and code: the flow's change in percent for 10 % less, and 10 % more.
    sensitivity: Mapping[tuple[str, str], tuple[float | None, float | None]] = field(
        default_factory=dict
    )

    @property
    def floods(self) -> list[Flow]:
        """The rural floods that have a value, the commonest first."""
        known = [flow for flow in self.flows if flow.percent_chance and flow.value is not None]
        return sorted(known, key=lambda flow: -(flow.percent_chance or 0))
