"""The fields that follow from a line's geometry. `line_expressions` has the same for QGIS."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...runtime.progress import SILENT, Progress
from ..ground import displacements, line_steps
from .layer import Column, Layer

CLOSED = 1e-3  # a line whose ends are nearer than this share of its length has no strike


def line_measures(parts: Sequence[np.ndarray], rows: np.ndarray, count: int, crs: str) -> dict[str, Column]:
    """`azimuth`, `length_m` and `sinuosity` of `count` features, given the row of each part. With none, they are NULL.

    The strike of several parts is the mean of their doubled angles, so that their directions do not matter.
    """
    steps, owner = line_steps([part[:, :2] for part in parts], crs)
    lengths = np.bincount(owner, np.hypot(*steps.T), len(parts))
    ends = np.array([(part[0, :2], part[-1, :2]) for part in parts]).reshape(-1, 2, 2)
    east, north = displacements(ends[:, 0], ends[:, 1], crs).T
    chords, doubled = np.hypot(east, north), 2 * np.arctan2(east, north)
    sine, cosine, chord, length = (
        np.bincount(rows, values, count).astype(float)
        for values in (chords * np.sin(doubled), chords * np.cos(doubled), chords, lengths)
    )
    is_open = chord > CLOSED * length
    return {
        "azimuth": Column.of(np.where(is_open, np.degrees(np.arctan2(sine, cosine)) / 2, np.nan).round(2) % 180, 2),
        "length_m": Column.of(np.where(length > 0, length, np.nan), 3),
        "sinuosity": Column.of(length / np.where(is_open, chord, np.nan), 3),
    }


def measures_of(layer: Layer, progress: Progress = SILENT) -> dict[str, Column]:
    return line_measures(*layer.lines(progress=progress), len(layer), layer.crs)


def is_measure(name: str, written: Any, measured: Any) -> Any:
    """Whether numbers of this field, single or in arrays, are the measured ones but for rounding."""
    if turn := {"azimuth": 180, "facing": 360}.get(name):
        return (written >= 0) & (written < turn) & (abs((written - measured + turn / 2) % turn - turn / 2) < 0.2)
    return abs(written - measured) < 0.002 + 0.01 * measured


def other_values(layer: Layer, measures: dict[str, Column]) -> dict[str, np.ndarray]:
    """For each field that `remeasured` would write, which of its cells hold a number that is not the line's measure."""
    others = {}
    for name, column in _renewed(layer, measures).items():
        written = np.array(layer.columns[name].values, float)
        with np.errstate(invalid="ignore"):
            others[name] = ~np.isnan(written) & ~is_measure(name, written, np.array(column.values, float))
    return others


def remeasured(layer: Layer, measures: dict[str, Column]) -> Layer:
    """With the measures in those of its real fields that have their names. A scarp keeps the side that it faces."""
    return layer.with_columns(_renewed(layer, measures))


def _renewed(layer: Layer, measures: dict[str, Column]) -> dict[str, Column]:
    real = {name for name, column in layer.columns.items() if column.kind is float}
    columns = {name: column for name, column in measures.items() if name in real}
    if {"facing", "height_m"} <= real:
        facing, right = np.array(layer.columns["facing"].values, float), np.array(measures["azimuth"].values) + 90
        columns["facing"] = Column.of((right + 180 * np.rint((facing - right) / 180)).round(2) % 360, 2)
    return columns
