"""Keeps a line's measures right while it is edited, by default values that QGIS applies on every change."""

from __future__ import annotations

from itertools import islice
from statistics import median

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDefaultValue,
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsFeature,
    QgsVectorLayer,
)

from ..core.io.grid import spatial_reference
from ..core.io.ground import is_on_earth
from ..core.io.vectors.line_expressions import LineExpressions
from ..core.io.vectors.line_measures import is_measure
from .features import has_field
from .raster_layers import crs_text

IS_SCARP = "\"kind\" IN ('scarp', 'range front')"
_SAMPLE = 9  # features


def keep_measured(layer: QgsVectorLayer) -> None:
    """Only a field that holds our measure now is kept so: a user's own `azimuth` may be a compass reading."""
    sample, expressions = _sample(layer), _expressions(layer)
    measures = {
        "azimuth": expressions.azimuth(),
        "length_m": expressions.length(),
        "sinuosity": expressions.sinuosity(),
    }
    if has_field(layer, "kind", str) and has_field(layer, "height_m", float):
        measures["facing"] = f"CASE WHEN {IS_SCARP} THEN {expressions.right_side()} END"
    for name, expression in measures.items():
        if _holds(layer, name, expression, sample):
            layer.setDefaultValueDefinition(layer.fields().indexOf(name), QgsDefaultValue(expression, True))
    if has_field(layer, "method", str) and has_field(layer, "confidence", float):
        layer.setDefaultValueDefinition(layer.fields().indexOf("method"), QgsDefaultValue("'manual'"))


def strike_expression(layer: QgsVectorLayer) -> str:
    """The field is quicker to draw by. A line that a script added has no value there, so its ends give one."""
    expressions = _expressions(layer)
    from_ends = f"coalesce({expressions.rough_strike}, 0) + 360"
    if _holds(layer, "azimuth", expressions.azimuth(), _sample(layer)):
        return f'CASE WHEN "azimuth" >= 0 THEN to_real("azimuth") ELSE {from_ends} END'  # it is text in a CSV file
    return from_ends


def _sample(layer: QgsVectorLayer) -> list[QgsFeature]:
    return list(islice((feature for feature in layer.getFeatures() if feature.geometry().length() > 0), _SAMPLE))


def _expressions(layer: QgsVectorLayer) -> LineExpressions:
    crs, sample = layer.crs(), _sample(layer)
    if not is_on_earth(text := crs_text(crs)):
        unit = spatial_reference(text).GetLinearUnits() if text else 1.0
        return LineExpressions.planar(_length_of_unit(layer, sample, unit))
    codes = crs.authid(), crs.geographicCrsAuthId()
    # A user's code means another CRS on another computer.
    known = all(
        code and not code.startswith("USER") and QgsCoordinateReferenceSystem.fromOgcWmsCrs(code).isValid()
        for code in codes
    )
    extent = layer.extent()
    box = np.array([[extent.xMinimum(), extent.yMinimum()], [extent.xMaximum(), extent.yMaximum()]])
    return LineExpressions.of(text, codes if known else None, box if sample else None)


def _length_of_unit(layer: QgsVectorLayer, sample: list[QgsFeature], unit: float) -> float:
    """Lines from a raster that has a world file but no CRS are measured in its pixels."""
    lengths = [feature for feature in sample if has_field(layer, "length_m", float) and feature["length_m"]]
    ratio = median([feature["length_m"] / feature.geometry().length() for feature in lengths] or [unit])
    return unit if abs(ratio / unit - 1) < 1e-3 else ratio


def _holds(layer: QgsVectorLayer, name: str, expression: str, sample: list[QgsFeature]) -> bool:
    """Whether the field exists, and most of its values are the expression's."""
    if not has_field(layer, name, float):
        return False
    context = QgsExpressionContext()  # the layer's own would read the project, and this may be a worker thread
    context.appendScope(QgsExpressionContextUtils.layerScope(layer))
    formula, votes = QgsExpression(expression), 0
    for feature in sample:
        if isinstance(written := feature[name], float):
            context.setFeature(feature)
            value = formula.evaluate(context)
            votes += 1 if isinstance(value, (int, float)) and is_measure(name, written, value) else -1
    return votes >= 0
