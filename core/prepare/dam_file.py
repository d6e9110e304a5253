"""Reading dams: the National Inventory of Dams in any form, or other points with storage."""

from __future__ import annotations

import csv
import re
from collections.abc import Sequence
from itertools import islice
from pathlib import Path
from typing import Any

import pandas as pd

from ..catalog.datasets import class_label, dataset_of
from ..errors import InputError
from ..figures import listed
from ..language import tr
from ..outlets import LAT_NAMES, LON_NAMES
from .layer import LayerRequest
from .rasters import require_file
from .vectors import choose_member, read_member

ROLE = tr("the dams")
#: Headers as `_plain` spells them. No file gives usable storage, so the largest figure stands in:
#: a flood-control reservoir is normally almost empty.
STORAGE_NAMES = ("usablestorage", "nidstorage", "maxstorage", "normalstorage", "storage")
NAME_NAMES, ID_NAMES = ("damname", "name"), ("nidid", "id")
ASSOCIATED_NAMES = ("isassociatedstructure", "isassociatedstructureid")
MOST_TITLE_LINES = 5


def read_dam_file(request: LayerRequest) -> pd.DataFrame:
    """Return the columns name, id, lon, lat, storage_cu_ft, storage_field and area_sq_mi."""
    table = _read_table(request.path)
    columns = {_plain(name): name for name in table.columns}

    def first_of(names: Sequence[str]) -> Any:
        found = [columns[name] for name in names if name in columns]
        return table[found[0]] if found else pd.Series(None, table.index, dtype=object)

    if not (columns.keys() & set(LON_NAMES) and columns.keys() & set(LAT_NAMES)):
        raise InputError(
            tr("{path} has no places. Give points, or columns lon and lat.", path=request.path)
        )
    dams = pd.DataFrame({"name": _texts(first_of(NAME_NAMES)), "id": _texts(first_of(ID_NAMES))})
    dams["lon"], dams["lat"] = _numbers(first_of(LON_NAMES)), _numbers(first_of(LAT_NAMES))
    dams["area_sq_mi"] = _numbers(first_of(["drainagearea"]))
    dams["storage_cu_ft"], dams["storage_field"] = float("nan"), ""
    wanted = [_plain(request.field)] if request.field else STORAGE_NAMES
    fields = [columns[name] for name in wanted if name in columns]
    if not fields:
        raise InputError(
            tr(
                "{path} has no field of storage, only {str}. Name one (--field {name}=FIELD).",
                path=request.path,
                str=listed(map(str, table.columns)),
                name=request.name,
            )
        )
    is_inventory = "nidid" in columns
    for field in fields:
        values = _numbers(table[field]) * _cu_ft_in(request)
        # The Inventory writes 0 for a figure that is not known.
        is_known = values > 0 if is_inventory and not request.field else values >= 0
        taken = is_known & dams["storage_cu_ft"].isna()
        dams.loc[taken, "storage_cu_ft"], dams.loc[taken, "storage_field"] = values[taken], field
    # A dike or a saddle dam repeats the id and the storage of its reservoir's main dam.
    is_associated = _texts(first_of(ASSOCIATED_NAMES)).str.lower().isin(["yes", "y", "1", "true"])
    dams = dams.loc[is_associated.sort_values(kind="stable").index]
    dams = dams[(dams["lon"].abs() <= 180) & (dams["lat"].abs() <= 90)]
    main_ids = dams["id"].str.replace(r"^([A-Z]{2}\d{5})S\d+$", r"\1", regex=True)
    return dams[~main_ids.duplicated() | (dams["id"] == "") | (not is_inventory)]


def _cu_ft_in(request: LayerRequest) -> float:
    units = dataset_of(request.name).units
    if request.units and request.units not in units:
        raise InputError(
            tr(
                "'{units}' are not units of storage. Use {units2}.",
                units=request.units,
                units2=listed(units, "or"),
            )
        )
    return units[request.units or "acre-ft"]


def _read_table(path: Path) -> pd.DataFrame:
    if path.suffix.lower() not in (".csv", ".txt"):
        features = read_member(choose_member(path, ROLE, "Point"), ROLE, "EPSG:4326")
        if geometry := getattr(features, "active_geometry_name", None):
            places = features.representative_point()
            stale = [x for x in features.columns if _plain(x) in (*LON_NAMES, *LAT_NAMES)]
            table = pd.DataFrame(features.drop(columns=[geometry, *stale]))
            return table.assign(lon=places.x, lat=places.y)
        return features
    require_file(path, ROLE)
    try:
        with path.open(encoding="utf-8-sig", errors="replace", newline="") as file:
            top = list(islice(csv.reader(file), MOST_TITLE_LINES + 1))
        titles = next((i for i, row in enumerate(top) if set(map(_plain, row)) & set(LAT_NAMES)), 0)
        return pd.read_csv(
            path, skiprows=titles, dtype=str, encoding_errors="replace", keep_default_na=False
        )
    except (OSError, ValueError, csv.Error) as error:
        raise InputError(
            tr(
                "Cannot read {path} as a table: {error}. Save it as CSV in UTF-8.",
                path=path,
                error=error,
            )
        ) from error


def _plain(header: str) -> str:
    """Spell "NID Storage (Acre-Ft)", nidStorage and NID_STORAGE alike, and a shapefile's too."""
    plain = re.sub(r"\(.*\)|[\W_]", "", str(header)).lower()
    cut_short = (name for name in STORAGE_NAMES if len(plain) >= 9 and name.startswith(plain))
    return next(cut_short, plain)


def _texts(column: Any) -> Any:
    return column.map(lambda value: "" if pd.isna(value) else class_label(value).strip()).astype(
        str
    )


def _numbers(column: Any) -> Any:
    texts = _texts(column).str.replace(r",(?=\d{3}\b)", "", regex=True)
    values = pd.to_numeric(texts, errors="coerce").astype(float)
    return values.where(values.abs() < float("inf"))
