"""Saves a result's style with its file. The style is worked out on a layer of its own, which no project ever sees."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
from qgis.core import QgsMapLayer, QgsRasterLayer, QgsReadWriteContext
from qgis.PyQt import sip
from qgis.PyQt.QtXml import QDomDocument

from ..core.io.rasters.thumbnails import thumbnail
from ..core.io.vectors.geopackage import save_default_style
from ..core.runtime.errors import LithoTraceError
from ..core.runtime.i18n import tr
from .features import memory_layer
from .loading import Style, apply_style

if TYPE_CHECKING:
    from ..core.io.vectors.layer import Layer
    from ..core.workflows.job import Job

_SAMPLE = 1000  # features
_KINDS = QgsMapLayer.StyleCategory
_SAVED = _KINDS.Symbology | _KINDS.Labeling | _KINDS.Fields | _KINDS.Rendering


def save_style(job: Job, path: str, style: Style) -> None:
    """Of an output that is still staged, so that the two move into place together."""
    staged = job.outputs.stage(path)
    if not staged.exists():
        return
    try:
        if staged in job.layers:
            qml = _vector_style(job.layers[staged], style)
        else:
            qml = _raster_style(thumbnail(staged, job.scratch("thumbnail.vrt")), style)
    except Exception as error:  # no fault in a style may cost the result
        job.warn(tr("The style is not saved. {reason}", reason=error))
        return
    if qml:
        job.write_style(path, qml)


def save_table_style(job: Job, address: str, layer: Layer, style: Style) -> None:
    """Of a table that QGIS has written into a GeoPackage, at path|layername=table."""
    path, _, table = address.partition("|layername=")
    if table and path.lower().endswith(".gpkg"):
        try:
            save_default_style(Path(path), table, _vector_style(layer, style))
        except LithoTraceError as error:  # the table is in place, so the run has not failed
            job.warn(tr("The style is not saved. {reason}", reason=error))


def _vector_style(layer: Layer, style: Style) -> str:
    """From a sample in memory: QGIS would keep the file itself open, and Windows could not move it."""
    rows = set(range(0, len(layer), len(layer) // _SAMPLE + 1))
    for column in layer.columns.values():
        if column.kind in (int, float) and not np.isnan(values := np.array(column.values, float)).all():
            rows |= {int(np.nanargmin(values)), int(np.nanargmax(values))}  # classes must span every value
    return _exported(memory_layer(layer.take(sorted(rows))), style)


def _raster_style(path: Path, style: Style) -> str:
    """Empty if QGIS cannot open the file."""
    options = QgsRasterLayer.LayerOptions(False)
    options.skipCrsValidation = True  # or QGIS may ask the user for a CRS
    sidecar = path.with_name(f"{path.name}.aux.xml")
    before = sidecar.read_bytes() if sidecar.exists() else None
    try:
        return _exported(QgsRasterLayer(str(path), "", "gdal", options), style)
    finally:  # GDAL has saved the style's sampled statistics there
        sidecar.unlink(missing_ok=True)
        if before is not None:
            sidecar.write_bytes(before)


def _exported(layer: QgsMapLayer, style: Style) -> str:
    try:
        if not layer.isValid():
            return ""
        apply_style(layer, style)
        document = QDomDocument()
        layer.exportNamedStyle(document, QgsReadWriteContext(), _SAVED)
        return document.toString()
    finally:
        sip.delete(layer)  # on the thread that made it
