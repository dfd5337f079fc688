"""A collar: the value that frames the data. A few rows tell it, and it is then no data as if it were declared."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from .codes import SATURATED

PATCH_HALO = 6


def find_collar(rows: np.ndarray) -> float | None:
    """The value that frames the data, from whole rows spread over a band, its first and last among them.

    A collar lies on the border, surrounds solid data and meets it with a jump. Sea at height 0,
    deep shadow and the black ground of a drawing each fail one of these.
    """
    for value in (0, *SATURATED):
        blank = rows == value
        if not lies_around(blank, np.isnan(rows)):
            continue
        on_border, data = _border_share(blank), ~blank & ~np.isnan(rows)
        inside, neighbours = _between(data), data[:, 1:] & data[:, :-1]
        rim = np.r_[rows[:, 1:][blank[:, :-1] & data[:, 1:]], rows[:, :-1][data[:, :-1] & blank[:, 1:]]]
        # Thin scan gaps cover little of the border, so nearly all their edges must jump.
        share = 50 if on_border >= 0.05 else 10
        jump = np.percentile(abs(rim - value), share) if len(rim) else np.percentile(abs(rows[data] - value), 5)
        step = abs(np.diff(rows, axis=1)[neighbours]).mean()
        if jump > 3 * step and (step > 0 or on_border >= 0.05) and not (value == 0 and _is_shore(rim, rows[data])):
            return value
        # Much land below the sea beside a flat of 0 shows the flat to be no sea, however small the step.
        outside = blank & ~inside
        is_sunk = len(rim) and (rim < 0).mean() > 0.2 and (rows[data] < 0).mean() > 0.1
        if value == 0 and outside.mean() > max(0.03, blank[inside].mean()) and is_sunk:
            return value
    return None


def lies_around(blank: np.ndarray, missing: np.ndarray) -> bool:
    """Whether the flags, in whole rows, lie on the border and leave solid data between them."""
    data = ~blank & ~missing
    neighbours = data[:, 1:] & data[:, :-1]
    is_solid = neighbours.size and neighbours.mean() >= 0.05 and blank[_between(data)].mean() <= 0.35
    return bool(is_solid and _border_share(blank) >= 0.01)


def _border_share(flags: np.ndarray) -> float:
    return (flags[[0, -1]].mean() + flags[:, [0, -1]].mean()) / 2


def _between(data: np.ndarray) -> np.ndarray:
    """From the first to the last flag of each row."""
    return np.maximum.accumulate(data, axis=1) & np.maximum.accumulate(data[:, ::-1], axis=1)[:, ::-1]


def _is_shore(rim: np.ndarray, data: np.ndarray) -> bool:
    """A cliffed coast is the lowest of the land, and low beside its relief. A collar cuts through high and low."""
    if len(rim) < 6:
        return False
    low, high = np.percentile(data, [15, 99])
    return bool(rim.min() > 0 and np.percentile(rim, 80) <= low and np.median(rim) < 2 * (high - low))


def patches(blank: np.ndarray) -> np.ndarray:
    """Of (bands, rows, columns) flags, those in solid patches. It needs `PATCH_HALO` pixels around the wanted ones."""
    return ndimage.maximum_filter(ndimage.minimum_filter(blank, (1, 5, 5)), (1, 5, 5))


def widened(blank: np.ndarray, part: tuple[slice, slice]) -> np.ndarray:
    """The flags within `part`, two pixels wider."""
    kept = np.zeros_like(blank)
    kept[(slice(None), *part)] = blank[(slice(None), *part)]
    return ndimage.maximum_filter(kept, (1, 5, 5))
