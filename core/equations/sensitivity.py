"""How much each flow changes when one characteristic is a tenth less, or a tenth more."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace

from .flow import Solution, Values

FACTORS = (0.9, 1.1)


def with_sensitivity(
    sites: Sequence[Values],
    solutions: Sequence[Solution],
    codes: Sequence[str],
    solve: Callable[[Sequence[Values]], list[Solution]],
) -> list[Solution]:
    changed = {
        code: [solve([_scaled(site, code, factor) for site in sites]) for factor in FACTORS]
        for code in codes
    }
    return [
        replace(
            solution,
            sensitivity={
                (flow.field, code): (
                    _change(flow.value, low.value),
                    _change(flow.value, high.value),
                )
                for code, (less, more) in changed.items()
                for flow, low, high in zip(solution.flows, less[i].flows, more[i].flows)
            },
        )
        for i, solution in enumerate(solutions)
    ]


def _scaled(site: Values, code: str, factor: float) -> Values:
    value = site.get(code)
    return {**site, code: None if value is None else value * factor}


def _change(before: float | None, after: float | None) -> float | None:
    return 100 * (after / before - 1) if before and after is not None else None
