"""Reflectance from places on the map whose ground the user knows."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....io.rasters.raster import Raster
from ....io.spectra.files import read_spectra
from ....io.text_numbers import read_numbers
from ....io.vectors.layer import Layer
from ....runtime.errors import LithoTraceError
from ....runtime.i18n import tr
from ....runtime.progress import Progress
from ....spectral.reflectance import calibration
from ....spectral.reflectance.calibration import Calibration
from ....spectral.spectrum import Spectrum
from ...job import Job
from .cube import good_bands, wavelengths_of
from .feature_means import means_under


@dataclass(frozen=True)
class GroundTargets:
    """`field` holds each feature's reflectance, or the name of its spectrum in the file `spectra`."""

    features: Layer | None = None
    field: str = ""
    spectra: str | None = None


def flat_field(job: Job, raster: Raster, targets: GroundTargets, progress: Progress) -> Calibration:
    (mean,), _ = means_under(job, raster, _features(targets), progress)
    return Calibration.scaling(calibration.reciprocal(mean))


def empirical_line(job: Job, raster: Raster, targets: GroundTargets, progress: Progress) -> Calibration:
    features = _features(targets)
    if targets.field not in features.columns:
        raise LithoTraceError(
            tr("The empirical line needs the field that holds each target's reflectance or spectrum name. Choose it.")
        )
    cells = features.columns[targets.field].values
    labels = ["" if value is None else str(value).strip() for value in cells]
    names = sorted(set(labels))
    job.outputs.protect([targets.spectra or ""])
    spectra = read_spectra(targets.spectra) if targets.spectra else []
    of_spectra = {spectrum.name.strip().casefold() for spectrum in spectra}
    numbers = read_numbers(
        [None if label.casefold() in of_spectra else cell for label, cell in zip(labels, cells)], targets.field
    )
    known = np.array([_reflectance(name, numbers.values[labels.index(name)], spectra, raster) for name in names])
    for warning in numbers.warnings:
        job.warn(warning)
    bright = np.percentile(known[np.isfinite(known)], 95) if np.isfinite(known).any() else 0
    if (divisor := 1 if bright <= 1.5 else 100 if bright <= 150 else 10_000) > 1:
        job.info(tr("The targets are read with {value} for 100 %.", value=divisor))
    measured, _ = means_under(job, raster, features, progress, [names.index(label) for label in labels])
    for name, values in zip(names, measured):
        if np.isnan(values).all():
            job.warn(tr('The target "{name}" covers no pixel with data and is left out.', name=name))
    if np.isfinite(measured).any(axis=1).sum() == 1:
        job.warn(tr("With one target the haze stays in. Add a dark target."))
    line = calibration.empirical_line(measured, known / divisor)
    if np.isfinite(line.gains).sum() < max(np.isfinite(known * measured).any(axis=0).sum() / 2, 1):
        raise LithoTraceError(
            tr("The targets' reflectances do not rise with their pixels' values. Check their names and wavelengths.")
        )
    return line


def _features(targets: GroundTargets) -> Layer:
    if targets.features is None or not len(targets.features):
        raise LithoTraceError(tr("This method needs ground targets. Draw them as polygons or points."))
    return targets.features


def _reflectance(name: str, value: float, spectra: list[Spectrum], raster: Raster) -> np.ndarray:
    for spectrum in spectra:
        if spectrum.name.strip().casefold() == name.casefold():
            good_bands(raster, raster.name)  # refuses a cube with no wavelengths
            return spectrum.resampled(wavelengths_of(raster), [band.fwhm for band in raster.bands]).values
    if np.isnan(value):
        raise LithoTraceError(
            tr(
                'The target "{name}" is neither a reflectance nor the name of a spectrum ({names}). Correct the '
                "field, or choose the file of spectra.",
                name=name,
                names=", ".join(spectrum.name for spectrum in spectra[:10]) or "–",
            )
        )
    return np.full(len(raster.bands), value)
