"""What the methods for images draw on real Landsat scenes, which have no mapped faults."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

import numpy as np
from scipy import ndimage

from lithotrace.core.io.rasters.source import RasterSource
from lithotrace.core.workflows.job import Job
from lithotrace.core.workflows.scene import SunHints
from training.regions import PLAIN, plain_window

from ..lines.areas import Area
from ..lines.measures import length_on
from ..lines.methods import image_lines
from ..markdown import section
from ..running import run
from ..scoring import read_lines, score
from ..shared import SHARED

_LANDSAT = SHARED / "data" / "landsat"
_TALCA, _PARA = SHARED / "data" / PLAIN, _LANDSAT / "para_tm" / "LT52240631988227CUB02_MTL.txt"
_JULY, _NOVEMBER = (_LANDSAT / "pennsylvania" / f"etm_{date}.tif" for date in (20020720, 20021125))
_SUNS = {_TALCA: 64.6, _PARA: 62.0, _JULY: 125.8, _NOVEMBER: 159.5}
_METHODS = {
    "Learned, major faults": {"METHOD": 4},
    "Learned, all lineaments": {"METHOD": 4, "DETAIL": 1},
    "Adaptive": {"METHOD": 3},
    "DSTA + ALEHHT": {"METHOD": 0},
}
_GAPS = {"4 px": (4, 4), "1-7 px": (1, 7), "1-14 px": (1, 14)}


def sections(folder: Path) -> Iterator[str]:
    if not all(path.exists() for path in _SUNS):
        yield "The Landsat scenes are not in ../shared/data, so they are not measured."
        return
    yield _false_lines(folder)
    yield _scan_gaps(folder)


def _area(path: Path, band: int = 0) -> Area:
    with Job() as job:
        raster = job.open(path)
        return Area(path.name, raster.grid, raster.read(raster.grid.window)[band], _SUNS[path], None, [])


def _lines(path: Path | str, sun: float, folder: Path, **parameters: object) -> list[np.ndarray]:
    run("lineamentsfromimage", INPUT=path, SUN_AZIMUTH=sun, OUTPUT=folder / "lines.gpkg", **parameters)
    return read_lines(folder / "lines.gpkg", path)


def _plain(talca: Area, fold: str | None) -> np.ndarray:
    where = np.zeros(talca.image.shape, bool)
    where[plain_window(fold).within(talca.grid.window)] = True
    return where


def _false_lines(folder: Path) -> str:
    talca = _area(_TALCA)
    places = {
        _JULY: _area(_JULY).image > 110,
        _PARA: ndimage.binary_opening(_area(_PARA, 3).image < 20, np.ones((7, 7))),
    }

    def row(title: str, method: dict[str, int]) -> list[str]:
        def length(path: Path, where: np.ndarray, **parameters: object) -> str:
            return str(length_on(_lines(path, _SUNS[path], folder, **method, **parameters), where))

        masked = [f"{length(*place, CLOUDS=False)} → {length(*place)}" for place in places.items()]
        return [title, length(_TALCA, _plain(talca, None)), *masked]

    unseen = 0
    for fold, other in (("a", "b"), ("b", "a")):
        lines = image_lines(RasterSource(str(_TALCA)), SunHints(talca.sun_azimuth), fold)
        unseen += length_on([talca.grid.to_pixels(line) for line in lines], _plain(talca, other))
    text = (
        "The length of line in pixels, where there should be none. Arrows go from the mask off to on. July's clouds "
        "are the pixels over 110 in band 1, and Pará's lake those under 20 in band 4 where they are 7 px wide. The "
        f"shipped network was trained on Talca's plain; networks that never saw their half of it draw {unseen} px of "
        "major faults."
    )
    header = ["Method", "Talca's plain", "July's clouds", "Pará's lake"]
    return section("Fields, clouds and water", text, header, [row(*method) for method in _METHODS.items()])


def _scan_gaps(folder: Path) -> str:
    area = _area(_NOVEMBER, 3)
    rows, columns = np.indices(area.image.shape)
    phase = (rows + np.tan(np.radians(10)) * columns) % 32

    def row(title: str, method: dict[str, int]) -> list[str]:
        def lines(pixels: np.ndarray) -> list[np.ndarray]:
            return _lines(area.write(pixels, folder / "band.tif"), area.sun_azimuth, folder, **method)

        whole = lines(area.image)
        gaps = [phase < np.linspace(*widths, area.grid.width) for widths in _GAPS.values()]
        return [title, *(f"{score(lines(np.where(gap, np.nan, area.image)), whole, area.size).f1:.2f}" for gap in gaps)]

    text = (
        "F1 against the lines of the whole image: band 4 of Pennsylvania in November, with gaps every 32 px that are "
        "tilted by 10°. The last two widen from one side to the other, as Landsat 7's do."
    )
    return section("Scan gaps", text, ["Method", *_GAPS], [row(*method) for method in _METHODS.items()])
