"""An estimate as people read it. The terminal, the dock and the report all show this."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ..catalog.characteristics import Characteristic
from ..equations.solver import INTERVAL_PERCENT
from ..estimate import Estimate
from ..figures import shown
from ..warning import ResultWarning
from .fields import error_basis


@dataclass(frozen=True)
class TextTable:
    """A table of rounded figures."""

    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    #: The columns to align on the right.
    numeric: Sequence[int]
    note: str = ""


@dataclass(frozen=True)
class Summary:
    """What to show, in the order to show it."""

    heading: str
    outlet: str
    warnings: Sequence[ResultWarning]
    tables: Sequence[TextTable]


def summarize(estimate: Estimate, characteristics: Mapping[str, Characteristic]) -> Summary:
    """Round and label an estimate."""
    equations, outlet = estimate.equations, estimate.outlet
    place = ""
    if outlet:
        place = (
            f"Outlet at {outlet.lon:.5f}, {outlet.lat:.5f}, "
            f"{outlet.distance_m:.0f} m from the point given."
        )
    tables = [_flows(estimate), _characteristics(estimate, characteristics)]
    return Summary(f"{equations.title} ({equations.name})", place, estimate.warnings, tables)


def _characteristics(estimate: Estimate, known: Mapping[str, Characteristic]) -> TextTable:
    rows = []
    for code, reading in estimate.readings.items():
        ranges = [eq.ranges[code] for eq in estimate.equations.equations if code in eq.ranges]
        allowed = "; ".join(f"{low:,.10g} to {high:,.10g}" for low, high in dict.fromkeys(ranges))
        if code not in estimate.equations.characteristics:
            allowed = "not used"
        item = known[code]
        name = f"{item.label} ({code})"
        rows.append([name, shown(reading.value), item.unit, allowed, reading.source])
    header = ["Characteristic", "Value", "Unit", "Range", "Source"]
    return TextTable("Basin characteristics", header, rows, numeric=[1])


def _flows(estimate: Estimate) -> TextTable:
    rows = [
        [flow.label, *map(shown, (flow.value, flow.lower, flow.upper, flow.standard_error))]
        for flow in estimate.flows
    ]
    note = (
        f"Lower and upper bound the {INTERVAL_PERCENT:g} % prediction interval. "
        f"The standard error (SE, in log10 units) is {error_basis(estimate.equations)}."
    )
    header = ["Annual chance", "Flow, ft³/s", "Lower", "Upper", "SE"]
    return TextTable("Flows", header, rows, numeric=[1, 2, 3, 4], note=note)
