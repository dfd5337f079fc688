"""One execution of an algorithm: QGIS's values in the core's terms, and the core's results in QGIS's."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import replace
from functools import partial
from pathlib import Path
from types import TracebackType
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsDataSourceUri,
    QgsGeometry,
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
)
from qgis.core import QgsProcessingParameterDefinition as Parameter

from ..core.io.holders import canonical
from ..core.io.outputs import KeptAsideError, Outputs, in_use
from ..core.io.rasters.source import Area, RasterSource
from ..core.runtime.dependencies import how_to_install, import_failure
from ..core.runtime.errors import LithoTraceError
from ..core.runtime.i18n import tr
from ..core.runtime.progress import Listener
from .loading import Style, load_instead, load_on_completion, pending_origin, style_on_load
from .naming import input_name, origin_of, remember_origin
from .raster_layers import crs_text, detach_crs_from_thread, raster_source
from .reloading import has_unsaved_edits, released_layers
from .unloading import require_loaded

if TYPE_CHECKING:
    from ..core.io.vectors.layer import Layer
    from ..core.workflows.scene import SunHints

_NOT_A_FILE = re.compile(r"[A-Za-z_]{3,}:")  # memory:, ogr:, postgres: and the like; not a drive letter
_CREDENTIALS = re.compile(r"((?:password|token|key)=)('[^']*'|[^\s&]*)|(?<=://)[^/@\s]+(?=@)", re.IGNORECASE)
_TABLE = re.compile(r'ogr:.*?table="([^"]+)"')
_WITH_FIGURES = ("html", "png", "svg", "pdf")
_LAYER_TYPES = ("raster", "source", "layer")


def _is_temporary(path: str) -> bool:
    return Path(QgsProcessingUtils.tempFolder()) in Path(path).parents


def _table_of(destination: str) -> tuple[Path, str] | None:
    """The file and the table that "Save to GeoPackage" names."""
    if (table := _TABLE.match(destination)) is None:
        return None
    path = Path(QgsDataSourceUri(destination.removeprefix("ogr:")).database())
    return (path, table[1]) if path.suffix.lower() == ".gpkg" else None


class _FeedbackListener(Listener):
    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        self._feedback = feedback

    def advance(self, fraction: float) -> None:
        self._feedback.setProgress(max(100 * fraction, self._feedback.progress()))

    def info(self, message: str) -> None:
        self._feedback.pushInfo(message)

    def warn(self, message: str) -> None:
        self._feedback.pushWarning(message)

    def cancelled(self) -> bool:
        return self._feedback.isCanceled()


class Run:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        require_loaded(algorithm)
        from ..core.workflows.job import Job

        self._algorithm, self._context = algorithm, context
        # QGIS would silently take a script's numpy number for no value at all.
        self._parameters = {
            key: value.item() if hasattr(value, "dtype") else value for key, value in parameters.items()
        }
        self.results: dict[str, Any] = {}
        self._paths: dict[str, str] = {}
        self._sinks: dict[str, tuple[Layer, Style | None]] = {}
        self._styles: dict[str, Style] = {}  # by the path of their file
        self._origin = self._input_id = ""
        self.job = Job(_FeedbackListener(feedback), algorithm=algorithm.id(), parameters=self._described())
        if project := context.project():
            self.job.outputs.release = partial(released_layers, project)
            self.job.outputs.has_unsaved_edits = partial(has_unsaved_edits, project)

    def __enter__(self) -> Run:
        try:
            self._name_inputs()
            self._reserve_files()
        except BaseException as error:
            self.__exit__(type(error), error, error.__traceback__)
            raise
        return self

    def __exit__(self, kind: type | None, error: BaseException | None, traceback: TracebackType | None) -> None:
        try:
            if error is None:
                with self.job:
                    self._save_styles()
            else:
                self.job.__exit__(kind, error, traceback)
        except KeptAsideError as kept:
            self._save_sinks(kept.folders[0])
            raise
        else:
            if error is None:
                self._fill_sinks()
                self._load_copies(self.job.outputs)
        finally:
            detach_crs_from_thread()

    @property
    def context(self) -> QgsProcessingContext:
        return self._context

    def read(self, kind: str, key: str, *more: Any) -> Any:
        """QGIS's own parameterAs<kind>."""
        return getattr(self._algorithm, f"parameterAs{kind}")(self._parameters, key, self._context, *more)

    def number(self, key: str) -> float:
        return self.read("Double", key)

    def optional_number(self, key: str) -> float | None:
        return self.number(key) if self.text(key) else None

    def integer(self, key: str) -> int:
        return self.read("Int", key)

    def band(self, key: str = "BAND") -> int | None:
        """None where it is not set, which the dialog passes as -1."""
        return self.integer(key) if self.text(key) and self.integer(key) >= 0 else None

    def choice(self, key: str) -> int:
        return self.read("Enum", key)

    def switch(self, key: str) -> bool:
        return self.read("Boolean", key)

    def text(self, key: str) -> str:
        return self.read("String", key)

    def file(self, key: str) -> str | None:
        return self.read("File", key) or None

    def sun(self) -> SunHints:
        from ..core.workflows.scene import SunHints

        has_elevation = self._algorithm.parameterDefinition("SUN_ELEVATION")
        elevation = self.optional_number("SUN_ELEVATION") if has_elevation else None
        return SunHints(self.optional_number("SUN_AZIMUTH"), elevation, self.file("METADATA"))

    def raster(self, key: str = "INPUT") -> RasterSource:
        source = self.optional_raster(key)
        if source is None:
            raise self._missing(key)
        has_area = key == "INPUT" and self._algorithm.parameterDefinition("EXTENT")
        return replace(source, areas=self.areas()) if has_area else source

    def optional_raster(self, key: str) -> RasterSource | None:
        value = self._parameters.get(key)
        # Loading a path as a layer would cost time, leave statistics beside the input, and fail on an MTL file.
        if isinstance(value, str) and os.path.exists(value) and not self._loaded(value):
            return RasterSource(value)
        if (layer := self.read("RasterLayer", key)) is not None:
            return raster_source(layer)
        return RasterSource(self.text(key)) if self.text(key) else None

    def features(self, key: str = "INPUT") -> Layer:
        layer = self.optional_features(key)
        if layer is None:
            raise self._missing(key)
        return layer

    def optional_features(self, key: str) -> Layer | None:
        from .features import read_source

        source = self.read("Source", key)
        return None if source is None else read_source(source, self.job.progress)

    def wants(self, key: str) -> bool:
        """Whether an optional output was asked for."""
        return key in self._paths or bool(self._destination(key))

    def output(self, key: str = "OUTPUT", style: Style | None = None) -> str:
        """The path of a raster or file output."""
        self._deliver(key, self._paths[key], style)
        return self._paths[key]

    def optional_output(self, key: str, style: Style | None = None) -> str | None:
        return self.output(key, style) if key in self._paths else None

    def write(self, layer: Layer, key: str = "OUTPUT", style: Style | None = None) -> None:
        """Hand over a vector output or a table, unless the user skipped it."""
        if key in self._paths:
            address = self.job.write_layer(self._paths[key], layer)
            load_instead(self._context, self._paths[key], address)
            self._deliver(key, address, style)
        elif self.wants(key):
            self._sinks[key] = layer, style

    def load(self, path: str, name: str, style: Style) -> None:
        """Add a file that the job writes into a folder to the project."""
        self._styles[path] = style
        load_on_completion(self._context, path, name)
        style_on_load(self._context, path, style, self.job.provenance)

    def areas(self) -> tuple[Area, ...]:
        """From EXTENT and MASK."""
        areas = []
        if self._parameters.get("EXTENT"):
            outline = bytes(QgsGeometry.fromRect(self.read("Extent", "EXTENT")).asWkb())
            areas.append(Area((outline,), crs_text(self.read("ExtentCrs", "EXTENT")), only_bounds=True))
        if self._algorithm.parameterDefinition("MASK") and (mask := self.optional_features("MASK")) is not None:
            areas.append(Area(tuple(mask.geometries), mask.crs))
        return tuple(areas)

    def _deliver(self, key: str, destination: str, style: Style | None) -> None:
        self.results[key] = destination
        if style and key in self._paths:
            self._styles[self._paths[key]] = style
        style_on_load(self._context, destination, style, self.job.provenance, self._origin, self._input_id)
        if _is_temporary(destination) or self._context.getMapLayer(destination) is not None:
            remember_origin(destination, self._origin)

    def _name_inputs(self) -> None:
        """The log names every input layer, and the results carry the name of the main one."""
        for key in self.job.parameters:
            definition = self._algorithm.parameterDefinition(key)
            if (key == "INPUT" or definition.type() in _LAYER_TYPES) and (given := self._input(key)) != "":
                layer = given if isinstance(given, QgsMapLayer) else None
                source = _CREDENTIALS.sub(r"\1***", self._input_path(key))
                self.job.listener.info(f"{definition.description()}: {input_name(layer, source)}")
                if key == "INPUT" or not self._origin:
                    self._origin = pending_origin(self._context, source) or origin_of(layer, source)
                    self._input_id = "" if layer is None else layer.id()

    def _save_styles(self) -> None:
        from .saved_styles import save_style

        for path, style in self._styles.items():
            if not _is_temporary(path):  # a model's steps would pay for styles that nobody sees
                save_style(self.job, path, style)

    def _fill_sinks(self) -> None:
        from .features import fill_sink
        from .saved_styles import save_table_style

        for key, (layer, style) in self._sinks.items():
            with self._table_kept(self._destination(key)):
                destination = fill_sink(self._algorithm, self._parameters, key, self._context, layer)
            if style and self._destination(key).startswith("ogr:"):
                save_table_style(self.job, destination, layer, style)
            self._deliver(key, destination, style)

    @contextmanager
    def _table_kept(self, destination: str) -> Iterator[None]:
        """QGIS replaces a GeoPackage's table in place, so an edited one is copied first."""
        from ..core.io.vectors.edits import table_kept

        self._refuse_edited_table(destination)
        copies = Outputs()
        with table_kept(copies, *place, self.job.warn) if (place := _table_of(destination)) else nullcontext():
            yield
        self._load_copies(copies)

    def _load_copies(self, outputs: Outputs) -> None:
        """Where results are loaded, so are the edited layers that they replaced, with the styles that they had."""
        for _, copy in outputs.kept if self._context.layersToLoadOnCompletion() else ():
            if copy.suffix.lower() != ".points":
                load_on_completion(self._context, str(copy), copy.stem)
                style_on_load(self._context, str(copy), lambda layer: layer.loadDefaultStyle(), {})

    def _save_sinks(self, folder: Path) -> None:
        """QGIS drops the temporary layers of a run that fails."""
        from ..core.io.vectors.writer import write_layer

        for key, (layer, _) in self._sinks.items():
            if not (path := folder / f"{key.lower()}-layer.gpkg").exists():
                write_layer(path, layer, tags=self.job.provenance)

    def _destination(self, key: str) -> str:
        value = self._parameters.get(key)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            if value.useRemapping():
                return "append:"
            value = value.sink
        if isinstance(value, QgsProperty):
            value = value.valueAsString(self._context.expressionContext())[0]
        return str(value) if value else ""

    def _reserve_files(self) -> None:
        """Refuse a bad output path now, not after the work."""
        from ..core.io.rasters.geopackage import require_own_geopackage

        inputs = (self._input_path(key) for key in self.job.parameters)
        self.job.outputs.protect(path for path in inputs if path)
        for definition in self._algorithm.destinationParameterDefinitions():
            key, destination = definition.name(), self._destination(definition.name())
            self._refuse_input_table(destination)
            self._refuse_edited_table(destination)
            temporary = destination == QgsProcessing.TEMPORARY_OUTPUT
            if not destination or (definition.type() == "sink" and (temporary or _NOT_A_FILE.match(destination))):
                continue
            if temporary and self._skips_figure(definition):
                continue
            is_layer = definition.type() in ("sink", "rasterDestination")
            path = self.read("OutputLayer" if is_layer else "FileOutput", key)
            if definition.type() == "folderDestination":
                self._paths[key] = path
                continue
            if canonical(path) in map(canonical, self._paths.values()):
                raise LithoTraceError(tr("Two outputs have the path {path}. Give each its own.", path=path))
            self._paths[key] = path if os.path.splitext(path)[1] else f"{path}.{definition.defaultFileExtension()}"
            self.job.outputs.stage(self._paths[key])
            if definition.type() == "rasterDestination":
                require_own_geopackage(Path(self._paths[key]))

    def _skips_figure(self, definition: Parameter) -> bool:
        """A report or a plot that the dialog makes by default must not cost the result where matplotlib is missing."""
        is_optional = definition.flags() & Parameter.Flag.FlagOptional
        if not (is_optional and definition.defaultFileExtension() in _WITH_FIGURES):
            return False
        if error := import_failure("matplotlib.figure"):
            skipped = tr('"{title}" is skipped.', title=definition.description())
            self.job.warn(f"{skipped} {how_to_install('matplotlib', error)}")
        return error is not None

    def _refuse_input_table(self, destination: str) -> None:
        """A result may join its input in a GeoPackage, but not take its table."""
        table = _TABLE.match(destination)
        if not table:
            return
        from ..core.io.vectors.layer import names_table

        for source in map(self._input_path, self.job.parameters):
            if names_table(source, destination, table[1]):
                raise LithoTraceError(
                    tr("The output would replace the input {name}. Choose another name.", name=table[1])
                )

    def _refuse_edited_table(self, destination: str) -> None:
        place, project = _table_of(destination), self._context.project()
        if place and project and has_unsaved_edits(project, *place):
            raise in_use(place[1])

    def _loaded(self, name: str) -> QgsMapLayer | None:
        """The layer of the project, or of a model's earlier step, with this id, name or path."""
        return QgsProcessingUtils.mapLayerFromString(name, self._context, False)

    def _input(self, key: str) -> QgsMapLayer | str:
        value = self._parameters.get(key)
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source
        if isinstance(value, QgsProperty):
            value = value.valueAsString(self._context.expressionContext())[0]
        if isinstance(value, str) and (layer := self._loaded(value)) is not None:
            return layer
        return value if isinstance(value, (QgsMapLayer, str)) else ""

    def _input_path(self, key: str) -> str:
        given = self._input(key)
        return given if isinstance(given, str) else given.source()

    def _described(self) -> dict[str, str]:
        """Every input as text, defaults too, for the results' metadata."""
        described = {}
        for definition in self._algorithm.parameterDefinitions():
            key = definition.name()
            if not definition.isDestination():
                is_layer = definition.type() in _LAYER_TYPES
                described[key] = _CREDENTIALS.sub(r"\1***", self._input_path(key) if is_layer else self.text(key))
        return described

    def _missing(self, key: str) -> LithoTraceError:
        title = self._algorithm.parameterDefinition(key).description()
        return LithoTraceError(tr('"{title}" is not set or cannot be opened. Choose a layer for it.', title=title))
