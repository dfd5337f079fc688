"""How well each method's lineaments agree with known faults."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Optional

from ..lines import measures
from ..lines.areas import MAPPED, UNMAPPED, Area, eroded_area, real_area, synthetic_areas
from ..lines.methods import (
    ADAPTIVE,
    ALL,
    ALL_HELD_OUT,
    HELD_OUT,
    IMAGE_ALL,
    IMAGE_HELD_OUT,
    LEARNED,
    Method,
    all_methods,
)
from ..lines.turning import Turn
from ..markdown import DASH, mean_cell, section

_SEEDS = (0, 1, 2)
_TURN_DEGREES = 30
_SMALL = ("Magadi",)  # the slow methods run only on this
_STEADY = ("S. Nevada", "C. California", "Grand Canyon", "Kaibab", "Magadi", "Kinki", "Big Tujunga", "Kalimantan")
_ELSEWHERE = (HELD_OUT, IMAGE_HELD_OUT, ALL, ALL_HELD_OUT, IMAGE_ALL, "LSD, fine")
_QUICK = (HELD_OUT, LEARNED, ADAPTIVE, "Canny on the heights", "Hessian valleys", "Canny + Hough", "LSD")

Measure = Callable[[Method, Area], Optional[float]]
Columns = Mapping[str, Sequence[Area]]


def sections(folder: Path) -> Iterator[str]:
    methods = {method.title: method for method in all_methods(folder)}
    real = {name: area for name in (*MAPPED, *UNMAPPED) if (area := real_area(name))}
    if len(real) < len(MAPPED) + len(UNMAPPED):
        yield "Real areas that are not in ../shared/data are left out."
    if mapped := [real[name] for name in MAPPED if name in real]:
        yield _mapped(methods, mapped)
    faulted = {**{name: [real[name]] for name in _SMALL if name in real}, **_synthetic("Synthetic", faulted=True)}
    unfaulted = {**_synthetic("Unfaulted", faulted=False), "Eroded DEM": [eroded_area(seed) for seed in _SEEDS]}
    every = [method for title, method in methods.items() if title not in _ELSEWHERE]
    yield _accuracy(every, faulted, unfaulted)
    ours = [methods[LEARNED], methods[ADAPTIVE]]
    yield _stability(ours, [*(real[name] for name in _STEADY if name in real), faulted["Synthetic DEM"][0]])
    yield _ranking([methods[HELD_OUT], methods[ADAPTIVE]], [*mapped[:7], faulted["Synthetic DEM"][0]])


def _synthetic(title: str, *, faulted: bool) -> Columns:
    dems, images = zip(*(synthetic_areas(seed, faulted=faulted) for seed in _SEEDS))
    return {f"{title} DEM": dems, f"{title} image": images}


def _cells(measure: Measure, method: Method, columns: Columns, decimals: int = 2) -> list[str]:
    return [mean_cell([measure(method, area) for area in areas], decimals) for areas in columns.values()]


def _mapped(methods: Mapping[str, Method], areas: list[Area]) -> str:
    columns: dict[str, tuple[Measure, str, int]] = {title: (measures.f1, title, 2) for title in _QUICK}
    columns |= {"Chance": (measures.chance, HELD_OUT, 2), "All: recall": (measures.recall, ALL_HELD_OUT, 2)}
    columns |= {"All: px per px²": (measures.density, ALL_HELD_OUT, 3)}

    def row(name: str, group: list[Area]) -> list[str]:
        return [
            name,
            *(_cells(one, methods[title], {name: group}, places)[0] for one, title, places in columns.values()),
        ]

    text = (
        "F1 of the major faults within 4 px and 20°. The first column comes from weights that never saw the area; the "
        "shipped ones saw all. Chance is the F1 of the first column's lines when shifted to other places. The last two "
        "are for all lineaments, area not seen: the share of the mapped length that they recover, and their density."
    )
    rows = [*(row(area.name, [area]) for area in areas), row("Mean", areas)]
    return section("Agreement with mapped faults", text, ["Area", *columns], rows)


def _accuracy(methods: list[Method], faulted: Columns, unfaulted: Columns) -> str:
    def row(method: Method) -> list[str]:
        cells = _cells(measures.f1, method, faulted)
        if method.title in _QUICK:  # their figures stand in the table before
            cells = ["↑" if name in _SMALL else cell for name, cell in zip(faulted, cells)]
        return [method.title, *cells, *_cells(measures.line_count, method, unfaulted, 1)]

    text = (
        "F1, and in the last three columns the number of lines on ground with no faults. Synthetic and unfaulted "
        "terrain is fractal, 600 × 600 px; the eroded DEM is 400 × 400 px from Fastscapelib. Each is the mean of "
        f"{len(_SEEDS)} seeds. Methods for images get a DEM as a hillshade from the north-west. {DASH} marks a method "
        "that needs a DEM or is not installed, and ↑ a figure in the table above."
    )
    return section("All methods, and synthetic terrain", text, ["Method", *faulted, *unfaulted], map(row, methods))


def _stability(methods: list[Method], areas: list[Area]) -> str:
    def row(area: Area) -> list[str]:
        turn = Turn(area, _TURN_DEGREES)
        measured: list[Measure] = [
            measures.quadrant_f1,
            lambda method, area: measures.turned_f1(method, area, turn),
            measures.winding_share,
        ]
        return [area.name, *(" / ".join(mean_cell([one(method, area)]) for method in methods) for one in measured)]

    text = (
        "Learned / adaptive. Quadrants: F1 of the four quadrants, each run alone, against the whole. Turned: F1 of "
        f"the lines from the DEM turned by {_TURN_DEGREES}°, turned back. Winding: the share of the length in lines "
        "whose heading changes by more than 45°."
    )
    return section("Stability and straightness", text, ["Area", "Quadrants", "Turned", "Winding"], map(row, areas))


def _ranking(methods: list[Method], areas: list[Area]) -> str:
    def cell(method: Method, area: Area) -> str:
        return " / ".join(mean_cell([measures.half_precision(method, area, confident=half)]) for half in (True, False))

    rows = [[area.name, *(cell(method, area) for method in methods)] for area in areas]
    text = "Precision of the most confident half of the lines / of the rest."
    return section("Confidence", text, ["Area", *(method.title for method in methods)], rows)
