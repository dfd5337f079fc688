"""Where the fill lies, small enough to travel with every tile to another process."""

from __future__ import annotations

import zlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ....runtime.tiling import Window

BLOCK = 512


def pack(flags: np.ndarray) -> bytes:
    return zlib.compress(np.packbits(flags, axis=-1).tobytes(), 1)


@dataclass(frozen=True)
class FillMask:
    """`blocks` hold packed flags for the bands with these `numbers`. The others have the fill that those share."""

    numbers: tuple[int, ...]
    blocks: Mapping[tuple[int, int], tuple[Window, bytes]]

    def blank(self, pixels: np.ndarray, numbers: Sequence[int], window: Window) -> None:
        for row in range(window.row // BLOCK, (window.row + window.height - 1) // BLOCK + 1):
            for column in range(window.column // BLOCK, (window.column + window.width - 1) // BLOCK + 1):
                if (column, row) not in self.blocks:
                    continue
                block, packed = self.blocks[column, row]
                part = block.clipped(window)
                rows, columns = part.within(block)
                bits = np.frombuffer(zlib.decompress(packed), np.uint8).reshape(len(self.numbers), block.height, -1)
                flags = np.unpackbits(bits[:, rows], axis=-1).view(bool)[:, :, columns]
                own, shared = dict(zip(self.numbers, flags)), flags.all(axis=0)
                for band, number in zip(pixels, numbers):
                    np.copyto(band[part.within(window)], np.nan, where=own.get(number, shared))
