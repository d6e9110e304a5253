"""The reports' own examples, to the figures that they print."""

import pytest

from floodmark.api import solve


def test_vermont_2025():
    result = solve("vt-2025", {"DRNAREA": 71.8, "WETLAND": 6.49, "PRECPRIS20": 45.8})
    assert result["PK1AEP"] == pytest.approx(5730, abs=5)
    assert result["PK1AEP_V"] == pytest.approx(0.0352, abs=5e-5)
    assert result["PK1AEP_L"] == pytest.approx(2800, abs=5)
    assert result["PK1AEP_U"] == pytest.approx(11700, abs=50)
    assert result["WARNINGS"] == []
