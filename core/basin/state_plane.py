"""The northing in Vermont State Plane (EPSG:32145), since a click has no projection library."""

from __future__ import annotations

import math

from .frame import WGS84_A_M, WGS84_E2

MERIDIAN, ORIGIN_LAT, SCALE = -72.5, 42.5, 0.999964286


def vermont_northing_m(lon: float, lat: float) -> float:
    """Transverse Mercator by Krüger's series (Karney, 2011): to a millimetre near the state."""
    return SCALE * (_from_equator_m(lon - MERIDIAN, lat) - _from_equator_m(0, ORIGIN_LAT))


def _from_equator_m(east_degrees: float, lat: float) -> float:
    e, lam, sine = math.sqrt(WGS84_E2), math.radians(east_degrees), math.sin(math.radians(lat))
    minor = math.sqrt(1 - WGS84_E2)
    n = (1 - minor) / (1 + minor)
    conformal = math.sinh(math.atanh(sine) - e * math.atanh(e * sine))
    xi = math.atan2(conformal, math.cos(lam))
    eta = math.asinh(math.sin(lam) / math.hypot(conformal, math.cos(lam)))
    series = (n / 2 - 2 * n**2 / 3 + 5 * n**3 / 16, 13 * n**2 / 48 - 3 * n**3 / 5, 61 * n**3 / 240)
    waves = sum(a * math.sin(2 * j * xi) * math.cosh(2 * j * eta) for j, a in enumerate(series, 1))
    return WGS84_A_M / (1 + n) * (1 + n**2 / 4) * (xi + waves)
