"""Turns a description of steps and their places into a model of the graphical modeler."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
)
from qgis.PyQt.QtCore import QPointF, QSizeF

from lithotrace.algorithms.parameters import keep_fill

_BOX, _COLUMN, _ROW = QSizeF(200, 34), 270, 105
Cell = tuple[float, float]  # column and row of the layout


@dataclass(frozen=True)
class Step:
    """A text among the `values` names a model's input, or an earlier step's output as "step.OUTPUT".

    `algorithm` is LithoTrace's unless it names another provider. A list gives a parameter several sources, and a
    tuple is a fixed list of texts.
    """

    name: str
    algorithm: str
    title: str
    cell: Cell
    values: dict[str, Any]
    outputs: dict[str, tuple[str, Cell]] = field(default_factory=dict)
    mandatory: bool = False  # its outputs, also those that the tool skips by default


@dataclass(frozen=True)
class Model:
    """Its help shows the `purpose`, and then the `notes` as paragraphs of HTML."""

    title: str
    purpose: str
    notes: tuple[str, ...]
    inputs: list[tuple[Any, Cell]]
    steps: list[Step]


def build(model: Model) -> QgsProcessingModelAlgorithm:
    built = QgsProcessingModelAlgorithm(model.title, "LithoTrace")
    built.setHelpContent({"ALG_DESC": "".join(f"<p>{text}</p>" for text in (model.purpose, *model.notes))})
    inputs = [*model.inputs, (keep_fill(), (max(cell[0] for _, cell in model.inputs) + 1, 0))]
    for definition, cell in inputs:
        built.addModelParameter(definition, _placed(QgsProcessingModelParameter(definition.name()), cell))
    built.setParameterOrder([definition.name() for definition, _ in inputs])
    for step in model.steps:
        built.addChildAlgorithm(_child(step))
    built.updateDestinationParameters()
    return built


def _child(step: Step) -> QgsProcessingModelChildAlgorithm:
    algorithm = step.algorithm if ":" in step.algorithm else f"lithotrace:{step.algorithm}"
    child = _placed(QgsProcessingModelChildAlgorithm(algorithm), step.cell)
    child.setChildId(step.name)
    child.setDescription(step.title)
    # The modeler counts a required parameter as missing until it is set, even if it has a default.
    defaults = {item.name(): item.defaultValue() for item in child.algorithm().parameterDefinitions()}
    defaults.update({"KEEP_FILL": "KEEP_FILL"} if "KEEP_FILL" in defaults else {})  # the model's own switch
    for key, value in {**{key: value for key, value in defaults.items() if value is not None}, **step.values}.items():
        child.addParameterSources(key, [_source(one) for one in (value if isinstance(value, list) else [value])])
    outputs = {}
    for key, (title, cell) in step.outputs.items():
        outputs[title] = output = _placed(QgsProcessingModelOutput(title, title), cell)
        output.setChildId(step.name)
        output.setChildOutputName(key)
        output.setMandatory(step.mandatory)
    child.setModelOutputs(outputs)
    return child


def _source(value: Any) -> QgsProcessingModelChildParameterSource:
    source = QgsProcessingModelChildParameterSource
    if not isinstance(value, str):
        return source.fromStaticValue(list(value) if isinstance(value, tuple) else value)
    return source.fromChildOutput(*value.split(".")) if "." in value else source.fromModelParameter(value)


def _placed(component: Any, cell: Cell) -> Any:
    component.setPosition(QPointF(130 + _COLUMN * cell[0], 50 + _ROW * cell[1]))
    component.setSize(_BOX)
    return component
