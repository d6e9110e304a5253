"""Results as text for a terminal."""

from __future__ import annotations

import json
import textwrap
from collections.abc import Iterable, Sequence

from ..core.catalog.characteristics import AREA_CODE
from ..core.estimate.result import Estimate, Result
from ..core.figures import shown
from ..core.report.fields import Field
from ..core.report.record import Record, table_record
from ..core.report.summary import TextTable, summarize
from ..core.units import AREA, FLOW, Units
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


def print_estimate(estimate: Estimate, name: str = "") -> None:
    summary = summarize(estimate)
    print("\n".join(filter(None, [name, summary.heading, summary.outlet])))
    for warning in summary.warnings:
        print()
        print_paragraph(f"Warning ({warning.code}): {warning.message}")
    for table in summary.tables:
        print_text_table(table)


def print_overview(names: Iterable[str], results: Sequence[Result], units: Units) -> None:
    """Print a line for each outlet: its set, its area, its flows and the codes of its warnings."""
    estimates = [result for result in results if isinstance(result, Estimate)]
    flows = dict.fromkeys(flow.field for item in estimates for flow in item.solution.flows)
    texts = [Field(name, name, str) for name in ("EQUATIONS", "WARNINGS", "ERROR")]
    numbers = [Field(name, name, float) for name in (AREA_CODE, *flows)]
    rows = [["Outlet", "Set", units.unit(AREA), *flows, "Warnings"]]
    for name, result in zip(names, results):
        equations, warnings, error, *values = table_record(result, texts + numbers).values()
        trouble = f"ERROR: {error}" if error else (warnings or "").replace(",", ", ")
        rows.append([name, equations or "", *map(shown, values), trouble])
    print_table(rows, range(2, 2 + len(numbers)))
    print(
        f"Flows are in {units.unit(FLOW)}. "
        "PK1AEP is the 1 % (100-year) flood, PK2AEP the 2 % (50-year)."
    )


def print_paragraph(text: str) -> None:
    print(textwrap.fill(text, WIDTH, subsequent_indent="  ", break_on_hyphens=False))


def print_text_table(table: TextTable) -> None:
    print(f"\n{table.title}")
    print_table([table.header, *table.rows], table.numeric)
    if table.note:
        print_paragraph(table.note)


def print_table(rows: Sequence[Sequence[str]], numeric: Sequence[int] = ()) -> None:
    widths = [max(map(len, column)) for column in zip(*rows)]
    for row in rows:
        cells = (
            cell.rjust(width) if i in numeric else cell.ljust(width)
            for i, (cell, width) in enumerate(zip(row, widths))
        )
        print("  ".join(cells).rstrip())
