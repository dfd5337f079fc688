"""What the networks see of a DEM, an image or a photo, each relative to the roughness nearby."""

from __future__ import annotations

from functools import lru_cache, partial
from typing import NamedTuple

import numpy as np
from scipy import ndimage

from ...runtime.matmul import matmul

CELL = 8  # pixels to a cell of the context
FLAT_SLOPE = 0.01  # gentler ground is not magnified, or a plain's noise would look like hills
_TONE, _LOCAL, _WIDE = 1.5, 2.2, 6.0  # standard deviations of the neighbourhoods, in cells


class Features(NamedTuple):
    """Channels come last. All are 0 where there is no data, and the last of the detail is 1 elsewhere."""

    detail: np.ndarray  # (rows, columns, 4)
    context: np.ndarray  # (rows / 8, columns / 8, 4)


def relief_features(heights: np.ndarray, flat: float) -> Features:
    """Detail: slope less the regional one, and curvature. Context: regional slope, relative roughness and height.

    `heights` has NaN for no data, and sides that are multiples of 8. `flat` is a negligible rise per pixel.
    """
    x, y, curvature = (np.full(heights.shape, np.nan, np.float32) for _ in range(3))
    centre, left, right = heights[1:-1, 1:-1], heights[1:-1, :-2], heights[1:-1, 2:]
    above, below = heights[:-2, 1:-1], heights[2:, 1:-1]
    x[1:-1, 1:-1], y[1:-1, 1:-1] = (right - left) / 2, (below - above) / 2
    curvature[1:-1, 1:-1] = (left - centre) + (right - centre) + (above - centre) + (below - centre)
    unknown = np.isnan(curvature)
    known, level = (~unknown).astype(np.float32), heights.copy()
    for field in (x, y, curvature, level):
        np.copyto(field, 0, where=unknown)
    share = _cells(known)
    mean = partial(_mean, share)
    regional = [mean(_cells(slope), _LOCAL) for slope in (x, y)]
    for slope, trend in zip((x, y), regional):
        slope -= _pixels(trend) * known
    steepness = np.sqrt(x * x + y * y)
    roughness = _cells(steepness)
    local, wide = mean(roughness, _LOCAL) + flat, mean(roughness, _WIDE) + flat
    unit = (local + wide) / 2
    scale = _pixels(1 / unit)
    curvature *= scale
    gain = _soft_gain(steepness * scale) * scale
    detail = np.stack([x * gain, y * gain, curvature * _soft_gain(abs(curvature)), known], axis=-1)

    level = _cells(level)
    height = (level / np.maximum(share, 1e-6) - mean(level, _LOCAL)) / (CELL * unit)
    gain = _soft_gain(np.hypot(*regional) / unit) / unit
    context = [regional[0] * gain, regional[1] * gain, 2 * np.log(local / wide), height * _soft_gain(abs(height))]
    return Features(detail, (np.stack(context, axis=-1) * share[..., None]).astype(np.float32))


def image_features(image: np.ndarray, flat: float, sun: complex) -> Features:
    """Detail: relative brightness, as a slope away from the sun and alone. Context: the sun, contrast and tone.

    `sun` is the unit vector x + iy towards it, or 0 if there is none. `flat` is a negligible difference.
    """
    known = (~np.isnan(image)).astype(np.float32)
    share = _cells(known)
    tone, contrast, broad = _relative_tone(image, known, share, flat)
    x, y = np.float32(-sun.real), np.float32(-sun.imag)
    context = np.stack([x * share, y * share, contrast * share, broad * share], axis=-1)
    return Features(np.stack([x * tone, y * tone, tone, known], axis=-1), context)


def photo_features(photo: np.ndarray, flat: float) -> Features:
    """Detail: relative brightness, its ratio to that nearby, and the yellow-green of moss. Context: contrast and tone.

    `photo` is (rows, columns, 2): brightness from 0 for black, and the mean of red and green less blue.
    """
    brightness, known = photo[..., 0], (~np.isnan(photo[..., 0])).astype(np.float32)
    share = _cells(known)
    tone, contrast, broad = _relative_tone(brightness, known, share, flat)
    brightness, moss = (np.where(known > 0, photo[..., band], np.float32(0)) for band in (0, 1))
    usual = _pixels(_mean(share, _cells(brightness), _LOCAL)) + np.float32(4 * flat)
    ratio = 2 * np.log(np.maximum(brightness, 0) / usual + np.float32(0.1)) * known
    moss = 5 * (moss - _pixels(_mean(share, _cells(moss), _LOCAL))) / usual * known
    context = np.stack([contrast * share, broad * share, _cells(abs(ratio)), share], axis=-1)
    return Features(np.stack([tone, ratio, moss * _soft_gain(abs(moss)), known], axis=-1), context)


def _relative_tone(
    image: np.ndarray, known: np.ndarray, share: np.ndarray, flat: float
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Brightness less its local mean; and in cells, the local contrast and brightness against the wider ones."""
    image = np.where(known > 0, image, np.float32(0))
    cells = _cells(image)
    usual = _mean(share, cells, _TONE)
    tone = (image - _pixels(usual)) * known
    roughness = _cells(abs(tone))
    local, wide = _mean(share, roughness, _LOCAL) + flat, _mean(share, roughness, _WIDE) + flat
    unit = (local + wide) / 2
    tone *= _pixels(1 / unit)
    broad = (usual - _mean(share, cells, _WIDE)) / unit
    return tone * _soft_gain(abs(tone)), 2 * np.log(local / wide), broad * _soft_gain(abs(broad))


def _mean(share: np.ndarray, cells: np.ndarray, width: float) -> np.ndarray:
    """The Gaussian mean of cells, over the share of each that has data."""
    total, weight = (ndimage.gaussian_filter(part, width, mode="constant", truncate=3) for part in (cells, share))
    return total / np.maximum(weight, 1e-6)


def halved(values: np.ndarray) -> np.ndarray:
    """Means of 2 × 2 over the first two axes."""
    rows = values[::2] + values[1::2]
    return (rows[:, ::2] + rows[:, 1::2]) * np.float32(0.25)


def doubled(values: np.ndarray) -> np.ndarray:
    """Bilinear enlargement of the first two axes."""
    for _ in range(2):
        values = values.swapaxes(0, 1)
        result = np.empty_like(values, shape=(2 * len(values), *values.shape[1:]))
        quarter = (values[1:] - values[:-1]) * np.float32(0.25)
        result[0], result[-1] = values[0], values[-1]
        np.add(values[:-1], quarter, out=result[1:-1:2])
        np.subtract(values[1:], quarter, out=result[2::2])
        values = result
    return values


def _cells(values: np.ndarray) -> np.ndarray:
    return halved(halved(halved(values)))


def _pixels(cells: np.ndarray) -> np.ndarray:
    """Three doublings, as two products, which is several times quicker."""
    rows, columns = map(_enlarging, cells.shape)
    return matmul(rows, matmul(cells.astype(np.float32), columns.T))


@lru_cache(16)
def _enlarging(count: int) -> np.ndarray:
    """(CELL * count, count) weights of the cells in each pixel."""
    return np.ascontiguousarray(doubled(doubled(doubled(np.eye(count, dtype=np.float32)[:, None])))[:, 0])


def _soft_gain(size: np.ndarray) -> np.ndarray:
    """Leaves small values as they are, and takes about the square root of large ones."""
    return 1 / np.sqrt(1 + size / 2)
