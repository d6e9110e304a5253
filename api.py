"""Floodmark's Python API: the names in `__all__`, and no others.

Results are the flat records that the command prints with `--json`.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

from .core.basin.area import StudyArea
from .core.basin.snap import DEFAULT_SNAP_M
from .core.equations.library import load_equations
from .core.errors import InputError
from .core.estimate import Estimator, Site, solve_one
from .core.report.fields import basin_fields, json_record, solution_fields

__all__ = ["InputError", "Site", "estimate", "solve"]


def estimate(
    area: str | Path,
    sites: Iterable[Site],
    equations: str | Path,
    *,
    supplied: Mapping[str, float] | None = None,
    snap_m: float = DEFAULT_SNAP_M,
) -> Iterator[dict[str, Any]]:
    """Yield a record for each site, with its outline as a shapely geometry under "geometry".

    A site with no basin has its reason under "ERROR". A fault in the other arguments raises
    `InputError` at once.
    """
    estimator = Estimator(
        StudyArea(area), load_equations(equations), supplied=supplied, snap_m=snap_m
    )
    fields = basin_fields(estimator)
    return (json_record(x, fields) | {"geometry": x.outline} for x in estimator.each(sites))


def solve(equations: str | Path, values: Mapping[str, float]) -> dict[str, Any]:
    """Solve an equation set for known characteristics, or raise `InputError`."""
    chosen = load_equations(equations)
    return json_record(solve_one(chosen, values), solution_fields(chosen))
