"""Results as text for a terminal."""

from __future__ import annotations

import json
import textwrap
from collections.abc import Iterable, Mapping, Sequence

from ..core.catalog.characteristics import AREA_CODE, Characteristic
from ..core.estimate import Estimate
from ..core.figures import shown
from ..core.report.fields import Record
from ..core.report.summary import summarize
from ..core.worker.command import progress_line
from .set_up import tell

WIDTH = 100


class ProgressLines:
    """Writes progress to standard error whenever it has something new to say."""

    def __init__(self) -> None:
        self._last = (-1, "")

    def __call__(self, share: float, doing: str) -> None:
        if (state := (int(share * 20), doing)) != self._last:
            self._last = state
            tell(progress_line(share, doing))


def print_json(record: Record) -> None:
    print(json.dumps(record, allow_nan=False))


def print_estimate(
    estimate: Estimate, characteristics: Mapping[str, Characteristic], name: str = ""
) -> None:
    summary = summarize(estimate, characteristics)
    print("\n".join(filter(None, [name, summary.heading, summary.outlet])))
    for warning in summary.warnings:
        text = f"Warning ({warning.code}): {warning.message}"
        print("\n" + textwrap.fill(text, WIDTH, subsequent_indent="  "))
    for table in summary.tables:
        print()
        print_table([table.header, *table.rows], table.numeric)
        if table.note:
            print(textwrap.fill(table.note, WIDTH))


def print_overview(names: Iterable[str], estimates: Sequence[Estimate]) -> None:
    """Print a line for each outlet: its area, its flows and the codes of its warnings."""
    fields = [equation.field for equation in estimates[0].equations.equations]
    rows = [["Outlet", "mi²", *fields, "Warnings"]]
    for name, estimate in zip(names, estimates):
        if estimate.error:
            rows.append([name, *[shown(None)] * (1 + len(fields)), f"ERROR: {estimate.error}"])
            continue
        values = [estimate.readings[AREA_CODE].value, *(flow.value for flow in estimate.flows)]
        codes = dict.fromkeys(warning.code for warning in estimate.warnings)
        rows.append([name, *map(shown, values), ", ".join(codes)])
    print_table(rows, range(1, 2 + len(fields)))
    print("Flows are in ft³/s. PK1AEP is the 1 % (100-year) flood, PK2AEP the 2 % (50-year).")


def print_table(rows: Sequence[Sequence[str]], numeric: Sequence[int] = ()) -> None:
    widths = [max(map(len, column)) for column in zip(*rows)]
    for row in rows:
        cells = (
            cell.rjust(width) if i in numeric else cell.ljust(width)
            for i, (cell, width) in enumerate(zip(row, widths))
        )
        print("  ".join(cells).rstrip())
