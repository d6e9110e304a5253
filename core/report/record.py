"""The flat record of a result, in the units that the user chose."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

from ..equations.hydrograph import hydrograph
from ..equations.model import EquationSet
from ..estimate.result import Estimate, Failure, Result
from ..language import marked
from ..units import FLOW
from .fields import FLOW_PARTS, SENSITIVITY_ENDINGS, Field

Record = dict[str, Any]


def table_record(result: Result, fields: Sequence[Field]) -> Record:
    """Give a result's value for each field, with the warnings as two texts."""
    values = {"ERROR": result.error} if isinstance(result, Failure) else _values(result)
    return {field.name: values.get(field.name) for field in fields}


def json_record(result: Result, fields: Sequence[Field]) -> Record:
    """Give a result's value for each field, with the warnings, and any hydrograph, as lists."""
    record = table_record(result, fields)
    record["WARNINGS"] = []
    del record["WARN_TEXT"]
    if isinstance(result, Estimate):
        record["WARNINGS"] = [asdict(warning) for warning in result.warnings]
        if result.choices.lag_hours:
            record["HYDROGRAPH"] = hydrograph_records(result)
    return record


def hydrograph_records(estimate: Estimate) -> list[Record]:
    """Give each flood's flow at each time. Without a lag time there are none."""
    units, lag_hours = estimate.choices.units, estimate.choices.lag_hours
    urban = {flow.field for flow in estimate.method.urban_flows}
    peaks = {
        flow.field: units.outward(flow.value, FLOW)
        for flow in estimate.solution.flows
        if flow.percent_chance or flow.field in urban
    }
    return [
        {"HOURS": hours} | {field: peak and peak * share for field, peak in peaks.items()}
        for hours, share in (hydrograph(lag_hours) if lag_hours else ())
    ]


def _values(estimate: Estimate) -> Record:
    warnings, solution, choices = estimate.warnings, estimate.solution, estimate.choices
    units = choices.units
    values: Record = {
        "WARNINGS": ",".join(dict.fromkeys(warning.code for warning in warnings)) or None,
        "WARN_TEXT": " | ".join(warning.message for warning in warnings) or None,
        "UNITS": units.label,
        "EQUATIONS": estimate.method.equations.name,
        "CHOSEN_BY": "location" if estimate.is_located else "user",
        "INTERVAL": float(choices.interval_percent),
        "SE_BASIS": error_basis(estimate.method.equations),
        "ENVELOPE": units.outward(solution.envelope, FLOW),
        "ENV_REGION": solution.envelope_region,
        "LAG_HOURS": choices.lag_hours,
        "SUPPLIED": ",".join(estimate.supplied) or None,
    }
    for code, reading in estimate.readings.items():
        values[code] = units.outward(reading.value, estimate.characteristics[code].unit)
    for flow in solution.flows:
        for ending, (attribute, _, unit) in FLOW_PARTS.items():
            values[flow.field + ending] = units.outward(getattr(flow, attribute), unit)
    for (field, code), changes in solution.sensitivity.items():
        values |= {f"{field}_{code}_{x}": change for x, change in zip(SENSITIVITY_ENDINGS, changes)}
    if outlet := estimate.outlet:
        values |= {"OUTLET_LON": outlet.lon, "OUTLET_LAT": outlet.lat, "SNAP_M": outlet.distance_m}
    if estimate.basin and (found := estimate.basin.dams):
        values["DAM_NAMES"] = "; ".join(dam.title for dam in found.dams) or None
        values["DAM_BASIS"] = ", ".join(found.storage_fields) or None
    if estimate.original:
        values["ORIGINAL"] = _original_values(estimate.original, values) or None
    return values


def _original_values(original: Estimate, now: Record) -> str:
    """Spell each characteristic and flow that editing changed, as it was before."""
    before = _values(original)
    names = [*original.readings, *(flow.field for flow in original.solution.flows)]
    return "; ".join(
        f"{name}={before[name]:.7g}"
        for name in names
        if before[name] is not None and before[name] != now[name]
    )


def error_basis(equations: EquationSet) -> str:
    """Say where a set's standard errors come from."""
    every = [equation for part in equations.regressions for equation in part.equations]
    if all(equation.error_model for equation in every):
        return marked("the site's own, from the covariance")
    if any(equation.error_model for equation in every):
        return marked("the site's own where there is a covariance, else the average error")
    if any(equation.average_error for equation in every):
        return marked("the set's average error, as it has no covariance")
    return marked("none, as the set gives no errors")
