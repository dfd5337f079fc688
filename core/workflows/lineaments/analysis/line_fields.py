"""Chords, fields and the unit of length of measured lines."""

from __future__ import annotations

import numpy as np

from ....io.text_numbers import read_numbers
from ....runtime.i18n import tr
from .measured_lines import MeasuredLines

_SHAPEFILE_LETTERS = 10
_OUTCROP = 200  # metres, for the longest line


def chords(lines: MeasuredLines) -> np.ndarray:
    """(n, 2) metres east and north from each line's start to its end."""
    return np.column_stack([np.bincount(lines.owner, side, len(lines.lines)) for side in lines.steps.T])


def length_unit(lines: MeasuredLines) -> tuple[str, float]:
    """The unit to print and its size. The fractures of an outcrop go in metres."""
    is_outcrop = lines.layer.crs and lines.lengths.max(initial=0) < _OUTCROP
    return (tr("m"), 1.0) if is_outcrop else (lines.unit, lines.per_unit)


def field_values(lines: MeasuredLines, name: str) -> list[object]:
    """Empty where the layer lacks the field. It is found in any letter case, and as a shapefile shortens it."""
    columns = {own.lower(): column for own, column in lines.layer.columns.items()}
    column = columns.get(name) or columns.get(name[:_SHAPEFILE_LETTERS])
    return [column.values[row] for row in lines.rows.tolist()] if column else []


def field_numbers(lines: MeasuredLines, name: str) -> np.ndarray:
    """NaN where the field is missing, NULL or no number."""
    values = field_values(lines, name)
    return read_numbers(values, name).values if values else np.full(len(lines.lines), np.nan)
