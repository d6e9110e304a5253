"""The examples in the manual, so that they are known to work."""

import json
import re

from support.fixtures import ROOT


def example_equations():
    page = (ROOT / "docs" / "equation-files.md").read_text(encoding="utf-8")
    return json.loads(re.search(r"```json\n(.*?)```", page, re.DOTALL)[1])
