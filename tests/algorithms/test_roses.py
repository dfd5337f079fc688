"""Roses by count, by group and of two layers; the main trend; the sun."""

import numpy as np
import pytest
from qgis.core import QgsGeometry, QgsProcessingException

from lithotrace.core.synthetic.terrain import faulted_terrain, sunlit_image
from support import rasters
from support.line_fields import with_fields
from support.line_layers import UTM, line_layer, placed, scattered, straight, total_length, wkt_layer
from support.running import as_layer, column
from support.shared import shared_file

TEMPORARY = "TEMPORARY_OUTPUT"
TABLES = {"LINES": TEMPORARY, "SETS": TEMPORARY}
SUN_WARNING = "may be a product of the sun"


def box(left, right, bottom=-9000, top=9000):
    return np.array([(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)], float)


def units(boxes, names, crs=UTM):
    return {"UNITS": with_fields(line_layer(boxes, crs, polygons=True), rock=names), "UNIT_FIELD": "rock"}


def lengths_by_group(layer):
    found = {}
    for feature in as_layer(layer).getFeatures():
        found[feature["group_name"]] = found.get(feature["group_name"], 0) + feature.geometry().length()
    return found


def under_the_sun(sun, count=600, seed=0):
    """Uniform strikes, of which those towards the sun are missed."""
    rng = np.random.default_rng(seed)
    strikes = rng.uniform(0, 180, count)
    return strikes[rng.random(count) < np.sin(np.radians(strikes - sun)) ** 2]


def test_many_short_lines_lead_by_count_and_few_long_ones_by_length(run):
    lines = [straight(20, 100, (300 * n, 0)) for n in range(60)] + [straight(110, 900, (0, 99 * n)) for n in range(20)]
    assert run("rosediagram", INPUT=line_layer(lines))["MAIN_STRIKE"] == pytest.approx(110, abs=0.2)
    sets = run("rosediagram", INPUT=line_layer(lines), WEIGHT=1, SETS=TEMPORARY)["SETS"]
    assert column(sets, "set_strike") == pytest.approx([20, 110], abs=0.2)
    assert column(sets, "share").tolist() == [0.75, 0.25]
    assert column(sets, "lines").tolist() == [60, 20]
    assert column(sets, "length_m") == pytest.approx([6000, 18_000], rel=1e-3)


def test_by_count_a_bent_line_has_its_chord_and_a_ring_has_no_strike(run):
    bent = [np.array([[0, 0], [0, 1000], [1000, 1000]]) + 100 * n for n in range(30)]
    assert run("rosediagram", INPUT=line_layer(bent), WEIGHT=1)["MAIN_STRIKE"] == pytest.approx(45, abs=0.1)
    circles = [f"CircularString({x} 0, {x + 900} 0, {x} 0)" for x in range(500_000, 502_000, 100)]
    assert run("rosediagram", INPUT=wkt_layer(circles, kind="CircularString"), WEIGHT=1)["MAIN_TREND"] is None


@pytest.mark.parametrize(("crs", "units_crs"), [(UTM, UTM), ("", ""), ("EPSG:4326", "EPSG:3857"), ("EPSG:2229",) * 2])
def test_lines_are_cut_at_the_contacts(run, crs, units_crs):
    lines = [np.array([[-1000, y], [0, y], [0, y], [2400, y + 1800]], float) for y in range(0, 1000, 50)]
    given = units([box(-5000, 0), box(0, 800), box(800, 1600)], ["granite", "<b>shale$", "<b>shale$"], units_crs)
    sets = run("rosediagram", INPUT=line_layer(lines, crs), **given, SETS=TEMPORARY)["SETS"]
    rows = {row["group_name"]: row for row in sets.getFeatures() if row["group_name"]}
    expected = {"granite": (90, 20_000), "<b>shale$": (53.1, 40_000), "Outside the units": (53.1, 20_000)}
    assert rows.keys() == expected.keys()
    for name, (strike, length) in expected.items():
        assert (rows[name]["set_strike"], rows[name]["lines"]) == (pytest.approx(strike, abs=0.3), 20)
        assert rows[name]["length_m"] == pytest.approx(length, rel=5e-3)


def test_the_parts_agree_with_geos_for_holes_and_overlaps(run):
    centre = QgsGeometry.fromWkt("Point(500000 4000000)")
    ring = centre.buffer(4000, 9).difference(centre.buffer(1500, 5))
    on_top = QgsGeometry.fromWkt("Polygon((499000 3990000, 509000 3999000, 500500 4000500, 499000 3990000))")
    rng = np.random.default_rng(1)
    lines = line_layer([np.cumsum(rng.normal(0, 900, (6, 2)), axis=0) for _ in range(80)])
    polygons = with_fields(wkt_layer([ring.asWkt(), on_top.asWkt()], kind="Polygon"), rock=["ring", "top"])
    found = lengths_by_group(run("rosediagram", INPUT=lines, UNITS=polygons, UNIT_FIELD="rock", **TABLES)["LINES"])
    shapes = [feature.geometry() for feature in lines.getFeatures()]
    for name, area in (("ring", ring.difference(on_top)), ("top", on_top)):
        assert found[name] == pytest.approx(sum(shape.intersection(area).length() for shape in shapes), rel=1e-6)
    assert sum(found.values()) == pytest.approx(sum(shape.length() for shape in shapes))


def test_a_fault_that_is_the_contact_counts_once(run):
    fault = np.array([[0, -3000], [130.1, -1000], [-70.7, 900], [300.3, 3000]])
    west, east = (np.array([*fault, (x, 3000), (x, -3000), fault[0]]) for x in (-4000, 4000))
    result = run("rosediagram", INPUT=line_layer([fault]), **units([west, east], ["a", "b"]), **TABLES)
    assert list(lengths_by_group(result["LINES"]).values()) == pytest.approx([total_length([fault])])


def test_a_line_that_returns_to_a_unit_counts_once_in_it(run):
    lines = [straight(90, 5000, (0, y)) for y in range(0, 1000, 100)]
    given = units([box(-2600, -900), box(-900, 900), box(900, 2600)], ["a", "b", "a"])
    result = run("rosediagram", INPUT=line_layer(lines), WEIGHT=1, **given, **TABLES)
    assert column(result["SETS"], "lines").tolist() == [10, 10, 10]
    assert sorted(column(result["LINES"], "length_m").round(-1)) == [1600] * 20 + [1800] * 10


def test_cut_multipart_lines_keep_their_attributes_and_heights(run):
    (x, y), given = placed([0, 0]), units([box(-500, 500), box(500, 1500)], ["a", "b"])
    text = f"MultiLineStringZ(({x} {y} 0, {x + 1000} {y} 10), ({x} {y + 50} 0, {x + 1000} {y + 50} 20))"
    lines = run("rosediagram", INPUT=wkt_layer([text], kind="MultiLineStringZ"), **given, **TABLES)["LINES"]
    assert column(lines, "name").tolist() == ["0", "0"]
    heights = {row["group_name"]: [point.z() for point in row.geometry().vertices()] for row in lines.getFeatures()}
    assert heights == {"a": [0, 5, 0, 10], "b": [5, 10, 10, 20]}


def test_each_value_of_a_field_has_a_rose(run):
    lines = line_layer(scattered([30] * 20 + [120] * 12 + [75] * 8))
    layer = with_fields(lines, kind=["valley"] * 20 + ["scarp"] * 12 + [None] * 8)
    result = run("rosediagram", INPUT=layer, GROUP_FIELD="KIND", **TABLES)
    found = {row["group_name"]: row["set_strike"] for row in result["SETS"].getFeatures() if row["group_name"]}
    assert found == pytest.approx({"valley": 30, "scarp": 120, "No value": 75}, abs=0.1)
    assert result["LINES"].featureCount() == 40


def test_the_layers_own_group_name_is_kept(run):
    layer = with_fields(line_layer(scattered([30, 120])), kind=["valley", "scarp"], group_name=["Joseon", "Pyeongan"])
    lines = run("rosediagram", INPUT=layer, GROUP_FIELD="kind", **TABLES)["LINES"]
    assert column(lines, "group_name").tolist() == ["valley", "scarp"]
    assert column(lines, "group_name_2").tolist() == ["Joseon", "Pyeongan"]


def test_two_layers_in_two_crss_stand_side_by_side(run, tmp_path):
    first, second = line_layer(scattered([30] * 20)), line_layer(scattered([100] * 15), "EPSG:4326")
    result = run("rosediagram", INPUT=first, SECOND=second, SVG=tmp_path / "a.svg", PDF=tmp_path / "a.pdf", **TABLES)
    assert column(result["SETS"], "layer_name").tolist() == ["lines (1)", "lines (2)"]
    assert column(result["SETS"], "set_strike") == pytest.approx([30, 100], abs=0.2)
    assert all(text in (tmp_path / "a.svg").read_text("utf-8") for text in (">n = 20,", ">n = 15,"))
    assert (tmp_path / "a.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize(
    ("given", "cure"),
    [
        ({"GROUP_FIELD": "rock"}, "Choose one of: name"),
        ({"GROUP_FIELD": "name"}, "fewer values"),
        ({"UNITS": True}, "Choose the field"),
        ({"UNIT_FIELD": "name"}, "no layer of geological units"),
        ({"UNITS": True, "UNIT_FIELD": "name", "GROUP_FIELD": "name"}, "not by both"),
    ],
)
def test_a_grouping_that_cannot_work_names_its_cure(run, given, cure):
    given = given | ({"UNITS": line_layer([box(0, 9)], polygons=True)} if "UNITS" in given else {})
    with pytest.raises(QgsProcessingException, match=cure):
        run("rosediagram", INPUT=line_layer(scattered([30] * 501)), **given)


@pytest.mark.parametrize("boxes", [[], [box(50_000, 60_000)]])
def test_units_that_hold_no_line_are_noticed(run, boxes):
    run("rosediagram", INPUT=line_layer(scattered([30] * 9)), **units(boxes, ["a"]), **TABLES)
    assert "No line lies inside" in run.warnings


def test_an_empty_layer_can_be_grouped(run):
    result = run("rosediagram", INPUT=wkt_layer([""]), **units([box(0, 9)], ["a"]), **TABLES)
    assert (result["LINES"].featureCount(), result["SETS"].featureCount()) == (0, 0)
    assert "has no lines" in run.warnings


def test_pixel_staircases_give_their_true_strike_in_each_unit(run):
    stairs = [30 * (np.arange(80)[:, None] * [np.tan(np.radians(20)), 1] + [9 * n, 0]).round() for n in range(30)]
    given = units([box(-99, 20_000, -99, 1000), box(-99, 20_000, 1000, 3000)], ["south", "north"])
    result = run("rosediagram", INPUT=line_layer(stairs), **given, **TABLES)
    assert column(result["SETS"], "set_strike") == pytest.approx([20] * 3, abs=0.7)
    assert column(result["SETS"], "length_m")[1:].sum() == pytest.approx(total_length(stairs), rel=1e-3)
    assert column(result["LINES"], "strike_set").tolist() == [1] * 60


def test_a_weak_lobe_is_given_as_a_trend_and_not_as_a_set(run):
    lines = [straight(strike, 500) for strike in [*range(0, 180, 9), 172, 175, 178, 2, 5, 8]]
    result = run("rosediagram", INPUT=line_layer(lines))
    assert (result["SETS_FOUND"], result["MAIN_STRIKE"]) == (0, None)
    assert (result["MAIN_TREND"] + 90) % 180 == pytest.approx(90, abs=1)
    assert all(text in run.log for text in ("main trend is N-S", "42% of the rose", "may be chance"))


def test_flagstaff_has_its_lobe(run):
    lines = run("lineamentsfromdem", INPUT=shared_file("lineaments/flagstaff/dem.tif"))["OUTPUT"]
    mapped = run("rosediagram", INPUT=shared_file("lineaments/flagstaff/mapped.gpkg"))["MAIN_STRIKE"]
    assert run("rosediagram", INPUT=lines)["MAIN_TREND"] == pytest.approx(mapped, abs=15)


@pytest.mark.parametrize("sun", [100, 160, 315])
def test_the_suns_own_set_is_doubted_but_a_true_one_across_the_sun_is_not(run, sun):
    result = run("rosediagram", INPUT=line_layer(scattered(under_the_sun(sun))), SUN_AZIMUTH=sun, SETS=TEMPORARY)
    assert column(result["SETS"], "sun_effect").tolist() == [True]
    assert SUN_WARNING in run.warnings
    true = np.r_[under_the_sun(sun, 100), np.random.default_rng(0).normal(sun + 90, 6, 80)]
    result = run("rosediagram", INPUT=line_layer(scattered(true)), SUN_AZIMUTH=sun, SETS=TEMPORARY)
    assert column(result["SETS"], "sun_effect").tolist() == [False]


@pytest.mark.parametrize(
    ("name", "suns", "doubted"),
    [
        ("sun_azimuth", [140.0], True),
        ("sun_azimut", [140.0], True),  # in a shapefile
        ("sun_azimuth", [None], False),
        ("sun_azimuth", [None] * 19 + [140.0], False),
        ("sun_azimuth", [50.0], False),
        ("sun_azimuth", [5.0, 50.0, 95.0, 140.0], False),
    ],
)
def test_the_sun_is_read_from_the_lines(run, tmp_path, name, suns, doubted):
    lines = line_layer(scattered(under_the_sun(140)))
    layer = with_fields(lines, **{name: suns * lines.featureCount()})
    run("rosediagram", INPUT=layer, SVG=tmp_path / "a.svg")
    assert (SUN_WARNING in run.warnings) == doubted
    assert ('id="sun"' in (tmp_path / "a.svg").read_text("utf-8")) == any(suns)


def test_the_report_on_an_image_warns_of_the_set_that_turns_with_the_sun(run, tmp_path):
    image = sunlit_image(faulted_terrain(600, faults=0, roughness=8, seed=3)[0], azimuth=130)
    path = tmp_path / "report.html"
    run("lineamentsfromimage", INPUT=rasters.write(tmp_path / "a.tif", image), SUN_AZIMUTH=130, METHOD=1, REPORT=path)
    assert SUN_WARNING in run.warnings
    assert 'class="warning">The peak at' in path.read_text("utf-8")
