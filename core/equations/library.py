"""Finding an equation set by its name or its file."""

from __future__ import annotations

from functools import cache
from pathlib import Path

from ..errors import InputError
from ..figures import listed
from ..package import RESOURCES
from .model import EquationSet
from .reader import read_equation_file


@cache
def shipped_sets() -> dict[str, EquationSet]:
    """Return the sets that come with Floodmark, by name."""
    sets = map(read_equation_file, (RESOURCES / "equations").glob("*.json"))
    return {item.name: item for item in sorted(sets, key=lambda item: item.name)}


def load_equations(name_or_path: str | Path) -> EquationSet:
    """Return a shipped set by its name, or read an equation file."""
    name = str(name_or_path).strip().lower()
    if not name:
        raise InputError(f"Choose an equation set: {listed(shipped_sets(), 'or')}.")
    if name in shipped_sets():
        return shipped_sets()[name]
    if Path(name_or_path).is_file():
        return read_equation_file(Path(name_or_path))
    raise InputError(
        f"There is no equation set or file named '{name_or_path}'. "
        f"Use {listed(shipped_sets(), 'or')}, or the path of an equation file."
    )
