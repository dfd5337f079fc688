"""Factories for parameters, each with its help text."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBand,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
)
from qgis.core import QgsProcessingParameterDefinition as Parameter

from ..core.runtime.i18n import tr

POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
TABLE = QgsProcessing.SourceType.TypeVector


def explained(parameter: Parameter, help_text: str) -> Parameter:
    parameter.setHelp(help_text)
    return parameter


def advanced(*parameters: Parameter) -> list[Parameter]:
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | Parameter.Flag.FlagAdvanced)
    return list(parameters)


def hidden(*parameters: Parameter) -> list[Parameter]:
    """Not in the dialogs. Scripts, batch files and saved models can still set them."""
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | Parameter.Flag.FlagHidden)
    return list(parameters)


def added(parameter: Parameter) -> Parameter:
    """For a parameter that a released algorithm gains. Unless it is optional, QGIS 3.22 calls older models invalid."""
    parameter.setFlags(parameter.flags() | Parameter.Flag.FlagOptional)
    return parameter


def raster(key: str, title: str, help_text: str, *, optional: bool = False) -> Parameter:
    return explained(QgsProcessingParameterRasterLayer(key, title, optional=optional), help_text)


def features(key: str, title: str, help_text: str, *kinds: Any, optional: bool = False) -> Parameter:
    return explained(QgsProcessingParameterFeatureSource(key, title, list(kinds), optional=optional), help_text)


def band(help_text: str, key: str = "BAND") -> Parameter:
    return explained(QgsProcessingParameterBand(key, tr("Band"), None, "INPUT", optional=True), help_text)


def number(
    key: str,
    title: str,
    help_text: str,
    default: float | None = None,
    low: float | None = None,
    high: float | None = None,
    *,
    whole: bool = False,
    decimals: int = 3,
) -> Parameter:
    """With no default, the number is optional."""
    kinds = QgsProcessingParameterNumber.Type
    parameter = QgsProcessingParameterNumber(
        key, title, kinds.Integer if whole else kinds.Double, default, default is None
    )
    if low is not None:
        parameter.setMinimum(low)
    if high is not None:
        parameter.setMaximum(high)
    if not whole:
        parameter.setMetadata({"widget_wrapper": {"decimals": decimals}})
    return explained(parameter, help_text)


def choice(key: str, title: str, help_text: str, options: Sequence[str], default: int = 0) -> Parameter:
    return explained(QgsProcessingParameterEnum(key, title, list(options), defaultValue=default), help_text)


def switch(key: str, title: str, help_text: str, default: bool) -> Parameter:
    return explained(QgsProcessingParameterBoolean(key, title, default), help_text)


def file(key: str, title: str, help_text: str, patterns: str = "", *, optional: bool = False) -> Parameter:
    filters = (f"{title} ({patterns});;" if patterns else "") + tr("All files") + " (*.*)"
    return explained(QgsProcessingParameterFile(key, title, optional=optional, fileFilter=filters), help_text)


def folder(key: str, title: str, help_text: str) -> Parameter:
    behavior = QgsProcessingParameterFile.Behavior.Folder
    return explained(QgsProcessingParameterFile(key, title, behavior, optional=True), help_text)


def raster_output(title: str, key: str = "OUTPUT", *, optional: bool = False, by_default: bool = True) -> Parameter:
    return QgsProcessingParameterRasterDestination(key, title, None, optional, by_default)


def layer_output(
    title: str, kind: Any, key: str = "OUTPUT", *, optional: bool = False, by_default: bool = True
) -> Parameter:
    return QgsProcessingParameterFeatureSink(key, title, kind, None, optional, by_default)


def file_output(title: str, key: str, extension: str, *, optional: bool = True, by_default: bool = True) -> Parameter:
    filters = f"{extension.upper()} (*.{extension})"
    return QgsProcessingParameterFileDestination(key, title, filters, None, optional, by_default)


def number_output(key: str, title: str) -> QgsProcessingOutputNumber:
    return QgsProcessingOutputNumber(key, title)


def metadata_file() -> Parameter:
    return file(
        "METADATA",
        tr("Metadata file"),
        tr("Landsat's MTL file, or the XML file of Sentinel-2, EnMAP or ASTER. Needed only if the sun is unknown."),
        "*.txt *.TXT *.xml *.XML *.met *.json",
        optional=True,
    )


def sun(*, elevation: bool = False) -> list[Parameter]:
    """SUN_AZIMUTH, SUN_ELEVATION if asked for, and METADATA."""
    from_metadata = tr("Leave it unset to take it from the image or its metadata file.")
    angles = [number("SUN_AZIMUTH", tr("Sun azimuth (degrees clockwise from north)"), from_metadata, None, -360, 360)]
    if elevation:
        angles.append(
            number("SUN_ELEVATION", tr("Sun elevation (degrees above the horizon)"), from_metadata, None, 0, 90)
        )
    return [*angles, metadata_file()]


def z_factor() -> Parameter:
    """Z_FACTOR, for `RasterSource.as_dem`."""
    help_text = tr("0.3048 for a DEM in feet. Leave it unset to use the unit that the file declares, or else metres.")
    return advanced(
        number("Z_FACTOR", tr("Z factor (metres in one unit of height)"), help_text, None, 1e-6, 1e6, decimals=6)
    )[0]


def keep_fill() -> Parameter:
    """KEEP_FILL, which `Algorithm` gives to every tool that reads a raster's pixels."""
    help_text = tr(
        "Voids, collars, seams and missing tiles that a raster does not declare are found and read as no data, and "
        "the log says so. Tick this if real data was taken for such fill."
    )
    return added(advanced(switch("KEEP_FILL", tr("Use only declared no-data values"), help_text, False))[0])


def area() -> list[Parameter]:
    """EXTENT and MASK, which `Run.raster` applies to INPUT."""
    extent = QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True)
    return [
        explained(extent, tr("Works on this part only, which is the quick way to try settings.")),
        *advanced(features("MASK", tr("Mask layer"), tr("Works only inside these polygons."), POLYGONS, optional=True)),
    ]


def min_length(help_text: str) -> Parameter:
    return number("MIN_LENGTH", tr("Minimum length (m)"), help_text, None, 0)
