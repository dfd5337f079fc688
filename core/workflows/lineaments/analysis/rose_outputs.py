"""Roses as a figure, a table, fields of the lines, and a part of a page."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ....io.ground import is_on_earth
from ....io.vectors.layer import TABLE, Column, Layer
from ....lineaments.analysis.strike_sets import main_set
from ....lineaments.analysis.sun_sets import BLIND_HALF_WIDTH
from ....report.html import Page
from ....report.rose_figure import bearing, rose_figure
from ....runtime.i18n import tr
from ...job import Job
from .line_fields import length_unit
from .roses import Rose, compass_trend

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_KINDS = {"strike_set": int, "trend": str, "set_strike": float, "spread": float, "from_deg": int, "to_deg": int}
_KINDS |= {"lines": int, "length_m": float, "share": float}


def figure_of(
    roses: Sequence[Rose],
    *,
    sector: float = 10.0,
    equal_area: bool = True,
    title: str = "",
    columns: int | None = None,
    diameter: float | None = None,
) -> Figure:
    """The sectors' width is made to divide 180°."""
    bins, panels = round(180 / sector), [rose.panel() for rose in roses]
    if roses[0].settings.by_count:
        scale = (
            tr("petal area shows the number of lines") if equal_area else tr("petal radius shows the number of lines")
        )
    else:
        scale = tr("petal area shows length") if equal_area else tr("petal radius shows length")
    footer = tr("{width:g}° sectors; {scale}", width=round(180 / bins, 2), scale=scale)
    if any(len(panel.suns) == 1 for panel in panels):
        footer += "\n" + tr("Grey: strikes that the sun hides")
    return rose_figure(
        panels, bins=bins, equal_area=equal_area, title=title, footer=footer, columns=columns, diameter=diameter
    )


def rose_caption(roses: Sequence[Rose]) -> str:
    first = roses[0]
    on_earth = is_on_earth(first.lines.layer.crs)
    caption = [tr("Strikes from true north.") if on_earth else tr("Strikes from the top of the map.")]
    if first.settings.by_count:
        caption.append(tr("Each line counts once, with its strike from end to end."))
    else:
        caption.append(tr("They are weighted by length: a curved line counts with the strike of each of its segments."))
    if len(roses) > 1:
        caption.append(tr("Each rose adds up to 100 %, and all have the same scale."))
    if any(rose.lighting.suns for rose in roses):
        caption.append(
            tr("Many lines within {angle:g}° of the sun's azimuth are missed in an image.", angle=BLIND_HALF_WIDTH)
        )
    return " ".join(caption)


def with_sets(rose: Rose, features: Rose | None = None) -> Layer:
    """The rose's layer with each feature's set. `features` may hold other lines to sort into the same sets."""
    lines, strikes = (features or rose).lines, (features or rose).by_length
    numbers = main_set(strikes, rose.sets, lines.rows[strikes.line], len(lines.layer))
    means = np.array([np.nan, *(round(found.strike, 1) % 180 for found in rose.sets)])
    return lines.layer.with_columns({"strike_set": Column.of(numbers), "set_strike": Column.of(means[numbers])})


def sets_table(roses: Sequence[Rose]) -> Layer:
    """A row for each set. The fields that tell roses apart, and `sun_effect`, are there only where they apply."""
    rows = [(rose, row) for rose in roses for row in _set_rows(rose)]
    columns = {name: Column(kind, [row[n] for _, row in rows]) for n, (name, kind) in enumerate(_KINDS.items())}
    if any(rose.layer_name for rose in roses):
        columns["layer_name"] = Column(str, [rose.layer_name for rose, _ in rows])
    if any(rose.group for rose in roses):
        columns["group_name"] = Column(str, [rose.group for rose, _ in rows])
    if any(rose.lighting.suns for rose in roses):
        columns["sun_effect"] = Column(bool, [rose.doubts[row[0] - 1] for rose, row in rows])
    return Layer(TABLE, columns=columns)


def add_sets(page: Page, rose: Rose) -> None:
    if rose.sets:
        unit, size = length_unit(rose.lines)
        length = tr("Length ({unit})", unit=unit)
        header = [tr("Set"), tr("Trend"), tr("Mean strike"), tr("Range"), tr("Lines"), length, tr("Share (%)")]
        rows = [
            (
                *(number, trend, f"{bearing(strike)} ± {spread:.0f}°", f"{bearing(start)}–{bearing(end)}"),
                *(count, metres / size, round(100 * share)),
            )
            for number, trend, strike, spread, start, end, count, metres, share in _set_rows(rose)
        ]
        page.table(rows, header)
    else:
        page.paragraph(rose.finding())
    if note := rose.sun_note():
        page.paragraph(note)
    if warning := rose.sun_warning():
        page.warning(warning)


def write_rose_page(job: Job, path: str, roses: Sequence[Rose], figure: Figure) -> None:
    page = Page(tr("Rose diagram"))
    page.figure(figure, rose_caption(roses))
    for rose in roses:
        if len(roses) > 1:
            page.heading(rose.heading or tr("All lines"))
        add_sets(page, rose)
    page.write(job.outputs.stage(path))


def _set_rows(rose: Rose) -> list[tuple]:
    """The values of _KINDS for each set."""
    strikes, sets = rose.by_length, rose.sets
    counts = np.bincount(main_set(strikes, sets, rose.strikes.line, rose.count), minlength=len(sets) + 1).tolist()
    return [
        (
            *(number, compass_trend(found.strike), round(found.strike, 1) % 180, round(found.spread, 1)),
            *(found.start, found.end, counts[number]),
            *(round(float(strikes.length[found.contains(strikes.strike)].sum()), 3), round(found.share, 4)),
        )
        for number, found in enumerate(sets, 1)
    ]
