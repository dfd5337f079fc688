"""Names for the nameless bands of a virtual raster, from the files and bands that it was stacked from."""

from __future__ import annotations

import os
import re
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from html import unescape

from osgeo import gdal

from ...runtime.errors import LithoTraceError
from ..gdal_errors import checked, gdal_errors
from ..text import gdal_text

NAMELESS = re.compile(r"((band|layer)[ _]?\d*)?", re.IGNORECASE)

_SOURCE = re.compile(r'<SourceFilename relativeToVRT="(\d)"[^>]*>([^<]+)<.*?<SourceBand>(\d+)<', re.DOTALL)
_SENSOR_BAND = re.compile(r"(?<![a-z0-9])(b|(sr|toa|bt)_band)\d{1,3}[an]?(?![a-z0-9])", re.IGNORECASE)
_SPELLED_OUT = re.compile(r"(?<![a-z])band[ _-]?(\d{1,2}[an]?)(?![a-z0-9])", re.IGNORECASE)
_LAST_NUMBER = re.compile(r"(.*)b(8a|3n|\d{1,2})(?!\d)(.*)", re.IGNORECASE)
_MOST_FILES = 32  # that are opened for their bands' names


def with_source_names(dataset: gdal.Dataset, numbers: Sequence[int], names: list[str]) -> list[str]:
    """`names` are those of the bands with these numbers. Any that says something is kept."""
    if dataset.GetDriver().ShortName != "VRT" or not any(NAMELESS.fullmatch(name) for name in names):
        return names
    sources = [_first_source(dataset, number) for number in numbers]
    if len(known := [source for source in sources if source]) < len(sources):
        return names
    files = [re.split(r"[\\/]", path)[-1] for path, _ in known]
    found = _described(known) or _by_only_difference(files) or _by_file(files)
    return [new if new and NAMELESS.fullmatch(name) else name for name, new in zip(names, found)]


def _first_source(dataset: gdal.Dataset, number: int) -> tuple[str, int] | None:
    match = _SOURCE.search(gdal_text((dataset.GetRasterBand(number).GetMetadata("vrt_sources") or {}).get("source_0")))
    if match is None:
        return None
    folder = os.path.dirname(dataset.GetDescription()) if match[1] == "1" else ""
    return os.path.join(folder, unescape(match[2])), int(match[3])


def _described(sources: Sequence[tuple[str, int]]) -> list[str] | None:
    """The source bands' own names, if each has one and they differ."""
    paths = {path for path, _ in sources}
    if len(paths) > _MOST_FILES or not all(map(os.path.isfile, paths)):
        return None
    with suppress(LithoTraceError), gdal_errors(str, tolerant=True):
        files = {path: checked(gdal.Open(path)) for path in paths}
        names = [gdal_text(checked(files[path].GetRasterBand(number)).GetDescription()) for path, number in sources]
        if len(set(names)) == len(names) and not any(map(NAMELESS.fullmatch, names)):
            return names
    return None


def _by_only_difference(files: Sequence[str]) -> list[str] | None:
    """For files such as L8B4clip.tif, whose names differ only in a number that does not stand apart."""
    matches = [match for file in files if not _SENSOR_BAND.search(file) and (match := _LAST_NUMBER.fullmatch(file))]
    if len({match[2] for match in matches}) < max(len(files), 2) or len({match.group(1, 3) for match in matches}) > 1:
        return None
    return [f"{match[1]} B{match[2].upper()} {match[3]}".strip() for match in matches]


def _by_file(files: Sequence[str]) -> list[str]:
    """A band file's whole name, which tells the sensor too. Of any other file, the words that set it apart."""
    words = [re.split(r"[\s_-]+", os.path.splitext(file)[0]) for file in files]
    shared, uses = set(words[0]).intersection(*words), Counter(files)
    names = []
    for file, own in zip(files, words):
        apart = "_".join(word for word in own if word not in shared)
        if uses[file] > 1:  # it gives several bands, so its name is none of theirs
            names.append("")
        elif _SENSOR_BAND.search(file):
            names.append(file)
        elif number := _SPELLED_OUT.search(file):  # "Band 4" is a position in a stack, but band4.tif is no stack
            names.append(f"B{number[1].upper()} ({file})")
        else:
            names.append("" if re.search(r"^[\d_]*$|\d{3}$", apart) else apart)  # a year would pass for a wavelength
    return names
