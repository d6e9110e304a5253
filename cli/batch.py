"""Running through a table of sites, and writing what was asked for."""

from __future__ import annotations

from argparse import Namespace
from collections.abc import Iterable
from pathlib import Path

from ..core.errors import InputError
from ..core.estimate.estimator import Estimator
from ..core.estimate.result import Estimate, Failure, Result
from ..core.outlets import Outlets
from ..core.report.fields import basin_fields, carried_names
from ..core.report.record import json_record
from .options import write_asked_hydrographs, write_asked_report
from .printing import ProgressLines, print_json, print_overview
from .set_up import tell

MOST_LINES_UNASKED = 50


def run_batch(
    options: Namespace, source: Path, table: Outlets, estimator: Estimator, work: Iterable[Result]
) -> None:
    from ..core.report.basin_file import write_basins

    output = options.output
    for file in filter(None, (output, options.hydrograph)):
        if file.suffix.lower() != ".gpkg" and file.resolve() == source.resolve():
            raise InputError(f"The results would replace the input, {file}. Use another name.")
    progress, estimates = ProgressLines(), []
    for done, estimate in enumerate(work):
        progress(done / len(table.sites), "Estimating")
        estimates.append(estimate)
    fields, named = basin_fields(estimator), list(zip(table.labels(), estimates))
    if output:
        write_basins(output, fields, table, estimates)
    write_asked_hydrographs(options, named)
    write_asked_report(options, estimator.area, named)
    if options.json:
        names = carried_names((field.name for field in table.fields), fields)
        for row, estimate in zip(table.rows, estimates):
            print_json(dict(zip(names, row)) | json_record(estimate, fields))
    elif not output or len(estimates) <= MOST_LINES_UNASKED:
        print_overview(table.labels(), estimates)
    failed = sum(isinstance(item, Failure) for item in estimates)
    warned = sum(bool(item.warnings) for item in estimates if isinstance(item, Estimate))
    tell(f"Outlets: {len(estimates):,}. With warnings: {warned:,}. With no result: {failed:,}.")
