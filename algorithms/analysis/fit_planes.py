from __future__ import annotations

from typing import Any

from ...core.runtime.i18n import tr
from .. import parameters
from ..base import About, Algorithm
from ..run import Run
from . import inputs, interpretation_styles
from .picture_output import picture_output


class FitPlanes(Algorithm):
    ID = "fitplanes"
    GUIDE = "interpretation"

    def about(self) -> About:
        return About(
            tr("Dip and dip direction from a DEM"),
            tr(
                "Fits a plane to each trace of a fault, dyke or bed on the DEM, and gives its dip, its dip direction "
                "and their uncertainty, with a stereonet. The fields stay empty where the relief cannot tell."
            ),
            tr(
                "The field plane_fit says why a line has no plane. Draw long traces across ridges and valleys, with "
                "a vertex at every bend, and split a fault where its strike changes. Automatic lineaments are too "
                "smooth for this: redraw the ones that matter."
            ),
            tr("dip, strike, attitude, orientation, three-point problem, plane, stereonet, bedding, fault, DEM"),
        )

    def declare(self) -> list[Any]:
        return [
            inputs.lines(),
            inputs.rank(),
            parameters.raster("DEM", tr("DEM"), tr("Heights under the lines, in any CRS.")),
            parameters.number(
                "MAX_ERROR",
                tr("Largest uncertainty (degrees)"),
                tr("A plane that is less certain than this, at 95 % confidence, is left empty."),
                10.0,
                0.1,
                45,
                decimals=1,
            ),
            inputs.title(),
            *parameters.advanced(
                parameters.number(
                    "ACCURACY",
                    tr("Accuracy of the lines (m)"),
                    tr(
                        "The least error to assume in a vertex, such as 0.5 mm at the scale of the map that it came "
                        "from. Leave it unset for half a pixel of the DEM."
                    ),
                    None,
                    0,
                )
            ),
            parameters.z_factor(),
            parameters.layer_output(tr("Dips"), parameters.LINES),
            inputs.page(tr("Dips")),
            picture_output(tr("Stereonet"), "STEREONET"),
            parameters.number_output("COUNT", tr("Number of lines with a plane")),
        ]

    def execute(self, run: Run) -> None:
        from ...core.workflows.lineaments.analysis.line_statistics import write_pictures
        from ...core.workflows.lineaments.analysis.trace_planes import trace_planes

        planes = trace_planes(
            run.job,
            inputs.ranked_lines(run),
            run.raster("DEM").as_dem(run.optional_number("Z_FACTOR")),
            accuracy=run.optional_number("ACCURACY"),
            max_error=run.number("MAX_ERROR"),
            progress=run.job.progress.split(9, 1)[0],
        )
        if page := run.optional_output("HTML"):
            planes.write_page(run.job, page, run.text("TITLE"))
        if picture := run.optional_output("STEREONET"):
            write_pictures(run.job, planes.figure(run.text("TITLE")), [picture])
        run.write(planes.features(), style=interpretation_styles.planes)
        run.results.update(COUNT=int(planes.has_plane.sum()))
