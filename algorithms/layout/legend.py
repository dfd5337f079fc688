"""A layout's legend, fitted into the room that is left for it."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product

from qgis.core import (
    Qgis,
    QgsLayerTreeLayer,
    QgsLayout,
    QgsLayoutExporter,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutSize,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRectF, QSizeF, Qt

from ...core.runtime.i18n import tr
from .items import TEXT_SIZE, place, set_font

_KEYED = ("singlebandpseudocolor", "paletted")  # rasters whose colours mean values
_SIZES = (TEXT_SIZE, 8, 7, 6)


def add_legend(layout: QgsLayout, map_item: QgsLayoutItemMap, layers: Sequence[QgsMapLayer], box: QRectF) -> bool:
    """In the largest type and the fewest columns that fit the box. Returns whether any did."""
    legend = QgsLayoutItemLegend(layout)
    # From now on it has a tree of its own, and the project's is safe.
    if hasattr(legend, "setSyncMode"):  # QGIS 4
        legend.setSyncMode(Qgis.LegendSyncMode.Manual)
    else:
        legend.setAutoUpdateModel(False)
    root = legend.model().rootGroup()
    root.removeAllChildren()
    for layer in filter(_has_key, layers):
        _name_band(legend, root.addLayer(layer))
    place(layout, legend, tr("Legend"), box)
    legend.setLinkedMap(map_item)
    legend.setBackgroundEnabled(False)
    legend.setSplitLayer(True)
    legend.setBoxSpace(0)
    legend.setLegendFilterByMapEnabled(True)
    QgsLayoutExporter(layout).renderRegionToImage(box, dpi=10)  # only drawing drops the classes that the map lacks

    def excess(size: float, columns: int) -> float:
        needed = _arranged(legend, size, columns)
        return max(needed.width() / box.width(), needed.height() / box.height(), 1)

    best = min(product(_SIZES, (1, 2, 3)), key=lambda choice: excess(*choice))
    needed = _arranged(legend, *best)
    fits = excess(*best) == 1
    legend.attemptResize(QgsLayoutSize(needed.width(), needed.height()))
    return fits


def _has_key(layer: QgsMapLayer) -> bool:
    if isinstance(layer, QgsRasterLayer):
        return layer.renderer() is not None and layer.renderer().type() in _KEYED
    return isinstance(layer, QgsVectorLayer)


def _name_band(legend: QgsLayoutItemLegend, node: QgsLayerTreeLayer) -> None:
    """Of QGIS's "Band 1: Density (Gray)", only the band's own name is kept."""
    layer, entries = node.layer(), legend.model().layerLegendNodes(node)
    if not (isinstance(layer, QgsRasterLayer) and entries):
        return
    band = layer.bandName(layer.renderer().usesBands()[0])
    if str(entries[0].data(Qt.ItemDataRole.DisplayRole)).startswith(band):
        name = band.partition(": ")[2] or layer.name()
        if name.partition(" (")[0] != layer.name().partition(" (")[0]:
            QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, 0, name)
        else:  # one title is enough, and the band's has the unit
            node.setCustomProperty("legend/title-label", name)
            QgsMapLayerLegendUtils.setLegendNodeOrder(node, list(range(1, len(entries))))
        legend.model().refreshLayerLegend(node)


def _arranged(legend: QgsLayoutItemLegend, size: float, columns: int) -> QSizeF:
    """The size that the legend then needs."""
    parts = QgsLegendStyle.Style
    set_font(legend.rstyle(parts.Subgroup), size, bold=True)
    set_font(legend.rstyle(parts.SymbolLabel), size)
    legend.setStyleMargin(parts.Symbol, QgsLegendStyle.Side.Top, size / 8)
    legend.setSymbolHeight(size / 3)
    legend.setSymbolWidth(0.8 * size)
    legend.setColumnCount(columns)
    return QgsLegendRenderer(legend.model(), legend.legendSettings()).minimumSize()
