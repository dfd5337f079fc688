"""What a sensor records of a patch, and the altimeter, which records the heights."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from scipy import ndimage

from lithotrace.core.lineaments.learned.features import (
    FLAT_SLOPE,
    Features,
    image_features,
    photo_features,
    relief_features,
)


@dataclass(frozen=True)
class Record:
    """Heights, an image or a photo. Only an image has a `sun`, which is 0 if unknown, and only a photo has bands."""

    values: np.ndarray
    flat: float
    sun: complex | None = None

    def features(self) -> Features:
        if self.sun is not None:
            return image_features(self.values, self.flat, self.sun)
        return (relief_features if self.values.ndim == 2 else photo_features)(self.values, self.flat)

    def twin(self, down: int, right: int) -> Record:
        """Shifted by so many pixels, then upside down."""
        shifted = np.full_like(self.values, np.nan)
        shifted[down:, right:] = self.values[:-down, :-right]
        return replace(self, values=shifted[::-1].copy(), sun=self.sun and self.sun.conjugate())


Sensor = Callable[[np.ndarray, float, np.random.Generator], Record]  # takes the patch and its zoom


def altimeter(heights: np.ndarray, zoom: float, rng: np.random.Generator) -> Record:
    heights, flat = _degraded(heights / np.float32(zoom), rng)
    return Record(with_gaps(heights, rng), flat)


def worn_altimeter(heights: np.ndarray, zoom: float, rng: np.random.Generator) -> Record:
    """With the marks that making a DEM leaves in it, each in some patches."""
    heights, flat = _degraded(heights / np.float32(zoom), rng)
    down, across = np.gradient(heights)
    slope = np.float32(np.nanmean(np.hypot(down, across)[::4, ::4]) + 1e-3)
    if rng.random() < 0.25:  # resampling by nearest neighbour moves each row and column by up to half a pixel
        for gradient, place in zip((down, across), _axes(len(heights), rng, 0.02)):
            heights = heights + gradient * ((place / _between(rng, 2.5, 90) + rng.random()) % 1 - 0.5)
    if rng.random() < 0.25:  # the stripes of a scanner, or of profiles that were measured one by one
        for place in _axes(len(heights), rng, 0.03 if rng.random() < 0.7 else 2)[: rng.integers(1, 3)]:
            profile = ndimage.gaussian_filter1d(rng.laplace(size=8 * len(heights)), _between(rng, 0.8, 5))
            stripes = (profile / profile.std())[(2 * place).astype(int) + 4 * len(heights)].astype(np.float32)
            on_slopes = rng.random() * np.nan_to_num(np.hypot(down, across) - slope)
            heights = heights + _between(rng, 0.04, 0.35) * (slope + on_slopes) * stripes
    if rng.random() < 0.2:  # the terraces of a DEM from contours, or of rounded heights
        step = slope * _between(rng, 0.5, 8 if slope > 0.05 else 40)
        if rng.random() < 0.5:
            heights = heights - rng.uniform(0.4, 1) * step / (2 * np.pi) * np.sin(2 * np.pi * heights / step)
        else:
            heights, flat = np.round(heights / step) * step, max(flat, 0.5 * float(step) * (rng.random() < 0.7))
    if rng.random() < 0.3:  # noise of its own size, which rules on plains
        noise = ndimage.gaussian_filter(rng.standard_normal(heights.shape, np.float32), rng.uniform(0.4, 1.6))
        heights = heights + noise * np.float32(_between(rng, 0.005, 0.05) / noise.std())
    return Record(with_gaps(heights.astype(np.float32), rng), flat)


def _axes(size: int, rng: np.random.Generator, scatter: float) -> list[np.ndarray]:
    """Each pixel's row and column in a grid that is turned by about `scatter` radians."""
    rows, columns = np.indices((size, size), np.float32)
    turned = (columns + 1j * rows) * complex(np.exp(1j * rng.normal(0, scatter) * (rng.random() < 0.7)))
    return [turned.imag, turned.real]


def _between(rng: np.random.Generator, low: float, high: float) -> float:
    return float(np.exp(rng.uniform(np.log(low), np.log(high))))


def turn(rng: np.random.Generator) -> np.ndarray:
    angle = rng.uniform(0, 2 * np.pi)
    return np.array([[np.cos(angle), -np.sin(angle)], [np.sin(angle), np.cos(angle)]])


def _degraded(heights: np.ndarray, rng: np.random.Generator) -> tuple[np.ndarray, float]:
    """Other relief, tilt, blur, noise and rounding. Also returns the rise per pixel that is negligible."""
    heights = (heights - np.nanmean(heights)) * np.float32(np.exp(rng.normal(0, 0.35)))
    steps = abs(np.diff(heights[::4], axis=1))
    slope, flat = np.float32(np.nanmedian(steps) + 0.2 * np.nanmean(steps)), FLAT_SLOPE
    if rng.random() < 0.25:
        tilt = slope * rng.normal(0, 0.5 if rng.random() < 0.8 else 3, 2) * np.arange(len(heights))[:, None]
        heights = heights + (tilt[:, :1] + tilt[:, 1]).astype(np.float32)
    if rng.random() < 0.3:
        blurred = ndimage.gaussian_filter(heights, rng.uniform(0.5, 1.2), truncate=2.5)
        heights = blurred if rng.random() < 0.7 else 2 * heights - blurred
    if rng.random() < 0.4:
        noise = ndimage.gaussian_filter(rng.standard_normal(heights.shape, np.float32), rng.uniform(0.3, 1.4))
        heights = heights + noise * np.float32(slope * rng.uniform(0.03, 0.5) / noise.std())
    if rng.random() < 0.2:
        quantum = np.float32(rng.uniform(0.005, 0.1))
        heights, flat = np.round(heights / quantum) * quantum, max(flat, 0.5 * float(quantum))
    return heights, flat


def with_gaps(heights: np.ndarray, rng: np.random.Generator) -> np.ndarray:
    """The edge of a sheet, voids or scan gaps, in some patches."""
    kind, size = rng.random(), len(heights)
    if kind < 0.15:
        across = np.tensordot(turn(rng)[0], np.indices(heights.shape) - size / 2, 1)
        if kind < 0.09:
            gaps = across > rng.uniform(10, 70)
        elif kind < 0.12:
            gaps = across % rng.uniform(25, 80) < rng.uniform(1, 8)
        else:
            gaps = ndimage.zoom(rng.normal(size=(10, 10)), size / 10, order=1) > 1.1
        return np.where(gaps, np.float32(np.nan), heights)
    if kind < 0.3:
        heights[:, size - rng.integers(1, 32) :] = heights[: rng.integers(1, 32)] = np.nan
    return heights
