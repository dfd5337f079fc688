"""From a DEM to lineaments."""

from __future__ import annotations

from pathlib import Path

from ...io.rasters.raster import Readable
from ...io.rasters.source import RasterSource
from ...io.vectors.layer import Layer
from ...lineaments.learned.detectors import DEM_WEIGHTS, Networks
from ...lineaments.settings import DemMethod, LineamentSettings
from ...runtime.errors import LithoTraceError
from ...runtime.i18n import tr
from ...runtime.progress import Progress
from ...terrain.hillshade_settings import HillshadeSettings
from ..job import Job
from ..terrain.shaded_relief import write_hillshade
from .adaptive import adaptive_landforms
from .landform_layer import landform_layer
from .learned import learned_landforms, only_ridges
from .surface import dem_surface

_LIDAR, _ABOVE_EARTHWORKS = 4.0, 80.0  # metres: pixels that show roads and ditches, and a scale that does not


def lineaments_from_dem(
    job: Job,
    dem: RasterSource,
    settings: LineamentSettings,
    *,
    method: DemMethod = DemMethod.LEARNED,
    min_length: float | None = None,
    probability: str | Path | None = None,
    hillshade: str | Path | None = None,
    weights: Networks = DEM_WEIGHTS,
    progress: Progress,
) -> tuple[Layer, Readable]:
    """The lineaments, and the heights that they were found in.

    `probability` and `hillshade` are the paths of rasters to write.
    `weights` replaces the networks that ship, for evaluation.
    """
    if probability and method != DemMethod.LEARNED:
        raise LithoTraceError(tr("Only the learned method gives a fault probability. Choose it, or skip that output."))
    raster = job.open(dem.as_dem())
    preparing, shading, finding, writing = progress.split(2, 2 * bool(hillshade), 14, 3 * bool(probability))
    surface = dem_surface(job, raster, settings, preparing)
    if not settings.scale and (surface.pixel_size or _LIDAR) < _LIDAR:
        job.warn(
            tr(
                "In a DEM as fine as {name}, roads, banks and ditches look like faults and may be drawn. To leave them "
                "out, set the scale of interest to {scale} or more.",
                name=raster.name,
                scale=surface.ground.distance(_ABOVE_EARTHWORKS),
            )
        )
    if hillshade:
        write_hillshade(job, raster, hillshade, HillshadeSettings(), shading)
    if method == DemMethod.LEARNED:
        tracing, adding = finding.split(7 + 8 * settings.detail, 6 * settings.ridges)
        found, pyramid = learned_landforms(
            job, surface, settings, min_length=min_length, weights=weights, progress=tracing
        )
        if settings.ridges:
            found = found.plus(only_ridges(adaptive_landforms(job, surface, settings, adding), settings))
        if probability:
            pyramid.write_probability(job, probability, raster, writing)
    else:
        found = adaptive_landforms(job, surface, settings, finding)
    layer = landform_layer(job, found, surface.ground, raster.grid, method=method.name.lower(), min_length=min_length)
    return layer, surface.view
