"""What the one-click tools for lineaments and fractures share."""

from __future__ import annotations

import os
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterString

from ...core.lineaments.settings import LEARNED_MAX_TURN, MAX_TURN_RANGE, Detail, LineamentSettings
from ...core.runtime.i18n import tr
from .. import parameters, styles
from ..run import Run
from ..run_record import record_of

if TYPE_CHECKING:
    from ...core.io.vectors.layer import Layer


def detail() -> parameters.Parameter:
    """A script or a model that names none gets the major faults, as it always did. The dialogs start with all."""
    choice = parameters.choice(
        "DETAIL",
        tr("What to map"),
        tr(
            "All lineaments give the hundreds of lines that a rose, a density map or a study of wells needs. The "
            "major faults are the same in both, and are drawn bolder. Only the learned method has this choice."
        ),
        [
            tr("Major faults only: for a fault map"),
            tr("All lineaments: for groundwater, exploration and fracture studies"),
        ],
        int(Detail.MAJOR),
    )
    choice.setGuiDefaultValueOverride(int(Detail.ALL))
    return parameters.added(choice)


def sensitivity() -> parameters.Parameter:
    help_text = tr("Higher values add fainter lines. Lower values keep only the surest.")
    default = LineamentSettings.sensitivity
    return parameters.number("SENSITIVITY", tr("Sensitivity (0-100)"), help_text, default, 0, 100, decimals=0)


def controls() -> list[Any]:
    defaults = LineamentSettings()
    return [
        sensitivity(),
        parameters.number(
            "SCALE",
            tr("Scale of interest (m)"),
            tr("The width of the valleys and scarps to look for. Leave it unset for the finest that the data show."),
            None,
            0,
        ),
        parameters.min_length(
            tr("Leave it unset for about three times the scale of interest, or half of that for minor lineaments.")
        ),
        parameters.number(
            "MAX_TURN",
            tr("Straightness: largest turn of a line (degrees)"),
            tr(
                "A line that turns more is cut at its bends. If it is not set, the learned method allows {angle}° and "
                "the adaptive method has no limit.",
                angle=round(LEARNED_MAX_TURN),
            ),
            None,
            *MAX_TURN_RANGE,
        ),
        *parameters.area(),
        *parameters.advanced(
            parameters.switch(
                "RIDGES", tr("Include ridges"), tr("Dykes and quartz veins form ridges."), defaults.ridges
            )
        ),
    ]


def cluster_parameters() -> list[Any]:
    address = QgsProcessingParameterString("SCHEDULER", tr("Dask scheduler address"), optional=True)
    return parameters.advanced(
        parameters.explained(address, tr("Runs the tiles on a cluster whose workers see the same files. Needs Dask.")),
        parameters.folder(
            "SHARED_FOLDER",
            tr("Dask: shared folder"),
            tr("For scratch files. Leave it unset to use the input's folder."),
        ),
    )


def connect(run: Run) -> None:
    if address := run.text("SCHEDULER").strip():
        run.job.use_cluster(address, run.file("SHARED_FOLDER") or os.path.dirname(run.raster().path))


def settings(run: Run) -> LineamentSettings:
    return LineamentSettings(
        run.number("SENSITIVITY"),
        run.optional_number("SCALE"),
        run.switch("RIDGES"),
        run.optional_number("MAX_TURN"),
        Detail(run.choice("DETAIL")),
    )


def outputs(title: str = "", count: str = "") -> list[Any]:
    return [
        parameters.layer_output(title or tr("Lineaments"), parameters.LINES),
        parameters.file_output(tr("Report"), "REPORT", "html", by_default=False),
        parameters.number_output("COUNT", count or tr("Number of lineaments")),
    ]


def deliver(run: Run, layer: Layer, **report: Any) -> None:
    """`report` holds the options of `write_lineament_report`."""
    run.write(layer, style=styles.lineaments)
    run.results["COUNT"] = len(layer)
    if path := run.optional_output("REPORT"):
        from ...core.workflows.lineaments.analysis.lineament_report import write_lineament_report

        write_lineament_report(run.job, path, layer, runs=[record_of(run)], **report)
