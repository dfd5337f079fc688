"""Running again to a file whose layer the user has corrected."""

import os
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from osgeo import ogr
from qgis import processing
from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProject,
    QgsVectorLayer,
    edit,
)

from lithotrace.core import cli
from support import windows
from support.background import in_the_background
from support.line_layers import line_layer, straight
from support.running import Recorder, column
from support.toolbox_cases import DEM

FORMATS = ["gpkg", "shp", "geojson", "csv", "sqlite", "gml", "fgb", "tab", "kml", "xlsx"]


@pytest.fixture(autouse=True)
def project(provider, qgis_new_project):
    yield QgsProject.instance()
    QgsProject.instance().clear()


def lines(count):
    return line_layer([straight(0, 900, (900 * step, 0)) for step in range(count)])


def write(run, output, count, feedback=None):
    return run("measurelineaments", feedback, INPUT=lines(count), OUTPUT=output)["OUTPUT"]


def names_in(path, table=0):
    dataset = ogr.Open(str(path))
    return [feature.GetField(feature.GetFieldIndex("name")) for feature in dataset.GetLayer(table)]


def copies(folder):
    return sorted(path.name for path in folder.glob("*-edited*") if path.suffix[1:] in FORMATS)


def rename_first(address):
    layer = QgsVectorLayer(str(address))
    with edit(layer):
        first = min(layer.getFeatures(), key=lambda feature: str(feature["name"]))
        layer.changeAttributeValue(first.id(), layer.fields().lookupField("name"), "7")


@pytest.mark.parametrize("kind", FORMATS)
def test_only_an_edited_layer_is_kept(run, tmp_path, kind):
    path, copy = tmp_path / f"단층's.{kind}", tmp_path / f"단층's-edited.{kind}"
    write(run, path, 2)
    assert QgsVectorLayer(str(path)).featureCount() == 2  # looking is no edit
    write(run, path, 3)
    assert copies(tmp_path) == []
    if kind in ("kml", "gml"):  # QGIS cannot edit them everywhere
        path.write_bytes(path.read_bytes().replace(b"name>0<", b"name>7<"))
    else:
        rename_first(path)
    write(run, path, 5)
    assert f"is kept as {copy}" in run.warnings
    assert sorted(map(str, names_in(copy))) == ["1", "2", "7"]
    assert len(names_in(path)) == 5
    assert QgsVectorLayer(str(copy)).crs() == QgsVectorLayer(str(path)).crs()
    write(run, path, 4)
    assert copies(tmp_path) == [copy.name]
    assert not list(tmp_path.glob(".*"))


@pytest.mark.parametrize("kind", ["gpkg", "shp"])
@pytest.mark.parametrize("change", ["move", "delete", "draw", "field"])
def test_any_edit_of_a_loaded_layer_counts_and_the_copy_has_its_style(
    run, project, tmp_path, monkeypatch, kind, change
):
    if os.path.isdir("/proc/self/fd"):
        windows.lock_open_files(monkeypatch)
    layer = project.addMapLayer(QgsVectorLayer(write(run, tmp_path / f"a.{kind}", 3)))
    first, drawn = next(layer.getFeatures()), QgsFeature(layer.fields())
    drawn.setGeometry(QgsGeometry.fromWkt("LineString(0 0, 1 1)"))
    layer.startEditing()
    {
        "move": lambda: layer.translateFeature(first.id(), 0.001, 0),
        "delete": lambda: layer.deleteFeature(first.id()),
        "draw": lambda: layer.addFeature(drawn),
        "field": lambda: layer.renameAttribute(layer.fields().indexOf("name"), "note"),
    }[change]()
    assert layer.commitChanges(False)  # as Save Layer Edits does, which stays in edit mode
    edited = [(feature.geometry().asWkt(), feature.attributes()) for feature in layer.getFeatures()]
    write(run, tmp_path / f"a.{kind}", 5)
    copy = QgsVectorLayer(str(tmp_path / f"a-edited.{kind}"))
    assert [(feature.geometry().asWkt(), feature.attributes()) for feature in copy.getFeatures()] == edited
    assert copy.renderer().type() == "graduatedSymbol"
    assert len(column(layer, "azimuth")) == 5


def test_a_second_copy_does_not_replace_the_first_and_a_cancelled_run_makes_none(run, tmp_path):
    for count in (2, 3):
        rename_first(write(run, tmp_path / "a.gpkg", count))
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        write(run, tmp_path / "a.gpkg", 4, Recorder(cancel_at=100))
    assert copies(tmp_path) == ["a-edited.gpkg"]
    write(run, tmp_path / "a.gpkg", 4)
    assert [len(names_in(tmp_path / name)) for name in ("a-edited.gpkg", "a-edited2.gpkg", "a.gpkg")] == [2, 3, 4]


@pytest.mark.parametrize("kind", ["gpkg", "geojson"])
def test_a_layer_with_no_checksum_is_kept_unless_the_new_one_equals_it(run, tmp_path, kind):
    """As a layer of an earlier release is."""
    path = tmp_path / f"a.{kind}"
    write(run, path, 3)
    for count, kept in ((3, []), (4, [f"a-edited.{kind}"])):
        os.utime(path, (1e9, 1e9))
        if kind == "gpkg":
            with closing(sqlite3.connect(path)) as database, database:
                database.execute("UPDATE gpkg_metadata SET metadata = replace(metadata, 'CHECKSUM', 'OTHER')")
        write(run, path, count)
        assert copies(tmp_path) == kept


def test_an_edit_counts_although_the_file_keeps_its_time_and_size(run, tmp_path):
    path = Path(write(run, tmp_path / "a.geojson", 3))
    status = path.stat()
    path.write_bytes(path.read_bytes().replace(b'"name": "0"', b'"name": "7"'))
    os.utime(path, ns=(status.st_atime_ns, status.st_mtime_ns))
    write(run, path, 4)
    assert names_in(tmp_path / "a-edited.geojson") == ["7", "1", "2"]


def test_a_table_among_others(run, tmp_path):
    path = tmp_path / "study.gpkg"
    table = f"ogr:dbname='{path}' table=\"faults\" (geom)"
    write(run, table, 2)
    own = write(run, path, 6)
    address = write(run, table, 3)
    assert copies(tmp_path) == []
    rename_first(address)
    write(run, path, 5)
    assert copies(tmp_path) == []
    write(run, table, 4)
    assert f"study.gpkg (faults) may hold your edits, so it is kept as {tmp_path / 'study-edited.gpkg'}" in run.warnings
    rename_first(own)
    write(run, path, 1)
    assert names_in(tmp_path / "study-edited.gpkg") == ["7", "1", "2"]
    assert names_in(tmp_path / "study-edited2.gpkg") == ["7", "1", "2", "3", "4"]
    assert [len(names_in(path, name)) for name in ("faults", "study")] == [4, 1]


@pytest.mark.parametrize("output", ["{}/a.gpkg", "{}/a.shp", "ogr:dbname='{}/a.gpkg' table=\"b\" (geom)"])
def test_unsaved_edits_stop_the_run_until_they_are_saved(run, project, tmp_path, output):
    layer = project.addMapLayer(QgsVectorLayer(write(run, output.format(tmp_path), 3)))
    layer.startEditing()
    layer.deleteFeature(1)
    with pytest.raises(QgsProcessingException, match="Save your edits"):
        write(run, output.format(tmp_path), 5)
    assert not any(run.feedback.steps)
    assert layer.commitChanges()
    write(run, output.format(tmp_path), 5)
    assert [len(names_in(tmp_path / name)) for name in copies(tmp_path)] == [2]


def test_edits_that_start_during_the_run_cost_neither_them_nor_the_result(run, project, tmp_path):
    layer, feedback = project.addMapLayer(QgsVectorLayer(write(run, tmp_path / "a.gpkg", 3))), Recorder()
    feedback.progressChanged.connect(lambda _: layer.startEditing() and layer.deleteFeature(1))
    with pytest.raises(QgsProcessingException, match=r"unsaved edits.*a-new"):
        write(run, tmp_path / "a.gpkg", 5, feedback)
    assert layer.commitChanges()
    assert [len(names_in(tmp_path / name)) for name in ("a.gpkg", "a-new/a.gpkg")] == [2, 5]


def test_the_copy_is_loaded_beside_the_result(run, project, tmp_path):
    rename_first(write(run, tmp_path / "a.gpkg", 3))
    processing.runAndLoadResults("lithotrace:measurelineaments", {"INPUT": lines(5), "OUTPUT": f"{tmp_path}/a.gpkg"})
    (copy,) = project.mapLayersByName("a-edited")
    assert (project.count(), copy.featureCount(), copy.renderer().type()) == (2, 3, "graduatedSymbol")


def test_in_a_model_in_the_background(run, project, tmp_path):
    path = write(run, tmp_path / "a.gpkg", 3)
    rename_first(path)
    project.addMapLayer(QgsVectorLayer(path)).startEditing()
    step, model = QgsProcessingModelChildAlgorithm("lithotrace:measurelineaments"), QgsProcessingModelAlgorithm("m")
    for key, value in {"INPUT": write(run, tmp_path / "b.gpkg", 5), "OUTPUT": path}.items():
        step.addParameterSources(key, [QgsProcessingModelChildParameterSource.fromStaticValue(value)])
    model.addChildAlgorithm(step)
    in_the_background(model, {}, project)
    assert names_in(tmp_path / "a-edited.gpkg") == ["7", "1", "2"]
    assert [layer.featureCount() for layer in project.mapLayers().values()] == [5]


def test_the_command_says_where_the_copy_is(run, tmp_path, capsys):
    path = write(run, tmp_path / "a.shp", 3)
    rename_first(path)
    assert not cli.main(["lineaments", "-q", "--method", "adaptive", "--dem", DEM.write(tmp_path), path])
    assert str(Path(path).with_name("a-edited.shp")) in "".join(capsys.readouterr())
    assert names_in(tmp_path / "a-edited.shp") == ["7", "1", "2"]
