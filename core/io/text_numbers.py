"""The numbers in a field of a layer, which often holds what somebody typed into a spreadsheet."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..runtime.i18n import tr
from .tables import is_missing, may_be_grouped, parse_number, plain_text, thousands_mark

_NINES = re.compile(r"-99+(?:\.9+|\.25)?|9999*(?:\.9+)?")  # as -999, -99.9, the -999.25 of well logs, or 9999
_INTEGER_LIMITS = (-32768, -32767, -2147483648, -2147483647)
_HUGE = 1e30
_NAMED_TEXTS, _NAMED_ROWS = 8, 5
# A comma before three digits usually groups them. A point usually does not, so it takes more to show that it does.
_LEAST_WHOLE_NUMBER = {",": 1, ".": 100}


@dataclass(frozen=True)
class Numbers:
    """`values` has NaN for every cell that gives no number. `warnings` name the cells that were left out or guessed."""

    values: np.ndarray
    warnings: list[str]


def read_numbers(cells: Sequence[object], field: str, codes: Sequence[float] | None = None) -> Numbers:
    """By the rules of the table reader. `codes` are the numbers that mean no value; None looks for the usual ones."""
    texts = [_written(cell) for cell in cells]
    thousands, warnings = _thousands([text if isinstance(cell, str) else "" for cell, text in zip(cells, texts)], field)
    values = np.array([_number(cell, text, thousands) for cell, text in zip(cells, texts)], float)
    unread = [row for row in np.flatnonzero(np.isnan(values)).tolist() if not is_missing(texts[row])]
    sure, unsure = _codes(values) if codes is None else (codes, [])
    coded, doubtful = (np.flatnonzero(np.isin(values, some)).tolist() for some in (sure, unsure))
    values[coded] = np.nan
    nonzero = np.flatnonzero(np.nan_to_num(values)).tolist()
    percents = [row for row in nonzero if texts[row].endswith("%")]
    findings = [
        (tr("these cells are not numbers, and are left out"), unread),
        (tr("these cells hold a code for no value, and are left out"), coded),
        (tr("these cells are used as numbers; empty them if they are a code for no value"), doubtful),
        (tr("only these cells have a percent sign, and are divided by 100"), percents if percents != nonzero else []),
    ]
    return Numbers(values, warnings + [f"{field}: {what}: {_named(texts, rows)}." for what, rows in findings if rows])


def _number(cell: object, text: str, thousands: str) -> float | None:
    if isinstance(cell, (int, float)):
        return float(cell) if math.isfinite(cell) else None
    return parse_number(text, thousands)


def _written(value: object) -> str:
    if isinstance(value, str):  # spreadsheets, and our own CSV files, put an apostrophe before a sign
        return plain_text(value).removeprefix("'")
    return "" if value is None else f"{value:.10g}" if isinstance(value, float) else str(value)


def _thousands(texts: list[str], field: str) -> tuple[str, list[str]]:
    """The mark that groups digits, if any, and a warning where the cells leave that open.

    Where no cell shows the decimal mark, "4,847" beside a plain "672" is taken for thousands.
    """
    if mark := thousands_mark(texts):
        return mark, []
    largest = max((float(text) for text in texts if text.isdecimal()), default=0)
    for mark, least in _LEAST_WHOLE_NUMBER.items():
        marked = [row for row, text in enumerate(texts) if mark in text and parse_number(text) is not None]
        rows = [row for row in marked if may_be_grouped(texts[row], mark)]
        if rows and (largest or mark == ","):
            thousands = mark if largest >= least and rows == marked else ""
            warning = tr(
                '{field}: these cells can be read in two ways: {cells}. "{text}" is read as {value}. If that is wrong, '
                "write the numbers without thousands separators, and with more or fewer than three decimals.",
                field=field,
                cells=_named(texts, rows),
                text=texts[rows[0]],
                value=_written(parse_number(texts[rows[0]], thousands)),
            )
            return thousands, [warning]
    return "", []


def _codes(values: np.ndarray) -> tuple[list[float], list[float]]:
    """The values that stand for no value, and those that may.

    A usual negative code is one if it is over twice as far below zero as every other value. A water level or a
    magnetic anomaly of -99 among its like is real. So may 9999 be, or a -1 that is the only negative value.
    """
    distinct, counts = (part.tolist() for part in np.unique(values[np.isfinite(values)], return_counts=True))
    usual = {value for value in distinct if _NINES.fullmatch(_written(value)) or value in _INTEGER_LIMITS}
    sure = {value for value in distinct if abs(value) >= _HUGE}
    others = [value for value in distinct if value not in usual and value not in sure]
    lowest, highest = min(others, default=0), max(others, default=0)
    sure |= {value for value in usual if value < 2 * min(lowest, 0)}
    unsure = {value for value in usual - sure if not lowest <= value <= highest}
    if len(others) > 1 and lowest < 0 <= others[1] and counts[distinct.index(lowest)] > 1:
        unsure.add(lowest)
    return sorted(sure), sorted(unsure)


def _named(texts: list[str], rows: list[int]) -> str:
    """As in: "<2000" (rows 3, 4, 7); "dry" (row 9)."""
    places = defaultdict(list)
    for row in rows:
        places[texts[row][:40]].append(str(row + 1))
    names = []
    for text, numbers in list(places.items())[:_NAMED_TEXTS]:
        listed = ", ".join(numbers[:_NAMED_ROWS])
        if len(numbers) > _NAMED_ROWS:
            where = tr("rows {rows} and {count} more", rows=listed, count=len(numbers) - _NAMED_ROWS)
        else:
            where = tr("row {row}", row=listed) if len(numbers) == 1 else tr("rows {rows}", rows=listed)
        names.append(f'"{text}" ({where})')
    if rest := sum(map(len, list(places.values())[_NAMED_TEXTS:])):
        names.append(tr("{count} more", count=rest))
    return "; ".join(names)
