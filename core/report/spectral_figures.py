"""Figures of the MNF transform, of principal components and of the limestone map."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ..runtime.i18n import tr
from ..spectral.limestone.absorption import continuum_removed
from ..spectral.limestone.carbonate_classes import (
    ABUNDANCE_GREYS,
    CALCITE,
    CLASS_OPACITY,
    COLOURS,
    DOLOMITE,
    LOOK_ALIKE,
    MIN_SHOWN,
    class_titles,
)
from ..spectral.spectrum import Spectrum
from .colours import BAR, FALSE, INK
from .figures import chart, literal, new_figure
from .maps import Frame, map_axes

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure
    from matplotlib.patches import Patch

_MAX_TICKS = 16


def eigenvalue_figure(eigenvalues: np.ndarray, kept: int) -> Figure:
    from matplotlib.ticker import MaxNLocator

    figure = new_figure(6.5, 3.8)
    axes = chart(figure, tr("MNF component"), tr("Eigenvalue (signal and noise over noise)"))
    numbers = np.arange(1, len(eigenvalues) + 1)
    axes.semilogy(numbers, eigenvalues, ".-", color="#9aa1a9", linewidth=1)
    axes.semilogy(numbers[:kept], eigenvalues[:kept], "o", color=BAR, label=tr("Kept: {count}", count=kept))
    axes.axhline(1, color=INK, linestyle=":", linewidth=1, label=tr("Pure noise"))
    axes.xaxis.set_major_locator(MaxNLocator(integer=True))
    axes.legend(frameon=False)
    return figure


def loadings_figure(loadings: np.ndarray, percentages: np.ndarray, labels: Sequence[str]) -> Figure:
    """A bar chart for each of the (components, bands) loadings."""
    figure = new_figure(7.5, 1.2 + 0.95 * len(loadings))
    places, step = np.arange(len(labels)), len(labels) // _MAX_TICKS + 1
    for number, (values, percentage) in enumerate(zip(loadings, percentages), 1):
        axes = chart(figure, "", f"PC {number}\n{percentage:.3g} %", (len(loadings), 1, number))
        axes.bar(places, values, color=[BAR if value > 0 else FALSE for value in values])
        axes.axhline(0, color=INK, linewidth=0.8)
        axes.set_xticks(places[::step])
        shown = [literal(label) if number == len(loadings) else "" for label in labels[::step]]
        axes.set_xticklabels(shown, rotation=40, ha="right")
    return figure


def carbonate_map(frame: Frame, backdrop: np.ndarray | None, abundance: np.ndarray, classes: np.ndarray) -> Figure:
    """As the two layers look in QGIS: hue is the mineral, and darkness its abundance."""
    from matplotlib.colors import LinearSegmentedColormap, ListedColormap, to_rgb
    from matplotlib.patches import Patch

    axes = map_axes(frame, backdrop)
    greys = LinearSegmentedColormap.from_list("abundance", ABUNDANCE_GREYS)
    axes.imshow(np.ma.masked_less(np.nan_to_num(abundance), MIN_SHOWN), greys, vmin=0, vmax=1, **_over(axes, frame))
    hues = {"vmin": -0.5, "vmax": len(COLOURS) - 0.5, "alpha": CLASS_OPACITY}
    axes.imshow(np.ma.masked_less(np.nan_to_num(classes), 1), ListedColormap(COLOURS), **hues, **_over(axes, frame))

    def key(code: int, amount: float, label: str) -> Patch:
        colour = CLASS_OPACITY * np.array(to_rgb(COLOURS[code])) + (1 - CLASS_OPACITY) * np.array(greys(amount)[:3])
        return Patch(color=colour, label=label)

    titles = class_titles()
    keys = [key(code, amount, f"{titles[code]} {amount}") for code in (CALCITE, DOLOMITE) for amount in (0.2, 0.6, 1.0)]
    keys.append(key(LOOK_ALIKE, 0.4, titles[LOOK_ALIKE]))
    axes.legend(handles=keys, loc="upper left", bbox_to_anchor=(1, 1), frameon=False, fontsize=8)
    return axes.figure


def absorption_figure(found: Sequence[tuple[Spectrum, str]], references: Sequence[tuple[Spectrum, str]]) -> Figure:
    """Spectra with their colours, as they are and with the continuum removed. References are dashed."""
    figure = new_figure(9, 3.9)
    plain = chart(figure, tr("Wavelength (nm)"), tr("Reflectance"), (1, 2, 1))
    removed = chart(figure, tr("Wavelength (nm)"), tr("Continuum removed"), (1, 2, 2))
    for spectrum, colour in found:
        plain.plot(spectrum.wavelengths, spectrum.values, color=colour)
    for spectra, style in ((found, "-"), (references, "--")):
        for spectrum, colour in spectra:
            wavelengths, first = np.unique(spectrum.wavelengths, return_index=True)
            values = continuum_removed(wavelengths, spectrum.values[first])
            removed.plot(wavelengths, values, style, color=colour, linewidth=1.3, label=literal(spectrum.name))
    removed.legend(frameon=False, fontsize=8, loc="upper left", bbox_to_anchor=(1, 1))
    return figure


def _over(axes: Axes, frame: Frame) -> dict[str, object]:
    return {"extent": frame.extent, "interpolation": "nearest", "aspect": axes.get_aspect()}
