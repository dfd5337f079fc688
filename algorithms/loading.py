"""Styles and names a result, records its origin and gives it its place when QGIS loads it into the project."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from itertools import count
from threading import Lock
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt import sip

from .naming import name_result, titled
from .stacking import depth, select, stack

Style = Callable[[Any], None]
_SERIAL = count()


def apply_style(layer: QgsMapLayer, style: Style) -> None:
    from .live_fields import keep_measured  # not at start-up, since it imports numpy

    style(layer)
    if isinstance(layer, QgsVectorLayer) and layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry:
        keep_measured(layer)


class _Finisher(QgsProcessingLayerPostProcessorInterface):
    def __init__(
        self, style: Style | None, provenance: Mapping[str, str], is_main: bool, origin: str, input_id: str
    ) -> None:
        super().__init__()
        self._style, self._provenance, self.origin = style, provenance, origin
        self._input_id = input_id
        self._precedence = (not is_main, -next(_SERIAL))  # the main output, and then the latest
        self.place: tuple[tuple[int, bool, int], str] | None = None

    def postProcessLayer(self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: Any) -> None:
        if self._provenance:
            metadata = layer.metadata()
            metadata.addHistoryItem("; ".join(f"{key}={value}" for key, value in self._provenance.items()))
            layer.setMetadata(metadata)
        name_result(layer, self.origin, context.project())
        if self._style:
            apply_style(layer, self._style)
            layer.triggerRepaint()
        self.place = (depth(layer), *self._precedence), layer.id()
        finishers = [details.postProcessor() for details in context.layersToLoadOnCompletion().values()]
        places = [finisher.place for finisher in finishers if isinstance(finisher, _Finisher)]
        if context.project() and all(places):
            ranked = sorted(filter(None, places))
            layer_ids = [layer_id for _, layer_id in ranked]
            stack(context.project(), layer_ids)
            main_ids = [layer_id for (_, is_extra, _), layer_id in ranked if not is_extra]
            select(context.project(), layer_ids, [*main_ids, self._input_id])


# QGIS does not keep the Python half of a post-processor alive, and may call it long after the run.
# It deletes the other half with the run's context, and only then can ours go.
_FINISHERS: list[_Finisher] = []
_LOCK = Lock()


def style_on_load(
    context: QgsProcessingContext,
    destination: str,
    style: Style | None,
    provenance: Mapping[str, str],
    origin: str = "",
    input_id: str = "",
) -> None:
    """`origin` is the name of the input, and `input_id` the id of its layer."""
    if context.willLoadLayerOnCompletion(destination):
        details = context.layerToLoadOnCompletionDetails(destination)
        finisher = _Finisher(style, provenance, details.outputName == "OUTPUT", origin, input_id)
        details.name = details.name and titled(details.name, origin)
        details.setPostProcessor(finisher)
        with _LOCK:
            _FINISHERS[:] = [*(kept for kept in _FINISHERS if not sip.isdeleted(kept)), finisher]


def pending_origin(context: QgsProcessingContext, destination: str) -> str:
    """The name that the result of a model's earlier step will carry when it is loaded, or else nothing."""
    if not context.willLoadLayerOnCompletion(destination):
        return ""
    finisher = context.layerToLoadOnCompletionDetails(destination).postProcessor()
    return finisher.origin if isinstance(finisher, _Finisher) else ""


def load_on_completion(context: QgsProcessingContext, path: str, name: str) -> None:
    """Have QGIS load a file that is no output of its own."""
    if context.project():
        details = QgsProcessingContext.LayerDetails(name, context.project())
        details.forceName = True
        context.addLayerToLoadOnCompletion(path, details)


def load_instead(context: QgsProcessingContext, path: str, address: str) -> None:
    """Have QGIS load one layer of a file, where it would load the file's first. It deletes a post-processor."""
    if address != path and context.willLoadLayerOnCompletion(path):
        layers = context.layersToLoadOnCompletion()
        context.setLayersToLoadOnCompletion({address if key == path else key: item for key, item in layers.items()})
