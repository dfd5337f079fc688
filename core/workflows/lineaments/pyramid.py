"""Runs a network over a whole raster, from its coarsest scale to its finest."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

import numpy as np

from ...geometry.paths import Paths
from ...io.grid import Grid
from ...io.rasters.bands import Band
from ...io.rasters.raster import Raster, Readable
from ...lineaments.learned import margins
from ...lineaments.learned.crests import X, Y, crest_points
from ...lineaments.learned.detectors import Detector
from ...lineaments.learned.evidence import Evidence, coarser, level_evidence
from ...lineaments.learned.features import doubled
from ...lineaments.learned.landforms import Sections
from ...lineaments.learned.network import STRIDE
from ...lineaments.learned.tracing import Thresholds, trace
from ...lineaments.settings import LEARNED_MAX_TURN, LineamentSettings
from ...runtime.progress import Progress
from ...runtime.tiling import Window
from ..job import Job
from ..views import Derived, on_grid, only_where, stored
from .cross_sections import cross_sections

# In pixels of a level. The blocks depend on the raster alone, so no result depends on the job's tiles.
_MAX_BLOCK, _HALO = 768, 64
_CREST_HALO = 2


@dataclass(frozen=True)
class Pyramid:
    """`levels` are the raster at each scale, and `evidence` has `Evidence` on the grid of the second."""

    levels: list[Readable]
    evidence: Readable
    threshold: float

    @classmethod
    def of(cls, job: Job, view: Readable, detector: Detector, progress: Progress) -> Pyramid:
        levels, numbers = [view], range(len(detector.blend.shares))
        reducing, *predicting = progress.split(0.05, *(4.0**-level for level in reversed(numbers)))
        for part in reducing.split(*(4.0**-level for level in numbers[1:])):
            levels.append(stored(job, _Coarser(levels[-1]), part))
        total: Readable | None = None
        for level, part in zip(reversed(numbers), predicting):
            evidence = _LevelSum(levels[level], total, level, detector)
            total = stored(job, evidence, part, block=even_block(levels[level].grid) // 2)
        return cls(levels, total or view, detector.blend.threshold)

    def write_probability(self, job: Job, path: str | Path, like: Raster, progress: Progress) -> None:
        """On the grid of the input, and with no data where that has none."""
        warping, saving = progress.split(1, 1)
        view: Readable = Derived(_probability, [self.evidence], (Band("fault probability"),))
        view = on_grid(job, view, like.grid, warping, "bilinear")
        job.write_raster(path, only_where(view, like.select([0])), saving, compress=True)

    def faults(self, job: Job, settings: LineamentSettings, progress: Progress) -> tuple[Paths, np.ndarray]:
        """The lines in pixels of the finest level, and their confidence."""
        (searching, tracing), thresholds = progress.split(1, 1), Thresholds.at(self.threshold, settings.sensitivity)
        points = self.crests(job, thresholds.lowest, searching)
        return trace(points, thresholds, settings.max_turn or LEARNED_MAX_TURN, tracing)

    def crests(self, job: Job, lowest: float, progress: Progress) -> np.ndarray:
        """The `crest_points` away from the margins of the data, in pixels of the finest level."""
        return np.concatenate(
            list(job.map(partial(_crests, self, lowest), self.evidence.grid.window.tiles(), progress))
        )

    def sections(self, job: Job, lines: Sequence[np.ndarray], progress: Progress) -> list[Sections]:
        """The lines' mean cross-sections on each level."""
        sections = []
        for level, (view, part) in enumerate(zip(self.levels, progress.split(*[1] * len(self.levels)))):
            # Sections about 4 pixels apart, as the adaptive method has them.
            scaled = [np.r_[line[: -1 : 2**level], line[-1:]] / 2**level for line in lines]
            sections.append(Sections(*cross_sections(job, view, scaled, part)))
        return sections


@dataclass(frozen=True)
class _Coarser:
    source: Readable

    @property
    def bands(self) -> tuple[Band, ...]:
        return (Band(),) * len(self.source.bands)

    @property
    def grid(self) -> Grid:
        return _halved_grid(self.source.grid)

    def read(self, window: Window) -> np.ndarray:
        return np.array([coarser(band) for band in self.source.read(window.doubled())])


@dataclass(frozen=True)
class _LevelSum:
    """One level's evidence, added to that of the coarser ones."""

    view: Readable
    coarse: Readable | None
    level: int
    detector: Detector
    bands: tuple[Band, ...] = tuple(map(Band, Evidence._fields))

    @property
    def grid(self) -> Grid:
        return _halved_grid(self.view.grid)

    def read(self, window: Window) -> np.ndarray:
        block = block_around(window.doubled(), self.view.grid, _HALO)
        pixels = self.view.read(block)
        if np.isnan(pixels[0]).all():
            return np.zeros((len(self.bands), *window.shape), np.float32)
        evidence = level_evidence(self.detector, pixels, self.level)[(..., *window.within(block.halved()))]
        if self.coarse:
            around = window.halved().padded(2)
            for band, coarse in zip(evidence, np.nan_to_num(self.coarse.read(around))):
                band += doubled(coarse)[window.within(around.doubled())]
        return evidence


def _crests(pyramid: Pyramid, lowest: float, window: Window) -> np.ndarray:
    padded = window.padded(_CREST_HALO)
    points = crest_points(Evidence(*np.nan_to_num(pyramid.evidence.read(padded))), lowest, _CREST_HALO)
    land = window.doubled().padded(margins.MARGIN_HALO)
    points[:, [X, Y]] += 2 * padded.column - land.column, 2 * padded.row - land.row
    points = points[margins.is_inland(points, np.isnan(pyramid.levels[0].read(land)[0]))]
    points[:, [X, Y]] += land.column, land.row
    return points


def _probability(evidence: np.ndarray) -> np.ndarray:
    return Evidence(*evidence).probability.clip(0, 1)


def block_around(window: Window, grid: Grid, halo: int) -> Window:
    """What a network must read for a window."""
    block = window.padded(halo).clipped(grid.window.padded(STRIDE))
    return replace(block, width=_rounded_up(block.width), height=_rounded_up(block.height))


def even_block(grid: Grid) -> int:
    """Blocks of one size leave no thin last one, whose halo would cost more than itself."""
    side = max(grid.width, grid.height)
    return _rounded_up(side / math.ceil(side / _MAX_BLOCK))


def _rounded_up(size: float) -> int:
    return math.ceil(size / STRIDE) * STRIDE


def _halved_grid(grid: Grid) -> Grid:
    x, a, b, y, c, d = grid.transform
    return Grid(-(-grid.width // 2), -(-grid.height // 2), (x, 2 * a, 2 * b, y, 2 * c, 2 * d), grid.crs)
