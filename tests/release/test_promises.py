"""Whatever a release offered still works. record.py made the files in each folder by running that release.

Additions pass, unless they are required. Never record the release again to make a test pass.
"""

import json
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis import processing
from qgis.core import QgsProcessingModelAlgorithm, QgsProject

from lithotrace.core.cli import _parser
from support import offered, rasters, toolbox_cases
from support.running import Recorder, as_layer, column
from support.sample_data import sample

RELEASE = Path(__file__).parent / "0.1.0"
RECORDS = {
    path.parent.name: json.loads(path.read_text("utf-8")) for path in sorted(RELEASE.parent.glob("*/offered.json"))
}
ALGORITHMS, COMMANDS = (
    {f"{release} {name}": offer for release, record in RECORDS.items() for name, offer in record[kind].items()}
    for kind in ("algorithms", "commands")
)
# A choice may get a better title for the same meaning, since models store its number: {old title: new title}.
REWORDED = {
    "Adaptive (recommended)": "Adaptive: every valley and scarp",
    "Learned: likely faults (recommended)": "Learned (recommended)",
}
SCENE = {"IMAGE": "made_scene.tif", "DEM": "jacksboro_dem.tif"}
MODELS = {
    "won_1998_lineaments": SCENE,
    "jon_2017_terrain_correction": SCENE,
    "yoo_gdpa_hough": {"IMAGE": "made_terrain_image.tif", "FAULTS": "made_faults.gpkg"},
    "kim_1989_control_points": {"IMAGE": "made_roads_shifted.tif", "ROADS": "made_road_map.gpkg"},
    "hyun_2013_limestone": {"CUBE": "made_cube.tif"},
}


def broken(released, current):
    """The keys that are gone, changed or newly required. Choices may be appended."""

    def holds(old, new):
        titles = old.get("choices", [])
        kept = [title if title == now else REWORDED.get(title) for title, now in zip(titles, new.get("choices", []))]
        is_same = all(new.get(key) == value for key, value in old.items() if key not in ("required", "choices"))
        in_order = len(kept) == len(titles) and kept == new.get("choices", [])[: len(titles)]
        return is_same and in_order and new["required"] <= old["required"]

    changed = {
        key: current.get(key) for key, old in released.items() if not (key in current and holds(old, current[key]))
    }
    return changed | {key: new for key, new in current.items() if key not in released and new["required"]}


def test_the_comparison_lets_additions_pass_and_nothing_else():
    old = {"type": "enum", "required": False, "choices": ["a", "b"]}
    assert not broken({"A": old}, {"A": {**old, "choices": ["a", "b", "c"]}, "B": old})
    for change in ({"choices": ["b", "a"]}, {"choices": ["a"]}, {"type": "string"}, {"required": True}):
        assert broken({"A": old}, {"A": {**old, **change}})
    assert set(broken({"A": old}, {"B": {**old, "required": True}})) == {"A", "B"}


@pytest.mark.parametrize("name", ALGORITHMS)
def test_an_algorithm_keeps_its_parameters_choices_and_outputs(provider, name):
    algorithm, released = provider.algorithm(name.split()[1]), ALGORITHMS[name]
    assert algorithm is not None
    assert broken(released["parameters"], offered.parameters(algorithm)) == {}
    assert released["outputs"].items() <= offered.outputs(algorithm).items()


def test_added_parameters_are_optional(provider):
    """A default is not enough for QGIS 3.22's modeler. `parameters.added` is the cure."""
    required = [
        f"{name} {definition.name()}"
        for name, released in ALGORITHMS.items()
        for definition in provider.algorithm(name.split()[1]).parameterDefinitions()
        if definition.name() not in released["parameters"] and not definition.flags() & definition.Flag.FlagOptional
    ]
    assert not required, ", ".join(required)


@pytest.mark.parametrize("name", [name for name, released in ALGORITHMS.items() if released["fields"]])
def test_vector_and_table_outputs_keep_their_fields(run, provider, tmp_path, name):
    released, name = ALGORITHMS[name], name.split()[1]
    paths = {
        key: path for key, path in toolbox_cases.outputs(provider, name, tmp_path).items() if key in released["outputs"]
    }
    results = run(name, **toolbox_cases.inputs(name, tmp_path), **paths)
    assert set(released["outputs"]) <= set(results)
    current = offered.fields(paths)
    for key, fields in released["fields"].items():
        assert fields.items() <= current[key].items()


@pytest.mark.parametrize("name", COMMANDS)
def test_a_command_keeps_its_arguments(name):
    assert broken(COMMANDS[name], offered.commands(_parser())[name.partition(" ")[2]]) == {}


def test_a_saved_mnf_transform_still_restores_its_cube(run, tmp_path):
    pixels = json.loads((RELEASE / "mnf_pixels.json").read_text(encoding="utf-8"))
    components = rasters.write(tmp_path / "components.tif", np.array(pixels["components"], "float32"))
    output = run("mnfinverse", INPUT=components, TRANSFORM=RELEASE / "mnf_transform.json")["OUTPUT"]
    np.testing.assert_allclose(rasters.read(output), pixels["cube"], atol=1e-4)
    dataset = gdal.Open(output)
    assert dataset.GetRasterBand(6).GetMetadataItem("wavelength") == "2400"


@pytest.mark.parametrize("name", MODELS)
def test_a_released_model_opens_and_gives_every_output(provider, name):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(RELEASE / f"{name}.model3"))
    assert model.validate() == (True, [])
    kinds = {output.name(): output.type() for output in model.destinationParameterDefinitions()}
    inputs = {key: sample(file) for key, file in MODELS[name].items()}
    results = processing.run(model, {**inputs, **dict.fromkeys(kinds, "TEMPORARY_OUTPUT")}, feedback=Recorder())
    assert kinds
    for key, kind in kinds.items():
        if kind == "rasterDestination":
            assert np.nanstd(rasters.read(results[key])) > 0, key
        elif kind == "sink":
            assert as_layer(results[key]).featureCount() > 0, key
        else:
            assert Path(results[key]).stat().st_size > 0, key


def test_the_released_model_for_a_figure_still_maps_major_faults(provider, qgis_new_project, tmp_path):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(RELEASE.parent / "0.2.0" / "dem_to_figure.model3"))
    assert model.validate() == (True, [])
    files = {"lines:Lineaments": str(tmp_path / "lines.gpkg"), "layout:Figure": str(tmp_path / "figure.pdf")}
    outputs = {output.name(): "TEMPORARY_OUTPUT" for output in model.destinationParameterDefinitions()}
    processing.run(model, {"DEM": sample("jacksboro_dem.tif"), **outputs, **files}, feedback=Recorder())
    QgsProject.instance().clear()
    assert set(column(tmp_path / "lines.gpkg", "rank")) == {1}
    assert (tmp_path / "figure.pdf").stat().st_size > 0
