"""The lengths of a line layer, as figures and tables."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from ....io.vectors.layer import TABLE, Column, Layer
from ....lineaments.analysis.lengths import MAX_CLASSES, class_edges, logarithmic_edges
from ....report import figures
from ....report.line_figures import length_figure
from ....runtime.errors import LithoTraceError
from ....runtime.i18n import tr
from ...job import Job
from .line_fields import length_unit
from .measured_lines import MeasuredLines

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@dataclass(frozen=True)
class Histogram:
    """`lengths` and `edges` are in metres."""

    lines: MeasuredLines
    lengths: np.ndarray
    edges: np.ndarray
    logarithmic: bool

    @property
    def median(self) -> float | None:
        return float(np.median(self.lengths)) if len(self.lengths) else None

    def table(self) -> Layer:
        columns = {
            "from_m": Column.of(self.edges[:-1]),
            "to_m": Column.of(self.edges[1:]),
            "lines": Column.of(np.histogram(self.lengths, self.edges)[0]),
            "length_m": Column.of(np.histogram(self.lengths, self.edges, weights=self.lines.lengths)[0], 3),
        }
        return Layer(TABLE, columns=columns)

    def figure(self, title: str = "") -> Figure:
        in_metres = self.lines.layer.crs and self.edges[-1] < 2000
        unit, size = (tr("m"), 1.0) if in_metres else (self.lines.unit, self.lines.per_unit)
        return length_figure(self.lengths / size, self.edges / size, unit, logarithmic=self.logarithmic, title=title)


def histogram_of(job: Job, lines: MeasuredLines, *, width: float | None = None, logarithmic: bool = False) -> Histogram:
    # Rounded, so that a line drawn 500 m long is not in the class that ends there.
    lengths = lines.lengths.astype(np.float32).astype(float)
    if logarithmic:
        return Histogram(lines, lengths, logarithmic_edges(lengths[lengths > 0]), True)
    if width and lengths.max(initial=0) > MAX_CLASSES * width:
        raise LithoTraceError(
            tr(
                "A class width of {width:g} gives over {limit} classes. It is in metres: raise it, or leave it unset.",
                width=width,
                limit=MAX_CLASSES,
            )
        )
    edges = class_edges(lengths, width)
    if not width and len(lengths):
        job.info(tr("Length classes are {width} wide.", width=lines.distance(edges[1])))
    return Histogram(lines, lengths, edges, False)


def write_pictures(job: Job, figure: Figure, paths: Sequence[str | None]) -> None:
    """One picture for each path that is set."""
    for path in job.progress.each(paths):
        if path:
            figures.save(figure, job.outputs.stage(path))


def length_caption() -> str:
    return tr("Lengths along the ground. Each part of a multipart feature is one line.")


def length_statistics(lines: MeasuredLines) -> list[tuple[str, float]]:
    rows: list[tuple[str, float]] = [(tr("Number of lines"), len(lines.lines))]
    unit, size = length_unit(lines)
    lengths = lines.lengths / size
    if len(lengths):
        rows += [
            (tr("Total length ({unit})", unit=unit), float(lengths.sum())),
            (tr("Shortest ({unit})", unit=unit), float(lengths.min())),
            (tr("Median length ({unit})", unit=unit), float(np.median(lengths))),
            (tr("Mean length ({unit})", unit=unit), float(lengths.mean())),
            (tr("Longest ({unit})", unit=unit), float(lengths.max())),
        ]
    return rows
