"""The line layer of the learned and the adaptive method: each line with its landform."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...geometry.curves import cut_at_bends, resampled
from ...geometry.paths import Paths
from ...geometry.simplify import simplify
from ...io.grid import Grid
from ...io.ground import GroundGrid, displacements
from ...io.vectors.layer import Column, Layer
from ...lineaments.adaptive.landforms import NAMES, RIDGE
from ...lineaments.learned import minor
from ...lineaments.settings import Rank
from ..job import Job
from .lineament_layer import lineament_layer
from .tracing import USUAL_MIN_LENGTH

_SIMPLIFY = 0.3  # pixels
_SPACING = 2.0


@dataclass(frozen=True)
class Landforms:
    """Lines in pixels of the working grid."""

    lines: Sequence[np.ndarray]
    form: np.ndarray
    confidence: np.ndarray
    drops: np.ndarray  # the fall to the right of a scarp or range front; ±inf if only its sense is known, else NaN
    rank: np.ndarray  # 0 from a method that has no ranks

    @classmethod
    def none(cls) -> Landforms:
        return cls([], np.empty(0, int), np.empty(0), np.empty(0), np.empty(0, int))

    @property
    def _values(self) -> tuple[np.ndarray, ...]:
        return self.form, self.confidence, self.drops, self.rank

    def plus(self, other: Landforms) -> Landforms:
        return Landforms([*self.lines, *other.lines], *map(np.concatenate, zip(self._values, other._values)))

    def take(self, kept: np.ndarray) -> Landforms:
        rows = np.flatnonzero(kept)
        return self.cut_into([self.lines[row] for row in rows], rows)

    def ranked(self, rank: Rank) -> Landforms:
        return replace(self, rank=np.full(len(self.lines), rank))

    def straightened(self, max_turn: float) -> Landforms:
        parts, origin = cut_at_bends(resampled(Paths.of(self.lines), _SPACING), max_turn)
        return self.cut_into(parts.lines(), origin)

    def cut_into(self, parts: Sequence[np.ndarray], origin: np.ndarray) -> Landforms:
        """`origin` is the line that each part is from."""
        return Landforms(parts, *(values[origin] for values in self._values))


def landform_layer(
    job: Job,
    found: Landforms,
    ground: GroundGrid,
    origin: Grid,
    *,
    method: str,
    min_length: float | None,
    extra: Mapping[str, Column] | None = None,
) -> Layer:
    # Scarps run with their low side on the right, which is where the map symbol puts its ticks.
    lines = simplify([line[:: -1 if drop < 0 else 1] for line, drop in zip(found.lines, found.drops)], _SIMPLIFY)
    job.check()
    paths = Paths.of(lines)
    start, end = ground.grid.to_map(paths.points[paths.ends]).swapaxes(0, 1)
    facing = (np.degrees(np.arctan2(*displacements(start, end, ground.grid.crs).T)) + 90).round(2) % 360
    usual = np.where((found.rank == Rank.OTHER) & (found.form != RIDGE), minor.MIN_LENGTH, USUAL_MIN_LENGTH)
    return lineament_layer(
        job,
        lines,
        ground,
        origin,
        min_length=usual * ground.pixel_size if min_length is None else min_length,
        confidence=found.confidence,
        kind=NAMES[found.form].tolist(),
        method=method,
        extra={
            "height_m": Column.of(np.where(np.isinf(found.drops), np.nan, abs(found.drops)), 2),
            "facing": Column.of(np.where(np.isnan(found.drops), np.nan, facing), 2),
            "sinuosity": sinuosity(paths),
            **(extra or {}),
            "rank": Column(int, [rank or None for rank in found.rank.tolist()]),
        },
        group=found.rank,
    )


def sinuosity(paths: Paths) -> Column:
    """Of lines in pixels."""
    first, last = paths.points[paths.ends.T, :2]
    return Column.of(
        np.maximum(paths.lengths / np.maximum(np.hypot(*(last - first).T), 1), 1), 3
    )  # a ring has no chord
