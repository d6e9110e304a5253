"""Warnings about a basin's divide, from the doubts that preparing recorded."""

from __future__ import annotations

from ..figures import shown, shown_apart
from ..language import tr
from ..units import AREA, SQ_M_PER_SQ_MI, Units
from ..warning import ResultWarning
from .area import NONE, StudyArea

#: A drawn outline that agrees less than this with the DEM's likeliest basin is in doubt.
LEAST_AGREEMENT = 0.8


def basin_warnings(area: StudyArea, row: int, units: Units) -> list[ResultWarning]:
    """Return every reason to doubt the basin above a stream cell."""
    messages = {
        "cut-off": _cut_off(area, row),
        "uncertain-divide": _overflow(area, row, units),
        "closed-depression": _sink(area, row),
        "dem-void": _voids(area, row),
    }
    return [ResultWarning(code, message) for code, message in messages.items() if message]


def mismatch_warnings(agreement: float | None) -> list[ResultWarning]:
    """Doubt a drawn outline that is unlike any basin of the DEM."""
    if agreement is None or agreement >= LEAST_AGREEMENT:
        return []
    message = tr(
        "The outline and the DEM's most similar basin share {agreement} % of their ground. "
        "Check that the outline is the whole basin of one outlet.",
        agreement=shown_apart(100 * agreement, 100 * LEAST_AGREEMENT),
    )
    return [ResultWarning("outline-mismatch", message)]


def _cut_off(area: StudyArea, row: int) -> str:
    doubts = area.doubts
    sill = doubts.sill[row]
    if doubts.edge[row] != NONE:
        cause = tr(
            "The basin reaches the edge of the DEM near {area}, so its area and flows may "
            "be too small.",
            area=_place(area, doubts.edge[row]),
        )
    elif doubts.low_divide[row] != NONE:
        cause = tr(
            "Near {area} the divide is barely higher than a place where water leaves the "
            "DEM. A river that enters there may have been routed backwards, so the area "
            "and flows may be far too small.",
            area=_place(area, doubts.low_divide[row]),
        )
    elif sill != NONE and doubts.edge[sill] != NONE:  # so the sill lies outside this basin
        cause = tr(
            "A stream from beyond the edge of the DEM may truly enter this basin near "
            "{area}, so its area and flows may be far too small.",
            area=_place(area, doubts.overflow[row]),
        )
    else:
        return ""
    return tr("{cause} Prepare a DEM that reaches further.", cause=cause)


def _overflow(area: StudyArea, row: int, units: Units) -> str:
    sill = int(area.doubts.sill[row])
    if sill == NONE:
        return ""
    verb = tr("leave") if area.streams.holds(row, sill) else tr("enter")
    in_doubt = units.shown(area.streams.area_sq_m[sill] / SQ_M_PER_SQ_MI, AREA)
    return tr(
        "The flow from {in_doubt} may truly {verb} this basin near {area}. The DEM dams a "
        "valley there, as it does at gorges and road fills, and the water has two ways out "
        "of about the same height. Check the outline against a map.",
        in_doubt=in_doubt,
        verb=verb,
        area=_place(area, area.doubts.overflow[row]),
    )


def _sink(area: StudyArea, row: int) -> str:
    if area.doubts.sink[row] == NONE:
        return ""
    return tr(
        "Ground beside the basin, near {area}, drains to a sink in the given flow "
        "directions and is left out. If the sink is not real, the area and flows are too "
        "small: fill it, or prepare from the DEM.",
        area=_place(area, area.doubts.sink[row]),
    )


def _voids(area: StudyArea, row: int) -> str:
    share = area.doubts.void_sq_m[row] / area.streams.area_sq_m[row]
    if not share:
        return ""
    return tr(
        "The DEM has no heights for {share} % of the basin, and they were interpolated. "
        "Check the outline against a map.",
        share=shown(100 * share, 2),
    )


def _place(area: StudyArea, cell: int) -> str:
    lon, lat = area.frame.centres(cell)[:, 0]
    return f"{lon:.4f}, {lat:.4f}"
