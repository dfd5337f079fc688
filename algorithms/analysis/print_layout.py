from __future__ import annotations

from itertools import count
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingOutputString,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterString,
    QgsProject,
)

from ...core.runtime.errors import LithoTraceError
from ...core.runtime.i18n import tr
from .. import parameters
from ..base import About, Algorithm
from ..main_thread import ask
from ..run import Run
from . import inputs, publishing
from .picture_output import picture_output

if TYPE_CHECKING:
    from ...core.workflows.lineaments.analysis.print_sheet import Sheet

_PAGES = ((297, 210), (210, 297), (420, 297), (297, 420), (279.4, 215.9), (215.9, 279.4))  # mm
_ANSWER_SECONDS = 30


class PrintLayout(Algorithm):
    ID = "printlayout"

    def about(self) -> About:
        return About(
            tr("Print layout with map and rose"),
            tr(
                "Builds a QGIS print layout with the map, legend, rose diagram, scale bar, north arrow and title. It "
                "is added to the project, where you can edit it, and can be exported as PDF, SVG or PNG."
            ),
            tr(
                "Open the layout from Project > Layouts to move or restyle its parts. The map follows your later "
                "edits of the lines, but the rose does not: run the tool again. For a tall map, choose a portrait page."
            ),
            tr("layout, print, map, figure, legend, rose, PDF, SVG, thesis, publish"),
        )

    def flags(self) -> Any:
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading

    def declare(self) -> list[Any]:
        layers = QgsProcessingParameterMultipleLayers(
            "LAYERS", tr("Other layers to show"), QgsProcessing.SourceType.TypeMapLayer, optional=True
        )
        name = QgsProcessingParameterString("NAME", tr("Name of the layout"), optional=True)
        pages = [tr("A4 landscape"), tr("A4 portrait"), tr("A3 landscape"), tr("A3 portrait")]
        pages += [tr("Letter landscape"), tr("Letter portrait")]
        return [
            inputs.lines(),
            inputs.rank(),
            parameters.raster("DEM", tr("DEM"), tr("Shown under the lines as shaded relief."), optional=True),
            parameters.explained(layers, tr("An image, a density map, geology or wells, each as it looks in QGIS.")),
            inputs.title(),
            parameters.choice("PAGE", tr("Page"), tr("The map is made as large as the page allows."), pages),
            publishing.sun_azimuth(),
            *parameters.advanced(
                parameters.explained(
                    name, tr("Leave it unset to use the title. If the name is taken, a number is added to it.")
                ),
                parameters.number(
                    "DPI", tr("Resolution (dpi)"), tr("Of a PNG, and of rasters in a PDF."), 300, 50, 1200, whole=True
                ),
            ),
            picture_output(tr("Exported layout"), "OUTPUT", for_print=True),
            QgsProcessingOutputString("LAYOUT", tr("Name of the layout")),
        ]

    def execute(self, run: Run) -> None:
        from ...core.report.figures import picture_format
        from ...core.workflows.lineaments.analysis.print_sheet import print_sheet

        path, project = run.optional_output("OUTPUT"), run.context.project()
        if path:
            picture_format(path)
        elif project is None:
            raise LithoTraceError(tr("There is no project to hold the layout. Give a file to export it to."))
        lines, source = inputs.ranked_lines(run), run.optional_raster("DEM")
        # QGIS shades the values as they are, so they are not converted to metres.
        dem = run.job.open(source.as_dem(1.0), survey=False) if source else None
        sheet = print_sheet(run.job, lines, dem, run.optional_number("SUN_AZIMUTH"), run.job.progress.split(1, 2)[0])
        run.job.progress.set(0.4)
        project = project or QgsProject()
        # A script may run the tool on a worker thread, whatever its flags say.
        if (name := ask(project, lambda: _build(run, project, sheet, len(lines), path), _ANSWER_SECONDS)) is None:
            raise LithoTraceError(tr("A layout can be built only on QGIS's main thread. Run the tool from there."))
        run.results["LAYOUT"] = name


def _build(run: Run, project: QgsProject, sheet: Sheet, features: int, path: str | None) -> str:
    """The project changes only once nothing else can fail."""
    from ..layout.export import export
    from ..layout.layers import MapLayers
    from ..layout.page import build_layout

    layers = MapLayers(run, project, features, sheet.exaggeration)
    title = run.text("TITLE").strip() or layers.lines.name()
    name = _unused_name(project, run.text("NAME").strip() or title)
    layout = build_layout(run.job, project, sheet, layers.stack, title, _PAGES[run.choice("PAGE")])
    layout.setName(name)
    layout.renderContext().setDpi(run.integer("DPI"))
    run.job.progress.set(0.6)
    if path:
        export(layout, run.job.outputs.stage(path))
    run.job.progress.set(1)
    run.job.check()
    if project is run.context.project():
        layers.add_to_project(name)
        project.layoutManager().addLayout(layout)
        run.job.info(tr('The layout "{name}" is in the project. Open it from Project > Layouts.', name=name))
    return name


def _unused_name(project: QgsProject, wanted: str) -> str:
    names = (wanted if number == 1 else f"{wanted} ({number})" for number in count(1))
    return next(name for name in names if project.layoutManager().layoutByName(name) is None)
