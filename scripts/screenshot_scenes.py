"""What screenshots.py has QGIS do. It runs inside the desktop, in a folder that holds the plugin's zip."""

from __future__ import annotations

import os
import shutil
import traceback
from collections.abc import Callable
from pathlib import Path
from typing import Any

import processing
import pyplugin_installer
from PIL import Image
from processing.modeler.ModelerDialog import ModelerDialog
from processing.tools.dataobjects import createContext
from qgis.core import QgsGeometry, QgsMapLayer, QgsPointXY, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QEventLoop, QPoint, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QApplication, QDockWidget, QLineEdit, QScrollArea, QToolBar, QWidget
from qgis.utils import iface

SAMPLES = Path("samples").resolve()
TEMPORARY = "TEMPORARY_OUTPUT"


def wait(seconds: float = 1.0) -> None:
    loop = QEventLoop()
    QTimer.singleShot(round(1000 * seconds), loop.quit)
    loop.exec()


def wait_for(condition: Callable[[], Any]) -> None:
    for _ in range(240):
        wait(0.5)
        if condition():
            return
    raise TimeoutError("The desktop did not finish")


def dock(name: str) -> Any:
    return iface.mainWindow().findChild(QDockWidget, name)


def sample(name: str) -> QgsMapLayer:
    return next(layer for layer in QgsProject.instance().mapLayers().values() if Path(layer.source()).stem == name)


def run(algorithm: str, **parameters: Any) -> QgsMapLayer:
    """The top result."""
    processing.runAndLoadResults(f"lithotrace:{algorithm}", {"OUTPUT": TEMPORARY, **parameters})
    return QgsProject.instance().layerTreeRoot().findLayers()[0].layer()


def start(*names: str) -> list[QgsMapLayer]:
    """A new project with these sample layers only, zoomed to the first."""
    QgsProject.instance().clear()
    run("createsampledata", OUTPUT=str(SAMPLES))
    wait()
    kept = [sample(name) for name in names]
    project = QgsProject.instance()
    project.removeMapLayers([key for key, layer in project.mapLayers().items() if layer not in kept])
    project.setCrs(kept[0].crs())
    iface.setActiveLayer(kept[0])
    iface.zoomToActiveLayer()
    return kept


def start_real(path: str, name: str) -> QgsMapLayer | None:
    """A new project with a copy of a real raster, beside which QGIS may write. None where the data are absent."""
    source = Path(os.environ["REAL_DATA"]) / path
    if not source.exists():
        os.write(2, f"{source} is absent, so its pictures stay as they are.\n".encode())
        return None
    QgsProject.instance().clear()
    layer = iface.addRasterLayer(str(shutil.copyfile(source, Path(f"{name}.tif").resolve())), name)
    QgsProject.instance().setCrs(layer.crs())
    wait()
    iface.zoomToActiveLayer()
    return layer


def open_dialog(algorithm: str, **values: Any) -> Any:
    """With its defaults, and these values entered."""
    dialog = processing.createAlgorithmDialog(f"lithotrace:{algorithm}")
    dialog.show()
    for key, value in values.items():
        dialog.mainWidget().wrappers[key].setParameterValue(value, createContext())
    return dialog


def click_run(dialog: Any) -> None:
    dialog.runButton().click()
    wait_for(dialog.wasExecuted)
    dialog.close()


def digitise(tool: QAction, *points: tuple[float, float]) -> None:
    """A left click on each point of the map, and a right click to finish."""
    tool.trigger()
    canvas, mouse = iface.mapCanvas(), Qt.MouseButton
    for point, button in [*((point, mouse.LeftButton) for point in points), (points[-1], mouse.RightButton)]:
        pixel = canvas.getCoordinateTransform().transform(QgsPointXY(*point))
        QTest.mouseClick(canvas.viewport(), button, pos=QPoint(round(pixel.x()), round(pixel.y())))
        wait(0.2)


def show_legend(layer: QgsMapLayer) -> None:
    """And no other."""
    for node in QgsProject.instance().layerTreeRoot().findLayers():
        node.setExpanded(node.layer() is layer)


def grab(widget: QWidget | None = None) -> Image.Image:
    """By default the Layers panel and the map."""
    iface.messageBar().clearWidgets()
    wait()
    iface.mapCanvas().waitWhileRendering()
    area = dock("Layers").geometry().united(iface.mainWindow().centralWidget().geometry())
    (widget.grab() if widget else iface.mainWindow().grab(area)).save("grab.png")
    return Image.open("grab.png").convert("RGB")


def save(picture: Image.Image, name: str) -> None:
    small = picture.quantize(96, Image.Quantize.MAXCOVERAGE, kmeans=1) if name.endswith(".png") else picture
    small.save(Path(os.environ["PICTURES"]) / name, optimize=True, quality=80, subsampling=0)


def arrange(width: int, height: int, panels: dict[str, int]) -> None:
    """The main window with only these panels, at these widths."""
    for panel in iface.mainWindow().findChildren(QDockWidget):
        panel.setVisible(panel.objectName() in panels)
    wait()
    iface.mainWindow().resize(width, height)
    iface.mainWindow().resizeDocks(list(map(dock, panels)), list(panels.values()), Qt.Orientation.Horizontal)
    wait()


def desktop() -> None:
    arrange(1280, 760, {"Layers": 355, "ProcessingToolbox": 335})
    toolbox = dock("ProcessingToolbox")
    toolbox.txtTip.hide()
    (dem,) = start("jacksboro_dem")
    show_legend(run("lineamentsfromdem", INPUT=dem, DETAIL=1))
    tree = toolbox.algorithmTree
    rows = [tree.model().index(row, 0) for row in range(tree.model().rowCount())]
    ours = next(row for row in rows if row.data() == "LithoTrace")
    tree.expand(ours)
    tree.expand(tree.model().index(0, 0, ours))
    tree.scrollToBottom()
    save(grab(iface.mainWindow()), "qgis.png")


def lineaments() -> None:
    if (image := start_real("scenes/colorado_wet_mountains/image.tif", "wet_mountains")) is not None:
        arrange(1280, 760, {"Layers": 370})
        iface.zoomToActiveLayer()
        show_legend(run("lineamentsfromimage", INPUT=image, DETAIL=1, STRETCHED=TEMPORARY))
        save(grab(), "lineaments.jpg")


def analysis() -> None:
    (dem,) = start("made_terrain")
    lines = run("lineamentsfromdem", INPUT=dem)
    iface.layerTreeView().collapseAll()
    run("lineamentdensity", INPUT=lines, EXTENT=dem)
    run("lineamentintersections", INPUT=lines)
    save(grab(), "analysis.jpg")


def study() -> None:
    """Follows docs/guides/dem-to-figure.md through the dialogs and the editing tools."""
    if (dem := start_real("lineaments/magadi/dem.tif", "magadi")) is None:
        return
    files = {"OUTPUT": "lineaments.gpkg", "HILLSHADE": "hillshade.tif"}
    dialog = open_dialog("lineamentsfromdem", **files)
    dialog.resize(700, 470)
    wait()
    bar = dialog.mainWidget().findChild(QScrollArea).verticalScrollBar()
    bar.setValue(bar.maximum())
    save(grab(dialog), "study-dialog.png")
    dialog.close()
    paths = {key: str(Path(name).resolve()) for key, name in files.items()}
    click_run(open_dialog("lineamentsfromdem", DETAIL=0, **paths))
    correct(iface.activeLayer())
    click_run(open_dialog("printlayout", DEM=dem, TITLE="Fault scarps near Lake Magadi", OUTPUT=TEMPORARY))
    designer = iface.openLayoutDesigner(QgsProject.instance().layoutManager().layouts()[0])
    busy: list[int] = []
    designer.layout().backgroundTaskCountChanged.connect(busy.append)
    designer.window().resize(1000, 760)
    for panel in designer.window().findChildren(QDockWidget):
        panel.hide()
    wait()
    designer.view().zoomFull()
    wait()
    wait_for(lambda: busy[-1:] == [0])
    save(grab(designer.window()), "study-layout.jpg")


def correct(lines: QgsVectorLayer) -> None:
    """Deletes the shortest line, splits the longest, and draws a scarp of Magadi that the tool leaves out."""

    def fill_form() -> None:
        form = next(window for window in QApplication.topLevelWidgets() if window.isVisible() and window is not main)
        form.findChild(QLineEdit, "kind").setText("scarp")
        form.accept()

    main = iface.mainWindow()
    iface.messageBar().clearWidgets()
    iface.actionToggleEditing().trigger()
    shortest, *_, longest = sorted(lines.getFeatures(), key=lambda line: line["length_m"])
    lines.selectByIds([shortest.id()])
    iface.actionDeleteSelected().trigger()
    # A first click near any vertex would make QGIS try to split at that point alone.
    every, trace = QgsGeometry.collectGeometry([line.geometry() for line in lines.getFeatures()]), longest.geometry()
    places = (trace.interpolate(part / 20 * trace.length()).asPoint() for part in range(2, 19))
    x, y = max(places, key=lambda place: every.closestVertex(QgsPointXY(place.x() - 0.002, place.y()))[-1])
    digitise(iface.actionSplitFeatures(), (x - 0.002, y), (x + 0.002, y))
    QTimer.singleShot(3000, fill_form)
    digitise(iface.actionAddFeature(), (36.4432, -1.4145), (36.4438, -1.425), (36.4443, -1.4385))
    wait_for(lambda: len(lines.editBuffer().addedFeatures()) == 2)
    iface.actionSaveActiveLayerEdits().trigger()
    iface.actionToggleEditing().trigger()
    iface.actionPan().trigger()
    show_legend(lines)
    save(grab(), "study-lines.jpg")


def fractures() -> None:
    if (photo := start_real("outcrops/loviisa/image.tif", "loviisa")) is not None:
        show_legend(run("fracturesfromphoto", INPUT=photo))
        save(grab(), "fractures.jpg")


def terrain() -> None:
    image, dem = start("made_scene", "jacksboro_dem")
    QgsProject.instance().layerTreeRoot().findLayer(dem).setItemVisibilityChecked(False)
    before = grab(iface.mapCanvas())
    run("topographiccorrection", INPUT=image, DEM=dem)
    both = Image.new("RGB", (2 * before.width, before.height))
    both.paste(before)
    both.paste(grab(iface.mapCanvas()), (before.width, 0))
    both.thumbnail((860, 860))
    save(both, "terrain.jpg")


def limestone() -> None:
    run("maplimestone", INPUT=start("made_cube")[0], CLASSES=TEMPORARY)
    save(grab(), "limestone.jpg")


def control_points() -> None:
    image, roads = start("made_roads_shifted", "made_road_map")
    run("matchcontrolpoints", INPUT=image, ROADS=roads)
    save(grab(), "control-points.jpg")


def modeler() -> None:
    dialog = ModelerDialog.create()
    dialog.loadModel(str(SAMPLES / "won_1998_lineaments.model3"))
    dialog.show()
    for panel in dialog.findChildren(QDockWidget):
        panel.hide()
    dialog.resize(1110, 835)
    wait()
    dialog.findChild(QAction, "mActionZoomToItems").trigger()
    save(grab(dialog), "model.png")
    dialog.hide()


def main() -> None:
    try:
        pyplugin_installer.instance().installFromZipFile(str(Path("lithotrace.zip").resolve()))
        for bar in iface.mainWindow().findChildren(QToolBar, options=Qt.FindChildOption.FindDirectChildrenOnly):
            bar.setVisible(bar.objectName() in ("mFileToolBar", "mMapNavToolBar"))
        # The study is last: Qt deletes its designer only after main returns, and a new project would crash it.
        for scene in (desktop, lineaments, analysis, fractures, terrain, limestone, control_points, modeler, study):
            if scene.__name__ in (os.environ["SCENES"].split() or [scene.__name__]):
                arrange(940, 700, {"Layers": 370})
                scene()
    except Exception:
        os.write(2, traceback.format_exc().encode())
        os._exit(1)
    os._exit(0)  # a normal exit would ask whether to save the project


QTimer.singleShot(0, main)
