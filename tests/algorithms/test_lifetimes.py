"""What outlives a run: its thread's CRS, the layers of a failure, and a dialog whose plugin is gone."""

import gc
import subprocess
import sys

import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsPrintLayout,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProject,
    QgsRasterLayer,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QThreadPool

from support.background import finish
from support.line_layers import UTM, line_layer, straight
from support.running import Recorder, column
from support.toolbox_cases import DEM

LINES = [straight(0, 3000, (x, 0)) for x in range(0, 3000, 500)]


def end_the_workers():
    """As they end by themselves, after 30 s without work."""
    QThreadPool.globalInstance().waitForDone()


@pytest.mark.parametrize("tool", ["measurelineaments", "lineamentdensity"])
def test_a_temporary_result_keeps_its_crs_when_its_thread_ends(provider, run, tmp_path, tool):
    path = run("measurelineaments", INPUT=line_layer(LINES), OUTPUT=tmp_path / "a.gpkg")["OUTPUT"]
    QgsCoordinateReferenceSystem.invalidateCache()  # as in a session that has not used this CRS yet
    context, feedback = QgsProcessingContext(), Recorder()
    context.setProject(QgsProject.instance())
    given = {"INPUT": path, "OUTPUT": "TEMPORARY_OUTPUT"}
    output = finish(QgsProcessingAlgRunnerTask(provider.algorithm(tool), given, context, feedback), feedback)["OUTPUT"]
    layer = context.takeResultLayer(output) or QgsRasterLayer(output)
    end_the_workers()
    assert "UTM zone 52N" in layer.crs().toWkt()
    if tool == "measurelineaments":
        options = QgsVectorFileWriter.SaveVectorOptions()
        QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(tmp_path / "b.gpkg"), context.transformContext(), options)
        assert QgsVectorLayer(str(tmp_path / "b.gpkg")).crs().authid() == UTM


@pytest.mark.parametrize("crs", ["EPSG:4258", "PROJ:+proj=longlat +a=6378136 +rf=298.1"])
def test_a_layer_whose_crs_another_tools_thread_emptied_is_measured_on_the_ground(run, crs):
    made, lines = [], line_layer([straight(30, 2000)], "EPSG:4326")
    QgsCoordinateReferenceSystem.invalidateCache()
    QThreadPool.globalInstance().start(lambda: made.append(QgsCoordinateReferenceSystem(crs)))
    end_the_workers()
    lines.setCrs(QgsCoordinateReferenceSystem())
    lines.setCrs(made[0])
    assert column(run("measurelineaments", INPUT=lines)["OUTPUT"], "length_m") == pytest.approx([2000], rel=1e-3)


@pytest.mark.parametrize("at", [50, 100])
def test_a_cancelled_layout_is_deleted_without_the_garbage_collector(run, qgis_new_project, tmp_path, at):
    """What waits for that is deleted after QGIS has shut down, which crashes Python."""

    def alive():
        found = [held for held in gc.get_objects() if issubclass(type(held), (QgsMapLayer, QgsPrintLayout))]
        return {id(held) for held in found if not sip.isdeleted(held)}

    lines = line_layer(LINES)
    gc.disable()
    try:
        before = alive()
        with pytest.raises(QgsProcessingException, match="Cancelled"):
            run("printlayout", Recorder(cancel_at=at), INPUT=lines, DEM=DEM.write(tmp_path), DPI=50)
        assert alive() <= before
    finally:
        gc.enable()


UNLOADED = """
import os, sys
from unittest.mock import Mock
import qgis.utils
from qgis.core import QgsApplication, QgsLayerTreeModel, QgsProject
from qgis.gui import QgsLayerTreeView, QgsMapCanvas
from qgis.PyQt.QtWidgets import QTextEdit
application = QgsApplication([], True)
application.initQgis()
canvas, view = QgsMapCanvas(), QgsLayerTreeView()
view.setModel(QgsLayerTreeModel(QgsProject.instance().layerTreeRoot(), view))
qgis.utils.iface = Mock(mapCanvas=lambda: canvas, layerTreeView=lambda: view)
for part in ("mainWindow", "activeLayer", "browserModel"):
    setattr(qgis.utils.iface, part, lambda: None)
sys.path.append(QgsApplication.pkgDataPath() + "/python/plugins")
import processing
from processing.core.Processing import Processing
Processing.initialize()
import lithotrace
plugin = lithotrace.classFactory(None)
plugin.initProcessing()
dialog = processing.createAlgorithmDialog("lithotrace:smoothsharpen", {"INPUT": sys.argv[1]})
plugin.unload()
plugin.initProcessing()
finished = []
dialog.algorithmFinished.connect(lambda succeeded, _: finished.append(succeeded))
dialog.runAlgorithm()
while not finished:
    QgsApplication.processEvents()
print(finished, [log.toPlainText() for log in dialog.findChildren(QTextEdit)])
results = processing.run("lithotrace:smoothsharpen", {"INPUT": sys.argv[1], "OUTPUT": "TEMPORARY_OUTPUT"})
print(list(results), flush=True)
os._exit(0)
"""


def test_a_dialog_that_outlives_the_plugin_says_so(tmp_path):
    command = [sys.executable, "-c", UNLOADED, DEM.write(tmp_path)]
    result = subprocess.run(command, capture_output=True, text=True, check=False, timeout=120)
    assert result.returncode == 0, result.stderr
    assert "open the tool again" in result.stdout
    assert "['OUTPUT']" in result.stdout
