"""The networks' convolutions, each with its bias and ReLU. Arrays are (rows, columns, channels).

A few rows at a time are unfolded, multiplied and finished while they are in the cache.
"""

from __future__ import annotations

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ...runtime import matmul as blas
from ...runtime.matmul import matmul

_CACHED_VALUES = 1 << 17  # of the unfolded windows; with fewer, the threads wait for the GIL
_AT_ONE = 7  # the term of a window's transform that adds equally to every pixel of its tile
_TILE, _WINDOW = 4, 6  # Winograd's F(4 × 4, 3 × 3) gives a tile of outputs from a window of inputs


def _winograd_matrices() -> list[np.ndarray]:
    """For a window, a filter and a tile, each flattened: Toom-Cook interpolation at five points and infinity."""
    points = np.array([0, 1, -1, 0.5, -2])  # these round less than 0, ±1 and ±2

    def powers(count: int) -> np.ndarray:
        return np.vstack([np.vander(points, count, increasing=True), np.eye(count)[-1]])

    return [np.kron(one, one) for one in (np.linalg.inv(powers(_WINDOW)).T, powers(3), powers(_TILE).T)]


_OF_WINDOW, _OF_FILTER, _TO_TILE = (matrix.astype(np.float32) for matrix in _winograd_matrices())


def transformed(filters: np.ndarray) -> np.ndarray:
    """(3, 3, inputs, outputs) filters as `convolve` takes them."""
    return matmul(_OF_FILTER, filters.reshape(9, -1).astype(np.float32)).reshape(-1, *filters.shape[2:])


def convolve(x: np.ndarray, filters: np.ndarray, bias: np.ndarray, added: np.ndarray | None = None) -> np.ndarray:
    """max(filters * x + bias + added, 0), for `transformed` filters of 3 × 3, with zeros beyond the edges.

    Winograd's minimal filtering (Lavin and Gray 2016) needs a quarter of the multiplications of the plain sum.
    The result is written into `added`, which may be `x` itself: fresh memory is slow.
    """
    (rows, columns, inputs), outputs = x.shape, len(bias)
    across = -(-columns // _TILE)
    values = _CACHED_VALUES * (1 if blas.numpy_has_blas() else 8)  # or each of the 36 products is a slow call
    down = min(max(values // (_WINDOW**2 * across * inputs), 1), -(-rows // _TILE))
    height, count = _TILE * down, down * across
    strip = np.zeros((height + 2, _TILE * across + 2, inputs), np.float32)
    windows = _windows(strip, _WINDOW, _TILE).transpose(2, 3, 0, 1, 4)
    unfolded, spectra, products = (np.empty((_WINDOW**2, count, n), np.float32) for n in (inputs, inputs, outputs))
    tiles = np.empty((_TILE, _TILE, down, across, outputs), np.float32)
    sums, zeros = np.empty((height, _TILE * across, outputs), np.float32), np.zeros((columns, outputs), np.float32)
    result = np.zeros((rows, columns, outputs), np.float32) if added is None else added
    for top in range(0, rows, height):
        fresh, part = x[top : top + height + 1], result[top : top + height]
        strip[0] = strip[-2]  # as it was before the last strip's result replaced it
        strip[1 : len(fresh) + 1, 1 : columns + 1], strip[len(fresh) + 1 :] = fresh, 0
        unfolded.reshape(windows.shape)[:] = windows
        matmul(_OF_WINDOW, unfolded.reshape(_WINDOW**2, -1), spectra.reshape(_WINDOW**2, -1))
        matmul(spectra, filters, products)
        products[_AT_ONE] += bias
        matmul(_TO_TILE, products.reshape(_WINDOW**2, -1), tiles.reshape(_TILE**2, -1))
        sums.reshape(down, _TILE, across, _TILE, outputs)[:] = tiles.transpose(2, 0, 3, 1, 4)
        part += sums[: len(part), :columns]
        np.maximum(part, zeros, out=part)
    return result


def convolve_and_halve(x: np.ndarray, filters: np.ndarray, bias: np.ndarray) -> np.ndarray:
    """max(filters * x + bias, 0), for (4, 4, inputs, outputs) filters with a stride of 2."""
    rows, columns, matrix = x.shape[0] // 2, x.shape[1] // 2, filters.reshape(-1, len(bias))
    windows = _windows(np.pad(x, ((1, 1), (1, 1), (0, 0))), 4, 2)
    result = np.empty((rows, columns, len(bias)), np.float32)
    biases, step = np.tile(bias, (columns, 1)), max(2 * _CACHED_VALUES // (columns * len(matrix)), 1)
    for top in range(0, rows, step):
        part = result[top : top + step]
        matmul(windows[top : top + step].reshape(-1, len(matrix)), matrix, part.reshape(-1, len(bias)))
        part += biases
        np.maximum(part, np.zeros_like(biases), out=part)
    return result


def _windows(x: np.ndarray, size: int, stride: int) -> np.ndarray:
    """A view of (down, across, size, size, channels) windows."""
    return sliding_window_view(x, (size, size, x.shape[2]))[::stride, ::stride, 0]
