"""Estimate the floods at every outlet of a point layer or a CSV file."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from pathlib import Path

from ..core.errors import InputError
from ..core.report.fields import basin_fields, carried_names, json_record
from .options import add_estimator_options, estimator_from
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
        help="the field of expected areas in mi² (default: expected_area, if there is one)",
    )


def run(options: Namespace) -> None:
    from ..core.prepare.outlet_file import read_outlets
    from ..core.report.basin_file import write_basins

    estimator = estimator_from(options)
    outlets = read_outlets(options.outlets, options.expected_field)
    output = options.output
    if (
        output
        and output.suffix.lower() != ".gpkg"
        and output.resolve() == options.outlets.resolve()
    ):
        raise InputError(f"The results would replace the outlets in {output}. Choose another name.")
    progress, estimates = ProgressLines(), []
    for done, estimate in enumerate(estimator.each(outlets.sites)):
        progress(done / len(outlets.sites), "Estimating")
        estimates.append(estimate)
    if output:
        write_basins(output, estimator, outlets, estimates)
    if options.json:
        fields = basin_fields(estimator)
        names = carried_names((field.name for field in outlets.fields), fields)
        for row, estimate in zip(outlets.rows, estimates):
            print_json(dict(zip(names, row)) | json_record(estimate, fields))
    elif not output or len(estimates) <= MOST_LINES_UNASKED:
        print_overview(outlets.labels(), estimates)
    failed = sum(bool(estimate.error) for estimate in estimates)
    warned = sum(bool(estimate.warnings) for estimate in estimates)
    tell(f"Outlets: {len(estimates):,}. With warnings: {warned:,}. With no result: {failed:,}.")
