"""The layers on a layout's map. A saved layout finds only those that are in the project."""

from __future__ import annotations

from pathlib import Path

from qgis.core import (
    QgsFeatureRequest,
    QgsMapLayer,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
    QgsUnitTypes,
    QgsVectorLayer,
)

from ...core.lineaments.settings import Rank
from ...core.runtime.errors import LithoTraceError
from ...core.runtime.i18n import tr
from .. import styles
from ..line_styles import IS_MAJOR, IS_OTHER
from ..run import Run
from ..stacking import depth

_DENSITIES = ("lithotrace:lineamentdensity", "lithotrace:lineamentintersections")
_RELIEF_BRIGHTNESS = 15  # paler ground lets the lines stand out


class MapLayers:
    """The project's own layers keep their look. Files, selections and a model's results are shown by copies."""

    def __init__(self, run: Run, project: QgsProject, features: int, exaggeration: float) -> None:
        """`features` is the number of lines that were chosen."""
        self._run, self._project = run, project
        self._copies: list[QgsMapLayer] = []
        given = run.read("VectorLayer", "INPUT")
        self.lines = self._lines(given, features)
        others = [layer for layer in run.read("LayerList", "LAYERS") if layer is not given and layer.isSpatial()]
        self.stack = sorted(
            [self.lines, *map(self._other, others), *self._relief(exaggeration)], key=depth
        )  # from the top down

    def add_to_project(self, name: str) -> None:
        """The copies go into a group that is switched off, so that the map on screen stays as it was.

        QGIS takes the copy of a model's output for that output, and loads no other. So such a copy is shown.
        """
        for layer in filter(self._is_pending, self._copies):
            self._project.addMapLayer(layer)
        if hidden := [layer for layer in self.stack if layer in self._copies and not self._is_pending(layer)]:
            group = self._project.layerTreeRoot().addGroup(tr("Layout: {name}", name=name))
            for layer in hidden:
                group.addLayer(self._project.addMapLayer(layer, False))
            group.setItemVisibilityChecked(False)
            group.setExpanded(False)
        if temporary := [layer.name() for layer in self.stack if _is_temporary(layer)]:
            self._run.job.warn(
                tr(
                    "These layers are temporary, and will be missing from the map when the project is opened again: "
                    "{names}. Save them to files to keep them.",
                    names=", ".join(temporary),
                )
            )

    def _lines(self, given: QgsVectorLayer | None, features: int) -> QgsVectorLayer:
        is_loaded = given is not None and self._is_loaded(given)
        source = self._run.read("Source", "INPUT")
        if given is not None and given.featureCount() in (features, -1):
            if is_loaded:
                return given
            lines = self._copy(given)
        else:  # a selection, or one rank
            request = QgsFeatureRequest()
            if rank := self._run.choice("RANK"):
                request.setFilterExpression(IS_MAJOR if rank == Rank.MAJOR else IS_OTHER)
            lines = source.materialize(request)
            lines.setName(source.sourceName())
            self._copies.append(lines)
        if _is_nameless(lines):
            lines.setName(tr("Lineaments"))
        if given is not None and is_loaded:
            lines.setRenderer(given.renderer().clone())
        elif not _load_saved_style(lines):
            styles.lineaments(lines)
        return lines

    def _other(self, layer: QgsMapLayer) -> QgsMapLayer:
        if self._is_loaded(layer):
            return layer
        copy = self._copy(layer)
        if not _load_saved_style(copy) and copy.providerType() == "gdal":
            _style_raster(copy)
        return copy

    def _relief(self, exaggeration: float) -> list[QgsRasterLayer]:
        if not self._run.text("DEM"):
            return []
        if (dem := self._run.read("RasterLayer", "DEM")) is None:
            raise LithoTraceError(tr("QGIS cannot draw the DEM. Save it as a GeoTIFF first, and use that file."))
        relief = self._copy(dem)
        relief.setName(tr("Shaded relief"))
        styles.relief(relief)
        per_metre = QgsUnitTypes.fromUnitToUnitFactor(QgsUnitTypes.DistanceUnit.DistanceMeters, dem.crs().mapUnits())
        relief.renderer().setZFactor(exaggeration * per_metre)
        relief.brightnessFilter().setBrightness(_RELIEF_BRIGHTNESS)
        return [relief]

    def _is_loaded(self, layer: QgsMapLayer) -> bool:
        return self._project.mapLayer(layer.id()) is not None

    def _is_pending(self, layer: QgsMapLayer) -> bool:
        return self._run.context.willLoadLayerOnCompletion(layer.source())

    def _copy(self, layer: QgsMapLayer) -> QgsMapLayer:
        copy = layer.clone()
        if self._is_pending(copy):
            copy.setName(self._run.context.layerToLoadOnCompletionDetails(copy.source()).name or copy.name())
        self._copies.append(copy)
        return copy


def _load_saved_style(layer: QgsMapLayer) -> bool:
    """Whether it has one. Processing opens files without it."""
    return layer.providerType() != "memory" and layer.loadDefaultStyle()[1]


def _style_raster(layer: QgsRasterLayer) -> None:
    """A model's temporary results have no saved style."""
    from ...core.io.rasters.raster import Raster
    from ...core.io.rasters.source import RasterSource

    raster = Raster(RasterSource(layer.source()), coded=True)
    maker, band = raster.tags.get("lithotrace_algorithm"), raster.bands[0].name
    raster.close()
    (styles.density if maker in _DENSITIES else styles.composite)(layer)
    if band and _is_nameless(layer):
        layer.setName(band)


def _is_nameless(layer: QgsMapLayer) -> bool:
    """As the result of a model's earlier step is."""
    return layer.name().lower() in ("output", "density", "")


def _is_temporary(layer: QgsMapLayer) -> bool:
    return layer.providerType() == "memory" or Path(QgsProcessingUtils.tempFolder()) in Path(layer.source()).parents
