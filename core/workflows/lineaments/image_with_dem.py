"""Divides a scene between its DEM and its image, for the learned method."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...geometry.curves import resampled, runs
from ...geometry.paths import Paths
from ...io.ground import GroundGrid, shorter_side
from ...lineaments.learned import margins
from ...lineaments.learned.detectors import DEM_WEIGHTS
from ...lineaments.settings import LineamentSettings
from ...runtime.i18n import tr
from ...runtime.progress import Progress
from ..job import Job
from ..point_values import moved, values_at
from ..views import Derived, on_grid, overview
from .adaptive import visible_landforms
from .landform_layer import Landforms
from .learned import learned_landforms
from .prepared_image import PreparedImage
from .pyramid import Pyramid
from .surface import PIXELS_PER_SCALE, WINDOW, Surface, enlargement, reduced

_COARSER = 1.3  # a DEM whose pixels are so much larger than the image's is read at its own
_MUCH_COARSER = 3.5
_FEWEST_GAPS = 0.01  # of the scene; the rims of two rasters seldom agree better
_SPACING = 2.0  # pixels


def dem_of(
    job: Job, prepared: PreparedImage, image: Surface, settings: LineamentSettings, progress: Progress
) -> Surface | None:
    """The DEM at its own resolution, but no finer than the image. None if there is none, or it is too coarse."""
    if prepared.heights is None:
        return None
    sampling, reducing = progress.split(1, 2)
    dem = Surface(prepared.ground, prepared.heights, overview(job, prepared.heights, sampling), prepared.height_quantum)
    if np.isnan(dem.sample).all():
        return None
    size = max(prepared.height_pixel_size, image.ground.pixel_size)
    if prepared.height_pixel_size > _MUCH_COARSER * image.ground.pixel_size:
        job.warn(
            tr(
                "The DEM's pixels of {size} are much coarser than the image's, so the lines come from the image. To "
                "use the DEM, set the scale of interest to {scale}.",
                size=dem.ground.distance(size),
                scale=dem.ground.distance(PIXELS_PER_SCALE * size),
            )
        )
        return None
    if not settings.scale:
        size = max(size, enlargement(dem) * dem.ground.pixel_size)
    factor = min(size, shorter_side(dem.ground.grid) / WINDOW) / dem.ground.pixel_size
    return reduced(job, dem, prepared.scene.raster.grid, factor, reducing) if factor > _COARSER else dem


def leaves_gaps(job: Job, image: Surface, dem: Surface) -> bool:
    """Whether the image covers ground that the DEM does not."""
    seen, known = np.isfinite(image.sample[0]), np.isfinite(dem.sample[0])
    nearest = (((np.arange(ours) + 0.5) * theirs / ours).astype(int) for ours, theirs in zip(seen.shape, known.shape))
    share = (seen & ~known[np.ix_(*nearest)]).sum() / max(seen.sum(), 1)
    if share < _FEWEST_GAPS:
        job.info(tr("The lines come from the DEM, which shows them better than an image does."))
        return False
    job.info(tr("The lines come from the DEM, and from the image on the {share:.0%} that it lacks.", share=share))
    return True


def relief_landforms(
    job: Job,
    prepared: PreparedImage,
    dem: Surface,
    image: Surface,
    settings: LineamentSettings,
    min_length: float | None,
    progress: Progress,
) -> tuple[Landforms, Pyramid]:
    """The DEM's lines, in the image's pixels and off its open water."""
    found, pyramid = learned_landforms(
        job, dem, settings, min_length=min_length, weights=DEM_WEIGHTS, progress=progress
    )
    found = visible_landforms(prepared, found, dem.ground, from_dem=True)
    paths = Paths.of(found.lines)
    paths = replace(paths, points=moved(paths.points, dem.ground.grid, image.ground.grid))
    return replace(found, lines=paths.lines()), pyramid


def beyond_dem(job: Job, found: Landforms, ground: GroundGrid, dem: Surface, progress: Progress) -> Landforms:
    """The parts of the image's lines that lie in the DEM's wide gaps. The DEM's own lines bridge the narrow ones."""
    if not found.lines:
        return found
    paths = resampled(Paths.of(found.lines), _SPACING)
    gaps = Derived(_wide_gaps, [dem.view], halo=margins.MARGIN_HALO)
    inside = values_at(job, gaps, moved(paths.points, ground.grid, dem.ground.grid), progress, smooth=False) != 0
    parts = runs(Paths(np.column_stack([paths.points, paths.owner]), paths.starts), inside)
    origin = parts.points[parts.starts[:-1], 2].astype(int)
    return found.cut_into(Paths(parts.points[:, :2], parts.starts).lines(), origin)


def joint_evidence(job: Job, relief: Pyramid, shading: Pyramid) -> Pyramid:
    """The DEM's evidence where it has data, and the image's elsewhere."""
    other = on_grid(job, shading.evidence, relief.evidence.grid, Progress(job.listener, 0, 0), "bilinear")
    return replace(relief, evidence=Derived(_either, [relief.levels[1], relief.evidence, other], other.bands))


def _wide_gaps(heights: np.ndarray) -> np.ndarray:
    return margins.wide_gaps(np.isnan(heights[0])).astype(np.float32)


def _either(heights: np.ndarray, relief: np.ndarray, shading: np.ndarray) -> np.ndarray:
    return np.where(np.isnan(heights), shading, relief)
