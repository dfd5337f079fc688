"""The project's layers of a file that a run replaces.

On Windows they keep the file from being replaced. Elsewhere QGIS would go on reading the earlier one.
"""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from concurrent.futures import wait
from contextlib import contextmanager, suppress
from pathlib import Path

from qgis.core import QgsDataProvider, QgsMapLayer, QgsProject, QgsRasterLayer
from qgis.PyQt.QtCore import QCoreApplication, QEvent

from ..core.io.holders import files_holding, same_file
from .main_thread import ask, on_thread_of

_ANSWER_SECONDS = 10
_NEVER_EDITED = (".tif", ".tiff", ".html", ".png", ".svg")  # not worth a wait for the main thread


def reload_layers(project: QgsProject, paths: Sequence[Path]) -> None:
    """From a worker thread, as in a model, it happens once the main thread is free."""

    def reload() -> None:
        for layer, path in _layers_of(project, paths):
            _reload(layer, f"{path}.aux.xml")

    if (future := on_thread_of(project, reload)).done():
        future.result()


@contextmanager
def released_layers(project: QgsProject, paths: Sequence[Path]) -> Iterator[None]:
    """Meanwhile the layers have no file open. They keep their id, their style and their place."""
    sources: dict[str, str] = {}

    def release() -> None:
        for layer, path in _layers_of(project, paths):
            sources[layer.id()] = layer.source()
            _set_source(layer, f"{path}.released")
        # QGIS pools its connections to vector files, and closes them only when it is next idle.
        QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)

    def restore() -> None:
        for layer_id, source in sources.items():
            if (layer := project.mapLayer(layer_id)) is not None:
                _set_source(layer, source)
                layer.triggerRepaint()

    try:
        ask(project, release, _ANSWER_SECONDS)
        yield
    finally:
        if sources:
            wait([on_thread_of(project, restore)], _ANSWER_SECONDS)


def has_unsaved_edits(project: QgsProject, path: Path, table: str = "") -> bool:
    """In a layer of this file, or of this table in it.

    A layer with nothing to save leaves edit mode, since its next edits would go into the file that was replaced.
    """
    from ..core.io.vectors.layer import names_table

    def check() -> bool:
        layers = [layer for layer, _ in _layers_of(project, [path], editable=True)]
        layers = [layer for layer in layers if not table or names_table(layer.source(), str(path), table)]
        if any(layer.isModified() for layer in layers):
            return True
        for layer in layers:
            layer.rollBack()
        return False

    if not os.path.isfile(path) or path.suffix.lower() in _NEVER_EDITED:
        return False
    return bool(ask(project, check, _ANSWER_SECONDS))


def _layers_of(
    project: QgsProject, paths: Sequence[Path], *, editable: bool = False
) -> Iterator[tuple[QgsMapLayer, Path]]:
    """By default without the layers that are being edited, whose edits a reload would lose."""
    for layer in project.mapLayers().values() if paths else ():
        if layer.providerType() in ("gdal", "ogr") and layer.isEditable() == editable:
            files = files_holding(layer.source())
            if path := next((path for path in paths for file in files if same_file(file, path)), None):
                yield layer, path


def _reload(layer: QgsMapLayer, sidecar: str) -> None:
    is_ours = os.path.exists(sidecar)
    layer.reload()
    if isinstance(layer, QgsRasterLayer) and not is_ours:
        with suppress(OSError):
            os.remove(sidecar)  # on closing, GDAL saved the earlier file's statistics there
    _set_source(layer, layer.source())
    layer.triggerRepaint()


def _set_source(layer: QgsMapLayer, source: str) -> None:
    layer.setDataSource(source, layer.name(), layer.providerType(), QgsDataProvider.ProviderOptions())
