"""The warning that travels inside a result."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class ResultWarning:
    """A reason not to trust a result: a stable code for programs, a message for people."""

    code: str
    message: str
