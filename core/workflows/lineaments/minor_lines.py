"""The lineaments of a whole raster that are no major faults."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

import numpy as np

from ...geometry.curves import resampled
from ...geometry.paths import Paths
from ...geometry.segments import Segments
from ...io.ground import GroundGrid
from ...io.rasters.raster import Readable
from ...lineaments.learned import margins, minor
from ...lineaments.learned.detectors import StrikeDetector
from ...lineaments.learned.landforms import Sections
from ...lineaments.learned.rays import NEVER, straight_lines
from ...lineaments.settings import LineamentSettings, Rank
from ...runtime.progress import Progress
from ...runtime.tiling import Window
from ..job import Job
from .cross_sections import cross_sections
from .landform_layer import Landforms
from .pyramid import Pyramid, block_around, even_block
from .tracing import USUAL_MIN_LENGTH

_HALO = 32
_FAINTER = 60.0  # points of sensitivity; about a third of the threshold
_SPACING = 4.0  # pixels; every second point has a section
Classifier = Callable[[Sections, Segments], tuple[np.ndarray, np.ndarray]]  # gives the forms and the drops


def minor_lines(
    job: Job, view: Readable, detector: StrikeDetector, faults: Landforms, sensitivity: float, progress: Progress
) -> Segments:
    """Straight lines that follow none of the major `faults`, in the view's pixels."""
    tracing, *sifting = progress.split(30, 1, 0.3)
    lines, major = fracture_lines(job, view, detector, sensitivity, tracing), Paths.of(faults.lines)
    lines = minor.apart_from(lines, major, minor.NARROW, sifting[0])
    return minor.apart_from(lines, major.select(~np.isnan(faults.drops)), minor.WIDE, sifting[1])


def faint_faults(
    job: Job, lines: Segments, faults: Landforms, pyramid: Pyramid, sensitivity: float, progress: Progress
) -> Segments:
    """The straight reaches of faults that are too faint to be major, where no line is yet. Many are wide."""
    searching, sifting = progress.split(3, 1)
    faint = minor.chords(*pyramid.faults(job, LineamentSettings(sensitivity + _FAINTER), searching))
    drawn = Paths.join([Paths.of(faults.lines), minor.as_paths(lines)])
    return minor.apart_from(faint, drawn, minor.WIDE, sifting)


def fracture_lines(
    job: Job, view: Readable, detector: StrikeDetector, sensitivity: float, progress: Progress
) -> Segments:
    tracing, joining = progress.split(30, 0.5)
    trace = partial(_block_lines, view, detector, minor.threshold_at(detector.threshold, sensitivity))
    pieces = Segments.join(list(job.map(trace, view.grid.window.tiles(even_block(view.grid)), tracing)))
    return minor.rated(minor.joined(pieces, joining))


def drawn_faults(faults: Landforms, ground: GroundGrid, min_length: float | None) -> Landforms:
    """Those that are long enough for the map. A shorter one leaves its place to a minor line."""
    least = USUAL_MIN_LENGTH if min_length is None else min_length / ground.pixel_size
    return faults.take(Paths.of(faults.lines).lengths >= least)


def minor_landforms(job: Job, view: Readable, lines: Segments, classify: Classifier, progress: Progress) -> Landforms:
    """Named by their cross-sections at the finest scale alone."""
    named, batches = [], minor.batches(lines)
    for batch, part in zip(batches, progress.split(*[1] * len(batches))):
        marks = resampled(minor.as_paths(batch), _SPACING).lines()
        named.append(classify(Sections(*cross_sections(job, view, marks, part)), batch))
    form, drops = map(np.concatenate, zip(*named))
    return Landforms(list(lines.ends), form, lines.confidence, drops, np.full(len(lines), Rank.OTHER))


def _block_lines(view: Readable, detector: StrikeDetector, threshold: float, window: Window) -> Segments:
    block = block_around(window, view.grid, _HALO)
    pixels = view.read(block)
    if np.isnan(pixels[0]).all():
        return Segments.join([])
    logits = detector.predict_strikes(pixels)
    logits[margins.wide_gaps(np.isnan(pixels[0]))] = NEVER
    lines = straight_lines(logits, threshold)
    return minor.clipped(Segments.from_ends(lines.ends + np.array([block.column, block.row]), lines.confidence), window)
