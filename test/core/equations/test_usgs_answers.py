"""What USGS itself computes: its model archive, and its National Streamflow Statistics service.

The service's answers are of 2026-10-25, as recorded by the flowfreq project (pinhead001/flowfreq).
It rounds flows to three figures, and Wisconsin's coefficients to four decimals.
"""

import csv
import json

import numpy as np
import pytest

from floodmark.api import solve
from floodmark.core.equations.expression import parse
from floodmark.core.equations.library import shipped_sets

FLOODS = ["PK50AEP", "PK20AEP", "PK10AEP", "PK4AEP", "PK2AEP", "PK1AEP", "PK0_5AEP", "PK0_2AEP"]
MAINE_RAIN = [2.829558, 3.652725, 4.256665, 5.057173, 5.664230, 6.278630, 7.641073, 8.828647]
SERVICE = {
    "vt-2025": (
        {"DRNAREA": 20.00395, "WETLAND": 10.5, "PRECPRIS20": 50.41587},
        [634, 987, 1260, 1660, 1990, 2360, 2750, 3340],
        [0.146479, 0.154996, 0.159239, 0.172340, 0.180791, 0.188880, 0.200512, 0.215451],
        [363, 547, 687, 861, 999, 1150, 1280, 1470],
    ),
    "me-2020": (
        {"DRNAREA": 38.42916, "STORAGE": 14.7}
        | {f"I24H{y}Y": x for y, x in zip((2, 5, 10, 25, 50, 100, 200, 500), MAINE_RAIN)},
        [840, 1280, 1560, 1920, 2200, 2480, 3060, 3480],
        [0.161584, 0.157486, 0.160770, 0.163943, 0.167997, 0.166288, 0.175214, 0.178509],
        [453, 702, 845, 1030, 1160, 1310, 1570, 1760],
    ),
    "ma-2016": (
        {"DRNAREA": 9.050967, "ELEV": 396.2434, "LC06STOR": 16.15},
        [193, 317, 415, 556, 673, 797, 931, 1120],
        [0.175388, 0.178823, 0.184957, 0.193765, 0.202039, 0.210008, 0.217702, 0.229776],
        [99.1, 161, 206, 266, 312, 359, 407, 468],
    ),
    "wi-2022-2": (
        {"DRNAREA": 43.15125, "LC01WATER": 12.81, "I24H10Y": 3.687818}
        | {"FOREST": 28.00571, "WETLAND": 5.878469},
        [161, 231, 279, 339, 385, 429, 475, 539],
        [0.177029, 0.188939, 0.196902, 0.208573, 0.219788, 0.230514, 0.241235, 0.255239],
        [81.5, 112, 131, 152, 165, 177, 188, 202],
    ),
    "wi-2022-4": (
        {"DRNAREA": 19.77885, "SSURGOKSAT": 20.73996},
        [417, 816, 1150, 1660, 2080, 2560, 3080, 3840],
        [0.220172, 0.202502, 0.200687, 0.208102, 0.214715, 0.225304, 0.234546, 0.250415],
        [179, 374, 531, 745, 910, 1080, 1250, 1460],
    ),
}


@pytest.mark.parametrize("equations", SERVICE)
def test_flows_errors_and_intervals_are_the_services(equations):
    site, flows, errors, lower = SERVICE[equations]
    result = solve(equations, site)
    assert [result[flood] for flood in FLOODS] == pytest.approx(flows, rel=0.005)
    assert [result[f"{flood}_V"] for flood in FLOODS] == pytest.approx(np.square(errors), abs=1e-4)
    assert [result[f"{flood}_L"] for flood in FLOODS] == pytest.approx(lower, rel=0.008)


def test_every_variance_of_wisconsins_check_gages(reference):
    with (reference / "equations" / "wisconsin-2022-check-gages.csv").open() as file:
        gages = list(csv.DictReader(file))
    assert len(gages) == 8
    for gage in gages:
        name = f"wi-2022-{gage['region']}"
        result = solve(name, {x: float(gage[x]) for x in shipped_sets()[name].characteristics})
        variances = [float(value) for column, value in gage.items() if column.startswith("vp_")]
        assert [result[f"{flood}_V"] for flood in FLOODS] == pytest.approx(variances, abs=1e-4)
        assert result["WARNINGS"] == []


def test_wisconsins_flows_are_the_archives(reference):
    archive = json.loads((reference / "equations/wisconsin-2022-model-archive.json").read_text())
    transforms = {"x": float, "log10(x)": np.log10, "log10(x+1)": lambda x: np.log10(x + 1)}
    for region, model in archive["regions"].items():
        site = {item["code"]: 0.6 * item["min"] + 0.4 * item["max"] for item in model["variables"]}
        x = [1, *(transforms[item["transform"]](site[item["code"]]) for item in model["variables"])]
        expected = [10 ** np.dot(x, item["coefficients"]) for item in model["equations"]]
        result = solve(f"wi-2022-{region}", site)
        assert [result[flood] for flood in FLOODS] == pytest.approx(expected)


def test_the_services_equation_strings_parse_and_give_its_values(reference):
    strings = json.loads((reference / "equations" / "nss-equation-strings.json").read_text())
    assert all(parse(item["equation"]).names for item in strings["strings_only"])
    assert len(strings["with_usgs_expected_value"]) == 15
    for item in strings["with_usgs_expected_value"]:
        columns = {code.upper(): np.array([x], float) for code, x in item["inputs"].items()}
        value = parse(item["equation"]).compute(columns, 1)[0]
        assert value == pytest.approx(item["expected"], rel=1e-9, abs=0)
