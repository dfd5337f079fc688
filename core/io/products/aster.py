"""ASTER's band GeoTIFFs: radiance (L1T, L1B), surface reflectance (07, 07XT) or emissivity (05)."""

from __future__ import annotations

import math
import posixpath
import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from datetime import date, datetime
from typing import NamedTuple

import numpy as np
from osgeo import gdal

from ...runtime.errors import LithoTraceError
from ...runtime.i18n import tr
from ...spectral.reflectance.atmosphere import sun_distance
from ..rasters.bands import Band
from ..rasters.datasets import open_dataset
from ..rasters.unread import unread_mission
from ..tables import parse_number
from .cloud_codes import Cloud
from .clouds import CloudMask
from .members import beside, matching, name_of, text_of
from .metadata import SceneMetadata
from .metadata_formats import aster_fields
from .product import EMISSIVITY, RADIANCE, REFLECTANCE, Acquisition, Host, Product
from .sensors import SensorBand, sensor_bands, sensor_table
from .stack import BandFile, BandFiles
from .sun import with_computed_sun

# The production time that follows may differ between the telescopes of one scene.
_SCENE = r"(?P<scene>AST_(?P<level>L1[TB]|07XT|07|05)_\d{3}(?P<time>\d{14}))"
# A telescope's bands in one file end in .VNIR.tif or -VNIR.tif. NASA's _VNIR.tif is only a picture.
_BAND_FILE = r".*(?:[._-](?:B|Band|ImageData)0?(?P<band>[1-9]|3N|1[0-4])|[.-](?P<telescope>VNIR|SWIR|TIR))\.tiff?"
_METADATA = r".*(?<!\.aux)\.(?:xml|met|json)"
_QUALITY = r".*_(?P<telescope>VNIR|SWIR|TIR)_QA_DataPlane\.tiff?"  # the second plane has no clouds
KEY = rf"{_SCENE}{_BAND_FILE}"
PART = rf"{_SCENE}(?:{_BAND_FILE}|{_METADATA})"

_TELESCOPES = {"VNIR": slice(0, 3), "SWIR": slice(3, 9), "TIR": slice(9, 14)}
_GAIN_COLUMNS = {"HGH": "high", "NOR": "normal", "LOW": "low_1", "LO1": "low_1", "LO2": "low_2"}
_LEVEL_2 = {"07": REFLECTANCE, "05": EMISSIVITY}
_LEVEL_2_SCALE = 0.001
_CLOUD_BITS = {Cloud.CIRRUS: 1, Cloud.CLOUD: 2}  # thin and thick, in bits 2 and 3
SWIR_FAILED = date(2008, 4, 1)  # its detectors have been too warm since


class _File(NamedTuple):
    file: BandFile
    scale: tuple[float, float] | None  # where the file has its own, or holds physical values
    tags: str


def read(path: str, host: Host, *, whole: bool) -> Product | None:
    scene = re.match(_SCENE, name_of(path), re.IGNORECASE)
    if scene is None:
        return None
    folder, prefix = posixpath.dirname(path), scene["scene"]
    listed = matching(folder, prefix + _BAND_FILE)
    is_one_file = path in listed and not whole
    files = _band_files({path: listed[path]} if is_one_file else listed)
    if not files:
        hdf = beside(path, prefix + r".*\.hdf")
        raise LithoTraceError(
            (hdf and unread_mission(hdf))
            or tr(
                "{name} has no band GeoTIFFs beside it, such as …_VNIR_B01.tif. Download them into the same folder, "
                "and keep their names.",
                name=name_of(path),
            )
        )
    sidecars = list(matching(folder, prefix + _METADATA))
    fields = aster_fields("\n".join([*map(text_of, sidecars), *(file.tags for file in files.values())]))
    pixels = BandFiles(prefix, [file.file for file in files.values()])
    quantity = _LEVEL_2.get(scene["level"][:2], RADIANCE)
    scales = [file.scale or _scale(band, quantity, fields) for band, file in files.items()]
    if unknown := [band.name for band, scale in zip(files, scales) if scale is None]:
        host.warn(
            tr(
                "The gains of {bands} are unknown, so they stay digital numbers. Put the scene's metadata file beside "
                "the bands.",
                bands=", ".join(unknown),
            )
        )
    time = _time(scene["time"])
    azimuth, elevation = (parse_number(fields.get(key, "")) for key in ("SUN_AZIMUTH", "SUN_ELEVATION"))
    acquisition = Acquisition(prefix.upper(), "Terra", time and time.date(), azimuth, elevation)
    if time and None in (azimuth, elevation):
        acquisition = with_computed_sun(acquisition, time, pixels.grid, host)
    acquisition = replace(acquisition, quantity=None if unknown else quantity)
    bands = [_band(band, acquisition, scale is not None) for band, scale in zip(files, scales)]
    if not all(band.good for band in bands):
        host.warn(tr("ASTER's SWIR detectors failed in April 2008, so bands 4 to 9 of this scene are flagged as bad."))
    planes = matching(folder, prefix + _QUALITY)
    lines = [scale or (1.0, 0.0) for scale in scales]
    product = Product(acquisition, bands, lines, pixels, [*listed, *sidecars, *planes], _clouds(planes, host))
    return product.in_stored_units() if is_one_file and not any(file.scale for file in files.values()) else product


def calibration(metadata: SceneMetadata) -> dict[str, tuple[float, float] | None]:
    """Each band's gain and offset, for a stack of the scene's digital numbers."""
    quantity = _LEVEL_2.get(metadata.fields.get("ASTER_LEVEL", "")[:2], RADIANCE)
    acquisition = Acquisition("", "Terra", metadata.acquired, None, metadata.sun_elevation, quantity)
    lines: dict[str, tuple[float, float] | None] = {}
    for band in sensor_bands("aster"):
        scale, gain = _scale(band, quantity, metadata.fields), _band(band, acquisition, True).gain
        lines[band.name] = (gain * scale[0], gain * scale[1]) if scale else None
    return lines


def _clouds(planes: Mapping[str, re.Match[str]], host: Host) -> Callable[[], CloudMask] | None:
    """From the finest of the telescopes' quality planes."""
    finest = min(planes, key=lambda path: _TELESCOPES[planes[path]["telescope"].upper()].start, default=None)
    return (lambda: CloudMask([host.open_flags(finest)], _from_quality)) if finest else None


def _from_quality(flags: np.ndarray) -> dict[Cloud, np.ndarray]:
    return {code: (flags >> 2) & 3 == bits for code, bits in _CLOUD_BITS.items()}


def _band_files(listed: Mapping[str, re.Match[str]]) -> dict[SensorBand, _File]:
    """In band order. A file holds one band, or all those of a telescope."""
    known, found = sensor_bands("aster"), {}
    for path, match in listed.items():
        number = (match["band"] or "").upper().rstrip("N")
        held = [known[int(number) - 1]] if number else known[_TELESCOPES[match["telescope"].upper()]]
        dataset = open_dataset(path)
        tags = "\n".join(f"{key}={value}" for key, value in dataset.GetMetadata().items())
        for index, band in enumerate(held if len(held) == dataset.RasterCount else (), 1):
            stored = dataset.GetRasterBand(index)
            scale = stored.GetScale() or 1.0, stored.GetOffset() or 0.0
            is_physical = scale != (1, 0) or stored.DataType in (gdal.GDT_Float32, gdal.GDT_Float64)
            fill = stored.GetNoDataValue()
            found[band] = _File(BandFile(path, fill or 0, index), scale if is_physical else None, tags)
    return {band: found[band] for band in known if band in found}


def _scale(band: SensorBand, quantity: str, fields: Mapping[str, str]) -> tuple[float, float] | None:
    """Radiance = (DN - 1) × the unit conversion coefficient of the band's gain. The thermal bands have one gain."""
    if quantity != RADIANCE:
        return _LEVEL_2_SCALE, 0.0
    column = "normal" if band.thermal else _GAIN_COLUMNS.get(fields.get(f"GAIN_{band.name}", ""), "")
    coefficient = parse_number(sensor_table("aster")[band.name].get(column, ""))
    return (coefficient, -coefficient) if coefficient else None


def _band(band: SensorBand, acquisition: Acquisition, is_scaled: bool) -> Band:
    is_swir = band in sensor_bands("aster")[_TELESCOPES["SWIR"]]
    day, elevation = acquisition.day, acquisition.sun_elevation
    described = Band(
        f"{band.name} {band.label}", band.wavelength, band.fwhm, not (is_swir and day and day >= SWIR_FAILED)
    )
    if not is_scaled:
        return replace(described, offset=-1.0)
    if acquisition.quantity != RADIANCE or band.thermal or not (day and elevation and elevation > 0):
        return described
    irradiance = float(sensor_table("aster")[band.name]["sun"]) / sun_distance(day.timetuple().tm_yday) ** 2
    return replace(described, gain=math.pi / (irradiance * math.sin(math.radians(elevation))))


def _time(digits: str) -> datetime | None:
    try:
        return datetime.strptime(digits, "%m%d%Y%H%M%S")
    except ValueError:
        return None
