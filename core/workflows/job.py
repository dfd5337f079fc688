"""One run of a workflow: its inputs, its outputs, its threads and who is listening."""

from __future__ import annotations

import json
import shutil
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import Executor, ThreadPoolExecutor
from contextlib import ExitStack
from dataclasses import replace
from itertools import count
from pathlib import Path
from types import TracebackType
from typing import Any, TypeVar

from ..io.folders import scratch_folder
from ..io.holders import real_path
from ..io.outputs import Outputs
from ..io.products.missions import find_product
from ..io.products.product import Product
from ..io.products.stack import BandFiles
from ..io.rasters.burning import Burned
from ..io.rasters.fill.survey import find_fill
from ..io.rasters.geopackage import require_own_geopackage
from ..io.rasters.raster import Raster, Readable
from ..io.rasters.source import RasterSource
from ..io.rasters.writer import write_raster
from ..io.style_files import has_our_style, namesake, write_style_file
from ..io.vectors.edits import edits_kept
from ..io.vectors.geopackage import copy_if_shared, layer_address, save_default_style
from ..io.vectors.layer import Layer
from ..io.vectors.writer import write_layer
from ..runtime.blas import single_threaded_blas
from ..runtime.cluster import Cluster
from ..runtime.errors import LithoTraceError
from ..runtime.i18n import tr
from ..runtime.progress import SILENT, Listener, Progress
from ..runtime.tiling import TILE_SIZE, Window, default_threads, run_tiles
from ..version import VERSION
from .fill_log import log_collar, log_survey
from .heights import in_metres, relief_of

R = TypeVar("R")
_TILE_VALUES = 4 << 20  # a cube's tiles shrink to hold no more
_PROBE_SHARE, _SURVEY_SHARE = 0.01, 0.03  # of the bar, for a raster so large that these take seconds


def _file_failure(error: OSError) -> LithoTraceError:
    return LithoTraceError(
        tr("A file could not be read or written ({reason}). Check the path and the free space.", reason=error)
    )


class Job:
    """Use it in a `with` block: the outputs move into place when the block ends well, and vanish otherwise."""

    def __init__(
        self,
        listener: Listener | None = None,
        *,
        algorithm: str = "",
        parameters: Mapping[str, Any] | None = None,
        executor: Executor | None = None,
        tile_size: int = TILE_SIZE,
        keeps_fill: bool = False,
    ) -> None:
        self.listener = listener or Listener()
        self.progress = Progress(self.listener)
        self.outputs = Outputs()
        self.algorithm, self.parameters = algorithm, dict(parameters or {})
        self.messages: list[str] = []
        self.tile_size = tile_size
        self.keeps_fill = keeps_fill  # the user's switch: only what the inputs declare is no data
        self.products: dict[str, Product] = {}  # by the path of their stack
        self.layers: dict[Path, Layer] = {}  # that were written, by their staged path
        self._cleanup = ExitStack()
        self._scratch = scratch_folder()
        self._cleanup.callback(shutil.rmtree, self._scratch, ignore_errors=True)
        self._serial = count(1)
        self._cleanup.enter_context(single_threaded_blas())
        self.executor = executor or self._cleanup.enter_context(ThreadPoolExecutor(default_threads()))

    def __enter__(self) -> Job:
        return self

    def __exit__(self, kind: type | None, error: BaseException | None, _: TracebackType | None) -> None:
        try:
            self._cleanup.close()  # first, since Windows cannot move a file that is open
            if error is None:
                self.progress.set(1)
                self.progress.check()
                self._spare_geopackages()
                with edits_kept(self.outputs, self.layers, self.warn):
                    self.outputs.commit()
        finally:
            self.outputs.discard()
        if isinstance(error, OSError):
            raise _file_failure(error) from error
        if isinstance(error, MemoryError):
            raise LithoTraceError(tr("The computer ran out of memory. Try a smaller area.")) from error

    def _spare_geopackages(self) -> None:
        """A layer keeps the other tables of its file. Any other output would take their place."""
        for target in self.outputs.targets:
            if (staged := self.outputs.stage(target)).is_file() and staged not in self.layers:
                require_own_geopackage(target)

    @property
    def provenance(self) -> dict[str, str]:
        """What made a result, for its metadata."""
        return {
            "LITHOTRACE_ALGORITHM": self.algorithm,
            "LITHOTRACE_PARAMETERS": json.dumps(self.parameters, ensure_ascii=False, default=str),
            "LITHOTRACE_VERSION": VERSION,
        }

    def info(self, message: str) -> None:
        if message not in self.messages:
            self.messages.append(message)
            self.listener.info(message)

    def warn(self, message: str) -> None:
        if message not in self.messages:
            self.messages.append(message)
            self.listener.warn(message)

    def check(self) -> None:
        self.progress.check()

    def use_cluster(self, address: str, shared_folder: str | Path) -> None:
        """Run the tiles on a Dask cluster from now on, with scratch files in a folder that its workers see."""
        self._scratch = scratch_folder(shared_folder)
        self._cleanup.callback(shutil.rmtree, self._scratch, ignore_errors=True)
        self.executor = cluster = self._cleanup.enter_context(Cluster(address))
        self.info(tr("Running on {count} threads of the Dask cluster.", count=cluster.threads))

    def scratch(self, name: str) -> Path:
        """A fresh path that lasts as long as the job."""
        folder = self._scratch / str(next(self._serial))
        folder.mkdir()
        return folder / name

    def open(self, source: RasterSource | str | Path, *, coded: bool = False, survey: bool = True) -> Raster:
        """Open a raster, or a satellite product by its file, folder, archive or layer.

        `survey` looks through it for undeclared fill, which a map of scores or a mere look at its tags does not want.
        """
        if not isinstance(source, RasterSource):
            source = RasterSource(str(source))
        source = replace(source, keeps_fill=source.keeps_fill or self.keeps_fill)
        is_scratch = self._scratch in Path(source.path).parents
        if not is_scratch and (product := self.find_product(source.path)):
            source = self.stack(product, source, Progress(self.listener, 0, 0))
        is_input = not is_scratch or source.path in self.products
        raster = self._opened(source, coded, Progress(self.listener, 0, _PROBE_SHARE) if is_input else SILENT)
        if is_input and not raster.has_data(self.progress.check):
            raise LithoTraceError(
                tr(
                    "{name} has only no-data pixels here. Check its no-data value, its band and the area.",
                    name=raster.name,
                )
            )
        log_collar(self, raster, doubts=survey and not is_scratch)
        if others := [band.name or str(n) for n, band in enumerate(raster.bands, 1) if not band.is_image and not coded]:
            self.info(
                tr(
                    "{name}: these bands hold quality flags or other data, and are not used as images: {bands}.",
                    name=raster.name,
                    bands=", ".join(others),
                )
            )
        if source.is_dem:
            raster = in_metres(self, raster, source.z_factor)
        if survey and not (coded or is_scratch or raster.is_result or source.keeps_fill):
            self._blank_fill(raster, source.is_dem)
        return raster

    def _blank_fill(self, raster: Raster, is_dem: bool) -> None:
        progress = Progress(self.listener, *((_PROBE_SHARE, _SURVEY_SHARE) if raster.is_large else (0, 0)))
        survey = find_fill(raster, relief_of(raster) if is_dem else None, self.map, progress)
        raster.fill = survey.mask
        log_survey(self, raster, survey)

    def open_flags(self, path: str) -> Raster:
        """A product's mask, which may well be empty."""
        return self._opened(RasterSource(path), True)

    def _opened(self, source: RasterSource, coded: bool, progress: Progress = SILENT) -> Raster:
        raster = Raster(source, coded=coded, progress=progress)
        self._cleanup.callback(raster.close)
        self.outputs.protect([source.path, *raster.files])
        if isinstance(self.executor, Cluster):
            self.executor.require_visible(raster.path)
        return raster

    def find_product(self, path: str, *, whole: bool = False) -> Product | None:
        return find_product(path, self, whole=whole)

    def stack(self, product: Product, source: RasterSource, progress: Progress) -> RasterSource:
        """The product that `source` names, as one scratch raster. Only its area is unpacked."""
        self.outputs.protect([source.path, *product.files])
        if not isinstance(product.pixels, BandFiles):  # its layer in QGIS is not on the map, and has other bands
            source = replace(source, crs="", nodata=())
        grid = replace(product.pixels.grid, crs=source.crs or product.pixels.grid.crs)
        window = grid.window
        for area in source.areas:
            window = window.clipped(Burned(area.polygons, area.crs, grid).window.padded(1))
        path = str(product.pixels.write(product, self.scratch("stack").parent, window, progress))
        self.products[path] = product
        return replace(source, path=path)

    def map(self, function: Callable[[Window], R], windows: Sequence[Window], progress: Progress) -> Iterator[R]:
        results = run_tiles(function, windows, self.executor, progress)
        self._cleanup.callback(results.close)  # a failure must stop the tiles before their files close
        return results

    def tiles_of(self, view: Readable) -> list[Window]:
        size = self.tile_size
        while size * size * len(view.bands) > _TILE_VALUES and size > 32:
            size //= 2
        return view.grid.window.tiles(size)

    def write_raster(self, path: str | Path, view: Readable, progress: Progress, **options: Any) -> Path:
        """Write a view as an output. `options` are `write_raster`'s. Returns where it lies until the job ends."""
        staged, windows = self.outputs.stage(path), self.tiles_of(view)
        options["tags"] = {**options.get("tags", {}), **self.provenance}
        options.setdefault("calibration", isinstance(view, Raster))  # a plain copy keeps its units
        tiles = zip(windows, self.map(view.read, windows, progress))
        write_raster(staged, view.grid, view.bands, tiles, progress=progress, **options)
        return staged

    def write_layer(self, path: str | Path, layer: Layer) -> str:
        """Returns the layer's address. An earlier GeoPackage keeps its other tables, so the path may not be enough."""
        staged = self.outputs.stage(path)
        if is_shared := not staged.exists() and copy_if_shared(real_path(path), staged):
            self.info(tr("{name} keeps its other layers and styles.", name=staged.name))
        write_layer(staged, layer, tags=self.provenance, progress=Progress(self.listener, 1, 1))
        self.layers[staged] = layer
        self.check()
        return layer_address(str(path), staged) if is_shared else str(path)

    def write_style(self, path: str | Path, qml: str) -> None:
        """Save the default style of an output that has been written: in it if it can hold one, or else beside it."""
        staged, target = self.outputs.stage(path), real_path(path)
        if staged in self.layers and staged.suffix.lower() == ".gpkg":
            save_default_style(staged, staged.stem, qml)
        elif (other := namesake(target, self.outputs.targets)) and not has_our_style(target):
            self.warn(
                tr(
                    "The style of {name} is not saved, since {other} would take it too. Give them different names.",
                    name=target.name,
                    other=other.name,
                )
            )
        else:
            write_style_file(staged, qml)
