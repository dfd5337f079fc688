"""What is known of a raster's bands: names, wavelengths in nm and bad-band flags."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from osgeo import gdal

from ..text import gdal_text
from .quality import is_quality_name
from .source_names import with_source_names

CUBE_BANDS = 16  # a raster with more is a cube
_THERMAL_FROM_NM = 3000
_MICROMETRES_BELOW = 30  # no imaging band lies under 30 nm, and none above 30 µm
_NUMBER = r"(\d+(?:[.,]\d+)?)"
_NAMED_WITH_UNIT = re.compile(_NUMBER + r"[\s_]*(nm|nanomet\w*|[uµμ]m|micro\w*|[㎚㎛])(?![a-z])", re.IGNORECASE)
_NAMED_BARE = re.compile(r"(?:^|[(\s_])(\d+\.\d+|\d{3,5})\)?$")


@dataclass(frozen=True)
class Band:
    """Where the values are digital numbers or radiance, value × `gain` + `offset` is reflectance, or else radiance."""

    name: str = ""
    wavelength: float | None = None
    fwhm: float | None = None
    good: bool = True
    gain: float = 1.0
    offset: float = 0.0
    is_image: bool = True  # not quality flags, a mask, angles or the like, none of which is `good`

    @property
    def has_calibration(self) -> bool:
        return (self.gain, self.offset) != (1, 0)

    @property
    def zero(self) -> float:
        """The value that stands for no light."""
        return -self.offset / self.gain

    @property
    def thermal(self) -> bool:
        if self.wavelength:
            return self.wavelength > _THERMAL_FROM_NM
        return bool(re.search(r"therm|tirs|vcid|(?<![a-z])(st_b|tir(?![a-z])|lwir)", self.name, re.IGNORECASE))


def read_bands(dataset: gdal.Dataset, numbers: Sequence[int], beside: Mapping[str, str]) -> tuple[Band, ...]:
    """Describe the bands with these 1-based numbers from the file's metadata, or else from the header `beside` it."""
    header = {**beside, **lower_keys(dataset.GetMetadata("ENVI"))}
    file_tags = lower_keys(dataset.GetMetadata())
    listed = {key: _envi_list(header.get(key, ""), dataset.RasterCount) for key in ("wavelength", "fwhm", "bbl")}
    shared_unit = header.get("wavelength_units") or file_tags.get("wavelength_units", "")
    described = [gdal_text(dataset.GetRasterBand(number).GetDescription()) for number in numbers]
    names = with_source_names(dataset, numbers, described)
    bands = []
    for number, name, named in zip(numbers, names, _wavelengths_in_names(names)):
        band = dataset.GetRasterBand(number)
        tags, imagery = lower_keys(band.GetMetadata()), lower_keys(band.GetMetadata("IMAGERY"))
        centre, width, good = (_number(tags.get(key, values[number - 1])) for key, values in listed.items())
        if centre:
            to_nm = _to_nanometres(centre, tags.get("wavelength_units") or shared_unit)
        else:
            centre, width, to_nm = _number(imagery.get("central_wavelength_um")), _number(imagery.get("fwhm_um")), 1e3
        wavelength = (round(max(centre, 0) * to_nm, 6) if centre and to_nm else named) or None
        fwhm = round(width * to_nm, 6) if width and to_nm else None
        is_scaled = (band.GetScale() or 1, band.GetOffset() or 0) != (1, 0)
        bands.append(Band(name, wavelength, fwhm, good != 0, *_calibration(tags, {} if is_scaled else file_tags)))
    return without_images(bands, [not band.wavelength and is_quality_name(band.name) for band in bands])


def without_images(bands: Sequence[Band], flagged: Sequence[bool]) -> tuple[Band, ...]:
    """Mark the flagged bands as no image. A file that has only such bands was chosen for them."""
    if all(flag or not band.is_image for band, flag in zip(bands, flagged)):
        return tuple(bands)
    return tuple(replace(band, good=False, is_image=False) if flag else band for band, flag in zip(bands, flagged))


def _calibration(tags: Mapping[str, str], file_tags: Mapping[str, str]) -> tuple[float, float]:
    """From our own tags, or from those that GDAL leaves in a copy of a Sentinel-2 layer."""
    if gain := _number(tags.get("lithotrace_gain")):
        return gain, _number(tags.get("lithotrace_offset")) or 0.0
    quantification = _number(file_tags.get("boa_quantification_value") or file_tags.get("quantification_value"))
    offset = _number(tags.get("boa_add_offset") or tags.get("radio_add_offset"))
    if offset is None and (baseline := _number(file_tags.get("processing_baseline"))):  # older GDAL omits the offset
        offset = sentinel2_offset(baseline)
    if quantification and offset is not None and tags.get("bandname", "").startswith("B"):
        return 1 / quantification, offset / quantification
    return 1.0, 0.0


def sentinel2_offset(baseline: float) -> float:
    """What must be added to the stored numbers of a product of this processing baseline."""
    return -1000.0 if baseline >= 4 else 0.0


def write_band(band: Band, target: gdal.Band, *, calibration: bool = False) -> None:
    """The gain and offset are written only on request, since most results are no longer in the band's units."""
    target.SetDescription(band.name)
    if calibration and band.has_calibration:
        target.SetMetadataItem("LITHOTRACE_GAIN", repr(float(band.gain)))
        target.SetMetadataItem("LITHOTRACE_OFFSET", repr(float(band.offset)))
    if band.wavelength:
        target.SetMetadataItem("wavelength", f"{band.wavelength:.10g}")
        target.SetMetadataItem("wavelength_units", "Nanometers")
    if band.fwhm:
        target.SetMetadataItem("fwhm", f"{band.fwhm:.10g}")
    if not band.good:
        target.SetMetadataItem("bbl", "0")


def lower_keys(tags: dict[str, str] | None) -> dict[str, str]:
    return {gdal_text(key).lower().replace(" ", "_"): gdal_text(value) for key, value in (tags or {}).items()}


def _number(text: str | None) -> float | None:
    try:
        value = float((text or "").replace(",", "."))
    except ValueError:
        return None
    return value if math.isfinite(value) else None


def _envi_list(text: str, count: int) -> list[str]:
    items = [item for item in text.strip("{} ").split(",") if item.strip()]
    return items if len(items) == count else [""] * count


def _to_nanometres(value: float, unit: str) -> float | None:
    """The size tells nm from µm more surely than the stated unit, which headers often get wrong."""
    if unit.strip().lower() in ("index", "wavenumber", "ghz", "mhz") or value < 0:
        return None
    return 1e3 if value < _MICROMETRES_BELOW else 1.0


def _wavelengths_in_names(names: Sequence[str]) -> list[float | None]:
    """Wavelengths from names such as "865 nm". Bare numbers count only if every band has a plausible one."""
    with_unit = [_NAMED_WITH_UNIT.search(name) for name in names]
    matches = with_unit if any(with_unit) else [_NAMED_BARE.search(name.strip()) for name in names]
    values = [_number(match[1]) if match else None for match in matches]
    found = [value and round(value * (_to_nanometres(value, "") or 0), 6) for value in values]
    if any(with_unit):
        return found
    known = [value for value in found if value and 300 <= value <= 15_000]
    images = sum(not is_quality_name(name) for name in names)
    counting = all(b - a == 1 for a, b in zip(known, known[1:]))  # years or band numbers
    return found if len(known) >= images > 2 and not counting else [None] * len(names)
