"""The Copernicus Browser's "raw bands": a TIFF for each band, and no metadata but their names."""

from __future__ import annotations

import posixpath
import re

from osgeo import gdal

from ...runtime.i18n import tr
from ..rasters.bands import Band
from ..rasters.datasets import open_dataset
from .band_names import sensor_named
from .members import matching, name_of
from .product import REFLECTANCE, TOP_OF_ATMOSPHERE, Acquisition, Host, Product
from .scene_names import dates_in
from .sensors import band_by_name, sensor_bands
from .stack import BandFile, BandFiles

_BAND = r"[_ ](?P<band>B\d\d|B8A)[_ ]\(Raw\)(?: ?\(\d+\))?\.tiff?"
KEY = PART = rf"(?P<scene>.*(?:Sentinel-2|Landsat).*){_BAND}"

# The Browser spreads reflectance from 0 to 1 over the whole range of a type, and has removed any offset.
_FULL_SCALE = {gdal.GDT_Byte: 255, gdal.GDT_UInt16: 65535}
_CIRRUS_NM = (1350, 1400)  # such a band does not see the ground


def read(path: str, host: Host, *, whole: bool) -> Product | None:
    chosen = re.fullmatch(KEY, name_of(path), re.IGNORECASE)
    if not (whole and chosen and (sensor := sensor_named(scene := chosen["scene"]))):
        return None
    listed = matching(posixpath.dirname(path), re.escape(scene) + _BAND)
    paths = {band_by_name(sensor, match["band"]): path for path, match in listed.items()}
    # A thermal band is stretched in a way of its own, which differs between the Browser's versions.
    known = [band for band in sensor_bands(sensor) if band in paths and not (band.thermal or band.panchromatic)]
    if not known:
        return None
    level = re.search(r"[_ ]L([12])[AC]?$", scene, re.IGNORECASE)  # mosaics have none, and another scale
    scales = [(1 / _full_scale(paths[band]) if level else 1.0, 0.0) for band in known]
    if any(scale == 1 / _FULL_SCALE[gdal.GDT_Byte] for scale, _ in scales):
        host.warn(tr("These bands have only 8 bits, which is coarse for ratios. The Browser also offers 16 and 32."))
    days = dates_in(scene)
    acquisition = Acquisition(
        scene,
        "Sentinel-2" if sensor == "msi" else "Landsat",
        days.pop() if len(days) == 1 else None,
        quantity=(REFLECTANCE if level[1] == "2" else TOP_OF_ATMOSPHERE) if level else None,
    )
    bands = [
        Band(
            f"{band.name} {band.label}", band.wavelength, band.fwhm, not _CIRRUS_NM[0] < band.wavelength < _CIRRUS_NM[1]
        )
        for band in known
    ]
    pixels = BandFiles(scene, [BandFile(paths[band]) for band in known], unpack=path.startswith("/vsi"))
    return Product(acquisition, bands, scales, pixels, list(listed))


def _full_scale(path: str) -> int:
    dataset = open_dataset(path)
    return _FULL_SCALE.get(dataset.GetRasterBand(1).DataType, 1)
