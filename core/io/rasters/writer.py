"""Writes rasters tile by tile."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping, Sequence
from itertools import chain, islice
from pathlib import Path

import numpy as np
from osgeo import gdal

from ...runtime.errors import LithoTraceError
from ...runtime.i18n import tr
from ...runtime.progress import SILENT, Progress
from ...runtime.tiling import Window
from ..formats import driver_for, write_failure
from ..gdal_errors import checked, gdal_errors
from ..grid import UNPLACED, Grid
from .bands import Band, write_band

_FLUSH_BYTES = 8 << 20
_HELD_BYTES = 128 << 20  # of half-written blocks, which a flush would write twice
_BLOCK = 256
_LOWEST_FLOAT = float(np.finfo(np.float32).min)


def write_raster(
    path: Path,
    grid: Grid,
    bands: Sequence[Band],
    tiles: Iterable[tuple[Window, np.ndarray]],
    *,
    data_type: str = "Float32",
    nodata: float | None = float("nan"),
    scales: Sequence[tuple[float, float]] = (),
    tags: Mapping[str, str] | None = None,
    calibration: bool = False,
    compress: bool = False,
    progress: Progress = SILENT,
) -> None:
    """Write (window, pixels) tiles that cover the grid, in the format that the path's extension names.

    NaN becomes `nodata`. With `calibration` the values are in the bands' own units, so their gain and offset are kept.
    `progress` only lets Cancel stop the conversion from GeoTIFF to another format.
    """
    driver = driver_for(path, gdal.DCAP_RASTER)
    _require_capacity(path, driver, grid, len(bands), data_type)
    if driver.ShortName == "GPKG":  # it has no NaN for no data, and its widest type is Float32
        data_type = data_type if data_type in ("Byte", "Int16", "UInt16") else "Float32"
        nodata = _LOWEST_FLOAT if nodata is not None and np.isnan(nodata) else nodata
    tiff = path if driver.ShortName == "GTiff" else path.with_name(path.name + ".unconverted.tif")
    tiles = iter(tiles)
    first = list(islice(tiles, 1))
    # A GeoTIFF that GDAL has just created fills all unwritten blocks on closing, which would hold up Cancel.
    # So it is created sparse and opened again.
    options = ["INTERLEAVE=BAND", "BIGTIFF=IF_SAFER", "PHOTOMETRIC=MINISBLACK", "SPARSE_OK=YES"]
    if min(grid.width, grid.height) >= _BLOCK:
        block = min(max(first[0][0].width // 64 * 64, 64), _BLOCK) if first else _BLOCK  # a cube's tiles are smaller
        options += ["TILED=YES", f"BLOCKXSIZE={block}", f"BLOCKYSIZE={block}"]
    options += ["COMPRESS=DEFLATE", "ZLEVEL=1"] if compress else []
    dataset = None
    with gdal_errors(write_failure(path), strict=True):
        try:
            kind = gdal.GetDataTypeByName(data_type)
            create = gdal.GetDriverByName("GTiff").Create
            dataset = checked(create(str(tiff), grid.width, grid.height, len(bands), kind, options))
            place(dataset, grid)
            dataset.SetMetadata({**dataset.GetMetadata(), **(tags or {})})
            describe(dataset, bands, nodata, scales, calibration=calibration)
            dataset = None
            dataset = checked(gdal.Open(str(tiff), gdal.GA_Update))
            _fill(dataset, chain(first, tiles), nodata)
            dataset.FlushCache()
            if tiff != path:
                _convert(dataset, driver, path, progress)
        finally:
            dataset = None  # closes the file now, even while a traceback holds this frame
    _require_room(tiff)
    if tiff != path:
        tiff.unlink()


def _require_capacity(path: Path, driver: gdal.Driver, grid: Grid, bands: int, data_type: str) -> None:
    """Refuse a format that is known not to hold the result, before any of it is computed."""
    is_picture = driver.ShortName in ("JPEG", "PNG", "BMP", "GIF", "WEBP")
    if driver.ShortName == "VRT" or (is_picture and data_type != "Byte"):
        raise LithoTraceError(tr("{name} cannot hold this result's values. Save it as .tif.", name=path.name))
    if driver.ShortName == "GPKG" and (bands > 1 or not grid.is_north_up):
        raise LithoTraceError(
            tr(
                "{name} cannot hold this result: a GeoPackage takes only one band of values, with north up. Save it "
                "as .tif.",
                name=path.name,
            )
        )


def _require_room(path: Path) -> None:
    """Raise OSError if the disk is full. GDAL 3.10 may lose its last buffer to one and report nothing."""
    size = path.stat().st_size
    with path.open("ab") as file:
        file.write(bytes(1 << 16))
    os.truncate(path, size)


def _convert(dataset: gdal.Dataset, driver: gdal.Driver, path: Path, progress: Progress) -> None:
    def go_on(*_: object) -> bool:
        return not progress.listener.cancelled()

    def explain(reason: str) -> str:
        _require_room(Path(tiff))
        if not reason.strip():  # a driver that refuses a format says why; a failed write may not
            return write_failure(path)(reason)
        return tr(
            "{name} cannot be saved in this format ({reason}). Save it as .tif.", name=path.name, reason=reason.strip()
        )

    tiff, options = dataset.GetDescription(), []
    if driver.ShortName == "GPKG":
        is_byte = dataset.GetRasterBand(1).DataType == gdal.GDT_Byte
        name = dataset.GetRasterBand(1).GetDescription() or "Band 1"
        # Bytes would become JPEG tiles, and any other band would be called Height.
        options = ["TILE_FORMAT=PNG" if is_byte else f"FIELD_NAME={name}"]
        dataset.SetGeoTransform(dataset.GetGeoTransform(can_return_null=True) or UNPLACED)
    try:
        with gdal_errors(explain, strict=True):
            checked(driver.CreateCopy(str(path), dataset, options=options, callback=go_on)).FlushCache()
    finally:
        dataset = None
        progress.check()  # GDAL reports a cancel as a failure


def place(dataset: gdal.Dataset, grid: Grid) -> None:
    if grid.crs or grid.transform != UNPLACED:
        dataset.SetGeoTransform(grid.transform)
    if grid.crs:
        dataset.SetProjection(grid.crs)


def describe(
    dataset: gdal.Dataset,
    bands: Sequence[Band],
    nodata: float | None,
    scales: Sequence[tuple[float, float]],
    *,
    calibration: bool,
) -> None:
    for number, band in enumerate(bands, 1):
        target = dataset.GetRasterBand(number)
        write_band(band, target, calibration=calibration)
        if nodata is not None:
            target.SetNoDataValue(nodata)
        if scales and scales[number - 1] != (1, 0):
            target.SetScale(scales[number - 1][0])
            target.SetOffset(scales[number - 1][1])


def _fill(dataset: gdal.Dataset, tiles: Iterable[tuple[Window, np.ndarray]], nodata: float | None) -> None:
    pending, row, (across, down) = 0, 0, dataset.GetRasterBand(1).GetBlockSize()
    try:
        for window, pixels in tiles:
            if pixels.dtype == bool:
                pixels = pixels.view(np.uint8)
            between_blocks = window.row % down == 0 and (window.row != row or window.width % across == 0)
            if pending > (_FLUSH_BYTES if between_blocks else _HELD_BYTES):
                for number in range(1, dataset.RasterCount + 1):  # the dataset's own flush rewrites its directory
                    dataset.GetRasterBand(number).FlushCache()
                pending = 0
            if pixels.dtype.kind == "f" and nodata is not None and not np.isnan(nodata):
                pixels = np.where(np.isnan(pixels), pixels.dtype.type(nodata), pixels)
            for number, band in enumerate(pixels.reshape(-1, *window.shape), 1):
                if dataset.GetRasterBand(number).WriteArray(band, window.column, window.row):
                    raise RuntimeError(gdal.GetLastErrorMsg())
            pending, row = pending + pixels.nbytes, window.row
    finally:
        del dataset
