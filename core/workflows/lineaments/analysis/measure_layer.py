"""Gives any line layer the measures of a lineament layer."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....geometry.paths import Paths
from ....io.vectors.layer import Layer, line_type
from ....io.vectors.line_measures import line_measures
from ....lineaments.analysis.bends import straight_parts
from ....runtime.i18n import tr
from ....runtime.progress import Progress
from ...job import Job
from .line_parts import layer_of_parts
from .measured_lines import MeasuredLines, measured
from .own_fields import measured_anew

_TOLERANCE = 0.01  # of a line's length
_LEAST_TOLERANCE = 1e-6  # keeps repeated vertices, which have no heading, from counting


def measure_layer(job: Job, layer: Layer, *, max_turn: float | None = None, tolerance: float | None = None) -> Layer:
    """With `max_turn` in degrees, each straight part becomes a feature. Wiggles of `tolerance` metres are no bends."""
    splitting, measuring = job.progress.split(3 * (max_turn is not None), 1)
    layer = measured_anew(job, layer, ("azimuth", "length_m", "sinuosity"))
    lines = measured(job, layer)
    parts, rows = lines.lines, lines.rows
    if max_turn is not None and parts:
        layer = _split(job, lines, max_turn, tolerance, splitting)
        parts, rows = layer.lines(progress=measuring)
    measuring.set(0.5)
    measures = line_measures(parts, rows, len(layer), layer.crs)
    if renewed := [name for name in measures if name in layer.columns]:
        job.info(tr("These fields are measured anew: {names}.", names=", ".join(renewed)))
    return layer.with_columns(measures)


def _split(job: Job, lines: MeasuredLines, max_turn: float, tolerance: float | None, progress: Progress) -> Layer:
    layer = lines.layer
    paths = Paths.of(layer.lines(with_zm=True)[0])
    # Each line is laid out from its own ground steps, so that no one projection has to hold the whole layer.
    steps = np.zeros((len(paths.points), 2))
    steps[np.arange(len(lines.steps)) + lines.owner + 1] = lines.steps
    walked = np.cumsum(steps, axis=0)
    ground = Paths(walked - walked[paths.starts[paths.owner]], paths.starts)
    wanted = _TOLERANCE * lines.lengths if tolerance is None else tolerance
    first, last = straight_parts(ground, max_turn, np.maximum(wanted, _LEAST_TOLERANCE * lines.lengths), progress)
    job.info(tr("Lines before splitting: {before}. After: {after}.", before=len(paths), after=len(first)))
    return layer_of_parts(
        replace(layer, geometry_type=line_type(layer.extra_axes)),
        paths.slices(first, last).lines(),
        lines.rows[paths.owner[first]],
        keep=np.setdiff1d(np.arange(len(layer)), lines.rows),
    )
