"""The cumulative distribution of the lines' lengths, with its power law and what to make of it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from ....lineaments.analysis.power_law import MIN_TAIL, PowerLaw, fit_power_law
from ....report.html import Page, readable
from ....report.network_figures import cumulative_figure
from ....runtime.i18n import tr
from ....runtime.progress import Progress
from ...job import Job
from .line_statistics import length_caption, length_statistics
from .measured_lines import MeasuredLines

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@dataclass(frozen=True)
class LengthLaw:
    """`lengths` and the fit are in metres, of which `unit` has `size`."""

    lengths: np.ndarray
    fit: PowerLaw | None
    unit: str
    size: float

    @classmethod
    def of(
        cls, job: Job, lines: MeasuredLines, progress: Progress, chosen: np.ndarray | slice = slice(None)
    ) -> LengthLaw:
        lengths = lines.lengths[chosen]
        in_metres = lines.layer.crs and lengths.max(initial=0) < 2000
        unit, size = (tr("m"), 1.0) if in_metres else (lines.unit, lines.per_unit)
        law = cls(lengths, fit_power_law(lengths, progress), unit, size)
        job.info(law.verdict())
        return law

    def figure(self, title: str = "") -> Figure:
        return cumulative_figure(self.lengths, self.fit, self.unit, self.size, title)

    def add_to(self, page: Page) -> None:
        caption = tr(
            "The number of lines of each length or more. Short lines are under-mapped, and long ones are cut by the "
            "edge of the map, so both ends of the curve fall below the truth."
        )
        page.figure(self.figure(), caption)
        page.paragraph(self.verdict())

    def write_page(self, job: Job, path: str, lines: MeasuredLines, histogram: Figure) -> None:
        page = Page(tr("Length histogram"))
        page.figure(histogram, length_caption())
        page.table(length_statistics(lines))
        page.heading(tr("Cumulative length plot"))
        self.add_to(page)
        page.write(job.outputs.stage(path))

    def verdict(self) -> str:
        if not (fit := self.fit):
            return tr("No power law is fitted: that takes {count} different lengths or more.", count=MIN_TAIL)
        found = tr(
            "The best power law has the cumulative exponent {exponent:.2f} ± {error:.2f}, for the {count} of {total} "
            "lines from {length} {unit} up.",
            exponent=fit.exponent,
            error=fit.standard_error,
            count=fit.count,
            total=len(self.lengths),
            length=readable(fit.cut_off / self.size),
            unit=self.unit,
        )
        if fit.is_rejected:
            judged = tr("It fits poorly (p = {p:.2g}): do not use this exponent.", p=fit.p_value)
        elif not fit.is_testable:
            judged = tr(
                "These lines span a factor of {span:.1f} in length. It takes 50 lines and a factor of 10 to tell a "
                "power law from other distributions, so this is no evidence of one.",
                span=fit.span,
            )
        else:
            judged = tr(
                "It is a plausible fit (p = {p:.2g}), which does not rule out others such as the lognormal.",
                p=fit.p_value,
            )
        return f"{found} {judged}"
