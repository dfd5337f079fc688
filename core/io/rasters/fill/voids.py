"""Voids and spikes: values far outside the data, behind a wall.

A quarry, a magnetic anomaly or a lone volcano may be as far outside. But it holds ordinary numbers and no code, and
the data climb to it over several pixels.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from .codes import CERTAIN, SATURATED, USUAL
from .levels import Levels, Relief, is_level

_TALLEST_TOWER = 850.0  # metres above its surroundings, of rock or built
_HIGHEST_SUMMIT = 9000.0  # metres
_WALL, _SMEARED_WALL = 0.9, 0.4  # of the whole rise, in one step; resampling spreads a wall over a few
_FLAT_PIXELS = 4
_LARGE_CODES = (2**31 - 1, -(2**31), 2**32 - 1, *(sign * 10**power for power in range(6, 11) for sign in (1, -1)))
_CODES = np.array(CERTAIN + USUAL + _LARGE_CODES, np.float32)
_ABSURD = 1e4  # times the data's own size: as good as a code
_SUSPICIOUS = 10  # times the data's own size: worth a warning


@dataclass(frozen=True)
class Voids:
    """The test for one band. `relief` marks it as heights."""

    levels: Levels
    relief: Relief | None

    def may_find(self, extremes: np.ndarray, stored_type: str) -> bool:
        """Whether a block with this lowest and highest value needs a look. Nothing is far in an image of 8 bits."""
        return bool(self._is_far(extremes).any()) and (self.relief is not None or stored_type != "Byte")

    def find(self, band: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Flags of the voids, and of the pixels in doubt. Each connected group of far pixels is judged as a whole."""
        voids, doubts = np.zeros((2, *band.shape), bool)
        if (far := self._is_far(band)).any():
            groups = _Groups(band, far, self.levels)
            is_void, is_doubtful = self._in_heights(groups, self.relief) if self.relief else self._in_image(groups)
            voids[far], doubts[far] = is_void, is_doubtful & ~is_void
        return voids, doubts

    def _in_heights(self, group: _Groups, relief: Relief) -> tuple[np.ndarray, np.ndarray]:
        """A code, or a spike of any value that no land has. Any other spike is a doubt."""
        tower, summit = _TALLEST_TOWER * relief.metre, _HIGHEST_SUMMIT * relief.metre
        is_ground = group.total(~group.is_flat & (group.steps < tower / 2)) > group.area / 2  # as on a table mountain
        is_sea = (group.values == 0) & (group.wall == 0)
        is_spike = group.has_wall(_SMEARED_WALL) & ~is_ground & ~is_sea
        is_impossible = group.has_wall(_WALL) | (group.total((group.values > summit) | (group.values < -tower)) > 0)
        # A magnetic grid lies around or below zero, or above any summit. Its peaks may be as sharp, but never flat.
        is_land = -self.levels.high / 10 < self.levels.low and self.levels.high < summit
        is_void = is_spike & is_impossible & (is_land | (group.total(group.is_flat) >= _FLAT_PIXELS))
        return self._holds_code(group) | is_void, is_spike

    def _in_image(self, group: _Groups) -> tuple[np.ndarray, np.ndarray]:
        """Only a code. An area of any other one value behind a wall is a doubt."""
        is_sheer = group.has_wall(_WALL)
        # Snow or cloud may saturate the sensor, but not with a steep edge in a scene so much darker.
        is_steep = is_sheer | (group.has_wall(_SMEARED_WALL) & (group.values > 3 * self.levels.high))
        is_uniform = (group.area > 1) & (group.total(self.levels.beyond(group.values) == group.rise) == group.area)
        is_doubtful = is_uniform & is_sheer & (group.rise > _SUSPICIOUS * self.levels.size)
        return self._holds_code(group) & (is_steep | ~np.isin(group.values, SATURATED)), is_doubtful

    def _holds_code(self, group: _Groups) -> np.ndarray:
        """Real data pass through a code here and there. So it must be flat, or stand alone behind a wall."""
        values = group.values
        whole = np.where(is_level(values, abs(values - values.round())), values.round(), np.nan)
        is_code = np.isin(whole, _CODES) | (abs(values) > _ABSURD * max(self.levels.size, 100))
        is_alone = group.has_wall(_WALL) & (group.total(is_code) == group.area)
        return is_code & (is_alone | (group.total(is_code & group.is_flat) >= _FLAT_PIXELS))

    def _is_far(self, values: np.ndarray) -> np.ndarray:
        low, high, span = self.levels.low, self.levels.high, self.levels.span
        if self.relief:
            reach = max(span / 2, _TALLEST_TOWER * self.relief.metre + self.relief.pixel)
            return (values < low - reach) | (values > high + reach)
        return (values < (-high / 10 if low >= 0 else low - span)) | (values > high + span)  # light is never negative


class _Groups:
    """Connected groups of far pixels. Every array has a value for each of these pixels: its own, or its group's."""

    def __init__(self, band: np.ndarray, far: np.ndarray, levels: Levels) -> None:
        self._label = ndimage.label(far, np.ones((3, 3)))[0][far] - 1
        self.values, self.steps = band[far].astype(float), _largest_steps(band, far)
        self.is_flat = is_level(self.values, self.steps)
        self.area = self.total(np.ones(len(self.values)))
        self.rise, self.wall = self._largest(levels.beyond(self.values)), self._largest(self.steps)

    def total(self, flags: np.ndarray) -> np.ndarray:
        return np.bincount(self._label, flags)[self._label]

    def has_wall(self, share: float) -> np.ndarray:
        """Whether one step makes this share of the rise. A flat that fills the block has its wall out of sight."""
        return (self.wall > share * self.rise) | (self.wall == 0)

    def _largest(self, amounts: np.ndarray) -> np.ndarray:
        found = np.zeros(self._label.max() + 1)
        np.maximum.at(found, self._label, amounts)
        return found[self._label]


def _largest_steps(band: np.ndarray, where: np.ndarray) -> np.ndarray:
    """From each flagged pixel to its four neighbours."""
    padded = np.pad(band, 1, "edge")
    sides = padded[:-2, 1:-1], padded[2:, 1:-1], padded[1:-1, :-2], padded[1:-1, 2:]
    return np.nan_to_num(abs(np.array([side[where] for side in sides], float) - band[where])).max(axis=0)
