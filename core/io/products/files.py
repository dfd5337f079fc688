"""The files of a downloaded product, in a folder or still in their archive."""

from __future__ import annotations

import os
import tarfile
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache, partial
from pathlib import Path, PurePosixPath
from typing import IO, Any

from ...runtime.errors import LithoTraceError
from ...runtime.i18n import tr
from ..text import decode_text
from .metadata import METADATA_LIMIT, SceneMetadata, parse_metadata, read_metadata
from .scene_names import is_metadata_name

MEMBER_LIMIT = 100_000  # A product has some 25 files, or 250 from Hyperion.
ARCHIVE_METADATA_LIMIT = 4 * METADATA_LIMIT  # All the metadata files of one archive together.

_GZIPPED_SUFFIXES = (".tar.gz", ".tgz")


@dataclass(frozen=True)
class ProductFile:
    folder: str  # Tells apart the folders of one archive.
    name: str
    gdal_path: str
    read_metadata: Callable[[], SceneMetadata] | None  # None unless it is named like metadata.


def is_archive(path: Path) -> bool:
    return path.suffix.lower() in (".tar", ".gz", ".tgz", ".zip")


def folder_files(folder: Path) -> list[ProductFile]:
    try:
        paths = sorted(path for path in folder.iterdir() if path.is_file())
    except OSError as error:
        raise LithoTraceError(
            tr("The folder {path} cannot be read. Check that you may open it.", path=folder)
        ) from error
    return [
        ProductFile("", path.name, str(path), partial(read_metadata, path) if is_metadata_name(path.name) else None)
        for path in paths
    ]


def archive_files(archive: Path) -> list[ProductFile]:
    """The members of a zip, tar or gzipped tar file. Its content tells which, since browsers rename them."""
    with suppress(OSError):
        status = archive.stat()
        return list(_remembered_files(Path(os.path.abspath(archive)), status.st_size, status.st_mtime_ns))
    return _archive_files(archive)


@lru_cache(maxsize=1)
def _remembered_files(archive: Path, *_: int) -> list[ProductFile]:
    """Several readers ask for the same archive, and listing a gzipped one means unpacking it."""
    return _archive_files(archive)


def _archive_files(archive: Path) -> list[ProductFile]:
    try:
        with archive.open("rb") as stream:
            magic = stream.read(4)
            stream.seek(0)
            if magic == b"PK\3\4":
                return _list(archive, _gdal_root("vsizip", archive, (".zip",)), _zip_members(stream))
            if magic.startswith(b"\x1f\x8b"):
                root = _gdal_root("vsitar", archive, _GZIPPED_SUFFIXES, "/vsigzip/")
                return _list(archive, root, _tar_members(stream, "r:gz"))
            files = _list(archive, _gdal_root("vsitar", archive, (".tar",)), _tar_members(stream, "r:"))
    # zipfile raises RuntimeError for a password or an unknown compression.
    except (OSError, EOFError, ValueError, RuntimeError, tarfile.TarError, zipfile.BadZipFile, zlib.error) as error:
        raise LithoTraceError(
            tr(
                "{name} cannot be read as an archive; the download may be incomplete. "
                "Download it again, or unpack it and choose the folder.",
                name=archive.name,
            )
        ) from error
    if archive.name.lower().endswith(_GZIPPED_SUFFIXES):  # GDAL goes by the name and would try to gunzip it.
        raise LithoTraceError(
            tr(
                "{name} is not compressed, although its name says so; some browsers do that. "
                "Rename it to end in .tar, and choose it again.",
                name=archive.name,
            )
        )
    return files


def extract_from_tar(archive: Path, wanted: ProductFile, target: Path, check: Callable[[], None]) -> Path:
    """Copy the folder that holds a member into `target`, and return the member's place there.

    GDAL reads a tar slowly in any other order than its own, and cannot follow every form of long name.
    """
    try:
        with tarfile.open(archive) as packed:
            for member in packed:
                path = PurePosixPath(member.name.replace("\\", "/"))
                if not (member.isfile() and path.is_relative_to(wanted.folder)):
                    continue
                parts = path.relative_to(wanted.folder).parts
                if any(part in ("..", "/") or ":" in part for part in parts):
                    continue
                copy, stream = target.joinpath(*parts), packed.extractfile(member)
                copy.parent.mkdir(parents=True, exist_ok=True)
                with copy.open("wb") as file:
                    while stream and (block := stream.read(1 << 20)):
                        check()
                        file.write(block)
    except (EOFError, tarfile.TarError, zlib.error) as error:
        raise LithoTraceError(tr("{name} is damaged or cut short. Download it again.", name=archive.name)) from error
    return target / wanted.name


def _gdal_root(system: str, archive: Path, suffixes: tuple[str, ...], unpacker: str = "") -> str:
    path = Path(os.path.abspath(archive)).as_posix()
    # GDAL finds the end of the archive's name by its suffix, or else by braces.
    return f"/{system}/{path}" if path.lower().endswith(suffixes) else f"/{system}/{{{unpacker}{path}}}"


def _zip_members(stream: IO[bytes]) -> Iterator[tuple[str, Callable[[], Any] | None]]:
    with zipfile.ZipFile(stream) as archive:
        for member in archive.infolist():
            yield member.filename, None if member.is_dir() else partial(archive.open, member)


def _tar_members(stream: IO[bytes], mode: Any) -> Iterator[tuple[str, Callable[[], Any] | None]]:
    with tarfile.open(fileobj=stream, mode=mode) as archive:
        for member in archive:
            yield member.name, partial(archive.extractfile, member) if member.isfile() else None


def _list(archive: Path, root: str, members: Iterator[tuple[str, Callable[[], Any] | None]]) -> list[ProductFile]:
    files = []
    metadata_size = 0
    for count, (name, open_member) in enumerate(members, start=1):
        member = PurePosixPath(name.replace("\\", "/"))
        read = None
        if open_member and is_metadata_name(member.name):
            # Read in passing: going back in a gzipped file means unpacking it again.
            with open_member() as stream:
                data = stream.read(METADATA_LIMIT + 1)
            metadata_size += len(data)
            read = partial(_parse_member, data, archive / member.name)
        if count > MEMBER_LIMIT or metadata_size > ARCHIVE_METADATA_LIMIT:
            raise LithoTraceError(
                tr(
                    "{name} holds more than {count} files or {size} MB of metadata, far more than one scene. "
                    "Unpack it and choose the MTL file of the scene you want.",
                    name=archive.name,
                    count=MEMBER_LIMIT,
                    size=ARCHIVE_METADATA_LIMIT // 2**20,
                )
            )
        if open_member:
            files.append(ProductFile(str(member.parent), member.name, f"{root}/{member}", read))
    return files


def _parse_member(data: bytes, path: Path) -> SceneMetadata:
    return parse_metadata(decode_text(data, path.name, limit=METADATA_LIMIT), path)
