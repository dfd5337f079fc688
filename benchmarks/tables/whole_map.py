"""All lineaments of a DEM: against geologists' whole maps, on ground that has none, and how steady they are."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np
from osgeo import gdal

from lithotrace.core.geometry.paths import Paths
from lithotrace.core.geometry.samples import sample
from lithotrace.core.geometry.strikes import angle_between

from ..lines import measures
from ..lines.areas import WHOLE_MAPS, Area, eroded_area, real_area, sunlit_area, synthetic_areas
from ..lines.methods import ADAPTIVE, ALL, IMAGE_ADAPTIVE, IMAGE_ALL, LEARNED, Method, all_methods
from ..lines.turning import Turn
from ..markdown import mean_cell, section
from ..running import run
from ..scoring import read_lines, score

_RESAMPLINGS = ("near", "bilinear", "cubic", "cubicspline", "lanczos")
_FACTORS = (2, 2.4, 3)
_TURNS = np.arange(8) * 11.25


def sections(folder: Path) -> Iterator[str]:
    methods = {method.title: method for method in all_methods(folder)}
    names = (*WHOLE_MAPS, "Big Tujunga", "Kalimantan", "Kaibab", "Farmland")
    real = {name: area for name in names if (area := real_area(name))}
    if len(real) < len(names):
        yield "The real DEMs are not in ../shared/data, so whole maps are not measured."
        return
    yield _agreement(methods, [real[name] for name in WHOLE_MAPS])
    yield _false_lines(methods, real["Farmland"])
    yield _steadiness(methods[ALL], [real[name] for name in names[:-1]])
    yield _enlarged(folder, [real[name] for name in ("Petrópolis", "Kaibab", "Big Tujunga")])


def _agreement(methods: Mapping[str, Method], areas: Sequence[Area]) -> str:
    def row(title: str, method: Method, *, lit: bool = False) -> list[str]:
        cells = []
        for area in areas:
            views = [sunlit_area(area, sun) for sun in (144, 54)] if lit else [area]
            cells += [mean_cell([one(method, view) for view in views]) for one in measured]
        return [title, *cells]

    measured = (measures.f1, measures.shared_rose, measures.density_correlation)
    rows = [row(title, methods[title]) for title in (ALL, LEARNED, ADAPTIVE, "Hessian valleys", "LSD, fine")]
    rows += [row(f"Sunlit: {title}", methods[title], lit=True) for title in (IMAGE_ALL, IMAGE_ADAPTIVE, "LSD, fine")]
    chances = " and ".join(mean_cell([measures.chance(methods[ALL], area)]) for area in areas)
    text = (
        "F1 within 4 px and 20°; the share that the two roses have in common, by length in classes of 15°; and the "
        f"correlation of the densities in cells of 48 px. Chance gives the first row an F1 of {chances}. The sunlit "
        "rows read a noisy image of the DEM, and are the mean of suns at 144° and 54°."
    )
    header = ["Method", *(f"{area.name}: {what}" for area in areas for what in ("F1", "rose", "density"))]
    return section("Agreement with whole lineament maps", text, header, rows)


def _false_lines(methods: Mapping[str, Method], farmland: Area) -> str:
    assert farmland.heights is not None
    east = np.where(np.arange(farmland.grid.width) < farmland.grid.width // 2, np.nan, farmland.heights)
    columns = {
        "Eroded ground": [eroded_area(seed) for seed in range(3)],
        "Fractal ground": [synthetic_areas(seed, faulted=False)[0] for seed in range(3)],
        "Lidar of farmland, east half": [replace(farmland, heights=east, image=farmland.image + 0 * east)],
    }
    rows = [
        [title, *(mean_cell([measures.density(methods[title], one) for one in areas], 4) for areas in columns.values())]
        for title in (ALL, LEARNED, ADAPTIVE, "LSD, fine")
    ]
    text = (
        "Pixels of line per square pixel, where there should be none. The eroded ground is from Fastscapelib, which "
        "made none of the training data. The farmland's west half was trained on."
    )
    return section("Ground with no fractures", text, ["Method", *columns], rows)


def _steadiness(method: Method, areas: Sequence[Area]) -> str:
    def row(area: Area) -> list[str]:
        cells = [measures.quadrant_f1(method, area), measures.turned_f1(method, area, Turn(area, 30))]
        count, density = len(method.lines(area) or []), mean_cell([measures.density(method, area)], 3)
        return [area.name, str(count), density, *(mean_cell([cell]) for cell in cells)]

    turned = [line for degrees in _TURNS for line in method.lines(Turn(areas[2], degrees).turned) or []]
    strikes = sample(Paths.of(turned), 1.0).strike
    axes, diagonals = (
        np.mean(np.minimum(angle_between(strikes, first), angle_between(strikes, first + 90)) < 11.25)
        for first in (0.0, 45.0)
    )
    text = (
        f"Quadrants and Turned are as for the major faults. Over eight turns of {areas[2].name}, {axes:.1%} of the "
        f"length lies within 11.25° of the grid's axes and {diagonals:.1%} of its diagonals, where 25 % is fair."
    )
    return section(
        "Stability of all lineaments", text, ["Area", "Lines", "px per px²", "Quadrants", "Turned"], map(row, areas)
    )


def _enlarged(folder: Path, areas: Sequence[Area]) -> str:
    def by_rank(dem: str, original: str) -> list[list[np.ndarray]]:
        run("lineamentsfromdem", INPUT=dem, DETAIL=1, OUTPUT=folder / "lines.gpkg")
        return [read_lines(folder / "lines.gpkg", original, f"rank = {rank}") for rank in (1, 2)]

    def row(area: Area) -> list[str]:
        assert area.heights is not None
        original, large = area.write(area.heights, folder / "original.tif"), str(folder / "large.tif")
        wanted, cells = by_rank(original, original), []
        for resampling in _RESAMPLINGS:
            scores = []
            for size in area.grid.transform[1] / np.array(_FACTORS):
                options = {"resampleAlg": resampling, "outputType": gdal.GDT_Int16, "dstNodata": -32768}
                gdal.Warp(large, original, xRes=size, yRes=size, **options).FlushCache()
                scores.append([score(*pair, area.size).f1 for pair in zip(by_rank(large, original), wanted)])
                Path(large).unlink()
            cells.append(" / ".join(f"{value:.2f}" for value in np.min(scores, axis=0)))
        return [area.name, *cells]

    text = (
        "Major faults / other lineaments. F1 against the lines of the DEM itself, after an enlargement by GDAL and "
        f"rounding to whole metres. Each figure is the lowest of the factors {', '.join(map(str, _FACTORS))}."
    )
    return section("Enlarged DEMs", text, ["Area", *_RESAMPLINGS], map(row, areas))
