"""The one reader: float32 pixels with NaN for no data, whatever the file holds."""

from __future__ import annotations

import copy
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Protocol

import numpy as np
from osgeo import gdal

from ...runtime.errors import LithoTraceError
from ...runtime.i18n import tr
from ...runtime.progress import SILENT, Progress
from ...runtime.tiling import Window
from ..gdal_errors import checked, gdal_errors
from ..grid import UNPLACED, Grid
from ..tables import parse_number
from ..text import gdal_text
from .bands import CUBE_BANDS, Band, lower_keys, read_bands, without_images
from .burning import Burned
from .datasets import damaged, data_path, files_of, header_beside, require_complete, require_sources
from .fill import codes, collar
from .fill.mask import FillMask
from .handles import Handles
from .heights import colour_code
from .quality import hold_codes, is_transparency
from .source import Area, RasterSource
from .source_names import NAMELESS

QUANTITY = "LITHOTRACE_QUANTITY"  # the tag that says what a raster's values are

_PROBE_ROWS = 12
_GLIMPSE, _GLIMPSES = 48, 3  # pixels a side, and blocks a side
_LARGE_PIXELS = 1 << 26
_SEARCH_VALUES = 1 << 22
_LUMINANCE = (0.299, 0.587, 0.114)


class Readable(Protocol):
    """Anything that hands out (bands, rows, columns) pixels of a grid."""

    @property
    def grid(self) -> Grid: ...

    @property
    def bands(self) -> tuple[Band, ...]: ...

    def read(self, window: Window) -> np.ndarray: ...


@dataclass(frozen=True)
class _Decoding:
    """How one band's stored numbers become values."""

    number: int
    blanks: tuple[tuple[float, float], ...]
    scale: float
    offset: float
    tones: np.ndarray | None  # the brightness of each palette entry


class Raster:
    """An open raster, safe to read from any thread and to send to another process.

    With `coded` the pixels are labels or flags, so 0 and palette indices are kept as they are. `progress`
    follows the opening of a large one.
    """

    def __init__(self, source: RasterSource, *, coded: bool = False, progress: Progress = SILENT) -> None:
        self.path = data_path(source.path)
        self.name = Path(self.path).name
        self._guesses = not source.keeps_fill
        self._handles = Handles(self.path)
        dataset = self._handles.get()
        require_sources(dataset, self.path)
        self.files = files_of(dataset)
        require_complete(dataset, self.files, progress.check)
        self.grid = grid_of(dataset, source.crs)
        if self.is_large and not source.areas:
            progress.listener.info(
                tr(
                    "{name} is large: {width} × {height} pixels. Try your settings on a part of it first.",
                    name=self.name,
                    width=self.grid.width,
                    height=self.grid.height,
                )
            )
        else:
            progress = replace(progress, stop=progress.start)
        self.tags = lower_keys(dataset.GetMetadata("ENVI")) | lower_keys(dataset.GetMetadata())

        numbers = list(range(1, dataset.RasterCount + 1))
        last = dataset.GetRasterBand(numbers[-1])
        tagged_alpha = len(numbers) > 1 and last.GetColorInterpretation() == gdal.GCI_AlphaBand
        self._alpha = numbers.pop() if tagged_alpha and is_transparency(self._probe(numbers[-1])) else None
        self._has_mask = dataset.GetRasterBand(1).GetMaskFlags() == gdal.GMF_PER_DATASET
        header = header_beside(dataset, self.path)
        self.files += [header[0]] if header else []
        self.bands = read_bands(dataset, numbers, header[1] if header else {})
        self.stored_type: str = gdal.GetDataTypeName(dataset.GetRasterBand(1).DataType)
        # A photo's black and white, which are no data only where `PhotoCollar` says so.
        self.real_extremes = codes.black_and_white(self.stored_type) if source.is_photo and self._guesses else ()
        if gdal.DataTypeIsComplex(last.DataType):
            raise LithoTraceError(tr("{name} holds complex numbers. Convert it to amplitude first.", name=self.name))
        self._decodings = [self._decoding(dataset.GetRasterBand(number), source, coded) for number in numbers]
        self.nodata: float | None = dataset.GetRasterBand(1).GetNoDataValue()
        self._declares_nodata = self.nodata is not None or bool(source.nodata)

        first_tags = lower_keys(dataset.GetRasterBand(1).GetMetadata())
        self.unit = gdal_text(dataset.GetRasterBand(1).GetUnitType()) or _unit_in(first_tags) or _unit_in(self.tags)

        self._stored(Window(0, self.grid.height - 1, self.grid.width, 1), numbers[-1:])  # a cut file fails here
        self.is_result = "lithotrace_version" in self.tags and self.nodata is not None  # ours declare all no data
        self._is_cube = len(numbers) > CUBE_BANDS
        self.collar: float | None = None
        self.spared_collar: float | None = None  # looks like one, but the file declares another value
        self._has_real_zeros = False
        self._lossy = numbers if _is_lossy(dataset) else []  # the bands that are all dark on such a file's collar
        self.quantum = 0.0  # the step between neighbouring values, where they are whole numbers in the file
        self.colour_code = None
        if source.is_dem and len(numbers) >= 3 and self.stored_type == "Byte":
            self.colour_code = colour_code(np.stack([self._stored(part, numbers[:3]) for part in self._glimpsed], 1))
        if self.colour_code:
            self.bands, self._lossy, self.stored_type = (Band(),), [], "Int32"
            self._decodings = [_Decoding(1, ((0, 0),), self.colour_code.scale, self.colour_code.offset, None)]
            self.quantum = self.colour_code.scale
        elif not coded:
            images = [decoding for decoding, band in zip(self._decodings, self.bands) if band.is_image]
            probed = self._decodings[0] if source.is_dem else images[len(images) // 5]
            probe = self._probe(probed.number, progress)
            black = probe <= codes.LOSSY_BLACK if self._lossy else False
            if self._guesses and not (self.is_result or source.is_photo):
                found = collar.find_collar(np.where(black, 0, probe))
                self.collar, self.spared_collar = (None, found) if self.spares(found) else (found, None)
            known = probe[~np.isnan(probe)]
            if len(known) and np.ptp(known) > 2 and (known % 1 == 0).all():
                self.quantum = abs(probed.scale)
                self._has_real_zeros = self.collar == 0 and known.min() < 0 and not self._is_cube
        self.corner = (0, 0)  # the column and row in the file at which an area begins
        self._outlines: list[Burned] = []
        self._masks: list[Readable] = []
        self.met_fills: set[float] = set()  # those of `codes.blank_codes` that reading has come upon, in any view
        self.fill: FillMask | None = None  # on the grid of the area
        if not (coded or source.is_dem or self.is_result) and len(numbers) > 2:
            self._find_codes()
        for area in source.areas:
            self._restrict(area)

    @property
    def numbers(self) -> tuple[int, ...]:
        """The bands' numbers in the file."""
        return tuple(decoding.number for decoding in self._decodings)

    @property
    def is_large(self) -> bool:
        return self.grid.width * self.grid.height > _LARGE_PIXELS

    @property
    def is_lossy(self) -> bool:
        return bool(self._lossy)

    @property
    def is_scaled(self) -> bool:
        """Whether the values differ from the numbers in the file."""
        return any((decoding.scale, decoding.offset) != (1, 0) for decoding in self._decodings)

    def spares(self, value: float | None) -> bool:
        """Whether a value is data however it lies. Black and white are, where another no-data value is declared."""
        return self._declares_nodata and value in codes.BLACK_AND_WHITE and value != self.nodata

    def select(self, indices: Sequence[int]) -> Raster:
        """A view of some bands, counted from 0."""
        view = copy.copy(self)
        view.bands = tuple(self.bands[index] for index in indices)
        view._decodings = [self._decodings[index] for index in indices]
        return view

    @property
    def scales(self) -> list[tuple[float, float]]:
        """Of each band: value = stored number × first + second."""
        return [(decoding.scale, decoding.offset) for decoding in self._decodings]

    def rescaled(self, lines: Sequence[tuple[float, float]]) -> Raster:
        """A view of value × first + second, with one pair for each band. The bands' calibration is left to you."""
        view = copy.copy(self)
        view._decodings = [
            replace(decoding, scale=decoding.scale * gain, offset=decoding.offset * gain + offset)
            for decoding, (gain, offset) in zip(self._decodings, lines)
        ]
        return view

    def unscaled(self) -> Raster:
        """A view of the numbers in the file."""
        view = copy.copy(self)
        view._decodings = [replace(decoding, scale=1.0, offset=0.0) for decoding in self._decodings]
        return view

    def calibrated(self) -> Raster:
        """A view with each band's gain and offset applied."""
        if not any(band.has_calibration for band in self.bands):
            return self
        view = self.rescaled([(band.gain, band.offset) for band in self.bands])
        view.bands = tuple(replace(band, gain=1.0, offset=0.0) for band in self.bands)
        view.quantum = self.quantum * abs(self.bands[len(self.bands) // 5].gain)
        view.tags = {key: value for key, value in self.tags.items() if key != QUANTITY.lower()}
        return view

    def masked(self, mask: Readable) -> Raster:
        """A view with no data where a mask on the same grid is above 0."""
        view = copy.copy(self)
        view._masks = [*self._masks, mask]
        return view

    def read(self, window: Window) -> np.ndarray:
        """(bands, rows, columns) values; NaN on no data and outside the raster."""
        inside = window.clipped(self.grid.window)
        if inside == window:
            return self._values(window)
        values = np.full((len(self.bands), *window.shape), np.nan, np.float32)
        if inside.width and inside.height:
            values[(slice(None), *inside.within(window))] = self._values(inside)
        return values

    def glimpses(self) -> np.ndarray:
        """(bands, blocks, rows, columns): a few small blocks from all over."""
        return np.stack([self.read(window) for window in self._glimpsed], axis=1)

    def has_data(self, check: Callable[[], None]) -> bool:
        """Whether any pixel has a value. The middle row nearly always tells; `check` may raise to end the search."""
        width, height = self.grid.width, self.grid.height
        if np.isfinite(self.select([len(self.bands) // 5]).read(Window(0, height // 2, width, 1))).any():
            return True
        rows = max(_SEARCH_VALUES // (width * len(self.bands)), 1)
        for row in sorted(range(0, height, rows), key=lambda row: abs(row - height // 2)):
            check()
            if np.isfinite(self.read(Window(0, row, width, rows).clipped(self.grid.window))).any():
                return True
        return False

    def close(self) -> None:
        self._handles.close()

    @property
    def _glimpsed(self) -> list[Window]:
        height, width = (min(_GLIMPSE, size) for size in self.grid.window.shape)
        shares = (np.arange(_GLIMPSES) + 0.5) / _GLIMPSES
        return [
            Window(int(across * (self.grid.width - width)), int(down * (self.grid.height - height)), width, height)
            for down in shares
            for across in shares
        ]

    def _find_codes(self) -> None:
        """Stacking drops the bands' names, so quality flags must also be known by their values."""
        nameless = [not band.wavelength and bool(NAMELESS.fullmatch(band.name)) for band in self.bands]
        if any(nameless) and not self._is_cube:
            coded = hold_codes(self.unscaled().glimpses())
            self.bands = without_images(self.bands, [unknown and code for unknown, code in zip(nameless, coded)])

    def _restrict(self, area: Area) -> None:
        outline = Burned(area.polygons, area.crs, self.grid)
        window = outline.window
        if not (window.width and window.height):
            raise LithoTraceError(
                tr("The extent or mask layer lies outside {name}. Choose one that overlaps it.", name=self.name)
            )
        self.grid, self.corner = (
            self.grid.part(window),
            (self.corner[0] + window.column, self.corner[1] + window.row),
        )
        self._outlines += [] if area.only_bounds else [outline]
        for kept in self._outlines:
            kept.grid = self.grid

    def _values(self, window: Window) -> np.ndarray:
        values = self._decoded(replace(window, column=window.column + self.corner[0], row=window.row + self.corner[1]))
        for outline in self._outlines:
            values[:, np.isnan(outline.read(window)[0])] = np.nan
        if self.fill:
            self.fill.blank(values, self.numbers, window)
        for mask in self._masks:
            values[:, mask.read(window)[0] > 0] = np.nan
        return values

    def _decoded(self, window: Window) -> np.ndarray:
        stored = self._stored(window, [1, 2, 3] if self.colour_code else list(self.numbers))
        if self.colour_code:
            stored = (stored[:1].astype(np.int32) << 16) + (stored[1:2].astype(np.int32) << 8) + stored[2:]
        with np.errstate(over="ignore"):  # a float64 fill value becomes infinite, and is blanked below
            values = stored.astype(np.float32, copy=False)
        if self.collar is not None:
            np.copyto(values, np.nan, where=self._on_collar(window, stored))
        may_have_codes = stored.dtype.kind != "u" and self._may_hold_codes(window, values)
        for decoding, numbers, band in zip(self._decodings, stored, values):
            for lowest, highest in decoding.blanks:
                band[numbers == lowest if lowest == highest else (numbers >= lowest) & (numbers <= highest)] = np.nan
            if may_have_codes and (met := codes.blank_codes(band, certain=self._guesses)):
                self.met_fills.add(met)
            if decoding.tones is not None:
                band[:] = np.where(np.isnan(band), np.nan, decoding.tones.take(numbers, mode="clip"))
            if (decoding.scale, decoding.offset) != (1, 0):
                band *= decoding.scale
                band += decoding.offset
        if self._alpha:
            values[:, self._stored(window, [self._alpha])[0] == 0] = np.nan
        if self._has_mask:
            with gdal_errors(partial(damaged, self.path), tolerant=True):
                mask = self._handles.get().GetRasterBand(1).GetMaskBand()
                values[:, checked(mask.ReadAsArray(window.column, window.row, window.width, window.height)) == 0] = (
                    np.nan
                )
        return values

    def _may_hold_codes(self, window: Window, values: np.ndarray) -> bool:
        """Most jobs read each tile twice, for its statistics and for its result."""
        if (key := (window, self.numbers)) not in self._handles.without_codes:
            if codes.may_hold_codes(values):
                return True
            self._handles.without_codes.add(key)
        return False

    def _on_collar(self, window: Window, stored: np.ndarray) -> np.ndarray:
        if not (self._lossy or self._has_real_zeros):
            return (stored == self.collar).all(axis=0) if self._is_cube else stored == self.collar  # a lone 0 is noise
        dataset, padded = self._handles.get(), window.padded(collar.PATCH_HALO)
        inside = padded.clipped(Window(0, 0, dataset.RasterXSize, dataset.RasterYSize))
        around = self._stored(inside, self._lossy or list(self.numbers))
        flags = (around <= codes.LOSSY_BLACK).all(axis=0, keepdims=True) if self._lossy else around == 0
        blank = np.ones((len(flags), *padded.shape), bool)  # the collar goes on past the edge
        blank[(slice(None), *inside.within(padded))] = flags
        found = collar.patches(blank)
        if self._lossy:  # its rim is blurred
            found = collar.widened(found, inside.within(padded))
        return found[(slice(None), *window.within(padded))]

    def _stored(self, window: Window, numbers: list[int]) -> np.ndarray:
        if self._handles.chunks.suit(window, len(numbers)):
            with gdal_errors(partial(damaged, self.path), tolerant=True):
                return self._handles.chunks.read(window, numbers)
        dataset = self._handles.get()
        # Reading one band of an interleaved file caches the others too.
        rows = max(window.height, self._handles.chunks.block_height)  # and a thin strip caches whole blocks
        self._handles.spend(window.row, window.width * rows * 4 * min(dataset.RasterCount, 8 * len(numbers)))
        with gdal_errors(partial(damaged, self.path), tolerant=True):
            stored = dataset.ReadAsArray(window.column, window.row, window.width, window.height, band_list=numbers)
            return checked(stored).reshape(len(numbers), *window.shape)

    def _probe(self, number: int, progress: Progress = SILENT) -> np.ndarray:
        """Whole rows of a band from its top to its bottom, with the declared no-data as NaN."""
        rows = np.unique(np.linspace(0, self.grid.height - 1, _PROBE_ROWS).astype(int)).tolist()
        probe = np.array(
            [self._stored(Window(0, row, self.grid.width, 1), [number])[0, 0] for row in progress.each(rows)], float
        )
        if self._handles.get().GetRasterBand(number).GetColorInterpretation() != gdal.GCI_AlphaBand:
            probe[probe == self.nodata] = np.nan
            codes.blank_codes(probe)
        return probe

    def _decoding(self, band: gdal.Band, source: RasterSource, coded: bool) -> _Decoding:
        number, declared = band.GetBand(), band.GetNoDataValue()
        blanks = [(lowest, highest) for which, lowest, highest in source.nodata if which == number]
        may_be_real = () if band.GetColorTable() else self.real_extremes
        if declared is not None and abs(declared) < codes.FLOAT_LIMIT and declared not in may_be_real:
            blanks.append((declared, declared))
        scale = band.GetScale() or 1.0
        if scale == 1 and (factor := parse_number(self.tags.get("reflectance_scale_factor", "").strip("{} "))):
            scale = 1 / abs(factor)
        tones = None
        if (palette := band.GetColorTable()) and not coded and band.DataType in (gdal.GDT_Byte, gdal.GDT_UInt16):
            colours = np.array([palette.GetColorEntry(index) for index in range(palette.GetCount())])
            tones = np.where(colours[:, 3] > 0, colours[:, :3] @ _LUMINANCE, np.nan).astype(np.float32)
        return _Decoding(number, tuple(blanks), scale, band.GetOffset() or 0.0, tones)


def _unit_in(tags: dict[str, str]) -> str:
    return next((tags[key] for key in ("units", "unit", "z_units", "vertical_units", "data_units") if key in tags), "")


def _is_lossy(dataset: gdal.Dataset) -> bool:
    compression = dataset.GetMetadataItem("COMPRESSION", "IMAGE_STRUCTURE") or dataset.GetDriver().ShortName
    return dataset.GetRasterBand(1).DataType == gdal.GDT_Byte and compression.endswith(("JPEG", "WEBP"))


def grid_of(dataset: gdal.Dataset, crs: str = "") -> Grid:
    transform = dataset.GetGeoTransform()
    if transform == (0, 1, 0, 0, 0, 1) or transform[1] * transform[5] == transform[2] * transform[4]:
        return Grid(dataset.RasterXSize, dataset.RasterYSize, UNPLACED, "")
    return Grid(dataset.RasterXSize, dataset.RasterYSize, tuple(transform), crs or gdal_text(dataset.GetProjection()))
