from __future__ import annotations

import re
from typing import Any

from qgis.core import QgsProcessingParameterField, QgsProcessingParameterString

from ...core.runtime.errors import LithoTraceError
from ...core.runtime.i18n import tr
from .. import parameters
from ..base import About, Algorithm
from ..run import Run
from . import inputs, interpretation_styles
from .picture_output import picture_output


class PointsAgainstLineaments(Algorithm):
    ID = "pointsagainstlineaments"
    GUIDE = "interpretation"

    def about(self) -> About:
        return About(
            tr("Wells, springs or deposits against lineaments"),
            tr(
                "Tests whether points lie nearer to the lines than random points do. Each point gets its distance to "
                "the nearest line and the density of lines around it, and a value such as yield is compared with both."
            ),
            tr(
                "The answer depends on the study area. Give the ground where lines were mapped and a point could "
                "have been: if wells are drilled only in valleys, give the valleys."
            ),
            tr("well, spring, deposit, groundwater, yield, distance, proximity, Monte Carlo, random, lineament, fault"),
        )

    def declare(self) -> list[Any]:
        field = QgsProcessingParameterField("FIELD", tr("Value field"), None, "POINTS", optional=True)
        codes = QgsProcessingParameterString("CODES", tr("Codes for no value"), optional=True)
        return [
            inputs.lines(),
            inputs.rank(),
            parameters.features(
                "POINTS", tr("Points"), tr("Wells, springs or deposits, in any CRS."), parameters.POINTS
            ),
            parameters.explained(field, tr("A number, such as yield or grade, to compare with distance and density.")),
            parameters.features(
                "AREA",
                tr("Study area"),
                tr(
                    "Polygons over which the random points are spread. Leave it unset for the ground that both the "
                    "points and the lines surround."
                ),
                parameters.POLYGONS,
                optional=True,
            ),
            inputs.title(),
            *inputs.smoothing(),
            *parameters.advanced(
                parameters.number(
                    "SEED", tr("Random seed"), tr("The same seed gives the same random points."), 0, 0, whole=True
                ),
                parameters.explained(
                    codes,
                    tr(
                        "Numbers in the value field that mean no value, such as -1; 9999. Leave it unset to leave out "
                        "the usual ones, such as -999. Write none to use every number."
                    ),
                ),
            ),
            parameters.layer_output(tr("Points with distance and density"), parameters.POINTS),
            inputs.page(tr("Points against lineaments")),
            picture_output(tr("Comparison with random points"), "FIGURE"),
            parameters.number_output("MEDIAN_DISTANCE", tr("Median distance of the points (m)")),
            parameters.number_output("RANDOM_DISTANCE", tr("Median distance of random points (m)")),
            parameters.number_output("P_DISTANCE", tr("p-value of the distance")),
            parameters.number_output("P_DENSITY", tr("p-value of the density")),
            parameters.number_output("CORRELATION", tr("Rank correlation of the value with distance")),
        ]

    def execute(self, run: Run) -> None:
        from ...core.workflows.lineaments.analysis.association_report import AssociationReport
        from ...core.workflows.lineaments.analysis.line_statistics import write_pictures
        from ...core.workflows.lineaments.analysis.point_association import associate

        codes = _codes(run.text("CODES"))
        found = associate(
            run.job,
            inputs.ranked_lines(run),
            run.features("POINTS"),
            area=run.optional_features("AREA"),
            smoothing=inputs.read_smoothing(run),
            seed=run.integer("SEED"),
            progress=run.job.progress.split(9, 1)[0],
        )
        report = AssociationReport(found, run.text("FIELD"), codes)
        report.log(run.job)
        if page := run.optional_output("HTML"):
            report.write_page(run.job, page, run.text("TITLE"))
        if picture := run.optional_output("FIGURE"):
            write_pictures(run.job, report.figure(run.text("TITLE")), [picture])
        run.write(found.features(run.job), style=interpretation_styles.distances)
        near, dense, correlation = found.by_distance, found.by_density, report.correlation(found.distances)
        run.results.update(
            MEDIAN_DISTANCE=near and near.medians[0],
            RANDOM_DISTANCE=near and near.medians[1],
            P_DISTANCE=near and near.p_value,
            P_DENSITY=dense and dense.p_value,
            CORRELATION=correlation and correlation.rho,
        )


def _codes(text: str) -> list[float] | None:
    """None if it is unset."""
    from ...core.io.tables import is_missing, parse_number

    words = [word for word in re.split(r"[;\s]+|,(?=[\s-])", text) if not is_missing(word)]
    codes = [code for word in words if (code := parse_number(word)) is not None]
    if len(codes) < len(words):
        raise LithoTraceError(
            tr('"{text}" is no list of codes. Give numbers with semicolons between them, as in -1; 9999.', text=text)
        )
    return codes if text.strip() else None
