"""What the comparison of points with lines shows, in words and figures."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np
from scipy.stats import spearmanr

from ....io.text_numbers import Numbers, read_numbers
from ....lineaments.analysis.association import LEVEL, TRIALS, Comparison
from ....report.association_figures import Panel, association_figure
from ....report.html import Page, readable
from ....runtime.errors import LithoTraceError
from ....runtime.i18n import tr
from ...job import Job
from .point_association import MIN_POINTS, Association
from .rose_groups import field_named

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_MIN_VALUES = 10  # for the p-value of a rank correlation


@dataclass(frozen=True)
class Correlation:
    rho: float
    p_value: float
    count: int


@dataclass(frozen=True)
class AssociationReport:
    """`field` names a column of the points, such as a yield, or is empty. Its `codes` mean no value."""

    found: Association
    field: str = ""
    codes: Sequence[float] | None = None

    @cached_property
    def numbers(self) -> Numbers:
        points = self.found.points
        name = field_named(points, self.field)
        numbers = read_numbers(points.columns[name].values if name else [], self.field, self.codes)
        if not np.isfinite(numbers.values).any():
            cause = tr("The points have no numbers in a field {name}. Choose another, or none.", name=self.field)
            raise LithoTraceError(" ".join([cause, *numbers.warnings]))
        return numbers

    @cached_property
    def values(self) -> np.ndarray | None:
        """NaN outside the study area: no lines were mapped there, so a distance means nothing."""
        return np.where(self.found.in_area, self.numbers.values, np.nan) if self.field else None

    def correlation(self, measure: np.ndarray) -> Correlation | None:
        """Spearman's, over the points in the study area that have both."""
        if self.values is None:
            return None
        pairs = np.array([measure, self.values])
        pairs = pairs[:, np.isfinite(pairs).all(axis=0)]
        if pairs.shape[1] < _MIN_VALUES or not np.ptp(pairs, axis=1).all():
            return None
        rho, p_value = spearmanr(*pairs)
        return Correlation(float(rho), float(p_value), pairs.shape[1])

    def verdict(self) -> list[str]:
        """The test of distance comes first: it is the result, and the others describe it further."""
        found = self.found
        sentences = [self._on_distance(found.by_distance)]
        if found.by_density:
            sentences.append(self._on_density(found.by_density))
        if found.is_clustered:
            sentences.append(
                tr(
                    "The points lie in clusters. If a cluster has one cause, such as a village or a well field, it is "
                    "one piece of evidence and these p-values are too small: keep one point of each and run again."
                )
            )
        return sentences + ([self._on_values()] if self.field else [])

    def log(self, job: Job) -> None:
        for warning in self._warnings:
            job.warn(warning)
        first, *others = self.verdict()
        (job.info if self.found.by_distance else job.warn)(first)
        for sentence in others:
            job.info(sentence)

    def figure(self, title: str = "") -> Figure:
        found, lines = self.found, self.found.lines
        distance = tr("Distance to the nearest line ({unit})", unit=self._unit)
        density = tr("Lineament density (km/km²)") if lines.layer.crs else tr("Lineament density (per map unit)")
        panels = [
            Panel(distance, np.where(found.in_area, found.distances, np.nan), found.by_distance),
            Panel(density, np.where(found.in_area, found.densities, np.nan), found.by_density),
        ]
        return association_figure(panels, self.values, self.field, title)

    def write_page(self, job: Job, path: str, title: str) -> None:
        page = Page(title or tr("Points against lineaments"))
        verdict = self.verdict()
        for sentence in verdict:
            page.paragraph(sentence)
        for warning in self._warnings:
            page.warning(warning)
        caption = tr(
            "The share of points at or below each value. At any one value, 95 % of sets of as many random points fall "
            "within the grey band. Density is taken within {radius}.",
            radius=self.found.lines.distance(self.found.radius),
        )
        page.figure(self.figure(), caption)
        page.items(message for message in job.messages if message not in (*verdict, *self._warnings))
        page.note(
            tr(
                "The points were compared with {count} sets of random points. A link need not be a cause: wells, "
                "springs and lineaments all favour valleys, and wells may have been sited on lineaments. To allow "
                "for that, give only the ground where a point could be as the study area.",
                count=TRIALS,
            )
        )
        page.write(job.outputs.stage(path))

    @property
    def _warnings(self) -> list[str]:
        return self.numbers.warnings if self.field else []

    @property
    def _unit(self) -> str:
        return tr("m") if self.found.lines.layer.crs else tr("map units")

    def _on_distance(self, test: Comparison | None) -> str:
        if not test:
            return tr(
                "No test is made: it takes {count} points inside the study area. Give a study area that holds them, "
                "and check the layers' CRSs.",
                count=MIN_POINTS,
            )
        findings = {
            -1: tr("The points lie nearer to the lines than random points do."),
            0: tr("The points' distances to the lines cannot be told from those of random points."),
            1: tr("The points lie farther from the lines than random points do."),
        }
        figures = tr(
            "The median distance of {count} points is {observed} {unit}, against {random} {unit} by chance ({p}).",
            count=len(test.observed),
            unit=self._unit,
            **_medians(test),
        )
        return f"{findings[test.direction]} {figures}"

    def _on_density(self, test: Comparison) -> str:
        findings = {
            -1: tr("The lines are sparser around the points than around random points."),
            0: tr("The density of lines around the points cannot be told from that around random points."),
            1: tr("The lines are denser around the points than around random points."),
        }
        figures = tr("Its median is {observed}, against {random} by chance ({p}).", **_medians(test))
        return f"{findings[test.direction]} {figures}"

    def _on_values(self) -> str:
        near, dense = self.correlation(self.found.distances), self.correlation(self.found.densities)
        if not near:
            return tr(
                "{name} is not tested: that takes {count} values that differ, inside the study area.",
                name=self.field,
                count=_MIN_VALUES,
            )
        finding = tr("{name} shows no significant trend with the distance to a line.", name=self.field)
        if near.p_value <= LEVEL:
            higher = tr("{name} is higher near the lines.", name=self.field)
            finding = higher if near.rho < 0 else tr("{name} is lower near the lines.", name=self.field)
        figures = tr(
            "Spearman's rank correlation over {count} points is {distance} with distance, and {density} with density.",
            count=near.count,
            distance=f"{near.rho:.2f} ({_p(near.p_value)})",
            density=f"{dense.rho:.2f} ({_p(dense.p_value)})" if dense else readable(None),
        )
        return f"{finding} {figures}"


def _medians(test: Comparison) -> dict[str, str]:
    observed, random = map(readable, test.medians)
    return {"observed": observed, "random": random, "p": _p(test.p_value)}


def _p(value: float) -> str:
    return "p ≤ 0.001" if value <= 0.001 else f"p = {value:.2g}"
