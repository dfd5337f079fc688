"""Lineaments of an image by the learned method."""

from __future__ import annotations

from functools import partial
from pathlib import Path

import numpy as np

from ...geometry.plane import to_complex, unit
from ...geometry.segments import Segments
from ...io.vectors.layer import Layer
from ...lineaments.adaptive.landforms import RIDGE, VALLEY, sunwardness
from ...lineaments.learned.detectors import IMAGE_WEIGHTS, ImageDetector, Networks, negligible_tone
from ...lineaments.learned.landforms import Sections, classify_by_shading
from ...lineaments.settings import Detail, LineamentSettings, Rank
from ...runtime.progress import Progress
from ..job import Job
from .adaptive import adaptive_in_image, image_layer, image_surface, visible_landforms
from .image_with_dem import beyond_dem, dem_of, joint_evidence, leaves_gaps, relief_landforms
from .landform_layer import Landforms
from .learned import only_ridges
from .minor_lines import drawn_faults, minor_landforms, minor_lines
from .prepared_image import PreparedImage
from .pyramid import Pyramid
from .surface import Surface


def learned_lineaments_in_image(
    job: Job,
    prepared: PreparedImage,
    settings: LineamentSettings,
    *,
    min_length: float | None,
    probability: str | Path | None = None,
    weights: Networks = IMAGE_WEIGHTS,
    progress: Progress,
) -> Layer:
    """A DEM is used wherever it has data, since it shows lineaments better, and the image elsewhere.

    `probability` is the path of a raster to write. `weights` replace the image's networks that ship, for evaluation.
    """
    coarsening, aligning, finding, adding, writing = progress.split(
        0.2, 0.2, 7 + 8 * settings.detail, 6 * settings.ridges, 1.5 * bool(probability)
    )
    image = image_surface(job, prepared, settings, coarsening)
    dem = dem_of(job, prepared, image, settings, aligning)
    needs_image = dem is None or leaves_gaps(job, image, dem)
    by_relief, by_shading, cutting = finding.split(20 * bool(dem), 20 * needs_image, 1)
    in_relief = in_image = Landforms.none()
    if needs_image:
        in_image, pyramid = _shaded_landforms(job, prepared, image, settings, min_length, weights, by_shading)
    if dem:
        in_relief, relief = relief_landforms(job, prepared, dem, image, settings, min_length, by_relief)
        in_image = beyond_dem(job, in_image, image.ground, dem, cutting)
        pyramid = joint_evidence(job, relief, pyramid) if needs_image and probability else relief
    if settings.ridges:
        ridges = [only_ridges(found, settings) for found in adaptive_in_image(job, prepared, image, settings, adding)]
        in_relief, in_image = in_relief.plus(ridges[0]), in_image.plus(ridges[1])
    if probability:
        pyramid.write_probability(job, probability, prepared.scene.raster, writing)
    return image_layer(job, prepared, in_relief, in_image, image.ground, method="learned", min_length=min_length)


def _shaded_landforms(
    job: Job,
    prepared: PreparedImage,
    image: Surface,
    settings: LineamentSettings,
    min_length: float | None,
    weights: Networks,
    progress: Progress,
) -> tuple[Landforms, Pyramid]:
    wants_all, sun = settings.detail == Detail.ALL, prepared.sun_from_top(image.ground)
    predicting, tracing, naming, adding, measuring = progress.split(12, 1, 1, 16 * wants_all, wants_all)
    detector = ImageDetector(negligible_tone(image.sample, image.quantum), sun, weights)
    pyramid = Pyramid.of(job, image.view, detector, predicting)
    paths, confidence = pyramid.faults(job, settings, tracing)
    sunward = _sunward(paths.points[paths.ends], sun)
    form, drops = classify_by_shading(pyramid.sections(job, paths.lines(), naming), sunward)
    found = Landforms(paths.lines(), form, confidence, drops, np.full(len(paths), Rank.MAJOR)).take(form != RIDGE)
    if wants_all:  # with no faint faults: in an image, too many of those are roads and fields
        faults = drawn_faults(found, image.ground, min_length)
        lesser = minor_lines(job, image.view, detector, faults, settings.sensitivity, adding)
        found = found.plus(minor_landforms(job, image.view, lesser, partial(_classify_minor, sun), measuring))
    return visible_landforms(prepared, found, image.ground, from_dem=False), pyramid


def _classify_minor(sun: float | None, sections: Sections, lines: Segments) -> tuple[np.ndarray, np.ndarray]:
    """A short line's section is noisy, and it was found as a valley, so none is a ridge."""
    form, drops = classify_by_shading([sections], _sunward(lines.ends, sun))
    return np.where(form == RIDGE, VALLEY, form), drops


def _sunward(ends: np.ndarray, sun: float | None) -> np.ndarray:
    first, last = to_complex(ends).T
    return np.zeros(len(ends)) if sun is None else sunwardness(1j * unit(last - first), sun)
