"""Means and covariances that are gathered tile by tile. Pixels are (bands, ...), with NaN for no data."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..runtime import blas
from ..runtime.matmul import matmul

_CHUNK_VALUES = 1 << 17  # stays in cache
_PROBE_PIXELS = 1021
_FLOAT32_NOISE = 3e-4  # of each band's variance
_SMALL_PRODUCT = 1 << 18  # multiplications; above this OpenBLAS starts threads, which fight those of the tiles
_RANK_TOLERANCE = 1e-11  # of variance: above float32's rounding, below any sensor's noise


@dataclass(frozen=True)
class Statistics:
    """`scatter` is the sum of the outer products about the mean. Adding two pools their pixels."""

    count: int
    mean: np.ndarray
    scatter: np.ndarray

    @classmethod
    def empty(cls, bands: int) -> Statistics:
        return cls(0, np.zeros(bands), np.zeros((bands, bands)))

    @classmethod
    def of(cls, pixels: np.ndarray) -> Statistics:
        """Of the pixels that have a value in every band."""
        pixels = pixels.reshape(len(pixels), -1)
        if pixels.size and np.isfinite(pixels[:, :: pixels.shape[1] // _PROBE_PIXELS + 1]).all():
            with np.errstate(invalid="ignore"):  # most tiles have no gaps, and the sums show those that do
                if np.isfinite((whole := cls._of_known(pixels)).scatter).all():
                    return whole
        pixels = pixels.compress(np.isfinite(pixels).all(axis=0), axis=1)
        return cls._of_known(pixels) if pixels.shape[1] else cls.empty(len(pixels))

    @classmethod
    def of_differences(cls, pixels: np.ndarray) -> Statistics:
        """Of the `neighbour_differences` of (bands, rows, columns), made a few rows at a time to stay in cache."""
        bands, height, width = pixels.shape
        step = max(_CHUNK_VALUES // (bands * width), 8)
        probe = cls.of(neighbour_differences(pixels[:, height // 2 :][:, : _PROBE_PIXELS // width + 2]).astype(float))
        is_centred = (probe.mean**2 < np.diag(probe.covariance)).all()  # so the sums need no origin
        if not (pixels.dtype == np.float32 and is_centred and _is_noisy(probe.covariance)):
            return cls.of(neighbour_differences(pixels))
        rows = bands // 8 * 8 + 8
        buffer, products = np.ones((rows, step, width - 1), np.float32), np.zeros((rows, rows))
        with np.errstate(invalid="ignore"):
            for start in range(0, height - 1, step):
                part = pixels[:, start : start + step + 1]
                chunk = buffer[:, : part.shape[1] - 1]
                neighbour_differences(part, out=chunk[:bands])
                chunk = chunk.reshape(rows, -1)
                products += matmul(chunk, chunk.T)
                if not np.isfinite(products[-1]).all():  # a gap
                    return cls.of(neighbour_differences(pixels))
        return cls._from_products(products, np.zeros(bands), (height - 1) * (width - 1))

    @classmethod
    def _of_known(cls, pixels: np.ndarray) -> Statistics:
        # float32 is twice as fast, and is enough where the noise lies far above its rounding.
        probe = cls._summed(pixels[:, :: pixels.shape[1] // _PROBE_PIXELS + 1], np.float64)
        if probe.count == pixels.shape[1]:
            return probe
        noisy = pixels.dtype == np.float32 and _is_noisy(probe.covariance)
        return cls._summed(pixels, np.float32 if noisy else np.float64, probe.mean)

    @classmethod
    def _summed(cls, pixels: np.ndarray, kind: type[np.floating], near_mean: np.ndarray | None = None) -> Statistics:
        """About a value that the pixels can hold, a constant band has no variance. A row of ones yields the sums."""
        bands, count = pixels.shape
        origin = (pixels[:, 0] if near_mean is None else near_mean).astype(pixels.dtype).astype(kind)
        step = max(_CHUNK_VALUES // bands, 1024)
        rows = bands // 8 * 8 + 8  # whole vector registers
        shifted, products = np.ones((rows, min(step, count)), kind), np.zeros((rows, rows))
        for start in range(0, count, step):
            chunk = shifted[:, : min(step, count - start)]
            np.subtract(pixels[:, start : start + step], origin[:, None], out=chunk[:bands])
            products += matmul(chunk, chunk.T)
        return cls._from_products(products, origin, count)

    @classmethod
    def _from_products(cls, products: np.ndarray, origin: np.ndarray, count: int) -> Statistics:
        bands = len(origin)
        offset = products[-1, :bands] / count
        return cls(count, origin + offset, products[:bands, :bands] - count * np.outer(offset, offset))

    def __add__(self, other: Statistics) -> Statistics:
        if not (self.count and other.count):
            return self if self.count else other
        count, gap = self.count + other.count, other.mean - self.mean
        between = np.outer(gap, gap) * (self.count * other.count / count)
        return Statistics(count, self.mean + gap * (other.count / count), self.scatter + other.scatter + between)

    @property
    def covariance(self) -> np.ndarray:
        return self.scatter / max(self.count - 1, 1)


def neighbour_differences(pixels: np.ndarray, out: np.ndarray | None = None) -> np.ndarray:
    """Each pixel less the one to its lower right. Their covariance is twice that of the noise."""
    return np.subtract(pixels[:, :-1, :-1], pixels[:, 1:, 1:], out=out)


def whitening(covariance: np.ndarray) -> np.ndarray:
    """(rank, bands) rows that turn the covariance into the identity. Constant and duplicate bands add no row."""
    sigma = np.sqrt(np.diag(covariance).clip(0))
    weights = np.divide(1, sigma, out=np.zeros_like(sigma), where=sigma > 0)
    variances, axes = np.linalg.eigh(covariance * np.outer(weights, weights))
    kept = variances > _RANK_TOLERANCE * variances[-1]
    return (axes[:, kept] / np.sqrt(variances[kept])).T * weights


def projected(matrix: np.ndarray, pixels: np.ndarray, origin: np.ndarray | None = None) -> np.ndarray:
    """matrix @ (pixels - origin) along the first axis, in the pixels' own precision."""
    kind = np.result_type(pixels.dtype, np.float32)
    flat = pixels.reshape(len(pixels), -1)
    weights = matrix.astype(kind)
    result = _product(weights, flat)
    if origin is not None:
        result -= (weights @ origin).astype(kind)[:, None]
    if not weights.all():  # some BLAS builds skip a NaN whose weight is 0
        result[:, np.isnan(flat).any(axis=0)] = np.nan
    return result.reshape(len(matrix), *pixels.shape[1:])


def _product(weights: np.ndarray, flat: np.ndarray) -> np.ndarray:
    if len(weights) == 1:
        return np.einsum("ki,ij->kj", weights, flat)
    if not blas.needs_small_products():
        return matmul(weights, flat)
    result, step = np.empty((len(weights), flat.shape[1]), weights.dtype), max(_SMALL_PRODUCT // weights.size, 256)
    whole = flat.shape[1] // step * step
    source, target = (
        array[:, :whole].reshape(len(array), whole // step, step).swapaxes(0, 1) for array in (flat, result)
    )
    np.matmul(weights, source, out=target)
    result[:, whole:] = weights @ flat[:, whole:]
    return result


def _is_noisy(covariance: np.ndarray) -> bool:
    try:
        np.linalg.cholesky(covariance - _FLOAT32_NOISE * np.diag(np.diag(covariance)))
    except np.linalg.LinAlgError:
        return False
    return True
