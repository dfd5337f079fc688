"""A product's bands as one raster: a VRT of its files where they are quick to read, and else a GeoTIFF."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from html import escape
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal

from ...runtime.errors import LithoTraceError
from ...runtime.i18n import tr
from ...runtime.progress import Progress
from ...runtime.tiling import Window
from ...version import VERSION
from ..formats import driver_for, write_failure
from ..gdal_errors import checked, gdal_errors
from ..grid import Grid, same_crs
from ..rasters.bands import CUBE_BANDS
from ..rasters.datasets import damaged, open_dataset
from ..rasters.raster import grid_of
from ..rasters.writer import describe, place, write_raster
from .product import Product

CUBE_TILE = 128
_COPY_BYTES = 8 << 20
_IMAGE_TILE = 2048  # holds whole JPEG 2000 tiles of Sentinel-2's 10 m and 20 m bands, so each is decoded once


@dataclass(frozen=True)
class BandFile:
    path: str
    fill: float = 0
    number: int = 1


class BandFiles:
    """Bands in raster files, on the grid of the finest. Coarser pixels are repeated, so no value changes.

    With `unpack` they are copied once, for files that would be decoded again and again.
    """

    def __init__(self, name: str, files: Sequence[BandFile], *, unpack: bool = False) -> None:
        self._files, self._unpack = files, unpack
        self._grids: dict[str, Grid] = {}
        self._type = gdal.GDT_Byte
        for path in dict.fromkeys(file.path for file in files):
            dataset = open_dataset(path)
            if not (unpack or path.startswith("/vsi")):  # a cut file fails here, under its own name
                with gdal_errors(partial(damaged, path)):
                    checked(dataset.ReadAsArray(0, dataset.RasterYSize - 1, dataset.RasterXSize, 1))
            self._grids[path] = grid_of(dataset)
            self._type = gdal.DataTypeUnion(self._type, dataset.GetRasterBand(1).DataType)
        self.grid = _common_grid(name, list(self._grids.values()))

    def write(self, product: Product, folder: Path, window: Window, progress: Progress) -> Path:
        path = stack_path(product, folder, ".vrt")
        with gdal_errors(write_failure(path), strict=True):
            self._write_virtual(product, path)
        if not self._unpack:
            return path
        is_cube = len(self._files) > CUBE_BANDS
        tiles = _copied(path, tiles_in(self.grid, window, CUBE_TILE if is_cube else _IMAGE_TILE), is_cube, progress)
        return write_tiles(product, folder, tiles, gdal.GetDataTypeName(self._type), self._files[0].fill)

    def _write_virtual(self, product: Product, path: Path) -> None:
        stack = checked(gdal.GetDriverByName("VRT").Create(str(path), self.grid.width, self.grid.height, 0))
        place(stack, self.grid)
        stack.SetMetadata(product.acquisition.tags)
        for number, file in enumerate(self._files, 1):
            stack.AddBand(self._type)
            stack.GetRasterBand(number).SetMetadataItem("source_0", self._source(file), "new_vrt_sources")
        describe(stack, product.bands, self._files[0].fill, product.scales, calibration=True)
        stack.FlushCache()

    def _source(self, file: BandFile) -> str:
        own = self._grids[file.path]
        (left, top), _, _, (right, bottom) = self.grid.to_pixels(own.lattice(2)).round(6).tolist()
        kind, fill = "SimpleSource", ""
        if file.fill != self._files[0].fill:
            kind, fill = "ComplexSource", f"<NODATA>{file.fill}</NODATA>"
        return (
            f'<{kind}><SourceFilename relativeToVRT="0">{escape(file.path, quote=False)}</SourceFilename>'
            f"<SourceBand>{file.number}</SourceBand>"
            f'<SrcRect xOff="0" yOff="0" xSize="{own.width}" ySize="{own.height}"/>'
            f'<DstRect xOff="{left}" yOff="{top}" xSize="{right - left}" ySize="{bottom - top}"/>{fill}</{kind}>'
        )


def _common_grid(name: str, grids: Sequence[Grid]) -> Grid:
    """It covers all the bands of the finest resolution."""
    areas = [abs(np.linalg.det(grid.axes)) for grid in grids]
    finest = grids[int(np.argmin(areas))]
    for grid in grids:
        (across, shear_x), (shear_y, down) = np.linalg.solve(finest.axes, grid.axes)
        if not same_crs(grid.crs, finest.crs) or max(abs(shear_x), abs(shear_y)) > 1e-4 * min(across, down):
            raise LithoTraceError(
                tr(
                    "The bands of {name} differ in their CRS or rotation. Use the files as they were downloaded.",
                    name=name,
                )
            )
    corners = [finest.to_pixels(grid.lattice(2)) for grid, area in zip(grids, areas) if area < 1.01 * min(areas)]
    return finest.part(finest.window_of(finest.to_map(np.concatenate(corners).round())))


def _copied(
    path: Path, windows: Sequence[Window], by_rows: bool, progress: Progress
) -> Iterator[tuple[Window, np.ndarray]]:
    """With `by_rows`, GDAL's cache keeps a row of tiles, since a cube's strips span all of them."""
    dataset, row = open_dataset(str(path)), None
    try:
        for window in progress.each(windows):
            with gdal_errors(partial(damaged, path.stem), tolerant=True):
                if window.row != row or not by_rows:
                    dataset.FlushCache()
                pixels = checked(dataset.ReadAsArray(window.column, window.row, window.width, window.height))
            row = window.row
            yield window, pixels
    finally:
        del dataset  # a traceback must not keep the files open


def tiles_in(grid: Grid, window: Window, size: int) -> list[Window]:
    """The grid's tiles that touch a window."""
    return [tile for tile in grid.window.tiles(size) if all(tile.clipped(window).shape)]


def stack_path(product: Product, folder: Path, suffix: str) -> Path:
    """Named after the product, for the log. The id comes from a file's text, so it is made safe."""
    return folder / (re.sub(r"[^\w.() -]", "_", product.acquisition.product_id)[:100] + suffix)


def stack_options(product: Product) -> dict[str, Any]:
    """For `write_raster`. The version tells the reader that the declared no-data value is the only one."""
    tags = {**product.acquisition.tags, "LITHOTRACE_VERSION": VERSION}
    return {"scales": product.scales, "tags": tags, "calibration": True}


def write_tiles(
    product: Product, folder: Path, tiles: Iterable[tuple[Window, np.ndarray]], data_type: str, fill: float
) -> Path:
    """Tiles that are left out take no room, and read as no data."""
    path = stack_path(product, folder, ".tif")
    grid = product.pixels.grid
    write_raster(path, grid, product.bands, tiles, data_type=data_type, nodata=fill, **stack_options(product))
    return path


def require_stack_format(path: Path) -> str:
    """The driver's name, if it can hold stored numbers with their scales."""
    driver = driver_for(path, gdal.DCAP_RASTER).ShortName
    if driver not in ("GTiff", "HFA", "ENVI"):
        raise LithoTraceError(tr("{name} cannot hold this result's values. Save it as .tif.", name=path.name))
    return driver


def copy_stack(stack: str, path: Path, tags: Mapping[str, str], progress: Progress) -> None:
    """Copy the stored numbers as they are, so that the file stays as small as the download."""
    driver = require_stack_format(path)
    if driver == "GTiff" and stack.endswith(".tif") and open_dataset(stack).RasterCount > CUBE_BANDS:
        _copy_cube(stack, path, tags, progress)
        return
    tiff = ["TILED=YES", "INTERLEAVE=BAND", "BIGTIFF=IF_SAFER", "PHOTOMETRIC=MINISBLACK"]
    tiff += ["COMPRESS=DEFLATE", "ZLEVEL=1", "PREDICTOR=2", "NUM_THREADS=ALL_CPUS"]

    def advance(fraction: float, *_: object) -> bool:
        progress.listener.advance(progress.start + fraction * (progress.stop - progress.start))
        return not progress.listener.cancelled()

    try:
        with gdal_errors(write_failure(path), strict=True):
            checked(
                gdal.Translate(
                    str(path),
                    stack,
                    format=driver,
                    creationOptions=tiff if driver == "GTiff" else [],
                    metadataOptions=[f"{key}={value}" for key, value in tags.items()],
                    callback=advance,
                )
            ).FlushCache()
    finally:
        progress.check()  # GDAL reports a cancel as a failure


def _copy_cube(stack: str, path: Path, tags: Mapping[str, str], progress: Progress) -> None:
    """Byte for byte. A cube stays uncompressed, since it is read in small tiles and many times over."""
    with open(stack, "rb") as source, path.open("wb") as target:
        for _ in progress.each(range(os.path.getsize(stack) // _COPY_BYTES + 1)):
            target.write(source.read(_COPY_BYTES))
    dataset = None
    with gdal_errors(write_failure(path), strict=True):
        try:
            dataset = checked(gdal.Open(str(path), gdal.GA_Update))
            dataset.SetMetadata({**dataset.GetMetadata(), **tags})
            dataset.FlushCache()
        finally:
            dataset = None  # closes the file now, even while a traceback holds this frame
