"""Urban floods from rural ones, by the nationwide equations of Sauer and others (1983)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ..catalog.characteristics import Characteristic
from ..errors import InputError
from ..figures import listed
from ..language import tr
from ..units import Units
from ..warning import ResultWarning
from .flow import Flow, Solution, Values
from .library import urban_set
from .model import EquationSet, label_of, percent_chance
from .solver import solve_sites

PARAMETERS = (3, 7)


class Urban:
    """The urban equations for those of a rural set's floods that have one."""

    def __init__(self, parameters: int, rural: EquationSet) -> None:
        whole = urban_set(parameters)
        fields = {equation.field for equation in rural.equations}
        kept = tuple(
            replace(equation, label=tr("{field}, urban", field=label_of(equation.field[1:])))
            for equation in whole.equations
            if equation.field[1:] in fields
        )
        if not kept:
            raise InputError(
                tr("{name} gives none of the floods that have urban equations.", name=rural.name)
            )
        self.equations = replace(whole, equations=kept)

    @property
    def characteristics(self) -> dict[str, Characteristic]:
        """What the equations need besides the rural floods."""
        known = self.equations.characteristics
        return {code: item for code, item in known.items() if not percent_chance(code)}

    def added_to(
        self, sites: Sequence[Values], rural: Sequence[Solution], units: Units
    ) -> list[Solution]:
        # A rural flood without a value has been explained already. Any number can hold its place.
        inputs = [
            {**site, **{flow.field: flow.value or 1.0 for flow in solution.flows}}
            for site, solution in zip(sites, rural)
        ]
        solved = solve_sites(self.equations, inputs, 90, units)
        return [_joined(*pair) for pair in zip(rural, solved)]


def _joined(rural: Solution, urban: Solution) -> Solution:
    before = {f"U{flow.field}": flow.value or 0 for flow in rural.flows}
    flows = [flow if before[flow.field] else Flow(flow.field, flow.label) for flow in urban.flows]
    warnings = [*rural.warnings, *urban.warnings]
    if lower := [flow.field for flow in flows if flow.value and flow.value < before[flow.field]]:
        message = tr(
            "The urban equations give less than the rural flood for {lower}. Development "
            "seldom lowers floods, so do not design for less than the rural one.",
            lower=listed(lower),
        )
        warnings.append(ResultWarning("urban-below-rural", message))
    return replace(rural, flows=(*rural.flows, *flows), warnings=tuple(warnings))
