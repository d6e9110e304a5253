"""Meters of a basin's channel, shape and slope."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

from ..figures import shown_apart
from ..language import tr
from ..units import M_PER_FT, M_PER_MI
from ..warning import ResultWarning
from .basin import Basin
from .channel import Channel
from .meters import ROUNDING, Reading, height_doubts

#: By statistic, in the unit that the catalogue gives it.
_OF_OUTLINE: dict[str, Callable[[Basin], float]] = {
    "perimeter": lambda basin: basin.perimeter_m / M_PER_MI,
    "centroid-longitude": lambda basin: basin.centroid[0],
    "centroid-latitude": lambda basin: basin.centroid[1],
}
_OF_GROUND: dict[str, Callable[[Basin], float]] = {
    "relief": lambda basin: (basin.highest_m - basin.lowest_m) / M_PER_FT,
    "mean-slope": lambda basin: 100 * basin.terrain.slope / (basin.terrain.with_slopes or math.nan),
}
_LENGTHS: dict[str, Callable[[Channel], float]] = {
    "path-length": lambda channel: channel.length_m / M_PER_MI,
    "channel-length": lambda channel: channel.distances_m[channel.head] / M_PER_MI,
}
_OF_PROFILE: dict[str, Callable[[Channel], float]] = {
    "slope-10-85": lambda channel: channel.slope_10_85 * M_PER_MI / M_PER_FT,
    "outlet-elevation": lambda channel: channel.heights_m[0] / M_PER_FT,
    "elevation-at-10": lambda channel: channel.height_at_m(0.10) / M_PER_FT,
    "elevation-at-85": lambda channel: channel.height_at_m(0.85) / M_PER_FT,
    "head-elevation": lambda channel: channel.heights_m[channel.head] / M_PER_FT,
    "divide-elevation": lambda channel: channel.heights_m[-1] / M_PER_FT,
}


def is_of_outline(statistic: str) -> bool:
    return statistic in _OF_OUTLINE


def needs_heights(statistic: str) -> bool:
    return statistic in _OF_GROUND or statistic in _OF_PROFILE


@dataclass(frozen=True)
class LandformMeter:
    statistic: str
    z_units_in_doubt: bool = False

    def __call__(self, basin: Basin) -> Reading:
        statistic = self.statistic
        if statistic in _OF_OUTLINE:
            return Reading(_OF_OUTLINE[statistic](basin), "outline")
        warnings = height_doubts(self.z_units_in_doubt and needs_heights(statistic))
        if statistic in _OF_GROUND:
            if (coverage := basin.terrain.with_heights / basin.area_sq_m) < 1 - 1000 * ROUNDING:
                message = tr(
                    "The DEM covers {coverage} % of the basin, so its relief and mean "
                    "slope are null. Prepare a DEM that covers it all.",
                    coverage=shown_apart(100 * coverage, 100),
                )
                return Reading(None, "DEM", (ResultWarning("partial-coverage", message),))
            value = _OF_GROUND[statistic](basin)
        elif basin.channel is None:
            message = tr(
                "No flow path of the DEM runs from inside the outline to its outlet, so "
                "the channel's characteristics are null. Supply those that you need."
            )
            return Reading(None, "DEM", (ResultWarning("no-channel", message),))
        else:
            value = float((_LENGTHS | _OF_PROFILE)[statistic](basin.channel))
        if math.isnan(value):
            message = tr(
                "The basin is too small, or the DEM lacks heights in it, so some of its "
                "slopes or elevations are null. Prepare a finer or a fuller DEM."
            )
            return Reading(None, "DEM", (ResultWarning("partial-coverage", message),))
        if statistic == "slope-10-85" and value <= 0:
            message = tr(
                "The DEM does not rise along the main channel, so its 10-85 slope is not "
                "to be trusted. Supply a surveyed slope, or prepare a truer DEM."
            )
            warnings.append(ResultWarning("flat-channel", message))
        return Reading(value, "DEM", tuple(warnings))
