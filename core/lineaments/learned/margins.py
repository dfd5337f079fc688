"""The sea, and the margins of the data. A coast or a sheet's edge is a line, but no fault."""

from __future__ import annotations

import numpy as np
from scipy.ndimage import map_coordinates

from ...geometry.neighbourhood import grow
from .crests import ANGLE, X, Y

SEA_HALO = 4
_WIDE_GAP = 5  # pixels to either side; narrower gaps are bridged
_MARGIN = 8.0
MARGIN_HALO = int(_MARGIN) + 2 * _WIDE_GAP + 2


def has_sea(sample: np.ndarray) -> bool:
    """Whether heights of exactly 0 are a flat that lies under the land."""
    return bool(_opened(sample == 0, 1).any()) and (sample > 0).sum() > 4 * (sample < 0).sum()


def sea(heights: np.ndarray) -> np.ndarray:
    """1 on the flats at 0 of (1, rows, columns) heights, and 0 elsewhere."""
    return _opened(heights[0] == 0, SEA_HALO // 2).astype(np.float32)


def without_sea(heights: np.ndarray) -> np.ndarray:
    return np.where(sea(heights), np.float32(np.nan), heights)


def is_sea_cliff(drops: np.ndarray, sea_slopes: np.ndarray) -> np.ndarray:
    """Which steps fall to the sea for most of their length, given their cross-sections through `sea`."""
    left, right = np.split(sea_slopes, 2, axis=1)
    return np.where(drops > 0, right.sum(axis=1), -left.sum(axis=1)) * ~np.isnan(drops) > 0.5


def is_inland(points: np.ndarray, missing: np.ndarray) -> np.ndarray:
    """Which crest points have ground on both sides. A line that meets the margin squarely keeps its end."""
    wide, across = wide_gaps(missing), np.array([-1, -0.5, 0, 0.5, 1])[:, None] * _MARGIN
    rows, columns = points[:, Y] + across * np.cos(points[:, ANGLE]), points[:, X] - across * np.sin(points[:, ANGLE])
    return ~map_coordinates(wide, [rows - 0.5, columns - 0.5], order=0, mode="nearest").any(axis=0)


def wide_gaps(missing: np.ndarray) -> np.ndarray:
    return _opened(missing, _WIDE_GAP)


def _opened(mask: np.ndarray, reach: int) -> np.ndarray:
    return grow(~grow(~mask, reach), reach) if mask.any() else mask
