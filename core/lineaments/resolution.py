"""Finds out whether a raster has more pixels than detail, as after an enlargement by resampling."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction

import numpy as np
from scipy import fft, ndimage

_LEAST, _MOST = 1.7, 12  # factors; a smaller one does less harm than resampling again would
_SLIGHT = 1.15  # the least that is measured, lest its harmonics pass for a greater one
_COHERENT = 0.22  # above the usual coherence; chance gives about half of this
_HARMONIC = 0.62  # a peak with this share of the highest one, at a lower frequency, is the true one
_BAND = 0.15  # the half-width of the band about the old grid's Nyquist frequency, as a share of that
_MAX_TURN = 0.1  # radians between the old grid and the new, after a change of CRS
_MAX_STRETCH = 3  # of the old pixels; that of arc seconds at 70° of latitude
_SMOOTH = 3.4  # real ground's second differences grow less than this when their lag doubles; a smooth one's by 4
_ALIAS_TOLERANCE, _SPAN = 0.06, 24
_ROWS = 3  # are added up, which lessens the noise of rounding
_MIN_SIDE = 48


def oversampling(blocks: Sequence[np.ndarray], quantum: float = 0) -> float:
    """How many pixels wide the finest real detail is: 1 unless the raster was enlarged or blurred.

    `blocks` are samples of one shape, and `quantum` is the step to which their values are rounded.
    """
    across, down = old_spacing(blocks), old_spacing([block.T for block in blocks])
    factor = float(np.sqrt(across * down)) if _LEAST < min(across, down) > max(across, down) / _MAX_STRETCH else 1.0
    # Pixel sizes are round numbers, and with the exact ratio the new pixels fall on the old ones.
    simple = float(Fraction(factor).limit_denominator(5))
    factor = simple if abs(simple / factor - 1) < 0.006 else factor
    return factor * _blur([view for block in blocks for view in (block[::4], block.T[::4])], round(factor), quantum)


def old_spacing(blocks: Sequence[np.ndarray]) -> float:
    """The columns to one of the grid that the blocks were resampled from; 1 if they show no such grid.

    Whatever the interpolation, samples k pixels apart leave a spectrum that is mirrored about the frequency 1 / 2k.
    The coherence of its two sides is then near 1, and else near 0 (spectral correlation, Gardner 1986).
    """
    length = 2 * blocks[0].shape[1]
    cycles = np.arange(int(length / _MOST), int(length / _SLIGHT))  # length / k
    measured = [_coherence(block, cycles) for block in blocks if min(_known_shape(block)) >= _MIN_SIDE]
    if not measured:
        return 1.0
    coherence = np.mean(measured, axis=0)
    excess = coherence - ndimage.median_filter(coherence, 31, mode="mirror")  # one straight edge is coherent for any k
    is_peak = coherence == ndimage.maximum_filter1d(coherence, 9)
    peaks = np.flatnonzero(is_peak & (excess > max(_COHERENT, _HARMONIC * excess.max())))
    peaks = peaks[(peaks > 0) & (peaks < len(cycles) - 1)]
    if not len(peaks):
        return 1.0
    before, top, after = coherence[peaks[0] - 1 : peaks[0] + 2]
    frequency = (cycles[peaks[0]] + 0.5 * (before - after) / (before + after - 2 * top - 1e-9)) / length
    # Nearest neighbour is as coherent at the alias, 1 - frequency. Its repeated values tell which is true.
    is_alias = frequency > 0.5 and abs(_share_of_repeats(blocks) - frequency) < _ALIAS_TOLERANCE
    return 1 / (1 - frequency if is_alias else frequency)


def _share_of_repeats(blocks: Sequence[np.ndarray]) -> float:
    """Of the steps along the rows. Only steep ground counts, since rounding repeats values elsewhere."""
    rows = np.concatenate(blocks)
    spans = rows[:, : rows.shape[1] // _SPAN * _SPAN].reshape(-1, _SPAN)
    rise = np.nan_to_num(abs(spans[:, -1] - spans[:, 0]))
    return float(np.mean(np.diff(spans[rise >= np.quantile(rise, 0.9)]) == 0))


def _known_shape(block: np.ndarray) -> tuple[int, int]:
    known = np.isfinite(block)
    return int(known.any(axis=1).sum()), int(known.any(axis=0).sum())


def _coherence(block: np.ndarray, cycles: np.ndarray) -> np.ndarray:
    """For each number of cycles in twice the block's width."""
    length, rows = 2 * block.shape[1], len(block) // _ROWS
    bends = np.nan_to_num(np.diff(block[: _ROWS * rows].reshape(rows, _ROWS, -1).sum(axis=1), 2), posinf=0, neginf=0)
    bends /= ndimage.uniform_filter(abs(bends), (9, 49)) + 2 * abs(bends).mean() + 1e-30  # so that no one cliff rules
    spectra = fft.rfft(bends.astype(np.float32), length).T
    spectra /= np.sqrt(ndimage.uniform_filter1d(np.mean(abs(spectra) ** 2, axis=1), 5))[:, None] + 1e-20
    products, counts = np.zeros((len(cycles), rows), np.complex64), np.zeros(len(cycles))
    for offset in range(1, int(_BAND * cycles[-1] / 2) + 1, 2):
        start = int(np.searchsorted(_BAND * cycles / 2, offset - 2))
        lower = cycles[start:] // 2 - offset
        products[start:] += spectra[lower] * spectra[cycles[start:] - lower]
        counts[start:] += 1
    # On a turned grid the phase moves from row to row.
    by_turn = abs(fft.fft(products, 2 * rows)) / (rows * counts[:, None])
    return np.where(abs(fft.fftfreq(2 * rows, _ROWS)) <= _MAX_TURN * cycles[:, None] / length, by_turn, 0).max(axis=1)


def _blur(views: Sequence[np.ndarray], spacing: int, quantum: float) -> int:
    """The first multiple of the spacing at which the ground is rough, or 1 if it is never seen to be smooth."""
    rounding, blur = quantum**2 / 2, 1
    for multiple in range(1, _MOST // spacing):
        near, far = (_mean_square_bend(views, lag * multiple * spacing) - rounding for lag in (1, 2))
        if near > rounding / 4:  # or the rounding hides it
            if far <= _SMOOTH**2 * near:
                break
            blur = multiple + 1
    return blur


def _mean_square_bend(views: Sequence[np.ndarray], lag: int) -> float:
    bends = np.concatenate([(one[:, 2 * lag :] - 2 * one[:, lag:-lag] + one[:, : -2 * lag]).ravel() for one in views])
    return float(np.nansum(np.square(bends, dtype=float)) / max(np.count_nonzero(~np.isnan(bends)), 1))
