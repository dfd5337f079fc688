"""The HTML report on a line layer."""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from ....io.rasters.raster import Readable
from ....io.vectors.layer import Layer, read_tags
from ....lineaments.settings import Rank
from ....report import figures, references
from ....report.html import Page
from ....report.provenance import add_provenance
from ....runtime.errors import LithoTraceError
from ....runtime.i18n import tr
from ....runtime.progress import Progress
from ...job import Job
from .line_fields import field_numbers, field_values, length_unit
from .line_statistics import histogram_of, length_caption, length_statistics
from .measured_lines import MeasuredLines, measured
from .report_maps import ReportMaps
from .rose_outputs import add_sets, figure_of, rose_caption
from .roses import RoseSettings, rose_of

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_MAX_CATEGORIES = 12


def write_lineament_report(
    job: Job,
    path: str | Path,
    layer: Layer,
    *,
    backdrop: Readable | None = None,
    backdrop_is_dem: bool = False,
    papers: Sequence[str] = (),
    progress: Progress,
    title: str = "",
    notes: str = "",
    runs: Sequence[tuple[str, Mapping[str, object]]] = (),
    sun: float | None = None,
    radius: float | None = None,
    map_path: str | None = None,
    density_path: str | None = None,
) -> None:
    """Call it last, since it prints the job's log. `runs` are the tools that led here, by default the job alone.

    `sun` stands in for the field `sun_azimuth`, and `radius` is that of the density map.
    """
    for picture in filter(None, (map_path, density_path)):
        figures.picture_format(picture)
    warping, mapping, smoothing, drawing = progress.split(2, 2, 3, 1)
    lines = measured(job, layer)
    rose = rose_of(job, lines, RoseSettings(sun=sun))
    page = Page(title or tr("Lineament report"))

    def add_map(heading: str, figure: Figure, caption: str, own_path: str | None) -> None:
        page.heading(heading)
        page.figure(figure, caption)
        if own_path:
            job.check()
            figures.save(figure, job.outputs.stage(own_path))

    for paragraph in filter(str.strip, notes.splitlines()):
        page.paragraph(paragraph)
    if not lines.lines and (density_path or (map_path and backdrop is None)):
        job.warn(tr("The layer has no lines, so there is no map to save. Check its filter and selection."))
    if lines.lines or backdrop is not None:
        maps = ReportMaps(job, lines, backdrop, backdrop_is_dem, warping)
        add_map(tr("Map"), *maps.of_lines(), map_path)
        mapping.set(1)
    if lines.lines:
        page.heading(tr("Strikes and lengths"))
        with page.side_by_side():
            page.figure(figure_of([rose]), rose_caption([rose]))
            page.figure(histogram_of(job, lines).figure(), length_caption())
        page.heading(tr("Strike sets"))
        add_sets(page, rose)
        try:
            cells = maps.density_cells(radius)
        except LithoTraceError as error:
            if radius or density_path:
                raise
            job.warn(tr("The report has no density map. {reason}", reason=error))
        else:
            add_map(tr("Density"), *maps.of_density(cells, smoothing), density_path)
    page.heading(tr("Statistics"))
    page.table([*length_statistics(lines), *_confidence(lines)])
    ranks = {Rank.MAJOR.value: tr("major faults"), Rank.OTHER.value: tr("other lineaments")}
    if any(titles := [ranks.get(rank) for rank in field_numbers(lines, "rank").tolist()]):
        _add_categories(page, lines, titles, tr("Rank"))
    for name, heading in (("kind", tr("Kind")), ("method", tr("Method"))):
        _add_categories(page, lines, field_values(lines, name), heading)
    add_provenance(page, runs or [(job.algorithm, job.parameters)], job.messages, papers or _papers_of(layer))
    page.note(tr("A lineament is a line seen in the data. Whether it is a fault must be checked in the field."))
    page.write(job.outputs.stage(path))
    drawing.set(1)


def _confidence(lines: MeasuredLines) -> list[tuple[str, float]]:
    values = field_numbers(lines, "confidence")
    return [(tr("Median confidence"), float(np.nanmedian(values)))] if np.isfinite(values).any() else []


def _add_categories(page: Page, lines: MeasuredLines, categories: Sequence[object], heading: str) -> None:
    values = ["–" if value is None else str(value) for value in categories]
    if not 0 < len(set(values)) <= _MAX_CATEGORIES:
        return
    labels, which = np.unique(values, return_inverse=True)
    unit, size = length_unit(lines)
    counts, lengths = np.bincount(which), np.bincount(which, lines.lengths / size)
    header = [heading, tr("Lines"), tr("Length ({unit})", unit=unit)]
    titles = [_category_titles().get(label, label) for label in labels.tolist()]
    page.table([(titles[n], int(counts[n]), float(lengths[n])) for n in np.argsort(-lengths)], header)


def _category_titles() -> dict[str, str]:
    """Layers hold these values in English whatever the language, so that styles and filters can rely on them."""
    return {
        "valley": tr("valley"),
        "ridge": tr("ridge"),
        "scarp": tr("scarp"),
        "range front": tr("range front"),
        "tonal edge": tr("tonal edge"),
        "line": tr("line"),
        "learned": tr("learned"),
        "adaptive": tr("adaptive"),
        "edge and link": tr("edge and link"),
        "standard Hough": tr("standard Hough"),
    }


def recorded_runs(source: str) -> list[tuple[str, Mapping[str, object]]]:
    """The algorithm and the parameters that made a layer, if its file records them."""
    tags = read_tags(source)
    try:
        return [(tags["LITHOTRACE_ALGORITHM"], dict(json.loads(tags["LITHOTRACE_PARAMETERS"])))]
    except (KeyError, TypeError, ValueError):
        return []


def _papers_of(layer: Layer) -> list[str]:
    """What the `method` field tells of where the lines come from."""
    column = layer.columns.get("method")
    methods = " ".join({str(value).upper() for value in column.values}) if column else ""
    marks = {
        references.WON_1998: ("DSTA", "ALEHHT", "ALEGHT"),
        references.adaptive_method(): ("ADAPTIVE",),
        references.learned_method(): ("LEARNED",),
        references.photo_method(): ("PHOTO",),
    }
    return [paper for paper, names in marks.items() if any(name in methods for name in names)]
