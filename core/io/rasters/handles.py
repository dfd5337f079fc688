"""The open GDAL datasets of one raster file, and their block caches."""

from __future__ import annotations

import os
import threading
from typing import Any

from osgeo import gdal

from ...runtime.tiling import Window
from .bands import CUBE_BANDS
from .chunks import Chunks
from .datasets import open_dataset

_CACHE_BYTES = 8 << 20  # per handle; GDAL's own limit is a share of the machine's memory
_DIRECT = "GTIFF_DIRECT_IO"


class Handles:
    """One GDAL dataset for each thread, since a handle may not be shared."""

    def __init__(self, path: str) -> None:
        self.path = path
        self._datasets: dict[int, gdal.Dataset] = {}
        self._cached: dict[int, tuple[int, int]] = {}
        self.without_codes: set[tuple[Window, tuple[int, ...]]] = set()  # windows and bands that need no second search
        self._is_direct = False
        if _suits_direct_reading(path, self.get()):
            self._is_direct = True
            self._datasets.clear()
        self.chunks = Chunks(path, self.get(), enabled=not self._is_direct)

    def __reduce__(self) -> tuple[Any, ...]:
        return Handles, (self.path,)

    def get(self) -> gdal.Dataset:
        thread = threading.get_ident()
        if thread not in self._datasets:
            self._datasets[thread] = _open_direct(self.path) if self._is_direct else open_dataset(self.path)
        return self._datasets[thread]

    def spend(self, row: int, size: int) -> None:
        """Empty the block cache once it is large, and between rows of tiles if strips may lie behind it."""
        thread = threading.get_ident()
        last_row, cached = self._cached.get(thread, (row, 0))
        if cached > _CACHE_BYTES and (row != last_row or not self.chunks.striped):
            self.get().FlushCache()
            cached = 0
        self._cached[thread] = row, cached + size

    def close(self) -> None:
        self._datasets.clear()
        self.chunks.close()


def _suits_direct_reading(path: str, dataset: gdal.Dataset) -> bool:
    """A cube in uncompressed tiles of one band each, as we write them. Other layouts are slower past GDAL's cache."""
    layout = dataset.GetMetadata("IMAGE_STRUCTURE") or {}
    is_plain = dataset.GetDriver().ShortName == "GTiff" and layout == {"INTERLEAVE": "BAND"}
    width, height = dataset.GetRasterBand(1).GetBlockSize()
    return is_plain and width == height and dataset.RasterCount > CUBE_BANDS and os.path.isfile(path)


def _open_direct(path: str) -> gdal.Dataset:
    """GDAL then reads only the wanted rows, and copies them once. It looks at the option when it opens the file."""
    earlier = gdal.GetThreadLocalConfigOption(_DIRECT, None)
    gdal.SetThreadLocalConfigOption(_DIRECT, "YES")
    try:
        return open_dataset(path)
    finally:
        gdal.SetThreadLocalConfigOption(_DIRECT, earlier)
