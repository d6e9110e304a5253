"""Meters of a basin's dams, and the warning that they regulate it."""

from __future__ import annotations

from dataclasses import dataclass

from ..figures import listed, shown, shown_apart
from ..language import tr
from ..units import SQ_M_PER_SQ_MI, STORAGE, Units
from ..warning import ResultWarning
from .basin import Basin
from .dams import LAYER, BasinDams
from .meters import Reading

#: Usable storage, in million ft³ per mi², from which floods are changed by 10 % (Benson 1962).
REGULATED_FROM = 4.5
MOST_DAMS_NAMED = 3


@dataclass(frozen=True)
class DamMeter:
    statistic: str

    def __call__(self, basin: Basin) -> Reading:
        if basin.dams is None:
            message = tr(
                "The basin reaches beyond the study area, so its dams are not known. "
                "Prepare an area that covers it all."
            )
            return Reading(None, LAYER, (ResultWarning("partial-coverage", message),))
        if self.statistic == "dams":
            return Reading(float(len(basin.dams.dams)), LAYER)
        if self.statistic == "dam-share":
            return Reading(min(100.0, 100 * basin.dams.above_sq_m / basin.area_sq_m), LAYER)
        return Reading(basin.dams.storage_cu_ft / 1e6 / (basin.area_sq_m / SQ_M_PER_SQ_MI), LAYER)


def regulation_warnings(
    dams: BasinDams | None, storage: float | None, is_supplied: bool, units: Units
) -> list[ResultWarning]:
    """Judge a basin's storage, given in million ft³ per mi²."""
    if storage is None:
        return []
    if storage >= REGULATED_FROM:
        factor = units.factor(STORAGE)
        message = tr(
            "Dams upstream store {storage} {storage2}. From {regulated_from} a stream "
            "counts as regulated, and the equations do not hold for it.",
            storage=shown_apart(storage * factor, REGULATED_FROM * factor),
            storage2=units.unit(STORAGE),
            regulated_from=shown(REGULATED_FROM * factor, 2),
        )
        if dams and dams.dams and not is_supplied:
            message += tr(
                " The figure {storage_fields} of the dam layer stood in for usable "
                "storage, which is often less: if you know that, supply DAM_STOR. The "
                "largest: {dams}.",
                storage_fields=listed(dams.storage_fields),
                dams=listed(dam.title for dam in dams.dams[:MOST_DAMS_NAMED]),
            )
        return [ResultWarning("regulated", message)]
    unknown = [dam.title for dam in (dams.dams if dams else ()) if dam.storage_cu_ft is None]
    if is_supplied or not unknown:
        return []
    message = tr(
        "Dams upstream with no figure for their storage: {count}, such as {unknown}. "
        "DAM_STOR leaves them out, so the stream may be regulated all the same.",
        count=len(unknown),
        unknown=unknown[0],
    )
    return [ResultWarning("unknown-storage", message)]
