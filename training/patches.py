"""Cuts training patches from examples: turned, zoomed, recorded by a sensor, and with their targets."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numba import njit
from scipy import ndimage

from lithotrace.core.lineaments.learned.features import Features, halved
from lithotrace.core.lineaments.learned.network import STRIKES

from .examples import Example
from .sensors import Record, Sensor, altimeter, turn

SIZE = 160
_TARGET_WIDTH, _STRIKE_TARGET_WIDTH = 2.5, 1.4  # pixels


class Patch(NamedTuple):
    """`target` has the network's outputs, and `weight` says how far it holds at each place."""

    ground: np.ndarray  # before the sensor; heights are in pixels of the patch
    record: Record
    features: Features
    target: np.ndarray
    weight: np.ndarray
    is_labelled: bool


@dataclass(frozen=True)
class Source:
    """`weights` say how far the example's labels hold for faults and for dykes."""

    example: Example
    zooms: tuple[float, float]
    weights: tuple[float, float]
    tolerance: float = 0.0
    sensor: Sensor = altimeter
    size: int = SIZE
    is_labelled: bool = True  # or only a teacher knows its lines
    sun: complex = 0  # of a real scene, whose layers are the heights and then the bands

    @cached_property
    def pyramid(self) -> list[np.ndarray]:
        levels = [self.example.heights]
        while 2 ** len(levels) < 1.5 * self.zooms[1]:
            rows, columns = levels[-1].shape[:2]
            levels.append(halved(levels[-1][: rows // 2 * 2, : columns // 2 * 2]))
        return levels

    def patch(self, rng: np.random.Generator) -> Patch:
        zoom = np.exp(rng.uniform(*np.log(self.zooms)))
        level = int(np.clip(np.floor(np.log2(zoom * 1.3)), 0, len(self.pyramid) - 1))
        if rng.random() < 0.2:  # the pixels as they are, with no smoothing by interpolation
            zoom, axes = 2**level, np.eye(2) * 2**level
        else:
            axes = zoom * turn(rng) @ np.diag(np.exp(rng.normal(0, 0.08, 2))) @ turn(rng)
        axes = axes * [rng.choice([-1, 1]), 1]
        centre = np.round(self._centre(rng, zoom) / 2**level) * 2**level
        origin = centre - axes @ [self.size / 2, self.size / 2]
        values = resampled(self.pyramid[level], axes / 2**level, origin / 2**level, self.size)
        if np.isnan(values).mean() > 0.8:
            return self.patch(rng)
        record = self.sensor(values, zoom, rng)
        if self.sun:
            towards = complex(*np.linalg.solve(axes, [self.sun.real, self.sun.imag]))
            record, values = replace(record, sun=record.sun and towards / abs(towards)), values[..., 0]
        features = record.features()
        faults, dykes = (
            ((segments.reshape(-1, 2) - origin) @ np.linalg.inv(axes).T).reshape(-1, 4)
            for segments in (self.example.faults, self.example.dykes)
        )
        labels = self._labels(faults, dykes, zoom, features.detail[..., 3])
        return Patch(values / np.float32(zoom), record, features, *labels, self.is_labelled)

    def _labels(
        self, faults: np.ndarray, dykes: np.ndarray, zoom: float, known: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        width = np.hypot(_TARGET_WIDTH, self.tolerance / zoom)
        fault, dyke = _drawn(faults, width, self.size), _drawn(dykes, width, self.size)
        strike = np.where(fault[:1] >= dyke[:1], fault[1:], dyke[1:])
        weight = np.multiply.outer(np.array(self.weights, np.float32), ndimage.maximum_filter(known[::2, ::2], 5))
        return np.concatenate([fault[:1], dyke[:1], strike]), weight

    def _centre(self, rng: np.random.Generator, zoom: float) -> np.ndarray:
        """Mostly near a fault, since faults are rare."""
        size, faults = np.array(self.example.heights.shape[1::-1]), self.example.faults
        margin = np.minimum(0.42 * self.size * zoom, size / 2)
        if len(faults) and rng.random() < 0.6:
            near = faults[rng.integers(len(faults)), :2] + zoom * self.size * rng.uniform(-0.45, 0.45, 2)
            return near.clip(margin, size - margin)
        return rng.uniform(margin, size - margin)


@dataclass(frozen=True)
class StrikeSource(Source):
    """For the networks of all lineaments, which are the example's `faults`."""

    weights: tuple[float, float] = (1, 0)
    size: int = 128
    odds: np.ndarray | None = None  # that each segment is drawn; 1 if not given

    def _labels(
        self, faults: np.ndarray, dykes: np.ndarray, zoom: float, known: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        width = np.hypot(_STRIKE_TARGET_WIDTH / min(zoom, 1) ** 0.5, self.tolerance / zoom)
        target = _drawn_by_strike(faults, np.ones(len(faults)) if self.odds is None else self.odds, width, self.size)
        return target, self.weights[0] * ndimage.maximum_filter(known, 7)[None]

    def _centre(self, rng: np.random.Generator, zoom: float) -> np.ndarray:
        size = np.array(self.example.heights.shape[1::-1])
        margin = np.minimum(0.5 * self.size * zoom, size / 2)
        return rng.uniform(margin, size - margin)


def resampled(values: np.ndarray, axes: np.ndarray, origin: np.ndarray, size: int) -> np.ndarray:
    """A patch of (rows, columns) or (rows, columns, bands) values."""
    if values.ndim == 2:
        return _resampled(values, axes, origin, size)
    return np.stack([_resampled(values[..., band], axes, origin, size) for band in range(values.shape[2])], axis=-1)


@njit(cache=True, fastmath={"contract", "reassoc"})
def _resampled(heights: np.ndarray, axes: np.ndarray, origin: np.ndarray, size: int) -> np.ndarray:
    """Cubic convolution; NaN outside."""
    patch = np.full((size, size), np.nan, np.float32)
    for row in range(size):
        for column in range(size):
            x = origin[0] + axes[0, 0] * (column + 0.5) + axes[0, 1] * (row + 0.5) - 0.5
            y = origin[1] + axes[1, 0] * (column + 0.5) + axes[1, 1] * (row + 0.5) - 0.5
            if 1 <= x < heights.shape[1] - 2 and 1 <= y < heights.shape[0] - 2:
                across, down, total = _cubic(x - int(x)), _cubic(y - int(y)), 0.0
                for j in range(4):
                    for i in range(4):
                        total += down[j] * across[i] * heights[int(y) + j - 1, int(x) + i - 1]
                patch[row, column] = total
    return patch


@njit(inline="always")
def _cubic(t: float) -> tuple[float, float, float, float]:
    return -0.5 * t * (1 - t) ** 2, 1 + t * t * (1.5 * t - 2.5), t * (0.5 + t * (2 - 1.5 * t)), -0.5 * t * t * (1 - t)


@njit(cache=True, fastmath=True)
def _drawn(segments: np.ndarray, width: float, size: int) -> np.ndarray:
    """A Gaussian ridge along the segments at half resolution, and the cosine and sine of twice their direction."""
    target, reach = np.zeros((3, size // 2, size // 2), np.float32), 2.5 * width
    for x0, y0, x1, y1 in segments:
        start, chord = complex(x0, y0), complex(x1 - x0, y1 - y0)
        left, right = max(int(min(x0, x1) - reach) // 2, 0), min(int(max(x0, x1) + reach) // 2 + 1, size // 2)
        for row in range(max(int(min(y0, y1) - reach) // 2, 0), min(int(max(y0, y1) + reach) // 2 + 1, size // 2)):
            for column in range(left, right):
                offset = complex(2 * column + 1, 2 * row + 1) - start
                value = np.exp(-((abs(offset - min(max((offset / chord).real, 0), 1) * chord) / width) ** 2))
                if value > target[0, row, column]:
                    double = chord / chord.conjugate()
                    target[0, row, column], target[1, row, column], target[2, row, column] = (
                        value,
                        double.real,
                        double.imag,
                    )
    return target


@njit(cache=True, fastmath=True)
def _drawn_by_strike(segments: np.ndarray, heights: np.ndarray, width: float, size: int) -> np.ndarray:
    """A Gaussian ridge along each segment, shared between the two classes that are nearest to its strike."""
    target, reach = np.zeros((STRIKES, size, size), np.float32), 2.3 * width
    for number, (x0, y0, x1, y1) in enumerate(segments):
        if max(x0, x1) < -reach or max(y0, y1) < -reach or min(x0, x1) > size + reach or min(y0, y1) > size + reach:
            continue
        start, chord = complex(x0, y0), complex(x1 - x0, y1 - y0)
        strike = (np.arctan2(chord.imag, chord.real) / np.pi + 1) * STRIKES
        lower, upper, share = int(strike) % STRIKES, int(strike + 1) % STRIKES, strike % 1
        inverse = complex(1, 0) / chord
        for row in range(max(int(min(y0, y1) - reach), 0), min(int(max(y0, y1) + reach) + 1, size)):
            for column in range(max(int(min(x0, x1) - reach), 0), min(int(max(x0, x1) + reach) + 1, size)):
                offset = complex(column + 0.5, row + 0.5) - start
                across = offset - min(max((offset * inverse).real, 0), 1) * chord
                square = (across.real**2 + across.imag**2) / width**2
                if square < 5:
                    value = heights[number] * np.exp(-square)
                    target[lower, row, column] = max(target[lower, row, column], (1 - share) * value)
                    target[upper, row, column] = max(target[upper, row, column], share * value)
    return target
