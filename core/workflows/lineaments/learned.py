"""Lineaments of a DEM by the learned method: from the networks' evidence to lines with their landforms."""

from __future__ import annotations

import numpy as np

from ...geometry.segments import Segments
from ...lineaments.adaptive.landforms import RIDGE, VALLEY
from ...lineaments.learned import margins
from ...lineaments.learned.detectors import Networks, ReliefDetector
from ...lineaments.learned.landforms import classify, classify_minor
from ...lineaments.learned.scales import USUAL_PIXEL_SIZE
from ...lineaments.settings import LEARNED_MAX_TURN, Detail, LineamentSettings, Rank
from ...runtime.i18n import tr
from ...runtime.progress import Progress
from ..job import Job
from ..views import Derived
from .cross_sections import cross_sections
from .landform_layer import Landforms
from .minor_lines import drawn_faults, faint_faults, minor_landforms, minor_lines
from .pyramid import Pyramid
from .surface import Surface


def learned_landforms(
    job: Job,
    dem: Surface,
    settings: LineamentSettings,
    *,
    min_length: float | None,
    weights: Networks,
    progress: Progress,
) -> tuple[Landforms, Pyramid]:
    """Valleys, scarps and range fronts, and the evidence for major faults on the land."""
    land, sea = dem.view, None
    if margins.has_sea(dem.sample[0]):
        job.info(tr("Flat ground at height 0 is read as sea. No lines are drawn along its coast."))
        land, sea = (Derived(part, [land], halo=margins.SEA_HALO) for part in (margins.without_sea, margins.sea))
    wants_all = settings.detail == Detail.ALL
    predicting, tracing, naming, coasting, adding, searching, measuring = progress.split(
        12, 1, 1, 0.25 * bool(sea), 16 * wants_all, 2 * wants_all, wants_all
    )
    detector = ReliefDetector(dem.pixel_size, dem.quantum, weights)
    pyramid = Pyramid.of(job, land, detector, predicting)
    paths, confidence = pyramid.faults(job, settings, tracing)
    lines = paths.lines()
    form, drops = classify(pyramid.sections(job, lines, naming), dem.pixel_size or USUAL_PIXEL_SIZE)
    kept = form != RIDGE
    if sea:
        kept &= ~margins.is_sea_cliff(drops, cross_sections(job, sea, lines, coasting)[0])
    found = Landforms(lines, form, confidence, drops, np.full(len(lines), Rank.MAJOR)).take(kept)
    if wants_all:
        faults = drawn_faults(found, dem.ground, min_length)
        valleys = minor_lines(job, land, detector, faults, settings.sensitivity, adding)
        lesser = Segments.join([valleys, faint_faults(job, valleys, faults, pyramid, settings.sensitivity, searching)])
        others = minor_landforms(job, land, lesser, lambda sections, _: classify_minor(sections), measuring)
        # In a foliated belt, the ridge next to a valley may fit its section best.
        others.form[(others.form == RIDGE) & (np.arange(len(lesser)) < len(valleys))] = VALLEY
        found = found.plus(others.take(others.form != RIDGE))
    return found, pyramid


def only_ridges(adaptive: Landforms, settings: LineamentSettings) -> Landforms:
    """The networks were taught faults and fractures, which make no ridges. Those come from the adaptive method."""
    ridges = adaptive.take(adaptive.form == RIDGE).straightened(settings.max_turn or LEARNED_MAX_TURN)
    return ridges.ranked(Rank.OTHER)
