"""An image together with what is known about it: its sun, its clouds, and its bands' wavelengths and units."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

import numpy as np

from ..io.grid import Grid
from ..io.products.band_names import by_colour, listed_in, sensor_of
from ..io.products.calibration import are_digital_numbers, calibrations, is_landsat_level_2, mission_with_offset
from ..io.products.clouds import CloudMask
from ..io.products.metadata import SceneMetadata, find_metadata, find_shared_metadata, read_metadata
from ..io.products.sensors import band_by_name, sensor_bands
from ..io.products.stack import stack_path
from ..io.rasters.bands import CUBE_BANDS, Band
from ..io.rasters.photos import PhotoCollar
from ..io.rasters.raster import Raster, Readable
from ..io.rasters.source import RasterSource
from ..io.rasters.source_names import NAMELESS
from ..io.rasters.writer import write_raster
from ..runtime.errors import LithoTraceError
from ..runtime.i18n import tr
from ..runtime.progress import Progress
from ..runtime.tiling import Window
from ..spectral.sensor_titles import SENSOR_TITLES
from .dead_bands import flag_dead_bands
from .job import Job
from .views import on_grid, overview, stacked

# nm, and the names by which a stack without wavelengths may call them
_REGIONS = {
    "blue": (450, 520, r"\bblue\b"),
    "green": (520, 600, r"\bgreen\b"),
    "red": (620, 690, r"\bred\b(?!.?edge)"),
    "nir": (760, 960, r"\b(nir|near.infrared)\b"),
    "swir": (1550, 1750, r"\bswir.?(1|16)?$"),
}
_SAMPLE_ROWS = 5
_KEEP_NUMBERS = ("importlandsat", "assignwavelengths", "subsetbands")  # the tools that change no value
_COPY_OF = "LITHOTRACE_COPY_OF"  # in their copy of another tool's result
_OVERCAST = 0.98  # a mask that leaves less than the rest is of no use, and may have taken bright ground for cloud


@dataclass(frozen=True)
class SunHints:
    """What the user typed or pointed to. Typed angles win over every file, and `absent` over all."""

    azimuth: float | None = None
    elevation: float | None = None
    metadata: str | None = None
    absent: bool = False  # the image has no sun


def sun_position(job: Job, source: RasterSource, hints: SunHints) -> tuple[float, float]:
    """The azimuth and the elevation. A product gives them through a raster that has only its tags, which is quick."""
    if product := job.find_product(source.path):
        path = stack_path(product, job.scratch("tags").parent, ".tif")
        write_raster(path, Grid(1, 1), [Band()], (), tags=product.acquisition.tags)
        source = RasterSource(str(path))
    scene = Scene(job, source, hints, survey=False)
    return scene.sun_azimuth(), scene.sun_elevation()


def _without_collar(job: Job, photo: Raster) -> Raster:
    """Any other raster has lost its collar when it was opened."""
    if not (photo.real_extremes and (collar := PhotoCollar.of(photo))):
        return photo
    values = ", ".join(map(str, collar.values))
    job.info(tr("{name}: any wide area of the value {value} is read as no data.", name=photo.name, value=values))
    return photo.masked(collar)


class Scene:
    def __init__(
        self, job: Job, source: RasterSource | str, hints: SunHints | None = None, *, survey: bool = True
    ) -> None:
        self._job, self._hints = job, hints or SunHints()
        self.raster: Raster = _without_collar(job, job.open(source, survey=survey))
        self.areas = source.areas if isinstance(source, RasterSource) else ()
        self._product = job.products.get(self.raster.path)
        self._clouds: Readable | None = None
        self._given = None
        self._is_sifted = self._is_calibration_sought = False
        if self._hints.metadata:
            job.outputs.protect([self._hints.metadata])
            self._given = read_metadata(self._hints.metadata)
        self.raster.bands = self._with_wavelengths(self.raster.bands)

    @cached_property
    def metadata(self) -> SceneMetadata | None:
        """The metadata file that was given, or else the one of a virtual raster's sources, or the one beside it."""
        if self._given or not (path := find_shared_metadata(self.sources) or find_metadata(self.raster.path)):
            return self._given
        self._job.outputs.protect([path])
        try:
            return read_metadata(path)
        except LithoTraceError as error:
            self._job.warn(str(error))
            return None

    def sun_azimuth(self) -> float:
        azimuth = self._angle("sun_azimuth", self._hints.azimuth, tr("Sun azimuth"))
        if azimuth is None:
            raise self._unknown(tr("Sun azimuth"))
        return azimuth % 360

    def sun_azimuth_or_none(self) -> float | None:
        """For the tools that can do without a sun. None only where the user has said that there is none."""
        if self._hints.absent:
            if self._hints.azimuth is not None:
                self._job.warn(tr("The image is said to have no sun, so the typed azimuth is not used."))
            self._job.info(tr("The image has no sun: its tones are read alike in every direction."))
            return None
        if self.stated_sun("sun_azimuth") is None:
            cure = tr('For a mosaic, a composite, radar or a geophysical grid, tick "The image has no sun".')
            raise LithoTraceError(f"{self._unknown(tr('Sun azimuth'))} {cure}")
        return self.sun_azimuth()

    def stated_sun(self, key: str) -> float | None:
        """The "sun_azimuth" or the "sun_elevation" if it is known, with nothing in the log."""
        typed = self._hints.azimuth if key == "sun_azimuth" else self._hints.elevation
        stated = (value for value, _ in self._candidates(key, typed) if value is not None)
        return None if self._hints.absent else next(stated, None)

    def sun_elevation(self) -> float:
        elevation = self._angle("sun_elevation", self._hints.elevation, tr("Sun elevation"))
        if elevation is None:
            raise self._unknown(tr("Sun elevation"))
        if not 0 < elevation <= 90:
            raise LithoTraceError(
                tr(
                    "A sun elevation of {value:g}° is not daylight. Give an angle above 0° and up to 90°.",
                    value=elevation,
                )
            )
        return elevation

    def known_sun_elevation(self) -> float | None:
        return self._angle("sun_elevation", self._hints.elevation, tr("Sun elevation"))

    def tags(self) -> dict[str, str]:
        """What a raster derived from this one should carry, so that later steps still find the sun."""
        facts = {key: self.raster.tags.get(key) for key in ("product_id", "spacecraft", "date_acquired")}
        for key in ("sun_azimuth", "sun_elevation"):
            facts[key] = None if (angle := self.stated_sun(key)) is None else str(angle)
        return {key.upper(): value for key, value in facts.items() if value}

    def copy_tags(self) -> dict[str, str]:
        """What a copy of some bands needs besides, so that a result never passes for digital numbers."""
        return {_COPY_OF: tool} if (tool := self._computed_by()) else {}

    def calibrated(self) -> Raster:
        """The raster as reflectance where the metadata allows, else as radiance, else as it is."""
        self.find_calibration()
        if any(band.has_calibration for band in self.raster.bands):
            self._job.info(tr("{name} is converted with the gains and offsets of its metadata.", name=self.raster.name))
        return self.raster.calibrated()

    def find_calibration(self, *, warn: bool = True) -> None:
        """Give the bands the gains and offsets of the scene's metadata, if they are digital numbers that lack them."""
        raster = self.raster
        is_known = self._product or raster.is_scaled or any(band.has_calibration for band in raster.bands)
        may_be_numbers = raster.quantum == 1 or is_landsat_level_2(self._band_names())  # a median has fractions
        if self._is_calibration_sought or self._computed_by() or is_known or not may_be_numbers:
            return
        self._is_calibration_sought = True
        title = " ".join(self._titles())
        found = calibrations(self.metadata, title, self._sensor_band_names())
        rows = np.linspace(0, raster.grid.height - 1, _SAMPLE_ROWS + 2)[1:-1].astype(int).tolist()
        if not any(found) and len(raster.bands) > CUBE_BANDS:
            return
        sample = np.hstack([raster.read(Window(0, row, raster.grid.width, 1))[:, 0] for row in rows])
        if not any(found):
            if warn:
                self._warn_of_offset(sample, title)
            return
        lines = [line or (1.0, 0.0) for line in found]
        bands = tuple(replace(band, gain=gain, offset=offset) for band, (gain, offset) in zip(raster.bands, lines))
        if are_digital_numbers(sample, bands, self.metadata):
            raster.bands = bands
        elif warn and raster.quantum == 1:
            self._job.warn(
                tr(
                    "The values of {name} are not the digital numbers that its product has, so the product's gains "
                    "and offsets are not applied.",
                    name=raster.name,
                )
            )

    def quality(self) -> CloudMask | None:
        """The product's own mask, on its own grid."""
        return self._product.clouds() if self._product and self._product.clouds else None

    def clouds(self, progress: Progress) -> Readable | None:
        """The product's own mask as `Cloud` codes on the raster's grid, if it has one."""
        if self._clouds is None and (mask := self.quality()):
            self._clouds = on_grid(self._job, mask, self.native_grid, progress, "near")
        return self._clouds

    @property
    def native_grid(self) -> Grid:
        """The raster's grid as its product's other files see it: a CRS that the user set holds for those too."""
        return replace(self.raster.grid, crs=self._product.pixels.grid.crs) if self._product else self.raster.grid

    def without_clouds(self, raster: Raster, progress: Progress) -> Raster:
        """Some or all of this scene's bands, with no data under the product's clouds and their shadows."""
        aligning, sampling = progress.split(3, 1)
        try:
            clouds = self.clouds(aligning)
        except LithoTraceError as error:
            self._job.warn(tr("The cloud mask is not used. {reason}", reason=error))
            return raster
        if clouds is None:
            return raster
        codes, values = overview(self._job, stacked(clouds, raster.select([len(raster.bands) // 5])), sampling)
        share = float((codes[~np.isnan(values)] > 0).sum() / max((~np.isnan(values)).sum(), 1))
        if share > _OVERCAST:
            self._job.warn(tr("The product's cloud mask covers nearly the whole scene, so it is not used."))
            return raster
        self._job.info(tr("The product's cloud mask covers {share:.1%} of the scene.", share=share))
        return raster.masked(clouds)

    def clear_bands(self, indices: list[int], mask: Readable | None) -> Raster:
        """Some bands, with no data where any mask is above 0."""
        bands = self.raster.select(indices)
        return bands.masked(mask) if mask else bands

    def band_index(self, number: int) -> int:
        """The index of a band that the user counted from 1."""
        if not 1 <= number <= len(self.raster.bands):
            raise LithoTraceError(
                tr(
                    "{name} has no band {number}. Choose one from 1 to {count}.",
                    name=self.raster.name,
                    number=number,
                    count=len(self.raster.bands),
                )
            )
        return number - 1

    def band_title(self, index: int) -> str:
        name = self.raster.bands[index].name
        return tr("band {number}", number=index + 1) + (f" ({name})" if name else "")

    def reflective_bands(self) -> list[int]:
        bands = self._living_bands()
        images = [index for index, band in enumerate(bands) if band.is_image]
        return [index for index in images if bands[index].good and not bands[index].thermal] or images

    def band_in(self, region: str) -> int | None:
        """The band nearest the middle of "blue", "green", "red", "nir" or "swir", if one is known to lie there."""
        low, high, pattern = _REGIONS[region]
        distances = {
            index: abs((band.wavelength or 0) - (low + high) / 2)
            for index, band in enumerate(self._living_bands())
            if band.good
            and (low <= band.wavelength <= high if band.wavelength else re.search(pattern, band.name.lower()))
        }
        return min(distances, key=distances.__getitem__, default=None)

    @property
    def sources(self) -> list[str]:
        """Of a virtual raster that the user made."""
        return self.raster.files[1:] if self.raster.path.lower().endswith(".vrt") and not self._product else []

    def _computed_by(self) -> str | None:
        """The tool of ours that computed the values, if one did."""
        tool = self.raster.tags.get(_COPY_OF.lower()) or self.raster.tags.get("lithotrace_algorithm")
        return None if not tool or tool.endswith(_KEEP_NUMBERS) else tool

    def _warn_of_offset(self, sample: np.ndarray, title: str) -> None:
        reflective = [band.is_image and not band.thermal for band in self.raster.bands]
        if mission := mission_with_offset(sample[reflective], title):
            self._job.warn(
                tr(
                    "{name} may hold digital numbers of {mission} with an offset, which is unknown here. That spoils "
                    "ratios and can invert the shading. Choose the product itself, or give its metadata file.",
                    name=self.raster.name,
                    mission=mission,
                )
            )

    def _sensor_band_names(self) -> list[str]:
        """A wavelength from the sensor's table tells the band more surely than a name, which may be its position."""
        sensor = self.metadata.sensor if self.metadata else None
        known = {band.wavelength: band.name for band in (sensor_bands(sensor) if sensor else ())}
        return [known.get(band.wavelength or 0, name) for band, name in zip(self.raster.bands, self._band_names())]

    def _living_bands(self) -> tuple[Band, ...]:
        """With the empty and the constant ones flagged as bad, so that no tool chooses one."""
        if not self._is_sifted:
            flag_dead_bands(self._job, self.raster)
            self._is_sifted = True
        return self.raster.bands

    def _candidates(self, key: str, typed: float | None) -> list[tuple[float | None, str]]:
        try:
            tagged: float | None = float(self.raster.tags.get(key, "nan"))
        except ValueError:
            tagged = None
        found = [
            (typed, tr("as typed")),
            (getattr(self._given, key, None), tr("from {name}", name=self._given.path.name) if self._given else ""),
            (
                tagged if tagged is not None and math.isfinite(tagged) else None,
                tr("from {name}", name=self.raster.name),
            ),
        ]
        if all(value is None for value, _ in found) and self.metadata:
            found.append((getattr(self.metadata, key), tr("from {name}", name=self.metadata.path.name)))
        return found

    def _angle(self, key: str, typed: float | None, title: str) -> float | None:
        for value, origin in self._candidates(key, typed):
            if value is not None:
                self._job.info(f"{title}: {value:.2f}°, {origin}.")
                return value
        return None

    def _unknown(self, title: str) -> LithoTraceError:
        return LithoTraceError(
            tr(
                "The sun's position is unknown for {name}. Type it under \"{title}\", or give the scene's metadata "
                "file (MTL.txt for Landsat, MTD_TL.xml for Sentinel-2).",
                name=self.raster.name,
                title=title,
            )
        )

    def _band_names(self) -> list[str]:
        """The file's own name stands for its one band, and for those that it lists."""
        names = [band.name for band in self.raster.bands]
        if not all(map(NAMELESS.fullmatch, names)):
            return names
        return [self.raster.name] if len(names) == 1 else listed_in(self.raster.name, len(names)) or names

    def _titles(self) -> list[str]:
        """Whatever may name the scene: the file, the product's id and a virtual raster's files."""
        return [self.raster.name, self.raster.tags.get("product_id", ""), *(Path(file).name for file in self.sources)]

    def _with_wavelengths(self, bands: tuple[Band, ...]) -> tuple[Band, ...]:
        """Fill in the wavelengths that the names tell: B4 where the sensor is known, and else "red" or "nir"."""
        names = self._band_names()
        images = [name for name, band in zip(names, bands) if band.is_image]
        if any(band.wavelength for band in bands) or len(images) > CUBE_BANDS:
            return bands
        stated = self.metadata.sensor if self.metadata else None
        if sensor := sensor_of(names, images, self._titles(), stated):
            table = [band_by_name(sensor, name) for name in names]
            found = [(known.wavelength, known.fwhm) if known else None for known in table]
            title = SENSOR_TITLES.get(sensor, "Landsat MSS")
            origin = tr("The band names of {name} are read as those of {sensor}.", name=self.raster.name, sensor=title)
        else:
            found = by_colour(names)
            origin = tr("The bands of {name} get the usual wavelengths of their colours.", name=self.raster.name)
        if any(found) and len(images) > 1 and not (sensor and sensor == stated):
            self._job.info(" ".join([origin, tr('If that is wrong, use "Assign wavelengths".')]))
        return tuple(
            replace(band, wavelength=known[0], fwhm=known[1]) if known and band.is_image else band
            for band, known in zip(bands, found)
        )
