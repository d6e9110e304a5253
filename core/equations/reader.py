"""Reading and checking an equation file."""

from __future__ import annotations

import re
from collections.abc import Mapping
from pathlib import Path

import numpy as np

from ..catalog.characteristics import (
    DEFINITION_KEYS,
    Characteristic,
    read_characteristic,
    standard_characteristics,
)
from ..document import Node, read_document
from ..errors import InputError
from .expression import Expression, parse
from .model import Equation, EquationSet, ErrorModel, flood_label, percent_chance

FORMAT, VERSION = "floodmark-equations", 1
#: Printed matrices are rounded, which can tip their least eigenvalue this far below zero, as a
#: share of the correlation matrix's scale.
MATRIX_ROUNDING = 2e-3

_CODE = re.compile(r"[A-Z][A-Z0-9_]*")
Ranges = Mapping[str, tuple[float, float]]


def read_equation_file(path: Path) -> EquationSet:
    """Read an equation set. A fault is reported with its place in the file."""
    root = read_document(path, FORMAT, VERSION).only(
        "format", "version", "name", "title", "citation", "gages", "alternative",
        "characteristics", "equations",
    )  # fmt: skip
    entries = root["characteristics"].entries()
    characteristics = {code: _characteristic(code, node) for code, node in entries.items()}
    ranges = {code: _range(node["range"]) for code, node in entries.items() if "range" in node}
    equations: dict[str, Equation] = {}
    for node in root["equations"].items():
        equation = _equation(node, characteristics, ranges)
        if equation.field in equations or equation.field in characteristics:
            node["field"].fail(f"{equation.field} is used twice. Give each flow its own field.")
        equations[equation.field] = equation
    if not equations:
        root["equations"].fail("the list is empty. Add an equation.")
    gages = root.positive_at("gages")
    if gages is not None and gages <= len(characteristics) + 1:
        root["gages"].fail("a regression needs more gages than coefficients. Check the count.")
    return EquationSet(
        name=root["name"].text(),
        title=root["title"].text(),
        citation=root["citation"].text(),
        characteristics=characteristics,
        means={code: node["mean"].number() for code, node in entries.items() if "mean" in node},
        equations=tuple(equations.values()),
        gages=None if gages is None else int(gages),
        alternative=root.text_at("alternative"),
    )


def _characteristic(code: str, node: Node) -> Characteristic:
    node.only("range", "mean", *DEFINITION_KEYS)
    if not _CODE.fullmatch(code):
        node.fail("write the code in capital letters, digits and _, beginning with a letter.")
    if code in standard_characteristics() and not any(key in node for key in DEFINITION_KEYS):
        return standard_characteristics()[code]
    return read_characteristic(code, node)


def _range(node: Node) -> tuple[float, float]:
    limits = node.numbers()
    if len(limits) != 2 or limits[0] > limits[1]:
        node.fail("give the least value and then the greatest, such as [0.47, 851].")
    return limits[0], limits[1]


def _equation(node: Node, known: Mapping[str, Characteristic], ranges: Ranges) -> Equation:
    node.only(
        "field", "label", "expression", "average_error", "model_variance", "terms", "covariance"
    )
    field = node["field"].text()
    percent = percent_chance(field)
    if not _CODE.fullmatch(field) or (percent is not None and not 0 < percent < 100):
        node["field"].fail("name the flow like PK1AEP, PK0_5AEP or D50.")
    expression = _expression(node["expression"], known)
    has_model = any(key in node for key in ("model_variance", "terms", "covariance"))
    model = _error_model(node, known) if has_model else None
    names = expression.names.union(*(term.names for term in (model.terms if model else ())))
    return Equation(
        field=field,
        label=node.text_at("label", flood_label(percent) if percent else field),
        expression=expression,
        needs=tuple(code for code in known if code in names),
        ranges={code: limits for code, limits in ranges.items() if code in names},
        average_error=node.positive_at("average_error"),
        error_model=model,
    )


def _expression(node: Node, known: Mapping[str, Characteristic]) -> Expression:
    text = node.text()
    try:
        expression = parse(text)
    except InputError as error:
        node.fail(str(error))
    for name in sorted(expression.names - known.keys()):
        node.fail(f'{name} is not among the "characteristics". Add it there, or mend its spelling.')
    return expression


def _error_model(node: Node, known: Mapping[str, Characteristic]) -> ErrorModel:
    terms = tuple(_expression(term, known) for term in node["terms"].items())
    place = node["covariance"]
    rows = [row.numbers() for row in place.items()]
    if not terms or [len(row) for row in rows] != [len(terms)] * len(terms):
        place.fail(f"with {len(terms)} terms, this needs as many rows, each of as many numbers.")
    matrix = np.array(rows)
    for i, j in np.argwhere(~np.isclose(matrix, matrix.T, rtol=1e-3, atol=0)):
        place.fail(f"[{i}][{j}] differs from [{j}][{i}]. Check both against the source.")
    scale = np.sqrt(np.abs(np.diag(matrix)))
    if not scale.all() or np.linalg.eigvalsh(matrix / np.outer(scale, scale))[0] < -MATRIX_ROUNDING:
        place.fail("this would give negative variances. Check its signs and exponents.")
    return ErrorModel(node["model_variance"].positive(), terms, matrix)
