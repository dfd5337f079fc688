"""A raster seen on another grid."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from osgeo import gdal, gdal_array

from ...runtime.i18n import tr
from ...runtime.tiling import Window
from ..gdal_errors import checked, gdal_errors
from ..grid import Grid, reproject, same_crs
from ..longitudes import together, windows_on
from .bands import Band
from .raster import Readable

_SOURCE_PIXELS = 4 << 20  # read for one block, over all bands


@dataclass(frozen=True)
class Warped:
    """GDAL warps what the reader hands out, so that masks and collars are never blended into the data.

    `method` is one of GDAL's resampling names. The result depends a little on the windows read:
    read it in blocks of `block_size`.
    """

    source: Readable
    grid: Grid
    method: str = "cubic"
    averaging: bool = True  # over the source pixels in a larger one

    @property
    def bands(self) -> tuple[Band, ...]:
        return self.source.bands

    @property
    def block_size(self) -> int:
        side = math.sqrt(_SOURCE_PIXELS / len(self.bands)) / max(*self._reduction, 1)
        return min(512, 2 ** max(int(math.log2(side)), 3))

    def read(self, window: Window) -> np.ndarray:
        target, origin = self.grid.part(window), self.source.grid
        across, down = self._reduction
        result = np.full((len(self.bands), *window.shape), np.nan, np.float32)
        halo = math.ceil(2 * max(across, down, 1)) + 2
        for shift, needed in windows_on(origin, target.lattice(9), target.crs, halo).items():
            self._warp(needed, shift, result, target)
        return result

    def _warp(self, needed: Window, shift: float, result: np.ndarray, target: Grid) -> None:
        """`shift` is the whole turns round the globe by which the source's x exceeds the target's."""
        part, (across, down) = self.source.grid.part(needed), self._reduction if self.averaging else (1, 1)
        reprojecting = bool(part.crs and target.crs) and not same_crs(part.crs, target.crs)
        part = replace(part, transform=(part.transform[0] - shift, *part.transform[1:]))
        pixels = self.source.read(needed)
        with gdal_errors(lambda reason: tr("The raster cannot be resampled ({reason}). Check its CRS.", reason=reason)):
            done = gdal.Warp(
                _in_memory(result, target, reprojecting),
                _in_memory(pixels, part, reprojecting),
                resampleAlg=self.method,
                errorThreshold=0.01,
                # Without nodata GDAL takes its fast path. It would guess the scale anew for each block.
                srcNodata="nan" if np.isnan(pixels).any() else None,
                warpOptions=[f"XSCALE={1 / max(across, 1)}", f"YSCALE={1 / max(down, 1)}", "UNIFIED_SRC_NODATA=NO"],
            )
            checked(done or None)

    @cached_property
    def _reduction(self) -> tuple[float, float]:
        """Source columns and rows to a target pixel, at the target's centre."""
        centre = np.array([self.grid.width, self.grid.height]) / 2
        corners = self.grid.to_map(centre + np.array([[0, 0], [1, 0], [0, 1]]))
        corners = together(reproject(corners, self.grid.crs, self.source.grid.crs), self.source.grid.crs)
        if not np.isfinite(corners).all():
            return 1.0, 1.0
        pixels = self.source.grid.to_pixels(corners)
        across, down = np.hypot(*(pixels[1:] - pixels[0])).round(2).tolist()
        return across, down


def _in_memory(pixels: np.ndarray, grid: Grid, with_crs: bool) -> gdal.Dataset:
    dataset = gdal_array.OpenArray(pixels)
    dataset.SetGeoTransform(grid.transform)
    if with_crs:
        dataset.SetProjection(grid.crs)
    return dataset
