"""From a DEM or ready flow directions to the grid of a study area."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..basin.area import STREAMS_FILE
from ..basin.flow_directions import Directions
from ..basin.frame import Floats
from ..basin.manifest import GridEntry
from ..errors import InputError
from ..language import marked, tr
from ..units import SQ_M_PER_SQ_MI
from .d8 import read_directions
from .dem import Dem, read_dem
from .doubts import find_doubts
from .flow_paths import flow_paths
from .folder import new_part, source_of, write_array
from .index import DrainageIndex, build_index
from .progress import Progress
from .rasters import is_synthetic
from .relief_header import write_relief_header
from .routing import route
from .stream_lines import write_stream_lines
from .terrain_sums import terrain_sums


@dataclass(frozen=True)
class Terrain:
    """What to route: a DEM, ready flow directions, or both on the same grid."""

    dem: Path | None = None
    flow_directions: Path | None = None
    z_units: str | None = None
    stream_sq_mi: float | None = None


class ReadTerrain:
    """Terrain that has been read and checked, but not yet routed."""

    def __init__(self, terrain: Terrain) -> None:
        self._terrain = terrain
        self.dem = dem = read_dem(terrain.dem, terrain.z_units) if terrain.dem else None
        self._to_route: Dem | Directions
        if terrain.flow_directions:
            self.grid, self._to_route = read_directions(terrain.flow_directions)
        elif dem:
            self.grid, self._to_route = dem.grid, dem
        else:
            raise InputError(tr("There is nothing to route. Give a DEM or flow directions."))
        if dem and not self.grid.coincides_with(dem.grid):
            raise InputError(
                tr(
                    "{dem} and {flow_directions} are not on the same grid. Give the DEM that "
                    "the directions were made from, or only one of the two.",
                    dem=terrain.dem,
                    flow_directions=terrain.flow_directions,
                )
            )

    def build(self, folder: Path, progress: Progress) -> GridEntry:
        """Route and index the terrain, and write it as a new part of the folder."""
        directions, filled_m = self._routed(progress)
        progress(0.65, tr("Numbering the cells"))
        index = build_index(self.grid, directions, self._terrain.stream_sq_mi)
        progress(0.75, tr("Checking the divides"))
        doubts = find_doubts(directions, index, self.dem, filled_m)
        progress(0.85, tr("Writing the drainage index and the streams"))
        arrays: dict[str, NDArray[Any]] = {"order": index.order, "directions": directions}
        arrays |= {f"stream_{name}": column for name, column in index.streams._asdict().items()}
        arrays |= {f"doubt_{name}": column for name, column in doubts._asdict().items()}
        paths = flow_paths(self.grid, directions, index, self.dem)
        arrays |= {f"path_{name}": column for name, column in paths._asdict().items()}
        arrays["sums"] = terrain_sums(self.grid, index, self.dem)
        if self.dem:
            arrays["heights"] = self.dem.heights_m.astype(np.float32)
        with new_part(folder, "grid") as part:
            for name, array in arrays.items():
                write_array(part, name, array)
            write_stream_lines(part / STREAMS_FILE, self.grid.frame, index.streams)
            if self.dem:
                write_relief_header(part / "heights.npy", self.grid)
        return self._entry(part.name, index)

    def _routed(self, progress: Progress) -> tuple[Directions, Floats | None]:
        if not isinstance(self._to_route, Dem):
            return self._to_route, None
        progress(0.1, tr("Routing the flow (the first run also compiles for a minute or two)"))
        return route(self._to_route)

    def _entry(self, part: str, index: DrainageIndex) -> GridEntry:
        inputs = {
            "DEM": self._terrain.dem,
            marked("flow directions"): self._terrain.flow_directions,
        }
        return GridEntry(
            part=part,
            frame=self.grid.frame,
            crs_wkt=self.grid.crs.to_wkt(),
            transform=tuple(self.grid.transform)[:6],
            stream_sq_mi=index.stream_sq_m / SQ_M_PER_SQ_MI,
            router="given" if self._terrain.flow_directions else "pysheds",
            z_units=self.dem.z_units if self.dem else "",
            z_units_in_doubt=bool(self.dem and self.dem.z_units_in_doubt),
            sources=tuple(
                source_of(role, path, synthetic=is_synthetic(path))
                for role, path in inputs.items()
                if path
            ),
        )
