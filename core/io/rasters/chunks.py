"""One cache for all threads, for files whose blocks are far larger than a tile.

GDAL caches for each handle, so every thread would decode and keep the same strips, up to a share of the
machine's memory.
"""

from __future__ import annotations

import threading
from collections import OrderedDict
from concurrent.futures import Future
from queue import LifoQueue

import numpy as np
from osgeo import gdal

from ...runtime.tiling import Window
from ..gdal_errors import checked
from .datasets import open_dataset

_CHUNK_BYTES = 4 << 20
_LEAST_BYTES, _MOST_BYTES = 48 << 20, 320 << 20
_DECODING_BYTES = 64 << 20  # of the chunks being read at once; GDAL holds each twice more
_MAX_HANDLES = 8


class Chunks:
    """Whole blocks of the stored numbers. The least recently used make room."""

    def __init__(self, path: str, dataset: gdal.Dataset, *, enabled: bool = True) -> None:
        band = dataset.GetRasterBand(1)
        self._path, self._whole = path, Window(0, 0, dataset.RasterXSize, dataset.RasterYSize)
        self._width, self._height = band.GetBlockSize()
        self.block_height = self._height
        self._value_bytes = gdal.GetDataTypeSize(band.DataType) // 8
        self._pixel_bytes = self._value_bytes * dataset.RasterCount
        block_bytes = self._width * self._height * self._pixel_bytes
        virtual, striped = dataset.GetDriver().ShortName == "VRT", self._width >= self._whole.width
        self.striped = striped or virtual  # a VRT's blocks say nothing of its files'
        large = self._whole.width * self._whole.height * self._pixel_bytes > _LEAST_BYTES
        self._worthwhile = enabled and large and not virtual and (striped or block_bytes > _CHUNK_BYTES)
        self._height *= max(_CHUNK_BYTES // block_bytes, 1)
        self._handles: LifoQueue[gdal.Dataset | None] = LifoQueue()
        for _ in range(min(max(_DECODING_BYTES // block_bytes, 1), _MAX_HANDLES)):
            self._handles.put(None)
        self._lock = threading.Lock()
        self._held: OrderedDict[tuple[Window, tuple[int, ...]], Future[np.ndarray]] = OrderedDict()
        self._bytes = 0

    def suit(self, window: Window, bands: int) -> bool:
        """Whether the cache helps. A window whose chunks do not fit in it would read them anew each time."""
        needed = self._width * (window.height + self._height) * bands * self._value_bytes
        return self._worthwhile and window.height > 1 and needed <= _MOST_BYTES

    def read(self, window: Window, numbers: list[int]) -> np.ndarray:
        room = min(max(1.25 * self._whole.width * window.height * self._pixel_bytes, _LEAST_BYTES), _MOST_BYTES)
        chunks = [
            Window(column * self._width, row * self._height, self._width, self._height).clipped(self._whole)
            for row in range(window.row // self._height, (window.row + window.height - 1) // self._height + 1)
            for column in range(window.column // self._width, (window.column + window.width - 1) // self._width + 1)
        ]
        # Nobody waits before all are claimed, so threads that need the same chunks share the decoding.
        claimed = [self._claim(chunk, numbers, room) for chunk in chunks]
        stored = np.empty((len(numbers), *window.shape), claimed[0].result().dtype)
        for chunk, pixels in zip(chunks, claimed):
            part = chunk.clipped(window)
            stored[(..., *part.within(window))] = pixels.result()[(..., *part.within(chunk))]
        return stored

    def _claim(self, chunk: Window, numbers: list[int], room: float) -> Future[np.ndarray]:
        """The chunk's pixels, which this thread reads unless another has begun to."""
        key = chunk, tuple(numbers)
        with self._lock:
            if key in self._held:
                self._held.move_to_end(key)
                return self._held[key]
            pixels = self._held[key] = Future()
            self._bytes += self._size(*key)
            while self._bytes > room and len(self._held) > 1:
                self._bytes -= self._size(*self._held.popitem(last=False)[0])
        try:
            pixels.set_result(self._decoded(chunk, numbers))
        except BaseException as error:
            pixels.set_exception(error)
            raise
        return pixels

    def _size(self, chunk: Window, numbers: tuple[int, ...]) -> int:
        return chunk.width * chunk.height * len(numbers) * self._value_bytes

    def _decoded(self, chunk: Window, numbers: list[int]) -> np.ndarray:
        dataset = self._handles.get()
        try:
            dataset = dataset or open_dataset(self._path)
            pixels = checked(dataset.ReadAsArray(chunk.column, chunk.row, chunk.width, chunk.height, band_list=numbers))
            dataset.FlushCache()
            return pixels.reshape(len(numbers), *chunk.shape)
        finally:
            self._handles.put(dataset)
            del dataset  # a traceback must not keep the file open

    def close(self) -> None:
        self._held.clear()
        self._bytes = 0
        for _ in [self._handles.get() for _ in range(self._handles.qsize())]:
            self._handles.put(None)
