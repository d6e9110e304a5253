import importlib

import pytest
from qgis.core import QgsProject

from floodmark.core.figures import shown
from support.fixtures import script_records
from support.window import as_table_row, click, rows_of, run


def drawn_basins():
    return QgsProject.instance().mapLayersByName("Basin")


@pytest.mark.parametrize(
    ("crs", "half_width"), [("EPSG:32145", 20), ("EPSG:3857", 20), ("EPSG:4326", 0.0002)]
)
def test_map_tool_algorithm_and_command_give_one_record(desk, demo, crossings, crs, half_width):
    lon, lat = crossings[1]
    click(lon, lat, crs=crs, half_width=half_width)
    (clicked,) = rows_of(drawn_basins()[0])
    area = str(demo / "area")
    (processed,) = run("basin", AREA=area, POINT=f"{lon},{lat} [EPSG:4326]", EQUATIONS="vt-2025")
    (commanded,) = script_records("basin", area, "--lon", lon, "--lat", lat, "--equations=vt-2025")
    assert processed == pytest.approx(as_table_row(commanded))
    del processed["NAME"]
    assert clicked.pop("SNAP_M") == pytest.approx(processed.pop("SNAP_M"), abs=0.5)  # one pixel
    assert clicked == processed
    assert shown(clicked["PK1AEP"]) in desk.dock.result.toPlainText()


@pytest.mark.parametrize("name", ["rasterio", "geopandas", "numba", "pysheds", "pyproj"])
def test_these_tests_run_without_the_workers_libraries(name):
    with pytest.raises(ImportError):
        importlib.import_module(name)


def test_a_click_that_fails_takes_the_last_basin_off_the_map(desk, crossings):
    click(*crossings[0])
    assert drawn_basins()
    click(-73.5, 44)
    assert not drawn_basins()
    assert "outside the study area" in desk.dock.result.toPlainText()


def test_changing_the_equations_solves_the_same_point_again(desk, crossings):
    click(*crossings[0])
    desk.dock.choose_equations("vt-2025-area")
    assert rows_of(drawn_basins()[0])[0]["EQUATIONS"] == "vt-2025-area"
