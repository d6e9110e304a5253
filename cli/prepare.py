"""Make a study area from a DEM, or add layers to one."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from pathlib import Path

from ..core.catalog.datasets import SUMMED_KINDS
from ..core.errors import InputError
from ..core.figures import assignments, listed
from .printing import ProgressLines
from .set_up import tell

_LAYER_OPTIONS = {
    "layer": ("NAME=FILE", "a layer to add, such as nalcms-2020=cover.tif"),
    "kind": ("NAME=KIND", f"{listed(SUMMED_KINDS, 'or')}, where the layer's name does not tell"),
    "units": ("NAME=UNITS", "of rainfall or of dams' storage, if they are not the agency's"),
    "field": ("NAME=FIELD", "the field of polygons' classes, dams' storage or streams' names"),
    "extent": ("NAME=FILE", "polygons of the ground that a polygon layer has mapped"),
}


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("area", type=Path, metavar="AREA", help="the study-area folder")
    parser.add_argument("--dem", type=Path, metavar="FILE", help="ground heights, in any CRS")
    parser.add_argument(
        "--flow-directions", type=Path, metavar="FILE", help="ready D8 directions, in ESRI codes"
    )
    parser.add_argument(
        "--z-units", choices=("m", "ft"), help="of the heights (default: the file's own, else m)"
    )
    parser.add_argument(
        "--stream-area", type=float, metavar="MI2", help="where streams begin (default: 0.1)"
    )
    for name, (form, description) in _LAYER_OPTIONS.items():
        parser.add_argument(
            f"--{name}", action="extend", nargs="+", default=[], metavar=form, help=description
        )


def run(options: Namespace) -> None:
    from ..core.prepare.layer import LayerRequest
    from ..core.prepare.study_area import prepare
    from ..core.prepare.terrain import Terrain

    given = _layer_options(options)
    layers = [
        LayerRequest(
            name,
            Path(file).expanduser(),
            kind=given["kind"].get(name, ""),
            units=given["units"].get(name, ""),
            field=given["field"].get(name, ""),
            extent=Path(given["extent"][name]).expanduser() if name in given["extent"] else None,
        )
        for name, file in given["layer"].items()
    ]
    terrain = None
    if options.dem or options.flow_directions:
        terrain = Terrain(
            options.dem, options.flow_directions, options.z_units, options.stream_area
        )
    elif not layers or options.z_units or options.stream_area is not None:
        raise InputError(
            "Give a DEM or flow directions to make a study area, or only layers to add to one."
        )
    for note in prepare(options.area, terrain, layers, ProgressLines()):
        tell(note)
    tell(f"The study area is ready in {options.area}.")


def _layer_options(options: Namespace) -> dict[str, dict[str, str]]:
    given: dict[str, dict[str, str]] = {}
    for option, (form, _) in _LAYER_OPTIONS.items():
        pairs = assignments(getattr(options, option), form)
        given[option] = {name.lower(): value for name, value in pairs.items()}
        for name in given[option].keys() - given["layer"].keys():
            raise InputError(f"--{option} names {name}, but no --layer does. Add {name}=FILE.")
    for kind in set(given["kind"].values()) - set(SUMMED_KINDS):
        raise InputError(f"'{kind}' is not a kind of layer. Use {listed(SUMMED_KINDS, 'or')}.")
    return given
