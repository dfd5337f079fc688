"""Keeps a layer that may have been edited when a new result takes its place.

Every layer is written with a checksum. One that no longer matches its checksum, or has none, is copied to a new name.
A GeoPackage has the checksum in its table's metadata. Shapefiles and CSV files have no place for one, so in all other
formats it is the last digits of the file's time, which any saving changes. Where a drive or a copy drops these digits,
the worst that follows is a needless copy.
"""

from __future__ import annotations

import filecmp
import os
import shutil
import zlib
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path

from ...runtime.errors import LithoTraceError
from ...runtime.i18n import tr
from ..formats import write_failure
from ..holders import files_holding
from ..outputs import Outputs
from .geopackage import copy_table, record_checksum, table_checksums

_TICK_NS, _TICKS = 100, 10**6  # Windows counts time in steps of 100 ns, so the time moves by under 0.1 s


@contextmanager
def edits_kept(outputs: Outputs, layers: Iterable[Path], warn: Callable[[str], None]) -> Iterator[None]:
    """Commit in this block, and the copies move into place with the results. `layers` are staged paths."""
    layers = set(layers)
    for target in outputs.targets:
        staged = outputs.stage(target)
        if staged.is_file() and (staged in layers or staged.suffix.lower() == ".points"):  # the Georeferencer's
            try:
                _keep_layer(outputs, target, staged)
            except OSError as error:
                raise LithoTraceError(write_failure(target)(str(error))) from error
    yield
    _report(outputs, warn)


@contextmanager
def table_kept(copies: Outputs, path: Path, table: str, warn: Callable[[str], None]) -> Iterator[None]:
    """Replace a GeoPackage's table in place in this block. Its copy is on disk before the block starts."""
    try:
        _keep_table(copies, path, table)
        copies.commit()
    finally:
        copies.discard()
    _report(copies, warn)
    yield
    with suppress(LithoTraceError):  # the table is in place, so the run has not failed
        record_checksum(path, table)


def _report(outputs: Outputs, warn: Callable[[str], None]) -> None:
    for earlier, copy in outputs.kept:
        warn(tr("The earlier {name} may hold your edits, so it is kept as {path}.", name=earlier, path=copy))


def _keep_table(outputs: Outputs, path: Path, table: str, *, unless: str | None = None) -> None:
    """Stage a copy of a GeoPackage's table if it may have been edited. `unless` is the new table's checksum."""
    present, recorded = table_checksums(path, table)
    if present not in (None, recorded, unless):
        is_own = table.lower() == path.stem.lower()
        copy = _free_path(path, outputs.targets)
        copy_table(path, table, outputs.stage(copy))
        outputs.kept.append((path.name if is_own else f"{path.name} ({table})", copy))


def _keep_layer(outputs: Outputs, target: Path, staged: Path) -> None:
    """Mark the new layer with its checksum, and stage a copy of the earlier one if it may have been edited."""
    if target.suffix.lower() == ".gpkg":
        _keep_table(outputs, target, target.stem, unless=record_checksum(staged, staged.stem))
        return
    parts = [part for part in staged.parent.iterdir() if part.is_file() and part.suffix != ".qml"]
    for part in parts:
        _stamp(part)
    if not any(_may_be_edited(target.with_name(part.name), part) for part in parts):
        return
    copy = _free_path(target, outputs.targets)
    folder = outputs.stage(copy).parent
    names = {part.name for part in (*parts, *files_holding(str(target)))} | {f"{target.stem}.qml", f"{target.name}-wal"}
    for earlier in filter(Path.is_file, map(target.with_name, names)):
        shutil.copyfile(earlier, folder / (copy.stem + earlier.name[len(target.stem) :]))
    outputs.kept.append((target.name, copy))


def _may_be_edited(earlier: Path, new: Path) -> bool:
    if not earlier.is_file() or not (status := earlier.stat()).st_size:
        return False
    is_as_written = status.st_mtime_ns // _TICK_NS % _TICKS == _checksum(earlier)
    return not (is_as_written or filecmp.cmp(earlier, new, shallow=False))


def _stamp(path: Path) -> None:
    status = path.stat()
    ticks = status.st_mtime_ns // _TICK_NS // _TICKS * _TICKS + _checksum(path)
    with suppress(OSError):  # some network drives let nobody set a time
        os.utime(path, ns=(status.st_atime_ns, ticks * _TICK_NS))


def _checksum(path: Path) -> int:
    """Never 0, which is what a drive that counts whole seconds gives every file."""
    return 1 + zlib.crc32(path.read_bytes()) % (_TICKS - 1)


def _free_path(path: Path, coming: Sequence[Path]) -> Path:
    """lines-edited.shp, or lines-edited2.shp. No file of any format has that stem, since it would share the style."""
    taken = {file.stem.lower() for file in (*path.parent.iterdir(), *coming)}
    stems = (f"{path.stem[:100]}-edited{number if number > 1 else ''}" for number in count(1))
    return path.with_name(next(stem for stem in stems if stem.lower() not in taken) + path.suffix)
