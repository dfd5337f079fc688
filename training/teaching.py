"""Real ground with the lineaments that a network finds on it, as lessons for the next network."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from lithotrace.core.geometry.curves import resampled
from lithotrace.core.io.grid import Grid
from lithotrace.core.lineaments.learned.detectors import DEM_WEIGHTS, ReliefDetector
from lithotrace.core.lineaments.learned.margins import without_sea
from lithotrace.core.lineaments.learned.minor import as_paths
from lithotrace.core.workflows.job import Job
from lithotrace.core.workflows.lineaments.minor_lines import fracture_lines
from lithotrace.core.workflows.views import InMemory

from .examples import Example, segments_of

_MOST = 1100  # pixels across; a larger region gives its middle
_THRESHOLD = 0.12


def self_labelled(heights: np.ndarray, weights: Path) -> Example:
    """`heights` are in units of the pixel size. Self-training (Xie et al. 2020) fits a network to real textures."""
    top, left = (max((side - _MOST) // 2, 0) for side in heights.shape)
    heights = without_sea(heights[None, top : top + _MOST, left : left + _MOST])
    detector = ReliefDetector(1, 0, DEM_WEIGHTS._replace(lineaments=weights), threshold=_THRESHOLD)
    with Job() as job:
        view = InMemory(heights, Grid(heights.shape[2], heights.shape[1]))
        lines = as_paths(fracture_lines(job, view, detector, 50, job.progress))
    return Example(heights[0], segments_of(resampled(lines, 2).lines()), segments_of([]))
