"""Entering the worker's environment from a Python that has none of the dependencies."""

from __future__ import annotations

import os
import sys
from collections.abc import Sequence

from ..core.errors import InputError
from ..core.worker.command import ERROR_PREFIX, worker_command
from ..core.worker.environment import Environment
from ..core.worker.process import clean_environment


def tell(line: str) -> None:
    """Write a line of progress, or of anything else that is not the result."""
    print(line, file=sys.stderr, flush=True)


def enter_worker(arguments: Sequence[str]) -> int:
    """Become the floodmark command in the worker. Return only if that cannot be set up."""
    environment = Environment()
    try:
        if not environment.exists():
            environment.create(tell)
    except InputError as error:
        tell(f"{ERROR_PREFIX}{error}")
        return 1
    command = worker_command(environment, arguments)
    os.execve(command[0], command, clean_environment())  # noqa: S606 - no shell is involved
