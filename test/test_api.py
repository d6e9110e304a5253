import pytest

from floodmark import api
from support.command import basin, record
from support.land import HERE, OUTLET


def test_the_api_gives_the_commands_records(area):
    point = HERE.point(*OUTLET)
    good, bad = api.estimate(area, [api.Site(*point), api.Site(0, 0)], "vt-2025-area")
    assert good.pop("geometry").is_valid
    assert {"NAME": None} | good == basin(area, point)
    assert "outside the study area" in bad["ERROR"]
    assert api.solve("vt-2025-area", {"DRNAREA": 9}) == record("solve", "vt-2025-area", "DRNAREA=9")


def test_a_fault_that_would_fail_every_site_is_raised_at_once(area):
    with pytest.raises(api.InputError, match="no layer"):
        api.estimate(area, [], "vt-2025")
