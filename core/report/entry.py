"""A site of a report."""

from __future__ import annotations

from dataclasses import dataclass

from ..basin.area import StudyArea
from ..estimate.result import Result


@dataclass(frozen=True)
class Entry:
    name: str
    result: Result
    area: StudyArea | None
