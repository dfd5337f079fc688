from __future__ import annotations

from typing import Any

from ...core.lineaments.settings import DemMethod
from ...core.report import references
from ...core.runtime.i18n import tr
from .. import parameters, styles
from ..base import About, Algorithm
from ..run import Run
from . import lineament_tools


class LineamentsFromDem(Algorithm):
    ID = "lineamentsfromdem"

    def about(self) -> About:
        return About(
            tr("Lineaments from DEM"),
            tr(
                "Maps the lineaments of a DEM in one step: the major faults, and the straight valleys of fractured "
                "rock. It reads the surface itself, so no light direction favours any strike. Each line has its "
                "rank, kind and confidence, and each scarp its height and the direction it faces."
            ),
            tr(
                "Too few lines or too many: change the sensitivity. Lines that are too short for your map's scale: "
                "raise the scale of interest. Give the heights themselves, not a hillshade."
            ),
            tr("lineament, fault, scarp, valley, fracture, DEM, DTM, lidar, SRTM"),
            (references.learned_method(), references.adaptive_method()),
        )

    def declare(self) -> list[Any]:
        return [
            parameters.raster("INPUT", tr("DEM"), tr("Heights, in any CRS.")),
            lineament_tools.detail(),
            parameters.added(
                parameters.choice(
                    "METHOD",
                    tr("Method"),
                    tr(
                        "The learned method was trained on fault maps and on simulated fractured rock, and leaves out "
                        "most ordinary drainage. The adaptive method draws every long valley and scarp."
                    ),
                    [tr("Learned (recommended)"), tr("Adaptive: every valley and scarp")],
                    int(DemMethod.LEARNED),
                )
            ),
            *lineament_tools.controls(),
            parameters.z_factor(),
            *lineament_tools.cluster_parameters(),
            *lineament_tools.outputs(),
            parameters.raster_output(tr("Fault probability"), "PROBABILITY", optional=True, by_default=False),
            parameters.raster_output(tr("Hillshade"), "HILLSHADE", optional=True),
        ]

    def execute(self, run: Run) -> None:
        from ...core.workflows.lineaments.dem_lineaments import lineaments_from_dem

        lineament_tools.connect(run)
        method = DemMethod(run.choice("METHOD"))
        extracting, reporting = run.job.progress.split(10, run.wants("REPORT"))
        layer, heights = lineaments_from_dem(
            run.job,
            run.raster().as_dem(run.optional_number("Z_FACTOR")),
            lineament_tools.settings(run),
            method=method,
            min_length=run.optional_number("MIN_LENGTH"),
            probability=run.optional_output("PROBABILITY", styles.fault_probability),
            hillshade=run.optional_output("HILLSHADE", styles.backdrop),
            progress=extracting,
        )
        papers = [self.about().papers[method]]
        lineament_tools.deliver(run, layer, backdrop=heights, backdrop_is_dem=True, papers=papers, progress=reporting)
