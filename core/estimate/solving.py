"""Solving measured or given characteristics, a batch at a time."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import islice
from typing import TypeVar

from ..basin.meters import Reading
from ..catalog.characteristics import checked_values
from ..equations.limits import suggestion
from ..equations.method import Case, Method
from ..equations.regions import with_all_shares
from ..errors import InputError
from ..figures import listed
from ..language import tr
from .result import SUPPLIED, Estimate, Failure, Result

T = TypeVar("T")
SITES_SOLVED_TOGETHER = 64


def solve_all(
    measure: Callable[[T], Estimate], sites: Iterable[T | InputError]
) -> Iterator[Result]:
    """Measure and solve sites in order. One that fails, or could not be read, gives its error."""

    def measured(site: T | InputError) -> Result:
        try:
            return Failure(str(site)) if isinstance(site, InputError) else measure(site)
        except InputError as error:
            return Failure(str(error))

    remaining = map(measured, sites)
    while batch := list(islice(remaining, SITES_SOLVED_TOGETHER)):
        done = iter(solved([item for item in batch if isinstance(item, Estimate)]))
        yield from (next(done) if isinstance(item, Estimate) else item for item in batch)


def solved(estimates: Sequence[Estimate]) -> list[Estimate]:
    """Give estimates their flows. Those with the same method are solved together."""
    if originals := [item.original for item in estimates if item.original]:
        done = iter(solved(originals))
        estimates = [replace(x, original=next(done)) if x.original else x for x in estimates]
    solutions = {
        method: iter(method.solve([_case(item) for item in estimates if item.method is method]))
        for method in {item.method for item in estimates}
    }
    return [replace(item, solution=next(solutions[item.method])) for item in estimates]


def _case(estimate: Estimate) -> Case:
    values = {code: reading.value for code, reading in estimate.readings.items()}
    return Case(values, estimate.supplied, estimate.envelope_region)


def solve_each(
    method: Method, sites: Iterable[Mapping[str, float] | InputError]
) -> Iterator[Result]:
    """Solve sites whose characteristics are known."""
    return solve_all(lambda values: _given(method, values), sites)


def solve_one(method: Method, values: Mapping[str, float]) -> Estimate:
    """Solve one site, raising `InputError` unless its values give at least one flow."""
    estimate = _given(method, values)
    given = {code: reading.value for code, reading in estimate.readings.items()}
    require_solvable(method, given, given)
    return solved([estimate])[0]


def require_solvable(
    method: Method, codes: Iterable[str], shares: Mapping[str, float | None]
) -> None:
    """Refuse a choice of characteristics with which nothing can be solved."""
    equations = method.equations
    if missing := method.lacks(set(codes), shares):
        if missing[0] in equations.parts:
            raise InputError(
                tr(
                    "{name} needs the percentage of the basin in each of its regions: "
                    "{missing}. Give those that it lies in, as in {missing2}=100.",
                    name=equations.name,
                    missing=listed(missing),
                    missing2=missing[0],
                )
            )
        asking = (
            equations.name if missing[0] in equations.characteristics else tr("The urban method")
        )
        raise InputError(
            tr(
                "{asking} also needs {missing}. Give a value for each ({missing2}=…).",
                asking=asking,
                missing=listed(missing),
                missing2=missing[0],
            )
            + (suggestion(equations, missing[0]) if asking == equations.name else "")
        )


def _given(method: Method, values: Mapping[str, float]) -> Estimate:
    known = method.characteristics
    checked = checked_values(values, known.values(), method.choices.units)
    checked = with_all_shares(method.equations, checked)
    readings = {code: Reading(checked[code], SUPPLIED) for code in known if code in checked}
    return Estimate(method, known, readings)
