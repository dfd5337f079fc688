from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterField

from ...core.runtime.errors import LithoTraceError
from ...core.runtime.i18n import tr
from .. import parameters, styles
from ..base import About, Algorithm
from ..run import Run
from . import inputs, publishing

if TYPE_CHECKING:
    from ...core.workflows.lineaments.analysis.rose_groups import Grouping


class RoseDiagram(Algorithm):
    ID = "rosediagram"

    def about(self) -> About:
        return About(
            tr("Rose diagram and strike sets"),
            tr(
                "Draws the strikes of any line layer, by length or by count, and finds its strike sets. It can draw a "
                "rose for each geological unit, or two layers side by side. Each feature gets the number of its set. "
                "For lines from an image it shows the sun, and warns when a set may be its product."
            ),
            tr(
                "A set is reported only if it is statistically significant, which needs about five lines or more. To "
                "get a weaker one too, type the number of sets. If two close sets come out as one, lower the "
                "smoothing."
            ),
            tr("rose, strike, azimuth, orientation, direction, set, family, lineament, fault, joint"),
        )

    def declare(self) -> list[Any]:
        return [
            inputs.lines(),
            inputs.rank(),
            inputs.title(),
            parameters.added(
                parameters.choice(
                    "WEIGHT",
                    tr("Weight"),
                    tr(
                        "By length, a curved line counts with the strike of each of its segments. By count, each line "
                        "counts once, with its strike from end to end."
                    ),
                    [tr("By length"), tr("By count")],
                )
            ),
            *_comparisons(),
            parameters.number(
                "SECTOR", tr("Sector width (degrees)"), tr("Of each petal. It does not change the sets."), 10.0, 1, 45
            ),
            *parameters.advanced(
                parameters.choice(
                    "SCALE",
                    tr("The weight is shown by"),
                    tr("Scaling the radius makes the largest petals look larger than they are."),
                    [tr("Petal area"), tr("Petal radius")],
                ),
                parameters.number(
                    "SET_COUNT",
                    tr("Number of sets"),
                    tr(
                        "Takes up to this number of the clearest peaks, without a significance test. Leave it unset "
                        "to test each."
                    ),
                    None,
                    1,
                    6,
                    whole=True,
                ),
                parameters.number(
                    "SMOOTHING",
                    tr("Smoothing (degrees)"),
                    tr("Peaks closer than about three times this make one set."),
                    5.0,
                    1,
                    20,
                ),
            ),
            publishing.sun_azimuth(),
            *inputs.pictures(tr("Rose diagram")),
            parameters.file_output(tr("The same as PDF"), "PDF", "pdf", by_default=False),
            parameters.layer_output(tr("Lines by strike set"), parameters.LINES, "LINES", optional=True),
            parameters.layer_output(tr("Strike sets"), parameters.TABLE, "SETS", optional=True),
            parameters.number_output("SETS_FOUND", tr("Number of sets found")),
            parameters.number_output("MAIN_STRIKE", tr("Strike of the main set")),
            parameters.number_output("MAIN_TREND", tr("Main trend, significant or not")),
        ]

    def execute(self, run: Run) -> None:
        from ...core.workflows.lineaments.analysis.line_statistics import write_pictures
        from ...core.workflows.lineaments.analysis.rose_outputs import sets_table, write_rose_page
        from ...core.workflows.lineaments.analysis.rose_study import study_roses
        from ...core.workflows.lineaments.analysis.roses import RoseSettings

        job, grouping = run.job, _grouping(run)
        settings = RoseSettings(
            run.number("SMOOTHING"),
            run.integer("SET_COUNT") or None,
            run.choice("WEIGHT") == 1,
            run.optional_number("SUN_AZIMUTH"),
        )
        layers = {"INPUT": inputs.ranked_lines(run), "SECOND": run.optional_features("SECOND")}
        named = [(run.read("Source", key).sourceName(), layer) for key, layer in layers.items() if layer is not None]
        studying, cutting, drawing = job.progress.split(2 if grouping else 1, bool(grouping), 2)
        study = study_roses(job, named, settings, grouping, studying)
        whole = study.wholes[0]
        strikes = [found.strike for found in whole.sets]
        if run.wants("LINES"):
            run.write(study.features(job, cutting), "LINES", styles.strike_sets(strikes))
        run.write(sets_table(study.roses), "SETS")
        equal_area = run.choice("SCALE") == 0
        figure = study.figure(job, sector=run.number("SECTOR"), equal_area=equal_area, title=run.text("TITLE"))
        drawing.set(0)
        write_pictures(job, figure, [run.output(), run.optional_output("SVG"), run.optional_output("PDF")])
        if page := run.optional_output("HTML"):
            write_rose_page(job, page, study.roses, figure)
        run.results.update(
            SETS_FOUND=len(strikes),
            MAIN_STRIKE=next(iter(strikes), None),
            MAIN_TREND=next(iter(whole.main_strikes), None),
        )


def _comparisons() -> list[parameters.Parameter]:
    def field(key: str, title: str, parent: str, help_text: str) -> parameters.Parameter:
        return parameters.explained(QgsProcessingParameterField(key, title, None, parent, optional=True), help_text)

    return [
        parameters.features(
            "UNITS",
            tr("Geological units"),
            tr("Polygons, in any CRS. Lines are cut at the contacts, and each unit gets a rose."),
            parameters.POLYGONS,
            optional=True,
        ),
        field("UNIT_FIELD", tr("Field that names the unit"), "UNITS", tr("Polygons with the same value are one unit.")),
        field(
            "GROUP_FIELD",
            tr("Or group by a field of the lines"),
            "INPUT",
            tr('Each value gets a rose. Try the field "kind" to compare valleys and scarps.'),
        ),
        parameters.features(
            "SECOND",
            tr("Second layer, to compare"),
            tr("Its rose is drawn beside the first, on the same scale. Mapped faults, for example."),
            parameters.LINES,
            optional=True,
        ),
    ]


def _grouping(run: Run) -> Grouping | None:
    from ...core.workflows.lineaments.analysis.rose_groups import Grouping

    units, unit_field, line_field = run.optional_features("UNITS"), run.text("UNIT_FIELD"), run.text("GROUP_FIELD")
    if units is None:
        if unit_field:
            raise LithoTraceError(tr("A field of the units is set, but no layer of geological units. Choose one."))
        return Grouping(line_field) if line_field else None
    if line_field:
        raise LithoTraceError(tr("Group the lines by geological units or by one of their own fields, not by both."))
    if not unit_field:
        raise LithoTraceError(tr("Choose the field that names the geological units."))
    return Grouping(unit_field, units)
