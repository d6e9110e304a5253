"""The process of one trial: `python -I child.py REQUEST.json ANSWER.json`."""

from __future__ import annotations

import importlib
import json
import runpy
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
runpy.run_path(str(ROOT / "cli" / "launch.py"))["import_floodmark"]()


def main(request_file: Path, answer_file: Path) -> None:
    from floodmark.benchmarks.speed_parts.memory import status_bytes

    request = json.loads(request_file.read_text())
    module = importlib.import_module(f"floodmark.benchmarks.speed_parts.{request['module']}")
    answer = getattr(module, request["function"])(**request["arguments"])
    answer_file.write_text(json.dumps(answer | {"peak_bytes": status_bytes("self")["VmHWM"]}))


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
