"""A product's files by their GDAL paths, which reach into archives too."""

from __future__ import annotations

import posixpath
import re
from collections.abc import Generator
from contextlib import closing
from pathlib import Path

from osgeo import gdal

from ...runtime.errors import LithoTraceError
from ...runtime.i18n import tr
from ..gdal_errors import checked, gdal_errors
from ..rasters.datasets import damaged
from ..text import decode_text
from .metadata import METADATA_LIMIT
from .product import Host

_BLOCK = 1 << 20


def name_of(path: str) -> str:
    return posixpath.basename(path)


def matching(folder: str, pattern: str, *, recursive: bool = False) -> dict[str, re.Match[str]]:
    """The paths in a folder whose names match, in any letter case and in order."""
    with gdal_errors(lambda reason: damaged(folder, reason)):
        names = (gdal.ReadDirRecursive if recursive else gdal.ReadDir)(folder) or []
    matches = {f"{folder}/{name}": re.fullmatch(pattern, name_of(name), re.IGNORECASE) for name in sorted(names)}
    return {path: match for path, match in matches.items() if match and not match[0].startswith("._")}  # macOS's


def beside(path: str, pattern: str) -> str | None:
    return next(iter(matching(posixpath.dirname(path), pattern)), None)


def text_of(path: str) -> str:
    data = bytearray()
    with closing(_blocks(path)) as blocks:
        for block in blocks:
            data += block
            if len(data) > METADATA_LIMIT:
                break
    return decode_text(bytes(data), name_of(path), limit=METADATA_LIMIT)


def on_disk(path: str, host: Host) -> str:
    """The file itself, or a scratch copy of an archive's member. HDF5 jumps about in a file, which archives cannot."""
    if not path.startswith("/vsi"):
        return path
    copy = host.scratch(Path(name_of(path)).name)
    with copy.open("wb") as target, closing(_blocks(path)) as blocks:
        for block in blocks:
            host.check()
            target.write(block)
    return copy.as_posix()


def _blocks(path: str) -> Generator[bytes, None, None]:
    with gdal_errors(lambda reason: damaged(path, reason)):
        left, file = checked(gdal.VSIStatL(path)).size, checked(gdal.VSIFOpenL(path, "rb"))
    try:
        while left > 0:
            with gdal_errors(lambda reason: damaged(path, reason), strict=True):
                block = gdal.VSIFReadL(1, min(left, _BLOCK), file)
            if not block:
                raise LithoTraceError(tr("{name} is damaged or cut short. Download it again.", name=name_of(path)))
            left -= len(block)
            yield bytes(block)
    finally:
        gdal.VSIFCloseL(file)
