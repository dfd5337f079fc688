"""Outputs appear whole or not at all, and never in an input's place."""

from __future__ import annotations

import errno
import os
import shutil
import time
from collections.abc import Callable, Iterable, Sequence
from contextlib import AbstractContextManager, nullcontext, suppress
from itertools import count
from pathlib import Path

from ..runtime.errors import LithoTraceError
from ..runtime.i18n import tr
from .folders import new_folder
from .holders import files_holding, real_path, same_file
from .style_files import has_our_style

_STAGE_MARK = ".lithotrace-"
_EARLIER = ".earlier"  # the folder in a stage that holds what is being replaced
# What GDAL and QGIS keep beside a file. It would describe the new file wrongly.
_STALE_SIDECARS = (".aux.xml", ".ovr", ".msk", "-wal", "-shm")
_STALE_SHAPEFILE_PARTS = (".qix", ".sbn", ".sbx", ".prj", ".qpj", ".cpg")
# What is written along with a file, so that a clash shows before the work and not after it.
_COMPANIONS = {".shp": (".shx", ".dbf", ".prj"), ".dat": (".hdr",), ".bsq": (".hdr",), ".bil": (".hdr",)}
_SHARING_VIOLATION = 32  # Windows' error number
# Seconds between attempts. A virus scanner, or a map that is being drawn, lets go of a file by itself.
_PAUSES = (0.05, 0.15, 0.3, 0.5, 1.0, 1.0)


class KeptAsideError(LithoTraceError):
    """The work is done, but its files could not take their places. They are in `folders`."""

    def __init__(self, message: str, folders: Sequence[Path]) -> None:
        super().__init__(message)
        self.folders = folders


class Outputs:
    """Each output is written in a hidden folder beside its place, and all move into place together.

    Windows cannot replace a file that is open. A host that holds files open sets `release`, a context in which it
    has let go of the given ones. One that edits layers sets `has_unsaved_edits`, and no system replaces such a file.
    """

    def __init__(self) -> None:
        self.release: Callable[[Sequence[Path]], AbstractContextManager[object]] = nullcontext
        self.has_unsaved_edits: Callable[[Path], bool] = lambda _: False
        self.written: list[Path] = []  # by `commit`
        self.kept: list[tuple[str, Path]] = []  # the name of each edited layer that is replaced, and its copy
        self._inputs: set[Path] = set()
        self._stages: dict[Path, Path] = {}

    def protect(self, paths: Iterable[str | Path]) -> None:
        """Declare inputs, whose files no output may replace."""
        self._inputs.update(file for path in paths for file in files_holding(str(path)))
        for target in self._stages:
            self._refuse_input(target)

    def stage(self, path: str | Path) -> Path:
        """The path to write to in place of `path`. Asking again for the same path gives the same answer."""
        target = real_path(path)
        if target not in self._stages:
            self._refuse_input(target)
            if os.path.isdir(target):
                raise LithoTraceError(tr("{path} is a folder. Give the output a file name.", path=target))
            self._refuse_open(target)
            prefix = f".{target.name[:80]}{_STAGE_MARK}"
            with suppress(OSError):
                for leftover in target.parent.iterdir():  # of a run that was killed
                    if leftover.name.startswith(prefix):
                        shutil.rmtree(leftover, ignore_errors=True)
            self._stages[target] = new_folder(target.parent, prefix)
        return self._stages[target] / target.name

    @property
    def targets(self) -> list[Path]:
        return list(self._stages)

    def commit(self) -> None:
        """Move everything into place. If one file cannot move, the earlier outputs stay and the new lie beside them."""
        moves = [
            (written, target.with_name(written.name))
            for target, stage in self._stages.items()
            for written in sorted(stage.iterdir(), key=lambda file: file.name == target.name)
        ]
        for _, target in moves:
            self._refuse_input(target)
        try:
            self._insist(lambda: self._move(moves), list(self._stages))
        except OSError as error:
            folders = self._keep_beside(moves)
            message = tr(
                "{name} could not be replaced ({reason}), so the new result is in {folder}. Open it from there. "
                "Before the next run, close the programs that have {name} open.",
                name=Path(error.filename or moves[0][1]).name,
                reason=error.strerror,
                folder=", ".join(map(str, folders)),
            )
            raise KeptAsideError(message, folders) from error
        self.written = list(self._stages)

    def discard(self) -> None:
        for stage in self._stages.values():
            shutil.rmtree(stage, ignore_errors=True)
        self._stages.clear()

    def _insist(self, action: Callable[[], None], targets: Sequence[Path]) -> None:
        """If the action is denied, repeat it for a while with the host's hands off the targets."""
        with suppress(PermissionError):
            return action()
        with self.release(targets):
            for pause in _PAUSES:
                with suppress(PermissionError):
                    return action()
                time.sleep(pause)
            return action()

    def _move(self, moves: Sequence[tuple[Path, Path]]) -> None:
        """All or none: after a failure every file, earlier or new, is where it was."""
        for target in self._stages:
            if self.has_unsaved_edits(target):
                raise OSError(errno.EBUSY, tr("it has unsaved edits"), target)
            _require_closed(target)
        spared = {place for _, place in moves} | self._inputs
        undo: list[tuple[Path, Path]] = []
        try:
            for written, target in moves:
                aside = written.with_name(_EARLIER)
                aside.mkdir(exist_ok=True)
                for stale in _sidecars(target) - spared:
                    undo.append((stale.replace(aside / stale.name), stale))
                if target.exists():
                    undo.append((_keep_aside(target, aside / target.name), target))
                written.replace(target)
                undo.append((target, written))
        except OSError as error:
            for source, place in reversed(undo):
                with suppress(OSError):
                    source.replace(place)
            error.filename = target
            raise

    def _keep_beside(self, moves: Sequence[tuple[Path, Path]]) -> list[Path]:
        """Move the results to a new folder beside their places. There they keep the names that link their parts."""
        folders: dict[Path, Path] = {}
        try:
            for target in self._stages:
                if target.parent not in folders:
                    folders[target.parent] = _free_folder(target)
            for written, target in moves:
                written.replace(folders[target.parent] / written.name)
        except OSError:
            stages, self._stages = self._stages, {}  # out of `discard`'s reach
            return [*folders.values(), *stages.values()]
        return list(folders.values())

    def _refuse_input(self, target: Path) -> None:
        for file in _with_companions(target):
            if os.path.exists(file) and any(same_file(file, path) for path in self._inputs):
                raise LithoTraceError(
                    tr("The output would replace the input {name}. Choose another name.", name=file.name)
                )

    def _refuse_open(self, target: Path) -> None:
        if self.has_unsaved_edits(target):
            raise in_use(target.name)
        try:
            self._insist(lambda: _require_closed(target), [target])
        except PermissionError as error:
            raise in_use(Path(error.filename or target).name) from error


def in_use(name: str) -> LithoTraceError:
    return LithoTraceError(
        tr(
            "{name} is open in another program, or is being edited, so it cannot be replaced. Save your edits, close "
            "it in other programs and run again: an edited layer is kept beside the new one. Or choose another name.",
            name=name,
        )
    )


def _with_companions(target: Path) -> list[Path]:
    return [target, *(target.with_suffix(ending) for ending in _COMPANIONS.get(target.suffix.lower(), ()))]


def _require_closed(target: Path) -> None:
    """Renaming a file to its own name changes nothing, but Windows refuses it while the file is open."""
    for file in filter(os.path.isfile, _with_companions(target)):
        try:
            os.rename(file, file)
        except PermissionError as error:
            if getattr(error, "winerror", _SHARING_VIOLATION) == _SHARING_VIOLATION:
                raise
        except OSError:
            continue  # a network drive may object to the renaming as such


def _sidecars(target: Path) -> set[Path]:
    candidates = {target.with_name(target.name + ending) for ending in _STALE_SIDECARS}
    if target.suffix.lower() == ".shp":
        candidates |= {target.with_suffix(ending) for ending in _STALE_SHAPEFILE_PARTS}
    if has_our_style(target):
        candidates.add(target.with_suffix(".qml"))
    return {candidate for candidate in candidates if candidate.exists()}


def _keep_aside(target: Path, aside: Path) -> Path:
    """Keep a way back to the earlier file. A hard link leaves it in place until the instant it is replaced."""
    try:
        os.link(target, aside)
    except OSError:
        target.replace(aside)
    return aside


def _free_folder(target: Path) -> Path:
    names = (target.with_name(f"{target.stem[:80]}-new{number if number > 1 else ''}") for number in count(1))
    folder = next(name for name in names if not os.path.lexists(name))
    folder.mkdir()
    return folder
