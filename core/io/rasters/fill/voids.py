"""Voids and spikes: values far outside the data, behind a wall.

A quarry, a magnetic anomaly or a lone volcano may be as far outside. But it holds ordinary numbers and no code, and
the data climb to it over several pixels.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from .codes import SATURATED, USUAL
from .levels import Levels, Relief, is_level

_TALLEST_TOWER = 850.0  # metres above its surroundings, of rock or built
_HIGHEST_SUMMIT = 9000.0  # metres
_WALL, _SMEARED_WALL = 0.9, 0.4  # of the whole rise, in one step; resampling spreads a wall over a few
_FLAT_PIXELS = 4
_LARGE_CODES = (2**31 - 1, -(2**31), 2**32 - 1, *(sign * 10**power for power in range(6, 11) for sign in (1, -1)))
_ABSURD = 1e4  # times the data's own size: as good as a code
_SUSPICIOUS = 10  # times the data's own size: worth a warning
_TOUCHING = np.ones((3, 3), bool)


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
        far = self._is_far(band)
        if not far.any():
            return voids, doubts
        labels, count = ndimage.label(far, _TOUCHING)
        group, values, steps = labels[far] - 1, band[far].astype(float), _largest_steps(band, far)
        outside = self.levels.beyond(values)

        def total(flags: np.ndarray) -> np.ndarray:
            return np.bincount(group, flags, count)[group]

        def largest(amounts: np.ndarray) -> np.ndarray:
            found = np.zeros(count)
            np.maximum.at(found, group, amounts)
            return found[group]

        area, rise, wall = total(np.ones(len(group))), largest(outside), largest(steps)
        is_code, is_flat = self._is_code(values), is_level(values, steps)
        is_sheer, is_steep = wall > _WALL * rise, wall > _SMEARED_WALL * rise
        is_void = is_code & (total(is_code & is_flat) >= _FLAT_PIXELS)
        if self.relief:
            tower, summit = _TALLEST_TOWER * self.relief.metre, _HIGHEST_SUMMIT * self.relief.metre
            is_ground = total(~is_flat & (steps < tower / 2)) > area / 2  # as on top of a table mountain
            is_impossible = (largest(abs(values)) > summit) & (self.levels.size < summit)
            is_void |= ~is_ground & (is_sheer | ((wall == 0) & (values != 0)))
            is_void |= is_impossible & is_steep
            is_doubtful = ~is_ground & is_steep
        else:
            # Snow or cloud may saturate the sensor, but not with a steep edge in a scene so much darker.
            is_void &= ~np.isin(values, SATURATED) | (wall == 0) | (is_steep & (values > 3 * self.levels.high))
            is_void |= is_code & is_sheer & (total(is_code) == area)
            is_uniform = (area > 1) & (total(outside == rise) == area)
            is_doubtful = is_uniform & is_sheer & (rise > _SUSPICIOUS * self.levels.size)
        voids[far], doubts[far] = is_void, is_doubtful & ~is_void
        return voids, doubts

    def _is_far(self, values: np.ndarray) -> np.ndarray:
        low, high, span = self.levels.low, self.levels.high, self.levels.span
        if self.relief:
            reach = max(span / 2, _TALLEST_TOWER * self.relief.metre + self.relief.pixel)
            return (values < low - reach) | (values > high + reach)
        return (values < (-high / 10 if low >= 0 else low - span)) | (values > high + span)  # light is never negative

    def _is_code(self, values: np.ndarray) -> np.ndarray:
        whole = np.where(is_level(values, abs(values - values.round())), values.round(), np.nan)
        codes = np.array(USUAL + _LARGE_CODES, np.float32)
        return np.isin(whole, codes) | (abs(values) > _ABSURD * max(self.levels.size, 100))


def _largest_steps(band: np.ndarray, where: np.ndarray) -> np.ndarray:
    """From each flagged pixel to its four neighbours."""
    padded = np.pad(band, 1, "edge")
    sides = padded[:-2, 1:-1], padded[2:, 1:-1], padded[1:-1, :-2], padded[1:-1, 2:]
    return np.nan_to_num(abs(np.array([side[where] for side in sides], float) - band[where])).max(axis=0)
