import pytest

from floodmark.core.figures import shown
from support.window import (
    basins,
    choose,
    click,
    enter,
    layer_named,
    press,
    settle,
)


def test_removing_and_adding_the_basin_above_a_point(desk, crossings):
    click(*crossings[1])
    click(*crossings[0])
    upper, whole = (row["DRNAREA"] for row in basins())
    choose(desk.dock.do.cut_basin)
    click(*crossings[1])
    settle(desk)
    assert basins()[-1]["DRNAREA"] == pytest.approx(whole - upper, rel=1e-5)
    assert desk.dock.do.pick.isChecked()
    choose(desk.dock.do.cut_basin)
    click(*crossings[1])
    assert "no part of the outline" in desk.dock.message.text()
    choose(desk.dock.do.add_basin)
    click(*crossings[1])
    settle(desk)
    assert basins()[-1]["DRNAREA"] == pytest.approx(whole, rel=1e-5)
    assert "edited" in basins()[-1]["WARNINGS"]
    choose(desk.dock.do.restore)
    assert (basins()[-1]["WARNINGS"], basins()[-1]["ORIGINAL"]) == ("synthetic-data", None)


def test_an_added_basin_brings_its_own_warnings(empty_desk, tile):
    empty_desk.files.open_area(tile)
    click(-71.837314, 44.511723)
    choose(empty_desk.dock.do.add_basin)
    click(-71.0575, 44.8775)  # the Diamond River, which the DEM cuts off
    settle(empty_desk)
    assert "cut-off" in basins()[0]["WARNINGS"]


def test_another_end_point_redraws_the_channel(desk, crossings):
    click(*crossings[1])
    (before,) = basins()
    choose(desk.dock.do.channel_end)
    click(before["LONG_CENT"], before["LAT_CENT"])
    (channel,) = layer_named("Main channels").getFeatures()
    end = channel.geometry().asPolyline()[-1]
    assert (end.x(), end.y()) == pytest.approx((before["LONG_CENT"], before["LAT_CENT"]), abs=4e-4)
    assert channel["LFPLENGTH"] < before["LFPLENGTH"]
    assert shown(channel["LFPLENGTH"]) in desk.dock.channel.toPlainText()


def test_an_outline_that_cannot_be_used_stays_in_editing(desk, crossings):
    click(*crossings[2])
    choose(desk.dock.do.edit_outline)
    layer = layer_named("Outline of Site 1")
    layer.deleteFeatures(layer.allFeatureIds())
    press(desk.dock.outline_done)
    assert "not a polygon" in desk.dock.message.text()
    press(desk.dock.outline_discard)
    assert basins()[0]["ORIGINAL"] is None
    assert desk.dock.controls.isEnabled()


@pytest.mark.parametrize(("text", "words"), [("lots", "not a number"), ("140", "0 to 100")])
def test_an_impossible_value_is_refused_and_changes_nothing(desk, crossings, text, words):
    click(*crossings[0])
    before = basins()
    choose(desk.dock.do.edit_values)
    enter(desk.dock.values.boxes["WETLAND"], text)
    assert words in desk.dock.message.text()
    assert basins() == before
