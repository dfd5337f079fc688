"""A dialog that is open when the plugin is unloaded or updated keeps its own copy of the algorithm."""

from __future__ import annotations

from typing import TypeVar
from weakref import WeakSet

from qgis.core import QgsApplication, QgsProcessingAlgorithm, QgsProcessingProvider
from qgis.PyQt import sip

from ..core.runtime.errors import LithoTraceError
from ..core.runtime.i18n import tr

A = TypeVar("A", bound=QgsProcessingAlgorithm)
_COPIES: WeakSet[QgsProcessingAlgorithm] = WeakSet()
_RETIRED = "lithotrace_retired"


def remember_copy(algorithm: A) -> A:
    _COPIES.add(algorithm)
    return algorithm


def retire_copies(provider: QgsProcessingProvider) -> None:
    """QGIS is about to delete the provider, and would crash when a copy next asks for it. They get one that lasts."""
    copies = [copy for copy in list(_COPIES) if not sip.isdeleted(copy) and copy.provider() is provider]
    if copies:
        stand_in = type(provider)(QgsApplication.instance())
        stand_in.setProperty(_RETIRED, True)
        for copy in copies:
            copy.setProvider(stand_in)


def require_loaded(algorithm: QgsProcessingAlgorithm) -> None:
    """A retired copy would mix its own code with that of the version that is installed now, if any is."""
    if (provider := algorithm.provider()) is not None and provider.property(_RETIRED):
        raise LithoTraceError(
            tr("LithoTrace was turned off or updated. Close this dialog, and open the tool again from the toolbox.")
        )
