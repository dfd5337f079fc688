"""What a band's ordinary values are: the yardstick for what is none."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

_MIN_SAMPLES, _MIN_DISTINCT = 50, 8
_DRAWN = 4
_WILD_STEP = 30  # median steps


@dataclass(frozen=True)
class Relief:
    """A metre and a pixel's width, both in the units of a DEM's stored numbers."""

    metre: float
    pixel: float


@dataclass(frozen=True)
class Levels:
    """The 1st and 99th percentile of the textured pixels, and the mean step between them and their neighbours."""

    low: float
    high: float
    step: float

    @property
    def span(self) -> float:
        return self.high - self.low

    @property
    def size(self) -> float:
        return max(abs(self.low), abs(self.high))

    def beyond(self, values: np.ndarray | float) -> np.ndarray:
        """How far values lie outside the range; negative within it."""
        return np.maximum(self.low - values, values - self.high)


def is_level(values: np.ndarray, steps: np.ndarray) -> np.ndarray:
    """Resampling leaves rounding errors on a flat."""
    return steps <= 1e-6 * abs(values)


def sample(pixels: np.ndarray, stride: int) -> np.ndarray:
    """(2, bands, n): some of a block's values, and the larger of each one's steps to the right and down."""
    values = pixels[:, :-1:stride, :-1:stride]
    steps = np.maximum(abs(pixels[:, :-1:stride, 1::stride] - values), abs(pixels[:, 1::stride, :-1:stride] - values))
    return np.array([values, steps]).reshape(2, len(pixels), -1)


def levels_of(values: np.ndarray, steps: np.ndarray) -> Levels | None:
    """None for a drawing or a constant, in which nothing can be told from fill."""
    textured = ~np.isnan(steps) & ~is_level(values, steps)
    if textured.sum() < _MIN_SAMPLES:
        return None
    flats = np.sort(np.unique(values[is_level(values, steps)], return_counts=True)[1])
    if len(flats) > 1 and flats[-2] > _DRAWN * textured.sum():  # two tones and the soft edge between them
        return None
    textured &= steps <= _WILD_STEP * np.median(steps[textured])
    if len(np.unique(values[textured][:: textured.sum() // 2000 + 1])) < _MIN_DISTINCT:
        return None
    low, high = np.percentile(values[textured], [1, 99]).tolist()
    return Levels(low, high, 0.7 * float(steps[textured].mean()))  # the larger of two steps is 1.4 times one
