"""Writing files so that a failure leaves what was there before."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from .errors import InputError
from .language import tr

DRAFT_PREFIX = ".floodmark-draft-"


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield a temporary path, and move what is written there into place on success.

    Files written beside the temporary path, such as the parts of a shapefile, move with it.
    """
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=DRAFT_PREFIX, dir=path.parent) as drafts:
            yield Path(drafts) / path.name
            for draft in sorted(Path(drafts).iterdir()):
                draft.replace(path.with_name(draft.name))
    except OSError as error:
        raise InputError(
            tr(
                "Cannot write {path}: {strerror}. Choose a place that you can write to and "
                "that has room.",
                path=path,
                strerror=error.strerror or error,
            )
        ) from error


def write_text(path: Path, text: str) -> None:
    """Write a UTF-8 text file whole, or not at all."""
    with replacing(path) as draft:
        draft.write_text(text, encoding="utf-8")
