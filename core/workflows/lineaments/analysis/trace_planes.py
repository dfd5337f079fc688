"""The dip and dip direction of each feature of a line layer, from a DEM."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np

from ....io.rasters.source import RasterSource
from ....io.vectors.layer import Column, Layer
from ....lineaments.analysis.planes import Verdict, fit_planes
from ....report.html import Page
from ....report.stereonet import stereonet_figure
from ....runtime.i18n import tr
from ....runtime.progress import Progress
from ...job import Job
from .measured_lines import measured
from .own_fields import own_fields_kept
from .planar_lines import shared_crs
from .trace_heights import draped

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_MEASURES = ("dip", "dip_direction", "dip_error", "dir_error", "pole_error", "misfit_m")
_DETECTORS = ("learned", "adaptive")  # the methods that find scarps


@dataclass(frozen=True)
class TracePlanes:
    """One value of each of the `measures`, or NaN, and one `Verdict` for each feature of the layer."""

    layer: Layer
    measures: dict[str, np.ndarray]
    verdicts: np.ndarray

    @property
    def has_plane(self) -> np.ndarray:
        return self.verdicts <= Verdict.STRAIGHT

    def features(self) -> Layer:
        columns = {name: Column.of(values, 1) for name, values in self.measures.items()}
        columns["dip_direction"] = Column.of(self.measures["dip_direction"].round(1) % 360)
        columns["misfit_m"] = Column.of(self.measures["misfit_m"], 3)
        names = np.array([verdict.name.lower().replace("_", " ") for verdict in Verdict])
        return self.layer.with_columns({**columns, "plane_fit": Column.of(names[self.verdicts])})

    def tally(self) -> list[tuple[str, int]]:
        meanings = {
            Verdict.FITTED: tr("A plane is fitted"),
            Verdict.STRAIGHT: tr("Drawn straight across relief: vertical, if the trace really is that straight"),
            Verdict.NO_HEIGHTS: tr("No plane: fewer than three points with a height"),
            Verdict.COLLINEAR: tr("No plane: within its errors the trace is a straight line in space"),
            Verdict.ON_GROUND: tr(
                "No plane: the trace follows a valley floor, a crest, or flat or evenly sloping ground"
            ),
            Verdict.LEVEL: tr("No plane: the trace follows a contour, as a horizontal bed, a terrace or a road does"),
            Verdict.UNCERTAIN: tr("No plane: its uncertainty is over the limit"),
            Verdict.SCARP: tr("No plane: an automatic line runs halfway up its scarp, not where the fault crops out"),
        }
        counts = np.bincount(self.verdicts, minlength=len(Verdict)).tolist()
        return [(meanings[verdict], counts[verdict]) for verdict in Verdict if counts[verdict]]

    def figure(self, title: str = "") -> Figure:
        dip, direction = (self.measures[name][self.has_plane] for name in ("dip", "dip_direction"))
        return stereonet_figure(dip, direction, self.verdicts[self.has_plane] == Verdict.STRAIGHT, title)

    def write_page(self, job: Job, path: str, title: str) -> None:
        page = Page(title or tr("Dip and dip direction"))
        page.figure(self.figure(), tr("Each point is the pole of one plane. North is true north."))
        page.table(self.tally(), [tr("Result"), tr("Lines")])
        page.paragraph(_caution())
        page.write(job.outputs.stage(path))


def trace_planes(
    job: Job, layer: Layer, source: RasterSource, *, accuracy: float | None, max_error: float, progress: Progress
) -> TracePlanes:
    """All the parts of a feature share one plane. `accuracy` is in metres, and `max_error` in degrees."""
    dem = job.open(source).select([0])
    crs, dem_crs = shared_crs(job, layer.crs, dem.grid.crs)
    lines = measured(job, replace(layer, crs=crs))
    if not crs:
        job.warn(tr("With no CRS, the dips are right only if the heights are in the unit of the map."))
    if "plane_fit" not in layer.columns:  # else its dips are those of an earlier run
        layer = own_fields_kept(job, layer, _MEASURES)
    measures = np.full((len(_MEASURES), len(layer)), np.nan)
    verdicts = np.full(len(layer), int(Verdict.NO_HEIGHTS))
    for batch in draped(job, lines, dem, replace(dem.grid, crs=dem_crs), accuracy, progress) if lines.lines else ():
        found = fit_planes(batch.traces, max_error)
        fitted = found.verdict == Verdict.FITTED
        verdicts[batch.rows] = np.where(fitted & batch.is_straight, Verdict.STRAIGHT, found.verdict)
        values = (
            found.dip,
            found.dip_direction,
            found.dip_error,
            found.direction_error,
            found.pole_error,
            found.misfit,
        )
        measures[:, batch.rows] = np.where(fitted, values, np.nan)
    misleading = (verdicts <= Verdict.STRAIGHT) & _is_automatic_scarp(layer)
    verdicts[misleading], measures[:, misleading] = Verdict.SCARP, np.nan
    planes = TracePlanes(layer, dict(zip(_MEASURES, measures)), verdicts)
    for meaning, count in planes.tally():
        job.info(f"{meaning} ({count}).")
    if planes.has_plane.any():
        job.info(_caution())
    elif lines.lines and (verdicts == Verdict.NO_HEIGHTS).all():
        job.warn(tr("No line crosses three pixels of the DEM. Check that both cover one area, and their CRSs."))
    elif lines.lines:
        job.warn(tr("The relief tells the plane of no line. A trace must cross ridges and valleys."))
    return planes


def _is_automatic_scarp(layer: Layer) -> np.ndarray:
    """Its heights follow the tilt of the faulted surface, and fit a gentle plane all too well."""
    if not {"kind", "method"} <= set(layer.columns):
        return np.zeros(len(layer), bool)
    pairs = zip(layer.columns["kind"].values, layer.columns["method"].values)
    return np.array([kind in ("scarp", "range front") and method in _DETECTORS for kind, method in pairs], bool)


def _caution() -> str:
    return tr(
        "Each dip assumes that the line is the outcrop of one plane, drawn with its bends. A line that was smoothed "
        "or generalised, as automatic lineaments are, can be much farther off than its stated error."
    )
