"""Estimate the floods at every outlet of a point layer or a CSV file."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from pathlib import Path

from ..core.errors import InputError
from ..core.estimate.result import Estimate, Failure
from ..core.report.fields import basin_fields, carried_names
from ..core.report.record import json_record
from .options import add_estimator_options, estimator_from, write_asked_hydrographs
from .printing import ProgressLines, print_json, print_overview
from .set_up import tell

MOST_LINES_UNASKED = 50


def add_arguments(parser: ArgumentParser) -> None:
    add_estimator_options(parser)
    parser.add_argument(
        "outlets", type=Path, metavar="OUTLETS", help="points, or a CSV with lon and lat columns"
    )
    parser.add_argument(
        "--expected-field",
        default="",
        metavar="FIELD",
        help="the field of expected areas (default: expected_area, if there is one)",
    )


def run(options: Namespace) -> None:
    from ..core.prepare.outlet_file import read_outlets
    from ..core.report.basin_file import write_basins

    estimator = estimator_from(options)
    outlets = read_outlets(options.outlets, options.expected_field)
    output = options.output
    for file in filter(None, (output, options.hydrograph)):
        if file.suffix.lower() != ".gpkg" and file.resolve() == options.outlets.resolve():
            raise InputError(f"The results would replace the outlets in {file}. Use another name.")
    progress, estimates = ProgressLines(), []
    for done, estimate in enumerate(estimator.each(outlets.sites)):
        progress(done / len(outlets.sites), "Estimating")
        estimates.append(estimate)
    fields = basin_fields(estimator)
    if output:
        write_basins(output, fields, outlets, estimates)
    write_asked_hydrographs(options, list(zip(outlets.labels(), estimates)))
    if options.json:
        names = carried_names((field.name for field in outlets.fields), fields)
        for row, estimate in zip(outlets.rows, estimates):
            print_json(dict(zip(names, row)) | json_record(estimate, fields))
    elif not output or len(estimates) <= MOST_LINES_UNASKED:
        print_overview(outlets.labels(), estimates, estimator.choices.units)
    failed = sum(isinstance(item, Failure) for item in estimates)
    warned = sum(bool(item.warnings) for item in estimates if isinstance(item, Estimate))
    tell(f"Outlets: {len(estimates):,}. With warnings: {warned:,}. With no result: {failed:,}.")
