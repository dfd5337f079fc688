from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.report import references
from ...core.runtime.i18n import tr
from .. import parameters, styles
from ..base import About, Algorithm
from ..lineaments import scene_inputs, won_constants
from ..lineaments.sta import enhancement
from ..run import Run
from ..terrain.inputs import optional_dem
from . import lineament_tools

if TYPE_CHECKING:
    from ...core.workflows.lineaments.dsta_chain import DstaChain

_ALEHHT, _ALEGHT, _BOTH, _ADAPTIVE, _LEARNED = range(5)


class LineamentsFromImage(Algorithm):
    ID = "lineamentsfromimage"

    def about(self) -> About:
        return About(
            tr("Lineaments from satellite image"),
            tr(
                "Maps the lineaments of a satellite scene in one step. Choose a stack, a single band or a Landsat "
                "MTL file. The sun comes from the scene's metadata, or you type its azimuth. Clouds, their shadows "
                "and open water are left out, and Landsat 7's scan gaps are bridged."
            ),
            tr(
                "Too few lines: raise the sensitivity. Fields and roads in place of faults: raise the scale of "
                "interest. Ridges in place of valleys: check the sun's azimuth, or give a DEM. Scenes with a low sun "
                "and no snow work best. To change the constants of the 1998 methods, use the tools DSTA, ALEHHT and "
                "ALEGHT, or the model of Won et al. (1998)."
            ),
            tr("lineament, fault, fracture, Landsat, Sentinel, DSTA, Hough, LINE"),
            (references.learned_method(), references.adaptive_method(), references.WON_1998),
        )

    def declare(self) -> list[Any]:
        methods = [
            tr("1998: DSTA and ALEHHT"),
            tr("1998: DSTA and ALEGHT"),
            tr("1998: DSTA and both"),
            tr("Adaptive: every valley and scarp"),
            tr("Learned (recommended)"),
        ]
        return [
            parameters.raster("INPUT", tr("Image"), tr("A stack, a single band, or a Landsat MTL file.")),
            lineament_tools.detail(),
            scene_inputs.image_band(),
            *scene_inputs.sun(),
            parameters.raster(
                "DEM",
                tr("DEM"),
                tr("It shows lineaments better than an image, so the learned method uses it wherever it has data."),
                optional=True,
            ),
            scene_inputs.clouds(),
            *lineament_tools.controls(),
            parameters.choice(
                "METHOD",
                tr("Method"),
                tr(
                    "The learned method leaves out most fields, roads and ordinary drainage. The adaptive method draws "
                    "every long line. The others are those of Won et al. (1998), and ignore the sensitivity and the "
                    "scale. To change their constants, use the tools DSTA, ALEHHT and ALEGHT."
                ),
                methods,
                _LEARNED,
            ),
            parameters.z_factor(),
            *lineament_tools.cluster_parameters(),
            *parameters.hidden(*_constants_of_1998()),
            *lineament_tools.outputs(),
            parameters.raster_output(tr("Fault probability"), "PROBABILITY", optional=True, by_default=False),
            scene_inputs.mask_output(),
            parameters.raster_output(tr("Stretched image"), "STRETCHED", optional=True),
            parameters.number_output("BAND_USED", tr("Band used")),
            parameters.number_output("SUN_AZIMUTH_USED", tr("Sun azimuth used")),
        ]

    def execute(self, run: Run) -> None:
        from ...core.workflows.lineaments.image_lineaments import lineaments_from_image
        from ...core.workflows.lineaments.scene_mask import write_mask
        from ...core.workflows.lineaments.stretched_image import write_stretched

        method = run.choice("METHOD")
        is_ours = method in (_ADAPTIVE, _LEARNED)
        if is_ours and (ignored := _changed_constants(run)):
            run.job.warn(tr("Only the 1998 methods use these settings: {titles}.", titles="; ".join(ignored)))
        lineament_tools.connect(run)
        extracting, masking, stretching, reporting = run.job.progress.split(
            10, run.wants("CLOUD_MASK") / 2, run.wants("STRETCHED"), run.wants("REPORT")
        )
        found = lineaments_from_image(
            run.job,
            run.raster(),
            lineament_tools.settings(run) if is_ours else _dsta_chain(run),
            hints=scene_inputs.read_sun(run),
            band=run.band(),
            dem=optional_dem(run),
            min_length=run.optional_number("MIN_LENGTH"),
            masking=run.switch("CLOUDS"),
            learned=method == _LEARNED,
            probability=run.optional_output("PROBABILITY", styles.fault_probability),
            progress=extracting,
        )
        if path := scene_inputs.mask_path(run):
            write_mask(run.job, found.prepared.scene, found.prepared.mask, path, masking)
        if path := run.optional_output("STRETCHED", styles.stretched):
            write_stretched(run.job, found.prepared, path, stretching)
        ours = {_LEARNED: [references.learned_method()], _ADAPTIVE: [references.adaptive_method()]}
        papers = [*ours.get(method, []), references.WON_1998]
        lineament_tools.deliver(run, found.layer, backdrop=found.prepared.unmasked, papers=papers, progress=reporting)
        run.results.update(BAND_USED=found.prepared.band, SUN_AZIMUTH_USED=found.prepared.sun_azimuth)


def _constants_of_1998() -> list[parameters.Parameter]:
    groups = (
        won_constants.alluvium(),
        won_constants.sta(),
        won_constants.dsta(),
        won_constants.alehht(),
        won_constants.aleght(),
        won_constants.merging(),
    )
    constants = {parameter.name(): parameter for group in groups for parameter in group.parameters()}
    plains = parameters.switch(
        "TRACE_ALLUVIUM",
        tr("Trace alluvial plains"),
        tr("Gives each plain one centre line, where a blue or green band is known."),
        True,
    )
    return [*parameters.advanced(enhancement(), plains), *constants.values()]


def _changed_constants(run: Run) -> list[str]:
    readers = {"boolean": run.switch, "enum": run.choice}
    return [
        constant.description()
        for constant in _constants_of_1998()
        if readers.get(constant.type(), run.optional_number)(constant.name()) != constant.defaultValue()
    ]


def _dsta_chain(run: Run) -> DstaChain:
    from ...core.workflows.band_choice import Enhancement
    from ...core.workflows.lineaments.dsta_chain import DstaChain
    from ...core.workflows.lineaments.hough_lines import Transforms

    method = run.choice("METHOD")
    transforms = Transforms(
        won_constants.alehht().read(run) if method in (_ALEHHT, _BOTH) else None,
        won_constants.aleght().read(run) if method in (_ALEGHT, _BOTH) else None,
        won_constants.merging().read(run),
    )
    return DstaChain(
        transforms,
        Enhancement(run.choice("ENHANCEMENT")),
        won_constants.sta().read(run),
        won_constants.dsta().read(run),
        won_constants.alluvium().read(run) if run.switch("TRACE_ALLUVIUM") else None,
    )
