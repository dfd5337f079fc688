"""A small stand-in for a cube, from which QGIS gets the stretch of its style much sooner."""

from __future__ import annotations

import math
from pathlib import Path

from osgeo import gdal

from ..formats import write_failure
from ..gdal_errors import checked, gdal_errors
from .bands import CUBE_BANDS
from .datasets import open_dataset

_PIXELS = 1 << 15
_MOST_PIXELS = 1 << 22  # of a larger cube QGIS reads only some blocks, which is quicker than thinning it all


def thumbnail(path: Path, virtual: Path) -> Path:
    """`virtual`, written as every nth row and column of a cube. Any other raster stands for itself."""
    dataset = open_dataset(str(path))
    width, height = dataset.RasterXSize, dataset.RasterYSize
    step = int(math.sqrt(width * height / _PIXELS))
    if dataset.RasterCount <= CUBE_BANDS or step < 2 or width * height > _MOST_PIXELS:
        return path
    size = {"width": -(-width // step), "height": -(-height // step)}
    with gdal_errors(write_failure(virtual)):
        checked(gdal.Translate(str(virtual), dataset, format="VRT", **size)).FlushCache()
    return virtual
