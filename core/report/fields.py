"""The flat record of an estimate, with the same names in every output."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import asdict, dataclass
from typing import Any

from ..catalog.characteristics import Characteristic
from ..equations.model import EquationSet
from ..equations.solver import INTERVAL_PERCENT
from ..estimate import SUPPLIED, Estimate, Estimator

Record = dict[str, Any]
SHAPEFILE_NAME_BYTES = 10
#: Names that the file formats keep for themselves.
RESERVED_NAMES = ("fid", "geom", "geometry")


@dataclass(frozen=True)
class Field:
    """A column of a result."""

    name: str
    alias: str
    type: type


NAME_FIELD = Field("NAME", "Site name", str)
_STATUS_FIELDS = (
    Field("WARNINGS", "Warning codes", str),
    Field("WARN_TEXT", "Warnings", str),
    Field("ERROR", "Why there is no result", str),
)
_OUTLET_FIELDS = (
    Field("OUTLET_LON", "Outlet longitude (WGS 84)", float),
    Field("OUTLET_LAT", "Outlet latitude (WGS 84)", float),
    Field("SNAP_M", "Distance moved to the stream (m)", float),
    Field("SUPPLIED", "Characteristics supplied, not measured", str),
)
_METHOD_FIELDS = (
    Field("EQUATIONS", "Equation set", str),
    Field("INTERVAL", "Level of the prediction intervals (%)", float),
    Field("SE_BASIS", "Basis of the standard errors", str),
)
#: A flow's fields: the ending of the name, the attribute of the flow, the ending of the alias.
_FLOW_PARTS = (
    ("", "value", "flow (ft³/s)"),
    ("_L", "lower", "lower limit (ft³/s)"),
    ("_U", "upper", "upper limit (ft³/s)"),
    ("_S", "standard_error", "standard error (log10)"),
    ("_V", "variance", "variance (log10²)"),
)


def basin_fields(estimator: Estimator) -> list[Field]:
    """List the fields of estimates at outlets."""
    return [*_fields(estimator.equations, estimator.characteristics.values()), *_OUTLET_FIELDS]


def solution_fields(equations: EquationSet) -> list[Field]:
    """List the fields of estimates from known characteristics."""
    return _fields(equations, equations.characteristics.values())


def _fields(equations: EquationSet, characteristics: Iterable[Characteristic]) -> list[Field]:
    # The warnings come first, so that a wide table does not hide them.
    return [
        *_STATUS_FIELDS,
        *(Field(item.code, _with_unit(item.label, item.unit), float) for item in characteristics),
        *(
            Field(equation.field + ending, f"{equation.label} {alias}", float)
            for ending, _, alias in _FLOW_PARTS
            for equation in equations.equations
        ),
        *_METHOD_FIELDS,
    ]


def table_record(estimate: Estimate, fields: Sequence[Field]) -> Record:
    """Give an estimate's value for each field, with the warnings as two texts."""
    warnings = estimate.warnings
    values: Record = {
        "WARNINGS": ",".join(dict.fromkeys(warning.code for warning in warnings)) or None,
        "WARN_TEXT": " | ".join(warning.message for warning in warnings) or None,
        "ERROR": estimate.error,
        "EQUATIONS": estimate.equations.name,
        **{code: reading.value for code, reading in estimate.readings.items()},
    }
    for flow in estimate.flows:
        values |= {flow.field + ending: getattr(flow, part) for ending, part, _ in _FLOW_PARTS}
    if estimate.flows:
        values |= {"INTERVAL": INTERVAL_PERCENT, "SE_BASIS": error_basis(estimate.equations)}
    if outlet := estimate.outlet:
        supplied = [code for code, item in estimate.readings.items() if item.source == SUPPLIED]
        values |= {"OUTLET_LON": outlet.lon, "OUTLET_LAT": outlet.lat, "SNAP_M": outlet.distance_m}
        values["SUPPLIED"] = ",".join(supplied) or None
    return {field.name: values.get(field.name) for field in fields}


def json_record(estimate: Estimate, fields: Sequence[Field]) -> Record:
    """Give an estimate's value for each field, with the warnings as a list."""
    record = table_record(estimate, fields)
    del record["WARN_TEXT"]
    return record | {"WARNINGS": [asdict(warning) for warning in estimate.warnings]}


def error_basis(equations: EquationSet) -> str:
    """Say where a set's standard errors come from."""
    if all(equation.error_model for equation in equations.equations):
        return "the site's own, from the covariance"
    if any(equation.error_model for equation in equations.equations):
        return "the site's own where there is a covariance, else the average error"
    if any(equation.average_error for equation in equations.equations):
        return "the set's average error, as it has no covariance"
    return "none, as the set gives no errors"


def carried_names(
    names: Iterable[str], fields: Iterable[Field], *, shapefile: bool = False
) -> list[str]:
    """Name an input's columns in the output. One that would collide gets IN_ in front."""

    def fitted(name: str, ending: str = "") -> str:
        room = SHAPEFILE_NAME_BYTES - len(ending) if shapefile else None
        return name.encode()[:room].decode(errors="ignore") + ending

    taken = {*RESERVED_NAMES, *(fitted(field.name).lower() for field in fields)}
    carried = []
    for name in names:
        choice, attempt = fitted(name), 1
        while not choice or choice.lower() in taken:
            choice = fitted(f"IN_{name}", f"_{attempt}" if attempt > 1 else "")
            attempt += 1
        taken.add(choice.lower())
        carried.append(choice)
    return carried


def _with_unit(label: str, unit: str) -> str:
    return f"{label} ({unit})" if unit else label
