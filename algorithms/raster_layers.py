"""A QGIS raster layer as the core's reader needs it."""

from __future__ import annotations

import math
import re

from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer
from qgis.PyQt.QtCore import QCoreApplication, QThread

from ..core.io.rasters.source import RasterSource
from ..core.runtime.errors import LithoTraceError
from ..core.runtime.i18n import tr

_UNDEFINED = re.compile(r'\w+\["(GCS_)?Undefined[ _](geographic|Cartesian)[ _]SRS"', re.IGNORECASE)


def crs_text(crs: QgsCoordinateReferenceSystem) -> str:
    """Empty for none, which a GeoPackage calls an undefined SRS: its coordinates are neither degrees nor metres."""
    variant = QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL
    text = crs.toWkt(variant) if crs.isValid() else ""
    if crs.isValid() and not text:  # another tool's result, whose thread has ended: see `detach_crs_from_thread`
        QgsCoordinateReferenceSystem.invalidateCache()  # or it may hand out the same empty one
        text = QgsCoordinateReferenceSystem(crs.authid() or f"PROJ:{crs.toProj()}").toWkt(variant)
        if not text:
            raise LithoTraceError(tr("QGIS has lost the CRS of a layer. Set it again in Layer Properties > Source."))
    return "" if _UNDEFINED.match(text) else text


def detach_crs_from_thread() -> None:
    """Call it when a run ends.

    An idle worker thread ends after 30 s, and QGIS then empties every CRS in its cache that this thread was the first
    to use. Layers share these objects. Once they are out of the cache, they stay whole.
    """
    if QThread.currentThread() != QCoreApplication.instance().thread():
        QgsCoordinateReferenceSystem.invalidateCache()


def raster_source(layer: QgsRasterLayer) -> RasterSource:
    """The layer's file, with the CRS and the extra no-data values that the user set in QGIS."""
    if layer.providerType() != "gdal":
        raise LithoTraceError(
            tr(
                "{name} is a web or virtual layer and has no pixels to read. Save it as a GeoTIFF first "
                "(Export > Save As), and use that file.",
                name=layer.name(),
            )
        )
    provider = layer.dataProvider()
    if provider is None or not layer.isValid():
        return RasterSource(layer.source())
    nodata = tuple(
        (band, -math.inf if math.isnan(span.min()) else span.min(), math.inf if math.isnan(span.max()) else span.max())
        for band in range(1, layer.bandCount() + 1)
        for span in provider.userNoDataValues(band)
    )
    return RasterSource(layer.source(), crs_text(layer.crs()) if layer.crs() != provider.crs() else "", nodata)
