"""Accumulating a layer's sums down the streams.

Each DEM cell is sampled at a lattice of points, so that a layer finer than the DEM counts by the
share of the cell that it covers. The covered area is summed too: missing data is measured, and
never counted as zero.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Protocol

import numpy as np
from numba import njit
from numpy.typing import NDArray

from ..basin.area import NONE, Ints, StreamCells
from ..basin.frame import Floats
from ..catalog.datasets import Dataset
from ..errors import InputError
from ..figures import listed, shown
from .grid import Grid, Window
from .index import Numbers, stream_rows_of, sum_downstream
from .progress import Progress

MOST_PARTS = 16
MOST_CLASSES = 256
SAMPLES_A_SIDE = 2048
NO_DATA_MARKERS = (-9999.0, -32768.0)
LARGEST_VALUE = 1e30


@dataclass(frozen=True)
class LayerRequest:
    """A file to add under a name. What is left empty follows from the name or the file."""

    name: str
    path: Path
    kind: str = ""
    units: str = ""
    #: For polygons: the field that holds their classes, and a file of the extent that was mapped.
    field: str = ""
    extent: Path | None = None


class Sampler(Protocol):
    """A layer, ready to be read on the grid."""

    kind: str
    note: str
    #: How many samples a cell takes along each side.
    parts: int
    #: Empty for a continuous layer.
    classes: Sequence[str]

    def sample(self, window: Window) -> Floats | None:
        """Return values, or places in `classes` (-1 for none of them), and NaN for no data."""


def accumulate(
    name: str,
    sampler: Sampler,
    grid: Grid,
    order: Numbers,
    streams: StreamCells,
    progress: Progress,
) -> NDArray[np.float32]:
    """Return each stream cell's covered area, then its area of each class or its weighted sum."""
    sums = np.zeros((streams.cell.size, 1 + max(1, len(sampler.classes))))
    windows = list(grid.windows(SAMPLES_A_SIDE // sampler.parts))
    for done, window in enumerate(windows):
        progress(done / len(windows), f"Adding {name}")
        rows = stream_rows_of(streams, order[window])
        if (rows != NONE).any() and (samples := sampler.sample(window)) is not None:
            weights = grid.frame.cell_areas_sq_m(*window) / sampler.parts**2
            _add(samples, sampler.parts, rows, weights, bool(sampler.classes), sums)
    if not sums[:, 0].any():
        raise no_overlap(name)
    sum_downstream(streams.down, sums)
    return sums.astype(np.float32)


def is_missing(values: Floats, dataset: Dataset) -> NDArray[np.bool_]:
    """Mark the values that stand for no data, whether the file declares them or not."""
    missing = np.isin(values, (*NO_DATA_MARKERS, *dataset.no_data)) | (abs(values) > LARGEST_VALUE)
    # What has a usual size, such as rain, is never zero or less.
    return np.asarray(missing | (values <= 0) if dataset.usual else missing)


def scale_of(request: LayerRequest, dataset: Dataset, mean: float) -> tuple[float, str]:
    """Return the factor to the dataset's unit, and a note of the units that were taken."""
    name, stated = request.name, request.units
    if stated and stated not in dataset.units:
        way_out = f"Use {listed(dataset.units, 'or')}" if dataset.units else "Leave them out"
        raise InputError(f"'{stated}' are not units of the layer {name}. {way_out}.")
    if not dataset.units:
        return 1.0, ""
    units = stated or next(iter(dataset.units))
    least, greatest = dataset.usual
    if not stated and not least <= mean * dataset.units[units] <= greatest:
        raise InputError(
            f"The layer {name} averages {shown(mean)}, which is unlikely for {dataset.title} in "
            f"{units}, as its agency gives it. Check the file, or state its units: "
            f"--units {name}={listed(dataset.units, 'or')}."
        )
    return dataset.units[units], f"read as {units}"


def no_overlap(name: str) -> InputError:
    """Make the error for a layer that lies somewhere else."""
    return InputError(
        f"The layer {name} has no data anywhere on the DEM. "
        "Check that it is the file for this region, and that its coordinate system is right."
    )


def too_many_classes(name: str) -> InputError:
    """Make the error for a layer whose values cannot be classes."""
    return InputError(
        f"The layer {name} has more than {MOST_CLASSES} classes. Merge them or, if its values "
        f"are measurements, give a raster and say so (--kind {name}=continuous)."
    )


@njit(cache=True)
def _add(
    samples: Floats, parts: int, rows: Ints, weights: Floats, by_class: bool, sums: Floats
) -> None:
    for i in range(samples.shape[0]):
        for j in range(samples.shape[1]):
            row, value = rows[i // parts, j // parts], samples[i, j]
            if row == NONE or np.isnan(value):
                continue
            weight = weights[i // parts, j // parts]
            sums[row, 0] += weight
            if not by_class:
                sums[row, 1] += weight * value
            elif value >= 0:
                sums[row, 1 + int(value)] += weight
