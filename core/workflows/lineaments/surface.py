"""One band of a raster, on the grid that suits the scale of interest."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...io.grid import Grid
from ...io.ground import GroundGrid, ground_grid, shorter_side
from ...io.rasters.raster import Raster, Readable
from ...io.rasters.warping import Warped
from ...lineaments.analysis.rounding import two_digits
from ...lineaments.resolution import oversampling
from ...lineaments.settings import LineamentSettings
from ...runtime.errors import LithoTraceError
from ...runtime.i18n import tr
from ...runtime.progress import Progress
from ...runtime.tiling import spread_out
from ..job import Job
from ..views import ground_of, on_grid, overview, require_size, require_variation, stored
from .tracing import sample_windows

WINDOW = 32
PIXELS_PER_SCALE = 8  # the detectors suit landforms about this wide
_MIN_COARSENED_SIZE = 64
_BLOCKS = 6  # that are searched for signs of an enlargement


@dataclass(frozen=True)
class Surface:
    """One band on the grid that a detector runs on."""

    ground: GroundGrid
    view: Readable
    sample: np.ndarray
    quantum: float

    @property
    def pixel_size(self) -> float | None:
        """In metres, if the raster has a CRS."""
        return self.ground.pixel_size if self.ground.grid.crs else None


def dem_surface(job: Job, raster: Raster, settings: LineamentSettings, progress: Progress) -> Surface:
    if sum(band.is_image for band in raster.bands) > 1:
        job.warn(
            tr(
                "{name} has several bands. The first is read as heights; for an image, use Lineaments from satellite "
                "image.",
                name=raster.name,
            )
        )
    ground = ground_at_scale(job, raster, settings.scale)
    require_size(ground.grid, WINDOW, raster.name)
    warping, sampling, coarsening = progress.split(2 * (ground.grid != raster.grid), 1, 0.2)
    view = on_grid(job, raster.select([0]), ground.grid, warping)
    surface = Surface(ground, view, overview(job, view, sampling), raster.quantum)
    require_variation(job, surface.sample, raster.name)
    return at_true_resolution(job, surface, raster, settings, coarsening)


def ground_at_scale(job: Job, raster: Raster, scale: float | None) -> GroundGrid:
    """The working grid for a scale of interest; never finer than the raster."""
    if not scale:
        return ground_of(job, raster)
    finest = PIXELS_PER_SCALE * ground_grid(raster.grid).pixel_size
    coarsest = PIXELS_PER_SCALE * shorter_side(raster.grid) / WINDOW
    if scale > max(coarsest, 1.1 * finest):
        distance = ground_grid(raster.grid).distance
        raise LithoTraceError(
            tr(
                "A scale of interest of {scale} is too large for {name}. Give at most {most}, or leave it unset.",
                scale=distance(scale),
                name=raster.name,
                most=distance(two_digits(max(0.95 * coarsest, finest))),
            )
        )
    if scale < 0.9 * finest:
        job.warn(
            tr(
                "The pixels of {name} allow no finer scale than {scale}, so that is used.",
                name=raster.name,
                scale=ground_grid(raster.grid).distance(finest),
            )
        )
    return ground_of(job, raster, scale / PIXELS_PER_SCALE if scale > 1.1 * finest else None)


def at_true_resolution(
    job: Job, surface: Surface, raster: Raster, settings: LineamentSettings, progress: Progress
) -> Surface:
    """Undo an enlargement, whose kinks between the old pixels would pass for lines."""
    grid = surface.ground.grid
    if not settings.scale:
        factor = enlargement(surface)
        if min(grid.width, grid.height) > 1.3 * _MIN_COARSENED_SIZE and factor > 1.3:
            job.info(
                tr(
                    "{name} was enlarged or smoothed: its finest detail is {size} wide. To use its pixels as they "
                    "are, set the scale of interest to {scale}.",
                    name=raster.name,
                    size=surface.ground.distance(factor * surface.ground.pixel_size),
                    scale=surface.ground.distance(PIXELS_PER_SCALE * surface.ground.pixel_size),
                )
            )
            factor = min(factor, min(grid.width, grid.height) / _MIN_COARSENED_SIZE)
            surface = reduced(job, surface, raster.grid, factor, progress)
    job.info(
        tr("Scale of interest: {scale}.", scale=surface.ground.distance(PIXELS_PER_SCALE * surface.ground.pixel_size))
    )
    return surface


def enlargement(surface: Surface) -> float:
    """How many of its pixels the finest real detail is wide."""
    windows = spread_out(sample_windows(surface.view, surface.sample), _BLOCKS)
    return oversampling([surface.view.read(window)[0] for window in windows], surface.quantum)


def reduced(job: Job, enlarged: Surface, origin: Grid, factor: float, progress: Progress) -> Surface:
    """With pixels `factor` times as large. They are read at points: averaging would blur them a second time."""
    ground, (warping, sampling) = ground_grid(origin, factor * enlarged.ground.pixel_size), progress.split(3, 1)
    warped = Warped(enlarged.view, ground.grid, averaging=False)
    view = stored(job, warped, warping, block=warped.block_size)
    return Surface(ground, view, overview(job, view, sampling), enlarged.quantum)
