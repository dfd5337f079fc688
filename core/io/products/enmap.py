"""EnMAP's L2A reflectance: a GeoTIFF or ENVI cube whose wavelengths and gains are in METADATA.XML."""

from __future__ import annotations

import math
import re
from functools import partial
from pathlib import Path
from typing import Any

from ...runtime.errors import LithoTraceError
from ...runtime.i18n import tr
from ..rasters.bands import Band
from ..rasters.datasets import open_dataset
from ..tables import parse_number
from .cloud_codes import Cloud
from .clouds import CloudMask, by_band
from .members import beside, name_of, text_of
from .metadata import parse_metadata
from .metadata_formats import number_in, parse_xml
from .product import REFLECTANCE, Acquisition, Host, Product
from .stack import BandFile, BandFiles

# Browsers may add the extension a second time.
_RASTER, _METADATA = r"(?:_COG)?(?:\.(?:TIFF?|GEOTIFF|BSQ|BIL|BIP|JP2)){1,2}", r"METADATA(?:\.XML){1,2}"
KEY = rf"(?P<scene>|.*-)(?:SPECTRAL_IMAGE{_RASTER}|(?<=Z-){_METADATA})"  # its names end in a time in UTC
PART = rf"(?:|.*-)(?:{_METADATA}|SPECTRAL_IMAGE(?:{_RASTER}|\.HDR))"

_MASKS = {Cloud.CLOUD: "CLOUD", Cloud.SHADOW: "CLOUDSHADOW", Cloud.CIRRUS: "CIRRUS"}
_FILL = -32768
_EMPTY_MEAN = -1_000_000  # in the statistics of a band that holds no data


def read(path: str, host: Host, *, whole: bool) -> Product | None:
    name = name_of(path)
    prefix = re.split("(?i)METADATA|SPECTRAL_IMAGE", name)[0]
    metadata, image = (beside(path, re.escape(prefix) + end) for end in (_METADATA, f"SPECTRAL_IMAGE{_RASTER}"))
    if not (metadata and image) or re.search("_L1[BC]-", prefix):
        if path == metadata and name.upper().startswith("ENMAP"):
            raise LithoTraceError(
                tr(
                    "{name} has no L2A SPECTRAL_IMAGE file beside it. Download the whole product as level L2A.",
                    name=name,
                )
            )
        if image and not metadata:
            host.warn(tr("{name} has no METADATA.XML beside it, which gives its wavelengths and its sun.", name=name))
        return None
    text = text_of(metadata)
    root, scene = parse_xml(text, name_of(metadata)), parse_metadata(text, Path(metadata))
    entries = root.findall("specific/bandCharacterisation/bandID")
    dataset = open_dataset(image)
    if len(entries) != dataset.RasterCount:
        raise LithoTraceError(
            tr(
                "{name} has {count} bands, but its metadata describes {listed}. Use the files as they were downloaded.",
                name=name_of(image),
                count=dataset.RasterCount,
                listed=len(entries),
            )
        )
    centres, widths, gains, offsets = (
        [number_in(entry, key, name_of(metadata)) for entry in entries]
        for key in ("wavelengthCenterOfBand", "FWHMOfBand", "GainOfBand", "OffsetOfBand")
    )
    bad = _bad_bands(root, centres)
    bands = [
        Band(f"B{number:03d} {centre:.0f} nm", centre, width, number not in bad)
        for number, (centre, width) in enumerate(zip(centres, widths), 1)
    ]
    fills = dataset.GetRasterBand(1).GetNoDataValue(), scene.number("BACKGROUNDVALUE"), _FILL
    fill = next(value for value in fills if value is not None)
    product_id = prefix.rstrip("-") or "EnMAP"
    pixels = BandFiles(product_id, [BandFile(image, fill, index + 1) for index in range(len(bands))], unpack=True)
    masks = {code: beside(path, f"{re.escape(prefix)}QL_QUALITY_{mask}{_RASTER}") for code, mask in _MASKS.items()}
    found = {code: mask for code, mask in masks.items() if mask}
    return Product(
        Acquisition(product_id, "EnMAP", scene.acquired, scene.sun_azimuth, scene.sun_elevation, REFLECTANCE),
        bands,
        list(zip(gains, offsets)),
        pixels,
        [metadata, *dataset.GetFileList(), *found.values()],
        partial(_clouds, found, host) if found else None,
    )


def _bad_bands(root: Any, centres: list[float]) -> set[int]:
    """By number: the empty ones, and VNIR's where SWIR overlaps it, since the two differ enough to make a zigzag."""
    statistics = enumerate(root.findall("product/bandStatistics/bandID"), 1)
    bad = {number for number, entry in statistics if parse_number(entry.findtext("mean", "")) == _EMPTY_MEAN}
    vnir, swir = (
        {
            int(text)
            for text in re.findall(r"\d+", root.findtext(f"specific/{name}ProductQuality/expectedChannelsList", ""))
        }
        for name in ("vnir", "swir")
    )
    swir_start = min((centre for number, centre in enumerate(centres, 1) if number in swir - vnir), default=math.inf)
    return bad | {number for number, centre in enumerate(centres, 1) if number in vnir - swir and centre >= swir_start}


def _clouds(masks: dict[Cloud, str], host: Host) -> CloudMask:
    return CloudMask([host.open_flags(path).select([0]) for path in masks.values()], partial(by_band, tuple(masks)))
