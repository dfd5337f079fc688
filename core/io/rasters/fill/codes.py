"""The numbers that programs write for no data."""

from __future__ import annotations

import numpy as np

CERTAIN = (-9999, -32767, -32768, -99999, -999999)  # no data wherever they stand
FLOAT_LIMIT = 1e30  # beyond it lie the float fills, ±3.4e38 and the like
# The others may be measurements, so a rule must show that they are not.
BLACK_AND_WHITE = (0, 255)  # always data in a file that declares another no-data value
SATURATED = (32767, 65535)
USUAL = (-1, -99, -100, -500, -999, -1000, 999, 9999, 99999, 999999, *SATURATED)
LOSSY_BLACK = 24  # JPEG's ringing lifts a black collar about this high


def may_hold_codes(values: np.ndarray) -> bool:
    return bool(np.fmin.reduce(values, axis=None) <= max(CERTAIN) or np.fmax.reduce(values, axis=None) >= FLOAT_LIMIT)


def blank_codes(values: np.ndarray, *, certain: bool = True) -> float | None:
    """Set the float fills and the `certain` codes in a float array to NaN, and return the first, if there was one."""
    if may_hold_codes(values):
        is_fill = np.isin(values, CERTAIN if certain else ()) | (abs(values) >= FLOAT_LIMIT)
        if is_fill.any():
            first = float(values.flat[is_fill.argmax()])
            values[is_fill] = np.nan
            return first
    return None


def black_and_white(stored_type: str) -> tuple[int, ...]:
    return {"Byte": (0, 255), "UInt16": (0, 65535)}.get(stored_type, (0,))
