"""How lines look on the map."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFeatureRequest,
    QgsGraduatedSymbolRenderer,
    QgsHashedLineSymbolLayer,
    QgsLineSymbol,
    QgsProperty,
    QgsRendererCategory,
    QgsRendererRange,
    QgsRuleBasedRenderer,
    QgsSimpleLineSymbolLayer,
    QgsSingleSymbolRenderer,
    QgsSymbolLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor, qGray

from ..core.lineaments.settings import Rank
from ..core.report import colours
from ..core.report.palette import STRIKE_COLOURS, STRIKE_STEP, strike_colour
from ..core.runtime.i18n import tr
from .loading import Style

IS_MAJOR, IS_OTHER = '"rank" IS 1', '"rank" IS NOT 1'  # a line that was drawn by hand has no rank
_CONFIDENCE = 'coalesce(try(clamp(0, "confidence", 1)), 0.4)'  # a user's field may hold words or per cent
_WIDTH, _BOLD, _THIN = (f"{least} + {gain} * {_CONFIDENCE}" for least, gain in ((0.35, 0.65), (0.9, 0.6), (0.4, 0.3)))
_TICK_MM, _CASING_MM = 1.4, 0.25
_STROKE_COLOUR = QgsSymbolLayer.Property.PropertyStrokeColor
_PALE = 150  # of 255


def lineaments(layer: QgsVectorLayer) -> None:
    """Colour by strike, width by rank and confidence, and ticks on the low side of scarps."""
    from .live_fields import IS_SCARP, strike_expression

    def has(*names: str) -> bool:
        return all(layer.fields().lookupField(name) >= 0 for name in names)

    shifted = f"(({strike_expression(layer)}) + {STRIKE_STEP / 2}) % 180"  # so that the class of north is one range
    shades = ", ".join(f"'{colour}'" for colour in STRIKE_COLOURS)
    tint = f"array_get(array({shades}), max(ceil(({shifted}) / {STRIKE_STEP}) - 1, 0))"
    is_ranked = has("rank", "confidence", "kind", "facing") and Rank.OTHER in layer.uniqueValues(
        layer.fields().lookupField("rank"), 4
    )
    ranges, width = [], f'if("rank" IS NULL, {_WIDTH}, {_THIN})' if is_ranked else _WIDTH * has("confidence")
    for index, colour in enumerate(STRIKE_COLOURS):
        label = tr("Strike {strike}°", strike=f"{index * STRIKE_STEP:03.0f}")
        symbol = _strike_line(colour, width, 0.45 if is_ranked else 0.6)
        ranges.append(QgsRendererRange(index * STRIKE_STEP, (index + 1) * STRIKE_STEP, symbol, label))
    renderer = QgsGraduatedSymbolRenderer(shifted, ranges)
    if has("kind", "facing"):
        renderer = QgsRuleBasedRenderer.convertFromRenderer(renderer)
        title, is_scarp = tr("Scarp or range front, ticks on its low side"), f'{IS_SCARP} AND "facing" IS NOT NULL'
        ticked = renderer.rootRule()
        if is_ranked:
            ticked, others = _by_rank(renderer, tint)
            others.appendChild(QgsRuleBasedRenderer.Rule(_ticks(tint, 0.7), 0, 0, is_scarp, tr("Small scarp")))
        ticked.appendChild(QgsRuleBasedRenderer.Rule(_ticks(tint, 1.4 if is_ranked else 1), 0, 0, is_scarp, title))
    layer.setRenderer(renderer)


def _by_rank(renderer: QgsRuleBasedRenderer, tint: str) -> list[QgsRuleBasedRenderer.Rule]:
    """A rule for each rank, so that either can be switched off in the legend. The major faults lie on top."""
    root, bold = renderer.rootRule(), _strike_line(STRIKE_COLOURS[0], _BOLD, 1.0, cased=True)
    bold.symbolLayer(1).setDataDefinedProperty(_STROKE_COLOUR, QgsProperty.fromExpression(tint))
    faults = QgsRuleBasedRenderer.Rule(bold, 0, 0, IS_MAJOR, tr("Major fault, coloured by strike"))
    others = QgsRuleBasedRenderer.Rule(None, 0, 0, IS_OTHER, tr("Other lineaments"))
    while root.children():
        others.appendChild(root.takeChildAt(0))
    root.appendChild(faults)
    root.appendChild(others)
    renderer.setOrderBy(QgsFeatureRequest.OrderBy([QgsFeatureRequest.OrderByClause('"rank"', False)]))
    renderer.setOrderByEnabled(True)
    return [faults, others]


def _strike_line(colour: str, width: str = "", usual: float = 0.6, *, cased: bool = False) -> QgsLineSymbol:
    """A pale colour gets a dark casing, or it would fade into a hillshade. `width` is an expression."""
    strokes = [(colours.INK, _CASING_MM)] if cased or qGray(QColor(colour).rgb()) > _PALE else []
    symbol = QgsLineSymbol()  # given a list of layers, it would not own them
    for shade, extra in [*strokes, (colour, 0.0)]:
        stroke = QgsSimpleLineSymbolLayer.create({"color": shade, "width": f"{usual + extra}", "capstyle": "round"})
        stroke.setLocked(bool(extra))
        if width:
            expression = QgsProperty.fromExpression(f"{width} + {extra}")
            stroke.setDataDefinedProperty(QgsSymbolLayer.Property.PropertyStrokeWidth, expression)
        symbol.appendSymbolLayer(stroke)
    symbol.deleteSymbolLayer(0)
    return symbol


def _ticks(tint: str, size: float) -> QgsLineSymbol:
    """On the right of the vertex order, in the line's own colour."""
    stroke = QgsLineSymbol.createSimple({"color": colours.INK, "width": f"{0.35 * size**0.5}", "capstyle": "flat"})
    stroke.symbolLayer(0).setDataDefinedProperty(_STROKE_COLOUR, QgsProperty.fromExpression(tint))
    ticks = QgsHashedLineSymbolLayer(True, 2.2 * size**0.5)
    ticks.setSubSymbol(stroke)
    ticks.setHashLength(_TICK_MM * size)
    ticks.setOffset(_TICK_MM * size / 2)
    symbol = QgsLineSymbol.createSimple({"color": colours.INK, "width": "0.2"})
    symbol.symbolLayer(0).setDataDefinedProperty(_STROKE_COLOUR, QgsProperty.fromExpression(tint))
    symbol.appendSymbolLayer(ticks)
    return symbol


def plain_lines(colour: str, *, dashed: bool = False) -> Style:
    return lambda layer: layer.setRenderer(QgsSingleSymbolRenderer(_line(colour, dashed)))


def strike_sets(strikes: Sequence[float]) -> Style:
    """The colours of the rose diagram, given each set's mean strike."""

    def apply(layer: QgsVectorLayer) -> None:
        categories = []
        for number, strike in enumerate(strikes, 1):
            label = tr("Set {number}: {strike}", number=number, strike=f"{round(strike) % 180:03d}°")
            categories.append(QgsRendererCategory(number, _strike_line(strike_colour(strike)), label))
        thin = QgsLineSymbol.createSimple({"color": colours.INK, "width": "0.3"})
        categories.append(QgsRendererCategory("", thin, tr("Other strikes")))  # any other value: a new line has none
        layer.setRenderer(QgsCategorizedSymbolRenderer("strike_set", categories))

    return apply


def _line(colour: str, dashed: bool = False) -> QgsLineSymbol:
    return QgsLineSymbol.createSimple({"color": colour, "width": "0.6", "line_style": "dash" if dashed else "solid"})
