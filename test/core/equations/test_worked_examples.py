"""The reports' own examples and tables, to the figures that they print. Maine's has no example."""

import pytest

from floodmark.api import solve

FLOODS = ["PK50AEP", "PK20AEP", "PK10AEP", "PK4AEP", "PK2AEP", "PK1AEP", "PK0_5AEP", "PK0_2AEP"]
MEANS_2002 = {"DRNAREA": 30, "LAKEAREA": 0.641, "EL1200": 58.9, "CENTROIDY": 151420, "PRECIP": 44.5}


def test_vermont_2025_wells_river():
    result = solve("vt-2025", {"DRNAREA": 71.8, "WETLAND": 6.49, "PRECPRIS20": 45.8})
    assert result["PK1AEP"] == pytest.approx(5730, abs=5)
    assert result["PK1AEP_V"] == pytest.approx(0.0352, abs=5e-5)
    assert result["PK1AEP_S"] == pytest.approx(0.1876, abs=1.5e-4)  # the root of 0.0352, rounded
    assert (result["PK1AEP_P"], result["PK1AEP_M"]) == pytest.approx((54.0, -35.1), abs=0.05)
    assert result["PK1AEP_L"] == pytest.approx(2800, abs=5)
    assert result["PK1AEP_U"] == pytest.approx(11700, abs=50)
    assert result["WARNINGS"] == []


def test_vermont_2025_at_the_wells_river_gage():
    result = solve("vt-2025", {"DRNAREA": 98.9, "WETLAND": 6.40, "PRECPRIS20": 45.1})
    assert result["PK1AEP"] == pytest.approx(7150, rel=0.003)  # 0.05 in of rain makes 0.26 %
    assert result["PK1AEP_V"] == pytest.approx(0.0353, abs=1e-4)


@pytest.mark.parametrize(
    ("change", "rounding", "printed"),
    [
        ("DRNAREA_LESS", 0.005, [-8.56, -8.37, -8.28, -8.17, -8.10, -8.04, -7.99, -7.93]),
        ("DRNAREA_MORE", 0.005, [8.43, 8.23, 8.13, 8.02, 7.94, 7.88, 7.82, 7.76]),
        ("WETLAND_LESS", 0.006, [1.38, 1.33, 1.31, 1.29, 1.29, 1.28, 1.28, 1.28]),
        ("WETLAND_MORE", 0.006, [-1.36, -1.31, -1.30, -1.27, -1.27, -1.26, -1.26, -1.26]),
        ("PRECPRIS20_LESS", 0.05, [-20.5, -21.1, -21.5, -21.8, -22.0, -22.1, -22.3, -22.5]),
        ("PRECPRIS20_MORE", 0.05, [23.1, 23.9, 24.4, 24.9, 25.2, 25.4, 25.6, 25.9]),
    ],
)
def test_vermont_2025_table_3(change, rounding, printed):
    result = solve("vt-2025", {"DRNAREA": 87.7, "WETLAND": 5.2, "PRECPRIS20": 49}, sensitivity=True)
    assert [result[f"{flood}_{change}"] for flood in FLOODS] == pytest.approx(printed, abs=rounding)


def test_massachusetts():
    result = solve("ma-2016", {"DRNAREA": 18, "ELEV": 689, "LC06STOR": 8})
    assert result["PK1AEP"] == pytest.approx(1967, abs=0.5)
    assert result["PK1AEP_S"] == pytest.approx(0.2121, abs=5e-5)
    assert (result["PK1AEP_P"], result["PK1AEP_M"]) == pytest.approx((63.0, -38.6), abs=0.05)
    assert result["PK1AEP_L"] == pytest.approx(879, abs=0.5)
    assert result["PK1AEP_U"] == pytest.approx(4400, abs=5)
    assert result["WARNINGS"] == []


def test_wisconsin_example_3():
    result = solve("wi-2022-3", {"DRNAREA": 23.7, "LC01WATER": 0, "WETLAND": 6.44})
    assert result["PK1AEP"] == pytest.approx(1735, abs=1)  # printed as 10^3.23, or 1,698
    assert result["PK1AEP_S"] == pytest.approx(0.2288, abs=2e-4)
    assert 1698 * result["PK1AEP_L"] / result["PK1AEP"] == pytest.approx(703, abs=1)
    assert 1698 * result["PK1AEP_U"] / result["PK1AEP"] == pytest.approx(4100, abs=5)


def test_the_regression_steps_of_wisconsin_examples_1_and_2():
    gage = solve("wi-2022-3", {"DRNAREA": 53.9, "LC01WATER": 10**0.536 - 1, "WETLAND": 24.1})
    # The print multiplies 24.1 by 0.017, where its other examples have 0.0174.
    assert gage["PK1AEP"] == pytest.approx(10 ** (2.87 - 0.0004 * 24.1), rel=0.012)
    assert gage["PK1AEP_V"] == pytest.approx(0.0568, abs=1e-4)
    site = solve("wi-2022-3", {"DRNAREA": 35.1, "LC01WATER": 2.49, "WETLAND": 20.97})
    assert site["PK1AEP"] == pytest.approx(10**2.77, rel=0.012)  # half the last figure of 2.77


def test_vermont_2002_equivalent_years():
    result = solve("vt-2002", MEANS_2002)
    # Table 4 is for the average error. The site's own is smaller, near the gages' centre.
    at_average_error = result["PK1AEP_Y"] * result["PK1AEP_V"] / result["PK1AEP_A"] ** 2
    assert at_average_error == pytest.approx(6.3, abs=0.05)
    assert result["PK1AEP_Y"] == pytest.approx(6.3, abs=0.35)


@pytest.mark.parametrize("area_sq_km", [6, 80, 2000])
def test_vermont_2002_appendix_1(area_sq_km):
    site = MEANS_2002 | {"DRNAREA": area_sq_km, "PRECIP": 1130}
    result = solve("vt-2002", site, units="metric")
    lakes, high, north = 1.641, 59.9, 2.5142
    for field, (c, a, b, e, y) in {
        "PK50AEP": (0.452, 0.914, -0.294, 0.0776, -0.180),
        "PK20AEP": (0.742, 0.902, -0.295, 0.0835, -0.253),
        "PK10AEP": (0.962, 0.897, -0.302, 0.0890, -0.298),
        "PK4AEP": (1.30, 0.883, -0.316, 0.104, -0.349),
        "PK2AEP": (1.59, 0.874, -0.327, 0.115, -0.385),
        "PK1AEP": (1.90, 0.865, -0.336, 0.125, -0.420),
        "PK0_2AEP": (2.75, 0.846, -0.355, 0.148, -0.497),
    }.items():
        expected = c * area_sq_km**a * lakes**b * high**e * north**y
        assert result[field] == pytest.approx(expected, rel=0.015)
    for field, (c, a, p, e) in {
        "D75": (4.28e-8, 1.08, 1.55, 0.101),
        "D50": (9.73e-8, 1.04, 1.58, 0.0603),
        "D25": (3.08e-7, 1.01, 1.55, 0.0438),
    }.items():
        assert result[field] == pytest.approx(c * area_sq_km**a * 1130**p * high**e, rel=0.015)
