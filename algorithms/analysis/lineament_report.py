from __future__ import annotations

from typing import Any

from ...core.runtime.i18n import tr
from .. import parameters
from ..base import About, Algorithm
from ..run import Run
from ..run_record import record_of, worded
from ..terrain.inputs import optional_dem
from . import inputs, publishing
from .picture_output import picture_output


class LineamentReport(Algorithm):
    ID = "lineamentreport"

    def about(self) -> About:
        return About(
            tr("Lineament report"),
            tr(
                "Writes one HTML file with a map, a rose diagram, a length histogram, a density map, statistics and "
                "the parameters. It needs no other file and no network. The maps can also be saved for a paper, as "
                "PDF, SVG or PNG."
            ),
            tr(
                "Give a DEM or an image to see the lines on the terrain. To report on a part of the layer, select its "
                "features first."
            ),
            tr("report, HTML, PDF, SVG, figure, map, rose, density, statistics, lineament, fault"),
        )

    def declare(self) -> list[Any]:
        return [
            inputs.lines(),
            inputs.rank(),
            parameters.raster("DEM", tr("DEM"), tr("Shown under the lines as shaded relief."), optional=True),
            parameters.raster("IMAGE", tr("Image"), tr("Shown under the lines, in place of a DEM."), optional=True),
            parameters.z_factor(),
            inputs.title(),
            inputs.text("NOTES", tr("Notes"), tr("Your own words, printed under the title."), long=True),
            publishing.sun_azimuth(),
            *parameters.advanced(
                parameters.number(
                    "RADIUS",
                    tr("Search radius (m)"),
                    tr("Of the density map. Leave it unset to choose it from the spread of the lines."),
                    None,
                    0,
                )
            ),
            parameters.file_output(tr("Report"), "OUTPUT", "html", optional=False),
            picture_output(tr("Map for a paper"), "MAP", for_print=True),
            picture_output(tr("Density map for a paper"), "DENSITY_MAP", for_print=True),
        ]

    def execute(self, run: Run) -> None:
        from ...core.workflows.lineaments.analysis.lineament_report import recorded_runs, write_lineament_report

        image, dem = run.optional_raster("IMAGE"), optional_dem(run)
        if image and dem:
            run.job.warn(tr("The map shows the image. Leave the image unset to see the DEM."))
        backdrop = image or dem
        write_lineament_report(
            run.job,
            run.output(),
            inputs.ranked_lines(run),
            backdrop=run.job.open(backdrop) if backdrop else None,
            backdrop_is_dem=image is None,
            progress=run.job.progress,
            title=run.text("TITLE"),
            notes=run.text("NOTES"),
            runs=[*(worded(*earlier) for earlier in recorded_runs(run.job.parameters["INPUT"])), record_of(run)],
            sun=run.optional_number("SUN_AZIMUTH"),
            radius=run.optional_number("RADIUS"),
            map_path=run.optional_output("MAP"),
            density_path=run.optional_output("DENSITY_MAP"),
        )
