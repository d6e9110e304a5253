"""The report: one HTML file that holds its own pictures."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date
from pathlib import Path, PureWindowsPath

from ..atomic import write_text
from ..basin.area import StudyArea
from ..estimate.result import Estimate, Failure, Result
from ..package import version
from .basin_map import basin_map
from .markup import render
from .summary import summarize


def write_report(path: Path, area: StudyArea, sites: Sequence[tuple[str, Result]]) -> None:
    """Write a section for each named result, then the sources."""
    sections = [
        {"name": name, "error": result.error}
        if isinstance(result, Failure)
        else {
            "name": name,
            "error": "",
            "summary": summarize(result),
            "map": basin_map(area, result),
        }
        for name, result in sites
    ]
    methods = [result.method for _, result in sites if isinstance(result, Estimate)]
    sets = [x.equations for x in methods] + [x.urban.equations for x in methods if x.urban]
    page = render(
        "report.html",
        sections=sections,
        citations=list(dict.fromkeys(item.citation for item in sets)),
        # A Windows path splits at either kind of slash, whichever system prepared the area.
        sources=[(item, PureWindowsPath(item.path).name) for item in area.manifest.sources],
        today=date.today().isoformat(),
        version=version(),
    )
    write_text(path, page)
