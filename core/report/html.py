"""Builds one HTML page that needs no other file. Everything passed in is text, and is escaped here."""

from __future__ import annotations

import base64
import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from html import escape
from pathlib import Path
from typing import TYPE_CHECKING

from .figures import render

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_PIXELS_PER_INCH = 120
_POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"
_STYLE = """
body { font: 15px/1.5 "Segoe UI", "Helvetica Neue", "Noto Sans", "Malgun Gothic", sans-serif; color: #22272e;
       background: white; max-width: 920px; margin: 2em auto; padding: 0 1.2em; overflow-wrap: break-word }
h1 { font-size: 1.8em; margin-bottom: .2em }
h2 { font-size: 1.2em; margin-top: 1.7em; border-bottom: 1px solid #c9ced4; break-after: avoid }
figure { margin: 1em 0; text-align: center; break-inside: avoid }
img { max-width: 100%; max-height: 1000px }
figcaption, .note { color: #59626c; font-size: .88em; text-align: left }
.warning { border-left: 4px solid #e08a00; background: #fff6e5; padding: .5em .9em }
table { border-collapse: collapse; margin: .8em 0; break-inside: avoid }
th, td { padding: .25em 1.4em .25em 0; border-bottom: 1px solid #e4e7ea; text-align: left; vertical-align: top }
th { font-weight: 600 }
td { overflow-wrap: anywhere }
.number { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap }
.row { display: flex; flex-wrap: wrap; gap: 0 2em; align-items: center }
.row > * { flex: 1 1 320px; min-width: 0 }
@media print { body { margin: 0; font-size: 10.5pt } img { max-height: 19cm } }
"""


def readable(value: object) -> str:
    """Numbers to three significant digits, or whole and with thin spaces; a dash for what is missing."""
    if value is None or (isinstance(value, float) and not math.isfinite(value)):
        return "–"
    if isinstance(value, int) or (isinstance(value, float) and abs(value) >= 100):
        return f"{value:,.0f}".replace(",", "\u202f")
    return f"{value:.3g}" if isinstance(value, float) else str(value)


class Page:
    """Parts appear in the order in which they are added."""

    def __init__(self, title: str) -> None:
        self._title = title
        self._parts = [_element("h1", title)]

    def heading(self, text: str) -> None:
        self._parts.append(_element("h2", text))

    def paragraph(self, text: str) -> None:
        self._parts.append(_element("p", text))

    def note(self, text: str) -> None:
        """A paragraph in small print."""
        self._parts.append(_element("p", text, "note"))

    def warning(self, text: str) -> None:
        self._parts.append(_element("p", text, "warning"))

    def items(self, texts: Iterable[str]) -> None:
        self._parts.append("<ul>" + "".join(_element("li", text) for text in texts) + "</ul>")

    def table(self, rows: Sequence[Sequence[object]], header: Sequence[str] = ()) -> None:
        """Columns that hold only numbers are aligned to the right."""
        numeric = [all(value is None or isinstance(value, (int, float)) for value in column) for column in zip(*rows)]
        lines = [
            "".join(_element(tag, readable(value), "number" * right) for value, right in zip(row, numeric))
            for tag, row in [("th", header), *(("td", row) for row in rows)]
        ]
        self._parts.append("<table>" + "\n".join(f"<tr>{line}</tr>" for line in lines if line) + "</table>")

    def figure(self, figure: Figure, caption: str) -> None:
        picture = base64.b64encode(render(figure)).decode("ascii")
        size = f"max-width: min(100%, {figure.get_figwidth() * _PIXELS_PER_INCH:.0f}px)"  # a small figure stays small
        image = f'<img alt="{escape(caption)}" src="data:image/png;base64,{picture}" style="{size}">'
        self._parts.append(f"<figure>{image}{_element('figcaption', caption)}</figure>")

    @contextmanager
    def side_by_side(self) -> Iterator[None]:
        """The parts added in the block share a row where the page is wide enough."""
        self._parts.append('<div class="row">')
        yield
        self._parts.append("</div>")

    def write(self, path: Path) -> None:
        head = (
            '<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">'
            f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">'
            f"{_element('title', self._title)}<style>{_STYLE}</style>"
        )
        body = "\n".join(self._parts)
        text = f"<!DOCTYPE html>\n<html><head>{head}</head><body>\n{body}\n</body></html>\n"
        path.write_text(text, encoding="utf-8", errors="replace")


def _element(tag: str, text: str, style: str = "") -> str:
    opening = f'{tag} class="{style}"' if style else tag
    return f"<{opening}>{escape(text)}</{tag}>"
