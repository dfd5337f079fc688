"""Distances and densities at points, and the test against random points."""

import html

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from lithotrace.core.workflows.lineaments.analysis import point_association
from support.interpretation_cases import box, point_layer
from support.line_layers import PLACES, UTM, line_layer, scattered, straight, wkt_layer
from support.running import column

LINES = scattered(np.arange(40) * 37 % 180, size=6000, length=2000)


@pytest.fixture
def against(run):
    def tested(points, values=(), **more):
        return run("pointsagainstlineaments", INPUT=line_layer(LINES), POINTS=point_layer(points, UTM, values), **more)

    return tested


def along_lines(rng, count):
    start, end = np.array(LINES)[rng.integers(len(LINES), size=count)].transpose(1, 0, 2)
    return start + rng.random((count, 1)) * (end - start) + rng.normal(0, 40, (count, 2))


@pytest.mark.parametrize("crs", [*PLACES, ""])
def test_distance_and_density_are_on_the_ground(run, crs):
    lines = line_layer([straight(0, 10_000, (x, 0)) for x in range(-5000, 5001, 500)], crs)
    points = point_layer([(100, 0), (-1230, 700), (5300, 5400), (9000, 0)], crs)
    result = run("pointsagainstlineaments", INPUT=lines, POINTS=points, RADIUS=2000)
    assert column(result["OUTPUT"], "distance_m") == pytest.approx([100, 230, 500, 4000], rel=2e-3)
    assert column(result["OUTPUT"], "density")[[0, 1, 3]] * (1 if crs else 1000) == pytest.approx([2, 2, 0], rel=0.02)
    assert result["P_DISTANCE"] is None
    assert "No test is made" in run.warnings


@pytest.mark.parametrize("bounded", [True, False], ids=["given area", "automatic area"])
def test_random_points_pass_for_near_one_time_in_twenty(against, monkeypatch, bounded):
    """The lines overhang the square, so their own hull would make its points seem near."""
    monkeypatch.setattr(point_association, "_RANDOM_POINTS", 1000)
    monkeypatch.setattr("lithotrace.core.lineaments.analysis.association.TRIALS", 99)
    rng, area = np.random.default_rng(1), {"AREA": line_layer([box(3000)], polygons=True)} if bounded else {}
    results = [against(rng.uniform(-3000, 3000, (80, 2)), SEED=seed, CELL_SIZE=300, **area) for seed in range(100)]
    for key in ("P_DISTANCE", "P_DENSITY"):
        p_values = np.array([result[key] for result in results])
        assert (p_values <= 0.05).sum() <= 11  # the binomial's 99.5th percentile
        assert p_values.mean() == pytest.approx(0.5, abs=0.09)


def test_points_along_the_lines_are_found_to_be_near(against, run, tmp_path):
    points = along_lines(np.random.default_rng(0), 40)
    result = against(points, HTML=tmp_path / "a.html")
    assert result["P_DISTANCE"] == 0.001
    assert result["MEDIAN_DISTANCE"] < 40 < 100 < result["RANDOM_DISTANCE"]
    assert "lie nearer to the lines" in (tmp_path / "a.html").read_text(encoding="utf-8")
    assert against(points)["RANDOM_DISTANCE"] == result["RANDOM_DISTANCE"] != against(points, SEED=1)["RANDOM_DISTANCE"]


def test_points_that_avoid_the_lines_and_a_yield_that_falls_with_distance(against, run):
    rng = np.random.default_rng(0)
    points = rng.uniform(-3000, 3000, (200, 2))
    distances = column(against(points)["OUTPUT"], "distance_m")
    against(points[distances > 200])
    assert "lie farther from the lines" in run.log
    assert against(points, rng.lognormal(-distances / 200, 0.5), FIELD="length_m")["CORRELATION"] < -0.6
    assert "length_m is higher near the lines" in run.log


def test_repeated_points_count_once_and_clusters_are_named(against, run):
    rng, area = np.random.default_rng(0), line_layer([box(3000)], polygons=True)
    points = np.repeat(rng.uniform(-2500, 2500, (10, 2)), 8, axis=0)
    assert column(against(points, AREA=area)["OUTPUT"], "in_test").sum() == 10
    assert "clusters" not in run.log
    against(points + rng.normal(0, 30, points.shape), AREA=area)
    assert "clusters" in run.log


def test_points_along_one_fault_need_a_study_area(run):
    given = {"INPUT": line_layer([straight(0, 6000)])}
    given["POINTS"] = point_layer(np.random.default_rng(0).normal(0, (50, 1000), (30, 2)))
    run("pointsagainstlineaments", **given)
    assert "give the study area" in run.warnings
    assert run("pointsagainstlineaments", **given, AREA=line_layer([box(3000)], polygons=True))["P_DISTANCE"] == 0.001


def test_multipoints_and_empty_features_in_another_crs(run):
    points = wkt_layer(["MultiPoint((129.001 36.1447))", ""], "EPSG:4326", "MultiPoint")
    result = run("pointsagainstlineaments", INPUT=line_layer([straight(0, 5000)]), POINTS=points)
    first, second = column(result["OUTPUT"], "distance_m")
    assert first == pytest.approx(90.0, abs=0.1)
    assert not second


def test_bad_inputs_are_named(against, run):
    with pytest.raises(QgsProcessingException, match="no numbers in a field length_m"):
        against([(0, 0)], FIELD="length_m")
    with pytest.raises(QgsProcessingException, match="has no points"):
        run("pointsagainstlineaments", INPUT=line_layer(LINES), POINTS=wkt_layer([], UTM, "Point"))


def wells(points, texts):
    """The texts go into the field `name`."""
    layer = point_layer(points)
    layer.dataProvider().changeAttributeValues({row: {0: text} for row, text in enumerate(texts, 1)})
    return layer


@pytest.mark.parametrize(
    ("spell", "more", "count", "warning"),
    [
        (lambda row, value: f"{value:,}", {}, 30, '"4,850" is read as 4850'),
        (lambda row, value: f" {value:,}".replace(",", "\xa0"), {}, 30, ""),
        (lambda row, value: str(value if row % 3 else -999), {}, 20, '"-999" (rows 1, 4, 7, 10, 13 and 5 more)'),
        (lambda row, value: str(value if row % 3 else 0), {"CODES": "0; -1"}, 20, '"0" (rows 1, 4,'),
        (lambda row, value: str(value if row < 29 else -999), {"CODES": "none"}, 30, ""),
        (lambda row, value: str(value) if value >= 2000 else "<2000", {}, 20, '"<2000" (rows 21, 22,'),
    ],
)
def test_a_yield_in_a_text_field(run, tmp_path, spell, more, count, warning):
    points = wells([(50 * row + 10, 0) for row in range(30)], [spell(row, 4850 - 150 * row) for row in range(30)])
    given = {"INPUT": line_layer([straight(0, 6000)]), "AREA": line_layer([box(3000)], polygons=True), **more}
    result = run("pointsagainstlineaments", POINTS=points, FIELD="name", HTML=tmp_path / "a.html", **given)
    assert result["CORRELATION"] == pytest.approx(-1)
    assert f"over {count} points" in run.log
    assert warning in run.warnings if warning else not run.warnings
    assert html.escape(warning) in (tmp_path / "a.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("lines", [LINES, LINES[:1]], ids=["many lines", "one line"])
@pytest.mark.parametrize("bounded", [True, False], ids=["given area", "automatic area"])
def test_points_outside_the_study_area_are_in_no_statistic(run, tmp_path, lines, bounded):
    def against(points, values):
        area = {"AREA": line_layer([box(6000)], polygons=True)} if bounded else {}
        given = {"POINTS": point_layer(points, UTM, values), "FIELD": "length_m", "HTML": tmp_path / "a.html"}
        return run("pointsagainstlineaments", INPUT=line_layer(lines), **given, **area)

    rng = np.random.default_rng(0)
    near = np.mean(lines, axis=(0, 1)) + rng.uniform(-400, 400, (20, 2))
    far, values = near + 90_000, rng.random(40)
    outside = against(far, values)
    assert {outside[key] for key in ("CORRELATION", "MEDIAN_DISTANCE", "P_DISTANCE", "P_DENSITY")} == {None}
    assert against(np.r_[near, far], values)["CORRELATION"] == against(near, values)["CORRELATION"]
    assert "over 20 points" in run.log


def test_the_density_of_a_rock_is_kept_and_that_of_an_earlier_run_renewed(run):
    points = point_layer([(0, 0)], UTM, [2.67])
    points.dataProvider().renameAttributes({1: "Density"})
    points.updateFields()
    for _ in range(2):
        points = run("pointsagainstlineaments", INPUT=line_layer(LINES), POINTS=points)["OUTPUT"]
        assert points.fields().names() == ["name", "Density_2", "distance_m", "density", "in_test"]
        assert column(points, "Density_2") == [2.67]
