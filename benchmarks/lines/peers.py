"""Other programs, each at one fixed setting. They give None where they are not installed or do not apply."""

from __future__ import annotations

import inspect
import subprocess
from importlib.util import find_spec
from pathlib import Path

import numpy as np
from scipy import ndimage

from lithotrace.core.geometry.net import trace_net
from lithotrace.core.geometry.pixels import Pixels

from ..shared import CHECKOUT
from .areas import Area

_PYLINEAMENT = CHECKOUT / "build" / "peers" / "pylineament" / "bin" / "python"
_MIN_LENGTH = 20
_HOUGH_SEED = 5  # its F1 on Magadi runs from 0.47 to 0.51 with the seed; this one gives the mean


def filled(pixels: np.ndarray) -> np.ndarray:
    """No data takes the nearest value: the peers know no mask, and its rim should not count against them."""
    nearest = ndimage.distance_transform_edt(np.isnan(pixels), return_distances=False, return_indices=True)
    return pixels[tuple(nearest)]


def canny_hough(area: Area, folder: Path) -> list[np.ndarray] | None:
    return _with_data(canny_hough_segments(filled(area.image)), area) if find_spec("skimage") else None


def canny_hough_segments(image: np.ndarray) -> np.ndarray:
    from skimage.feature import canny
    from skimage.transform import probabilistic_hough_line as hough

    edges = canny(image / 255, sigma=2, low_threshold=0.65, high_threshold=0.8, use_quantiles=True)
    seed = {"rng" if "rng" in inspect.signature(hough).parameters else "seed": _HOUGH_SEED}
    return np.array(hough(edges, threshold=10, line_length=_MIN_LENGTH, line_gap=5, **seed))


def canny_on_heights(area: Area, folder: Path) -> list[np.ndarray] | None:
    if area.heights is None or not find_spec("skimage"):
        return None
    from skimage.feature import canny

    return _traced(canny(filled(area.heights), 1.5, 0.7, 0.8, use_quantiles=True, mode="nearest"), area)


def hessian_valleys(area: Area, folder: Path) -> list[np.ndarray] | None:
    if area.heights is None or not find_spec("skimage"):
        return None
    return hessian_lines(area.heights, area, 2, 0.88)


def hessian_lines(values: np.ndarray, area: Area, sigma: float, quantile: float) -> list[np.ndarray]:
    """Troughs: where the Hessian's larger eigenvalue is above its quantile."""
    xx, xy, yy = (ndimage.gaussian_filter(filled(values), sigma, order) for order in ((0, 2), (1, 1), (2, 0)))
    larger = (xx + yy) / 2 + np.hypot((xx - yy) / 2, xy)
    return _traced(larger > np.quantile(larger, quantile), area)


def _traced(marked: np.ndarray, area: Area) -> list[np.ndarray]:
    """The thinned groups of 25 pixels or more, as lines between their ends and junctions."""
    from skimage.morphology import skeletonize

    groups, _ = ndimage.label(skeletonize(marked & ~np.isnan(area.image)), np.ones((3, 3)))
    return trace_net(Pixels.from_mask((groups > 0) & (np.bincount(groups.ravel()) >= 25)[groups])).paths.lines()


def lsd(area: Area, folder: Path, scale: float = 0.5, min_length: float = _MIN_LENGTH) -> list[np.ndarray] | None:
    if not find_spec("cv2"):
        return None
    import cv2

    found = cv2.createLineSegmentDetector(cv2.LSD_REFINE_STD, scale).detect(filled(area.image).astype(np.uint8))[0]
    lines = _with_data(np.empty(0) if found is None else found, area)
    return [line for line in lines if np.linalg.norm(line[1] - line[0]) >= min_length]


def fine_lsd(area: Area, folder: Path) -> list[np.ndarray] | None:
    """The setting that suits a whole lineament map."""
    return lsd(area, folder, 0.8, 10)


def pylineament(area: Area, folder: Path) -> list[np.ndarray] | None:
    if area.heights is None or not _PYLINEAMENT.exists():
        return None
    dem, result = area.write(filled(area.heights), folder / "filled.tif"), folder / "pylineament.npy"
    command = [str(_PYLINEAMENT), "-I", str(Path(__file__).with_name("run_pylineament.py")), dem, str(result)]
    subprocess.run(command, check=True, cwd=folder)
    return _with_data(np.load(result), area)


def _with_data(ends: np.ndarray, area: Area) -> list[np.ndarray]:
    """Segments between pixel indices as lines, less those whose middle lies in the filling."""
    ends = ends.reshape(-1, 2, 2).astype(float)
    middles = ndimage.map_coordinates(np.isnan(area.image), ends.mean(axis=1).T[::-1], order=0, mode="nearest")
    return list(ends[~middles] + 0.5)
