"""The roses of one layer or two, whole and by group, and which of them stand side by side."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from ....io.vectors.layer import Layer
from ....runtime.i18n import tr
from ....runtime.progress import Progress
from ...job import Job
from .measured_lines import measured
from .rose_groups import Grouping, Groups, field_named
from .rose_outputs import figure_of, with_sets
from .roses import Rose, RoseSettings, rose_of, straightened

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_MOST_PANELS = 12


@dataclass(frozen=True)
class RoseStudy:
    """`wholes` has a rose for each layer, and `groups` the groups of each, where it has any."""

    wholes: list[Rose]
    groups: list[Groups | None]

    @property
    def roses(self) -> list[Rose]:
        return [*self.wholes, *(rose for groups in self.groups if groups for rose in groups.roses)]

    def figure(self, job: Job, *, sector: float, equal_area: bool, title: str) -> Figure:
        """With two layers in groups, each has a column and each group a row."""
        shown, columns = self.roses, None
        if len(self.groups) == 2 and all(self.groups):
            named = [{rose.group: rose for rose in groups.roses} for groups in self.groups if groups]
            shared = [layer[name] for name in named[0] if name in named[1] for layer in named]
            alone = [rose for layer, other in (named, named[::-1]) for name, rose in layer.items() if name not in other]
            shown, columns = [*self.wholes, *shared, *alone], 2
        elif len(self.wholes) == 1 and self.groups[0]:
            shown[0] = replace(shown[0], group=tr("All lines"))
        if len(shown) > _MOST_PANELS:
            job.warn(
                tr(
                    "The figure shows {count} of the {total} roses, those with most length. The page and the table "
                    "give the sets of all.",
                    count=_MOST_PANELS,
                    total=len(shown),
                )
            )
        return figure_of(shown[:_MOST_PANELS], sector=sector, equal_area=equal_area, title=title, columns=columns)

    def features(self, job: Job, progress: Progress) -> Layer:
        """The first layer, with each feature's group and its set in the rose of all lines."""
        whole, groups = self.wholes[0], self.groups[0]
        if groups is None:
            return with_sets(whole)
        return with_sets(whole, Rose(straightened(job, measured(job, groups.features(progress))), whole.settings))


def study_roses(
    job: Job, layers: list[tuple[str, Layer]], settings: RoseSettings, grouping: Grouping | None, progress: Progress
) -> RoseStudy:
    """`layers` are one or two, each with its name. A typed sun is the first one's only."""
    names = [name for name, _ in layers] if len(layers) > 1 else [""]
    if len(set(names)) < len(names):
        names = [f"{name} ({number})" for number, name in enumerate(names, 1)]
    study = RoseStudy([], [])
    for index, ((_, layer), share) in enumerate(zip(layers, progress.split(*[1] * len(layers)))):
        whole = rose_of(job, measured(job, layer), replace(settings, sun=None) if index else settings, names[index])
        groups = None
        if grouping and index and grouping.units is None and not field_named(layer, grouping.field):
            job.info(tr("The second layer has no field {name}, so it is not divided.", name=grouping.field))
        elif grouping:
            groups = Groups(job, whole, grouping, share)
            for rose in job.progress.watching(groups.roses):
                rose.log(job)
        study.wholes.append(whole)
        study.groups.append(groups)
        share.set(1)
    return study
