"""Writes a layer or a table to a file."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import nullcontext
from datetime import date, datetime
from pathlib import Path
from typing import Any
from uuid import uuid4

from osgeo import gdal, ogr

from ...runtime.progress import SILENT, Progress
from ..formats import driver_for, write_failure
from ..gdal_errors import checked, gdal_errors
from ..grid import spatial_reference
from .geopackage import table_replaced
from .layer import TABLE, Layer, ogr_type, unused_name

_FIELD_TYPES = {
    int: ogr.OFTInteger64,
    float: ogr.OFTReal,
    str: ogr.OFTString,
    bool: ogr.OFTInteger,
    date: ogr.OFTDate,
    datetime: ogr.OFTDateTime,
}
# The names of the geometry's column and the key's, which a user's field may have too.
_OWN_COLUMNS = {"GPKG": ("geom", "fid"), "SQLite": ("GEOMETRY", "ogc_fid"), "OpenFileGDB": ("SHAPE", "OBJECTID")}
_RESERVED = {"CSV": ["WKT"], "SQLite": ["ogc_fid"]}  # readers know these columns by name alone
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def write_layer(
    path: Path, layer: Layer, *, tags: Mapping[str, str] | None = None, progress: Progress = SILENT
) -> None:
    """Write in the format that the path's extension names. A GeoPackage that is there already gains the table."""
    driver = driver_for(path, gdal.DCAP_VECTOR)
    if driver.ShortName == "GPKG" or not driver.GetMetadataItem(gdal.DCAP_VIRTUALIO):
        with table_replaced(path, path.stem) if driver.ShortName == "GPKG" and path.exists() else nullcontext():
            _write(driver, str(path), layer, tags or {}, progress)
        return
    # The drivers of CSV, GeoJSON and shapefiles overlook a full disk, so Python does the saving.
    folder = f"/vsimem/lithotrace-{uuid4().hex}"
    gdal.Mkdir(folder, 0o755)
    try:
        _write(driver, f"{folder}/{path.name}", layer, tags or {}, progress)
        for name in gdal.ReadDirRecursive(folder) or []:
            if not name.endswith("/"):
                _save(f"{folder}/{name}", path.parent / name)
    finally:
        gdal.RmdirRecursive(folder)


def _save(virtual: str, path: Path) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    source = gdal.VSIFOpenL(virtual, "rb")
    try:
        with path.open("wb") as file:
            while data := gdal.VSIFReadL(1, 1 << 20, source):
                file.write(data)
    finally:
        gdal.VSIFCloseL(source)


def _write(driver: gdal.Driver, place: str, layer: Layer, tags: Mapping[str, str], progress: Progress) -> None:
    name, path = driver.ShortName, Path(place)
    layer = layer.without_names(_RESERVED.get(name, ()) if layer.geometry_type != TABLE else ())
    dataset = target = None
    with gdal_errors(write_failure(path), strict=True):
        try:
            if name == "GPKG" and path.exists():
                dataset = checked(gdal.OpenEx(place, gdal.OF_VECTOR | gdal.OF_UPDATE))
            else:
                dataset = checked(driver.Create(place, 0, 0, 0, gdal.GDT_Unknown))
            reference = spatial_reference(layer.crs) if layer.crs else None
            if reference is None and name == "GPKG" and layer.geometry_type != TABLE:
                # Else the file would be marked as geographic, and its pixels read as degrees.
                reference = spatial_reference('LOCAL_CS["Undefined Cartesian SRS",UNIT["metre",1]]')
            kind = ogr_type(layer.geometry_type)
            target = checked(dataset.CreateLayer(path.stem, reference, kind, _options(name, layer)))
            for title, column in layer.columns.items():
                definition = ogr.FieldDefn(title, _FIELD_TYPES[column.kind])
                if column.kind is bool:
                    definition.SetSubType(ogr.OFSTBoolean)
                target.CreateField(definition)
            if name == "GPKG":
                target.SetMetadata(dict(tags))
            target.StartTransaction()
            for index, (geometry, values) in enumerate(layer.rows()):
                if index % 1000 == 0:
                    progress.set(index / len(layer))
                if target.CreateFeature(_feature(target.GetLayerDefn(), geometry, values, name == "CSV")):
                    raise RuntimeError(gdal.GetLastErrorMsg())
            target.CommitTransaction()
        finally:
            dataset = target = None  # closes the file now, even while a traceback holds this frame


def _options(driver: str, layer: Layer) -> list[str]:
    if driver == "CSV":
        return ["WRITE_BOM=YES", *([] if layer.geometry_type == TABLE else ["GEOMETRY=AS_WKT"])]
    if driver == "ESRI Shapefile":
        return ["ENCODING=UTF-8"]
    if driver not in _OWN_COLUMNS:
        return []
    geometry, key = _OWN_COLUMNS[driver]
    options = [f"GEOMETRY_NAME={unused_name(geometry, layer.columns)}"] * (layer.geometry_type != TABLE)
    ids = next((column for title, column in layer.columns.items() if title.lower() == key.lower()), None)
    # A split line's parts share their old fid, and a line that is not saved yet has none.
    if ids and (driver != "GPKG" or ids.kind is not int or len(set(ids.values) - {None}) < len(ids.values)):
        options.append(f"FID={unused_name('feature_id', layer.columns)}")
    return options


def _feature(definition: ogr.FeatureDefn, geometry: bytes | None, values: list[Any], for_csv: bool) -> ogr.Feature:
    feature = ogr.Feature(definition)
    if geometry and definition.GetGeomFieldCount():  # a spreadsheet has none
        feature.SetGeometryDirectly(ogr.CreateGeometryFromWkb(geometry))
    for index, value in enumerate(values):
        if isinstance(value, date):
            value = value.isoformat()
        elif for_csv and isinstance(value, str) and value.startswith(_FORMULA_STARTS):
            value = "'" + value  # a spreadsheet would run it as a formula
        if value is not None:
            feature.SetField(index, int(value) if isinstance(value, bool) else value)
    return feature
