"""The rose of some lines: its sets or its main trend, what the sun may have done to it, and the words for these."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ....geometry.strikes import Strikes
from ....io.ground import strike_of
from ....io.vectors.line_measures import CLOSED
from ....lineaments.analysis.staircases import without_staircases
from ....lineaments.analysis.strike_sets import (
    SMOOTHING,
    TREND_HALF_WIDTH,
    StrikeSet,
    Trend,
    find_sets,
    main_trend,
)
from ....lineaments.analysis.sun_sets import ANY_POWERS, MILD_POWERS, Lighting
from ....report.html import readable
from ....report.rose_figure import RosePanel, bearing
from ....runtime.i18n import tr
from ...job import Job
from .line_fields import chords, field_numbers, field_values, length_unit
from .measured_lines import MeasuredLines

_TRENDS = ("N-S", "NNE-SSW", "NE-SW", "ENE-WSW", "E-W", "WNW-ESE", "NW-SE", "NNW-SSE")
_MILD_METHODS = {"adaptive", "learned"}  # values of the field `method` whose lines depend least on the sun


@dataclass(frozen=True)
class RoseSettings:
    """`count` is a number of sets to take untested. `sun` stands in for the field `sun_azimuth`."""

    smoothing: float = SMOOTHING
    count: int | None = None
    by_count: bool = False
    sun: float | None = None


@dataclass(frozen=True)
class Rose:
    """Where the `lines` are parts cut from longer ones, `parents` numbers those, so that each counts once."""

    lines: MeasuredLines
    settings: RoseSettings
    layer_name: str = ""
    group: str | None = None
    parents: np.ndarray | None = None

    @cached_property
    def by_length(self) -> Strikes:
        """A row for each segment. By count, it has the strike of its line from end to end, unless that is a ring."""
        strikes = self.lines.strikes
        if not self.settings.by_count:
            return strikes
        spans = chords(self.lines)
        is_open = np.hypot(*spans.T) > CLOSED * self.lines.lengths
        return replace(strikes, strike=np.where(is_open[strikes.line], strike_of(spans)[strikes.line], strikes.strike))

    @cached_property
    def strikes(self) -> Strikes:
        """As `by_length`, but weighted as the petals are, and with the numbers of whole lines."""
        strikes = self.by_length
        line = strikes.line if self.parents is None else np.unique(self.parents, return_inverse=True)[1][strikes.line]
        whole = np.maximum(np.bincount(line, strikes.length), 1e-300)[line] if self.settings.by_count else 1
        return Strikes(strikes.strike, strikes.length / whole, line)

    @cached_property
    def count(self) -> int:
        return len(self.lines.lines if self.parents is None else np.unique(self.parents))

    @cached_property
    def sets(self) -> list[StrikeSet]:
        return find_sets(self.strikes, self.settings.smoothing, self.settings.count)

    @cached_property
    def trend(self) -> Trend | None:
        """Only where there is no set."""
        return None if self.sets else main_trend(self.strikes)

    @property
    def main_strikes(self) -> list[float]:
        """Those of the sets, or else that of the trend."""
        return [self.trend.strike] if self.trend else [found.strike for found in self.sets]

    @cached_property
    def lighting(self) -> Lighting:
        lines = self.lines
        azimuth = field_numbers(lines, "sun_azimuth")
        if self.settings.sun is not None:
            azimuth = np.full(len(lines.lines), self.settings.sun)
        methods = {str(method) for method, sun in zip(field_values(lines, "method"), azimuth) if math.isfinite(sun)}
        powers = MILD_POWERS if methods and methods <= _MILD_METHODS else ANY_POWERS
        return Lighting(azimuth[self.by_length.line], powers)

    @cached_property
    def doubts(self) -> list[bool]:
        """For each of the `main_strikes`, whether the sun may have made it."""
        return [self.lighting.may_explain(self.strikes, strike) for strike in self.main_strikes]

    @property
    def heading(self) -> str:
        return ": ".join(filter(None, (self.layer_name, self.group)))

    def finding(self) -> str:
        """The sets, or why there are none and what can be said all the same."""
        if self.sets:
            return tr("Strike sets: {strikes}.", strikes=", ".join(map(bearing, self.main_strikes)))
        none = tr("No strike set is statistically significant: the strikes are uniform, or the lines are too few.")
        if not self.trend:
            return none
        return tr(
            "No strike set is statistically significant. The main trend is {trend} ({strike}): {share:.0%} of the "
            "rose lies within {angle}° of it, where uniform strikes would give {uniform:.0%}. This may be chance.",
            trend=compass_trend(self.trend.strike),
            strike=bearing(self.trend.strike),
            share=self.trend.share,
            angle=TREND_HALF_WIDTH,
            uniform=TREND_HALF_WIDTH / 90,
        )

    def sun_warning(self) -> str:
        if not any(self.doubts):
            return ""
        return tr(
            "The peak at {strikes} may be a product of the sun (azimuth {sun}). Lines that strike towards the sun are "
            "missed, so ground with no preferred strike can give such a peak. Check it with lines from a DEM, or "
            "from an image with another sun.",
            strikes=", ".join(bearing(strike) for strike, doubt in zip(self.main_strikes, self.doubts) if doubt),
            sun=self._suns(),
        )

    def sun_note(self) -> str:
        """What holds for every rose from an image, whether or not a peak is in doubt."""
        if not self.lighting.suns:
            return ""
        return tr(
            "These lines come from an image. Its rose always has too few strikes near the sun's azimuth ({sun}), and "
            "too many across it. A peak across the sun may be false even without a warning: check it with a DEM.",
            sun=self._suns(),
        )

    def log(self, job: Job) -> None:
        prefix = f"{self.heading}: " if self.heading else ""
        job.info(prefix + self.finding())
        if note := self.sun_note():
            job.info(note)
        if warning := self.sun_warning():
            job.warn(prefix + warning)

    def panel(self) -> RosePanel:
        unit, size = length_unit(self.lines)
        total = readable(float(self.lines.lengths.sum() / size))
        peaks = [
            tr(
                "Set {number}: {strike} ± {spread:.0f}°, {share:.0%}",
                number=number,
                strike=bearing(found.strike),
                spread=found.spread,
                share=found.share,
            )
            for number, found in enumerate(self.sets, 1)
        ]
        if self.trend:
            peaks = [tr("Main trend {strike} (not significant)", strike=bearing(self.trend.strike))]
        notes = [
            tr("n = {count}, total length {length} {unit}", count=self.count, length=total, unit=unit),
            *(peak + " *" * doubt for peak, doubt in zip(peaks, self.doubts)),
        ]
        if self.lighting.suns:
            notes.append(tr("Sun azimuth {sun}", sun=self._suns()))
        if any(self.doubts):
            notes.append(tr("* may be a product of the sun"))
        return RosePanel(self.strikes, self.sets, self.trend, self.lighting.suns, self.heading, notes)

    def _suns(self) -> str:
        suns = [f"{sun:03.0f}°" for sun in self.lighting.suns]
        return ", ".join(suns) if len(suns) <= 4 else f"{suns[0]}–{suns[-1]}"


def rose_of(job: Job, lines: MeasuredLines, settings: RoseSettings | None = None, layer_name: str = "") -> Rose:
    """It logs what it finds."""
    rose = Rose(straightened(job, lines), settings or RoseSettings(), layer_name)
    rose.log(job)
    return rose


def straightened(job: Job, lines: MeasuredLines) -> MeasuredLines:
    lines = replace(lines, straightened=without_staircases(lines.lines, replace(job.progress, stop=0)))
    if lines.straightened:
        job.info(tr("The lines step from pixel to pixel, so their strikes are taken after straightening the steps."))
    job.progress.check()
    return lines


def compass_trend(strike: float) -> str:
    return _TRENDS[round(strike / 22.5) % 8]
