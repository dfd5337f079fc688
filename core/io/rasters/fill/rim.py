"""The rim in which resampling has mixed fill with data."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from .edges import Edges

_WIDEST = 14  # pixels: Lanczos's kernel, enlarged twice, or the cubic one three times
_RINGS = 24
_ROUGH = 4  # times the usual step
_TRACE = 0.02  # of the jump to the fill: a smear has at least so much of it in its first step
_SQUARE = np.ones((3, 3), bool)


def is_smeared(band: np.ndarray, fill: np.ndarray, step: float, value: float | None = None) -> bool:
    """Whether the first step beyond the fill is far larger than later ones, or the first pixel is still nearly fill.

    `value` is the fill's, where the band has NaN for it.
    """
    data = np.where(fill, np.float32(np.nan), band)
    edges = Edges.around(fill, ~np.isnan(data), _WIDEST + 1)
    profiles = np.array([np.concatenate([side.at(data, at) for side in edges]) for at in (1, 2, _WIDEST, _WIDEST + 1)])
    own = np.concatenate([side.at(band) for side in edges]) if value is None else np.full(profiles.shape[1], value)
    first, second, far, farther = profiles.astype(float)
    usual = max(step, _mean(np.minimum(abs(farther - far), _ROUGH * step)))
    # Where the fill was found by its distance from the data, most of the smear is in it already.
    least = (_TRACE / 10 if value is None else _TRACE) * _mean(abs(first - own))
    if _mean(abs(second - first)) > max(_ROUGH * usual, least):
        return True
    return _mean(abs(far - first)) > max(_mean(abs(far - own)) / 2, 2 * _WIDEST * usual)


def with_rim(band: np.ndarray, fill: np.ndarray, step: float, outside: np.ndarray) -> np.ndarray:
    """The fill, the rings around it that are rougher than those further out, and a little more for the last traces."""
    ring = np.minimum(ndimage.distance_transform_cdt(~fill), _RINGS + 1)
    sums, steepest = np.zeros((2, _RINGS + 2)), np.zeros(band.shape, np.float32)
    for values, rings, largest in ((band, ring, steepest), (band.T, ring.T, steepest.T)):
        with np.errstate(over="ignore"):
            steps = abs(values[1:] - values[:-1])
        outward = (rings[1:] != rings[:-1]) & ~np.isnan(steps)
        inner = np.minimum(rings[1:], rings[:-1])[outward]
        sums += [np.bincount(inner, weights, _RINGS + 2) for weights in (steps[outward], None)]
        for side in (largest[1:], largest[:-1]):
            np.fmax(side, steps, out=side)
    roughness = (sums[0] / np.maximum(sums[1], 1))[1 : _RINGS + 1]
    usual = max(step, float(np.median(roughness[_RINGS // 2 :])))
    rough = np.flatnonzero(roughness[:_WIDEST] > _ROUGH / 2 * usual) + 1
    before_calm = rough[np.diff(rough, append=2 * _RINGS) > 3]  # rough rings beyond calm ones are real scarps
    width = int(before_calm[0]) * 4 // 3 + 1 if len(before_calm) else 1
    found = ring <= width
    if outside.any():  # a collar that tapers out of the raster still smears its border
        border = ndimage.maximum_filter(outside, 2 * width + 1) & (steepest > _ROUGH * usual)
        tips = ndimage.binary_propagation(found & border, _SQUARE, border) & ~found
        found |= ndimage.maximum_filter(tips, 2 * width + 1)
    return found


def _mean(values: np.ndarray) -> float:
    known = values[~np.isnan(values)]
    return float(known.mean()) if len(known) else 0.0
