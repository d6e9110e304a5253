"""The options that several subcommands share."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from pathlib import Path

from ..core.basin.area import StudyArea
from ..core.basin.snap import DEFAULT_SNAP_M
from ..core.equations.library import load_equations
from ..core.estimate import Estimator
from ..core.figures import typed_values

SET_HELP = "an equation set, such as vt-2025, or the path of an equation file"


def add_json_option(parser: ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print one JSON object for each result")


def add_estimator_options(parser: ArgumentParser) -> None:
    parser.add_argument("area", type=Path, metavar="AREA", help="the study-area folder")
    parser.add_argument("--equations", required=True, metavar="SET", help=SET_HELP)
    parser.add_argument(
        "--set",
        action="extend",
        nargs="+",
        default=[],
        metavar="CODE=VALUE",
        help="supply a characteristic, or override the measured one",
    )
    parser.add_argument(
        "--snap-distance",
        type=float,
        default=DEFAULT_SNAP_M,
        metavar="M",
        help="how far to look for a stream, in metres (default: %(default)g)",
    )
    parser.add_argument(
        "-o", "--output", type=Path, metavar="FILE", help="a .gpkg, .geojson, .shp or .csv to write"
    )
    add_json_option(parser)


def estimator_from(options: Namespace) -> Estimator:
    if options.output:  # refused now, not after the batch has run
        from ..core.report.vector_file import require_format

        require_format(options.output)
    equations = load_equations(options.equations)
    return Estimator(
        StudyArea(options.area),
        equations,
        supplied=typed_values(options.set),
        snap_m=options.snap_distance,
    )
