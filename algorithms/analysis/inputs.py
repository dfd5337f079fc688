"""Parameters that the analyses share."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterString

from ...core.lineaments.settings import Rank
from ...core.runtime.i18n import tr
from .. import parameters
from ..parameters import Parameter
from ..run import Run

if TYPE_CHECKING:
    from ...core.io.vectors.layer import Layer
    from ...core.workflows.lineaments.analysis.line_density import Smoothing


def lines() -> Parameter:
    return parameters.features("INPUT", tr("Lines"), tr("Any line layer, in any CRS."), parameters.LINES)


def rank() -> Parameter:
    """RANK, which `ranked_lines` reads. Its numbers are those of the field."""
    return parameters.added(
        parameters.choice(
            "RANK",
            tr("Lines to use"),
            tr("By the field rank, which the learned method writes."),
            [tr("All lines"), tr("Major faults only"), tr("Other lineaments only")],
        )
    )


def ranked_lines(run: Run) -> Layer:
    from ...core.workflows.lineaments.analysis.ranks import of_rank

    layer, chosen = run.features(), run.choice("RANK")
    return of_rank(run.job, layer, Rank(chosen)) if chosen else layer


def text(key: str, label: str, help_text: str, *, long: bool = False) -> Parameter:
    return parameters.explained(QgsProcessingParameterString(key, label, None, long, True), help_text)


def title() -> Parameter:
    return text("TITLE", tr("Title"), tr("Printed at the top, such as the name of the area."))


def page(subject: str) -> Parameter:
    """HTML. QGIS's results viewer lists it by its label alone."""
    return parameters.file_output(tr("{subject}: page for the results viewer", subject=subject), "HTML", "html")


def pictures(label: str) -> list[Parameter]:
    """OUTPUT, SVG and HTML. QGIS's results viewer shows only the last."""
    return [
        parameters.file_output(label, "OUTPUT", "png", optional=False),
        parameters.file_output(tr("The same as SVG, to edit"), "SVG", "svg", by_default=False),
        page(label),
    ]


def smoothing() -> list[Parameter]:
    """RADIUS, CELL_SIZE and KERNEL of a density raster."""
    return [
        parameters.number(
            "RADIUS",
            tr("Search radius (m)"),
            tr("A larger radius gives a smoother map. Leave it unset to choose it from the spread of the lines."),
            None,
            0,
        ),
        *parameters.advanced(
            parameters.number(
                "CELL_SIZE", tr("Cell size (m)"), tr("Leave it unset for about a twentieth of the radius."), None, 0
            ),
            parameters.choice(
                "KERNEL",
                tr("Weighting"),
                tr("Even weighting divides the total within the circle by its area, as QGIS's Line density does."),
                [tr("Fading with distance (quartic)"), tr("Even within the circle")],
            ),
        ),
    ]


def study_area() -> Parameter:
    """AREA of a density raster."""
    help_text = tr("Polygons of the ground that was mapped. Leave it unset for the convex hull of the lines.")
    return parameters.features("AREA", tr("Study area"), help_text, parameters.POLYGONS, optional=True)


def bounded() -> Parameter:
    """BOUNDED, which `density_grid` takes."""
    switch = parameters.switch(
        "BOUNDED",
        tr("Stop at the study area and correct its edge"),
        tr("If it is off, the map fades out one radius past the lines and adds up to exactly their total."),
        True,
    )
    return parameters.advanced(parameters.added(switch))[0]


def read_smoothing(run: Run) -> Smoothing:
    from ...core.workflows.lineaments.analysis.line_density import Smoothing

    return Smoothing(run.optional_number("RADIUS"), run.optional_number("CELL_SIZE"), run.choice("KERNEL") == 1)
