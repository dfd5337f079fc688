"""How well the rose tells the sun's sets from the ground's, and how its time grows with the lines."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from itertools import product
from pathlib import Path
from typing import Any

import numpy as np
from scipy.spatial import Voronoi

from lithotrace.core.geometry.strikes import Strikes, angle_between
from lithotrace.core.io.grid import Grid, spatial_reference
from lithotrace.core.io.ground import line_steps, strike_of
from lithotrace.core.io.rasters.bands import Band
from lithotrace.core.io.rasters.writer import write_raster
from lithotrace.core.io.vectors.layer import LINE, POLYGON, Column, Layer, line_wkb
from lithotrace.core.io.vectors.writer import write_layer
from lithotrace.core.lineaments.analysis.strike_sets import find_sets
from lithotrace.core.runtime.tiling import Window
from lithotrace.core.synthetic.terrain import PIXEL_SIZE, faulted_terrain, sunlit_image
from lithotrace.core.workflows.job import Job

from ..markdown import section
from ..running import run
from ..shared import SHARED
from ..timing import best_time

_CRS = "EPSG:32652"
_SIZE = 700
_SUNS = (120, 165, 210, 255)
_METHODS = {"Learned, all lineaments": 4, "DSTA and both": 2, "Adaptive": 3}
_COUNTS = (10_000, 100_000)


def sections(folder: Path) -> Iterator[str]:
    yield sun_warnings(folder)
    yield growth(folder)


def sun_warnings(folder: Path) -> str:
    verdicts: dict[str, list[tuple[bool, bool, bool]]] = {title: [] for title in _METHODS}
    for heights in _grounds():
        dem_lines = run("lineamentsfromdem", INPUT=_written(folder / "dem.tif", heights), DETAIL=1)["OUTPUT"]
        steps, owner = line_steps([_vertices(feature) for feature in dem_lines.getFeatures()], "")
        truth = Strikes(strike_of(steps), np.hypot(*steps.T), owner)
        for sun, (title, method) in product(_SUNS, _METHODS.items()):
            image = _written(folder / "image.tif", sunlit_image(heights, azimuth=sun))
            lines = run("lineamentsfromimage", INPUT=image, SUN_AZIMUTH=sun, METHOD=method, DETAIL=1)["OUTPUT"]
            for found in run("rosediagram", INPUT=lines, SETS="TEMPORARY_OUTPUT")["SETS"].getFeatures():
                if (is_true := _is_true(found["set_strike"], truth)) is not None:
                    across = bool(angle_between(found["set_strike"], sun) > 45)
                    verdicts[title].append((is_true, bool(found["sun_effect"]), across))
    rows = []
    for title, found_sets in verdicts.items():
        is_true, *warned = np.array(found_sets, bool).reshape(-1, 3).T
        cells = [f"{rule[chosen].sum()} of {chosen.sum()}" for rule in warned for chosen in (~is_true, is_true)]
        rows.append([title, *cells])
    text = (
        f"The middle {_SIZE} px of each DEM in shared/data/faults that is so large, taken as 30 m pixels with its "
        "slopes kept, and two "
        f"synthetic grounds with no grain, as noisy images under suns at {', '.join(f'{sun}°' for sun in _SUNS)}. "
        "A set is true if all lineaments of the DEM have a set within 15° of it. It is false if the DEM's lines "
        "have less than 1.25 times the uniform share within 20° of it. Other sets are not counted. The rival warns of "
        "every set that lies over 45° from the sun."
    )
    headings = ["Method", "False sets warned of", "True sets warned of", "Rival: false", "Rival: true"]
    return section("Warnings of the sun's sets", text, headings, rows)


def growth(folder: Path) -> str:
    seconds: dict[str, list[str]] = {}
    for count in _COUNTS:
        lines, units = _lines_and_units(folder, count)
        cases: dict[str, dict[str, Any]] = {
            "By length": {},
            "By count": {"WEIGHT": 1},
            "By a field of the lines": {"GROUP_FIELD": "kind"},
            "By geological unit": {"UNITS": units, "UNIT_FIELD": "kind"},
            "Two layers": {"SECOND": lines},
        }
        for title, given in cases.items():
            taken = best_time(partial(run, "rosediagram", INPUT=lines, **given), 1)
            seconds.setdefault(title, []).append(f"{taken:.1f}")
    text = (
        "Random lines of four vertices at a constant density, from a GeoPackage to the PNG. There is one polygon for "
        "every 20 lines, in five units, and most lines cross a contact."
    )
    headings = ["Rose", *(f"Seconds for {count:,} lines" for count in _COUNTS)]
    return section("Speed of the roses", text, headings, [[title, *cells] for title, cells in seconds.items()])


def _grounds() -> Iterator[np.ndarray]:
    yield faulted_terrain(_SIZE, faults=0, roughness=10, seed=11)[0]
    yield faulted_terrain(_SIZE, faults=50, seed=12)[0]
    for path in sorted((SHARED / "data" / "faults").glob("*/dem.tif")):
        with Job() as job:
            dem = job.open(path, survey=False)
            if min(dem.grid.width, dem.grid.height) < _SIZE:
                continue
            window = Window((dem.grid.width - _SIZE) // 2, (dem.grid.height - _SIZE) // 2, _SIZE, _SIZE)
            heights = dem.read(window)[0] * PIXEL_SIZE / dem.grid.transform[1]
        yield np.nan_to_num(heights, nan=float(np.nanmin(heights)))


def _is_true(strike: float, truth: Strikes) -> bool | None:
    if any(angle_between(np.array(found.strike), strike) <= 15 for found in find_sets(truth)):
        return True
    near = truth.length[angle_between(truth.strike, strike) <= 20].sum()
    return False if near <= 1.25 * truth.length.sum() * 40 / 180 else None


def _vertices(feature: Any) -> np.ndarray:
    return np.array([(point.x(), point.y()) for point in feature.geometry().vertices()])


def _written(path: Path, pixels: np.ndarray) -> Path:
    transform = (490_000.0, PIXEL_SIZE, 0.0, 4e6, 0.0, -PIXEL_SIZE)
    grid = Grid(_SIZE, _SIZE, transform, spatial_reference(_CRS).ExportToWkt())
    write_raster(path, grid, [Band()], [(grid.window, pixels[None].astype(np.float32))])
    return path


def _lines_and_units(folder: Path, count: int) -> tuple[Path, Path]:
    random, side, corner = np.random.default_rng(0), 300 * count**0.5, np.array([450_000, 4e6])
    lines = random.uniform(0, side, (count, 1, 2)) + np.cumsum(random.normal((100, 250), 120, (count, 4, 2)), axis=1)
    cells = Voronoi(random.uniform(0, side, (count // 20, 2)))
    rings = [cells.vertices[[*region, region[0]]] for region in cells.regions if region and -1 not in region]
    rings = [ring for ring in rings if np.abs(ring - side / 2).max() < side]
    polygons = [b"\x01\x03\0\0\0\x01\0\0\0" + line_wkb(ring + corner)[5:] for ring in rings]
    paths = folder / f"lines{count}.gpkg", folder / f"units{count}.gpkg"
    for path, kind, shapes in zip(paths, (LINE, POLYGON), ([line_wkb(line + corner) for line in lines], polygons)):
        columns = {"kind": Column.of(random.integers(5, size=len(shapes)))}
        write_layer(path, Layer(kind, spatial_reference(_CRS).ExportToWkt(), shapes, columns))
    return paths
