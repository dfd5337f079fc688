"""Says how to get a package that not every installation of QGIS has."""

from __future__ import annotations

import os
import sys
from importlib import import_module
from traceback import walk_tb

from .i18n import tr

_PACKAGES = ("numpy", "scipy", "matplotlib", "skimage")


def failed_package(error: ImportError) -> str | None:
    """Which of them is absent, or is there but does not load. None if the fault is another."""
    modules = [error.name, *(frame.f_globals.get("__name__") for frame, _ in walk_tb(error.__traceback__))]
    return next((root for module in modules if (root := (module or "").partition(".")[0]) in _PACKAGES), None)


def import_failure(module: str) -> ImportError | None:
    """Why the module does not load, if it does not."""
    try:
        import_module(module)
    except ImportError as error:
        return error.with_traceback(None)
    return None


def how_to_install(package: str, error: ImportError) -> str:
    """For the Python of QGIS."""
    if package == "skimage":
        package = "scikit-image"
    cause = tr(
        "This tool needs the Python package {package}, which this QGIS cannot load ({reason}).",
        package=package,
        reason=str(error).strip().partition("\n")[0],
    )
    return f"{cause} {_cure(package)} {tr('Then restart QGIS.')}"


def _cure(package: str) -> str:
    if os.path.isdir(os.path.join(sys.prefix, "conda-meta")):
        return tr("In its environment, run: conda install -c conda-forge {package}.", package=package)
    if "FLATPAK_ID" in os.environ:
        return tr(
            "In a terminal, run: flatpak run --command=pip3 org.qgis.qgis install --user {package}.", package=package
        )
    if package == "scikit-image":
        return _cure_for_scikit_image()
    if sys.platform == "win32":
        return tr(
            'Open "OSGeo4W Setup" from the Start menu, choose Advanced Install, and select python3-{package}. '
            'Or open "OSGeo4W Shell" and run: python -m pip install {package}.',
            package=package,
        )
    if sys.platform == "darwin":
        return tr(
            "Install the current QGIS from qgis.org. If that lacks it too, run in Plugins > Python Console: {command}.",
            command=f'import pip; pip.main(["install", "{package}"])',
        )
    return tr("Install the system's package python3-{package}, as with apt or dnf.", package=package)


def _cure_for_scikit_image() -> str:
    """No official build of QGIS includes it."""
    if sys.platform == "win32":
        return tr('Open "OSGeo4W Shell" from the Start menu and run: python -m pip install scikit-image.')
    if sys.platform == "darwin":
        return tr(
            "In Plugins > Python Console, run: {command}.", command='import pip; pip.main(["install", "scikit-image"])'
        )
    return tr("Install the system's package: python3-skimage with apt, or python3-scikit-image with dnf.")
