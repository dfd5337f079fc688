"""One rank or both, in the analyses, the style and the layout."""

import numpy as np
import pytest
from qgis.core import QgsExpressionContextUtils, QgsProcessingException, QgsProject, QgsRenderContext, QgsVectorLayer

from lithotrace.algorithms import styles
from lithotrace.core.io.grid import spatial_reference
from lithotrace.core.io.vectors.layer import LINE, Column, Layer, line_wkb
from lithotrace.core.io.vectors.writer import write_layer
from support.line_layers import ORIGIN, UTM, line_layer
from support.running import column

# Six major faults that strike east, and twelve short lines that strike north. The last was drawn by hand.
LINES = [np.array([[0, y], [4000, y]]) for y in range(0, 3000, 500)]
LINES += [np.array([[x, 100], [x, 400]]) for x in range(200, 3800, 300)]
RANKS = [1] * 6 + [2] * 11 + [None]


def ranked(path, lines=LINES, ranks=RANKS):
    columns = {
        "confidence": Column(float, [0.5] * len(lines)),
        "kind": Column(str, ["valley"] * len(lines)),
        "facing": Column(float, [None] * len(lines)),
        "rank": Column(int, ranks),
    }
    shapes = [line_wkb(line + ORIGIN) for line in lines]
    write_layer(path, Layer(LINE, spatial_reference(UTM).ExportToWkt(), shapes, columns))
    return str(path)


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
@pytest.mark.parametrize(("rank", "count", "strike"), [(None, 18, 90), (1, 6, 90), (2, 12, 0)])
def test_the_rose_takes_one_rank_or_both(run, tmp_path, suffix, rank, count, strike):
    result = run("rosediagram", INPUT=ranked(tmp_path / f"a.{suffix}"), RANK=rank, LINES="TEMPORARY_OUTPUT")
    assert result["LINES"].featureCount() == count
    assert (result["MAIN_TREND"] - strike + 90) % 180 == pytest.approx(90, abs=1)


def test_every_analysis_has_the_choice_and_no_tool_that_rewrites_the_lines(provider):
    analyses = [algorithm for algorithm in provider.algorithms() if algorithm.groupId() == "analysis"]
    without = {algorithm.name() for algorithm in analyses if not algorithm.parameterDefinition("RANK")}
    assert without == {"measurelineaments", "mergelineaments", "removealong"}


def test_a_layer_with_no_ranks_is_refused_with_the_cure(run):
    with pytest.raises(QgsProcessingException, match=r'no ranks\. Choose "All lines"'):
        run("lineamentdensity", INPUT=line_layer(LINES), RANK=1)


def test_a_major_fault_stays_one_when_it_merges_with_a_longer_line(run, tmp_path):
    lines = [np.array([[0, 0], [3000, 0]]), np.array([[3010, 0], [4000, 0]])]
    assert column(run("mergelineaments", INPUT=ranked(tmp_path / "a.gpkg", lines, [2, 1]))["OUTPUT"], "rank") == [1]


def widths(layer):
    """Of each feature as it is drawn; 0 if it is not."""
    renderer, context, found = layer.renderer(), QgsRenderContext(), []
    context.expressionContext().appendScopes(QgsExpressionContextUtils.globalProjectLayerScopes(layer))
    renderer.startRender(context, layer.fields())
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        strokes = [symbol.symbolLayers()[-1] for symbol in renderer.symbolsForFeature(feature, context)]
        sizes = [stroke.dataDefinedProperties().property(stroke.Property.PropertyStrokeWidth) for stroke in strokes]
        found.append(max([size.valueAsDouble(context.expressionContext())[0] for size in sizes], default=0))
    renderer.stopRender(context)
    return np.array(found)


def test_major_faults_are_bolder_and_each_rank_can_be_switched_off(provider, tmp_path):
    layer = QgsVectorLayer(ranked(tmp_path / "a.gpkg"))
    styles.lineaments(layer)
    drawn, is_major = widths(layer), np.arange(18) < 6
    assert drawn[is_major].min() > 2 * drawn[6:-1].max() > 0
    assert drawn[-1] > 0
    for rule, hidden in zip(layer.renderer().rootRule().children(), (is_major, ~is_major), strict=True):
        rule.setActive(False)
        assert ((widths(layer) == 0) == hidden).all()
        rule.setActive(True)


@pytest.mark.parametrize(("rank", "count"), [(0, 18), (1, 6), (2, 12)])
def test_the_layout_shows_the_chosen_rank(run, qgis_new_project, tmp_path, rank, count):
    name = run("printlayout", INPUT=ranked(tmp_path / "a.gpkg"), RANK=rank, OUTPUT=None)["LAYOUT"]
    counts = [
        one.featureCount() for one in QgsProject.instance().layoutManager().layoutByName(name).itemById("Map").layers()
    ]
    QgsProject.instance().clear()
    assert counts == [count]


def test_the_report_counts_the_ranks_and_draws_the_faults_apart(run, tmp_path):
    run("lineamentreport", INPUT=ranked(tmp_path / "a.gpkg"), OUTPUT=tmp_path / "a.html", MAP=tmp_path / "a.svg")
    assert "other lineaments" in (tmp_path / "a.html").read_text(encoding="utf-8")
    picture = (tmp_path / "a.svg").read_text(encoding="utf-8")
    assert 'id="major_faults_090"' in picture
    assert 'id="lineaments_090"' not in picture
