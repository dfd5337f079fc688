"""The networks' convolutions, each with its bias and ReLU. Arrays are (rows, columns, channels).

A few rows at a time are unfolded, multiplied and finished while they are in the cache.
"""

from __future__ import annotations

import numpy as np
from numpy.lib.stride_tricks import as_strided

from ...runtime.matmul import matmul

_CACHED_VALUES = 1 << 17  # of the unfolded windows; with fewer, the threads wait for the GIL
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
    """
    (rows, columns, inputs), outputs = x.shape, len(bias)
    tiles_down, tiles_across = -(-rows // _TILE), -(-columns // _TILE)
    windows = _windows(x, _WINDOW, _TILE, tiles_down, tiles_across).transpose(2, 3, 0, 1, 4)
    result = np.empty((_TILE * tiles_down, _TILE * tiles_across, outputs), np.float32)
    biases, zeros = np.tile(bias, (columns, 1)), np.zeros((columns, outputs), np.float32)
    step = max(_CACHED_VALUES // (_WINDOW**2 * tiles_across * inputs), 1)
    for top in range(0, tiles_down, step):
        spectra = matmul(_OF_WINDOW, windows[:, :, top : top + step].reshape(_WINDOW**2, -1))
        spectra = spectra.reshape(_WINDOW**2, -1, inputs)
        products = matmul(spectra, filters, np.empty((*spectra.shape[:2], outputs), np.float32))
        tiles = matmul(_TO_TILE, products.reshape(_WINDOW**2, -1)).reshape(_TILE, _TILE, -1, tiles_across, outputs)
        strip = slice(_TILE * top, _TILE * (top + step))
        result[strip].reshape(-1, _TILE, tiles_across, _TILE, outputs)[:] = tiles.transpose(2, 0, 3, 1, 4)
        part = result[:rows, :columns][strip]
        part += biases
        if added is not None:
            part += added[strip]
        np.maximum(part, zeros, out=part)
    return result[:rows, :columns]


def convolve_and_halve(x: np.ndarray, filters: np.ndarray, bias: np.ndarray) -> np.ndarray:
    """max(filters * x + bias, 0), for (4, 4, inputs, outputs) filters with a stride of 2."""
    rows, columns, matrix = x.shape[0] // 2, x.shape[1] // 2, filters.reshape(-1, len(bias))
    windows, result = _windows(x, 4, 2, rows, columns), np.empty((rows, columns, len(bias)), np.float32)
    biases, step = np.tile(bias, (columns, 1)), max(2 * _CACHED_VALUES // (columns * len(matrix)), 1)
    for top in range(0, rows, step):
        part = result[top : top + step]
        matmul(windows[top : top + step].reshape(-1, len(matrix)), matrix, part.reshape(-1, len(bias)))
        part += biases
        np.maximum(part, np.zeros_like(biases), out=part)
    return result


def _windows(x: np.ndarray, size: int, stride: int, down: int, across: int) -> np.ndarray:
    """A view of (down, across, size, size, channels) windows, the first of which begins one pixel outside."""
    padded = np.empty((stride * down + 2, stride * across + 2, x.shape[2]), np.float32)
    padded[0] = padded[:, 0] = padded[x.shape[0] + 1 :] = padded[:, x.shape[1] + 1 :] = 0
    padded[1 : x.shape[0] + 1, 1 : x.shape[1] + 1] = x
    row, column, channel = padded.strides
    return as_strided(
        padded, (down, across, size, size, x.shape[2]), (stride * row, stride * column, row, column, channel)
    )
