"""The lineaments that are no major faults: traced block by block, made whole, and kept off the faults."""

from __future__ import annotations

import numpy as np

from ...geometry.joining import Chaining, nearby_ends, pair_ends
from ...geometry.paths import Paths
from ...geometry.plane import to_complex, unit
from ...geometry.samples import Matcher, sample, values_along
from ...geometry.segments import Segments
from ...geometry.simplify import simplify
from ...runtime.progress import SILENT, Progress
from ...runtime.tiling import Window

MIN_LENGTH = 12.0  # pixels
_DOUBLING = 22.0  # points of sensitivity that double the odds of the threshold
_MAX_STEP, _MAX_SAG = 3.0, 1.5  # pixels between two ends that join, and between their joint and the whole line
_MAX_BEND = np.radians(12)
# Two lines follow one structure within so many pixels and degrees. A scarp or a faint fault is wider than a valley.
NARROW, WIDE, _MAX_ANGLE = 4.5, 7.5, 22.0
_STRAIGHT = 2.0  # pixels by which a fault may stray from its chord
_SPACING, _BATCH = 3.0, 8000
_SURE_LENGTH = 30.0


def threshold_at(default: float, sensitivity: float) -> float:
    odds = default / (1 - default) * 2 ** ((50 - sensitivity) / _DOUBLING)
    return odds / (1 + odds)


def clipped(lines: Segments, window: Window) -> Segments:
    """The parts inside a window (Liang and Barsky 1984)."""
    corners = np.array([[window.column, window.row], [window.column + window.width, window.row + window.height]])
    step = lines.end - lines.start
    bounds = (corners[:, None] - lines.start) / np.where(step == 0, 1e-12, step)
    enter, leave = bounds.min(axis=0).max(axis=1).clip(0), bounds.max(axis=0).min(axis=1).clip(None, 1)
    ends = lines.start[:, None] + step[:, None] * np.column_stack([enter, leave])[..., None]
    inside = (leave - enter) * lines.lengths > 0.5
    return Segments.from_ends(ends[inside], lines.confidence[inside])


def joined(pieces: Segments, progress: Progress = SILENT) -> Segments:
    """Pieces that continue each other become one, as where two blocks meet."""
    if not len(pieces):
        return pieces
    points, lengths = pieces.ends.reshape(-1, 2), np.repeat(pieces.lengths, 2)
    ends = to_complex(points)
    outward, pairs, costs = unit(ends - ends[np.arange(len(ends)) ^ 1]), [], []
    for a, b, gap in nearby_ends(ends, _MAX_STEP, progress):
        bend = abs(np.angle(-outward[a] / outward[b]))
        fits = (bend < _MAX_BEND) & (bend * lengths[a] * lengths[b] < _MAX_SAG * (lengths[a] + lengths[b]))
        pairs.append(np.column_stack([a, b])[fits])
        costs.append(gap[fits])
    candidates = np.concatenate(pairs)[np.argsort(np.concatenate(costs), kind="stable")]
    chains = Chaining.of(len(pieces), candidates[pair_ends(candidates, progress=progress)])
    weight = pieces.lengths[chains.line]
    mean = np.bincount(chains.chain, weight * pieces.confidence[chains.line]) / np.bincount(chains.chain, weight)
    first, last = points[chains.entry[chains.is_first]], points[chains.entry[chains.is_last] ^ 1]
    return Segments.from_ends(np.stack([first, last], axis=1), mean)


def rated(lines: Segments) -> Segments:
    """Those that are long enough, with a confidence that grows with their mean probability and their length."""
    lines = lines.select(lines.lengths >= MIN_LENGTH)
    return Segments.from_ends(lines.ends, lines.confidence * -np.expm1(-lines.lengths / _SURE_LENGTH))


def chords(lines: Paths, confidence: np.ndarray) -> Segments:
    """The straight reaches of curved lines."""
    reaches = Segments.of(simplify(lines.lines(), _STRAIGHT))
    return Segments.from_ends(reaches.ends, confidence[reaches.line]).select(reaches.lengths >= MIN_LENGTH)


def as_paths(lines: Segments) -> Paths:
    return Paths.counted(lines.ends.reshape(-1, 2), [2] * len(lines))


def apart_from(lines: Segments, others: Paths, corridor: float, progress: Progress = SILENT) -> Segments:
    """The parts of the lines that run beside none of the others."""
    if not (len(lines) and len(others)):
        return lines
    matcher = Matcher(sample(others, _SPACING), corridor, _MAX_ANGLE)
    return Segments.join([_unmatched(batch, matcher) for batch in progress.each(batches(lines))])


def batches(lines: Segments) -> list[Segments]:
    """At least one. They bound the memory, and the wait for Cancel."""
    return [lines.select(rows) for rows in np.array_split(np.arange(len(lines)), len(lines) // _BATCH + 1)]


def _unmatched(lines: Segments, matcher: Matcher) -> Segments:
    paths = as_paths(lines)
    marks = sample(paths, _SPACING)
    free = marks.runs(~matcher.match(marks)[0])
    kept = free.stop - free.start >= MIN_LENGTH - 1e-6
    origin, along = free.line[kept], np.column_stack([free.start, free.stop])[kept]
    ends = values_along(paths, np.repeat(origin, 2), along.ravel())
    return Segments.from_ends(ends.reshape(-1, 2, 2), lines.confidence[origin])
