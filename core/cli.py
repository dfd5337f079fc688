"""The `lithotrace` command: the one-click workflows without QGIS."""

from __future__ import annotations

import argparse
import math
import sys
from collections.abc import Callable, Sequence
from contextlib import suppress
from importlib.util import find_spec
from typing import TYPE_CHECKING

from .io.holders import canonical
from .lineaments.settings import MAX_TURN_RANGE, DemMethod, Detail, LineamentSettings
from .runtime.dependencies import failed_package
from .runtime.errors import LithoTraceError
from .runtime.progress import Listener
from .terrain.settings import Method
from .version import VERSION
from .workflows.command_wording import reworded

if TYPE_CHECKING:
    from .workflows.job import Job

_BAR_WIDTH = 40
_INPUTS = ("dem", "image", "cube", "classes", "metadata")
_OUTPUTS = {
    "output": "output",
    "report": "--report",
    "points": "--points",
    "probability": "--probability",
    "cloud_mask": "--cloud-mask",
}
_IMAGE = "a stack, a band, or a satellite product as it was downloaded"
_NO_GDAL = (
    "GDAL's Python bindings are missing. Install python3-gdal (Debian, Ubuntu) or gdal (conda), "
    "and make any virtual environment with --system-site-packages."
)


class _Terminal(Listener):
    """A bar that redraws itself on a terminal, and a line for each fifth of the way in a log file."""

    def __init__(self, command: str, quiet: bool) -> None:
        self._command, self._quiet, self._live, self._percent = command, quiet, sys.stderr.isatty(), -1

    def advance(self, fraction: float) -> None:
        step = 1 if self._live else 20
        percent = int(100 * fraction) // step * step
        if percent > self._percent and not self._quiet:
            self._percent = percent
            bar = f"[{'#' * (percent * _BAR_WIDTH // 100):<{_BAR_WIDTH}}] {percent:3d}%"
            print(bar, end="\r" if self._live and percent < 100 else "\n", file=sys.stderr, flush=True)

    def info(self, message: str) -> None:
        if not self._quiet:
            self.say(message)

    def warn(self, message: str) -> None:
        self.say(f"Warning: {message}")

    def say(self, message: str) -> None:
        message = reworded(message, self._command)
        print(message.ljust(_BAR_WIDTH + 7) if self._live else message, file=sys.stderr)


def main(arguments: Sequence[str] | None = None) -> int:
    parser = _parser()
    options = parser.parse_args(arguments)
    if options.command == "lineaments":
        _check_lineaments(parser, options)
    terminal = _Terminal(options.command, options.quiet)
    try:
        _run(options, terminal)
    except LithoTraceError as error:
        terminal.say(f"Error: {error}")
        return 1
    except ImportError as error:
        if not (package := failed_package(error)):
            raise
        reason = str(error).strip().partition("\n")[0]
        terminal.say(f"Error: {package} cannot be loaded ({reason}). Run: python -m pip install {package}")
        return 1
    except KeyboardInterrupt:
        terminal.say("Cancelled. No output was written.")
        return 130
    return 0


def _check_lineaments(parser: argparse.ArgumentParser, options: argparse.Namespace) -> None:
    if not (options.dem or options.image):
        parser.error("lineaments needs --dem, --image or both")
    if options.method == "adaptive" and options.probability:
        parser.error("--probability needs --method learned")
    if not options.image and (options.no_sun or options.no_mask or options.cloud_mask):
        parser.error("--no-sun, --no-mask and --cloud-mask need --image")


def _run(options: argparse.Namespace, terminal: _Terminal) -> None:
    if not find_spec("osgeo"):
        raise LithoTraceError(_NO_GDAL)
    from .io.quiet import quiet_gdal
    from .workflows import commands
    from .workflows.job import Job

    recorded = {key: value for key, value in vars(options).items() if key not in ("command", "quiet")}
    name, keeps_fill = f"lithotrace {options.command}", getattr(options, "keep_fill", False)
    with quiet_gdal(), Job(terminal, algorithm=name, parameters=recorded, keeps_fill=keeps_fill) as job:
        _reserve_files(job, options)
        getattr(commands, options.command)(job, options)


def _reserve_files(job: Job, options: argparse.Namespace) -> None:
    """Refuse a bad output path before the work."""
    job.outputs.protect(path for key in _INPUTS if (path := getattr(options, key, None)))
    taken: dict[str, str] = {}
    for key, name in _OUTPUTS.items():
        if path := getattr(options, key, None):
            if (other := taken.setdefault(canonical(path), name)) != name:
                raise LithoTraceError(f"{other} and {name} have the same path. Give each its own.")
            try:
                job.outputs.stage(path)
            except LithoTraceError as error:
                raise LithoTraceError(f"{name}: {error}") from error


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser("lithotrace", description="Geological remote sensing, from file to file.")
    parser.add_argument("--version", action="version", version=f"lithotrace {VERSION}")
    commands = parser.add_subparsers(dest="command", required=True)

    def command(name: str, purpose: str) -> argparse.ArgumentParser:
        added = commands.add_parser(name, help=purpose, description=purpose, allow_abbrev=False)
        added.add_argument("-q", "--quiet", action="store_true", help="print only warnings and errors")
        return added

    lineaments = command("lineaments", "map lineaments in a DEM, a satellite image or both")
    lineaments.add_argument("output", help="the line layer, such as out.gpkg")
    lineaments.add_argument("--dem", help="heights, in any CRS")
    lineaments.add_argument("--image", help=_IMAGE)
    lineaments.add_argument("--band", type=_number(1, kind=int), help="the image's band, from 1; chosen if left out")
    lineaments.add_argument(
        "--detail",
        choices=[detail.name.lower() for detail in Detail],
        default="major",
        help="major faults only, as if left out, or all lineaments",
    )
    methods = [method.name.lower() for method in DemMethod]
    lineaments.add_argument("--method", choices=methods, help="learned if left out")
    lineaments.add_argument(
        "--sensitivity", type=_number(0, 100), default=LineamentSettings.sensitivity, help="0 to 100"
    )
    lineaments.add_argument("--scale", type=_number(0), help="the width of the landforms of interest in metres")
    lineaments.add_argument("--min-length", type=_number(0), help="in metres")
    lineaments.add_argument(
        "--max-turn", type=_number(*MAX_TURN_RANGE), help="cut lines that turn by more than so many degrees"
    )
    lineaments.add_argument("--probability", help="also write the learned method's fault probability to this raster")
    lineaments.add_argument("--ridges", action="store_true", help="include ridges")
    lineaments.add_argument("--no-sun", action="store_true", help="the image has no sun: a mosaic, radar or a grid")
    lineaments.add_argument("--no-mask", action="store_true", help="keep the image's clouds, shadows and open water")
    lineaments.add_argument("--cloud-mask", help="also write the clouds, shadows and open water to this raster")
    lineaments.add_argument("--scheduler", help="the address of a Dask scheduler whose workers see the same files")
    lineaments.add_argument("--shared-folder", help="for Dask's scratch files; the output's folder if left out")

    terrain = command("terrain", "take the terrain's shading out of an image")
    terrain.add_argument("image", help=_IMAGE)
    terrain.add_argument("output", help="the corrected image, such as out.tif")
    terrain.add_argument("--dem", required=True, help="heights, in any CRS")
    terrain.add_argument("--method", choices=[method.name.lower() for method in Method], default="classwise_c")
    terrain.add_argument("--classes", help="a raster of cover classes; they are found if left out")
    terrain.add_argument("--sun-elevation", type=_number(0, 90), help="degrees above the horizon")

    limestone = command("limestone", "map carbonate in a hyperspectral cube")
    limestone.add_argument("cube", help="radiance or reflectance, or a product of Hyperion, EMIT, EnMAP or PRISMA")
    limestone.add_argument("output", help="the abundance raster, such as out.tif")

    gcp = command("gcp", "find road junctions as ground control points")
    gcp.add_argument("image", help="a photograph, or a satellite image or product")
    gcp.add_argument("output", help="the point layer, such as out.gpkg")
    gcp.add_argument("--band", type=_number(1, kind=int), help="from 1; chosen if left out")
    gcp.add_argument("--line-width", type=_number(0), help="the roads' width in metres")
    gcp.add_argument("--points", help="also write this file for the QGIS Georeferencer")

    demo = command("demo", "map the Jacksboro fault, with no download")
    demo.add_argument("folder", nargs="?", default="lithotrace-demo")

    for sunlit in (lineaments, terrain):
        sunlit.add_argument("--sun-azimuth", type=_number(), help="degrees clockwise from north")
        sunlit.add_argument(
            "--z-factor",
            type=_number(1e-6, 1e6),
            help="metres in one unit of height, 0.3048 for feet; if left out, the DEM's declared unit or metres",
        )
    for reading in (lineaments, terrain, limestone, gcp):
        reading.add_argument("--keep-fill", action="store_true", help="use only declared no-data values; guess none")
    for reporting in (lineaments, terrain, limestone):
        reporting.add_argument("--metadata", help="the scene's metadata file, unless it lies beside the image")
        reporting.add_argument("--report", help="also write this HTML report")
    return parser


def _number(low: float = -math.inf, high: float = math.inf, kind: type = float) -> Callable[[str], float]:
    """An option's type, whose error gives the range."""
    wanted = "a whole number" if kind is int else "a number"
    if math.isfinite(low):
        wanted += f" from {low:g} to {high:.12g}" if math.isfinite(high) else f" of {low:g} or more"

    def parse(text: str) -> float:
        with suppress(ValueError, OverflowError):
            if math.isfinite(value := kind(text)) and low <= value <= high:
                return value
        raise argparse.ArgumentTypeError(f"give {wanted}, not {text}")

    return parse
