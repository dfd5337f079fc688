"""How results look on the map. Each style is a function of the loaded layer."""

from __future__ import annotations

import math
from collections.abc import Sequence

from qgis.core import (
    Qgis,
    QgsColorRampShader,
    QgsContrastEnhancement,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsGraduatedSymbolRenderer,
    QgsHillshadeRenderer,
    QgsMarkerSymbol,
    QgsMultiBandColorRenderer,
    QgsPalettedRasterRenderer,
    QgsRasterDataProvider,
    QgsRasterLayer,
    QgsRasterMinMaxOrigin,
    QgsRasterShader,
    QgsRendererRange,
    QgsSingleBandGrayRenderer,
    QgsSingleBandPseudoColorRenderer,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ..core.report import colours
from ..core.runtime.i18n import tr
from .line_styles import lineaments as lineaments
from .line_styles import plain_lines as plain_lines
from .line_styles import strike_sets as strike_sets
from .loading import Style

_METRES_PER_DEGREE = 111_000


def intersections(layer: QgsVectorLayer) -> None:
    """The wider the angle, the larger and darker the point."""
    ranges = []
    for low, size, colour in ((0, "1.6", "#ffffff"), (30, "2.1", "#ffd500"), (60, "2.6", "#ff6a00")):
        symbol = QgsMarkerSymbol.createSimple({"color": colour, "size": size, "outline_color": colours.INK})
        ranges.append(QgsRendererRange(low, low + 30, symbol, tr("Angle {low}°–{high}°", low=low, high=low + 30)))
    layer.setRenderer(QgsGraduatedSymbolRenderer("angle", ranges))


def ramp(
    shades: Sequence[str],
    low: float | None = None,
    high: float | None = None,
    *,
    clear_low: bool = False,
    opacity: float = 1.0,
) -> Style:
    """Band 1 in evenly spaced colours, by default from its lowest value to its highest."""

    def apply(layer: QgsRasterLayer) -> None:
        provider = layer.dataProvider()
        # With a choice of statistics, newer QGIS takes this for its deprecated form.
        found = provider.bandStatistics(1, sampleSize=4_000_000) if None in (low, high) else None
        bottom, top = (
            found.minimumValue if found and low is None else low or 0,
            found.maximumValue if found and high is None else high or 0,
        )
        bottom, top = _rounded(bottom, top if top > bottom else bottom + 1)
        tints = [QColor(shade) for shade in shades]
        if clear_low:
            tints[0].setAlpha(0)
        stops = [QgsGradientStop(index / (len(tints) - 1), tint) for index, tint in enumerate(tints)]
        colouring = QgsColorRampShader(bottom, top, QgsGradientColorRamp(tints[0], tints[-1], False, stops[1:-1]))
        values = [(bottom + stop.offset * (top - bottom), stop.color) for stop in stops]
        colouring.setColorRampItemList([QgsColorRampShader.ColorRampItem(at, tint, f"{at:.3g}") for at, tint in values])
        shader = QgsRasterShader(bottom, top)
        shader.setRasterShaderFunction(colouring)
        renderer = QgsSingleBandPseudoColorRenderer(provider, 1, shader)
        renderer.setClassificationMin(bottom)
        renderer.setClassificationMax(top)
        renderer.setOpacity(opacity)
        layer.setRenderer(renderer)

    return apply


def _rounded(low: float, high: float) -> tuple[float, float]:
    """To about a hundredth of the range, since the legend prints every digit."""
    if not math.isfinite(high - low) or high <= low:
        return low, high
    decimals = 2 - math.floor(math.log10(high - low))
    return round(low, decimals), round(high, decimals)


density = ramp(colours.DENSITY_RAMP, 0, clear_low=True, opacity=0.6)  # shows the relief below and the lines above
fault_probability = ramp(("#ffe066", "#ffb000", "#f2600c", "#c1121f", "#6a040f"), 0, 1, clear_low=True, opacity=0.85)


def classes(entries: Sequence[tuple[int, str, str]], opacity: float = 1.0) -> Style:
    """(value, colour, label) of band 1. Every other value is transparent."""

    def apply(layer: QgsRasterLayer) -> None:
        items = [QgsPalettedRasterRenderer.Class(value, QColor(colour), label) for value, colour, label in entries]
        renderer = QgsPalettedRasterRenderer(layer.dataProvider(), 1, items)
        renderer.setOpacity(opacity)
        layer.setRenderer(renderer)

    return apply


def mask(label: str, colour: str = "#e6194b", opacity: float = 1.0) -> Style:
    return classes([(1, colour, label)], opacity)


def relief(layer: QgsRasterLayer) -> None:
    """A DEM as a hillshade, which still holds the heights."""
    renderer = QgsHillshadeRenderer(layer.dataProvider(), 1, 315, 45)
    renderer.setZFactor(1 / _METRES_PER_DEGREE if layer.crs().isGeographic() else 1)
    layer.setRenderer(renderer)
    _smooth(layer)  # shading repeated pixels would draw a grid


def backdrop(layer: QgsRasterLayer) -> None:
    """Band 1 in greys, as for a hillshade that lies under lines."""
    layer.setRenderer(QgsSingleBandGrayRenderer(layer.dataProvider(), 1))
    layer.setContrastEnhancement(
        QgsContrastEnhancement.ContrastEnhancementAlgorithm.StretchToMinimumMaximum,
        QgsRasterMinMaxOrigin.Limits.MinMax,
    )
    _smooth(layer)


def stretched(layer: QgsRasterLayer) -> None:
    """An image that is already on the scale of 1-255, paler and greyer so that the lines stand out."""
    backdrop(layer)
    if layer.bandCount() == 3:
        layer.setRenderer(QgsMultiBandColorRenderer(layer.dataProvider(), 1, 2, 3))
        layer.hueSaturationFilter().setSaturation(-70)
    layer.brightnessFilter().setBrightness(30)
    layer.brightnessFilter().setContrast(-15)


def _smooth(layer: QgsRasterLayer) -> None:
    layer.setResamplingStage(Qgis.RasterResamplingStage.Provider)
    layer.dataProvider().setZoomedInResamplingMethod(QgsRasterDataProvider.ResamplingMethod.Cubic)
    layer.dataProvider().setZoomedOutResamplingMethod(QgsRasterDataProvider.ResamplingMethod.Bilinear)


def composite(layer: QgsRasterLayer) -> None:
    """The geologist's short-wave infrared, near infrared and blue where the bands allow, stretched."""
    from ..core.io.rasters.raster import Raster
    from ..core.io.rasters.source import RasterSource
    from ..core.report.palette import display_bands

    raster = Raster(RasterSource(layer.source()), coded=True)
    shown = display_bands([band.wavelength for band in raster.bands])
    raster.close()
    if len(shown) == 3:
        layer.setRenderer(QgsMultiBandColorRenderer(layer.dataProvider(), *(index + 1 for index in shown)))
    layer.setContrastEnhancement(
        QgsContrastEnhancement.ContrastEnhancementAlgorithm.StretchToMinimumMaximum,
        QgsRasterMinMaxOrigin.Limits.CumulativeCut,
    )
