"""How plainly the ground shows a structure. A geologist draws the plain ones, not all that there are."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from lithotrace.core.geometry.curves import running_mean
from lithotrace.core.geometry.paths import Paths

from .examples import Example

_WIDTHS = (1.2, 2.4)  # of the valleys and scarps, as standard deviations in pixels
_SURROUNDINGS, _RADIUS = 18, 12  # pixels, and segments to either side
_FAINT, _PLAIN = 0.6, 2.2  # the prominence of a line that is never drawn, and of one that always is


def odds_of_drawing(example: Example) -> np.ndarray:
    """From 0 to 1, for each segment."""
    return np.interp(prominence(example.heights, example.faults), (_FAINT, _PLAIN), (0, 1))


def prominence(heights: np.ndarray, segments: np.ndarray) -> np.ndarray:
    """For each of the (n, 4) segments of lines, its valley's depth or its scarp's height against the ground around.

    Ordinary ground has about 1 across its own valleys.
    """
    if not len(segments):
        return np.empty(0)
    start, end = segments[:, :2], segments[:, 2:]
    lines = Paths(start, np.r_[np.flatnonzero(np.r_[True, (start[1:] != end[:-1]).any(axis=1)]), len(start)])
    dx, dy = (end - start).T / np.hypot(*(end - start).T)
    heights = np.where(np.isnan(heights), np.nanmean(heights), heights)

    def at(field: np.ndarray) -> np.ndarray:
        return ndimage.map_coordinates(field, (start + end).T[::-1] / 2 - 0.5, order=1, mode="nearest")

    def relative(values: np.ndarray, sizes: np.ndarray) -> np.ndarray:
        usual = at(ndimage.uniform_filter(ndimage.uniform_filter(sizes, 2 * _SURROUNDINGS), 2 * _SURROUNDINGS))
        return running_mean(lines, (values / (usual + 1e-4)).clip(-3, 3), _RADIUS)

    found = []
    for width in _WIDTHS:
        xx, xy, yy = (ndimage.gaussian_filter(heights, width, order) for order in ((0, 2), (1, 1), (2, 0)))
        found.append(relative(at(xx) * dy**2 - 2 * at(xy) * dx * dy + at(yy) * dx**2, (abs(xx) + abs(yy)) / 2))
    y, x = np.gradient(ndimage.gaussian_filter(heights, _WIDTHS[0]) - ndimage.gaussian_filter(heights, 6))
    return np.maximum(np.mean(found, axis=0), abs(relative(at(y) * dx - at(x) * dy, np.hypot(x, y))))
