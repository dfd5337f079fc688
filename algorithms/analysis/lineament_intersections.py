from __future__ import annotations

from typing import Any

from ...core.runtime.i18n import tr
from .. import parameters, styles
from ..base import About, Algorithm
from ..run import Run
from . import inputs


class LineamentIntersections(Algorithm):
    ID = "lineamentintersections"

    def about(self) -> About:
        return About(
            tr("Lineament intersections"),
            tr(
                "Puts one point wherever lines cross or one ends on another, with the angle between them, and maps "
                "the points per km². Lines that only continue or repeat each other give no point."
            ),
            tr(
                "Raise the minimum angle to leave out lines that are nearly parallel. Lines that stop just short of "
                "each other do not meet: lengthen them first with QGIS's Extend lines."
            ),
            tr("intersection, crossing, junction, node, density, groundwater, lineament, fault"),
        )

    def declare(self) -> list[Any]:
        return [
            inputs.lines(),
            inputs.rank(),
            parameters.number(
                "MIN_ANGLE",
                tr("Minimum angle (degrees)"),
                tr("Lines that meet at a smaller angle give no point."),
                0.0,
                0,
                90,
            ),
            parameters.added(inputs.study_area()),
            *inputs.smoothing(),
            inputs.bounded(),
            parameters.layer_output(tr("Intersections"), parameters.POINTS),
            parameters.raster_output(tr("Intersection density"), "DENSITY", optional=True),
            parameters.number_output("COUNT", tr("Number of intersections")),
        ]

    def execute(self, run: Run) -> None:
        from ...core.workflows.lineaments.analysis.intersections import intersections
        from ...core.workflows.lineaments.analysis.line_density import density_grid
        from ...core.workflows.lineaments.analysis.measured_lines import measured

        searching, mapping = run.job.progress.split(1, 1)
        lines = measured(run.job, inputs.ranked_lines(run))
        layer, points = intersections(run.job, lines, run.number("MIN_ANGLE"), searching)
        if run.wants("DENSITY") and lines.lines:  # with none, the raster would have no extent
            area, bounded = run.optional_features("AREA"), run.switch("BOUNDED")
            cells = density_grid(run.job, lines, inputs.read_smoothing(run), area, bounded=bounded)
            cells.write_points(run.job, run.output("DENSITY", styles.density), points, mapping)
        run.write(layer, style=styles.intersections)
        run.results.update(COUNT=len(layer))
