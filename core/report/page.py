"""The report: one HTML file that holds its own pictures."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date
from pathlib import Path, PureWindowsPath

from ..atomic import write_text
from ..estimate import Estimate, Estimator
from ..package import version
from .basin_map import basin_map
from .markup import render
from .summary import summarize


def write_report(path: Path, estimator: Estimator, sites: Sequence[tuple[str, Estimate]]) -> None:
    """Write a section for each named estimate, then the sources."""
    sections = [
        {
            "name": name,
            "error": estimate.error,
            "summary": summarize(estimate, estimator.characteristics),
            "map": basin_map(estimator.area, estimate),
        }
        for name, estimate in sites
    ]
    page = render(
        "report.html",
        sections=sections,
        equations=estimator.equations,
        # A Windows path splits at either kind of slash, whichever system prepared the area.
        sources=[
            (item, PureWindowsPath(item.path).name) for item in estimator.area.manifest.sources
        ],
        today=date.today().isoformat(),
        version=version(),
    )
    write_text(path, page)
