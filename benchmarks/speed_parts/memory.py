"""The memory of a process and of those that it started, from Linux's /proc."""

from __future__ import annotations

from collections import Counter
from contextlib import suppress
from pathlib import Path

PROCESSES = Path("/proc")


def status_bytes(process: str) -> Counter[str]:
    """Return sizes such as VmRSS, VmHWM and RssAnon. All are 0 for a process that has ended."""
    sizes = Counter[str]()
    with suppress(OSError):
        for line in (PROCESSES / process / "status").read_text().splitlines():
            if line.endswith(" kB"):
                sizes[line.partition(":")[0]] = 1024 * int(line.split()[1])
    return sizes


def family_bytes(process: str) -> Counter[str]:
    """Return the sizes summed over a process and its descendants."""
    sizes = status_bytes(process)
    with suppress(OSError):
        for children in (PROCESSES / process).glob("task/*/children"):
            for child in children.read_text().split():
                sizes += family_bytes(child)
    return sizes
