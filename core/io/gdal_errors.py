"""Turns GDAL's failures into ours, whether or not the host has switched GDAL's exceptions on.

That switch is global to QGIS and other plugins rely on it either way, so it is left alone.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext
from typing import TypeVar

from osgeo import gdal

from ..runtime.errors import LithoTraceError

T = TypeVar("T")


@contextmanager
def gdal_errors(explain: Callable[[str], str], *, strict: bool = False, tolerant: bool = False) -> Iterator[None]:
    """Raise LithoTraceError(explain(GDAL's reason)) on failure.

    `strict` also fails on errors that GDAL only logs, which is how it reports a full disk. `tolerant` does not even
    let them raise where GDAL's exceptions are on: libtiff logs them for a bad tag in a file that reads well.
    """
    failures: list[str] = []

    def collect(severity: int, _number: int, message: str) -> None:
        if severity >= gdal.CE_Failure:
            failures.append(message)
            if tolerant:
                gdal.ErrorReset()  # before 3.7 the bindings raise whatever error is left when a call returns

    can_switch = tolerant and hasattr(gdal, "ExceptionMgr")  # from 3.7, and for this thread alone
    gdal.PushErrorHandler(collect)
    try:
        with gdal.ExceptionMgr(useExceptions=False) if can_switch else nullcontext():
            yield
    except RuntimeError as error:
        raise LithoTraceError(explain(failures[0] if failures else str(error))) from error
    finally:
        gdal.PopErrorHandler()
    if strict and failures:
        raise LithoTraceError(explain(failures[0]))


def checked(result: T | None) -> T:
    """Fail inside `gdal_errors` where GDAL returned nothing."""
    if result is None:
        raise RuntimeError(gdal.GetLastErrorMsg())
    return result
