"""Lineaments by the adaptive method, from a DEM, an image or both."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...io.ground import GroundGrid
from ...io.vectors.layer import Layer
from ...lineaments.adaptive import chance, sections
from ...lineaments.adaptive.landforms import RIDGE, SCARP, TONAL_EDGE
from ...lineaments.adaptive.rivals import without_doubles
from ...lineaments.adaptive.traces import Traces
from ...lineaments.settings import LineamentSettings
from ...runtime.progress import Progress
from ..job import Job
from ..views import on_grid, overview
from .cross_sections import cross_sections
from .landform_layer import Landforms, landform_layer
from .prepared_image import PreparedImage
from .surface import Surface, at_true_resolution
from .tracing import trace_lines


@dataclass(frozen=True)
class Found:
    traces: Traces
    drops: np.ndarray  # to the right of each scarp; NaN on other lines


def adaptive_landforms(job: Job, dem: Surface, settings: LineamentSettings, progress: Progress) -> Landforms:
    return _landforms(_in_relief(job, dem, settings, progress), settings)


def lineaments_in_image(
    job: Job, prepared: PreparedImage, settings: LineamentSettings, min_length: float | None, progress: Progress
) -> Layer:
    coarsening, tracing = progress.split(0.2, 12)
    image = image_surface(job, prepared, settings, coarsening)
    in_relief, in_image = adaptive_in_image(job, prepared, image, settings, tracing)
    return image_layer(job, prepared, in_relief, in_image, image.ground, method="adaptive", min_length=min_length)


def image_layer(
    job: Job,
    prepared: PreparedImage,
    in_relief: Landforms,
    in_image: Landforms,
    ground: GroundGrid,
    *,
    method: str,
    min_length: float | None,
) -> Layer:
    """Only the lines that rest on the image get its sun."""
    sun = prepared.sun_field(np.repeat([False, True], [len(in_relief.lines), len(in_image.lines)]))
    grid = prepared.scene.raster.grid
    return landform_layer(job, in_relief.plus(in_image), ground, grid, method=method, min_length=min_length, extra=sun)


def image_surface(job: Job, prepared: PreparedImage, settings: LineamentSettings, progress: Progress) -> Surface:
    raster = prepared.scene.raster
    surface = Surface(prepared.ground, prepared.image, prepared.sample, raster.quantum)
    return at_true_resolution(job, surface, raster, settings, progress)


def adaptive_in_image(
    job: Job, prepared: PreparedImage, image: Surface, settings: LineamentSettings, progress: Progress
) -> tuple[Landforms, Landforms]:
    """The lines of the DEM, if there is one, and those of the image that the DEM does not show."""
    with_dem = prepared.heights is not None
    tracing, aligning, relief, renaming = progress.split(12, with_dem, 12 * with_dem, with_dem)
    traces = _in_image(job, image, prepared.sun_from_top(image.ground), settings, tracing)
    in_dem = Found(Traces.none(), np.empty(0))
    if prepared.heights is not None:
        warping, sampling = aligning.split(1, 1)
        heights = on_grid(job, prepared.heights, image.ground.grid, warping)
        surface = Surface(image.ground, heights, overview(job, heights, sampling), prepared.height_quantum)
        in_dem = _in_relief(job, surface, settings, relief)
        traces, _ = without_doubles(traces, np.ones(len(traces), bool), in_dem.traces)
        traces = sections.forms_by_relief(traces, *cross_sections(job, heights, traces.lines, renaming))
    in_image = Found(traces, np.full(len(traces), np.nan))
    return (
        visible_landforms(prepared, _landforms(in_dem, settings), image.ground, from_dem=True),
        visible_landforms(prepared, _landforms(in_image, settings), image.ground, from_dem=False),
    )


def visible_landforms(prepared: PreparedImage, found: Landforms, ground: GroundGrid, *, from_dem: bool) -> Landforms:
    return found.cut_into(*prepared.visible_parts(found.lines, ground, from_dem=from_dem))


def _lines_and_slopes(
    job: Job, surface: Surface, sun_azimuth: float | None, settings: LineamentSettings, progress: Progress
) -> tuple[Traces, np.ndarray]:
    tracing, measuring = progress.split(11, 1)
    traces = trace_lines(
        job,
        surface.view,
        surface.sample,
        sun_azimuth=sun_azimuth,
        sensitivity=settings.sensitivity,
        quantum=surface.quantum,
        progress=tracing,
    )
    slopes, _ = cross_sections(job, surface.view, traces.lines, measuring)
    real = ~sections.is_side_lobe(traces, slopes)
    return traces.take(real), slopes[real]


def _in_relief(job: Job, surface: Surface, settings: LineamentSettings, progress: Progress) -> Found:
    apparent, slopes = _lines_and_slopes(job, surface, None, settings, progress)
    traces, shift, tilted = sections.edges_to_scarps(apparent, slopes)
    drops = np.where(traces.form == SCARP, sections.scarp_drops(traces, slopes, shift), np.nan)
    # A scarp's foot and its top both move onto its face, where there may be a line already.
    priority = sections.priorities(apparent.form, shift, tilted)
    for later in (sections.Priority.FOOT, sections.Priority.TOP):
        traces, origins = without_doubles(traces, priority == later, traces.take(priority < later))
        drops, priority = drops[origins], priority[origins]
    return Found(traces, drops)


def _in_image(
    job: Job, surface: Surface, sun_azimuth: float | None, settings: LineamentSettings, progress: Progress
) -> Traces:
    if sun_azimuth is None:  # the tones are traced as if they were heights, and tell nothing of the relief
        traces = _in_relief(job, surface, settings, progress).traces
        return replace(traces, form=np.full(len(traces), TONAL_EDGE))
    apparent, slopes = _lines_and_slopes(job, surface, sun_azimuth, settings, progress)
    apparent, flanked = sections.forms_by_shading(apparent, slopes, sun_azimuth)
    traces = sections.mark_tonal_edges(apparent, slopes)
    # A ridge may stand close beside a valley, but as a tonal edge it and that line are one.
    renamed = (apparent.form == RIDGE) & (traces.form != RIDGE)
    traces, origins = without_doubles(traces, traces.form != RIDGE, traces.take(renamed), if_weaker=True)
    traces, kept = without_doubles(traces, renamed[origins], traces.take(traces.form != RIDGE), if_weaker=True)
    origins = origins[kept]
    # A ridge's shaded flank is a dark line, and no valley.
    flanked, ridge = flanked[origins], traces.form == RIDGE
    return without_doubles(traces, ~flanked & ~ridge, traces.take(flanked & ridge))[0]


def _landforms(part: Found, settings: LineamentSettings) -> Landforms:
    wanted = (part.traces.form != RIDGE) | settings.ridges
    traces = part.traces.take(wanted)
    confidence, unranked = chance.confidence(traces.evidence), np.zeros(len(traces), int)
    found = Landforms(traces.lines, traces.form, confidence, part.drops[wanted], unranked)
    return found if settings.max_turn is None else found.straightened(settings.max_turn)
