"""Measuring any line layer, and splitting it at bends."""

from datetime import date

import numpy as np
import pytest
from osgeo import ogr, osr
from qgis.core import NULL

from lithotrace.core.geometry.paths import Paths
from lithotrace.core.io.vectors.layer import LINE, Column, Layer, line_wkb
from lithotrace.core.io.vectors.writer import write_layer
from lithotrace.core.lineaments.analysis import bends
from support.line_layers import PLACES, UTM, line_layer, straight, total_length, wkt_layer
from support.running import column, polylines
from support.toolbox_cases import inputs

_ANGLES = np.radians(np.arange(0, 91))
ARC = 1000 * np.column_stack([np.cos(_ANGLES), np.sin(_ANGLES)])
ZIGZAG = np.array([(0, 0), (0, 400), (0, 400), (0, 1000), (600, 1800), (600, 2500)])


def measure(run, layer, **more):
    return run("measurelineaments", INPUT=layer, **more)["OUTPUT"]


def from_columns(path, lines, **columns):
    fields = {name: Column(type(values[0]), values) for name, values in columns.items()}
    write_layer(path, Layer(LINE, "", [line_wkb(np.array(line, float)) for line in lines], fields))
    return path


@pytest.mark.parametrize("crs", [UTM, "", *PLACES])
def test_measures_are_those_on_the_ground(run, crs):
    result = measure(run, line_layer([straight(30, 2000), straight(170, 500)[::-1], ARC], crs))
    assert column(result, "azimuth") == pytest.approx([30, 170, 135], abs=0.05)
    assert column(result, "length_m") == pytest.approx([2000, 500, 500 * np.pi], rel=5e-4)
    assert column(result, "sinuosity") == pytest.approx([1, 1, np.pi / 8**0.5], abs=1e-3)


def test_every_feature_keeps_its_geometry_and_its_place(run):
    texts = ["MultiCurveZ(CircularStringZ(0 0 1, 5 5 2, 10 0 3))", "", "MultiCurveZ((0 0 1, 0 9 1), (5 9 1, 5 0 1))"]
    source = wkt_layer([*texts, "MultiCurveZ((0 0 1, 3 0 1, 0 4 1, 0 0 1))"], "", "MultiCurveZ")
    before, after = list(source.getFeatures()), list(measure(run, source).getFeatures())
    assert [(f["name"], f.geometry().asWkt()) for f in after] == [(f["name"], f.geometry().asWkt()) for f in before]
    assert [f["azimuth"] for f in after] == [90, NULL, 0, NULL]
    assert [f["length_m"] for f in after] == [pytest.approx(5 * np.pi, rel=1e-3), NULL, 18, 12]
    assert [f["sinuosity"] for f in after] == [pytest.approx(np.pi / 2, rel=1e-3), NULL, 1, NULL]


def test_own_fields_are_kept_and_stale_measures_renewed(run, tmp_path):
    own = {"Azimuth": ["N45E"], "sinuosity": [3], "length_m": [1.0], "sun_azimuth": [144.0], "seen": [date(2020, 1, 2)]}
    (feature,) = measure(run, from_columns(tmp_path / "a.gpkg", [[(0, 0), (30, 0)]], **own)).getFeatures()
    assert [feature[name] for name in ("Azimuth_2", "sinuosity_2", "sun_azimuth")] == ["N45E", 3, 144]
    assert [feature[name] for name in ("azimuth", "length_m", "sinuosity")] == [90, 30, 1]
    assert feature["seen"].toPyDate() == own["seen"][0]
    assert "kept as Azimuth_2" in run.log


@pytest.mark.parametrize("tool", ["measurelineaments", "mergelineaments"])
@pytest.mark.parametrize("readings", [[271.0, 88.0, 95.0], [90.0, 90.0, 87.0]], ids=["all", "one"])
def test_compass_readings_are_kept(run, tmp_path, tool, readings):
    lines = [[(0, y), (3000, y)] for y in (0, 5000, 10_000)]
    result = run(tool, INPUT=from_columns(tmp_path / "a.gpkg", lines, azimuth=readings))["OUTPUT"]
    assert "azimuth is kept as azimuth_2" in run.warnings
    again = run(tool, INPUT=result)["OUTPUT"]
    assert again.fields().names() == result.fields().names()
    assert sorted(column(again, "azimuth_2")) == sorted(readings)
    assert column(again, "azimuth").tolist() == [90] * 3


def test_cutting_lines_renews_their_measures_and_leaves_own_values_alone(run, tmp_path):
    lines = [[(0, y), (3000, y)] for y in (0, 5000, 10_000)]
    source = from_columns(tmp_path / "a.gpkg", lines, azimuth=[271.0, 88.0, 95.0], length_m=[3000.0, 3000.0, 77.0])
    roads = from_columns(tmp_path / "b.gpkg", [[(0, y), (1000, y)] for y in (0, 5000, 10_000)])
    result = run("removealong", INPUT=source, ALONG=roads, DISTANCE=10)["OUTPUT"]
    assert column(result, "azimuth").tolist() == [271, 88, 95]
    assert column(result, "length_m") == pytest.approx([2000, 2000, 77], rel=0.02)


def test_a_measured_dip_is_kept_beside_the_fitted_one(run, tmp_path):
    given = inputs("fitplanes", tmp_path)
    given["INPUT"].dataProvider().renameAttributes({0: "DIP"})
    given["INPUT"].updateFields()
    assert column(run("fitplanes", **given)["OUTPUT"], "DIP_2").tolist() == ["0", "1"]


def test_pixels_marked_with_the_undefined_geographic_crs_have_no_crs(run, tmp_path):
    undefined = osr.SpatialReference()
    undefined.ImportFromWkt(
        'GEOGCS["Undefined geographic SRS",DATUM["unknown",SPHEROID["unknown",6378137,298.257223563]],'
        'PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]]'
    )
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(tmp_path / "a.gpkg"))
    layer = dataset.CreateLayer("a", undefined, ogr.wkbLineString)
    feature = ogr.Feature(layer.GetLayerDefn())
    feature.SetGeometry(ogr.CreateGeometryFromWkt("LINESTRING(0 0, 800 -600)"))
    layer.CreateFeature(feature)
    dataset = layer = feature = None
    assert column(measure(run, tmp_path / "a.gpkg"), "length_m") == [1000]


@pytest.mark.parametrize("crs", [UTM, "EPSG:4326"])
@pytest.mark.parametrize(("turn", "strikes"), [(30, [0, 36.87, 0]), (40, [13.5])])
def test_lines_are_split_at_their_corners(run, crs, turn, strikes):
    result = measure(run, line_layer([ZIGZAG, straight(90, 500)], crs), MAX_TURN=turn)
    assert (column(result, "azimuth") + 1) % 180 - 1 == pytest.approx([*strikes, 90], abs=0.05)
    assert column(result, "name").tolist() == ["0"] * len(strikes) + ["1"]


def test_a_curve_is_split_evenly_and_loses_no_vertex(run):
    parts = polylines(measure(run, line_layer([ARC], ""), MAX_TURN=30, TOLERANCE=0))
    assert [len(part) for part in parts] == pytest.approx([23.5] * 4, abs=1)
    assert total_length(parts) == pytest.approx(total_length([ARC]))


@pytest.mark.parametrize(("tolerance", "count"), [(None, 1), (5, 200), (40, 1)])
def test_the_steps_of_a_traced_line_are_bends_only_beyond_the_tolerance(run, tolerance, count):
    stairs = np.cumsum([(0, 0), *[(30, 0), (0, 30)] * 100], axis=0)
    assert measure(run, line_layer([stairs]), MAX_TURN=30, TOLERANCE=tolerance).featureCount() == count


def test_split_parts_keep_z_and_m_and_get_their_own_ids(run, tmp_path):
    texts = ["MultiLineStringZM((0 0 1 2, 0 9 3 4, 9 9 5 6), (20 0 1 1, 20 9 1 1))", ""]
    first = measure(run, wkt_layer(texts, "", "MultiLineStringZM"), OUTPUT=tmp_path / "a.gpkg")
    result = measure(run, first, MAX_TURN=45, OUTPUT=tmp_path / "b.gpkg")
    assert column(result, "fid").tolist() == [1, 1, 1, 2]
    assert list(measure(run, result).getFeatures())[1].geometry().asWkt().endswith("ZM (0 9 3 4, 9 9 5 6)")


def test_a_scarp_faces_its_low_side_after_splitting_and_merging(run, tmp_path):
    scarp = {"kind": ["scarp"] * 2, "height_m": [9.0] * 2, "facing": [270.0] * 2, "sinuosity": [2.0] * 2}
    source = from_columns(
        tmp_path / "a.gpkg", [[(0, 2000), (0, 1000)], [(0, 950), (0, 0)]], sun_azimuth=[99.0] * 2, **scarp
    )
    merged = run("mergelineaments", INPUT=source)["OUTPUT"]
    assert polylines(merged)[0][:, 1] == pytest.approx([2000, 0])
    assert [column(merged, name) for name in ("facing", "sinuosity", "sun_azimuth")] == [270, 1, 99]
    source = from_columns(tmp_path / "b.gpkg", [ZIGZAG[::-1]] * 2, **scarp)
    assert column(measure(run, source, MAX_TURN=30), "facing")[:3].tolist() == [270, 306.87, 270]


def test_a_long_meander_takes_few_rounds(monkeypatch):
    rounds, best_cuts = [], bends._best_cuts
    monkeypatch.setattr(bends, "_best_cuts", lambda *given: rounds.append(1) or best_cuts(*given))
    x = np.arange(0, 3000, 0.3)
    paths = Paths.of([np.column_stack([x, np.sin(x) + 300 * np.sin(x / 500)])])
    first, last = bends.straight_parts(paths, 30, np.array([1e-4]))
    assert len(rounds) < 40
    for part in paths.slices(first, last).lines():
        assert np.ptp(np.degrees(np.arctan2(*np.diff(part, axis=0).T))) < 30.5
