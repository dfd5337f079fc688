"""The one reader of users' text tables, however a spreadsheet or an instrument saved them."""

from __future__ import annotations

import csv
import math
import os
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..runtime.errors import LithoTraceError
from ..runtime.i18n import tr
from .text import read_text

_DELIMITERS = ("\t", ";", ",", "|", " ")
_SAMPLED_LINES, _SAMPLED_CHARACTERS = 60, 200_000
_SAMPLED_CELLS = 50_000
_MAX_LINES, _MAX_LINE_LENGTH = 100_000, 500_000
_NUMBER = re.compile(r"[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?")
_NOT_PLAIN = re.compile(r"[^0-9.eE+-]")
_GROUPED = {mark: re.compile(rf"[+-]?[1-9]\d{{0,2}}(?:[{mark}]\d{{3}})+(?:[.,]\d+)?") for mark in (".", ",", " '’")}
_MISSING = frozenset(("", "nan", "-nan", "na", "n/a", "#n/a", "null", "none", "-", "--", "–", "—", "?", "."))
_UNIT = re.compile(r"[(\[]?(|-|%|percent|nm|nanomet\w+|[uµμ]m|micro\w+)[)\]]?", re.IGNORECASE)
_SPACES = "\xa0\u1680\u202f\u205f\u3000" + "".join(map(chr, range(0x2000, 0x200B)))
_INVISIBLE = "\xad\u200b\u200c\u200d\u200e\u200f\u202a\u202b\u202c\u2060\ufeff"
_PLAIN = str.maketrans("\u2212" + _SPACES, "-" + " " * len(_SPACES), _INVISIBLE)
_PLAIN.update({wide: wide - 0xFEE0 for wide in range(0xFF01, 0xFF5F)})  # as East Asian keyboards type them


@dataclass(frozen=True)
class Table:
    """`header` and every row have one cell for each column; with no header, its cells are empty."""

    name: str  # of the file, for messages
    title: tuple[str, ...]  # every line above the first row, the header's too
    header: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    lines: tuple[int, ...]  # each row's line in the file, from 1
    thousands: str = ""  # the mark that groups digits, where the file shows the other to be its decimal mark

    @property
    def numeric_columns(self) -> list[int]:
        """Those whose cells are mostly numbers, not counting the empty ones."""
        return _numeric_columns(self.rows)

    def find(self, pattern: str) -> int | None:
        """The first column whose heading holds this regular expression, in any letter case."""
        return next((index for index, text in enumerate(self.header) if re.search(pattern, text, re.IGNORECASE)), None)

    def numbers(self, column: int) -> np.ndarray:
        """A column's values, with NaN for cells that are empty or marked as missing. Other text is an error."""
        cells = [row[column] for row in self.rows]
        if self.thousands != "." and not _NOT_PLAIN.search("".join(cells)):  # the usual case, ten times as fast
            with suppress(ValueError):
                if np.isfinite(values := np.array(list(map(float, cells)))).all():
                    return values
        values = np.full(len(self.rows), np.nan)
        for index, row in enumerate(self.rows):
            if (value := parse_number(row[column], self.thousands)) is not None:
                values[index] = value
            elif not is_missing(row[column]):
                raise LithoTraceError(
                    tr(
                        '{name}, line {line}: "{text}" is not a number. Correct it or empty the cell.',
                        name=self.name,
                        line=self.lines[index],
                        text=row[column][:40],
                    )
                )
        return values


def read_table(path: str | os.PathLike[str]) -> Table:
    return parse_table(read_text(path), Path(path).name)


def parse_table(text: str, name: str) -> Table:
    """A table with at least one column of numbers. `name` is for messages."""
    text = text if text.isascii() else text.translate(_PLAIN)
    _require_small(text, name)
    lines = {number: line for number, line in enumerate(text.split("\n"), 1) if line.strip()}
    delimiter = _delimiter(list(lines.values()), name)
    cells = {number: row for number, line in lines.items() if any(row := _split(line, delimiter))}
    holding = {number: row for number, row in cells.items() if not row[0].startswith("#") and _has_number(row)}
    numeric = _numeric_columns(list(holding.values()))
    first = next((number for number, row in holding.items() if numeric and _is_data(row, numeric)), None)
    if first is None:
        raise LithoTraceError(tr("{name} holds no table of numbers. Check that you chose the right file.", name=name))
    above = [number for number in cells if number < first][-2:]
    if len(above) == 2 and above[1] in holding and _is_mistyped(*(cells[number] for number in (*above, first))):
        first = above[1]
    last = max(holding)
    body = {number: row for number, row in cells.items() if first <= number <= last and not row[0].startswith("#")}
    _require_even(body, name)
    width = max(len(row) for row in body.values())
    rows = tuple(_padded(row, width) for row in body.values())
    header = _header([row for number, row in cells.items() if number < first], numeric)
    title = tuple(line.strip() for number, line in lines.items() if number < first)
    thousands = thousands_mark(cell for row in _some(rows, 200) for cell in row)
    return Table(name, title, _padded(header, width), rows, tuple(body), thousands)


def parse_number(text: str, thousands: str = "") -> float | None:
    """With a decimal point or comma. A percent sign divides by 100. None for anything but a finite number."""
    if not _NUMBER.fullmatch(text) or thousands == ".":
        text = plain_text(text)
        if text.endswith("%"):
            value = parse_number(text.rstrip("% "), thousands)
            return None if value is None else value / 100
        for marks, pattern in _GROUPED.items():
            groups = marks == thousands or len(marks) > 1 or ("." in text and "," in text)
            if groups and pattern.fullmatch(text):
                text = re.sub(f"[{marks}]", "", text)
                break
        text = text.replace(",", ".")
        if not _NUMBER.fullmatch(text):
            return None
    return float(text) if math.isfinite(float(text)) else None


def plain_text(text: str) -> str:
    """With ordinary digits, signs and spaces, and no space at either end."""
    return (text if text.isascii() else text.translate(_PLAIN)).strip()


def is_missing(text: str) -> bool:
    """Whether a cell is empty, or says in a usual way that it has no value."""
    return text.lower() in _MISSING


def may_be_grouped(text: str, mark: str) -> bool:
    """Whether this point or comma can be read as a thousands separator."""
    return bool(_GROUPED[mark].fullmatch(text))


def thousands_mark(cells: Iterable[str]) -> str:
    """Of "2,200" or "2.200", only other cells can tell what it means. Empty if they do not."""
    marks = set()
    for cell in cells:
        for mark, other in ((".", ","), (",", ".")):
            if cell.rfind(mark) <= cell.rfind(other):
                continue
            if not may_be_grouped(cell, mark):
                if parse_number(cell) is not None:
                    marks.add(other)
            elif cell.count(mark) > 1:
                marks.add(mark)
    return marks.pop() if len(marks) == 1 else ""


def _split(line: str, delimiter: str) -> list[str]:
    if delimiter == " ":
        line = " ".join(line.split())
    try:
        row = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
    except csv.Error:
        row = [line]
    return [cell.strip() for cell in row]


def _count_numbers(row: list[str]) -> int:
    return sum(parse_number(cell) is not None for cell in row)


def _has_number(row: list[str]) -> bool:
    return any(parse_number(cell) is not None for cell in row)


def _require_small(text: str, name: str) -> None:
    """Every cell becomes a Python string, and every sample a row of the matrix that resamples a spectrum."""
    if text.count("\n") > _MAX_LINES or re.search(f"^[^\n]{{{_MAX_LINE_LENGTH}}}", text, re.MULTILINE):
        raise LithoTraceError(
            tr(
                "{name} has more than {lines} lines, or a line of more than {length} characters: far more than a "
                "spectrum needs. Check that you chose the right file, or keep fewer samples.",
                name=name,
                lines=_MAX_LINES,
                length=_MAX_LINE_LENGTH,
            )
        )


def _delimiter(lines: list[str], name: str) -> str:
    """The one that gives the most numbers, and then the fewest scraps of text."""
    pairs = [bool(re.fullmatch(r"\s*\d+,\d+\s*", line)) for line in lines]
    if any(pairs) and all(pairs[pairs.index(True) :]):
        if pairs[0]:
            raise LithoTraceError(
                tr(
                    'In {name}, "{text}" may be one number or two. Add a line of column names above it.',
                    name=name,
                    text=lines[0].strip(),
                )
            )
        return "," if "," in lines[pairs.index(True) - 1] else ";"
    sample = lines[-min(_SAMPLED_LINES, _SAMPLED_CHARACTERS // max(map(len, lines), default=1) + 2) :]

    def merit(delimiter: str) -> tuple[int, int]:
        rows = [row for line in sample if _count_numbers(row := _split(line, delimiter))]
        usual = Counter(map(len, rows)).most_common(1)
        rows = [row for row in rows if len(row) == usual[0][0] or delimiter != " "]
        return sum(map(_count_numbers, rows)), -sum(bool(cell) for row in rows for cell in row)

    return max(_DELIMITERS, key=merit)


def _some(rows: Sequence[Sequence[str]], count: int) -> Sequence[Sequence[str]]:
    """About so many rows from all over, and fewer of very wide ones."""
    count = min(count, max(_SAMPLED_CELLS // max(map(len, rows), default=1), 10))
    return rows[:: len(rows) // count + 1]


def _numeric_columns(rows: Sequence[Sequence[str]]) -> list[int]:
    votes: Counter[int] = Counter()
    present: Counter[int] = Counter()
    for row in _some(rows, 500):
        for index, cell in enumerate(row):
            present[index] += 1
            if cell.lower() not in _MISSING:
                votes[index] += 2 if parse_number(cell) is not None else -1
    return sorted(index for index, vote in votes.items() if vote > 0 and 2 * present[index] > present[0])


def _is_data(row: list[str], numeric: list[int]) -> bool:
    cells = [row[index] for index in numeric if index < len(row)]
    if len(cells) < min(len(numeric), 2) or not _count_numbers(cells):
        return False
    # A row that starts with a number is data even if it is mistyped further on, so that the typo is reported.
    return parse_number(cells[0]) is not None or all(
        cell.lower() in _MISSING for cell in cells if parse_number(cell) is None
    )


def _is_mistyped(before: list[str], row: list[str], after: list[str]) -> bool:
    """Whether a row with numbers lies between a header and the data, and so is data with a typo and no title."""
    is_header = all(before) and not _count_numbers(before)
    return is_header and len(before) == len(row) == len(after) and not row[0].endswith((":", "="))


def _require_even(rows: dict[int, list[str]], name: str) -> None:
    """A row with extra cells has shifted its values, often by a decimal comma among commas."""
    usual = Counter(map(len, rows.values())).most_common(1)[0][0]
    for number, row in rows.items():
        if _count_numbers(row[usual:]):
            raise LithoTraceError(
                tr(
                    "{name}, line {line}: there are more columns than in other lines. Correct it.",
                    name=name,
                    line=number,
                )
            )


def _header(above: list[list[str]], numeric: list[int]) -> list[str]:
    """The last line above the data if it names the columns, joined with the one before if it holds only units."""
    above = [[cell.lstrip("# ") for cell in (row[1:] if row[0] == "#" else row)] for row in above[-2:]]
    if len(above) == 2 and all(map(_UNIT.fullmatch, above[1])) and len(above[0]) == len(above[1]) and above[0][-1]:
        return [f"{text} ({unit.strip('()[]')})" if unit else text for text, unit in zip(*above)]
    if not above or len(above[-1]) <= numeric[-1]:
        return []
    return above[-1] if sum(map(bool, above[-1])) >= min(len(numeric), 2) or not above[-1][0] else []


def _padded(row: list[str], width: int) -> tuple[str, ...]:
    return (*row, *[""] * (width - len(row)))[:width]
