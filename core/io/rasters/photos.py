"""The collar of a photo. An open joint is as black as one, and a vein as white, so only wide areas count."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import maximum_filter

from ...runtime.tiling import Window
from ..grid import Grid
from .bands import Band
from .fill.codes import LOSSY_BLACK
from .fill.collar import lies_around
from .raster import Raster

_WIDEST_JOINT = 73  # pixels
_RIM = 2  # pixels that resampling and compression have mixed with the collar
_PROBE_ROWS = 24


@dataclass(frozen=True)
class PhotoCollar:
    """A view that is 1 in wide areas where all the photo's bands have one of these `values`."""

    photo: Raster
    values: tuple[float, ...]
    bands: tuple[Band, ...] = (Band("collar"),)

    @classmethod
    def of(cls, photo: Raster) -> PhotoCollar | None:
        """Black or white may be a collar if it is declared, or lies on the border and not all among the data."""
        photo, (height, width) = photo.unscaled(), photo.grid.window.shape
        rows = np.unique(np.linspace(0, height - 1, _PROBE_ROWS).astype(int)).tolist()
        probe = np.concatenate([photo.read(Window(0, row, width, 1)) for row in rows], axis=1)
        values = tuple(
            value
            for value in photo.real_extremes
            if value == photo.nodata
            or (not photo.spares(value) and lies_around(_has(probe, value, photo.is_lossy), np.isnan(probe[0])))
        )
        return cls(photo, values) if values else None

    @property
    def grid(self) -> Grid:
        return self.photo.grid

    def read(self, window: Window) -> np.ndarray:
        halo = _WIDEST_JOINT + _RIM
        pixels = self.photo.read(window.padded(halo))
        found = np.zeros(pixels.shape[1:], bool)
        for value in self.values:
            if (flat := _has(pixels, value, self.photo.is_lossy)).any():
                data = ~flat & ~np.isnan(pixels[0])  # a thin collar goes on past the edge
                wide = maximum_filter(~maximum_filter(data, _WIDEST_JOINT), _WIDEST_JOINT)
                found |= maximum_filter(flat & wide, 2 * _RIM + 1)
        return found[None, halo:-halo, halo:-halo].astype(np.float32)


def _has(pixels: np.ndarray, value: float, is_lossy: bool) -> np.ndarray:
    return (abs(pixels - value) <= LOSSY_BLACK * is_lossy).all(axis=0)
