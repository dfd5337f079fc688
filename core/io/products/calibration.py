"""The gains and offsets of digital numbers in a single band file or a user's own stack."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

import numpy as np

from ..rasters.bands import Band
from . import aster, sentinel2
from .landsat_bands import calibration as landsat_calibration
from .metadata import SceneMetadata
from .sensors import band_by_name, sensor_bands

Calibration = tuple[float, float]  # gain and offset

# They are the same in every scene, so a product's id tells them without its metadata.
_LEVEL_2 = (2.75e-5, -0.2)
_BY_ID: dict[str, Calibration] = {r"L[CO]0[89]_L1": (2e-5, -0.1), r"L[COTE]0\d_L2S[PR]_": _LEVEL_2}
_NOT_REFLECTIVE = re.compile(r"_(ST_|QA_|B1[01](?!\d))|_BQA|_S[AZ]A|_V[AZ]A")
_CONVERTED = re.compile(r"(SR|TOA|BT)_BAND\d")  # ESPA's, which come with the Level-1 metadata
_MARGIN = 0.8  # of the offset; over water the atmospheric correction may overshoot this far
_SENTINEL_2_NAME = re.compile(r"S2[A-D]_|MSIL[12]|SENTINEL.?2|T\d\d[A-Z]{3}_\d{8}T", re.IGNORECASE)
_SENTINEL_2_ZERO = 1000
# Where the darkest values usually lie, above offsets of 1000 and of 5000 or 7273.
_FLOORS = {"Sentinel-2": (900, 1600), "Landsat": (4900, 9000)}


def calibrations(metadata: SceneMetadata | None, title: str, names: Sequence[str]) -> list[Calibration | None]:
    """One for each band's name. `title` is the file's name and any product id in its tags.

    A band with no known name gets the calibration that all the reflective bands share, if they do.
    """
    title = title.upper()
    if _CONVERTED.search(" ".join([title, *names]).upper()):
        return [None] * len(names)
    by_id = next((value for pattern, value in _BY_ID.items() if re.search(pattern, title)), None)
    by_id = _LEVEL_2 if is_landsat_level_2(names) else by_id
    is_other_level = metadata is not None and by_id is not None and metadata.is_level_2 != (by_id == _LEVEL_2)
    if metadata is None or metadata.sensor is None or is_other_level:
        return [None if _NOT_REFLECTIVE.search(f"_{name.upper()}") else by_id for name in names]
    sensor = str(metadata.sensor)
    known = sensor_bands(sensor)
    table: Mapping[str, Calibration | None]
    if sensor == "msi":
        table = sentinel2.calibration(metadata)
    elif sensor == "aster":
        table = aster.calibration(metadata)
    else:
        table = {band.name: landsat_calibration(metadata, band.name[1:], band.thermal) for band in known}
    shared = {table[band.name] for band in known if not band.thermal} - {None}
    unnamed = shared.pop() if len(shared) == 1 else None
    bands = [band_by_name(sensor, name) for name in names]
    return [
        table[band.name] if band else None if _NOT_REFLECTIVE.search(f"_{name.upper()}") else unnamed
        for band, name in zip(bands, names)
    ]


def is_landsat_level_2(names: Sequence[str]) -> bool:
    """Only Collection 2's surface reflectance has bands called SR_B4, also when Earth Engine exports them."""
    return any(re.search(r"(?<![A-Z])SR_B\d", name.upper()) for name in names)


def are_digital_numbers(sample: np.ndarray, bands: Sequence[Band], metadata: SceneMetadata | None) -> bool:
    """Whether (bands, pixels) whole numbers can be as delivered: above their offsets, and within the sensor's bits."""
    for values, band in zip(sample, bands):
        values = values[~np.isnan(values)]
        if len(values) and (
            np.median(values) < _MARGIN * band.zero or (_has_8_bits(band, metadata) and values.max() > 255)
        ):
            return False
    return True


def mission_with_offset(sample: np.ndarray, title: str) -> str | None:
    """The mission whose offset (bands, pixels) whole numbers seem to hold, by the file's name or their darkest values.

    Nothing but the metadata can tell for sure: bright ground with no offset looks the same.
    """
    known = [values[values > 0] for values in sample if (values > 0).any()]
    if not known or "(Raw)" in title:  # the Copernicus Browser has removed the offset
        return None
    if _SENTINEL_2_NAME.search(title):
        return "Sentinel-2" if min(map(np.median, known)) >= _MARGIN * _SENTINEL_2_ZERO else None
    floor = min(np.percentile(values, 1) for values in known)
    return next((mission for mission, (low, high) in _FLOORS.items() if low <= floor <= high), None)


def _has_8_bits(band: Band, metadata: SceneMetadata | None) -> bool:
    if metadata is None or metadata.sensor in ("oli_tirs", "msi") or metadata.is_level_2:
        return False
    return metadata.sensor != "aster" or (band.zero > 0 and not band.thermal)
