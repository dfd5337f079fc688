from __future__ import annotations

from typing import Any

from ...core.report import colours, references
from ...core.runtime.errors import LithoTraceError
from ...core.runtime.i18n import tr
from .. import parameters, styles
from ..base import About, Algorithm
from ..run import Run
from . import inputs


class AssessAccuracy(Algorithm):
    ID = "assessaccuracy"

    def about(self) -> About:
        return About(
            tr("Assess accuracy"),
            tr(
                "Compares lines with mapped faults, given as a line layer or as a raster. It gives precision, recall "
                "and F1 by length, O'Brien's error test, and the chance level of each."
            ),
            tr(
                "Set the tolerance to the accuracy of the map, about 1 mm at its scale, and keep it the same between "
                "runs. If the map covers only a part of the lines, give its area. Never judge by O'Brien's ranking "
                "alone: extracting nothing scores 33."
            ),
            tr("accuracy, validation, precision, recall, F1, compare, reference, O'Brien, lineament, fault"),
            (references.YOO,),
        )

    def declare(self) -> list[Any]:
        return [
            inputs.lines(),
            inputs.rank(),
            parameters.features(
                "REFERENCE", tr("Reference lines"), tr("Mapped faults, in any CRS."), parameters.LINES, optional=True
            ),
            parameters.raster(
                "REFERENCE_RASTER",
                tr("Or a reference raster"),
                tr("Band 1 is 0 or no data everywhere but on the lines. Only lines within its extent count."),
                optional=True,
            ),
            parameters.number(
                "TOLERANCE",
                tr("Tolerance (m)"),
                tr("Lines match within this distance. Leave it unset to choose it from the reference."),
                None,
                0,
            ),
            *parameters.advanced(
                parameters.number(
                    "MAX_ANGLE",
                    tr("Angle (degrees)"),
                    tr("Lines whose strikes differ by more do not match. 90 ignores the strike."),
                    20.0,
                    0,
                    90,
                ),
                parameters.features(
                    "AREA",
                    tr("Mapped area"),
                    tr("Only what lies within these polygons counts."),
                    parameters.POLYGONS,
                    optional=True,
                ),
            ),
            parameters.layer_output(tr("Accuracy"), parameters.TABLE),
            parameters.layer_output(tr("Matched parts"), parameters.LINES, "MATCHED", optional=True),
            parameters.layer_output(tr("False parts"), parameters.LINES, "UNMATCHED", optional=True),
            parameters.layer_output(tr("Missed parts of the reference"), parameters.LINES, "MISSED", optional=True),
            parameters.number_output("PRECISION", tr("Precision")),
            parameters.number_output("RECALL", tr("Recall")),
            parameters.number_output("F1", tr("F1")),
            parameters.number_output("CHANCE_F1", tr("F1 by chance")),
            parameters.number_output("ACCURACY", tr("O'Brien's overall accuracy")),
            parameters.number_output("COMMISSION", tr("O'Brien's commission error")),
            parameters.number_output("OMISSION", tr("O'Brien's omission error")),
            parameters.number_output("RANKING", tr("O'Brien's ranking")),
            parameters.number_output("TOLERANCE_USED", tr("Tolerance used (m)")),
        ]

    def execute(self, run: Run) -> None:
        from ...core.workflows.lineaments.analysis.assess_accuracy import FIGURES, assess_accuracy

        mapped, raster = run.optional_features("REFERENCE"), run.optional_raster("REFERENCE_RASTER")
        reference = run.job.open(raster, coded=True) if raster else mapped
        if reference is None or (raster and mapped is not None):
            raise LithoTraceError(tr("Give one reference: either reference lines or a reference raster."))
        comparing, *cutting = run.job.progress.split(9, 1, 1, 1)
        result = assess_accuracy(
            run.job,
            inputs.ranked_lines(run),
            reference,
            tolerance=run.optional_number("TOLERANCE"),
            max_angle=run.number("MAX_ANGLE"),
            area=run.optional_features("AREA"),
            progress=comparing,
        )
        run.write(result.table())
        parts = (
            ("MATCHED", result.extracted, True, colours.MATCHED),
            ("UNMATCHED", result.extracted, False, colours.FALSE),
            ("MISSED", result.reference, False, colours.MISSED),
        )
        for (key, side, partnered, colour), progress in zip(parts, cutting):
            if run.wants(key):
                run.write(side.parts(partnered, progress), key, styles.plain_lines(colour))
        run.results.update({name.upper(): getattr(result.agreement, name) for name in FIGURES})
        run.results.update(CHANCE_F1=result.chance("f1"), TOLERANCE_USED=result.tolerance)
