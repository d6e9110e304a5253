"""Basin characteristics: what each code means, and how it is measured."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache

from ..document import Node, read_document
from ..errors import InputError
from ..figures import listed
from ..package import RESOURCES
from .datasets import class_label, dataset_of

AREA_CODE = "DRNAREA"
DEFINITION_KEYS = ("label", "unit", "positive", "measure")


@dataclass(frozen=True)
class Measure:
    """How a characteristic comes from a study area."""

    statistic: str
    layer: str = ""
    #: The classes that a percentage counts. None means every polygon of the layer.
    classes: tuple[str, ...] = ()
    #: Another dataset that has this quantity can stand in for `layer`.
    quantity: str = ""


@dataclass(frozen=True)
class Characteristic:
    """A property of a basin. Without a measure, its value has to be supplied."""

    code: str
    label: str
    unit: str
    positive: bool = False
    measure: Measure | None = None

    def require_possible(self, value: float) -> None:
        """Refuse a value that no basin can have."""
        if not math.isfinite(value):
            allowed = "a finite number"
        elif self.unit == "%" and not 0 <= value <= 100:
            allowed = "a percentage from 0 to 100"
        elif self.positive and value <= 0:
            allowed = f"a value above 0, in {self.unit}"
        else:
            return
        raise InputError(f"{self.code} cannot be {value:g}. Give {allowed}.")


def checked_values(
    values: Mapping[str, float], known: Iterable[Characteristic]
) -> dict[str, float]:
    """Match values to characteristics, in any letter case, and refuse impossible ones."""
    by_code = {item.code.upper(): item for item in known}
    checked = {}
    for code, value in values.items():
        if code.upper() not in by_code:
            raise InputError(
                f"{code} is not a characteristic of these equations. "
                f"Use {listed((item.code for item in by_code.values()), 'or')}."
            )
        by_code[code.upper()].require_possible(value)
        checked[by_code[code.upper()].code] = float(value)
    return checked


@cache
def standard_characteristics() -> dict[str, Characteristic]:
    """Return the characteristics that an equation file can use without defining them."""
    root = read_document(RESOURCES / "characteristics.json", "floodmark-characteristics", 1)
    entries = root["characteristics"].entries()
    return {code: read_characteristic(code, node) for code, node in entries.items()}


def read_characteristic(code: str, node: Node) -> Characteristic:
    """Read a definition."""
    return Characteristic(
        code=code,
        label=node["label"].text(),
        unit=node.text_at("unit"),
        positive=node.flag_at("positive"),
        measure=_measure(node["measure"]) if "measure" in node else None,
    )


def _measure(node: Node) -> Measure:
    statistic = node["statistic"].choice("area", "mean", "percent")
    if statistic == "area":
        node.only("statistic")
        return Measure(statistic)
    node.only("statistic", "layer", "classes", "quantity")
    layer, quantity = node["layer"].text().lower(), node.text_at("quantity")
    classes = tuple(class_label(item.value) for item in node.items_at("classes"))
    if quantity:
        quantities = dataset_of(layer).quantities
        if quantity not in quantities or classes:
            node.fail(f'give either "classes", or a quantity that {layer} has.')
        classes = quantities[quantity]
    return Measure(statistic, layer, classes, quantity)
