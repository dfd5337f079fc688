"""A GeoPackage's tables, and the styles that QGIS keeps in it."""

from __future__ import annotations

import hashlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr

from ...runtime.errors import LithoTraceError
from ...runtime.i18n import tr
from ..formats import write_failure
from ..gdal_errors import checked, gdal_errors

_STYLES, _STYLE_NAME = "layer_styles", "LithoTrace"
_STYLE_FIELDS = (
    *("f_table_catalog", "f_table_schema", "f_table_name", "f_geometry_column", "styleName", "styleQML", "styleSLD"),
    *("useAsDefault", "description", "owner", "ui", "update_time"),
)
_CHECKSUM = "LITHOTRACE_CHECKSUM"
_FIELDS_AT_ONCE = 100  # SQLite limits the depth of an expression
_LISTS = ("gpkg_contents", "gpkg_geometry_columns")  # readers number the layers in the order of their rows


def copy_if_shared(path: Path, copy: Path) -> bool:
    """Copy a GeoPackage that holds more than the table of its own name and our style of it. Else do nothing."""
    if path.suffix.lower() != ".gpkg" or not _holds_more(path):
        return False
    with _opened(path, update=False) as query:
        query(f"VACUUM INTO {_text(str(copy))}")  # unlike a copy of the file, it has what is still in the journal
    return True


@contextmanager
def table_replaced(path: Path, table: str) -> Iterator[None]:
    """The table is gone inside the block. The one that is written there takes its place in the order of layers."""
    is_it = f"lower(table_name) = lower({_text(table)})"
    with _opened(path) as query:
        places = {name: query(f"SELECT rowid + 0 FROM {name} WHERE {is_it}") for name in _LISTS if query.has(name)}  # nosec B608
        for name in query(f"SELECT table_name FROM gpkg_contents WHERE {is_it}"):  # nosec B608
            query(f"DELLAYER:{name}")
        if query.has(_STYLES):
            query(f"DELETE FROM {_STYLES} WHERE {_is_our_style(table)}")  # nosec B608
    yield
    with _opened(path) as query:
        for name, rows in places.items():
            for row in rows:
                query(f"UPDATE OR IGNORE {name} SET rowid = {row} WHERE {is_it}")  # nosec B608


def layer_address(path: str, written: Path) -> str:
    """How QGIS finds the table of the file's own name: the path alone means the first. `written` is its staged copy."""
    with _opened(written, update=False) as query:
        first = query.dataset.GetLayer(0).GetName()
    return path if first == written.stem else f"{path}|layername={written.stem}"


def save_default_style(path: Path, table: str, qml: str) -> None:
    """It replaces our earlier style of that table. The user's own stay, to be chosen by name."""
    with _opened(path) as query:
        if not query.has(_STYLES):
            _create_styles(query.dataset)
        geometry = checked(query.dataset.GetLayerByName(table)).GetGeometryColumn()
        query.dataset.StartTransaction()
        query(f"DELETE FROM {_STYLES} WHERE {_is_our_style(table)}")  # nosec B608
        query(f"UPDATE {_STYLES} SET useAsDefault = 0 WHERE f_table_name = {_text(table)}")  # nosec B608
        _add_style(query.dataset, ["", "", table, geometry, _STYLE_NAME, qml, "", 1, _STYLE_NAME, ""])
        query.dataset.CommitTransaction()


def record_checksum(path: Path, table: str) -> str:
    """Put the checksum of the table's fields and features into its metadata, and return it."""
    with _opened(path) as query:
        checksum = _checksum(query, table)
        checked(query.dataset.GetLayerByName(table)).SetMetadataItem(_CHECKSUM, checksum)
    return checksum


def table_checksums(path: Path, table: str) -> tuple[str | None, str | None]:
    """The present checksum, which is None if there is no such table, and the one that was recorded."""
    if not is_geopackage(path):
        return None, None
    try:
        with _opened(path, update=False) as query:
            if (layer := query.dataset.GetLayerByName(table)) is None:
                return None, None
            return _checksum(query, table), layer.GetMetadataItem(_CHECKSUM)
    except LithoTraceError as error:
        raise LithoTraceError(unchecked(path)) from error


def is_geopackage(path: Path) -> bool:
    with gdal_errors(write_failure(path)):
        return path.is_file() and gdal.IdentifyDriverEx(str(path), allowed_drivers=["GPKG"]) is not None


def unchecked(path: Path) -> str:
    """Of a GeoPackage that does not open: the program that edits it may have locked it."""
    return tr(
        "{name} cannot be checked for edits, so it is not replaced. Close it in other programs, or choose "
        "another name.",
        name=path.name,
    )


def copy_table(path: Path, table: str, copy: Path) -> None:
    """Into a new GeoPackage, under the same name and with its styles."""
    with _opened(path, update=False) as query, gdal_errors(write_failure(copy), strict=True):
        checked(gdal.VectorTranslate(str(copy), query.dataset, options=["-f", "GPKG", "-preserve_fid", table]))
        if query.has(_STYLES):
            its_own = f"lower(f_table_name) = lower({_text(table)})"
            checked(gdal.VectorTranslate(str(copy), query.dataset, options=["-update", "-where", its_own, _STYLES]))


class _Query:
    def __init__(self, dataset: gdal.Dataset) -> None:
        self.dataset = dataset

    def __call__(self, sql: str) -> list[Any]:
        """The first column of the answer."""
        if (answer := self.dataset.ExecuteSQL(sql)) is None:
            return []
        try:
            return [row.GetField(0) for row in answer]
        finally:
            self.dataset.ReleaseResultSet(answer)

    def has(self, table: str) -> bool:
        return bool(self(f"SELECT name FROM sqlite_master WHERE name = {_text(table)}"))  # nosec B608


@contextmanager
def _opened(path: Path, *, update: bool = True) -> Iterator[_Query]:
    with gdal_errors(write_failure(path), strict=True):
        flags = gdal.OF_VECTOR | gdal.OF_RASTER | (gdal.OF_UPDATE if update else 0)
        query = _Query(checked(gdal.OpenEx(str(path), flags, ["GPKG"])))
        try:
            yield query
        finally:
            query.dataset = None  # closes the file now, even while a traceback holds this frame


def _checksum(query: _Query, table: str) -> str:
    """Of the values and not of the file, which changes when QGIS merely opens it or saves a style."""
    fields = query(f"SELECT name FROM pragma_table_info({_text(table)})")  # nosec B608
    digest = hashlib.sha256(ascii(fields).encode())
    for start in range(0, len(fields), _FIELDS_AT_ONCE):
        row = " || ',' || ".join(f"quote({_name(field)})" for field in fields[start : start + _FIELDS_AT_ONCE])
        digest.update(ascii(query(f"SELECT {row} FROM {_name(table)} ORDER BY _rowid_")).encode())  # nosec B608
    return digest.hexdigest()


def _holds_more(path: Path) -> bool:
    """A file that is missing or is no GeoPackage holds nothing."""
    with suppress(LithoTraceError), _opened(path, update=False) as query:
        tables = {name.lower() for name in query("SELECT table_name FROM gpkg_contents")}
        others = f"SELECT styleName FROM {_STYLES} WHERE NOT ({_is_our_style(path.stem)})"  # nosec B608
        has_styles = query.has(_STYLES) and query(others)
        return bool(tables - {path.stem.lower(), _STYLES} or has_styles or query.has("qgis_projects"))
    return False


def _create_styles(dataset: gdal.Dataset) -> None:
    """As QGIS would."""
    table = checked(dataset.CreateLayer(_STYLES, None, ogr.wkbNone, ["FID=id"]))
    for name in _STYLE_FIELDS:
        field = ogr.FieldDefn(name, ogr.OFTString)
        if name == "useAsDefault":
            field.SetType(ogr.OFTInteger)
            field.SetSubType(ogr.OFSTBoolean)
        elif name == "update_time":
            field.SetType(ogr.OFTDateTime)
            field.SetDefault("CURRENT_TIMESTAMP")
        table.CreateField(field)
    table.SyncToDisk()


def _add_style(dataset: gdal.Dataset, values: list[Any]) -> None:
    table = checked(dataset.GetLayerByName(_STYLES))
    row = ogr.Feature(table.GetLayerDefn())
    for name, value in zip(_STYLE_FIELDS, values):
        row.SetField(name, value)
    table.CreateFeature(row)


def _is_our_style(table: str) -> str:
    return f"lower(f_table_name) = lower({_text(table)}) AND styleName = {_text(_STYLE_NAME)}"


def _name(name: str) -> str:
    """A table's or a field's name in SQL."""
    return '"' + name.replace('"', '""') + '"'


def _text(value: str) -> str:
    """An SQL literal. GDAL binds no parameters, so every text in a statement goes through here."""
    return "'" + value.replace("'", "''") + "'"
