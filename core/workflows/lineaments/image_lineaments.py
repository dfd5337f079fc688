"""From a satellite image to lineaments."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from pathlib import Path

from ...io.rasters.source import RasterSource
from ...io.vectors.layer import Column, Layer
from ...lineaments.settings import LineamentSettings
from ...runtime.errors import LithoTraceError
from ...runtime.i18n import tr
from ...runtime.progress import Progress
from ..job import Job
from ..scene import Scene, SunHints
from ..views import ground_of
from .adaptive import lineaments_in_image
from .dsta_chain import DstaChain
from .learned_image import learned_lineaments_in_image
from .prepared_image import PreparedImage, prepare_image
from .surface import WINDOW, ground_at_scale


@dataclass(frozen=True)
class ImageLineaments:
    layer: Layer
    prepared: PreparedImage


def lineaments_from_image(
    job: Job,
    image: RasterSource,
    method: DstaChain | LineamentSettings,
    *,
    hints: SunHints,
    band: int | None = None,
    dem: RasterSource | None = None,
    min_length: float | None = None,
    masking: bool = True,
    learned: bool = False,
    probability: str | Path | None = None,
    progress: Progress,
) -> ImageLineaments:
    """`band` counts from 1, with 0 for PC1 and None to choose. `min_length` is in metres.

    `masking` leaves out clouds, their shadows and open water. `LineamentSettings` run the adaptive method, or the
    `learned` one, which can write its `probability`.
    """
    if probability and not learned:
        raise LithoTraceError(tr("Only the learned method gives a fault probability. Choose it, or skip that output."))
    scene = Scene(job, image, hints)
    preparing, extracting = progress.split(1, 5)
    prepare = partial(prepare_image, job, scene, band=band, dem=dem, masking=masking, progress=preparing)
    if isinstance(method, LineamentSettings):
        prepared = prepare(ground_at_scale(job, scene.raster, method.scale), window=WINDOW)
        if learned:
            layer = learned_lineaments_in_image(
                job,
                prepared,
                method,
                min_length=min_length,
                probability=probability,
                progress=extracting,
            )
        else:
            layer = lineaments_in_image(job, prepared, method, min_length, extracting)
        return ImageLineaments(layer, prepared)
    prepared = prepare(ground_of(job, scene.raster), window=method.sta.window)
    layer = method.run(job, prepared, min_length, extracting)
    return ImageLineaments(layer.with_columns({"rank": Column(int, [None] * len(layer))}), prepared)
