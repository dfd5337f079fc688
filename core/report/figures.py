"""What all figures share. They are drawn in QGIS's worker threads, so pyplot is never touched.

Some builds of QGIS lack matplotlib. It is imported only where something is drawn, so that all else runs without it.
"""

from __future__ import annotations

import io
import re
import threading
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..runtime.errors import LithoTraceError
from ..runtime.i18n import tr

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_CJK_FONTS = (
    "Malgun Gothic",
    "Apple SD Gothic Neo",
    "AppleGothic",
    "Noto Sans CJK KR",
    "Noto Sans KR",
    "NanumGothic",
    "Noto Sans CJK JP",  # the name under which matplotlib lists the whole Noto collection
    "UnDotum",
    "WenQuanYi Zen Hei",
    "Arial Unicode MS",
)
_CJK = re.compile("[\u1100-\u11ff\u2e80-\ud7ff]")
_SVG_ID = re.compile(rb'(?:(?<=id=")|(?<=url\(#)|(?<=href="#))(?:[hmp]|image|C[0-9a-f]+_[0-9a-f]+_)[0-9a-f]{10}\b')
_LONE_FONT = re.compile(rb"'DejaVu Sans'(?=[;\"])")  # which few computers have
_UNDATED = {"svg": {"Date": None}, "pdf": {"CreationDate": None}}
_DRAWING = threading.Lock()  # older matplotlibs share their font objects between threads


def new_figure(width: float, height: float, *, automatic: bool = True) -> Figure:
    """A white figure of so many inches, which lays itself out if `automatic`."""
    from matplotlib.backends.backend_agg import FigureCanvasAgg
    from matplotlib.figure import Figure

    figure = Figure((width, height), facecolor="white", constrained_layout=automatic)
    FigureCanvasAgg(figure)
    return figure


def chart(figure: Figure, x_label: str, y_label: str, place: tuple[int, int, int] = (1, 1, 1)) -> Axes:
    """Plain axes with a faint grid. `place` is rows, columns and number."""
    axes = figure.add_subplot(*place, xlabel=literal(x_label), ylabel=literal(y_label), axisbelow=True)
    axes.grid(axis="y", color="#e2e2e2", linewidth=0.7)
    for side in ("top", "right"):
        axes.spines[side].set_visible(False)
    return axes


def literal(text: str) -> str:
    """Users' text, kept from being read as a formula."""
    return text.replace("$", r"\$")


def render(figure: Figure, kind: str = "png", dpi: int = 200, *, outlines: bool = False) -> bytes:
    """The figure as "png", "svg" or "pdf". The same figure gives the same bytes.

    Text stays text that can be edited, unless it is turned into `outlines`, which look the same in every program.
    """
    from matplotlib import font_manager
    from matplotlib.text import Text

    buffer = io.BytesIO()
    with _DRAWING:
        korean = [text for text in figure.findobj(Text) if _CJK.search(text.get_text())]
        for text in korean:
            text.set_fontfamily([*cjk_fonts(), "DejaVu Sans"])
        # Journals want TrueType, but matplotlib can embed OpenType fonts and collections only as Type 3.
        is_true_type = not korean or font_manager.findfont(korean[0].get_fontproperties()).lower().endswith(".ttf")
        fonts = {"svg.fonttype": "path" if outlines else "none", "pdf.fonttype": 42 if is_true_type else 3}
        # A figure that was placed by hand is cut to what it holds, so that no label is clipped in any language.
        box = None if figure.get_constrained_layout() else "tight"
        with _setting(fonts if kind != "png" else {}):
            figure.savefig(buffer, format=kind, dpi=dpi, metadata=_UNDATED.get(kind), bbox_inches=box, pad_inches=0.06)
    if kind != "svg":
        return buffer.getvalue()
    numbers: dict[bytes, int] = {}  # matplotlib salts its ids at random
    svg = _SVG_ID.sub(lambda found: b"shape%d" % numbers.setdefault(found[0], len(numbers)), buffer.getvalue())
    return _LONE_FONT.sub(rb"\g<0>, Arial, sans-serif", svg)


def save(figure: Figure, path: Path) -> None:
    """Write in the format that the path's extension names."""
    path.write_bytes(render(figure, picture_format(path), dpi=300))


def picture_format(path: str | Path) -> str:
    kind = Path(path).suffix.lower().lstrip(".")
    if kind not in ("png", "svg", "pdf"):
        raise LithoTraceError(
            tr("{name} is not a picture format. Save it as .png, .pdf or .svg.", name=Path(path).name)
        )
    return kind


@contextmanager
def _setting(values: Mapping[str, Any]) -> Iterator[None]:
    """These have no other way in. rc_context would also undo what another thread sets meanwhile."""
    from matplotlib import rcParams

    before = {key: rcParams[key] for key in values}
    rcParams.update(values)
    try:
        yield
    finally:
        rcParams.update(before)


@cache
def cjk_fonts() -> tuple[str, ...]:
    """The best installed font with Korean letters, if there is one."""
    from matplotlib import font_manager

    installed = {font.name for font in font_manager.fontManager.ttflist}
    return tuple(name for name in _CJK_FONTS if name in installed)[:1]
