"""Whole-scene means and covariances of a cube."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import partial

import numpy as np

from ....io.rasters.raster import Readable
from ....runtime.errors import LithoTraceError
from ....runtime.i18n import tr
from ....runtime.progress import Progress
from ....runtime.tiling import Window
from ....spectral.statistics import Statistics
from ...job import Job

_SAMPLE_PIXELS = 1 << 14


@dataclass(frozen=True)
class CubeStatistics:
    """`differences` are those between neighbours. `sample` is (bands, pixels) with data, from all over the scene."""

    pixels: Statistics
    differences: Statistics
    sample: np.ndarray


def cube_statistics(job: Job, view: Readable, progress: Progress, *, noise: bool = True) -> CubeStatistics:
    """Without `noise`, the differences stay empty."""
    signal = differences = Statistics.empty(len(view.bands))
    tiles = view.grid.window.tiles(256 if len(view.bands) <= 64 else 128)  # not the job's: rounding would follow them
    samples = []
    for part in job.map(partial(_tile_statistics, view, noise), tiles, progress):
        signal, differences = signal + part.pixels, differences + part.differences
        samples.append(part.sample)
    if (differences if noise else signal).count < 2:
        raise LithoTraceError(
            tr("Too few neighbouring pixels have data in every band. Use a larger area, or fewer bands.")
        )
    if not signal.scatter.any():
        raise LithoTraceError(tr("Every pixel has the same spectrum. Check the cube and the area."))
    if signal.count < 10 * len(view.bands):
        job.warn(
            tr(
                "{pixels} pixels are few for the statistics of {bands} bands. Use a larger area or fewer bands.",
                pixels=signal.count,
                bands=len(view.bands),
            )
        )
    return CubeStatistics(signal, differences, np.hstack(samples))


def _tile_statistics(view: Readable, noise: bool, tile: Window) -> CubeStatistics:
    padded = view.read(Window(tile.column, tile.row, tile.width + noise, tile.height + noise).clipped(view.grid.window))
    pixels = padded[:, : tile.height, : tile.width]
    differences = Statistics.of_differences(padded) if noise else Statistics.empty(len(view.bands))
    known = np.flatnonzero(np.isfinite(pixels[0]))
    quota = math.ceil(_SAMPLE_PIXELS * tile.width * tile.height / (view.grid.width * view.grid.height))
    chosen = known[np.linspace(0, len(known) - 1, min(quota, len(known))).astype(int)]
    sample = pixels[:, chosen // tile.width, chosen % tile.width]
    return CubeStatistics(Statistics.of(pixels), differences, sample[:, np.isfinite(sample).all(axis=0)])
