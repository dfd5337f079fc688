"""The spectra of end-members, in the colours of their points on the map."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from ..runtime.i18n import tr
from ..spectral.identification import MIN_BANDS, in_mineral_range
from ..spectral.limestone.absorption import continuum_removed
from ..spectral.spectrum import Spectrum, holes
from .endmember_colours import endmember_colour
from .figures import chart, literal, new_figure

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_MIN_DEPTH = 0.03  # a shallower absorption gets no label
_MIN_ROW = 0.12
_DARK = 0.02  # reflectance; the continuum of a darker spectrum is noise


@dataclass(frozen=True)
class PlottedEndmember:
    """`spectrum` is in the cube's units. `reference` is the library mineral that it is named after."""

    spectrum: Spectrum
    reflectance: Spectrum
    reference: Spectrum | None


def endmember_figure(endmembers: Sequence[PlottedEndmember]) -> Figure:
    """The whole spectra, and beside them the absorptions: continuum removed, one above the other."""
    figure = new_figure(11, max(4.8, 0.55 * len(endmembers)))
    axes = chart(figure, tr("Wavelength (nm)"), tr("Value in the cube"), (1, 2, 1))
    for number, endmember in enumerate(endmembers, 1):
        spectrum = endmember.spectrum
        _line(axes, spectrum.wavelengths, spectrum.values, color=endmember_colour(number), linewidth=1.3)
    _absorptions(chart(figure, tr("Wavelength (nm)"), tr("Continuum removed, offset"), (1, 2, 2)), endmembers)
    return figure


def _absorptions(axes: Axes, endmembers: Sequence[PlottedEndmember]) -> None:
    axes.set_yticks([])
    axes.grid(axis="x", color="#e2e2e2", linewidth=0.7)
    top = 0.0
    for number, endmember in enumerate(endmembers, 1):
        colour = endmember_colour(number)
        wavelengths, removed = _removed(endmember.reflectance)
        depth = float(1 - removed.min(initial=1))
        _line(axes, wavelengths, top + removed - 1, color=colour, linewidth=1.5)
        name = literal(endmember.spectrum.name)
        axes.annotate(name, (1.02, top), xycoords=axes.get_yaxis_transform(), color=colour, va="center", fontsize=9)
        if depth > _MIN_DEPTH:
            deepest = wavelengths[removed.argmin()]
            axes.text(deepest, top - depth - 0.01, f"{deepest:.0f}", color=colour, ha="center", va="top", fontsize=8)
        if endmember.reference and depth:
            library = 1 - continuum_removed(wavelengths, endmember.reference.resampled(wavelengths).values)
            _line(axes, wavelengths, top - library * depth / library.max(), color="#555", linewidth=0.8, linestyle="--")
        top -= max(1.15 * depth + 0.06, _MIN_ROW)
    axes.set_ylim(top, 0.04)
    if any(endmember.reference for endmember in endmembers):
        axes.set_title(tr("Dashed: the library mineral, scaled to the same depth"), fontsize=9)


def _removed(spectrum: Spectrum) -> tuple[np.ndarray, np.ndarray]:
    """Where minerals absorb, or all of a cube that ends before that."""
    known = np.isfinite(spectrum.values)
    inside = known & in_mineral_range(spectrum.wavelengths)
    used = inside if inside.sum() >= MIN_BANDS else known
    wavelengths, first = np.unique(spectrum.wavelengths[used], return_index=True)
    values = spectrum.values[used][first]
    if len(values) < 3 or values.mean() < _DARK:
        return wavelengths, np.ones(len(values))
    return wavelengths, np.nan_to_num(continuum_removed(wavelengths, values), nan=1).clip(0)


def _line(axes: Axes, wavelengths: np.ndarray, values: np.ndarray, **style: object) -> None:
    breaks = np.flatnonzero(holes(wavelengths)) + 1
    axes.plot(np.insert(wavelengths, breaks, np.nan), np.insert(values, breaks, np.nan), **style)
