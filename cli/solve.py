"""Solve an equation set for characteristics that you give."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from ..core.equations.library import load_equations
from ..core.estimate import solve_one
from ..core.figures import typed_values
from ..core.report.fields import json_record, solution_fields
from .options import SET_HELP, add_json_option
from .printing import print_estimate, print_json


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("equations", metavar="SET", help=SET_HELP)
    parser.add_argument("values", nargs="*", metavar="CODE=VALUE", help="such as DRNAREA=71.8")
    add_json_option(parser)


def run(options: Namespace) -> None:
    equations = load_equations(options.equations)
    estimate = solve_one(equations, typed_values(options.values))
    if options.json:
        print_json(json_record(estimate, solution_fields(equations)))
    else:
        print_estimate(estimate, equations.characteristics)
