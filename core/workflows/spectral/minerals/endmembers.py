"""End-members of a scene: found automatically, or picked by the user in the n-dimensional view."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ....io.rasters.source import RasterSource
from ....io.vectors.layer import POINT, TABLE, Column, Layer, point_wkb
from ....report.cloud_page import Cloud, write_cloud_page
from ....report.endmember_figure import PlottedEndmember, endmember_figure
from ....report.figures import save
from ....report.html import Page
from ....runtime.errors import LithoTraceError
from ....runtime.i18n import tr
from ....spectral.purity import corner_groups, corner_pixels
from ....spectral.reflectance import atmosphere
from ....spectral.reflectance.calibration import Calibration
from ....spectral.spectrum import Spectrum
from ...job import Job
from ...scene import Scene
from ..cubes.cube import bands_between, good_bands, wavelengths_of
from ..cubes.opening import open_cube
from ..cubes.reflectance import reflectance_calibration
from .endmember_names import Identity, identify
from .purity import PurePixels, PuritySettings, mnf_scores, pixels_at, purest_pixels

PUREST_PIXELS = 10_000
_MAX_PAGE_VALUES = 1 << 23  # of the spectra: a page of 45 MB


@dataclass(frozen=True)
class Endmembers:
    members: list[PlottedEndmember]
    identities: list[Identity]
    points: Layer

    @property
    def spectra(self) -> list[Spectrum]:
        return [member.spectrum for member in self.members]

    def table(self) -> Layer:
        """In the layout that `read_spectra` reads. Models choose a column by its heading, which has no mineral."""
        columns = {
            Identity().name(number): Column.of(spectrum.values, 8) for number, spectrum in enumerate(self.spectra, 1)
        }
        return Layer(TABLE, columns={"wavelength_nm": Column.of(self.spectra[0].wavelengths), **columns})


def find_endmembers(
    job: Job, source: RasterSource, original: RasterSource | None, settings: PuritySettings, count: int, averaged: int
) -> Endmembers:
    """Each is the mean of up to `averaged` pixels at one corner. An MNF raster needs its `original` cube."""
    scene, indices, pure = _search(job, source, original, settings, PUREST_PIXELS, count - 1)
    cube = scene.raster.select(indices)
    groups = corner_groups(pure.scores, corner_pixels(pure.scores, count), averaged)
    if len(groups) < count:
        job.warn(tr("The scene has only {count} different corners.", count=len(groups)))
    pixels = np.concatenate(groups)
    numbers = np.repeat(np.arange(1, len(groups) + 1), [len(group) for group in groups])
    _, reading, converting = job.progress.split(18, 1, 1)
    values = pixels_at(job, cube, pure.places[pixels], reading)
    calibration, wavelengths = Calibration.scaling(np.ones(len(indices))), wavelengths_of(cube)
    if bands_between(cube, cube.name, atmosphere.SHORTEST, atmosphere.LONGEST):  # a thermal cube has no reflectance
        calibration = reflectance_calibration(job, scene, converting).select(indices)
    members, identities = [], []
    for number in range(1, len(groups) + 1):
        mean = _mean(values[numbers == number])
        reflectance = Spectrum("", wavelengths, calibration.gains * mean + calibration.offsets)
        identities.append(identity := identify(reflectance))
        members.append(
            PlottedEndmember(Spectrum(identity.name(number), wavelengths, mean), reflectance, identity.reference)
        )
    job.info("; ".join(member.spectrum.name for member in members) + ".")
    columns = {
        "endmember": Column.of(numbers),
        "purity": Column.of(pure.purity[pixels]),
        "mineral": Column(str, [identities[number - 1].title for number in numbers]),
        "match": Column.of(np.array([identity.correlation for identity in identities])[numbers - 1], 3),
    }
    points = [point_wkb(centre) for centre in pure.centres(cube.grid)[pixels]]
    return Endmembers(members, identities, Layer(POINT, cube.grid.crs, points, columns))


def write_plot(job: Job, found: Endmembers, picture: str | None, page_path: str | None) -> None:
    if not (picture or page_path):
        return
    figure = endmember_figure(found.members)
    if picture:
        save(figure, job.outputs.stage(picture))
    if page_path:
        page = Page(tr("End-members"))
        rows = [(number, one.title or "–", round(one.correlation, 2)) for number, one in enumerate(found.identities, 1)]
        page.table(rows, (tr("End-member"), tr("Most similar"), tr("Correlation")))
        page.figure(figure, tr("The mean spectra of the pixels at the corners of the scene's cloud."))
        page.note(
            tr(
                "A name is the most similar library mineral from 2020 to 2450 nm, and a question mark a weak "
                "match. Check it against the plot: a mixture takes the name of its strongest absorber."
            )
        )
        page.write(job.outputs.stage(page_path))


def write_view(
    job: Job, source: RasterSource, original: RasterSource | None, settings: PuritySettings, count: int, path: str
) -> None:
    scene, indices, pure = _search(job, source, original, settings, count, 2)
    cube = scene.raster.select(indices)
    spectra = pixels_at(job, cube, pure.places, job.progress.split(9, 1)[1])
    corners = corner_pixels(pure.scores, pure.scores.shape[1] + 1)
    cloud = Cloud(
        cube.name, pure.scores, pure.centres(cube.grid), corners, wavelengths_of(cube), spectra, settings.shortest or 0
    )
    job.info(tr("The page shows the {count} purest pixels. Open it in a web browser.", count=len(spectra)))
    write_cloud_page(job.outputs.stage(path), cloud)


def _search(
    job: Job, source: RasterSource, original: RasterSource | None, settings: PuritySettings, count: int, axes: int
) -> tuple[Scene, list[int], PurePixels]:
    """The cube that has the spectra, its good bands, and the purest pixels in at least so many `axes`."""
    transforming, searching, _ = job.progress.split(4, 5, 1)
    scene = open_cube(job, source)
    searched = scene.raster
    if original:
        scene = open_cube(job, replace(original, areas=source.areas))
    cube = scene.raster
    if np.isnan(wavelengths_of(cube)).all():
        raise LithoTraceError(
            tr(
                '{name} has no wavelengths. If it is an MNF raster, set "Original cube" too; otherwise use '
                '"Assign wavelengths".',
                name=cube.name,
            )
        )
    if not cube.grid.matches(searched.grid):
        raise LithoTraceError(
            tr("{name} lies on other pixels than the input. Choose the cube that it was computed from.", name=cube.name)
        )
    indices = good_bands(cube, cube.name)
    scores = mnf_scores(job, searched, settings, transforming, at_least=axes)
    count = min(count, _MAX_PAGE_VALUES // len(indices))
    return scene, indices, purest_pixels(job, scores, searched.name, settings, count, searching)


def _mean(spectra: np.ndarray) -> np.ndarray:
    """Bands outside the searched range may lack data."""
    with np.errstate(invalid="ignore"):
        return np.nansum(spectra, axis=0, dtype=float) / np.isfinite(spectra).sum(axis=0)
