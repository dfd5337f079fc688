"""A copy of a scene to lay under its lines."""

from __future__ import annotations

from functools import partial
from pathlib import Path

import numpy as np

from ...io.rasters.bands import Band
from ...lineaments.enhance import ContrastStretch
from ...report.palette import display_bands
from ...runtime.progress import Progress
from ..job import Job
from ..views import Derived, overview
from .prepared_image import PreparedImage

_CLIP_PERCENT = 1.0


def write_stretched(job: Job, prepared: PreparedImage, path: str | Path, progress: Progress) -> None:
    """Three bands or one, on the scene's grid and the scale of 1-255. Clouds and water do not set the stretch."""
    scene, (sampling, writing) = prepared.scene, progress.split(1, 2)
    bands = scene.reflective_bands()
    shown = [bands[index] for index in display_bands([scene.raster.bands[band].wavelength for band in bands])]
    if len(shown) == 1 and prepared.band:
        shown = [prepared.band - 1]
    stretches = [_stretches(band) for band in overview(job, scene.clear_bands(shown, prepared.mask), sampling)]
    names = tuple(Band(scene.raster.bands[index].name) for index in shown)
    view = Derived(partial(_stretched, stretches), [scene.raster.select(shown)], names)
    job.write_raster(path, view, writing, data_type="Byte", nodata=0)


def _stretches(sample: np.ndarray) -> tuple[ContrastStretch, ...]:
    """Their mean is used. A linear stretch alone leaves land dark beside snow, and equalising alone is harsh."""
    sample = np.zeros(1) if np.isnan(sample).all() else sample
    return ContrastStretch.linear(sample, _CLIP_PERCENT), ContrastStretch.equalising(sample)


def _stretched(stretches: list[tuple[ContrastStretch, ...]], pixels: np.ndarray) -> np.ndarray:
    return np.array([np.mean([stretch(band) for stretch in pair], axis=0) for pair, band in zip(stretches, pixels)])
