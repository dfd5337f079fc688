"""Runs a network of all lineaments over a whole raster."""

from __future__ import annotations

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
from ...runtime.progress import Progress
from ...runtime.tiling import Window
from ..job import Job
from .cross_sections import cross_sections
from .pyramid import block_around, even_block
from .tracing import USUAL_MIN_LENGTH

_HALO = 48
_SPACING = 4.0  # pixels; every second point has a section


def minor_lines(
    job: Job, view: Readable, detector: StrikeDetector, sensitivity: float, faults: Paths, progress: Progress
) -> tuple[Paths, np.ndarray]:
    """Straight lines in the view's pixels that follow none of the `faults`, and their confidence."""
    tracing, joining, sifting = progress.split(30, 0.5, 1)
    trace = partial(_block_lines, view, detector, minor.threshold_at(detector.threshold, sensitivity))
    pieces = Segments.join(list(job.map(trace, view.grid.window.tiles(even_block(view.grid)), tracing)))
    lines = minor.rated(minor.joined(pieces, joining))
    parts, origin = minor.apart_from(Paths.counted(lines.ends.reshape(-1, 2), [2] * len(lines)), faults, sifting)
    return parts, lines.confidence[origin]


def drawn_faults(faults: Paths, ground: GroundGrid, min_length: float | None) -> Paths:
    """Those that are long enough for the map. A shorter one leaves its place to a minor line."""
    return faults.select(faults.lengths >= (USUAL_MIN_LENGTH if min_length is None else min_length / ground.pixel_size))


def minor_sections(job: Job, view: Readable, lines: Paths, progress: Progress) -> Sections:
    """At the finest scale alone, which is where these lines were found."""
    return Sections(*cross_sections(job, view, resampled(lines, _SPACING).lines(), progress))


def _block_lines(view: Readable, detector: StrikeDetector, threshold: float, window: Window) -> Segments:
    block = block_around(window, view.grid, _HALO)
    pixels = view.read(block)
    if np.isnan(pixels[0]).all():
        return Segments.join([])
    logits = detector.predict_strikes(pixels)
    logits[margins.wide_gaps(np.isnan(pixels[0]))] = NEVER
    lines = straight_lines(logits, threshold)
    return minor.clipped(Segments.from_ends(lines.ends + np.array([block.column, block.row]), lines.confidence), window)
