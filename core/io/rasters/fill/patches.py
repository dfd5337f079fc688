"""Missing tiles, seams and other areas of one value, such as 0 or 255.

Fill meets the data with a jump, and mostly along straight edges. Sea and snow have ragged edges, and the data
approach their value. Each connected patch is judged by itself, so one raster may have both.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy import ndimage
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

from ....runtime.tiling import Window
from .edges import HALO, Edges
from .levels import Levels, Relief

_JUMP, _WALL = 3, 12  # times the step between neighbours in the data
_DISTANCES = (1, 3, 7, 12)  # pixels at which a jump is sought; resampling spreads it over several
_LAKE_CLIFF, _SEA_CLIFF = 50.0, 300.0  # metres; no shore is higher for most of its length
_MOST, _SOME = 0.6, 0.35  # shares of an edge
_RUN = 16  # pixels for which an edge must keep its direction to be straight
_LONG_EDGE, _THIN = 48, 6  # pixels
_INNER = (slice(HALO, -HALO),) * 2


class Tally(NamedTuple):
    """Numbers of pixels, for each patch. All but the last three count the pixels of its edge."""

    edge: np.ndarray
    jump: np.ndarray
    lake_cliff: np.ndarray
    sea_cliff: np.ndarray
    straight: np.ndarray
    on_grid: np.ndarray  # straight, along a row or a column
    shore: np.ndarray  # neither that nor a jump
    area: np.ndarray
    border: np.ndarray  # of the raster
    corners: np.ndarray


@dataclass(frozen=True)
class Parts:
    """Of one block: a `Tally` as rows, with a column for each label, and the labels along its four sides."""

    counts: np.ndarray
    top: np.ndarray
    bottom: np.ndarray
    left: np.ndarray
    right: np.ndarray


@dataclass(frozen=True)
class Patches:
    """The test for a value that all bands have at once. `levels` are those of the band that edges are measured in."""

    value: float
    tolerance: float
    band: int
    levels: Levels
    relief: Relief | None
    whole: Window

    def covers(self, pixels: np.ndarray) -> np.ndarray:
        return (abs(pixels - self.value) <= self.tolerance if self.tolerance else pixels == self.value).all(axis=0)

    def measure(self, padded: np.ndarray, block: Window) -> Parts | None:
        flat, band = self.covers(padded), padded[self.band]
        if not flat[_INNER].any():
            return None
        labels, count = ndimage.label(flat[_INNER])
        on_edges, share = np.zeros((len(Tally._fields) - 3, count + 1)), _share_around(flat, np.isnan(band))
        for edges in Edges.around(flat, ~flat & ~np.isnan(band)):
            rises = self._rises(band, edges)
            on_grid = _runs_on_grid(flat, edges, _RUN)
            halves_square = abs(edges.at(share) + edges.at(share, 1) - 1) < 1.2 / (2 * _RUN + 1)  # to about a pixel
            kinds = np.ones(len(on_grid)), *rises, on_grid | halves_square, on_grid, ~on_grid & ~rises[0]
            owners = labels[edges.rows - HALO, edges.columns - HALO]
            on_edges += [np.bincount(owners, flags, count + 1) for flags in kinds]
        rows = [row - block.row for row in (0, self.whole.height - 1) if 0 <= row - block.row < block.height]
        columns = [at - block.column for at in (0, self.whole.width - 1) if 0 <= at - block.column < block.width]
        places = labels, np.r_[labels[rows].ravel(), labels[:, columns].ravel()], labels[rows][:, columns]
        counts = np.vstack([on_edges, *(np.bincount(place.ravel(), minlength=count + 1) for place in places)])
        counts[:, 0] = 0
        return Parts(counts, labels[0].copy(), labels[-1].copy(), labels[:, 0].copy(), labels[:, -1].copy())

    def judge(self, blocks: Mapping[Window, Parts]) -> tuple[dict[Window, np.ndarray], int]:
        """For each block that may have fill, which of its labels are; and the number of pixels in doubt."""
        counts = np.hstack([parts.counts for parts in blocks.values()])
        starts = dict(zip(blocks, np.cumsum([0] + [parts.counts.shape[1] for parts in blocks.values()]).tolist()))
        patch = _joined(blocks, starts, counts.shape[1])
        whole, own = Tally(*(np.bincount(patch, row) for row in counts)), Tally(*counts)
        is_fill = self._in_heights(whole) if self.relief else self._in_image(whole)
        is_hole = (whole.jump > _MOST * whole.edge) & (whole.border == 0) & (whole.area > _LONG_EDGE * _THIN)
        doubted = int(whole.area[is_hole & ~is_fill].sum()) if self.value <= 0 else 0  # a white one is snow or cloud
        has_seam = (np.minimum(own.on_grid, own.jump) >= _RUN) & (self.relief is not None)
        spans = {block: slice(start, start + blocks[block].counts.shape[1]) for block, start in starts.items()}
        wanted = is_fill[patch] | has_seam
        return {block: is_fill[patch[span]] for block, span in spans.items() if wanted[span].any()}, doubted

    def fill(self, padded: np.ndarray, is_fill: np.ndarray) -> np.ndarray:
        """The block's fill, and of its halo what hangs together with that."""
        flat, band = self.covers(padded), padded[self.band]
        found = np.zeros(flat.shape, bool)
        found[_INNER] = is_fill[ndimage.label(flat[_INNER])[0]]
        labels, count = ndimage.label(flat)
        found = (np.bincount(labels[found], minlength=count + 1) > 0)[labels]
        # A seam or a missing tile that joins the sea is blanked along its straight edges only.
        for edges in Edges.around(flat & ~found, ~flat & ~np.isnan(band)) if self.relief else ():
            jump, lake_cliff, _ = self._rises(band, edges)
            is_thin = ~np.all([edges.at(flat, -depth) for depth in range(1, _THIN)], axis=0)
            cut = _runs_on_grid(flat, edges, 2 * _RUN - 1) & (lake_cliff | (jump & is_thin))
            for depth in range(_THIN):
                found[edges.rows[cut] - depth * edges.down, edges.columns[cut] - depth * edges.across] = True
        return found & flat

    def _in_heights(self, patch: Tally) -> np.ndarray:
        """A straight jump, or cliffs that no lake or sea has. A tile that also has a real shore is partly sea."""
        most = _MOST * patch.edge
        is_straight = (patch.jump > most) & (patch.straight > most) & (patch.edge >= _LONG_EDGE)
        # Real ground passes through any value, a pixel here and there. Those count only in a pit, below all else.
        is_wide = patch.area >= 9
        is_pit = (patch.lake_cliff > most) & (patch.border == 0) & (is_wide | (self.levels.beyond(self.value) > 0))
        joins_sea = (patch.shore > np.maximum(_LONG_EDGE, patch.edge / 10)) & (patch.on_grid > _LONG_EDGE)
        return (is_straight | is_pit | (is_wide & (patch.sea_cliff > most))) & ~joins_sea

    def _in_image(self, patch: Tally) -> np.ndarray:
        """Roofs, roads and shadows are straight too. So fill must be a collar, a large tile or a whole seam."""
        most, (height, width) = _MOST * patch.edge, self.whole.shape
        shows = (patch.jump > _SOME * patch.edge) & (patch.edge >= _LONG_EDGE)  # white on a bright photo seldom jumps
        is_solid, on_grid = patch.area > _THIN * patch.edge, patch.on_grid > 0.9 * patch.edge
        is_collar = (patch.border > (height + width) / 12) & (on_grid | (is_solid & (patch.straight > most)))
        is_tile = on_grid & is_solid & (patch.area > height * width / 100)
        is_seam = on_grid & (patch.edge > 1.8 * min(height, width))
        jumps = patch.jump > most
        surrounds = jumps & (patch.border > 0) & (patch.corners[jumps].sum() >= 3)  # as after clipping to a polygon
        is_masked = jumps & (self.value <= 0) & (self.levels.beyond(self.value) > self.levels.span)  # no shadow is
        return (shows & (is_collar | is_tile | is_seam)) | surrounds | is_masked

    def _rises(self, band: np.ndarray, edges: Edges) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Which edge pixels lie at a jump, at a cliff higher than a lake's, and at one higher than the sea's."""
        jump, lake_cliff, sea_cliff = np.zeros((3, len(edges.rows)), bool)
        for distance in _DISTANCES:
            beyond = edges.at(band, distance)
            rise = self._towards_data(beyond - self.value)
            step = np.fmax(abs(edges.at(band, distance + 1) - beyond), self.levels.step)
            jump |= rise > max(_JUMP, 2 * distance) * step  # a beach rises by one step a pixel
            if self.relief:
                metres, is_sheer = rise / self.relief.metre, rise > max(_WALL, 4 * distance) * step
                sea_cliff |= is_sheer & (metres > _SEA_CLIFF)
                if distance == 1:  # rugged ground has large steps itself, but few of more than 60°
                    is_steep = jump & (rise > 2 * self.relief.pixel) & (metres > 2 * _LAKE_CLIFF)
                    lake_cliff = is_steep | (is_sheer & (metres > _LAKE_CLIFF))
        return jump, lake_cliff, sea_cliff

    def _towards_data(self, differences: np.ndarray) -> np.ndarray:
        """A pixel on the flank of a peak has neighbours on both sides of its value, and only one side counts."""
        if self.levels.beyond(self.value) <= 0:
            return abs(differences)
        return differences if self.value < self.levels.low else -differences


def _share_around(flat: np.ndarray, missing: np.ndarray) -> np.ndarray:
    """The patch's share of the square around each pixel. Under no data it is taken to go on as it ends."""
    if flat.all() or np.count_nonzero(flat) < _LONG_EDGE:  # no long edge, so spare the time
        return np.broadcast_to(np.float32(0), flat.shape)
    if missing.any():
        flat = flat[tuple(ndimage.distance_transform_cdt(missing, return_distances=False, return_indices=True))]
    return ndimage.uniform_filter(flat.astype(np.float32), 2 * _RUN + 1)


def _runs_on_grid(flat: np.ndarray, edges: Edges, length: int) -> np.ndarray:
    """Which edges run exactly along a row or a column, for so many pixels to one side at least."""
    found = np.zeros(len(edges.rows), bool)
    for sign in (1, -1):
        alive = np.arange(len(edges.rows))
        for along in range(sign, sign * length, sign):
            rows, columns = edges.rows[alive] + along * edges.across, edges.columns[alive] + along * edges.down
            alive = alive[flat[rows, columns] & ~flat[rows + edges.down, columns + edges.across]]
        found[alive] = True
    return found


def _joined(blocks: Mapping[Window, Parts], starts: Mapping[Window, int], count: int) -> np.ndarray:
    """The number of the whole patch that each label of each block is a part of."""
    by_corner = {(block.column, block.row): block for block in blocks}
    pairs = [np.zeros((2, 0), int)]
    for block, parts in blocks.items():
        below = by_corner.get((block.column, block.row + block.height))
        beside = by_corner.get((block.column + block.width, block.row))
        meetings = [(below, parts.bottom, blocks[below].top)] if below else []
        meetings += [(beside, parts.right, blocks[beside].left)] if beside else []
        for other, own, facing in meetings:
            labels = np.array([own, facing])
            pairs.append(labels[:, labels.all(axis=0)] + [[starts[block]], [starts[other]]])
    links = np.hstack(pairs)
    return connected_components(coo_matrix((np.ones(links.shape[1]), tuple(links)), (count, count)), directed=False)[1]
