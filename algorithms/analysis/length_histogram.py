from __future__ import annotations

from typing import Any

from ...core.report import references
from ...core.runtime.i18n import tr
from .. import parameters
from ..base import About, Algorithm
from ..run import Run
from . import inputs
from .picture_output import picture_output


class LengthHistogram(Algorithm):
    ID = "lengthhistogram"

    def about(self) -> About:
        return About(
            tr("Length histogram"),
            tr(
                "Draws how many lines there are of each length, in ground metres whatever the layer's CRS. Its page "
                "adds the cumulative length plot, with a power law and a test of its fit."
            ),
            tr(
                "If a few long lines squeeze the rest into one bar, use logarithmic classes. Faults that are drawn "
                "in pieces count as short lines: merge them first."
            ),
            tr("length, histogram, distribution, statistics, power law, cumulative, lineament, fault"),
            (references.CLAUSET_2009,),
        )

    def declare(self) -> list[Any]:
        return [
            inputs.lines(),
            inputs.rank(),
            inputs.title(),
            parameters.number(
                "CLASS_WIDTH", tr("Class width (m)"), tr("Leave it unset to choose it from the lengths."), None, 0
            ),
            *parameters.advanced(
                parameters.switch(
                    "LOGARITHMIC",
                    tr("Logarithmic classes"),
                    tr("Each class is wider than the last by one factor. The class width is not used."),
                    False,
                )
            ),
            *inputs.pictures(tr("Length histogram")),
            parameters.layer_output(tr("Length classes"), parameters.TABLE, "CLASSES", optional=True, by_default=False),
            picture_output(tr("Cumulative length plot"), "CUMULATIVE"),
            parameters.number_output("COUNT", tr("Number of lines")),
            parameters.number_output("TOTAL_LENGTH", tr("Total length (m)")),
            parameters.number_output("MEDIAN_LENGTH", tr("Median length (m)")),
            parameters.number_output("EXPONENT", tr("Cumulative exponent of the power law")),
            parameters.number_output("CUT_OFF", tr("Cut-off of the power law (m)")),
            parameters.number_output("P_VALUE", tr("p-value of the power law; under 0.1 it fits poorly")),
        ]

    def execute(self, run: Run) -> None:
        from ...core.workflows.lineaments.analysis.length_law import LengthLaw
        from ...core.workflows.lineaments.analysis.line_statistics import histogram_of, write_pictures
        from ...core.workflows.lineaments.analysis.measured_lines import measured

        lines = measured(run.job, inputs.ranked_lines(run))
        width, logarithmic = run.optional_number("CLASS_WIDTH"), run.switch("LOGARITHMIC")
        histogram = histogram_of(run.job, lines, width=width, logarithmic=logarithmic)
        law = LengthLaw.of(run.job, lines, run.job.progress.split(1, 1)[0])
        figure = histogram.figure(run.text("TITLE"))
        write_pictures(run.job, figure, [run.output(), run.optional_output("SVG")])
        if page := run.optional_output("HTML"):
            law.write_page(run.job, page, lines, figure)
        if picture := run.optional_output("CUMULATIVE"):
            write_pictures(run.job, law.figure(run.text("TITLE")), [picture])
        run.write(histogram.table(), "CLASSES")
        total = float(lines.lengths.sum())
        run.results.update(COUNT=len(lines.lines), TOTAL_LENGTH=total, MEDIAN_LENGTH=histogram.median)
        fit = law.fit
        run.results.update(EXPONENT=fit and fit.exponent, CUT_OFF=fit and fit.cut_off, P_VALUE=fit and fit.p_value)
