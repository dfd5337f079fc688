from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterExtent

from ...core.runtime.i18n import tr
from .. import parameters, styles
from ..base import About, Algorithm
from ..run import Run
from . import inputs


class LineamentDensity(Algorithm):
    ID = "lineamentdensity"

    def about(self) -> About:
        return About(
            tr("Lineament density"),
            tr(
                "Maps the length of line per area, in km/km² on the ground whatever the layer's CRS. The map stops "
                "at the edge of the study area, and is corrected for the ground beyond it, where nothing was mapped."
            ),
            tr(
                "Lower the radius for more detail, and raise it for regional trends. If the map ends too soon, give "
                "the study area, or take the extent from the DEM or image."
            ),
            tr("density, heat map, fracture intensity, P21, groundwater, lineament, fault"),
        )

    def declare(self) -> list[Any]:
        return [
            inputs.lines(),
            inputs.rank(),
            inputs.study_area(),
            parameters.explained(
                QgsProcessingParameterExtent("EXTENT", tr("Study area as a rectangle"), optional=True),
                tr("Such as the extent of the DEM or image. It is used if no polygons are given."),
            ),
            *inputs.smoothing(),
            inputs.bounded(),
            parameters.raster_output(tr("Lineament density")),
            parameters.number_output("RADIUS_USED", tr("Search radius used (m)")),
            parameters.number_output("CELL_SIZE_USED", tr("Cell size used (m)")),
        ]

    def execute(self, run: Run) -> None:
        from ...core.io.vectors.layer import POLYGON, Layer
        from ...core.workflows.lineaments.analysis.line_density import density_grid
        from ...core.workflows.lineaments.analysis.measured_lines import measured

        lines, area = measured(run.job, inputs.ranked_lines(run)), run.optional_features("AREA")
        if area is None and (rectangles := run.areas()):
            area = Layer(POLYGON, rectangles[0].crs or lines.layer.crs, rectangles[0].polygons)
        cells = density_grid(run.job, lines, inputs.read_smoothing(run), area, bounded=run.switch("BOUNDED"))
        cells.write_lines(run.job, run.output(style=styles.density), run.job.progress)
        run.results.update(RADIUS_USED=cells.radius, CELL_SIZE_USED=cells.cell_size)
