"""Lets a run's worker thread have something done on the main thread, which alone may touch the project."""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import Future, wait
from functools import cache
from traceback import clear_frames
from typing import Any, TypeVar

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QCoreApplication, QObject, Qt, QThread, pyqtSignal, pyqtSlot

T = TypeVar("T")


class _Courier(QObject):
    sent = pyqtSignal(object, object)

    def __init__(self) -> None:
        super().__init__()
        self.moveToThread(QCoreApplication.instance().thread())
        self.sent.connect(self._receive, Qt.ConnectionType.QueuedConnection)

    @pyqtSlot(object, object)
    def _receive(self, function: Callable[[], object], future: Future[Any]) -> None:
        _fulfil(function, future)


def on_thread_of(project: QgsProject, function: Callable[[], object]) -> Future[Any]:
    """Never wait for the answer without a limit: a script may keep the main thread waiting for the worker."""
    future: Future[Any] = Future()
    if project.thread() == QThread.currentThread():
        _fulfil(function, future)
    elif project.thread() == _courier().thread():
        _courier().sent.emit(function, future)
    else:  # a script's own project, on a thread that takes no calls
        future.set_result(None)
    return future


def ask(project: QgsProject, function: Callable[[], T], seconds: float) -> T | None:
    """The function's result on the project's thread, or None if that thread does not start on it in time."""
    future = on_thread_of(project, function)
    try:
        wait([future], seconds)
        return None if future.cancel() else future.result()
    except Exception as error:
        # The future holds the error, whose frames hold the future. Layers in such a cycle outlive QGIS, and crash it.
        clear_frames(error.__traceback__)
        raise
    finally:
        del future


@cache
def _courier() -> _Courier:
    return _Courier()


def _fulfil(function: Callable[[], object], future: Future[Any]) -> None:
    if future.set_running_or_notify_cancel():
        try:
            future.set_result(function())
        except Exception as error:
            future.set_exception(error)
