"""Lineaments from images of real DEMs, and how much they depend on the sun."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from pathlib import Path

from ..lines import measures
from ..lines.areas import MAPPED, Area, real_area, sunlit_area, synthetic_areas
from ..lines.methods import IMAGE_ADAPTIVE, IMAGE_ALL, IMAGE_HELD_OUT, IMAGE_LEARNED, Method, all_methods
from ..markdown import mean_cell, section

_SUNS = (144.0, 54.0)
_EVERY_SUN = (9.0, 54.0, 99.0, 144.0)  # their sectors cover each strike once, so 25 % is fair on any ground
_COMPARED = (IMAGE_HELD_OUT, IMAGE_LEARNED, IMAGE_ADAPTIVE, "Canny + Hough", "LSD")
_LIT = tuple(MAPPED)[:7]
_BIASED = (IMAGE_LEARNED, IMAGE_ALL, IMAGE_ADAPTIVE, "DSTA + both", "Canny + Hough")


def sections(folder: Path) -> Iterator[str]:
    methods = {method.title: method for method in all_methods(folder)}
    real = {name: area for name in (*_LIT, "Flagstaff", "Big Tujunga") if (area := real_area(name))}
    if mapped := [real[name] for name in _LIT if name in real]:
        yield _accuracy(methods, mapped)
    small = [real[name] for name in ("Big Tujunga", "Kaibab", "Flagstaff") if name in real]
    yield _sun_bias(methods, [*small, synthetic_areas(0, faulted=True)[0]])


def _accuracy(methods: Mapping[str, Method], areas: list[Area]) -> str:
    lit = {area.name: [sunlit_area(area, sun) for sun in _SUNS] for area in areas}

    def row(title: str) -> list[str]:
        scores = [[measures.f1(methods[title], area) for area in images] for images in lit.values()]
        return [title, *map(mean_cell, scores), mean_cell([score for pair in scores for score in pair])]

    text = (
        "F1 against the mapped faults. Each DEM is lit by a sun 31° high, under patchy cover of ±10 % and noise of 6 "
        "in 255. Each figure is the mean of suns at 144° and 54°."
    )
    return section("Faults from sunlit images", text, ["Method", *lit, "Mean"], map(row, _COMPARED))


def _sun_bias(methods: Mapping[str, Method], areas: list[Area]) -> str:
    lit = {area.name: [sunlit_area(area, sun) for sun in _EVERY_SUN] for area in areas}

    def row(title: str) -> list[str]:
        shares = [100 * (measures.sunward_share(methods[title], images) or 0) for images in lit.values()]
        return [title, *(f"{share:.0f}" for share in shares), mean_cell(shares, 0)]

    text = (
        "The percentage of the length that lies within 22.5° of the sun, over four suns 45° apart. A method that the "
        "sun does not sway would have 25."
    )
    return section("Sun bias", text, ["Method", *lit, "Mean"], map(row, _BIASED))
