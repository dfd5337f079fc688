"""Copies of a cube with fewer bands, or with wavelengths."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from ....io.products.band_names import are_positions, by_colour, listed_in
from ....io.products.sensors import SensorBand, band_by_name, band_numbers, sensor_bands
from ....io.rasters.bands import Band
from ....io.rasters.raster import Raster
from ....io.spectra.band_tables import read_band_table
from ....runtime.errors import LithoTraceError
from ....runtime.i18n import tr
from ....runtime.packaged import packaged_table
from ....spectral.reflectance import hyperion
from ....spectral.sensor_titles import SENSOR_TITLES
from ...job import Job
from ...scene import Scene
from .cube import good_bands
from .hyperion_import import hyperion_band
from .radiometry import cube_tags

_SLACK = 0.5  # nm; users type 2375 for a band at 2375.3
_RANGE = re.compile(r"(\d+(?:\.\d+)?)(?:-(\d+(?:\.\d+)?))?")
# Besides whole sets: the six bands that match TM's, Sentinel-2's of 10 m and of 10 and 20 m, and ASTER's telescopes.
_USUAL_STACKS = {
    "oli_tirs": ("B2 B3 B4 B5 B6 B7",),
    "msi": ("B2 B3 B4 B8", "B2 B3 B4 B5 B6 B7 B8 B8A B11 B12"),
    "aster": ("B1 B2 B3N", "B4 B5 B6 B7 B8 B9", "B10 B11 B12 B13 B14"),
}


@dataclass(frozen=True)
class Subset:
    """Wavelengths are in nm or µm. The two lists are as typed, such as "1-7, 58-76"."""

    shortest: float | None = None
    longest: float | None = None
    bad_numbers: str = ""
    bad_wavelengths: str = ""
    drop_flagged: bool = True


def subset_bands(job: Job, scene: Scene, subset: Subset, output: str) -> int:
    """Write the kept bands by rising wavelength, and return their count."""
    raster = scene.raster
    numbers, gaps = parse_ranges(subset.bad_numbers), parse_ranges(subset.bad_wavelengths)
    for number in (end for ends in numbers for end in ends):
        scene.band_index(int(number))
    if subset.shortest or subset.longest or gaps:
        good_bands(raster, raster.name)  # refuses a cube with no wavelengths
    span = subset.shortest or 0.0, subset.longest or float("inf")

    def is_kept(index: int, band: Band) -> bool:
        at = band.wavelength or 0
        listed = any(low <= index + 1 <= high for low, high in numbers) or any(_holds(gap, at) for gap in gaps)
        return _holds(span, at) and not listed and (band.good or not subset.drop_flagged)

    kept = [index for index, band in enumerate(raster.bands) if is_kept(index, band)]
    if not kept:
        raise LithoTraceError(
            tr("No band of {name} is left. Widen the range, or list fewer bad bands.", name=raster.name)
        )
    kept.sort(key=lambda index: raster.bands[index].wavelength or 0)
    job.info(tr("{kept} of {count} bands are kept.", kept=len(kept), count=len(raster.bands)))
    _write_copy(job, scene, raster.select(kept), output)
    return len(kept)


def parse_ranges(text: str) -> list[tuple[float, float]]:
    items = re.split(r"[,;\s]+", re.sub(r"\s*[-–—~:]\s*", "-", re.sub(r"(?i)nm|[uµμ]m", " ", text)))
    ranges = []
    for item in filter(None, items):
        if not (match := _RANGE.fullmatch(item)):
            raise LithoTraceError(tr('"{text}" is no number or range. Write the list like 1-7, 58-76, 90.', text=item))
        low, high = sorted((float(match[1]), float(match[2] or match[1])))
        ranges.append((low, high))
    return ranges


def assign_wavelengths(job: Job, scene: Scene, sensor: str | None, table: str | None, output: str) -> None:
    """From the table if there is one, else from "hyperion", "aviris" or one of the multispectral sensors."""
    raster = scene.raster.select([index for index, band in enumerate(scene.raster.bands) if band.is_image])
    if table:
        job.outputs.protect([table])
        known = _of_count(raster, Path(table).name, [read_band_table(table)])
    elif sensor:
        known = _named(raster, sensor) or _of_count(raster, SENSOR_TITLES[sensor], _layouts(sensor))
    else:
        raise LithoTraceError(tr("No wavelengths are given. Choose a sensor or a file."))
    if sensor in _USUAL_STACKS and not (table or _named(raster, sensor)):
        _log_order(job, [band.name for band in known])
    if sensor == "aviris" and not table:
        job.warn(tr("These are AVIRIS's wavelengths of 2008. Other years differ by several nm: prefer a file."))
    view = raster.select(range(len(known)))
    view.bands = tuple(
        replace(
            new,
            name=old.name or new.name or (f"{new.wavelength:g} nm" if new.wavelength else ""),
            good=old.good and new.good,
            gain=old.gain,
            offset=old.offset,
        )
        for old, new in zip(raster.bands, known)
    )
    centres = [band.wavelength for band in known if band.wavelength]
    job.info(tr("The bands run from {first:g} to {last:g} nm.", first=min(centres), last=max(centres)))
    _write_copy(job, scene, view, output)


def _log_order(job: Job, names: list[str]) -> None:
    """For bands with no names. A file dialog sorts B10 before B2, B8A last, and ASTER's SWIR before its VNIR."""
    message = tr(
        "The bands are taken to be {names}, in this order. If they are not, give a file.", names=", ".join(names)
    )
    if names == sorted(names) and not {"B3N", "B4"} <= set(names):
        job.info(message)
    else:
        cure = tr("Files that were sorted by name have another order. A virtual raster of them keeps their names.")
        job.warn(f"{message} {cure}")


def _write_copy(job: Job, scene: Scene, view: Raster, output: str) -> None:
    """With the gains and offsets, since the copy will lie away from the scene's metadata."""
    scene.raster = view
    scene.find_calibration()
    job.write_raster(output, view, job.progress, tags={**cube_tags(scene), **scene.copy_tags()})


def _holds(span: tuple[float, float], wavelength: float) -> bool:
    low, high = (end * 1000 if end < 30 else end for end in span)
    return low - _SLACK <= wavelength <= high + _SLACK


def _named(raster: Raster, sensor: str) -> list[Band]:
    """By names such as B008 or B4, in any order. A band such as NDVI among them gets no wavelength."""
    names = [band.name for band in raster.bands]
    names = names if any(names) else listed_in(raster.name, len(names)) or names
    if sensor == "aviris" or (are_positions(names) and any(len(bands) == len(names) for bands in _layouts(sensor))):
        return []  # some programs call any stack's bands B1, B2 and so on
    if sensor == "hyperion":
        matches = [re.search(r"(?i)(?<![a-z])B(\d{1,3})(?!\d)", name) for name in names]
        bands = [hyperion_band(int(match[1])) for match in matches if match and int(match[1]) in hyperion.ALL]
        return bands if len(bands) == len(names) and not are_positions(names) else []
    found = [band_by_name(sensor, name) for name in names]
    if not any(found):
        found = [_nearest(sensor, colour[0]) if colour else None for colour in by_colour(names)]
    if are_positions(names):
        found = found if all(found) and len(found) == len(sensor_bands(sensor)) else []
    elif foreign := [name for name, band in zip(names, found) if not band and len(band_numbers(name)) == 1]:
        raise LithoTraceError(
            tr(
                "{name} has a band {band}, which {sensor} has not. Choose its own sensor, or give a file.",
                name=raster.name,
                band=foreign[0],
                sensor=SENSOR_TITLES[sensor],
            )
        )
    is_named = sum(map(bool, found)) > len(names) / 2
    return [Band(band.name, band.wavelength, band.fwhm) if band else Band() for band in found] if is_named else []


def _nearest(sensor: str, wavelength: float) -> SensorBand | None:
    near = [band for band in sensor_bands(sensor) if abs(band.wavelength / wavelength - 1) < 0.05]
    return min(near, key=lambda band: abs(band.wavelength - wavelength), default=None)


def _layouts(sensor: str) -> list[list[Band]]:
    """The sets of bands in which a sensor's data are usually stacked."""
    if sensor == "hyperion":
        sets = hyperion.ALL, hyperion.CALIBRATED, hyperion.UNIQUE, hyperion.GOOD
        return [[hyperion_band(number) for number in numbers] for numbers in sets]
    if sensor == "aviris":
        table = packaged_table("sensors/aviris.csv")
        return [[Band("", *pair) for pair in zip(table["centre_nm"].tolist(), table["width_nm"].tolist())]]
    stacked = [band for band in sensor_bands(sensor) if not band.panchromatic]
    reflective = [band for band in stacked if not band.thermal]
    clear = [band for band in reflective if not 1350 < band.wavelength < 1400]  # surface products omit the cirrus band
    usual = [[band for band in stacked if band.name in names.split()] for names in _USUAL_STACKS.get(sensor, ())]
    layouts = stacked, reflective, clear, *usual
    return [[Band(band.name, band.wavelength, band.fwhm) for band in bands] for bands in layouts]


def _of_count(raster: Raster, origin: str, layouts: Sequence[list[Band]]) -> list[Band]:
    for layout in layouts:
        if len(layout) == len(raster.bands):
            return layout
    raise LithoTraceError(
        tr(
            "{name} has {count} bands, but {origin} has {counts}. Give a file with one wavelength for each band.",
            name=raster.name,
            count=len(raster.bands),
            origin=origin,
            counts=" / ".join(map(str, sorted({len(layout) for layout in layouts}))),
        )
    )
