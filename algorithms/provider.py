"""The LithoTrace entry of the Processing toolbox."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt import sip
from qgis.PyQt.QtGui import QIcon

from ..core.version import VERSION
from . import translation
from .base import ICON
from .catalogue import ALGORITHMS
from .unloading import retire_copies


class LithoTraceProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "lithotrace"

    def name(self) -> str:
        return "LithoTrace"

    def versionInfo(self) -> str:
        return VERSION

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())


def register() -> LithoTraceProvider:
    translation.install()
    provider = LithoTraceProvider()
    QgsApplication.processingRegistry().addProvider(provider)
    return provider


def unregister(provider: LithoTraceProvider) -> None:
    if not sip.isdeleted(provider):
        retire_copies(provider)
        QgsApplication.processingRegistry().removeProvider(provider)
    translation.remove()
