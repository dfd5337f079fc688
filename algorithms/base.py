"""What all algorithms share. A subclass describes itself, lists its parameters and calls one workflow."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from html import escape
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputDefinition,
)
from qgis.PyQt.QtGui import QIcon

from ..core.runtime.dependencies import failed_package, how_to_install
from ..core.runtime.errors import CancelledError, LithoTraceError
from ..core.runtime.i18n import tr
from .guides import GROUP_GUIDES, guide_url
from .parameters import keep_fill
from .refusals import refusal
from .reloading import reload_layers
from .run import Run
from .unloading import remember_copy

ICON = str(Path(__file__).resolve().parents[1] / "resources" / "icons" / "lithotrace.svg")
# The tools whose rasters are products, masks or components. All others get the switch KEEP_FILL.
_SEEK_NO_FILL = (
    *("importproduct", "sunposition", "mnfinverse", "assessaccuracy"),
    *("alehht", "aleght", "thin", "tracelines", "removeshortchains"),
)


@dataclass(frozen=True)
class About:
    """The toolbox entry and the help panel. `advice` says what to change when the result disappoints."""

    title: str
    purpose: str
    advice: str
    tags: str
    papers: tuple[str, ...] = ()


def group_titles() -> dict[str, str]:
    """By folder name. The toolbox sorts by title, so the numbers set the order."""
    return {
        "oneclick": tr("1 One-click tools"),
        "prepare": tr("2 Prepare imagery"),
        "lineaments": tr("3 Extract lineaments step by step"),
        "analysis": tr("4 Analyse lineaments"),
        "terrain": tr("5 Correct terrain shading"),
        "cubes": tr("6 Prepare hyperspectral cubes"),
        "minerals": tr("7 Map minerals"),
        "roads": tr("8 Detect lines and control points"),
    }


class Algorithm(QgsProcessingAlgorithm):
    ID: str
    GUIDE = ""  # the page of docs/guides that Help opens, without ".md", if it is not the group's
    _written: Sequence[Path] = ()

    def about(self) -> About:
        raise NotImplementedError

    def declare(self) -> list[Any]:
        """The parameters, and any outputs that are not files or layers."""
        raise NotImplementedError

    def execute(self, run: Run) -> None:
        """Import the workflow here and not at the top of the file, so that QGIS starts without numpy and scipy."""
        raise NotImplementedError

    def name(self) -> str:
        return self.ID

    def displayName(self) -> str:
        return self.about().title

    def groupId(self) -> str:
        return type(self).__module__.split(".")[-2]

    def group(self) -> str:
        return group_titles()[self.groupId()]

    def tags(self) -> list[str]:
        return [tag.strip() for tag in self.about().tags.split(",")]

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def shortDescription(self) -> str:
        return self.about().purpose.partition(". ")[0].rstrip(".") + "."

    def shortHelpString(self) -> str:
        about = self.about()
        sections = [(tr("If the result disappoints"), [about.advice]), (tr("Method"), list(about.papers))]
        return f"<p>{escape(about.purpose)}</p>" + "".join(
            f"<h4>{escape(heading)}</h4>" + "".join(f"<p>{escape(text)}</p>" for text in texts)
            for heading, texts in sections
            if texts
        )

    def helpUrl(self) -> str:
        return guide_url(self.GUIDE or GROUP_GUIDES[self.groupId()])

    def createInstance(self) -> Algorithm:
        return remember_copy(type(self)())

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        for definition in self.declare():
            if isinstance(definition, QgsProcessingOutputDefinition):
                self.addOutput(definition)
            else:
                self.addParameter(definition)
        if self.ID not in _SEEK_NO_FILL and any(
            parameter.type() == "raster" for parameter in self.parameterDefinitions()
        ):
            self.addParameter(keep_fill())

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        for definition in self.parameterDefinitions():
            if message := refusal(definition, parameters.get(definition.name()), context):
                return False, message
        return True, ""

    def validateInputCrs(self, parameters: dict[str, Any], context: QgsProcessingContext) -> bool:
        """Every tool aligns its inputs itself, so QGIS's warning about mixed CRSs would mislead."""
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        try:
            return self._results(parameters, context, feedback or QgsProcessingFeedback())
        except LithoTraceError as error:
            message = str(error)
        except ImportError as error:
            if not (package := failed_package(error)):
                raise
            message = how_to_install(package, error)
        except CancelledError:
            # Returning would let a model go on, with an earlier file in this step's place.
            message = tr("Cancelled. No output was written.")
        # QGIS never frees the exception, so it may not hold the run's frames and their arrays.
        raise QgsProcessingException(message)

    def _results(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        with Run(self, parameters, context, feedback) as run:
            run.job.keeps_fill = self.parameterDefinition("KEEP_FILL") is not None and run.switch("KEEP_FILL")
            self.execute(run)
        self._written = run.job.outputs.written
        return run.results

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        """Returning nothing keeps the run's results."""
        if self._written and (project := context.project()):
            reload_layers(project, self._written)
        return {}
