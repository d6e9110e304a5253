"""Reading JSON files so that a fault is reported with its place and its cause."""

from __future__ import annotations

import difflib
import json
import math
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NoReturn

from .errors import InputError
from .figures import listed


@dataclass(frozen=True)
class Node:
    """A value in a JSON file, with the way to it."""

    value: Any
    file: Path
    place: str = ""

    def fail(self, cause: str) -> NoReturn:
        where = f", at {self.place}" if self.place else ""
        raise InputError(f"{self.file}{where}: {cause}")

    def __contains__(self, key: str) -> bool:
        return self._as(dict, "an object in { }").get(key) is not None

    def __getitem__(self, key: str) -> Node:
        if key not in self:
            self.fail(f'"{key}" is missing. Add it.')
        return Node(self.value[key], self.file, f"{self.place}.{key}".lstrip("."))

    def only(self, *keys: str) -> Node:
        """Refuse other keys: a misspelt one would otherwise be ignored without a word."""
        for key in self._as(dict, "an object in { }"):
            if key not in keys:
                likely = difflib.get_close_matches(key, keys, n=1) or keys
                self.fail(f'"{key}" is not a known key. Use {listed(likely, "or")}.')
        return self

    def entries(self) -> dict[str, Node]:
        return {key: self[key] for key in self._as(dict, "an object in { }")}

    def items(self) -> list[Node]:
        values = self._as(list, "a list in [ ]")
        return [Node(item, self.file, f"{self.place}[{i}]") for i, item in enumerate(values)]

    def text(self) -> str:
        return str(self._as(str, "text in quotes"))

    def flag(self) -> bool:
        return bool(self._as(bool, "true or false"))

    def number(self) -> float:
        value = self._as((int, float), "a number")
        if isinstance(value, bool) or not abs(value) < 1e300 or math.isnan(value):
            self.fail("this must be a finite number.")
        return float(value)

    def positive(self) -> float:
        if self.number() <= 0:
            self.fail("this must be above 0.")
        return self.number()

    def numbers(self) -> list[float]:
        return [item.number() for item in self.items()]

    def choice(self, *choices: str) -> str:
        if self.text() not in choices:
            self.fail(f'"{self.value}" is not allowed. Use {listed(choices, "or")}.')
        return self.text()

    def text_at(self, key: str, default: str = "") -> str:
        return self[key].text() if key in self else default

    def flag_at(self, key: str) -> bool:
        return key in self and self[key].flag()

    def positive_at(self, key: str) -> float | None:
        return self[key].positive() if key in self else None

    def items_at(self, key: str) -> list[Node]:
        return self[key].items() if key in self else []

    def entries_at(self, key: str) -> dict[str, Node]:
        return self[key].entries() if key in self else {}

    def _as(self, kind: type | tuple[type, ...], described: str) -> Any:
        if not isinstance(self.value, kind):
            self.fail(f"this must be {described}.")
        return self.value


def read_document(path: Path, format_name: str, version: int) -> Node:
    """Read a JSON file, and check that it is of the format and version that this code knows."""
    try:
        content = path.read_bytes()
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}. Check the path.") from error
    return parse_document(content, path, format_name, version)


def parse_document(content: str | bytes, path: Path, format_name: str, version: int) -> Node:
    """Like `read_document`, for JSON that a file holds among other things."""
    try:
        root = Node(json.loads(content, object_pairs_hook=_without_repeats), path)
    except json.JSONDecodeError as error:
        raise InputError(
            f"{path}, line {error.lineno}, column {error.colno}: this is not valid JSON "
            f"({error.msg}). Mend the file there."
        ) from error
    except (ValueError, RecursionError) as error:
        raise InputError(f"{path} is not valid JSON: {error}. Mend the file.") from error
    if root.text_at("format") != format_name:
        root.fail(f'"format" must be "{format_name}". Is this the right file?')
    found = root["version"].number()
    if found != version:
        root["version"].fail(
            f"this Floodmark reads version {version}, not {found:g}. Update Floodmark."
        )
    return root


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    result: dict[str, Any] = {}
    for key, value in pairs:
        if key in result:
            raise ValueError(f'"{key}" is given twice in one object')
        result[key] = value
    return result
